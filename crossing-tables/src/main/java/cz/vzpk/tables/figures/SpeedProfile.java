package cz.vzpk.tables.figures;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Movement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The highest speed at each distance from the crossing, and the figures that follow from it. A
 * train is taken to reach each speed at once, as Annex B takes it.
 *
 * @param initial the speed before the first change, in km/h
 * @param changes in running order
 */
public record SpeedProfile(BigDecimal initial, List<Change> changes) {
  private static final BigDecimal KMH = new BigDecimal("3.6");
  private static final int DECIMALS = 9;

  /** Copies the list. */
  public SpeedProfile {
    changes = List.copyOf(changes);
  }

  /** The speed from so many metres before the edge on. */
  public record Change(BigDecimal metres, BigDecimal speed) {}

  /** One speed all the way. */
  public static SpeedProfile even(BigDecimal speed) {
    return new SpeedProfile(speed, List.of());
  }

  /** That of an approach. */
  public static SpeedProfile of(Movement movement, Approach approach) {
    return new SpeedProfile(
        movement.speed(),
        approach.speeds().stream()
            .map(change -> new Change(movement.metresToEdge(change.km()), change.speed()))
            .toList());
  }

  /** Those of all approaches of a movement. */
  public static List<SpeedProfile> of(Movement movement) {
    return movement.approaches().stream().map(approach -> of(movement, approach)).toList();
  }

  /**
   * The last metres before the edge as stretches of one speed, each with its length, nearest first.
   */
  public List<Change> stretches(BigDecimal metres) {
    List<Change> stretches = new ArrayList<>();
    BigDecimal reached = BigDecimal.ZERO;
    for (int i = changes.size() - 1; i >= 0; i--) {
      Change change = changes.get(i);
      if (change.metres().compareTo(metres) >= 0) {
        stretches.add(new Change(metres.subtract(reached), change.speed()));
        return stretches;
      }
      stretches.add(new Change(change.metres().subtract(reached), change.speed()));
      reached = change.metres();
    }
    stretches.add(new Change(metres.subtract(reached), initial));
    return stretches;
  }

  /** The least time from so far out to the edge. */
  public BigDecimal seconds(BigDecimal metres) {
    return stretches(metres).stream()
        .map(
            part ->
                Formulas.seconds(part.metres(), part.speed(), 2 * DECIMALS, RoundingMode.HALF_UP))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .setScale(DECIMALS, RoundingMode.HALF_UP);
  }

  /** The highest speed within so many metres of the edge. */
  public BigDecimal topSpeed(BigDecimal metres) {
    return stretches(metres).stream().map(Change::speed).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** {@code L_p}. */
  public BigDecimal approachLength(BigDecimal warningTime) {
    BigDecimal reached = BigDecimal.ZERO;
    BigDecimal speed = initial;
    for (int i = changes.size() - 1; i >= 0; i--) {
      if (seconds(changes.get(i).metres()).compareTo(warningTime) >= 0) {
        speed = changes.get(i).speed();
        break;
      }
      reached = changes.get(i).metres();
    }
    BigDecimal rest = speed.multiply(warningTime.subtract(seconds(reached)));
    return rest.add(reached.multiply(KMH)).divide(KMH, 0, RoundingMode.CEILING);
  }

  /** {@code t_zv}: the time from the start of an approach to where {@code L_p} begins. */
  public BigDecimal longestDelay(BigDecimal metresToEdge, BigDecimal approachLength) {
    return changes.isEmpty()
        ? Formulas.longestDelay(metresToEdge, approachLength, initial)
        : seconds(metresToEdge)
            .subtract(seconds(approachLength))
            .setScale(0, RoundingMode.FLOOR)
            .max(BigDecimal.ZERO);
  }

  /** {@code t_n}, for a train that starts so far from the edge. */
  public BigDecimal leastSignalDelay(BigDecimal metresToEdge, BigDecimal warningTime) {
    return changes.isEmpty()
        ? Formulas.leastSignalDelay(metresToEdge, initial, warningTime)
        : warningTime
            .subtract(seconds(metresToEdge))
            .setScale(0, RoundingMode.CEILING)
            .max(BigDecimal.ZERO);
  }

  /** The warning that a train gives from so far out, less a delay; to tenths, rounded down. */
  public BigDecimal warningGiven(BigDecimal metresToEdge, BigDecimal delay) {
    return seconds(metresToEdge)
        .subtract(delay)
        .setScale(1, RoundingMode.FLOOR)
        .max(BigDecimal.ZERO);
  }

  /** The profile by which a train from so far out is first at the edge. */
  public static SpeedProfile fastest(List<SpeedProfile> profiles, BigDecimal metresToEdge) {
    return Collections.min(
        profiles, Comparator.comparing(profile -> profile.seconds(metresToEdge)));
  }

  /** The {@code L_p} that serves all of them. */
  public static BigDecimal longestApproach(List<SpeedProfile> profiles, BigDecimal warningTime) {
    return profiles.stream()
        .map(profile -> profile.approachLength(warningTime))
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }
}
