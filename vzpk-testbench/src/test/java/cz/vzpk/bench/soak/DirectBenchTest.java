package cz.vzpk.bench.soak;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.tables.Tables;
import org.junit.jupiter.api.Test;

class DirectBenchTest {
  private final Trial.Ground ground =
      Trial.Ground.of(
          Tables.load(Examples.TABLES.resolve("hlubocany-vzpk.yaml")), null, Channels.sound(true));
  private final DirectBench bench = new DirectBench(ground);

  private void runUntil(int seconds) {
    while (bench.nowMillis() < seconds * 1_000L) {
      bench.runUntil(seconds * 1_000L);
    }
  }

  private void report(int seconds, String input, String word) {
    runUntil(seconds);
    bench.apply(new Cue.Report(ground.station().names().named(input).orElseThrow(), word));
  }

  /** The guard forgets the passage that was settling, and so holds Stůj for 15 s longer. */
  @Test
  void aGuardThatRestartsWithTheControllerRejoinsWithNoVeto() {
    report(1, "section 1K", "occupied");
    report(2, "signal L1", "calling-on");
    report(30, "section 1P", "occupied");
    report(30, "signal L1", "stop");
    report(33, "section 1aK", "occupied");
    report(40, "section 1P", "free");
    report(42, "section 1aK", "free");
    runUntil(45);
    bench.apply(new Cue.Restart());
    report(70, "section 1K", "free");
    runUntil(200);
    assertThat(bench.unasked)
        .extracting(timed -> timed.atMillis() + " " + timed.cue().text())
        .containsExactly("45000 fault guard dead", "46200 fault guard ok");
  }
}
