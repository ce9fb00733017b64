package cz.vzpk.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import cz.vzpk.core.output.Why;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One crossing's folder under {@code --data}. A thread of its own writes it, so Stůj never waits
 * for the disk.
 */
public final class StateFolder implements StateStore, AutoCloseable {

  private static final int MOST_UNWRITTEN_RECORDS = 10_000;
  private static final long RETRY_MILLIS = 1_000;

  private final Path folder;
  private final Path stateFile;
  private final Path mark;
  private final List<String> orphans;
  private final DocumentedLog documented;
  private final FileChannel lock;
  private final Log log;
  private final Runnable onDurable;
  private final AtomicReference<@Nullable Version> wanted = new AtomicReference<>();
  private final BlockingQueue<String> records = new LinkedBlockingQueue<>(MOST_UNWRITTEN_RECORDS);
  private final Semaphore work = new Semaphore(0);
  private final Thread writer = new Thread(this::keepWriting, "vzpk-state");

  private volatile long durable;
  private volatile boolean lacksRecords;
  private volatile boolean closed;
  private Text lastTrouble = Text.NONE;

  private record Version(long number, SortedMap<String, String> facts) {}

  /**
   * Opens the folder, and refuses if another controller has it open.
   *
   * @param onDurable called from the writing thread when a version has become durable
   */
  public StateFolder(Path data, String crossing, Log log, Runnable onDurable) {
    this(data, crossing, List.of(), log, onDurable);
  }

  /**
   * The same, beside the data folder's {@link Orphans}. A crossing with no state may be one of
   * them.
   */
  public StateFolder(
      Path data, String crossing, List<String> orphans, Log log, Runnable onDurable) {
    this.folder = data.resolve(Address.escape(crossing));
    this.mark = data.resolve(Address.escape(crossing) + Orphans.MARK);
    this.orphans = orphans;
    this.documented = new DocumentedLog(folder);
    this.stateFile = folder.resolve("state");
    this.log = log;
    this.onDurable = onDurable;
    try {
      Files.createDirectories(folder);
      lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
      if (!tryLock()) {
        lock.close();
        throw new SetupException(
            folder,
            StoreText.ANOTHER_CONTROLLER_RUNNING_FOLDER.of(crossing),
            StoreText.STOP_FIRST.of());
      }
    } catch (IOException e) {
      throw new SetupException(
          folder, StoreText.FOLDER_CANNOT_USED.of(e), StoreText.GIVE_DATA_FOLDER_USER.of());
    }
    writer.setDaemon(true);
    writer.start();
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /** The numbers of documented commands go on from their record, whatever became of the state. */
  @Override
  public Stored load() {
    Stored stored = read();
    try {
      return new Stored(
          StateText.countingFrom(stored.facts(), documented.lastNumber()),
          stored.damageText(),
          stored.reason());
    } catch (IOException e) {
      log.line(StoreText.CANNOT_READ_RECORD_DOCUMENTED.of(folder, e));
      return stored;
    }
  }

  /**
   * Once a state has been written, the lock file and the mark tell a missing one from a first
   * start.
   */
  private Stored read() {
    try {
      if (!Files.notExists(stateFile)) {
        Stored stored = StateText.read(stateFile);
        return stored.damageText().isEmpty()
            ? stored
            : new Stored(
                Map.of(), StoreText.IS_DAMAGED.of(stateFile, stored.damageText(), keepCopy()));
      }
      if (lock.size() > 0 || Files.exists(mark)) {
        return new Stored(Map.of(), StoreText.IS_MISSING.of(stateFile), Why.STATE_MISSING.reason());
      }
    } catch (IOException e) {
      return new Stored(Map.of(), StoreText.CANNOT_READ.of(stateFile, e));
    }
    String names = Log.harmless(String.join(", ", orphans));
    return orphans.isEmpty()
        ? new Stored(Map.of(), Text.NONE)
        : new Stored(
            Map.of(),
            StoreText.HOLDS_NO_STATE_BESIDE.of(folder, names),
            Why.STATE_ORPHANED.about(names));
  }

  @Override
  public Text keepCopy() {
    Path copy = folder.resolve("state.damaged");
    try {
      Files.copy(stateFile, copy, StandardCopyOption.REPLACE_EXISTING);
      return StoreText.IT_IS_KEPT_AS.of(copy);
    } catch (IOException e) {
      return StoreText.NO_COPY_CAN_KEPT.of(e);
    }
  }

  @Override
  public boolean lacksRecords() {
    return lacksRecords;
  }

  @Override
  public void save(long version, SortedMap<String, String> facts) {
    wanted.set(new Version(version, facts));
    work.release();
  }

  @Override
  public long durableVersion() {
    return durable;
  }

  @Override
  public void record(String line) {
    if (!records.offer(Instant.now() + "\t" + line + "\n")) {
      log.line(StoreText.RECORD_DOCUMENTED_COMMANDS_NO.of(line));
    }
  }

  private void keepWriting() {
    try {
      boolean last = false;
      while (!last) {
        boolean asked = work.tryAcquire(RETRY_MILLIS, TimeUnit.MILLISECONDS);
        work.drainPermits();
        last = closed;
        if (asked || !lastTrouble.isEmpty()) {
          writeAll();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A record that cannot be written waits, and does not hold the state up. */
  private void writeAll() {
    Version version = wanted.get();
    Text trouble = Text.NONE;
    try {
      documented.write(records);
      lacksRecords = false;
    } catch (IOException e) {
      lacksRecords = !records.isEmpty();
      trouble = StoreText.CANNOT_WRITE.of(folder.resolve("documented.log"), e);
    }
    try {
      if (version != null && version.number() > durable) {
        writeState(StateText.write(version.facts()));
        durable = version.number();
        onDurable.run();
      }
    } catch (IOException e) {
      trouble = StoreText.CANNOT_WRITE.of(stateFile, e);
    }
    if (!trouble.equals(lastTrouble)) {
      log.line(
          trouble.isEmpty()
              ? StoreText.CAN_WRITTEN_AGAIN.of(folder)
              : StoreText.FREE_MEND_DISK_TRYING.of(trouble));
      lastTrouble = trouble;
    }
  }

  private void writeState(byte[] bytes) throws IOException {
    Path draft = folder.resolve("state.new");
    try {
      write(draft, bytes, CREATE, WRITE, TRUNCATE_EXISTING);
      Files.move(draft, stateFile, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // A full disk has no room for a draft. Writing in place can tear, but a torn state reads as
      // damaged.
      write(stateFile, bytes, WRITE);
      return;
    }
    try (FileChannel entries = FileChannel.open(folder)) {
      entries.force(true);
    }
    if (lock.size() == 0) {
      lock.write(ByteBuffer.wrap("A state has been stored here.\n".getBytes(UTF_8)));
      lock.force(true);
    }
    if (Files.notExists(mark)) {
      // It is empty, so that it needs no room.
      write(mark, new byte[0], CREATE, WRITE);
    }
  }

  private static void write(Path file, byte[] bytes, OpenOption... options) throws IOException {
    try (FileChannel channel = FileChannel.open(file, options)) {
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.truncate(channel.position());
      channel.force(true);
    }
  }

  /** Writes what is waiting, for at most a second, and gives the folder up. */
  @Override
  public void close() {
    closed = true;
    work.release();
    try {
      writer.join(RETRY_MILLIS);
      lock.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      log.line(StoreText.CANNOT_RELEASE.of(folder, e));
    }
  }
}
