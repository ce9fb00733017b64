package cz.vzpk.bench.fat;

import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Reporter;
import cz.vzpk.bench.station.Train;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.bench.traffic.Dispatcher;
import cz.vzpk.bench.traffic.Trip;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import java.util.List;
import java.util.function.ObjLongConsumer;

/**
 * Runs one train on paper, with its permit given at a time that the table says, and notes when
 * things happen.
 */
final class Rehearsal implements Bench, Dispatcher.Listener {
  private final long permitAtMillis;
  private final Script script;
  private final long[] markMillis;
  private long nowMillis;

  /** Writes what the interlocking reports into the script. */
  Rehearsal(CrossingTable table, Trip trip, long permitAtMillis, Script script) {
    this.permitAtMillis = permitAtMillis;
    this.script = script;
    markMillis = new long[trip.course().lastMark() + 1];
    Vocabulary names = new Vocabulary(table);
    new Dispatcher(table, names, new Reporter(table, names), Yard.empty(table), this, this)
        .play(List.of(trip), List.of());
    markMillis[markMillis.length - 1] = nowMillis;
  }

  long millisAt(int mark) {
    return markMillis[mark];
  }

  @Override
  public void cue(Cue cue, long now) {
    script.at(now, cue.text());
  }

  @Override
  public void moved(Train before, Train after, long now) {
    markMillis[after.mark()] = now;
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
  public void observe(ObjLongConsumer<SimulatedEquipment> observer) {
    // Nor is there any equipment to look at.
  }
}
