package cz.vzpk.bench.traffic;

import cz.vzpk.bench.station.Course;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Train;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import java.util.List;

/**
 * What no controller can make up for, and so is kept out of random traffic and of the search.
 *
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
public final class Assumptions {
  /** The same in words, for reports. */
  public static final List<String> TEXT =
      List.of(
          "The interlocking is right: it locks a route or commands calling-on for every train, and"
              + " shows a signal only with its permit.",
          "Trains keep to the table's speeds and stop at a signal at stop, or at a přejezdník that"
              + " does not show closed.",
          "Points move only for listed routes. A train makes one movement: it never turns back once"
              + " it has crossed, splits, joins, enters an occupied track or stops at a repeating"
              + " přejezdník. No route is left locked for the next train.",
          "A train is detected as it enters each section. It loses shunt only while its route is"
              + " set, and in the crossing section only before its front is beyond, whichever way"
              + " it runs.",
          "While a train is between its signal and the far side of the crossing, nobody gives NOT,"
              + " NUP, ZUZ or VOP> unless a sound interlocking shows that train on a locked route.",
          "A train that has passed its signal clears the crossing within t_ks, and within the"
              + " second part of the limit warning time.");

  private Assumptions() {}

  /**
   * Whether a cue may happen now.
   *
   * @param seen whether there is an interlocking whose reports are true and reach the controller
   */
  public static boolean allow(Cue cue, Yard yard, Vocabulary names, boolean seen) {
    if (cue instanceof Cue.Happening happening && happening.event() instanceof Command command) {
      boolean overrides = command.verb().isDocumented() || command.verb() == Verb.ZUZ;
      return !overrides
          || yard.trains().stream()
              .noneMatch(train -> train.isCommitted() && (!seen || train.isCalledOn()));
    }
    return !(cue instanceof Cue.Report report)
        || !report.word().equals("free")
        || mayLoseShunt(report.slot(), yard, names);
  }

  /** Whether a section may go on being reported free under a train. */
  public static boolean mayLoseShunt(Slot<?> section, Yard yard, Vocabulary names) {
    for (Train train : yard.trains()) {
      Course course = train.course();
      Movement movement = course.journey().movement();
      List<Section> sections = course.journey().sections();
      for (int place = 0; place < sections.size() && movement != null; place++) {
        if (train.occupies(place) && names.of(sections.get(place)).equals(section)) {
          boolean straddles =
              sections.get(place).equals(movement.track().section())
                  && place + 1 < sections.size()
                  && train.mark() >= course.enters(place + 1);
          return !straddles && isWaySet(train);
        }
      }
    }
    return false;
  }

  private static boolean isWaySet(Train train) {
    for (int leg = 1; leg <= train.course().mainLeg(); leg++) {
      if (!train.isSet(leg) && !train.hasPassed(leg)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a cue keeps the controller from seeing the station as it is. */
  public static boolean blinds(Cue cue) {
    return cue instanceof Cue.Line
        || cue instanceof Cue.Restart
        || (cue instanceof Cue.Report report && !report.word().equals("unstaffed"));
  }
}
