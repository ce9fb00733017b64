package cz.vzpk.bench.speed;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SpeedText implements Message {
  NOTHING_COMES_BACK_THROUGH("nothing comes back through the broker"),
  CONTROLLER_DOES_NOT_COME("the controller does not come into service"),
  CONTROLLER_DOES_NOT_SERVE("the controller does not serve the panel"),
  WARMING_UP("warming up for {0} s, and measuring for {1} s"),
  SOME_VEHICLES_GOT_NO("some vehicles got no Stůj, or the crossings cannot keep the pace"),
  LEASES_OUTLIVE_CONTROLLER("the leases outlive the controller"),
  CONTROLLER_DOES_NOT_COME_BACK("the controller does not come back into service"),
  LAST_LINE("; the last line logged is: {0}"),
  CHECK_BROKER_RUNS_TAKES(
      "Check that the broker runs and takes anonymous clients, and that the machine is not"
          + " overloaded"),
  PAGE_CANNOT_OPENED("page {0} cannot be opened ({1})"),
  GIVE_FEWER_PAGES("Give fewer --pages"),
  NOT_IN_SERVICE("the crossing did not come into service:\n{0}"),
  CHECK_BROKER("Check the broker");

  private final String english;

  SpeedText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
