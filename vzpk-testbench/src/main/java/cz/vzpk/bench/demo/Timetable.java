package cz.vzpk.bench.demo;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import java.util.List;

/**
 * The demo when it is left alone: a blind passenger asks for Volno, and a train follows, along each
 * way in turn.
 */
final class Timetable {
  private static final long ASK_MILLIS = 500;
  private static final long SEND_MILLIS = 2_500;
  private static final long PAUSE_MILLIS = 6_000;

  private enum Phase {
    ASKING,
    SENDING,
    RUNNING
  }

  private final List<Itinerary> journeys;
  private final String crossingSection;
  private final Traffic traffic;

  private Phase phase = Phase.ASKING;
  private long dueMillis = ASK_MILLIS;
  private int turn;

  Timetable(CrossingTable table, List<Itinerary> journeys, Traffic traffic) {
    this.journeys = journeys;
    this.crossingSection = "section " + table.layout().tracks().get(0).section().name();
    this.traffic = traffic;
  }

  /** Whether it is between two trains, with nothing left to do for the last. */
  boolean isIdle() {
    return phase == Phase.ASKING;
  }

  /** With {@code sending} off, it only sees out the train that it has sent. */
  void advance(boolean sending, long nowMillis) {
    if (nowMillis < dueMillis || !traffic.isEmpty() || (!sending && phase != Phase.RUNNING)) {
      return;
    }
    switch (phase) {
      case ASKING -> {
        traffic.give(new Cue.Happening(Event.Radio.VOLNO));
        enter(Phase.SENDING, nowMillis + SEND_MILLIS);
      }
      case SENDING -> {
        if (journeys.isEmpty()) {
          traffic.misreport(crossingSection, "occupied");
        } else {
          traffic.send(journeys.get(turn));
        }
        enter(Phase.RUNNING, nowMillis + PAUSE_MILLIS);
      }
      case RUNNING -> {
        tidyUp(sending);
        enter(Phase.ASKING, nowMillis + PAUSE_MILLIS);
      }
    }
  }

  private void tidyUp(boolean sending) {
    if (journeys.isEmpty()) {
      traffic.misreport(crossingSection, "");
      return;
    }
    Movement movement = requireNonNull(journeys.get(turn).movement());
    if (movement.callingOn() && sending) {
      traffic.give(new Cue.Happening(Command.of(Verb.NUP, movement.track(), null)));
    }
    turn = (turn + 1) % journeys.size();
  }

  private void enter(Phase next, long atMillis) {
    phase = next;
    dueMillis = atMillis;
  }
}
