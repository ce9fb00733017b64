package cz.vzpk.app;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SearchCommandText implements Message {
  WAYS_SO_FAR("{0} of {1} ways, {2} states so far"),
  SECONDS("{0:.1} s"),
  TABLE("{0}, table {1}"),
  STATES("{0} states, {1} transitions, {2} steps of the logic"),
  NOT_PROVED("NOT PROVED: {0}."),
  UNFINISHED(
      "a search did not finish, though it found nothing. Lower the bounds, or raise --states or the"
          + " heap (VZPK_JAVA_OPTS=-Xmx16g)"),
  PROVED("proved within these bounds"),
  BAD_BOUNDS("--trains must be 1, 2 or any, --commands and --faults 0 to 2, and --states above 0."),
  NOTHING_BESIDE(" (nothing moves beside the way)"),
  BOUNDS("Bounds, for {0} ways to the crossing:"),
  WAYS("{0} {0|way|ways}"),
  BAD_TRAINS("--trains must be from 1 to {0}."),
  TRAINS_SO_FAR("{0} of {1} trains"),
  PACE("{0:.1} s, {1:.0} trains a second"),
  TABLE_AND_SEED("{0}, table {1}, seed {2}"),
  NO_ROUTE("the table has no route, so no train can be run"),
  USE_FAT("Test it with 'vzpk fat'"),
  NO_FAILURE("{0} trains, no failure{1}"),
  NO_VETO(" and no veto"),
  HAPPENINGS(
      "Vehicles reversed {0} times, split {1}, joined {2}, overran a signal {3} and followed"
          + " a thrown point {4}; {5} free points were thrown."),
  JAMS("In {0} episodes a vehicle found no way out, so the end of Stůj was not judged."),
  WITHDRAWALS("{0} routes were taken back from a train that had lost its radio."),
  RELEASES("{0} routes were released after a reversal."),
  CODED_RUNS("A train's cab code was looked for {0} times, and always found."),
  ARRIVALS(
      "{0} trains reached the crossing; {1} faults and commands were given; {2} trains ran over the"
          + " real links."),
  SHORTEST("The shortest warning was {0} s, against {1} s needed."),
  CALM("With no fault or command, Stůj lasted {0:.1} s a train, of which {1:.1} s were needless."),
  JUDGED("Judged:"),
  UNPLANNED(
      "Tracks, routes and speeds that the table does not name; --site takes them from the plan."),
  ASSUMED("Assumed:"),
  LEFT_OUT("Left out (--detail says more):"),
  FAILED("FAILED: {0}."),
  SAVED_AS("The scenario is saved as {0}{1}"),
  REPRODUCES(", and fails under 'vzpk test' too."),
  DOES_NOT_REPRODUCE(
      ". It passes under 'vzpk test', where links and restarts take their real time.");

  private final String english;

  SearchCommandText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
