package cz.vzpk.bench.replay;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.recorder.Baseline;
import cz.vzpk.io.recorder.Recording;
import cz.vzpk.io.recorder.TableCopy;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import java.util.HashMap;
import java.util.Map;

/** The tables that a recording holds, each loaded once. */
final class RecordedTables {
  private final Recording recording;
  private final Map<String, Crossing> loaded = new HashMap<>();

  RecordedTables(Recording recording) {
    this.recording = recording;
  }

  Crossing of(Baseline baseline) {
    return loaded.computeIfAbsent(baseline.table(), unused -> new Crossing(load(baseline).table()));
  }

  private LoadedTable load(Baseline baseline) {
    TableCopy copy = recording.table(baseline);
    LoadedTable table = Tables.load(copy.content(), Log.harmless(copy.name()));
    if (!table.fingerprint().equals(baseline.fingerprint())) {
      throw new SetupException(
          recording.file(),
          ReplayText.OTHER_FINGERPRINT.of(
              baseline.entry().number(), Log.harmless(baseline.fingerprint()), table.fingerprint()),
          ReplayText.REPLAY_RELEASE_RECORDED.of(Log.harmless(baseline.version())));
    }
    return table;
  }
}
