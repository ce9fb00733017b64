package cz.vzpk.bench.rail;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.table.Movement;

/** A driver's use of the remote, or of the operator who gives DEPART in its place. */
final class Remote {
  /** A driver who still has no signal after this long presses again. */
  private static final long AGAIN_MILLIS = 70_000;

  private final Simulator simulator;
  private final Vehicle vehicle;
  private final Order.Press habit;

  private long pressedMillis = -1;
  private boolean late;

  Remote(Simulator simulator, Vehicle vehicle, Order.Press habit) {
    this.simulator = simulator;
    this.vehicle = vehicle;
    this.habit = habit;
  }

  /**
   * Presses if it is time.
   *
   * @param going whether the vehicle is to pass the signal that covers the crossing
   * @param set whether the route from it is set
   * @param starting whether it has been told when to start
   * @param waiting whether the vehicle stands at a signal before the crossing
   */
  void use(boolean going, boolean set, boolean starting, boolean waiting, long nowMillis) {
    Movement movement = vehicle.way.movement;
    if (movement == null
        || !going
        || vehicle.authorisedMillis >= 0
        || (habit == Order.Press.WITH_ROUTE && !movement.driverStarts())) {
      return;
    }
    boolean needed = movement.driverStarts();
    boolean offered =
        needed
            || vehicle.way.station.table.equipment().remote().stream()
                .anyMatch(
                    control ->
                        control.track().equals(movement.track())
                            && control.direction() == movement.direction());
    boolean due =
        switch (habit) {
          case WITH_ROUTE -> needed && set;
          case WHEN_STARTING -> needed && starting;
          case EARLY, TWICE -> offered;
          case AT_SIGNAL -> offered && waiting;
          case NEVER -> false;
        };
    if (hasPressed() ? needed && waiting && nowMillis >= nextMillis() : due) {
      pressedMillis = nowMillis;
      simulator.pressed = true;
      // K2: a train that follows in the same sections as one that is there already has no passage
      // of its own.
      late |=
          simulator.drivers.stream()
              .anyMatch(other -> other.vehicle.isIn(movement.track().section()));
      simulator.give(Cue.departure(vehicle.way.station.table, movement));
    }
  }

  void passesSignal() {
    if (habit == Order.Press.TWICE && hasPressed()) {
      late = true;
      simulator.give(
          Cue.departure(vehicle.way.station.table, requireNonNull(vehicle.way.movement)));
    }
  }

  boolean hasPressed() {
    return pressedMillis >= 0;
  }

  /**
   * Whether its Stůj may outlast the order: no train crossed for it, or it was pressed with a train
   * on the crossing section.
   */
  boolean isLeftStanding() {
    return late || (hasPressed() && !vehicle.hasLeftCrossingSection());
  }

  long pressedMillis() {
    return pressedMillis;
  }

  long nextMillis() {
    return hasPressed() ? pressedMillis + AGAIN_MILLIS : Long.MAX_VALUE;
  }
}
