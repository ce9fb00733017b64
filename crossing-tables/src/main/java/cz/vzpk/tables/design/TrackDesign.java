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
                "edge",
                line.text(Railway.km(side.edge())),
                "half of s_p from the crossing's km, rounded outwards");
    List<MovementDesign> own =
        movements.stream().filter(movement -> movement.side.equals(side)).toList();
    boolean limited = !own.isEmpty() && (!decisions.interlocked || decisions.hasControl(side));
    if (length.isBlank() && !decisions.interlocked && limited) {
      lacking.add(
          Finding.error(
              "missing",
              length.place(),
              "the limit times of track " + side.track() + " need the length of its longest train",
              "Add {name: "
                  + side.track()
                  + ", d_v: METRES} to the 'tracks' of the crossing's table"));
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
    row.otherwise(
            "L_D",
            farthest + width,
            "assumed: from the farthest signal or start of an approach to the far edge")
        .otherwise("t_e", 0, "assumed, as in Annex B")
        .otherwise("t_f", FIXED_TIME, "assumed, as in Annex B");
    row.otherwise(
        "t_k",
        Formulas.criticalTime(
            row.amount("t_f"),
            row.amount("t_e"),
            row.amount("L_D"),
            length.amount(),
            basic.slowestTrainSpeed()),
        "t_f + 1.5 t_e + the time of the slowest train for L_D + d_v");
    if (limited) {
      BigDecimal critical = row.amount("t_k").setScale(0, RoundingMode.CEILING);
      row.otherwise(
              "t_m1",
              critical.add(basic.warningTime()).setScale(0, RoundingMode.CEILING),
              "assumed: t_k + t_L, so that the slowest train still finds its signal clear")
          .otherwise(
              "t_m2",
              critical,
              "t_k, in which a train that has passed its signal clears the crossing");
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
          "assumed: t_f + the time in which the slowest train leaves the "
              + beyond
              + " m of its route beyond");
    }
    return row;
  }
}
