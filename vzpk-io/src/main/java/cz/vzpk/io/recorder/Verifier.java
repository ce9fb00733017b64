package cz.vzpk.io.recorder;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Walks the chain. After a break it goes on from the stored hash, so that each break is named. */
final class Verifier {
  private static final int MOST_BREAKS = 20;

  private final Chain chain = new Chain();
  private final List<Text> breaks = new ArrayList<>();
  private final Set<String> tables = new TreeSet<>();
  private byte[] hash = Chain.origin();
  private long number;
  private long entries;
  private long gaps;

  private final Path file;

  private Verifier(Path file) {
    this.file = file;
  }

  static Verification verify(Sqlite db, Path file) throws SQLException {
    Verifier verifier = new Verifier(file);
    try {
      verifier.walk(db);
    } catch (SQLException e) {
      if (!Sqlite.isDamage(e)) {
        throw e;
      }
      verifier.broken(RecorderText.FILE_DAMAGED_CUT_SHORT.of(Recording.SALVAGE));
    }
    return new Verification(
        verifier.entries,
        verifier.number,
        Chain.hex(verifier.hash),
        verifier.gaps,
        Text.english(verifier.breaks),
        verifier.breaks);
  }

  private void walk(Sqlite db) throws SQLException {
    // The queries of log and replay go through the indexes, which no hash covers.
    db.list(row -> row.getString(1), "PRAGMA integrity_check(1)").stream()
        .filter(finding -> !finding.equals("ok"))
        .forEach(
            finding ->
                broken(RecorderText.FILE_DAMAGED.of(Log.harmless(finding), Recording.SALVAGE)));
    for (Entry receipt :
        db.entries("kind = 'pruned' AND crossing = '' ORDER BY number DESC LIMIT 1")) {
      String receiptHash = receipt.details().getOrDefault("hash", "");
      if (receipt.value().matches("\\d{1,18}") && receiptHash.matches("\\p{XDigit}{64}")) {
        number = Long.parseLong(receipt.value());
        hash = HexFormat.of().parseHex(receiptHash);
      }
    }
    try (PreparedStatement all =
            db.prepare("SELECT " + Sqlite.COLUMNS + ", hash FROM entry ORDER BY number");
        ResultSet rows = all.executeQuery()) {
      while (rows.next()) {
        check(Sqlite.entry(rows), requireNonNullElse(rows.getBytes(10), new byte[0]));
      }
    }
    Head head = Head.read(db);
    if (head.number() > number) {
      missing(head.number());
    } else if (head.number() < number || !head.hash().equals(Chain.hex(hash))) {
      broken(RecorderText.ENTRY_NOT_LAST_ONE.of(number));
    }
    for (String table : tables) {
      if (!db.list(
              row -> Chain.digest(requireNonNullElse(row.getBytes(1), new byte[0])),
              "SELECT content FROM table_file WHERE sha256 = ?",
              table)
          .contains(table)) {
        broken(RecorderText.TABLE_SHA_BEEN_CHANGED.of(Log.harmless(table)));
      }
    }
  }

  private void check(Entry entry, byte[] stored) {
    if (entry.number() <= number) {
      broken(RecorderText.ENTRY_BEEN_ADDED.of(entry.number()));
      return;
    } else if (entry.number() > number + 1) {
      missing(entry.number() - 1);
    } else if (!Arrays.equals(chain.next(hash, entry), stored)) {
      broken(RecorderText.ENTRY_BEEN_CHANGED.of(entry.number()));
    }
    if (Baseline.isIn(entry)) {
      tables.add(new Baseline(entry).table());
    }
    // A damaged file that was set aside counts until somebody has taken it away.
    if (entry.kind() == Kind.GAP
        && (entry.value().equals(Archivist.MISSING)
            || (entry.value().equals(Archivist.DAMAGED)
                && Files.exists(file.resolveSibling(Archivist.setAsideName(entry.utcMillis())))))) {
      broken(RecorderText.BEFORE_ENTRY.of(entry.number(), Log.harmless(entry.reasonText())));
    }
    gaps += entry.kind() == Kind.GAP ? 1 : 0;
    entries++;
    number = entry.number();
    hash = stored;
  }

  private void missing(long last) {
    broken(
        last == number + 1
            ? RecorderText.ENTRY_MISSING.of(last)
            : RecorderText.ENTRIES_MISSING.of(number + 1, last));
  }

  private void broken(Text what) {
    if (breaks.size() < MOST_BREAKS) {
      breaks.add(what);
    }
  }
}
