package cz.vzpk.tables.print;

import java.util.ArrayList;
import java.util.List;

/** A band of labels along one side of a track. It grows by rows, so that no two overlap. */
final class Shelf {
  private static final float GAP = 2;

  private final List<List<float[]>> rows = new ArrayList<>();

  /** Takes a stretch in the first row, from a given one on, that has it free. */
  int take(float left, float right, int first) {
    int row = first;
    while (row < rows.size()
        && rows.get(row).stream()
            .anyMatch(taken -> taken[0] < right + GAP && left < taken[1] + GAP)) {
      row++;
    }
    while (rows.size() <= row) {
      rows.add(new ArrayList<>());
    }
    rows.get(row).add(new float[] {left, right});
    return row;
  }

  int rows() {
    return rows.size();
  }
}
