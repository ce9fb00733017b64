package cz.vzpk.io.recorder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.Trouble;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Moves the backlog into the file, and keeps what a failed write leaves. It runs on the recorder's
 * thread.
 */
final class Archivist {
  /** How often an idle recorder notes that it is alive, which also tests the disk. */
  static final long HEARTBEAT_MILLIS = 10_000;

  /** The gap that begins a recording whose forerunner has vanished. */
  static final String MISSING = "missing";

  /** The gap that begins one whose forerunner was set aside. */
  static final String DAMAGED = "damaged";

  private static final int MOST_PER_TRANSACTION = 2_000;
  private static final long ROUND_MILLIS = Duration.ofHours(6).toMillis();
  private static final long ROUND_ENTRIES = 20_000;
  private static final long CLOCK_STEP_MILLIS = 1_000;

  private final Path folder;
  private final String version;
  private final Retention retention;
  private final Backlog backlog;
  private final Log log;
  private final Map<String, Scribe> scribes = new LinkedHashMap<>();
  private final List<Entry> pending = new ArrayList<>();
  private final Stamp begun;
  private @Nullable FileChannel lock;
  private @Nullable Ledger ledger;

  /** The head before the latest write, and the one that it meant to leave. */
  private String hashBefore = "";

  private String hashMeant = "";
  private boolean introduced;
  private boolean setAside;
  private boolean wasMissing;
  private boolean starved;
  private Stamp latest;
  private long serviceAtZeroMillis;
  private long roundMillis;
  private long roundNumber;
  private long writtenMillis;
  private volatile long bytes;

  Archivist(Path folder, String version, Retention retention, Backlog backlog, Log log) {
    this.log = log;
    this.folder = folder;
    this.version = version;
    this.retention = retention;
    this.backlog = backlog;
    begun = backlog.now();
    latest = begun;
  }

  Scribe enrol(Served crossing, TableCopy table) {
    Scribe scribe = new Scribe(crossing, table, version, pending::add);
    scribes.put(crossing.name(), scribe);
    return scribe;
  }

  long bytes() {
    return bytes;
  }

  /** Writes one transaction's worth, and tells whether more is waiting. */
  boolean write() throws SQLException, IOException {
    Ledger open = ledger == null ? open() : ledger;
    Stamp now = backlog.now();
    boolean more = gather(open.head());
    if (!more
        && now.monoMillis() - writtenMillis >= HEARTBEAT_MILLIS
        && now.monoMillis() >= latest.monoMillis()) {
      reach(now, open.head());
    } else if (pending.isEmpty()) {
      return false;
    }
    starved = true;
    append(open, false);
    starved = false;
    boolean pruned = open.prune(retention, open.roomBytes(), latest);
    hashBefore = open.head().hash();
    bytes = open.bytes();
    return more || pruned;
  }

  private boolean gather(Head head) {
    while (pending.size() < MOST_PER_TRANSACTION) {
      Backlog.Item item = backlog.poll();
      if (item == null) {
        return false;
      }
      try {
        reach(item.at(), head);
        item.writing().accept(item.at());
      } catch (RuntimeException e) {
        pending.add(
            item.at()
                .gap("", "lost", RecorderText.RECORD_COULD_NOT_MADE.of(e), item.at().utcMillis()));
        throw e;
      }
    }
    return true;
  }

  /** Moves on to a moment, with the entries that its time alone calls for. */
  private void reach(Stamp at, Head head) {
    long jump = at.skewMillis() - latest.skewMillis();
    if (Math.abs(jump) >= CLOCK_STEP_MILLIS) {
      pending.add(at.clockStep(jump));
    }
    latest = at;
    if (at.monoMillis() - roundMillis >= ROUND_MILLIS
        || head.number() + pending.size() - roundNumber >= ROUND_ENTRIES) {
      round(head);
    }
  }

  private void round(Head head) {
    pending.add(
        latest.entry(
            "",
            Kind.CHECKPOINT,
            "service",
            Long.toString(serviceAtZeroMillis + latest.monoMillis())));
    scribes.values().forEach(scribe -> scribe.checkpoint(latest));
    roundMillis = latest.monoMillis();
    roundNumber = head.number() + pending.size();
  }

  private void append(Ledger open, boolean stopped) throws SQLException, IOException {
    hashBefore = open.head().hash();
    try {
      open.append(pending, latest.utcMillis(), serviceAtZeroMillis + latest.monoMillis(), stopped);
    } finally {
      hashMeant = open.head().hash();
    }
    pending.clear();
    hashBefore = hashMeant;
    writtenMillis = latest.monoMillis();
  }

