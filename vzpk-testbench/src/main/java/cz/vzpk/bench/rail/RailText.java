package cz.vzpk.bench.rail;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum RailText implements Message {
  NO_SUCH_CROSSING("the plan has no VZPK named {0}"),
  NAME_PLAN_TABLE_STATION("Name the plan of the table's station"),
  TOO_MANY_WAYS("over {0} ways lead through the station"),
  LEAVE_OUT_PARTS_PLAN("Leave out the parts of the plan that lie far from the crossing"),
  BRIEF_INTERLOCKING("A wrong interlocking, and a driver who is too fast or ignores a signal."),
  BRIEF_UNSEEN("A vehicle that is unseen as it enters a section, or before its route is set."),
  BRIEF_OPERATOR("An operator who opens the crossing before a train that the logic cannot see."),
  BRIEF_OUTSTAYS("A train that outstays t_ks or t_m2 after its signal."),
  DETAIL_INTERLOCKING(
      "The interlocking locks a route or gives calling-on for every move over the crossing,"
          + " shows a signal only with its permit, and keeps a route locked until its train has"
          + " stopped or passed. When it has failed, staff cancel NOT and wait for t_L before a"
          + " train takes calling-on."),
  DETAIL_SPEEDS(
      "Vehicles keep to the plan's speeds, or without one to the table's. One that is to"
          + " shunt or be called on comes up at 40 km/h. Each stops at a signal at stop, or at a"
          + " přejezdník that does not show closed, unless that was put back within its braking"
          + " distance."),
  DETAIL_DETECTION(
      "A vehicle is detected as it enters each section. It loses shunt only while its way"
          + " over the crossing is set, and in the crossing section only before its front is"
          + " beyond. Where other vehicles or a loop's points could show it gone, it is not unseen"
          + " for 15 s; and not at all when it is called on, or departs from a loop, behind"
          + " another."),
  DETAIL_OPERATOR(
      "Nobody gives NOT, NUP, ZUZ or VOP> while a vehicle is in the crossing section, or is"
          + " past its signal or cannot stop at it, unless a sound interlocking shows it on a"
          + " locked route. Under kind R, nobody gives NUP even then. Nobody turns a train towards"
          + " an excluded track."),
  DETAIL_TIMES(
      "A train that has passed its signal clears the crossing within t_ks, and within the second"
          + " part of the limit warning time."),
  DETAIL_SIDINGS(
      "Vehicles do not pass a derailer, nor leave a siding with no route. A siding that has"
          + " no routes is served only as reports of its cover and its section."),
  FROM("{0} from {1:only}"),
  A_VEHICLE("a vehicle");

  private final String english;

  RailText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
