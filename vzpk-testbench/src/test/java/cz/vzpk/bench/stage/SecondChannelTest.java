package cz.vzpk.bench.stage;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.Recorded;
import cz.vzpk.bench.replay.Replay;
import cz.vzpk.bench.replay.ScenarioExport;
import cz.vzpk.bench.replay.Span;
import cz.vzpk.bench.replay.Vetoes;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.rig.Weather;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.field.FieldNode;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.monitor.Monitor;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.Recorder;
import cz.vzpk.io.recorder.Recording;
import cz.vzpk.io.recorder.Retention;
import cz.vzpk.io.recorder.TableCopy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both channels, the field and the peers on their real links, in virtual time. */
class SecondChannelTest {
  private static final String CROSSING = "VZPK2";
  private static final Served PLAIN = Examples.served("borek-vzpk2");
  private static final Served GUARDED = PLAIN.withGuard();

  @TempDir Path folder;

  private static void passes(String statements, VirtualStage stage) {
    Scenario scenario = Examples.scenario("guard\n" + statements);
    Result result = Player.play(scenario, stage, false);
    assertThat(result.failures()).extracting(failure -> failure.text("test")).isEmpty();
  }

  private static VirtualStage passes(String statements) {
    VirtualStage stage = new VirtualStage(List.of(GUARDED));
    passes(statements, stage);
    return stage;
  }

  private static String faults(VirtualStage stage) {
    return stage.rig().status(CROSSING).get("faults");
  }

  @Test
  void bothChannelsReasonsReachTheRecorderAndTheMetrics() {
    Scenario scenario = Recorded.example("guard/veto.scn");
    Served served = scenario.crossings().get(0);
    Recorder.Setup plain = Recorded.setup(folder, scenario.tables(), Retention.USUAL);
    Map<Served, TableCopy> tables = Map.of(served, plain.tables().values().iterator().next());
    AtomicReference<Journal> journal = new AtomicReference<>();
    VirtualStage stage = new VirtualStage(List.of(served), logic -> logic, unused -> journal.get());
    Monitor monitor;
    try (Recorder recorder =
        new Recorder(
            new Recorder.Setup(folder, "test", Retention.USUAL, tables),
            () -> Recorded.NOON + stage.nowMillis(),
            stage::nowMillis,
            Log.NONE)) {
      monitor = new Monitor(List.of(served), recorder, stage::nowMillis);
      journal.set(recorder.journal(served).and(monitor.journal(served)));
      assertThat(Player.play(scenario, stage, false).failures()).isEmpty();
      recorder.start();
    }
    monitor.open(new Rejections(Log.NONE), "test");
    assertThat(monitor.metrics())
        .containsPattern("vzpk_guard_vetoes_total\\{.*} 1.0")
        .containsPattern(
            "vzpk_guard_veto_reasons_total\\{channel=\"guard\".*\"guard-says-train-due\".*} 1.0")
        .containsPattern(
            "vzpk_guard_veto_reasons_total\\{channel=\"controller\".*\"wants-dark\".*} 1.0");
    try (Recording recording = new Recording(folder)) {
      assertThat(recording.all(Kind.FAULT))
          .extracting(Entry::reason)
          .contains(
              "the guard vetoes the controller (E10)",
              "the guard finds that a train of Lc2-2aK may arrive within the warning time (G2)",
              "the controller would give no Stůj, as it finds no cause (E10)")
          .noneMatch(fault -> fault.endsWith("(E9)"));
      assertThat(Vetoes.of(recording, CROSSING, Span.ALL))
          .extracting(Entry::reason)
          .startsWith("the guard vetoes the controller (E10)")
          .anyMatch(reason -> reason.endsWith("(G2)"))
          .noneMatch(reason -> reason.contains("silent"));
      assertThat(Replay.of(recording, CROSSING, Span.ALL).difference().lines())
          .as("a replay shows which channel was wrong")
          .anyMatch(line -> line.startsWith("aspect: recorded volno, replayed stuj"));
    }
  }

  @Test
  void aSilentGuardIsExportedAsAScenarioThatPasses() {
    try (Recording recording = Recorded.play(Recorded.example("guard/silent.scn"), folder)) {
      String text =
          ScenarioExport.of(
                  recording, CROSSING, Span.ALL, Recorded.PRAGUE, copy -> "borek-vzpk2.yaml")
              .text();
      assertThat(text).contains("link guard down");
      assertThat(
              Player.play(new ScenarioReader().parse(text, Examples.TABLES.resolve("export.scn")))
                  .failures())
          .isEmpty();
    }
  }

