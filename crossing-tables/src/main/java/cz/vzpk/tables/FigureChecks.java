package cz.vzpk.tables;

import static cz.vzpk.tables.Formulas.plain;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.Basic;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Finds each figure that lies on the unsafe side of its formula. */
final class FigureChecks {
  /** The formula for t_k fits Annex B only this closely. */
  private static final BigDecimal CRITICAL_TIME_FIT = new BigDecimal("0.5");

  private static final BigDecimal FASTEST_LOWERING = BigDecimal.valueOf(5);
  private static final BigDecimal SLOWEST_TRAVEL = BigDecimal.valueOf(7);

  private final CrossingTable table;
  private final Basic basic;
  private final Findings findings;

  FigureChecks(CrossingTable table, Findings findings) {
    this.table = table;
    this.basic = table.basic();
    this.findings = findings;
  }

  void run() {
    // Each value feeds the next at its safe side, so one wrong figure cannot hide another.
    BigDecimal walk =
        atLeast(
            basic, "", "d_T", basic.walkLength(), basic.crossingLength().add(basic.userLength()));
    BigDecimal clearing =
        atLeast(
            basic,
            "",
            "t_v",
            basic.clearingTime(),
            Formulas.clearingTime(walk, basic.walkingSpeed(), basic.turns()));
    BigDecimal warning =
        atLeast(
            basic,
            "",
            "t_L",
            basic.warningTime(),
            Formulas.warningTime(
                basic.reactionTime(), clearing, basic.firstMargin(), basic.secondMargin()));
    openingTime();
    table.layout().tracks().forEach(this::track);
    table.movements().forEach(movement -> movement(movement, warning));
    Barriers barriers = table.equipment().barriers();
    if (barriers != null) {
      atLeast(barriers, "", "t_u", barriers.loweringTime(), FASTEST_LOWERING);
      atMost(barriers, "", "t_u", barriers.loweringTime(), SLOWEST_TRAVEL);
      atMost(barriers, "", "t_o", barriers.raisingTime(), SLOWEST_TRAVEL);
      atLeast(barriers, "", "t_zz", barriers.preWarning(), clearing);
      atMost(
          barriers,
          " (t_r + t_zz + t_u must fit into t_L)",
          "t_zz",
          barriers.preWarning(),
          warning.subtract(basic.reactionTime()).subtract(barriers.loweringTime()));
    }
  }

  private void openingTime() {
    BigDecimal stated = basic.openingTime();
    if (stated == null) {
      return;
    }
    Formulas.leastOpeningTime(
            table.layout().tracks(), basic.crossingWidth(), basic.slowestTrainSpeed())
        .ifPresentOrElse(
            least -> atLeast(basic, "", "t_ks", stated, least),
            () ->
                findings.error(
                    "missing",
                    basic,
                    "t_ks",
                    "t_ks cannot be checked",
                    "Give L_z and d_v for the tracks"));
  }

  private void track(Track track) {
    for (Direction direction : Direction.values()) {
      Track.Side side = track.side(direction);
      String of = " of track " + track.name() + " " + Words.of(direction);
      BigDecimal critical = side.criticalTime();
      if (critical == null) {
        continue;
      }
      if (side.fixedTime() != null
          && side.stopTime() != null
          && side.criticalDistance() != null
          && track.trainLength() != null) {
        atLeast(
            side,
            of,
            "t_k",
            critical,
            Formulas.criticalTime(
                    side.fixedTime(),
                    side.stopTime(),
                    side.criticalDistance(),
                    track.trainLength(),
                    basic.slowestTrainSpeed())
                .subtract(CRITICAL_TIME_FIT));
      }
      if (side.limitSecond() != null) {
        atLeast(
            side,
            of + " (the slowest train must clear the crossing in it)",
            "t_m2",
            side.limitSecond(),
            critical);
      }
    }
  }

  private void movement(Movement movement, BigDecimal warning) {
    String of = " of " + movement.name();
    BigDecimal speed = movement.speed();
    BigDecimal needed =
        atLeast(
            movement,
            of,
            "L_p",
            movement.approachLength(),
            Formulas.approachLength(speed, warning));
    BigDecimal least =
        atLeast(
            movement,
            of,
            "t_n",
            movement.leastSignalDelay(),
            Formulas.leastSignalDelay(
                movement.metresToEdge(movement.signal().km()), speed, warning));
    atLeast(movement, of, "t_ns", movement.signalDelay(), least);
    Movement.WhenFree free = movement.whenFree();
    if (free != null) {
      String when = of + " while " + free.section().name() + " is free";
      BigDecimal distance = movement.metresToEdge(free.section().entryKm(movement.direction()));
      atLeast(
          free,
          when,
          "t_ns",
          free.signalDelay(),
          atLeast(
              free,
              when,
              "t_n",
              free.leastSignalDelay(),
              Formulas.leastSignalDelay(distance, speed, warning)));
    }
    movement.approaches().forEach(approach -> approach(movement, approach, needed));
  }

  private void approach(Movement movement, Approach approach, BigDecimal needed) {
    String of = " of " + movement.name() + (approach.name().isEmpty() ? "" : " " + approach.name());
    Section first = approach.sections().get(0);
    BigDecimal detected = movement.metresToEdge(first.entryKm(movement.direction()));
    BigDecimal stated = movement.metresToEdge(approach.startKm());
    if (stated.compareTo(detected) > 0) {
      findings.error(
          "start",
          approach,
          "start",
          "the approach"
              + of
              + " is said to start "
              + plain(stated)
              + " m out, but "
              + first.name()
              + " begins "
              + plain(detected)
              + " m out",
          "Correct start, or add the sections before " + first.name());
    }
    BigDecimal length = stated.min(detected);
    if (length.compareTo(needed) < 0) {
      findings.error(
          "approach-short",
          approach,
          "sections",
          "the approach"
              + of
              + " is "
              + plain(length)
              + " m long, shorter than L_p "
              + plain(needed)
              + " m",
          "Start it further out, or lower V");
    }
    atMost(
        approach,
        of,
        "L_ps",
        approach.length(),
        movement
            .direction()
            .metres(approach.startKm(), table.km())
            .setScale(0, RoundingMode.CEILING));
    BigDecimal longest = Formulas.longestDelay(length, needed, movement.speed());
    atMost(approach, of, "t_zv", approach.longestDelay(), longest);
    atMost(approach, of, "t_zvs", approach.delay(), longest.min(approach.longestDelay()));
  }

  /** Returns the safe one of the two. */
  private BigDecimal atLeast(
      Object part, String of, String key, BigDecimal stated, BigDecimal least) {
    if (stated.compareTo(least) < 0) {
      findings.error(
          key,
          part,
          key,
          key + of + " is " + plain(stated) + ", which is unsafe",
          "It must be at least " + plain(least));
    }
    return stated.max(least);
  }

  private void atMost(Object part, String of, String key, BigDecimal stated, BigDecimal most) {
    if (stated.compareTo(most) > 0) {
      findings.error(
          key,
          part,
          key,
          key + of + " is " + plain(stated) + ", which is unsafe",
          "It must be at most " + plain(most));
    }
  }
}
