package cz.vzpk.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The name under which release 0.1 published {@link cz.vzpk.tables.figures.Formulas}. */
public final class Formulas {
  private Formulas() {}

  /** Seconds to run so far at that speed. */
  public static BigDecimal seconds(
      BigDecimal metres, BigDecimal speed, int decimals, RoundingMode rounding) {
    return cz.vzpk.tables.figures.Formulas.seconds(metres, speed, decimals, rounding);
  }

  /** {@code t_v}. */
  public static BigDecimal clearingTime(BigDecimal walkLength, BigDecimal walkingSpeed, int turns) {
    return cz.vzpk.tables.figures.Formulas.clearingTime(walkLength, walkingSpeed, turns);
  }

  /** {@code t_L}. */
  public static BigDecimal warningTime(
      BigDecimal reaction, BigDecimal clearing, BigDecimal firstMargin, BigDecimal secondMargin) {
    return cz.vzpk.tables.figures.Formulas.warningTime(
        reaction, clearing, firstMargin, secondMargin);
  }

  /** {@code L_p}. */
  public static BigDecimal approachLength(BigDecimal speed, BigDecimal warningTime) {
    return cz.vzpk.tables.figures.Formulas.approachLength(speed, warningTime);
  }

  /** {@code t_zv}. */
  public static BigDecimal longestDelay(
      BigDecimal metresToEdge, BigDecimal approachLength, BigDecimal speed) {
    return cz.vzpk.tables.figures.Formulas.longestDelay(metresToEdge, approachLength, speed);
  }

  /** {@code t_n}. */
  public static BigDecimal leastSignalDelay(
      BigDecimal metresToEdge, BigDecimal speed, BigDecimal warningTime) {
    return cz.vzpk.tables.figures.Formulas.leastSignalDelay(metresToEdge, speed, warningTime);
  }

  /** {@code t_k}. */
  public static BigDecimal criticalTime(
      BigDecimal fixedTime,
      BigDecimal stopTime,
      BigDecimal distance,
      BigDecimal trainLength,
      BigDecimal slowestSpeed) {
    return cz.vzpk.tables.figures.Formulas.criticalTime(
        fixedTime, stopTime, distance, trainLength, slowestSpeed);
  }

  /** The least {@code t_ks}. */
  public static BigDecimal leastOpeningTime(
      BigDecimal brakingDistance,
      BigDecimal trainLength,
      BigDecimal crossingWidth,
      BigDecimal slowestSpeed) {
    return cz.vzpk.tables.figures.Formulas.leastOpeningTime(
        brakingDistance, trainLength, crossingWidth, slowestSpeed);
  }

  /** The warning that a train gives. */
  public static BigDecimal warningGiven(
      BigDecimal metresToEdge, BigDecimal speed, BigDecimal delay) {
    return cz.vzpk.tables.figures.Formulas.warningGiven(metresToEdge, speed, delay);
  }

  /** A number without trailing zeros. */
  public static String plain(BigDecimal number) {
    return cz.vzpk.tables.figures.Formulas.plain(number);
  }
}
