package cz.vzpk.io.recorder;

import cz.vzpk.io.log.Log;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteJDBCLoader;

/** The recording's file, and the few ways in which it is queried. */
final class Sqlite implements AutoCloseable {
  static final String FILE = "recorder.db";
  static final int FORMAT = 1;

  /** "VZPK" in ASCII. */
  static final int APPLICATION = 0x565A504B;

  static final String COLUMNS = "number, utc, mono, crossing, kind, name, value, reason, data";
  private static final int BUSY_MILLIS = 2_000;
  private static final String UNPACK_TO = "org.sqlite.tmpdir";
  private static boolean loaded;

  private final Connection connection;

  /** Reads one row. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  Sqlite(Path file, boolean readOnly) throws SQLException {
    load(file);
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    config.setBusyTimeout(BUSY_MILLIS);
    config.setGetGeneratedKeys(false);
    // As a URI, so that a question mark in the path is not taken for the start of options.
    connection = config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    if (readOnly) {
      // Without this, SQLite reads nothing at all of a file that is shorter than its header says.
      run("PRAGMA writable_schema = ON");
    }
  }

  /**
   * The driver unpacks a megabyte of native code at each start, and a killed process would leave
   * it.
   */
  private static synchronized void load(Path file) throws SQLException {
    if (loaded) {
      return;
    }
    String chosen = System.getProperty(UNPACK_TO, System.getProperty("java.io.tmpdir"));
    try {
      Path folder =
          runnableFolder(
              List.of(
                  Path.of(chosen),
                  file.toAbsolutePath().resolveSibling("."),
                  Path.of(System.getProperty("user.home"))));
      try {
        System.setProperty(UNPACK_TO, folder.toString());
        loaded = SQLiteJDBCLoader.initialize();
      } finally {
        System.setProperty(UNPACK_TO, chosen);
        try (Stream<Path> files = Files.walk(folder)) {
          files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
      }
    } catch (Exception e) {
      throw new SQLException("SQLite's library cannot be unpacked: " + e.getMessage(), e);
    }
  }

  /** A new folder in the first of these places that can be written, and is not mounted noexec. */
  static Path runnableFolder(List<Path> places) throws IOException {
    for (Path place : places) {
      if (Files.isDirectory(place) && Files.isWritable(place)) {
        Path folder = Files.createTempDirectory(place, "vzpk-sqlite-");
        File probe = Files.createFile(folder.resolve("probe")).toFile();
        boolean runs = probe.setExecutable(true) && probe.canExecute();
        Files.delete(probe.toPath());
        if (runs) {
          return folder;
        }
        Files.delete(folder);
      }
    }
    throw new IOException(
        "it could run from none of "
            + places
            + ". Name another folder with -D"
            + UNPACK_TO
            + " in VZPK_JAVA_OPTS");
  }

  /** Whether SQLite has found that the file is not as it wrote it. */
  static boolean isDamage(SQLException e) {
    int code = e.getErrorCode() & 0xFF;
    return code == SQLiteErrorCode.SQLITE_CORRUPT.code
        || code == SQLiteErrorCode.SQLITE_NOTADB.code;
  }

  /** Whether a row was refused for what it holds. */
  static boolean isMisfit(SQLException e) {
    return (e.getErrorCode() & 0xFF) == SQLiteErrorCode.SQLITE_CONSTRAINT.code;
  }

  /** What is wrong with the file's pages, or nothing. It reads them all. */
  String damage() throws SQLException {
    try {
      return list(row -> row.getString(1), "PRAGMA quick_check(1)").stream()
          .filter(finding -> !finding.equals("ok"))
          .map(finding -> Log.harmless(finding.replaceAll("\\*{3}.*\\*{3}\\s*", "")))
          .findFirst()
          .orElse("");
    } catch (SQLException e) {
      if (!isDamage(e)) {
        throw e;
      }
      return "it is cut short, or a page is garbled";
    }
  }

  /** Throws unless this is a recording that this release understands. */
  void checkFormat() throws SQLException {
    if (number("PRAGMA application_id") != APPLICATION) {
      throw new UnfitFile(RecorderText.NOT_A_RECORDING.of());
    }
    long format = number("PRAGMA user_version");
    if (format != FORMAT) {
      throw new UnfitFile(RecorderText.OTHER_FORMAT.of(format, FORMAT));
    }
  }

  PreparedStatement prepare(String sql, Object... values) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  void run(String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = prepare(sql, values)) {
      statement.execute();
    }
  }

  <T> List<T> list(Row<T> reader, String sql, Object... values) throws SQLException {
    List<T> found = new ArrayList<>();
    try (PreparedStatement statement = prepare(sql, values);
        ResultSet rows = statement.executeQuery()) {
      while (rows.next()) {
        found.add(reader.read(rows));
      }
    }
    return found;
  }

  /** The first column of the first row; 0 if there is none. */
  long number(String sql, Object... values) throws SQLException {
    return list(row -> row.getLong(1), sql, values).stream().findFirst().orElse(0L);
  }

  List<Entry> entries(String where, Object... values) throws SQLException {
    return list(Sqlite::entry, "SELECT " + COLUMNS + " FROM entry WHERE " + where, values);
  }

  static Entry entry(ResultSet row) throws SQLException {
    return new Entry(
        row.getLong(1),
        row.getLong(2),
        row.getLong(3),
        row.getString(4),
        Kind.of(row.getString(5)),
        row.getString(6),
        row.getString(7),
        row.getString(8),
        row.getString(9));
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
