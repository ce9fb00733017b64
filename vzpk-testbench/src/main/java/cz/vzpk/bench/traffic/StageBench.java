package cz.vzpk.bench.traffic;

import cz.vzpk.bench.neighbours.Surroundings;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.scenario.Deed;
import cz.vzpk.bench.scenario.Deeds;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.input.Readings.Shown;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import cz.vzpk.io.link.Served;
import cz.vzpk.tables.LoadedTable;
import java.util.List;
import java.util.function.ObjLongConsumer;

/** A bench on a stage, so with the real controller and its links. */
public final class StageBench implements Bench {
  private static final long SETTLE_MILLIS = 20_000;
  private static final long LOOK_MILLIS = 100;

  private final Stage stage;
  private final CrossingTable table;
  private final Deeds deeds;
  private final long originMillis;

  /** Waits for the stage to settle. The bench is the stage's first crossing. */
  public StageBench(Stage stage) {
    this.stage = stage;
    Served served = stage.rig().crossings().get(0);
    table = served.table();
    deeds = Deeds.of(List.of(new LoadedTable(table, served.fingerprint(), "")), served.guarded());
    if (!stage.runUntil(stage.rig()::isSettled, SETTLE_MILLIS)) {
      throw new IllegalStateException("the crossing was not idle and ready within 20 s");
    }
    originMillis = stage.nowMillis();
  }

  @Override
  public long nowMillis() {
    return stage.nowMillis() - originMillis;
  }

  @Override
  public void runUntil(long millis) {
    stage.runUntil(originMillis + Math.min(millis, nowMillis() + LOOK_MILLIS));
  }

  @Override
  public void apply(Cue cue) {
    if (cue instanceof Cue.Neighbour) {
      stage.act(
          now -> {
            Surroundings surroundings = stage.rig().szz().surroundings();
            if (!surroundings.isEmpty()) {
              surroundings.perform(cue.text(), now);
            }
          });
    } else if (deeds.read(cue.text()) instanceof Deed.Stimulus stimulus) {
      stage.act(now -> stimulus.apply(stage.rig(), now));
    } else {
      stage.restart();
    }
  }

  @Override
  public boolean permits(Movement movement) {
    Rig rig = stage.rig();
    return stage.look(
        now ->
            rig.szz().permits(table.crossing(), movement.name(), now)
                && (table.hasInterlocking()
                    || rig.equipment(table.crossing()).shown(movement.signal()) == Shown.CLOSED));
  }

  @Override
  public boolean showsClosed(Signal prejezdnik) {
    return stage.look(
        now -> stage.rig().equipment(table.crossing()).shown(prejezdnik) == Shown.CLOSED);
  }

  @Override
  public void observe(ObjLongConsumer<SimulatedEquipment> observer) {
    SimulatedEquipment equipment = stage.rig().equipment(table.crossing());
    stage.act(first -> stage.rig().observe(now -> observer.accept(equipment, now - originMillis)));
  }
}
