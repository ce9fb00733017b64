package cz.vzpk.io.recorder;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

/**
 * Copies a recording into one new file. Of a damaged one it copies each row that can still be read.
 */
final class Copier {
  /** In a long stretch that cannot be read, only every so many entries are tried. */
  private static final int STRIDE = 64;

  private Copier() {}

  /** It reads one moment of the recording, so a running recorder cannot keep it from ending. */
  static void copy(Sqlite from, Path file) throws SQLException, IOException {
    if (from.damage().isEmpty()) {
      from.run("VACUUM INTO ?", file.toAbsolutePath().toString());
      return;
    }
    try (Ledger empty = new Ledger(file)) {
      empty.prepare(List.of());
      empty.fold();
    }
    try (Sqlite to = new Sqlite(file, false)) {
      to.run("BEGIN");
      rows(from, to, "head", 0);
      long table = 0;
      for (int failures = 0; failures < STRIDE; failures++) {
        table = rows(from, to, "table_file", table) + 1;
      }
      long last = Head.read(to).number();
      long next = 0;
      for (long failures = 0; next <= last || failures < STRIDE; failures++) {
        long reached = rows(from, to, "entry", next);
        if (reached > next && failures > STRIDE) {
          for (long skipped = next - STRIDE; skipped < next; skipped++) {
            skipped = rows(from, to, "entry", skipped);
          }
        }
        failures = reached > next ? 0 : failures;
        next = reached + (failures >= STRIDE ? STRIDE : 1);
      }
      to.run("COMMIT");
    }
  }

  /**
   * Copies a table's rows from an id up to its end or the next damage, and gives the id after the
   * last.
   */
  private static long rows(Sqlite from, Sqlite to, String table, long first) throws SQLException {
    long next = first;
    try (PreparedStatement query =
            from.prepare(
                "SELECT rowid, * FROM " + table + " WHERE rowid >= ? ORDER BY rowid", first);
        ResultSet rows = query.executeQuery()) {
      int columns = rows.getMetaData().getColumnCount() - 1;
      try (PreparedStatement insert =
          to.prepare(
              "INSERT OR REPLACE INTO " + table + " VALUES (?" + ", ?".repeat(columns - 1) + ")")) {
        while (rows.next() && rows.getLong(1) >= next) {
          for (int i = 1; i <= columns; i++) {
            insert.setObject(i, rows.getObject(i + 1));
          }
          insert.executeUpdate();
          next = rows.getLong(1) + 1;
        }
      }
    } catch (SQLException e) {
      if (!Sqlite.isDamage(e) && !Sqlite.isMisfit(e)) {
        throw e;
      }
    }
    return next;
  }
}
