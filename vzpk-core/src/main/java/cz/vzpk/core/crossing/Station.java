package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Derailing;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Readings.Position;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Readings.Staffing;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Point;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import java.util.List;
import java.util.function.Predicate;

/** The station as the logic may see it. While its link is silent, nothing about it is known. */
final class Station {
  /** Picks the sections that are not proven free. */
  final Predicate<Section> occupied = section -> !isFree(section);

  private final Vocabulary names;
  private final Inputs inputs;
  private final boolean interlocked;
  private final boolean heard;
  private final boolean trusted;

  Station(Plan plan, Inputs inputs) {
    this.names = plan.names;
    this.inputs = inputs;
    this.interlocked = plan.table.hasInterlocking();
    this.heard = inputs.get(names.link(Source.SZZ)) == Contact.UP;
    this.trusted = heard && inputs.get(names.szz()) == Status.OK;
  }

  /** E4: whether its link is alive. */
  boolean isHeard() {
    return heard;
  }

  /** E5: whether its reports may lead to anything permissive. */
  boolean isTrusted() {
    return trusted;
  }

  boolean reportsFailure() {
    return heard && inputs.get(names.szz()) == Status.FAILED;
  }

  /** K2: a failed interlocking is believed in this, since it gives Stůj and no permit meanwhile. */
  boolean isUnstaffed() {
    return heard && (!interlocked || inputs.get(names.station()) == Staffing.UNSTAFFED);
  }

  Occupancy section(Section section) {
    return heard ? inputs.get(names.of(section)) : Occupancy.UNKNOWN;
  }

  boolean isFree(Section section) {
    return trusted && inputs.get(names.of(section)) == Occupancy.FREE;
  }

  boolean allFree(List<Section> sections) {
    for (Section section : sections) {
      if (!isFree(section)) {
        return false;
      }
    }
    return true;
  }

  /** Several sections taken as one: occupied if any is, free if all are. None at all is unknown. */
  Occupancy anyOf(List<Section> sections) {
    for (Section section : sections) {
      if (section(section) == Occupancy.OCCUPIED) {
        return Occupancy.OCCUPIED;
      }
    }
    return !sections.isEmpty() && allFree(sections) ? Occupancy.FREE : Occupancy.UNKNOWN;
  }

  /** A přejezdník reads as a signal: "Uzavřený přejezd" is its proceed. */
  Showing signal(Signal signal) {
    return switch (signal.kind()) {
      case INTERLOCKING, STOP_MARKER, STOP_MARKER_NO_LAMPS ->
          heard ? inputs.get(names.of(signal)) : Showing.UNKNOWN;
      case ATRAPA -> Showing.STOP;
      case KMENOVY, OPAKOVACI ->
          switch (inputs.get(names.prejezdnik(signal))) {
            case OPEN -> Showing.STOP;
            case CLOSED -> Showing.PROCEED;
            case UNKNOWN -> Showing.UNKNOWN;
          };
    };
  }

  Locking route(Route route) {
    if (!interlocked) {
      return Locking.FREE;
    }
    return heard ? inputs.get(names.of(route)) : Locking.UNKNOWN;
  }

  boolean anyRoute(List<Route> routes, Locking state) {
    for (Route route : routes) {
      if (route(route) == state) {
        return true;
      }
    }
    return false;
  }

  /** Whether any of the points is detected the other way. An unknown one excludes nothing. */
  boolean anyAgainst(List<Condition.PointSet> points) {
    for (Condition.PointSet set : points) {
      if (lies(set.point(), !set.plus())) {
        return true;
      }
    }
    return false;
  }

  private boolean lies(Point point, boolean plus) {
    return trusted && inputs.get(names.of(point)) == (plus ? Position.PLUS : Position.MINUS);
  }

  boolean holds(Condition condition) {
    if (condition instanceof Condition.PointSet set) {
      return lies(set.point(), set.plus());
    }
    if (condition instanceof Condition.SignalAtStop stop) {
      return trusted && signal(stop.signal()) == Showing.STOP;
    }
    if (condition instanceof Condition.RouteLocked locked) {
      return trusted && route(locked.route()) == Locking.LOCKED;
    }
    return trusted
        && inputs.get(names.of(((Condition.DerailerOn) condition).derailer())) == Derailing.ON;
  }

  boolean holdsAny(List<Condition> conditions) {
    for (Condition condition : conditions) {
      if (holds(condition)) {
        return true;
      }
    }
    return false;
  }

  /** S1: the signal is clear, and neither another route nor a point takes its train elsewhere. */
  boolean isSetBySignal(Run run) {
    return signal(run.signal()).isClear()
        && !anyRoute(run.routesFromSignal, Locking.LOCKED)
        && !anyAgainst(run.divertingPoints);
  }

  /** S1: the route is locked, or the signal alone sends a train this way. */
  boolean isSet(Run run) {
    return route(run.route()) == Locking.LOCKED || isSetBySignal(run);
  }

  /** S1: an unknown route arms its movement too. */
  boolean mayBeSet(Run run) {
    return route(run.route()) == Locking.UNKNOWN || isSet(run);
  }

  boolean isAtStop(Run run) {
    return signal(run.signal()) == Showing.STOP;
  }

  /** Whether nothing is between the signal and the far side of the crossing. */
  boolean isWayFree(Run run) {
    return allFree(run.leadInAndCrossing);
  }

  /** S5: the signal is at stop, and no train is past it. */
  boolean isShut(Run run) {
    return isAtStop(run) && isWayFree(run);
  }

  /** C1: calling-on is shown, and no point takes its train elsewhere. */
  boolean isCalledOn(Run run) {
    return signal(run.signal()) == Showing.CALLING_ON && !anyAgainst(run.divertingPoints);
  }
}
