package cz.vzpk.io.recorder;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * Records a station's crossings (3.20). A thread of its own does all that touches the disk. While
 * that fails or stalls, the journals say so, records wait in memory, and those that find no room
 * become a gap.
 */
public final class Recorder implements AutoCloseable {
  private static final int MOST_WAITING = 20_000;
  private static final Duration STALL = Duration.ofSeconds(10);
  private static final Duration BATCH = Duration.ofMillis(100);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration CLOSING = Duration.ofSeconds(5);

  private final Path file;
  private final Log log;
  private final long stallNanos;
  private final Backlog backlog;
  private final Archivist archivist;
  private final Map<String, Tape> tapes = new HashMap<>();
  private final Queue<CountDownLatch> flushes = new ConcurrentLinkedQueue<>();
  private final Thread writer = new Thread(this::keepWriting, "vzpk-recorder");
  private final Thread inspector = new Thread(this::inspect, "vzpk-inspector");

  private volatile long progressNanos = System.nanoTime();
  private volatile Text trouble = Text.NONE;
  private volatile boolean closed;

  /**
   * Where and what to record.
   *
   * @param folder the {@code --data} folder
   * @param version this release
   * @param tables the crossings, each with the file of its table
   */
  public record Setup(
      Path folder, String version, Retention retention, Map<Served, TableCopy> tables) {}

  /**
   * Prepares a recorder. It touches no file until {@link #start}.
   *
   * @param utc the wall clock, in milliseconds
   * @param mono the clock that the controllers run on
   */
  public Recorder(Setup setup, LongSupplier utc, LongSupplier mono, Log log) {
    this(setup, new Backlog(MOST_WAITING, utc, mono), STALL, log);
  }

  Recorder(Setup setup, Backlog backlog, Duration stall, Log log) {
    this.file = setup.folder().resolve(Sqlite.FILE);
    this.log = log;
    this.stallNanos = stall.toNanos();
    this.backlog = backlog;
    archivist = new Archivist(setup.folder(), setup.version(), setup.retention(), backlog, log);
    setup
        .tables()
        .forEach(
            (crossing, table) ->
                tapes.put(
                    crossing.name(),
                    new Tape(backlog, archivist.enrol(crossing, table), this::isFailing)));
  }

  /** The journal of one of its crossings. */
  public Journal journal(Served crossing) {
    return requireNonNull(tapes.get(crossing.name()));
  }

  /** Starts writing, and returns at once. */
  public void start() {
    progressNanos = System.nanoTime();
    writer.setDaemon(true);
    writer.start();
  }

  /** Whether the last write failed, or the disk has kept one waiting for too long. */
  public boolean isFailing() {
    return !trouble.isEmpty() || System.nanoTime() - progressNanos > stallNanos;
  }

  /** How many records wait in memory. */
  public int waiting() {
    return backlog.size();
  }

  /** How many records have found no room. */
  public long lost() {
    return backlog.lost();
  }

  /** How many bytes the recording takes up. */
  public long bytes() {
    return archivist.bytes();
  }

  /** How many bytes are free on its disk. This asks the disk, and so may wait. */
  public long freeBytes() {
    return file.toAbsolutePath().resolveSibling(".").toFile().getUsableSpace();
  }

  /** Waits until all that it has been told is on disk, and tells whether that came in time. */
  public boolean flush(Duration most) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    flushes.add(done);
    LockSupport.unpark(writer);
    try {
      return done.await(most.toNanos(), TimeUnit.NANOSECONDS);
    } finally {
      flushes.remove(done);
    }
  }

  private void keepWriting() {
    boolean uninspected = file.toFile().length() > 0;
    boolean last = false;
    while (!last) {
      last = closed;
      List<CountDownLatch> asked = List.copyOf(flushes);
      try {
        for (boolean more = true; more; ) {
          more = archivist.write();
          progressNanos = System.nanoTime();
          report(Text.NONE);
        }
        if (last) {
          archivist.finish();
        } else if (uninspected) {
          uninspected = false;
          inspector.setDaemon(true);
          inspector.start();
        }
        asked.forEach(CountDownLatch::countDown);
      } catch (SQLException | IOException | RuntimeException | LinkageError e) {
        report(e instanceof SQLException ? Text.of(e) : Text.all(e));
        release(false);
        if (e instanceof SQLException failure && Sqlite.isDamage(failure)) {
          setAside();
        }
      }
      if (!closed) {
        LockSupport.parkNanos((trouble.isEmpty() ? BATCH : RETRY).toNanos());
      }
    }
    try {
      // The write-ahead log cannot be folded in while somebody reads.
      inspector.join(RETRY.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    release(true);
  }

  private void setAside() {
    try {
      archivist.setAside();
    } catch (IOException e) {
      report(RecorderText.DAMAGED_CANNOT_SET_ASIDE.of(e));
    }
  }

  /** Writing touches few pages, so the others are read once at the start, beside the writer. */
  private void inspect() {
    try (Sqlite db = new Sqlite(file, true)) {
      String damage = db.damage();
      if (!damage.isEmpty() && Files.exists(file)) {
        log.line(RecorderText.ERROR_RECORDING_DAMAGED_THEN.of(file, damage, Recording.SALVAGE));
      }
    } catch (SQLException e) {
      log.line(RecorderText.COULD_NOT_CHECKED_DAMAGE.of(file, Log.harmless(Text.of(e))));
    }
  }

  private void release(boolean forGood) {
    try {
      archivist.release(forGood);
    } catch (SQLException | IOException e) {
      if (forGood) {
        log.line(RecorderText.KEEPS_WRITE_AHEAD_LOG.of(file, Text.of(e)));
      }
    }
  }

  private void report(Text now) {
    if (!now.equals(trouble)) {
      trouble = now;
      log.line(
          now.isEmpty()
              ? RecorderText.BEING_WRITTEN_AGAIN.of(file)
              : RecorderText.ERROR_RECORDER_CANNOT_WRITE.of(file, Log.harmless(now)));
    }
  }

  /** Writes what is waiting, for at most five seconds. The controllers must have stopped. */
  @Override
  public void close() {
    tapes.values().forEach(Tape::markLoss);
    closed = true;
    LockSupport.unpark(writer);
    try {
      writer.join(CLOSING.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
