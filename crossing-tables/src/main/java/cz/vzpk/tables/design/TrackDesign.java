package cz.vzpk.tables.design;

import cz.vzpk.core.table.Basic;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rows of a crossed track: its edges, its critical time, and its limit times. ČSN 34 2650,
 * which fixes these, was not at hand. So each figure that the plan does not state is taken on the
 * long side, and is marked as assumed.
 */
record TrackDesign(
    Decisions decisions, List<MovementDesign> movements, Document document, Set<Finding> lacking) {
  /** As in Annex B. */
  private static final int FIXED_TIME = 60;

  /** The row of a track, from its two sides. */
  Node write(Side odd, Side even) {
    Document.Mapping row =
        document.mapping().put("name", odd.track()).put("section", odd.section().name());
    Value braking = decisions.track(odd.track(), "L_z");
    row.putAny("L_z", braking.isBlank() ? odd.crossing().brakingDistance() : braking);
    Value length = decisions.track(odd.track(), "d_v");
    row.putAny("d_v", length.isBlank() ? null : length);
    return row.put("odd", side(odd, length)).put("even", side(even, length)).node();
  }

  private Document.Mapping side(Side side, Value length) {
    Chainage line = side.railway().kilometrage().main();
    Document.Mapping row =
        document
            .mapping()
            .put("edge", "")
            .copy(decisions.track(side.track(), Words.of(side.direction())))
            .otherwise(
                "edge", line.text(Railway.km(side.edge())), DesignText.HALF_S_P_CROSSING_KM.of());
    List<MovementDesign> own =
        movements.stream().filter(movement -> movement.side.equals(side)).toList();
    boolean limited = !own.isEmpty() && (!decisions.interlocked || decisions.hasControl(side));
    if (length.isBlank() && !decisions.interlocked && limited) {
      lacking.add(
          Finding.error(
              "missing",
              length.place(),
              DesignText.LIMIT_TIMES_TRACK_NEED.of(side.track()),
              DesignText.ADD_NAME_D_V_METRES.of(side.track())));
    }
    if (length.isBlank() || own.isEmpty()) {
      return row;
    }
    Basic basic = decisions.basic;
    int width = 2 * Math.abs(side.crossing().at() - side.edge());
    int farthest =
        own.stream()
            .flatMapToInt(
                movement ->
                    IntStream.concat(
                        IntStream.of(side.metres(movement.route.signal().at())),
                        movement.approaches.stream().mapToInt(ApproachDesign::metres)))
            .max()
            .orElseThrow();
    row.otherwise("L_D", farthest + width, DesignText.ASSUMED_FARTHEST_SIGNAL_START.of())
        .otherwise("t_e", 0, DesignText.ASSUMED_ANNEX_B.of())
        .otherwise("t_f", FIXED_TIME, DesignText.ASSUMED_ANNEX_B.of());
    row.otherwise(
        "t_k",
        Formulas.criticalTime(
            row.amount("t_f"),
            row.amount("t_e"),
            row.amount("L_D"),
            length.amount(),
            basic.slowestTrainSpeed()),
        DesignText.T_F_T_E_TIME_SLOWEST.of());
    own.forEach(movement -> checkSlowest(movement, row, length.amount()));
    if (limited) {
      BigDecimal critical = row.amount("t_k").setScale(0, RoundingMode.CEILING);
      row.otherwise(
              "t_m1",
              critical.add(basic.warningTime()).setScale(0, RoundingMode.CEILING),
              DesignText.ASSUMED_T_K_T_L_SO.of())
          .otherwise("t_m2", critical, DesignText.T_K_TRAIN_PASSED_SIGNAL.of());
    }
    if (!decisions.interlocked) {
      int beyond =
          own.stream()
              .mapToInt(
                  movement -> -side.metres(movement.route.end().entry(side.direction().opposite())))
              .max()
              .orElseThrow();
      row.otherwise(
          "t_As",
          row.amount("t_f")
              .add(
                  Formulas.seconds(
                      length.amount().add(BigDecimal.valueOf(beyond)),
                      basic.slowestTrainSpeed(),
                      0,
                      RoundingMode.CEILING)),
          DesignText.ASSUMED_T_F_TIME_SLOWEST.of(beyond));
    }
    return row;
  }

  /** The formula of {@code t_k} believes {@code V_v}, but a track may allow less than that. */
  private void checkSlowest(MovementDesign movement, Document.Mapping row, BigDecimal trainLength) {
    for (ApproachDesign approach :
        movement.route.shunting() ? List.<ApproachDesign>of() : movement.approaches) {
      List<Integer> speeds = approach.arrival().speeds().subList(0, approach.first() + 1);
      BigDecimal lowest = BigDecimal.valueOf(Collections.min(speeds));
      BigDecimal seconds =
          approach
              .arrival()
              .seconds(Math.min(approach.metres(), row.amount("L_D").intValue()))
              .add(
                  Formulas.seconds(
                      trainLength, BigDecimal.valueOf(speeds.get(0)), 0, RoundingMode.CEILING));
      if (lowest.compareTo(decisions.basic.slowestTrainSpeed()) < 0
          && seconds.compareTo(row.amount("t_k")) > 0) {
        lacking.add(
            Finding.error(
                "t_k",
                movement.route.place(),
                DesignText.SLOWER_THAN_SLOWEST.of(
                    movement.name(), lowest, seconds, row.amount("t_k")),
                DesignText.LOWER_SLOWEST.of(lowest)));
        return;
      }
    }
  }
}
