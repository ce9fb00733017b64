package cz.vzpk.io.recorder;

import java.sql.SQLException;

/**
 * The end of a recording. It is kept apart from the entries, so that the loss of the last ones
 * shows.
 *
 * @param utcMillis the last moment at which the recorder is known to have been up to date
 * @param serviceMillis for how long recorders have ever run on this file
 * @param stopped whether the recorder was closed in good order
 */
record Head(long number, String hash, long utcMillis, long serviceMillis, boolean stopped) {
  static Head read(Sqlite db) throws SQLException {
    return db
        .list(
            row ->
                new Head(
                    row.getLong(1),
                    row.getString(2),
                    row.getLong(3),
                    row.getLong(4),
                    row.getBoolean(5)),
            "SELECT number, hash, utc, service, stopped FROM head")
        .stream()
        .findFirst()
        .orElseThrow(() -> new UnfitFile(RecorderText.HEAD_MISSING.of()));
  }

  void write(Sqlite db) throws SQLException {
    db.run(
        "INSERT OR REPLACE INTO head VALUES (1, ?, ?, ?, ?, ?)",
        number,
        hash,
        utcMillis,
        serviceMillis,
        stopped ? 1 : 0);
  }
}
