package cz.vzpk.bench.rail;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import cz.vzpk.tables.LoadedTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;

/** An example's railway with every permit given, and a note of all that happens on it. */
abstract class PermittingBench implements Bench, Observer {
  final StationModel station;
  final Simulator simulator;
  final Map<String, Long> cues = new LinkedHashMap<>();
  final List<Happening> happenings = new ArrayList<>();
  private long now;

  PermittingBench(String example) {
    LoadedTable loaded = Examples.load(example);
    station = new StationModel(loaded.table(), null);
    simulator = new Simulator(station, loaded, this, this);
  }

  /** Runs one train of 100 m. */
  void run(Order order) {
    simulator.add(order, 100, (body, held) -> null);
    assertThat(simulator.play(1_000_000)).isTrue();
  }

  @Override
  public boolean showsClosed(Signal prejezdnik) {
    return true;
  }

  @Override
  public void cue(Cue cue, long nowMillis) {
    cues.putIfAbsent(cue.text(), nowMillis);
  }

  @Override
  public void happened(Happening happening, Vehicle vehicle) {
    happenings.add(happening);
  }

  @Override
  public long nowMillis() {
    return now;
  }

  @Override
  public void runUntil(long millis) {
    now = millis;
  }

  @Override
  public void apply(Cue cue) {}

  @Override
  public boolean permits(Movement movement) {
    return true;
  }

  @Override
  public void observe(ObjLongConsumer<SimulatedEquipment> observer) {}
}
