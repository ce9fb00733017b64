package cz.vzpk.bench.prove;

import java.util.Arrays;

/**
 * A {@link PairMap} for first numbers that count up from zero, each with a few second ones. A
 * search asks for those of one state together, so keeping them side by side spares the cache.
 */
final class Rows {
  private static final int[] EMPTY = {};

  /** Each row holds second numbers plus one and their values in turn, and then zeros. */
  private int[][] rows = {};

  int get(int first, int second) {
    int[] row = first < rows.length ? rows[first] : EMPTY;
    int place = place(row, second);
    return place < row.length && row[place] != 0 ? row[place + 1] : PairMap.ABSENT;
  }

  void put(int first, int second, int value) {
    if (first >= rows.length) {
      int old = rows.length;
      rows = Arrays.copyOf(rows, 2 * first + 1);
      Arrays.fill(rows, old, rows.length, EMPTY);
    }
    int place = place(rows[first], second);
    if (place == rows[first].length) {
      rows[first] = Arrays.copyOf(rows[first], 2 * place + 12);
    }
    rows[first][place] = second + 1;
    rows[first][place + 1] = value;
  }

  private static int place(int[] row, int second) {
    int place = 0;
    while (place < row.length && row[place] != 0 && row[place] != second + 1) {
      place += 2;
    }
    return place;
  }
}