  @Test
  void aMomentaryDisagreementGivesTheStricterOutputAndNoVeto() {
    VirtualStage stage = new VirtualStage(List.of(GUARDED));
    stage.rig().setGuardWeather(PLAIN.table(), Source.PANEL, Weather.LATE);
    passes(
        """
        5 command UZ
        5..10.2 expect aspect stuj
        10 command ZUZ
        10.3 expect aspect idle
        0..20 expect guard agrees
        0..20 expect health ready
        """,
        stage);
  }

  @Test
  void aVetoHoldsAgainstALogicThatIgnoresIt() {
    VirtualStage stage =
        new VirtualStage(List.of(GUARDED), SecondChannelTest::deaf, served -> Journal.NONE);
    passes(
        """
        5 fault guard dead
        6.1..9 expect aspect stuj
        6.1..9 expect health failure
        """,
        stage);
    assertThat(stage.rig().status(CROSSING)).containsEntry("aspect", "stuj");
  }

  private static Logic deaf(Crossing sound) {
    return (state, inputs, event, now) ->
        sound.step(state, inputs.with(sound.vocabulary().veto(), Flag.NO), event, now);
  }

  @Test
  void aVetoOutlivesARestartOfEitherChannel() {
    passes(
        """
        0 fault logic blind
        5 section B2I occupied
        5..40 expect aspect stuj
        8.1..40 expect health failure
        12 fault guard dead
        12 fault guard ok
        15..19 expect guard veto
        20 restart
        23..40 expect guard veto
        """);
  }

  @Test
  void aClosingCommandThatTheGuardMissedIsGivenToItWhenItReturns() {
    VirtualStage stage =
        passes(
            """
            5 fault guard dead
            8 command UZ
            30 fault guard ok
            35 expect guard agrees
            """);
    assertThat(stage.rig().status("guard-" + CROSSING)).containsEntry("aspect", "stuj");
  }

  @Test
  void aClosingCommandThatWasUndoneMeanwhileIsNot() {
    passes(
        """
        5 fault guard dead
        8 command UZ
        10 command ZUZ
        30 fault guard ok
        33..40 expect aspect idle
        """);
  }

  @Test
  void anOpeningCommandThatTheGuardMissedMustBeGivenAgain() {
    VirtualStage stage =
        passes(
            """
            2 section B2I occupied
            5 link guard down
            8 command NOT
            9 expect answer accepted
            20 link guard up
            3..39.9 expect aspect stuj
            """);
    assertThat(faults(stage))
        .contains("the guard finds that section B2I is not free", "NOT or t_ks");
    stage.act(now -> stage.rig().panel().command(CROSSING, "command NOT", now));
    stage.runUntil(stage.nowMillis() + 6_000);
    assertThat(stage.rig().equipment(CROSSING).aspect()).isEqualTo(Aspect.IDLE);
  }

  @Test
  void aFieldOfTheReleaseIsAFailureWhereTheGuardIsChosen() {
    VirtualStage stage = withField(GUARDED, PLAIN);
    assertThat(faults(stage)).isEqualTo("field does not obey the guard (E10)");
  }

  @Test
  void aControllerThatHasLostTheChoiceCannotOpenAFieldThatHasNot() {
    VirtualStage stage = withField(PLAIN, GUARDED);
    assertThat(faults(stage))
        .startsWith("field obeys a guard, for which this controller has no key");
  }

  private static VirtualStage withField(Served station, Served field) {
    VirtualStage stage =
        new VirtualStage(
            List.of(station),
            new Hardware(
                Set.of(Source.FIELD),
                (rig, network) ->
                    List.<Participant>of(
                        new FieldNode(field, rig.equipment(CROSSING), network, 0))));
    stage.runUntil(10_000);
    assertThat(stage.rig().equipment(CROSSING).aspect()).isEqualTo(Aspect.STUJ);
    assertThat(stage.rig().status(CROSSING)).containsEntry("health", "failure");
    return stage;
  }

  @Test
  void aPanelThatDoesNotReachTheGuardIsAnEmergency() {
    VirtualStage stage = new VirtualStage(List.of(GUARDED));
    stage.runUntil(1_000);
    stage.rig().setGuardWeather(PLAIN.table(), Source.PANEL, Weather.DOWN);
    stage.runUntil(8_000);
    assertThat(stage.rig().status(CROSSING)).containsEntry("health", "emergency");
    assertThat(faults(stage)).isEqualTo("the commands of panel do not reach the guard (E10)");
  }
}
