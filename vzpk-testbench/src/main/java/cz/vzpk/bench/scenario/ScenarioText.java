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
  CONTROLLER_LOG("the controller's log:\n{0}"),
  OTHER_FORMAT("this release reads scenarios of format {0} only"),
  USE_NEWER_RELEASE("Use a newer release"),
  SECOND_SCENARIO_BEGINS_HERE("a second scenario begins here"),
  GIVE_EACH_OWN_FILE("Give each its own file"),
  SCENARIO_NO_TITLE("the scenario has no title"),
  BEGIN_LINE_LIKE_SCENARIO("Begin with a line like 'scenario A train runs through'"),
  SCENARIO_EXPECTS_NOTHING_SO("the scenario expects nothing, so it could not fail"),
  ADD_EXPECTATION("Add a line like '5 expect aspect stuj'"),
  TOO_LARGE("a scenario may have 100,000 lines of 1,000 characters"),
  SPLIT_IT("Split it"),
  SCENARIO_NAMES_NO_TABLE("the scenario names no table"),
  ADD_TABLE("Add a line like 'table ../tables/borek-vzpk2.yaml'"),
  NO_SUCH_TABLE("there is no table {0}"),
  GIVE_PATH_SCENARIO_OWN("Give its path from the scenario's own folder"),
  NOT_TIME("{0} is not a time"),
  BEGIN_SECONDS_LIKE_SPAN(
      "Begin with seconds, like 12.5, with a span, like 3..9.9, or with one of: {0}"),
  SPAN_ENDS_BEFORE_BEGINS("the span ends before it begins"),
  ONLY_EXPECT_CAN_SPAN("only 'expect' can have a span"),
  CORRECT_TIME("Correct the time"),
  TIME_OVER_S("the time {0} is over {1} s"),
  SPLIT_SCENARIO("Split the scenario"),
  WORD_TOO_MANY("{0} is a word too many"),
  REMOVE_PUT_BEFORE_COMMENT("Remove it, or put # before a comment"),
  WORD_MISSING("the {0} is missing"),
  WRITE_ONE("Write one of: {0}"),
  WORD_WRONG("{0} is no {1}");

  private final String english;

  ScenarioText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
