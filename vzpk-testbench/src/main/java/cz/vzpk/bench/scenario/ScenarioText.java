package cz.vzpk.bench.scenario;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ScenarioText implements Message {
  VALUE_OF("value of {0}"),
  WORD_AFTER("word that can follow '{0}'"),
  FAILURE("{0}: at {1} s: expected {2}, but it was {3}"),
  NEGATED("{0} not {1}"),
  IDLE_AT_START("every crossing idle and ready at the start"),
  NOT_IN_TIME("not so within 20 s"),
  UNHEARD("the controller of {0} has not been heard"),
  CAUSES("causes of Stůj"),
  NO_CAUSE("none"),
  INTERRUPTED("interrupted causes"),
  VOLNO_WITHHELD("Volno withheld"),
  PERMIT_WITHHELD("permit withheld"),
  FAULTS("faults"),
  ANSWER("answer"),
  CONTROLLER_LOG("the controller's log:\n{0}");

  private final String english;

  ScenarioText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
