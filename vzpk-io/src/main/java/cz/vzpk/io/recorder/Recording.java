package cz.vzpk.io.recorder;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads a recording, also while a controller writes it, and never changes it. It may be used by one
 * thread at a time. Each method throws {@link SetupException} if the file cannot be read.
 */
public final class Recording implements AutoCloseable {
  static final Text SALVAGE = RecorderText.VZPK_LOG_COPY_FILE.of();

  private static final int PAGE = 2_000;

  private final Path file;
  private final Sqlite db;
  private boolean frozen;

  private interface Query<T> {
    T ask() throws SQLException;
  }

  /**
   * Up to when a recording goes.
   *
   * @param utcMillis the last moment at which it is known to have been up to date
   * @param stopped whether its controller stopped then; if not, it may still be running
   */
  public record End(long number, long utcMillis, boolean stopped) {
    /** Whether a moment is so soon after the end that a running recorder need not have noted it. */
    public boolean mayReach(long laterUtcMillis) {
      return !stopped && laterUtcMillis - utcMillis <= Archivist.HEARTBEAT_MILLIS + 2_000;
    }
  }

  /** Opens the recording in a {@code --data} folder, or the file itself. */
  public Recording(Path path) {
    file = Files.isRegularFile(path) ? path : path.resolve(Sqlite.FILE);
    if (!Files.isRegularFile(file)) {
      throw new SetupException(
          path, RecorderText.THERE_NO_RECORDING_HERE.of(), RecorderText.NAME_DATA_FOLDER_VZPK.of());
    }
    db = read(() -> new Sqlite(file, true));
    try {
      db.checkFormat();
    } catch (SQLException e) {
      close();
      throw unreadable(e);
    }
  }

  /** Its file. */
  public Path file() {
    return file;
  }

  /** From now until it is closed, it reads as it stands at this moment. */
  public void freeze() {
    if (!frozen) {
      frozen = true;
      read(
          () -> {
            db.run("BEGIN");
            return db.number("SELECT count(*) FROM sqlite_schema");
          });
    }
  }

  /**
   * Checks the whole chain, and freezes the recording, so that what is read next is what was
   * checked.
   */
  public Verification verify() {
    freeze();
    return read(() -> Verifier.verify(db, file));
  }

