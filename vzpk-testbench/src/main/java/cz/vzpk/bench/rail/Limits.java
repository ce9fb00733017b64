package cz.vzpk.bench.rail;

import java.util.List;

/** What no controller can make up for, and so is kept out of random traffic and of the search. */
public final class Limits {
  /** The longest that a vehicle is unseen where the reports of others could show it gone. */
  public static final long UNSEEN_MILLIS = 14_000;

  /** In a few words. */
  public static final List<String> BRIEF =
      List.of(
          "A wrong interlocking, and a driver who is too fast or ignores a signal.",
          "A vehicle that is unseen as it enters a section, or before its route is set.",
          "An operator who opens the crossing before a train that the logic cannot see.",
          "A train that outstays t_ks or t_m2 after its signal.");

  /** In full. */
  public static final List<String> DETAIL =
      List.of(
          "The interlocking locks a route or gives calling-on for every move over the crossing,"
              + " shows a signal only with its permit, and keeps a route locked until its train has"
              + " stopped or passed. When it has failed, staff cancel NOT and wait for t_L before a"
              + " train takes calling-on.",
          "Vehicles keep to the plan's speeds, or without one to the table's. One that is to shunt"
              + " or be called on comes up at 40 km/h. Each stops at a signal at stop, or at a"
              + " přejezdník that does not show closed, unless that was put back within its braking"
              + " distance.",
          "A vehicle is detected as it enters each section. It loses shunt only while its way over"
              + " the crossing is set, and in the crossing section only before its front is beyond."
              + " Where other vehicles or a loop's points could show it gone, it is not unseen for"
              + " 15 s; and not at all when it is called on, or departs from a loop, behind"
              + " another.",
          "Nobody gives NOT, NUP, ZUZ or VOP> while a vehicle is in the crossing section, or is"
              + " past its signal or cannot stop at it, unless a sound interlocking shows it on a"
              + " locked route. Under kind R, nobody gives NUP even then. Nobody turns a train"
              + " towards an excluded track.",
          "A train that has passed its signal clears the crossing within t_ks, and within the"
              + " second part of the limit warning time.",
          "Vehicles do not pass a derailer, nor leave a siding with no route. A siding that has no"
              + " routes is served only as reports of its cover and its section.");

  private Limits() {}
}
