package cz.vzpk.bench.soak;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.judge.Recovery;
import cz.vzpk.bench.judge.Witness;
import cz.vzpk.bench.rail.Simulator;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import java.util.function.Predicate;

/** What follows once an episode's vehicles have gone: the crossing must give Volno again. */
record Aftermath(
    CrossingTable table, Judge judge, Simulator simulator, Bench bench, Witness witness) {
  /** Long enough for the 5 s of a section, for barriers to rise, and for spoken messages to end. */
  private static final long SETTLE_MILLIS = 45_000;

  /**
   * Commands are given only where the standard leaves the end to them, so ordinary traffic must
   * clear up by itself.
   *
   * @param broken whether equipment has failed and been mended
   */
  void play(boolean due, boolean broken) {
    simulator.releaseStandingRoutes();
    simulator.advance();
    // A delay that is still running will demand Stůj for a train that has gone.
    pass(
        table.movements().stream()
            .flatMap(row -> row.approaches().stream())
            .mapToLong(approach -> Judge.millis(approach.delay()))
            .max()
            .orElse(0));
    if (due) {
      pass(3_000);
      Cue.tidyUp(table).forEach(simulator::give);
    }
    if (broken) {
      // A repair is seen only when the element is driven, so the maintainer asks for a warning.
      simulator.give(new Cue.Happening(Command.of(Verb.UZ)));
      pass(judge.preWarningMillis() + 12_000);
      simulator.give(new Cue.Happening(Command.of(Verb.ZUZ)));
    }
    pass(3_000);
    await(aspect -> aspect != Aspect.STUJ, SETTLE_MILLIS + Recovery.limitMillis(table));
    simulator.give(new Cue.Happening(Event.Radio.VOLNO));
    await(aspect -> aspect == Aspect.VOLNO, SETTLE_MILLIS);
    witness.note(judge.availability(witness.aspect(), bench.nowMillis()));
  }

  private void pass(long millis) {
    await(aspect -> false, millis);
  }

  private void await(Predicate<Aspect> test, long mostMillis) {
    for (long end = bench.nowMillis() + mostMillis;
        !test.test(witness.aspect()) && bench.nowMillis() < end; ) {
      bench.runUntil(Math.min(end, bench.nowMillis() + 3_000));
    }
  }
}
