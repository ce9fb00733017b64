package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;
import static java.util.Objects.requireNonNullElse;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;

/** Finds a Stůj that time ends too soon, or that nothing would end (3.6). */
final class LimitChecks {
  private LimitChecks() {}

  static void run(CrossingTable table, List<Flank> flanks, Findings findings) {
    Equipment equipment = table.equipment();
    boolean driver = !equipment.remote().isEmpty() || !equipment.buttons().isEmpty();
    if (driver
        && table.interlocking() == CrossingTable.Interlocking.ELECTRONIC
        && table.basic().openingTime() == null) {
      findings.warning(
          "opening-time",
          table.basic(),
          "t_ks",
          FormCheckText.DRIVER_CAN_START_STUJ.of(),
          FormCheckText.GIVE_T_KS_LEAVE_OUT.of());
    }
    if (!table.hasInterlocking()) {
      for (Flank flank : flanks) {
        flank.arriving().stream()
            .map(Movement::signal)
            .max(Comparator.comparing(signal -> flank.metresToEdge(signal.km())))
            .ifPresent(signal -> secondPart(table, flank, signal, findings));
      }
    }
  }

  /** A train may pass the přejezdník just as it goes out, and Stůj ends {@code t_m2} later. */
  private static void secondPart(
      CrossingTable table, Flank flank, Signal signal, Findings findings) {
    Track track = flank.track();
    Track.Side side = track.side(flank.direction());
    BigDecimal second = side.limitSecond();
    BigDecimal metres = flank.metresToEdge(signal.km());
    BigDecimal cleared =
        metres
            .add(table.basic().crossingWidth())
            .add(requireNonNullElse(track.trainLength(), BigDecimal.ZERO));
    BigDecimal needed =
        Formulas.seconds(cleared, table.basic().slowestTrainSpeed(), 0, RoundingMode.CEILING);
    Text of = FormCheckText.OF_TRACK_2.of(track.name(), flank.direction());
    Text way = FormCheckText.THE_M_FROM.of(Text.decimal(plain(metres)), signal.name());
    BigDecimal distance = side.criticalDistance();
    if (second != null && second.compareTo(needed) < 0) {
      findings.add(
          Finding.error(
                  "t_m2",
                  findings.place(side, "t_m2"),
                  FormCheckText.T_M2_ENDS_STUJ_BEFORE.of(of, way),
                  FormCheckText.GIVE_L_D_LEAST_M.of(Text.decimal(plain(metres))))
              .with(new Finding.Figures(second, needed, null)));
    } else if (distance != null && distance.compareTo(metres) < 0) {
      findings.add(
          Finding.warning(
                  "L_D",
                  findings.place(side, "L_D"),
                  FormCheckText.L_D_DOES_NOT_COVER.of(of, way),
                  FormCheckText.LENGTHEN_SLOW_TRAIN_WILL.of())
              .with(new Finding.Figures(distance, metres, null)));
    }
  }
}
