package cz.vzpk.core.guard;

import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Derailing;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Given;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Readings.Position;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Readings.Shown;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import java.util.ArrayList;
import java.util.List;

/** The inputs of one step, as the rules ask for them. It also gathers the next deadline. */
final class Sight {
  final long now;

  /** Whether the interlocking is heard, and whether it also says that it is sound. */
  final boolean heard;

  final boolean trusted;

  /** Whether the reports of the step before were not to be had, or not to be trusted. */
  final boolean afterGap;

  private final Vocabulary names;
  private final Inputs inputs;
  private final Inputs before;
  private final List<Long> changedBefore;
  private final List<Long> changed;
  private long deadline = Time.NEVER;

  /**
   * What is remembered of the sections.
   *
   * @param inputs the last that were trusted
   * @param changed for each section, when it was last seen to be entered or cleared
   */
  record Past(Inputs inputs, List<Long> changed, boolean blind) {}

  Sight(Vocabulary names, CrossingTable table, Past past, Inputs inputs, long now) {
    this.names = names;
    this.inputs = inputs;
    this.now = now;
    heard = inputs.get(names.link(Source.SZZ)) == Contact.UP;
    trusted = heard && inputs.get(names.szz()) == Status.OK;
    afterGap = past.blind();
    before = past.inputs();
    changedBefore = past.changed();
    List<Long> times = changedBefore;
    for (Section section : trusted ? table.layout().sections() : List.<Section>of()) {
      if (isFree(section) != wasFree(section)) {
        // In a loop, a failed section that clears may complete a passage.
        boolean failed = before.get(names.of(section)) == Occupancy.UNKNOWN;
        boolean seen = !afterGap && !(failed && table.hasInterlocking());
        times = new ArrayList<>(times);
        times.set(section.index(), seen ? now : Time.LONG_AGO);
      }
    }
    if (trusted
        && afterGap
        && !table.hasInterlocking()
        && table.layout().sections().stream().anyMatch(this::isVacated)) {
      // A train may have passed unseen, and the other channel may count that from now.
      times = new ArrayList<>(times);
      for (Track track : table.layout().tracks()) {
        times.set(track.section().index(), now);
      }
    }
    changed = times;
  }

  Past past() {
    return new Past(trusted ? inputs : before, changed, !trusted);
  }

  /** Whether a moment has come. If it has not, the guard is stepped again then. */
  boolean reached(long moment) {
    deadline = moment > now ? Math.min(deadline, moment) : deadline;
    return now >= moment;
  }

  long deadline() {
    return deadline > Time.NEVER / 2 ? Long.MAX_VALUE : deadline;
  }

  boolean isFree(Section section) {
    return inputs.get(names.of(section)) == Occupancy.FREE;
  }

  boolean areFree(List<Section> sections) {
    for (Section section : sections) {
      if (!isFree(section)) {
        return false;
      }
    }
    return true;
  }

  /** Whether they are free, and have been for longer than shunt is lost. */
  boolean areEmpty(List<Section> sections) {
    return areFreeFor(sections, Time.UNSEEN);
  }

  /** Whether either channel may still be waiting to be sure that a vehicle has left them. */
  boolean areInUse(List<Section> sections) {
    return !areFreeFor(sections, Time.UNSEEN + Time.SKEW);
  }

  private boolean areFreeFor(List<Section> sections, long millis) {
    return areFree(sections)
        && sections.stream().allMatch(section -> reached(changed.get(section.index()) + millis));
  }

  /** Whether it has been as it is for so long that both channels have heard it. */
  boolean isSteady(Section section) {
    return reached(changed.get(section.index()) + Time.SKEW);
  }

  boolean wasFree(Section section) {
    return before.get(names.of(section)) == Occupancy.FREE;
  }

  private boolean isVacated(Section section) {
    return isFree(section) && before.get(names.of(section)) == Occupancy.OCCUPIED;
  }

  boolean becomesOccupied(Section section) {
    return !afterGap && wasFree(section) && inputs.get(names.of(section)) == Occupancy.OCCUPIED;
  }

  /** Whether a new vehicle is seen to enter the section in this step. */
  boolean isEntered(Section section) {
    return becomesOccupied(section)
        && now >= changedBefore.get(section.index()) + Time.SAME_VEHICLE;
  }

  Showing showing(Signal signal) {
    return inputs.get(names.of(signal));
  }

  Locking locking(Route route) {
    return inputs.get(names.of(route));
  }

  /** Whether any of the points is detected in its other position. */
  boolean leadAway(List<Condition.PointSet> points) {
    for (Condition.PointSet set : points) {
      if (inputs.get(names.of(set.point())) == (set.plus() ? Position.MINUS : Position.PLUS)) {
        return true;
      }
    }
    return false;
  }

  boolean holdsAny(List<Condition> conditions) {
    for (Condition condition : conditions) {
      if (holds(condition)) {
        return true;
      }
    }
    return false;
  }

  boolean holds(Condition condition) {
    if (condition instanceof Condition.SignalAtStop at) {
      return switch (at.signal().kind()) {
        case ATRAPA, KMENOVY, OPAKOVACI -> !showsClosed(at.signal());
        default -> showing(at.signal()) == Showing.STOP;
      };
    } else if (condition instanceof Condition.PointSet set) {
      return inputs.get(names.of(set.point())) == (set.plus() ? Position.PLUS : Position.MINUS);
    } else if (condition instanceof Condition.DerailerOn on) {
      return inputs.get(names.of(on.derailer())) == Derailing.ON;
    }
    return locking(((Condition.RouteLocked) condition).route()) == Locking.LOCKED;
  }

  boolean saysFailed() {
    return heard && inputs.get(names.szz()) == Status.FAILED;
  }

  boolean hearsField() {
    return inputs.get(names.link(Source.FIELD)) == Contact.UP;
  }

  boolean isLit() {
    return hearsField() && inputs.get(names.lightProven()) == Flag.YES;
  }

  boolean isDark() {
    Given given = inputs.get(names.aspect());
    return given == Given.IDLE || given == Given.VOLNO;
  }

  boolean showsClosed(Signal signal) {
    return signal.isDrivenPrejezdnik() && inputs.get(names.prejezdnik(signal)) == Shown.CLOSED;
  }

  /** Whether the field has been told to raise the barriers, or has yet to lower them. */
  boolean drivesUp() {
    return inputs.get(names.drive()) != Drive.DOWN;
  }

  /** A barrier that is driven up still reports down for a moment, and that proves nothing. */
  boolean areDown(int barriers) {
    for (int i = 0; i < barriers; i++) {
      if (drivesUp() || inputs.get(names.boom(i)) != Boom.DOWN) {
        return false;
      }
    }
    return true;
  }
}
