package cz.vzpk.tables.figures;

import cz.vzpk.core.table.Track;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The formulas of Annex B, in exact decimals. Only {@code t_v} and {@code t_ks} are printed in the
 * standard; the others are fitted to its example. Each divides once, last, so that rounding is
 * exact.
 */
public final class Formulas {
  /** km/h in one m/s. */
  private static final BigDecimal KMH = new BigDecimal("3.6");

  private static final BigDecimal SECONDS_PER_TURN = BigDecimal.valueOf(3);
  private static final BigDecimal DWELL_AND_SAFETY_TIME = BigDecimal.valueOf(300 + 30);

  private Formulas() {}

  /** Seconds to run so far at that speed. */
  public static BigDecimal seconds(
      BigDecimal metres, BigDecimal speed, int decimals, RoundingMode rounding) {
    return KMH.multiply(metres).divide(speed, decimals, rounding);
  }

  /** {@code t_v} (B.3), rounded up to hundredths. */
  public static BigDecimal clearingTime(BigDecimal walkLength, BigDecimal walkingSpeed, int turns) {
    return exactClearingTime(walkLength, walkingSpeed, turns).setScale(2, RoundingMode.CEILING);
  }

  /** {@code t_v} to as many decimals as a table can state. */
  public static BigDecimal exactClearingTime(
      BigDecimal walkLength, BigDecimal walkingSpeed, int turns) {
    return seconds(walkLength, walkingSpeed, 9, RoundingMode.CEILING)
        .add(SECONDS_PER_TURN.multiply(BigDecimal.valueOf(turns)));
  }

  /** {@code t_L}. */
  public static BigDecimal warningTime(
      BigDecimal reaction, BigDecimal clearing, BigDecimal firstMargin, BigDecimal secondMargin) {
    return reaction.add(clearing).add(firstMargin).add(secondMargin);
  }

  /** {@code L_p}. */
  public static BigDecimal approachLength(BigDecimal speed, BigDecimal warningTime) {
    return speed.multiply(warningTime).divide(KMH, 0, RoundingMode.CEILING);
  }

  /** {@code t_zv}; 0 where the approach has nothing to spare. */
  public static BigDecimal longestDelay(
      BigDecimal metresToEdge, BigDecimal approachLength, BigDecimal speed) {
    return seconds(metresToEdge.subtract(approachLength), speed, 0, RoundingMode.FLOOR)
        .max(BigDecimal.ZERO);
  }

  /** {@code t_n}, for a train that starts so far from the near edge. */
  public static BigDecimal leastSignalDelay(
      BigDecimal metresToEdge, BigDecimal speed, BigDecimal warningTime) {
    return warningTime
        .multiply(speed)
        .subtract(KMH.multiply(metresToEdge))
        .divide(speed, 0, RoundingMode.CEILING)
        .max(BigDecimal.ZERO);
  }

  /** {@code t_k}, to tenths. */
  public static BigDecimal criticalTime(
      BigDecimal fixedTime,
      BigDecimal stopTime,
      BigDecimal distance,
      BigDecimal trainLength,
      BigDecimal slowestSpeed) {
    return fixedTime
        .add(new BigDecimal("1.5").multiply(stopTime))
        .add(seconds(distance.add(trainLength), slowestSpeed, 1, RoundingMode.HALF_UP));
  }

  /**
   * The least {@code t_ks} for all tracks that state {@code L_z} and {@code d_v}, to hundredths.
   */
  public static Optional<BigDecimal> leastOpeningTime(
      List<Track> tracks, BigDecimal crossingWidth, BigDecimal slowestSpeed) {
    List<BigDecimal> times = new ArrayList<>();
    for (Track track : tracks) {
      if (track.brakingDistance() != null && track.trainLength() != null) {
        times.add(
            leastOpeningTime(
                track.brakingDistance(), track.trainLength(), crossingWidth, slowestSpeed));
      }
    }
    return times.stream().max(Comparator.naturalOrder());
  }

  /** The least {@code t_ks} for one track, to hundredths. */
  public static BigDecimal leastOpeningTime(
      BigDecimal brakingDistance,
      BigDecimal trainLength,
      BigDecimal crossingWidth,
      BigDecimal slowestSpeed) {
    BigDecimal metres =
        brakingDistance.add(trainLength).add(crossingWidth.multiply(new BigDecimal("0.5")));
    return DWELL_AND_SAFETY_TIME.add(seconds(metres, slowestSpeed, 2, RoundingMode.CEILING));
  }

  /** The warning that a train gives from so far out, less a delay; to tenths, rounded down. */
  public static BigDecimal warningGiven(
      BigDecimal metresToEdge, BigDecimal speed, BigDecimal delay) {
    return seconds(metresToEdge, speed, 9, RoundingMode.FLOOR)
        .subtract(delay)
        .setScale(1, RoundingMode.FLOOR)
        .max(BigDecimal.ZERO);
  }

  /** A number without trailing zeros. */
  public static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
