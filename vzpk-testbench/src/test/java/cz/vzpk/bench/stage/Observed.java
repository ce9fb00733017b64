package cz.vzpk.bench.stage;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Recorded;
import cz.vzpk.bench.replay.Replay;
import cz.vzpk.bench.replay.Span;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.input.Source;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.monitor.Monitor;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.Recorder;
import cz.vzpk.io.recorder.Recording;
import cz.vzpk.io.recorder.Retention;
import cz.vzpk.tables.LoadedTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One crossing in virtual time, with its recorder and its monitor. */
final class Observed {
  final VirtualStage stage;
  final Served served;

  private final Path folder;
  private final Recorder recorder;
  private final Monitor monitor;

  Observed(LoadedTable table, Hardware hardware, Path folder) {
    this.folder = folder;
    List<Served> crossings = Scenario.served(List.of(table));
    served = crossings.get(0);
    stage = new VirtualStage(crossings, logic -> logic, this::journal, hardware);
    recorder =
        new Recorder(
            Recorded.setup(folder, List.of(table), Retention.USUAL),
            () -> Recorded.NOON + stage.nowMillis(),
            stage::nowMillis,
            Log.NONE);
    monitor = new Monitor(crossings, recorder, stage::nowMillis);
    monitor.open(new Rejections(Log.NONE), "vzpk test");
  }

  private Journal journal(Served crossing) {
    return recorder.journal(crossing).and(monitor.journal(crossing));
  }

  void run(long millis) {
    stage.runUntil(stage.nowMillis() + millis);
  }

  String status(String name) {
    return stage.rig().status(served.name()).get(name);
  }

  /** The answer of {@code /health}. The monitor watches no virtual wire, so it is shown a lease. */
  String health() {
    Address field = Address.to(Source.FIELD, served.table());
    monitor.sent(new Telegram(field, "", 1, "", "", 0, 0, Map.of(), List.of()), 0);
    return monitor.health().json();
  }

  /** The kinds of fault whose gauge is 1. */
  List<String> gauges() {
    return monitor
        .metrics()
        .lines()
        .filter(line -> line.startsWith("vzpk_peer_fault{") && line.endsWith(" 1.0"))
        .map(line -> line.replaceFirst(".*fault=\"([^\"]*)\".*", "$1"))
        .toList();
  }

  /** Ends the recording, insists that it replays, and gives the E9 faults that it holds. */
  List<String> recordedFaults() {
    recorder.start();
    recorder.close();
    try (Recording recording = new Recording(folder)) {
      Replay.Outcome outcome = Replay.of(recording, served.name(), Span.ALL);
      assertThat(outcome.difference()).isNull();
      assertThat(outcome.steps()).isEqualTo(recording.all(Kind.STEP).size());
      return recording.all(Kind.FAULT).stream()
          .filter(entry -> entry.reason().endsWith("(E9)"))
          .map(entry -> entry.value() + ": " + entry.reason())
          .toList();
    }
  }
}