  private Ledger open() throws SQLException, IOException {
    takeLock();
    wasMissing |=
        requireNonNull(lock).size() > 0 && folder.resolve(Sqlite.FILE).toFile().length() == 0;
    Ledger open = new Ledger(folder.resolve(Sqlite.FILE));
    ledger = open;
    open.prepare(scribes.values().stream().map(Scribe::table).toList());
    Head head = open.head();
    serviceAtZeroMillis = head.serviceMillis() - (introduced ? writtenMillis : begun.monoMillis());
    if (!introduced) {
      introduced = true;
      hashBefore = head.hash();
      introduce(head);
    } else if (!head.hash().equals(hashBefore) && head.hash().equals(hashMeant)) {
      pending.clear(); // The write was reported as failed, but it is there.
    } else if (!head.hash().equals(hashBefore)) {
      // This is another file, and what waited leans on entries that it lacks.
      long from = pending.isEmpty() ? latest.utcMillis() : pending.get(0).utcMillis();
      if (!setAside) {
        pending.add(0, latest.gap("", "moved", RecorderText.EARLIER_FILE_GONE_FOLDER.of(), from));
      }
      round(head);
    }
    setAside = false;
    if (starved && !pending.isEmpty() && open.prune(retention, open.roomBytes(), latest)) {
      // The last write may have failed for want of room, which only this can give.
      hashBefore = open.head().hash();
    }
    markLock();
    return open;
  }

  /** A marked lock tells a recording that has vanished from a first start. */
  private void markLock() throws IOException {
    if (requireNonNull(lock).size() == 0) {
      lock.write(ByteBuffer.wrap("A recording has been kept here.\n".getBytes(UTF_8)));
    }
  }

  static String setAsideName(long utcMillis) {
    return "recorder-damaged-" + utcMillis / 1_000 + ".db";
  }

  /**
   * Renames a damaged file, so that recording goes on in a new one. A file that was never known as
   * our recording is left alone.
   */
  void setAside() throws IOException {
    if (lock == null || lock.size() == 0) {
      return;
    }
    String name = setAsideName(latest.utcMillis());
    for (String ending : List.of("", "-wal", "-shm")) {
      if (Files.exists(folder.resolve(Sqlite.FILE + ending))) {
        Files.move(folder.resolve(Sqlite.FILE + ending), folder.resolve(name + ending));
      }
    }
    setAside = true;
    Text reason = RecorderText.EARLIER_RECORDING_DAMAGED_KEPT.of(name);
    pending.add(0, latest.gap("", DAMAGED, reason, latest.utcMillis()));
    log.line(RecorderText.ERROR_NEW_ONE_BEGUN.of(folder, reason, Recording.SALVAGE));
  }

  private void introduce(Head head) {
    if (head.number() == 0 && !setAside && wasMissing) {
      Text reason = RecorderText.EARLIER_RECORDING_MISSING_FOLDER.of();
      pending.add(begun.gap("", MISSING, reason, begun.utcMillis()));
      log.line(RecorderText.ERROR_A_NEW_ONE_IS_BEGUN.of(folder, reason));
    }
    if (head.number() > 0) {
      if (begun.utcMillis() < head.utcMillis()) {
        pending.add(begun.clockStep(begun.utcMillis() - head.utcMillis()));
      }
      pending.add(
          head.stopped()
              ? begun.gap("", "stopped", RecorderText.CONTROLLER_NOT_RUNNING.of(), head.utcMillis())
              : begun.gap(
                  "", "killed", RecorderText.CONTROLLER_KILLED_LOST_POWER.of(), head.utcMillis()));
    }
    round(head);
    pending.add(begun.entry("", Kind.START, "version", version));
  }

  private void takeLock() throws IOException {
    if (lock != null) {
      return;
    }
    Files.createDirectories(folder);
    FileChannel channel =
        FileChannel.open(
            folder.resolve("recorder.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        throw new OverlappingFileLockException();
      }
      lock = channel;
    } catch (IOException | OverlappingFileLockException e) {
      channel.close();
      throw new Trouble(RecorderText.ANOTHER_RECORDS.of(), e);
    }
  }

  /** Writes the last entry. */
  void finish() throws SQLException, IOException {
    Ledger open = requireNonNull(ledger);
    reach(backlog.now(), open.head());
    pending.add(latest.entry("", Kind.STOP, "version", version));
    append(open, true);
  }

  /** Closes the file. The next write opens it again. */
  void release(boolean forGood) throws SQLException, IOException {
    try (Ledger open = ledger) {
      ledger = null;
      if (open != null && forGood) {
        open.fold();
      }
    } finally {
      if (forGood && lock != null) {
        lock.close();
      }
    }
  }
}
