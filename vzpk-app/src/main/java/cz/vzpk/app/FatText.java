package cz.vzpk.app;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum FatText implements Message {
  PROMPT(">>> {0} [y/n]"),
  TITLE("Factory acceptance test of {0} at {1}"),
  TITLE_ONLY("{0}, only the cases with '{1}'"),
  SCENARIO_TEST("Scenario test"),
  SCOPE_ALL("All the cases that follow from the table."),
  SCOPE_WITNESSED(
      "The witnessed set: {0} of the table's {1} cases, chosen to exercise each movement, input,"
          + " output and clause."),
  SCOPE_RETEST(
      "A retest of what has changed since the table with fingerprint {0}: {1} of {2} cases."),
  SCOPE_ONLY("{0} Of those, only the {1} with '{2}' in the title."),
  WITNESSED_TAKES(
      "The witnessed set has {0} {0|case|cases}, and takes about {1} min in real time."),
  NOT_EXERCISED("not exercised: {0}"),
  LEFT_OUT("the case '{0}': {1}"),
  IDLE_RELAY("relays that were not seen both up and down: {0}"),
  NOTHING_TO_RETEST("No change since {0} needs a retest."),
  NO_CASE("no case has {0} in its title"),
  SEE_TITLES("See the titles in {0}"),
  OTHER_TABLE("it does not serve this table, which has the fingerprint {0}"),
  OTHER_TABLE_REMEDY("Name the table that the wiring names"),
  NOT_TOGETHER("{0} and {1} do not go together."),
  RESUME_NEEDS_RIG("--resume goes on with a run on a test rig. Add --rig."),
  BROKER_NEEDS_LIVE("--broker has no use in virtual time. Add --live."),
  MODULES_NEED_LIVE("--modules needs --live, and a controller of its own."),
  KEYS_NEED_BROKER("--keys is for a controller that runs already. Add --live and its --broker."),
  VIRTUAL("in virtual time"),
  LIVE("in real time on {0}"),
  EMBEDDED("the embedded broker"),
  THROUGH_MODULES("{0}, through simulated {1} modules"),
  RUNNING_ALREADY("{0}, against a controller that was running already"),
  ON_RIG("in real time, through a test rig on {0} contacts and {1} relays of the cabinet"),
  CABINET_REAL(
      "The test went through the cabinet's terminals, and so took in its controller, bridge,"
          + " modules, relays and watchdogs. The rig simulated the interlocking and the field"
          + " equipment."),
  REALLY_CONNECTED("{0} These were really connected: {1}."),
  REPORT_IS("The report is {0}"),
  PAPERS_ARE("To sign: {0} and {1}"),
  DRAFT_IS("A test rig's file to start from is {0}"),
  GO_ON("{0} Then go on with --resume."),
  UNANSWERED("Some prompts were not confirmed. Go on with --resume."),
  PASS("pass"),
  FAIL("FAIL"),
  SKIP("skip"),
  NOT_OURS("It restarts the controller, which is not ours to restart. Do that by hand."),
  NOT_IDLE("The controller was not idle and ready. Check it, its table and the keys."),
  GUARDED("{0}, with the second channel"),
  OVER_AN_HOUR(
      "On a rig, --resume lets you do it in several sittings. --minutes leaves out what does not"
          + " fit."),
  MINUTES("--minutes limits the witnessed set. Add --witnessed, and give {0} to {1}.");

  private final String english;

  FatText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
