package cz.vzpk.io.recorder;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.Trouble;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A recording that is open for writing. After an exception it must be closed, which rolls back. */
final class Ledger implements AutoCloseable {
  private static final List<String> SCHEMA =
      List.of(
          """
          CREATE TABLE entry (number INTEGER PRIMARY KEY, utc INTEGER NOT NULL, mono INTEGER NOT NULL,
            crossing TEXT NOT NULL, kind TEXT NOT NULL, name TEXT NOT NULL, value TEXT NOT NULL,
            reason TEXT NOT NULL, data TEXT NOT NULL, hash BLOB NOT NULL) STRICT\
          """,
          "CREATE INDEX entry_by_time ON entry (utc)",
          "CREATE INDEX entry_by_kind ON entry (kind, crossing)",
          "CREATE TABLE table_file (sha256 TEXT PRIMARY KEY, name TEXT NOT NULL, content BLOB NOT"
              + " NULL) STRICT",
          """
          CREATE TABLE head (one INTEGER PRIMARY KEY, number INTEGER NOT NULL, hash TEXT NOT NULL,
            utc INTEGER NOT NULL, service INTEGER NOT NULL, stopped INTEGER NOT NULL) STRICT\
          """,
          "PRAGMA application_id = " + Sqlite.APPLICATION,
          "PRAGMA user_version = " + Sqlite.FORMAT);

  private final Path file;
  private final Sqlite db;
  private final Chain chain = new Chain();
  private @Nullable Object fileKey;
  private Head head = new Head(0, Chain.hex(Chain.origin()), 0, 0, true);

  /** Opens the file. {@link #prepare} comes next. */
  Ledger(Path file) throws SQLException {
    this.file = file;
    db = new Sqlite(file, false);
  }

  /** Makes the schema if the file is new, and stores the tables. */
  void prepare(Collection<TableCopy> tables) throws SQLException, IOException {
    boolean fresh = db.number("SELECT count(*) FROM sqlite_schema") == 0;
    if (fresh) {
      db.run("PRAGMA auto_vacuum = INCREMENTAL");
    } else {
      db.checkFormat();
    }
    db.run("PRAGMA journal_mode = WAL");
    db.run("PRAGMA synchronous = FULL");
    db.run("PRAGMA journal_size_limit = 4194304");
    db.run("BEGIN IMMEDIATE");
    if (fresh) {
      for (String statement : SCHEMA) {
        db.run(statement);
      }
      head.write(db);
    }
    head = Head.read(db);
    for (TableCopy table : tables) {
      db.run(
          "INSERT OR IGNORE INTO table_file VALUES (?, ?, ?)",
          table.digest(),
          table.name(),
          table.content());
    }
    db.run("COMMIT");
    fileKey = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  /** The end as last written. After a failed append it may or may not have reached the disk. */
  Head head() {
    return head;
  }

  /** Adds entries, all or none. */
  void append(List<Entry> entries, long utcMillis, long serviceMillis, boolean stopped)
      throws SQLException, IOException {
    // SQLite would go on writing to a file that nobody can find.
    if (!Objects.equals(fileKey, Files.readAttributes(file, BasicFileAttributes.class).fileKey())) {
      throw new Trouble(RecorderText.FILE_BEEN_REPLACED.of());
    }
    db.run("BEGIN IMMEDIATE");
    insert(entries, utcMillis, serviceMillis, stopped);
    db.run("COMMIT");
  }

  private void insert(List<Entry> entries, long utcMillis, long serviceMillis, boolean stopped)
      throws SQLException {
    long number = head.number();
    byte[] hash = HexFormat.of().parseHex(head.hash());
    try (PreparedStatement insert =
        db.prepare("INSERT INTO entry VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
      for (Entry draft : entries) {
        Entry entry = draft.numbered(++number);
        hash = chain.next(hash, entry);
        insert.setLong(1, number);
        insert.setLong(2, entry.utcMillis());
        insert.setLong(3, entry.monoMillis());
        insert.setString(4, entry.crossing());
        insert.setString(5, entry.kind().word());
        insert.setString(6, entry.name());
        insert.setString(7, entry.value());
        insert.setString(8, entry.reason());
        insert.setString(9, entry.data());
        insert.setBytes(10, hash);
        insert.executeUpdate();
      }
    }
    head = new Head(number, Chain.hex(hash), utcMillis, serviceMillis, stopped);
    head.write(db);
  }

  /** The bytes that the entries may take up, going by the room on the disk. */
  long roomBytes() {
    File disk = file.toFile();
    return Headroom.limit(disk.length(), disk.getUsableSpace(), disk.getTotalSpace());
  }

  /** The bytes that the entries take up. */
  long bytes() throws SQLException {
    return (db.number("PRAGMA page_count") - db.number("PRAGMA freelist_count"))
        * db.number("PRAGMA page_size");
  }

  /**
   * Removes the oldest stretch if a limit is passed, and tells whether it did. A stretch ends
   * before a round of checkpoints, so all that is left can be replayed.
   */
  boolean prune(Retention retention, long roomBytes, Stamp at) throws SQLException {
    List<Entry> next =
        db.entries(
            "kind = 'checkpoint' AND crossing = '' AND number > (SELECT min(number) FROM entry)"
                + " ORDER BY number LIMIT 1");
    if (next.isEmpty()) {
      return false;
    }
    Entry cut = next.get(0);
    boolean old =
        cut.value().matches("\\d{1,18}")
            && head.serviceMillis() - Long.parseLong(cut.value()) > retention.age().toMillis();
    if (!old && bytes() <= Math.min(retention.bytes(), roomBytes)) {
      return false;
    }
    Text reason =
        old || bytes() > retention.bytes()
            ? RecorderText.LIMIT_PASSED.of(old ? RecorderText.AGE.of() : RecorderText.SIZE.of())
            : RecorderText.DISK_NEARLY_FULL.of();
    long last = cut.number() - 1;
    String hash =
        String.join(
            "",
            db.list(
                row -> Chain.hex(row.getBytes(1)),
                "SELECT hash FROM entry WHERE number = ?",
                last));
    db.run("BEGIN IMMEDIATE");
    db.run("DELETE FROM entry WHERE number <= ?", last);
    Entry receipt =
        at.entry("", Kind.PRUNED, "up to entry", Long.toString(last), reason, Map.of("hash", hash));
    insert(List.of(receipt), head.utcMillis(), head.serviceMillis(), false);
    // Free pages are used again. They are given back only where the limit has been lowered.
    for (long spare = db.number("PRAGMA freelist_count");
        spare > 0
            && db.number("PRAGMA page_count") * db.number("PRAGMA page_size") > retention.bytes();
        spare--) {
      db.run("PRAGMA incremental_vacuum(1)");
    }
    db.run("COMMIT");
    return true;
  }

  /**
   * Folds the write-ahead log into the file, which can then be copied alone, or read on read-only
   * media.
   */
  void fold() throws SQLException {
    db.run("PRAGMA busy_timeout = 0");
    db.run("PRAGMA journal_mode = DELETE");
  }

  @Override
  public void close() throws SQLException {
    db.close();
  }
}
