package cz.vzpk.bench.generated;

import java.util.SplittableRandom;

/**
 * How a station is laid on its line. No time of its tables may depend on this.
 *
 * @param centre the km of its middle, in metres
 * @param mirrored whether its ends, and so the odd and even trains, change places
 * @param falling whether km fall in the odd direction
 * @param jump metres that the km leave out before its entry signal at the higher km
 */
public record Survey(int centre, boolean mirrored, boolean falling, int jump) {
  /** Km that rise in the odd direction, with no jump. */
  public static final Survey PLAIN = new Survey(40_000, false, false, 0);

  /** Any survey; the same seed gives the same one. */
  public static Survey of(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    return new Survey(
        random.nextInt(10_000, 300_000),
        random.nextBoolean(),
        random.nextBoolean(),
        random.nextBoolean() ? random.nextInt(1, 900) : 0);
  }
}
