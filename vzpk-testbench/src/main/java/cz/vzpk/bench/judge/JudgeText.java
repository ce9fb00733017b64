package cz.vzpk.bench.judge;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum JudgeText implements Message {
  LOGIC_STOPPED("the logic stopped ({0})"),
  DEMAND_WARNING(
      "Stůj is given for t_L − t_r before any authorised train reaches the crossing, and"
          + " until it has left; so Volno never sounds in that time."),
  DEMAND_BARRIERS(
      "No barrier starts down before t_zz of light and sound, and sound barriers are down when a"
          + " train arrives."),
  DEMAND_RECOVERY(
      "Once trains and faults have gone, and the required commands are given, Stůj ends and Volno"
          + " is given on request."),
  DEMAND_EMERGENCY_ROUTE(
      "Volno is not given while an emergency route over the crossing is locked."),
  DEMAND_CALM(
      "In faultless traffic with no command, every set route gets its permit, and Stůj ends within"
          + " 20 s once no vehicle is on its way or near; barriers then still have to rise."),
  NO_STUJ("no Stůj"),
  SHORT_STUJ("only {0} s of Stůj"),
  LATE_STUJ("train {0} reached the crossing after {1}, and needs {2} s; {3}"),
  EARLY_END("the aspect was {0} with a train on the crossing"),
  EARLY_BARRIER("the barriers were let down after {0} s of light and sound"),
  UNAVAILABLE("with all trains and faults gone, the aspect stayed {0}"),
  BARRIERS_NOT_DOWN(
      "train {0} reached the crossing before the barriers were down; see t_zz and t_u, and {1}"),
  NO_PERMIT("{0} had no permit after {1} s, and was due one within {2} s"),
  NEEDLESS_STUJ("Stůj stood for {0} s with no vehicle on its way or near"),
  FALSE_VOLNO("Volno was given while emergency route {0} was locked"),
  BARRIERS_LATE(
      "the barriers were not down after {0} s of Stůj, when a train may arrive; see t_zz, t_u and"
          + " t_o"),
  SEE("see {0}"),
  NO_ROW("the table has no row for it"),
  ROW("row {0} of 'movements' ({1})"),
  NO_APPROACH("{0}, which lists no approach for this way"),
  APPROACH("{0}: V, t_ns, and approach {1}"),
  DEMAND_POSTS("No single fault leaves a post dark or silent for over 2 s."),
  POST_LOST("one fault left post {0}{1}"),
  DARK(" dark"),
  SILENT(" silent");

  private final String english;

  JudgeText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
