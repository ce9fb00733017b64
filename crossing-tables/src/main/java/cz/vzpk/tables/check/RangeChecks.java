package cz.vzpk.tables.check;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.util.List;

/**
 * Warns of figures that no real crossing has. The formulas cannot see a slip in their own inputs,
 * such as a pedestrian who walks at 20 km/h. The ranges are assumptions, and wide on purpose.
 */
final class RangeChecks {
  private static final List<Range> BASIC =
      List.of(
          new Range("V_s", 1, 5, "km/h"),
          new Range("V_v", 5, 40, "km/h"),
          new Range("V_t", 10, 200, "km/h"),
          new Range("d_s", 1, 6, "m"),
          new Range("s_p", 1, 12, "m"),
          new Range("t_r", 1, 10, "s"),
          new Range("t_b1", 2, 20, "s"),
          new Range("t_b2", 1, 20, "s"));
  private static final List<Range> TRACK =
      List.of(new Range("L_z", 100, 2000, "m"), new Range("d_v", 10, 1000, "m"));
  private static final List<Range> SIDE =
      List.of(
          new Range("L_D", 0, 5000, "m"),
          new Range("t_e", 0, 900, "s"),
          new Range("t_f", 0, 600, "s"),
          new Range("t_m1", 0, 1800, "s"),
          new Range("t_m2", 0, 1800, "s"),
          new Range("t_As", 10, 1800, "s"));
  private static final List<Range> MOVEMENT =
      List.of(new Range("V", 10, 200, "km/h"), new Range("t_ns", 0, 180, "s"));
  private static final Range BUTTON = new Range("time", 0, 1800, "s");

  /** The walk over one track is at least so long, and each further track adds as much. */
  private static final int METRES_A_TRACK = 3;

  private static final int MOST_METRES_A_TRACK = 15;

  private record Range(String key, int least, int most, String unit) {}

  private RangeChecks() {}

  static void run(CrossingTable table, Findings findings) {
    basic(findings.origin(table.basic()), table.layout().tracks().size(), findings);
    for (Track track : table.layout().tracks()) {
      hold(findings.origin(track), TRACK, FormCheckText.OF_TRACK.of(track.name()), findings);
      for (Direction direction : Direction.values()) {
        hold(
            findings.origin(track.side(direction)),
            SIDE,
            FormCheckText.OF_TRACK_2.of(track.name(), direction),
            findings);
      }
    }
    table
        .movements()
        .forEach(
            movement ->
                hold(
                    findings.origin(movement),
                    MOVEMENT,
                    FormCheckText.OF.of(movement.name()),
                    findings));
    table
        .equipment()
        .buttons()
        .forEach(
            button ->
                hold(
                    findings.origin(button),
                    List.of(BUTTON),
                    FormCheckText.OF_BUTTON.of(button.name()),
                    findings));
  }

  /** The basic figures of a table, or of a bare form. */
  static void basic(Fields basic, int tracks, Findings findings) {
    hold(basic, BASIC, Text.NONE, findings);
    hold(
        basic,
        List.of(new Range("d_p", METRES_A_TRACK * tracks, MOST_METRES_A_TRACK * tracks, "m")),
        FormCheckText.OVER_TRACK.of(tracks),
        findings);
  }

  private static void hold(Fields fields, List<Range> ranges, Text of, Findings findings) {
    for (Range range : ranges) {
      BigDecimal stated = fields.amountOrNull(range.key());
      if (stated != null
          && (stated.compareTo(BigDecimal.valueOf(range.least())) < 0
              || stated.compareTo(BigDecimal.valueOf(range.most())) > 0)) {
        findings.add(
            Finding.warning(
                "unlikely",
                fields.place(range.key()),
                FormCheckText.WHERE_USUAL.of(
                    range.key(),
                    of,
                    Text.decimal(Formulas.plain(stated)),
                    range.unit(),
                    range.least() > 0
                        ? FormCheckText.TO.of(range.least())
                        : FormCheckText.UP_TO.of(),
                    range.most(),
                    range.unit()),
                FormCheckText.LOOK_SLIP_OTHER_FIGURES.of()));
      }
    }
  }
}
