package cz.vzpk.tables.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The labels on one side of a track. Each hangs to the right of its stem, further out than every
 * stem that it would cross, so that no two overlap.
 */
final class Flags {
  static final int ROW = 15;
  private static final int SYMBOL = 16;
  private static final int GAP = 6;

  private final List<Flag> flags = new ArrayList<>();

  private record Flag(double x, String symbol, String text, boolean marked) {
    double end() {
      return x + SYMBOL + Svg.width(text) + GAP;
    }
  }

  void add(double x, String symbol, String text, boolean marked) {
    flags.add(new Flag(x, symbol, text, marked));
  }

  /** How far from the track the labels reach. */
  int depth() {
    return ROW * Arrays.stream(rows()).max().orElse(0);
  }

  /** Counted from 1, for the flags in order from the right. */
  private int[] rows() {
    flags.sort(Comparator.comparingDouble(flag -> -flag.x()));
    int[] rows = new int[flags.size()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = 1;
      for (int j = i - 1; j >= 0 && flags.get(j).x() < flags.get(i).end(); j--) {
        rows[i] = Math.max(rows[i], rows[j] + 1);
      }
    }
    return rows;
  }

  /** Draws them beyond a margin, below the track if {@code sense} is 1 and above it if -1. */
  void draw(Svg svg, double track, int margin, int sense) {
    int[] rows = rows();
    for (int i = 0; i < rows.length; i++) {
      Flag flag = flags.get(i);
      double middle = track + sense * (margin + (rows[i] - 0.5) * ROW);
      svg.line("stem", flag.x(), track, flag.x(), middle + sense * 6);
      svg.blank(flag.x() + 1, middle - 6, SYMBOL + Svg.width(flag.text()), 12);
      svg.symbol(flag.symbol(), flag.x() + 1, middle - 6);
      svg.text(flag.marked() ? "marked" : "label", flag.x() + SYMBOL, middle + 4, flag.text());
    }
  }
}
