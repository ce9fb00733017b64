package cz.vzpk.core.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.TreeSet;

/**
 * How the km posts of one line run. The table model holds <em>positions</em>: km that rise in the
 * odd direction and never jump, so that the difference of two is a distance. On an ordinary line a
 * position is the km itself.
 *
 * @param falling whether the km fall in the odd direction
 * @param jumps in the order of rising km
 * @param shift what is added to each position, to join a branch line to the main one
 */
public record Chainage(boolean falling, List<Jump> jumps, BigDecimal shift) {
  /** Km that rise in the odd direction, with no jump. */
  public static final Chainage PLAIN = new Chainage(false, List.of(), BigDecimal.ZERO);

  /** Copies the list. */
  public Chainage {
    jumps = List.copyOf(jumps);
  }

  /**
   * One place with two km: towards rising km, the count stops at one and goes on from the other.
   */
  public record Jump(BigDecimal stop, BigDecimal restart) {
    /** Whether the km between the two occur twice, rather than not at all. */
    public boolean repeats() {
      return restart.compareTo(stop) < 0;
    }
  }

  /**
   * The places that have this km, in the odd direction: none within a jump, and two where km
   * repeat.
   */
  public List<BigDecimal> positions(BigDecimal km) {
    TreeSet<BigDecimal> found = new TreeSet<>();
    BigDecimal skipped = BigDecimal.ZERO;
    for (int i = 0; i <= jumps.size(); i++) {
      boolean begun = i == 0 || km.compareTo(jumps.get(i - 1).restart()) >= 0;
      boolean ended = i < jumps.size() && km.compareTo(jumps.get(i).stop()) > 0;
      if (begun && !ended) {
        BigDecimal run = km.subtract(skipped);
        found.add((falling ? run.negate() : run).add(shift));
      }
      if (i < jumps.size()) {
        skipped = skipped.add(jumps.get(i).restart()).subtract(jumps.get(i).stop());
      }
    }
    return List.copyOf(found);
  }

  /** The km of a position. */
  public BigDecimal km(BigDecimal position) {
    BigDecimal km = falling ? shift.subtract(position) : position.subtract(shift);
    for (Jump jump : jumps) {
      if (km.compareTo(jump.stop()) <= 0) {
        break;
      }
      km = km.add(jump.restart()).subtract(jump.stop());
    }
    return km;
  }

  /** Where a km occurs twice, "a" for the place that an odd train meets first, and else "b". */
  public String letter(BigDecimal position) {
    List<BigDecimal> places = positions(km(position));
    if (places.size() < 2) {
      return "";
    }
    return places.get(0).compareTo(position) == 0 ? "a" : "b";
  }

  /** A position as an engineer writes it: its km, at least to the metre. */
  public String text(BigDecimal position) {
    BigDecimal km = km(position).stripTrailingZeros();
    return km.setScale(Math.max(3, km.scale()), RoundingMode.UNNECESSARY).toPlainString()
        + letter(position);
  }
}
