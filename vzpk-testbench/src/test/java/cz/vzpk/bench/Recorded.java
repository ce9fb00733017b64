package cz.vzpk.bench;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.io.history.Times;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Filter;
import cz.vzpk.io.recorder.Recorder;
import cz.vzpk.io.recorder.Recording;
import cz.vzpk.io.recorder.Retention;
import cz.vzpk.io.recorder.TableCopy;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;

/** Scenarios, played in virtual time with the recorder on. */
public final class Recorded {
  /** The wall clock at a scenario's start: noon in Prague. */
  public static final long NOON = Instant.parse("2026-03-14T11:00:00Z").toEpochMilli();

  public static final Times PRAGUE = new Times(ZoneId.of("Europe/Prague"));

  /** The monotonic clock at a scenario's start. */
  public static final long SETTLE_MILLIS = 1_000;

  private Recorded() {}

  public static Scenario example(String file) {
    return new ScenarioReader().readAll(List.of(Examples.SCENARIOS.resolve(file))).get(0);
  }

  public static Recorder.Setup setup(Path folder, List<LoadedTable> tables, Retention retention) {
    Map<Served, TableCopy> copies = new LinkedHashMap<>();
    tables.forEach(
        loaded ->
            copies.put(
                new Served(loaded.table(), loaded.fingerprint()),
                new TableCopy("table.yaml", TextFile.bytes(Path.of(loaded.file())))));
    return new Recorder.Setup(folder, "vzpk test", retention, copies);
  }

  /** Records a scenario, which must pass, and opens the recording. */
  public static Recording play(Scenario scenario, Path folder) {
    AtomicReference<Recorder> recorder = new AtomicReference<>();
    VirtualStage stage =
        new VirtualStage(
            scenario.crossings(),
            logic -> logic,
            served -> recorder.get().journal(new Served(served.table(), served.fingerprint())));
    try (Recorder open =
        new Recorder(
            setup(folder, scenario.tables(), Retention.USUAL),
            () -> NOON - SETTLE_MILLIS + stage.nowMillis(),
            stage::nowMillis,
            Log.NONE)) {
      recorder.set(open);
      stage.runUntil(SETTLE_MILLIS);
      Result result = Player.play(scenario, stage, false);
      open.start();
      assertThat(result.failures()).isEmpty();
    }
    return new Recording(folder);
  }

  public static List<Entry> entries(Recording recording, Filter filter) {
    List<Entry> entries = new ArrayList<>();
    recording.scan(filter, entries::add);
    return entries;
  }

  /** Edits a recording, as somebody with the sqlite3 shell could. */
  public static void edit(Path folder, String sql) throws SQLException {
    try (var db =
            java.sql.DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("recorder.db"));
        var statement = db.createStatement()) {
      assertThat(statement.executeUpdate(sql)).as(sql).isPositive();
    }
  }
}
