package cz.vzpk.app;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.bench.soak.FaultyTraffic;
import cz.vzpk.bench.soak.Soak;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code soak --guard}. */
class GuardSoakTest {
  private static final Path OLSANY = Path.of(Call.TABLES, "olsany-vzpk.yaml");

  private static LoadedTable withLateStuj() {
    LoadedTable sound = Tables.load(OLSANY);
    CrossingTable wrong = requireNonNull(WrongDelays.of(sound.table(), 20).get("t_zvs of S-1K 0"));
    return new LoadedTable(wrong, sound.fingerprint(), sound.file());
  }

  @Test
  void aSoundControllerMeetsNoVeto() {
    Call call = Call.of("soak", OLSANY, "--guard", "--trains", 16);
    assertThat(call.status()).as(call.out() + call.err()).isZero();
    assertThat(call.out()).endsWith("16 trains, no failure and no veto\n");
  }

  @Test
  void aVetoFailsTheSoakWithAShrunkScenario() {
    Counterexample found =
        requireNonNull(new Soak(withLateStuj(), null, 16, 1, true).run().counterexample());
    assertThat(found.breach().text())
        .startsWith("the guard vetoes the controller: a train of S-1K");
    String scenario = found.scenario(OLSANY + "\nguard");
    assertThat(scenario).contains("section 1TK occupied", "expect guard not veto");
    assertThat(new ScenarioReader().parse(scenario, Path.of("veto.scn")).guarded()).isTrue();
  }

  @Test
  void theGuardGivesTheWarningThatATooLongDelayWouldCutShort() {
    assertThat(FaultyTraffic.judge(List.of(new FaultyTraffic(withLateStuj(), 1)), 20))
        .isEqualTo("STOPPED");
  }

  @Tag("integration")
  @Tag("thorough")
  @ParameterizedTest
  @MethodSource("cz.vzpk.app.GuardBenchmark#tables")
  void noExampleMeetsANeedlessVeto(Path table) {
    assertThat(new Soak(Tables.load(table), null, 10_000, 1, true).run().counterexample()).isNull();
  }
}