  /**
   * Copies it as it stands into one new file, which can be read from anywhere. Of a damaged
   * recording it copies what can be read.
   */
  public void copy(Path target) {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new SetupException(
          target, RecorderText.THERE_FILE_NAME_ALREADY.of(), RecorderText.NAME_NEW_ONE.of());
    }
    try {
      Copier.copy(db, target);
    } catch (SQLException | IOException e) {
      target.toFile().delete();
      throw new SetupException(
          target,
          RecorderText.COPY_CANNOT_MADE.of(Log.harmless(Text.of(e))),
          RecorderText.CHECK_FOLDER_THERE_MAY.of());
    }
  }

  /** Its end. */
  public End end() {
    Head head = read(() -> Head.read(db));
    return new End(head.number(), head.utcMillis(), head.stopped());
  }

  /** The names of the crossings in it. */
  public List<String> crossings() {
    return read(
        () ->
            db.list(
                row -> row.getString(1),
                "SELECT DISTINCT crossing FROM entry WHERE kind IN ('start', 'checkpoint') AND"
                    + " crossing <> '' ORDER BY 1"));
  }

  /** Shows the entries that pass a filter, in order, until the visitor gives false. */
  public void scan(Filter filter, Predicate<Entry> visitor) {
    scan(filter, 0, Long.MAX_VALUE, visitor);
  }

  /**
   * The same, between two entry numbers, both included. A slow visitor does not hold the writer up.
   */
  public void scan(Filter filter, long first, long last, Predicate<Entry> visitor) {
    long from = first;
    long to = last;
    if (filter.fromUtcMillis() != Long.MIN_VALUE || filter.toUtcMillis() != Long.MAX_VALUE) {
      String inTime = "(number) FROM entry INDEXED BY entry_by_time WHERE utc BETWEEN ? AND ?";
      from =
          Math.max(
              from,
              read(
                  () ->
                      db.number(
                          "SELECT min" + inTime, filter.fromUtcMillis(), filter.toUtcMillis())));
      to =
          Math.min(
              to,
              read(
                  () ->
                      db.number(
                          "SELECT max" + inTime, filter.fromUtcMillis(), filter.toUtcMillis())));
    }
    // A plus keeps SQLite from an index, so that each page is one walk in the order of the numbers.
    String where = "number BETWEEN ? AND ? AND +utc BETWEEN ? AND ?";
    List<Object> values =
        new ArrayList<>(List.of(from, to, filter.fromUtcMillis(), filter.toUtcMillis()));
    if (!filter.crossings().isEmpty()) {
      where += " AND +crossing IN (''" + ", ?".repeat(filter.crossings().size()) + ")";
      values.addAll(filter.crossings());
    }
    if (!filter.kinds().isEmpty()) {
      where += " AND +kind IN (''" + ", ?".repeat(filter.kinds().size()) + ")";
      filter.kinds().forEach(kind -> values.add(kind.word()));
    }
    String query = where + " ORDER BY number LIMIT " + PAGE;
    while (true) {
      List<Entry> page = read(() -> db.entries(query, values.toArray()));
      if (!page.stream().allMatch(visitor) || page.size() < PAGE) {
        return;
      }
      values.set(0, page.get(PAGE - 1).number() + 1);
    }
  }

  /** All entries of a kind that is rare, such as gaps or clock steps. */
  public List<Entry> all(Kind kind) {
    return read(() -> db.entries("kind = ? ORDER BY +number", kind.word()));
  }

  /** The entry of that number. */
  public Optional<Entry> entry(long number) {
    return first("number = ?", number);
  }

  /** The entry whose wall-clock time is the latest at or before a moment. */
  public Optional<Entry> lastAt(long utcMillis) {
    return first("utc <= ? ORDER BY utc DESC, number DESC", utcMillis);
  }

  /** A crossing's latest start or checkpoint, up to an entry. */
  public Optional<Baseline> baseline(String crossing, long number) {
    return Stream.of(Kind.START, Kind.CHECKPOINT)
        .flatMap(
            kind ->
                first(
                    "kind = ? AND crossing = ? AND number <= ? ORDER BY number DESC",
                    kind.word(),
                    crossing,
                    number)
                    .stream())
        .max(Comparator.comparingLong(Entry::number))
        .map(Baseline::new);
  }

  /** The table's file that a baseline names. */
  public TableCopy table(Baseline baseline) {
    return read(
            () ->
                db.list(
                    row -> new TableCopy(row.getString(1), row.getBytes(2)),
                    "SELECT name, content FROM table_file WHERE sha256 = ?",
                    baseline.table()))
        .stream()
        .filter(copy -> copy.digest().equals(baseline.table()))
        .findFirst()
        .orElseThrow(
            () ->
                new SetupException(
                    file,
                    RecorderText.TABLE_ENTRY_MISSING_DAMAGED.of(baseline.entry().number()),
                    RecorderText.CHECK_VZPK_LOG_VERIFY.of()));
  }

  private Optional<Entry> first(String where, Object... values) {
    return read(() -> db.entries(where + " LIMIT 1", values)).stream().findFirst();
  }

  private <T> T read(Query<T> query) {
    try {
      return query.ask();
    } catch (SQLException e) {
      throw unreadable(e);
    }
  }

  private SetupException unreadable(SQLException e) {
    if (Sqlite.isDamage(e)) {
      return new SetupException(
          file,
          RecorderText.FILE_CANNOT_READ_DAMAGED.of(),
          RecorderText.UNLESS_FIRST_PAGE_LOST.of(SALVAGE));
    }
    return new SetupException(
        file,
        RecorderText.RECORDING_CANNOT_READ.of(Log.harmless(Text.of(e))),
        RecorderText.CHECK_PATH_PERMISSIONS_COPY.of());
  }

  @Override
  public void close() {
    try {
      db.close();
    } catch (SQLException e) {
      throw unreadable(e);
    }
  }
}
