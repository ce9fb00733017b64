package cz.vzpk.bench.fat;

import cz.vzpk.bench.rail.Observer;
import cz.vzpk.bench.rail.Order;
import cz.vzpk.bench.rail.Simulator;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.bench.rail.Vehicle;
import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import cz.vzpk.tables.LoadedTable;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;

/**
 * Runs one train on paper, with its permit given at a time that the table says, and notes when
 * things happen.
 */
final class Rehearsal implements Bench, Observer {
  private final long permitAtMillis;
  private final Script script;
  private final NavigableMap<Double, Long> reached = new TreeMap<>();
  private long nowMillis;

  /** Writes what the interlocking reports into the script. The order is given at that time. */
  Rehearsal(
      StationModel station,
      Order order,
      double length,
      long givenMillis,
      long permitAtMillis,
      Script script) {
    this.permitAtMillis = permitAtMillis;
    this.script = script;
    Simulator simulator =
        new Simulator(station, new LoadedTable(station.table(), "", ""), this, this);
    simulator.at(givenMillis, () -> simulator.add(order, length, (body, held) -> null));
    simulator.play(Long.MAX_VALUE);
  }

  /** When the front is at a place where something happens. */
  long millisAt(double place) {
    Map.Entry<Double, Long> mark = reached.ceilingEntry(place);
    return mark == null ? nowMillis : mark.getValue();
  }

  /** When the train has gone. */
  long goneMillis() {
    return nowMillis;
  }

  @Override
  public void cue(Cue cue, long now) {
    script.at(now, cue.text());
  }

  @Override
  public void moved(Vehicle vehicle, long now) {
    reached.put(vehicle.front(), now);
  }

  @Override
  public long nowMillis() {
    return nowMillis;
  }

  @Override
  public void runUntil(long millis) {
    nowMillis = nowMillis < permitAtMillis ? Math.min(millis, permitAtMillis) : millis;
  }

  @Override
  public void apply(Cue cue) {
    // On paper nothing answers.
  }

  @Override
  public boolean permits(Movement movement) {
    return nowMillis >= permitAtMillis;
  }

  @Override
  public boolean showsClosed(Signal prejezdnik) {
    return nowMillis >= permitAtMillis;
  }

  @Override
  public void observe(ObjLongConsumer<SimulatedEquipment> observer) {
    // Nor is there any equipment to look at.
  }
}
