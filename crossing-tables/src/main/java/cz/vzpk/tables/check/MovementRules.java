package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.figures.SpeedProfile;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of {@link FigureRules} for one row of the Stůj table. */
public final class MovementRules {
  /** 2.29. */
  public static final BigDecimal TOP_SPEED = BigDecimal.valueOf(80);

  private final Findings findings;
  private final String name;
  private final List<SpeedProfile> profiles;
  private final BigDecimal warning;
  private final BigDecimal needed;

  private MovementRules(MovementRules row, SpeedProfile profile) {
    findings = row.findings;
    name = row.name;
    warning = row.warning;
    profiles = List.of(profile);
    needed = profile.changes().isEmpty() ? row.needed : profile.approachLength(warning);
  }

  /** The profiles are those of the movement's approaches. */
  MovementRules(
      Fields movement,
      String name,
      List<SpeedProfile> profiles,
      BigDecimal lineSpeed,
      BigDecimal warning,
      Findings findings) {
    this.findings = findings;
    this.name = name;
    this.warning = warning;
    this.profiles = profiles;
    // What a train does before Stůj is due is no concern of 2.29.
    BigDecimal speed =
        profiles.stream()
            .map(profile -> profile.topSpeed(profile.approachLength(warning)))
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    Text runs = CheckText.RUNS_KM_H.of(name, Text.decimal(plain(speed)));
    if (speed.compareTo(TOP_SPEED) > 0) {
      findings.add(
          Finding.error(
                  "speed",
                  movement.place("V"),
                  CheckText.VZPK_SUFFICES_ONLY_UP.of(runs),
                  CheckText.LOWER_SPEED_OVER_CROSSING.of())
              .with(new Finding.Figures(speed, TOP_SPEED, null)));
    } else if (speed.compareTo(lineSpeed) > 0) {
      findings.add(
          Finding.warning(
                  "line-speed",
                  movement.place("V"),
                  CheckText.ABOVE_LINE_SPEED_V_T.of(runs, Text.decimal(plain(lineSpeed))),
                  CheckText.CORRECT_ONE_THEM.of())
              .with(new Finding.Figures(speed, lineSpeed, null)));
    }
    BigDecimal computed = SpeedProfile.longestApproach(profiles, warning);
    BigDecimal stated = movement.amountOr("L_p", computed);
    needed =
        new FigureRules.Stated(movement, CheckText.OF.of(name), findings)
            .derived("L_p", computed, fastest(stated).warningGiven(stated, BigDecimal.ZERO));
  }

  /** The rules for one approach. Where its speed changes, it has a least length of its own. */
  MovementRules along(SpeedProfile profile) {
    return new MovementRules(this, profile);
  }

  private SpeedProfile fastest(BigDecimal metresToEdge) {
    return SpeedProfile.fastest(profiles, metresToEdge);
  }

  /** Checks {@code t_n} and {@code t_ns} for a train that starts so far from the near edge. */
  void signalDelay(Fields fields, Text when, BigDecimal metresToEdge) {
    FigureRules.Stated figures =
        new FigureRules.Stated(fields, CheckText.OF_2.of(name, when), findings);
    BigDecimal computed = fastest(metresToEdge).leastSignalDelay(metresToEdge, warning);
    BigDecimal waited = fields.amountOr("t_ns", fields.amountOr("t_n", computed));
    BigDecimal given = fastest(metresToEdge).warningGiven(metresToEdge, waited.negate());
    figures.atLeast("t_ns", figures.derived("t_n", computed, given), given);
  }

  /**
   * Checks {@code t_ns} where the signal's place is unknown, so that {@code t_n} must be believed.
   */
  void signalDelay(Fields fields, Text when) {
    FigureRules.Stated figures =
        new FigureRules.Stated(fields, CheckText.OF_2.of(name, when), findings);
    BigDecimal least = fields.amountOrNull("t_n");
    BigDecimal waited = fields.amountOrNull("t_ns");
    if (least == null || waited == null) {
      findings.add(
          Finding.warning(
              "unchecked",
              fields.place("t_ns"),
              CheckText.T_NS_CANNOT_CHECKED.of(name, when),
              CheckText.GIVE_BOTH_T_N_T_NS.of()));
      return;
    }
    figures.atLeast(
        "t_ns",
        least,
        warning.subtract(least).max(BigDecimal.ZERO).add(waited).setScale(1, RoundingMode.FLOOR));
    BigDecimal atTheEdge = fastest(BigDecimal.ZERO).leastSignalDelay(BigDecimal.ZERO, warning);
    if (least.compareTo(atTheEdge) > 0) {
      figures.differsSafely("t_n", least, atTheEdge);
    }
  }

  /**
   * Where an approach lies.
   *
   * @param detected the metres to the edge from where detection begins, if that is known
   */
  record Span(
      Direction direction,
      Chainage line,
      BigDecimal startKm,
      BigDecimal crossingKm,
      BigDecimal edgeKm,
      @Nullable BigDecimal detected) {
    BigDecimal cut(BigDecimal metresToEdge) {
      return detected == null ? metresToEdge : metresToEdge.min(detected);
    }
  }

  /** The warning that a train gives from so far out, with the delay that this approach states. */
  BigDecimal given(Fields approach, BigDecimal metresToEdge) {
    return fastest(metresToEdge)
        .warningGiven(metresToEdge, approach.amountOr("t_zvs", BigDecimal.ZERO));
  }

  void approach(Fields fields, Span span) {
    String label = fields.orBlank("name").text();
    Text of = CheckText.OF_2.of(name, label.isEmpty() ? "" : " " + label);
    FigureRules.Stated figures = new FigureRules.Stated(fields, of, findings);
    BigDecimal toCrossing = span.direction().metres(span.startKm(), span.crossingKm());
    BigDecimal toEdge = span.direction().metres(span.startKm(), span.edgeKm());
    BigDecimal length = span.cut(toEdge);
    BigDecimal given = given(fields, length);
    BigDecimal stated = fields.amountOr("L_ps", toCrossing);
    Text start =
        CheckText.KM.of(
            Text.decimal(
                fields.find("start").map(Value::text).orElse(span.line().text(span.startKm()))));
    boolean deadEnd = fields.find("deadEnd").map(Value::flag).orElse(false);
    boolean isShort = length.compareTo(needed) < 0 && !deadEnd;
    Text shorter =
        CheckText.M_LONG_SHORTER_L_P.of(Text.decimal(plain(length)), Text.decimal(plain(needed)));
    if (stated.compareTo(toCrossing.setScale(0, RoundingMode.CEILING)) > 0) {
      BigDecimal out = stated.movePointLeft(3);
      BigDecimal fitting =
          span.direction() == Direction.ODD
              ? span.crossingKm().subtract(out)
              : span.crossingKm().add(out);
      findings.add(
          Finding.error(
                  "L_ps",
                  fields.place(fields.find("start").isPresent() ? "start" : "L_ps"),
                  CheckText.APPROACH_STARTS_M_OUT.of(
                      of,
                      start,
                      Text.decimal(plain(toCrossing)),
                      Text.decimal(plain(stated)),
                      isShort ? CheckText.UP_EDGE.of(shorter) : ""),
                  CheckText.CORRECT_L_PS_DELAYS_START.of(
                      start.toString().contains(",")
                          ? span.line().text(fitting).replace('.', ',')
                          : Text.decimal(span.line().text(fitting))))
              .with(new Finding.Figures(stated, toCrossing, given)));
      // One of the two is wrong, and that is reported. The delays are blamed only if neither fits
      // them.
      BigDecimal byLength = span.cut(toEdge.add(stated.subtract(toCrossing)));
      delays(figures, byLength, given, false);
      return;
    }
    if (stated.compareTo(toCrossing.setScale(0, RoundingMode.FLOOR)) < 0) {
      shortStatement(
          figures, stated, toCrossing, span.cut(toEdge.add(stated.subtract(toCrossing))));
    }
    if (deadEnd) {
      new FigureRules.Stated(fields, CheckText.NO_TRAIN_RUNS_INTO.of(of), findings)
          .atMost("t_zvs", BigDecimal.ZERO, null);
    }
    if (isShort) {
      findings.add(
          Finding.error(
                  "approach-short",
                  fields.place(fields.find("start").isPresent() ? "start" : "sections"),
                  CheckText.THE_APPROACH_FROM_IS.of(of, start, shorter),
                  CheckText.START_FURTHER_OUT_LOWER.of())
              .with(new Finding.Figures(length, needed, given)));
    }
    delays(figures, length, given, true);
  }

  /**
   * A length that is stated shorter than the km give may be the true one, with a km jump between.
   */
  private void shortStatement(
      FigureRules.Stated figures, BigDecimal stated, BigDecimal computed, BigDecimal trueLength) {
    Fields fields = figures.fields();
    BigDecimal given = given(fields, trueLength.max(BigDecimal.ZERO));
    if (fields
            .amountOr("t_zvs", BigDecimal.ZERO)
            .compareTo(fastest(trueLength).longestDelay(trueLength, needed))
        <= 0) {
      figures.differsSafely("L_ps", stated, computed);
      return;
    }
    findings.add(
        Finding.warning(
                "L_ps",
                fields.place("L_ps"),
                CheckText.L_PS_KM_GIVE_IF.of(
                    figures.of(),
                    Text.decimal(plain(stated)),
                    Text.decimal(plain(computed)),
                    Text.decimal(plain(given))),
                CheckText.STATE_KM_JUMP_KMJUMPS.of())
            .with(new Finding.Figures(stated, computed, given)));
  }

  /** Checks an approach that a form gives by its length alone, which runs to the crossing's km. */
  void approachByLength(Fields fields, BigDecimal metresPastEdge) {
    Value stated = fields.get("L_ps");
    BigDecimal length = stated.amount().subtract(metresPastEdge);
    BigDecimal given = given(fields, length);
    if (length.compareTo(needed) < 0) {
      findings.add(
          Finding.error(
                  "approach-short",
                  stated.place(),
                  CheckText.APPROACH_M_LONG_SHORTER.of(
                      name, Text.decimal(plain(length)), Text.decimal(plain(needed))),
                  CheckText.START_FURTHER_OUT_LOWER.of())
              .with(new Finding.Figures(length, needed, given)));
    }
    delays(new FigureRules.Stated(fields, CheckText.OF.of(name), findings), length, given, true);
  }

  private void delays(
      FigureRules.Stated figures, BigDecimal length, BigDecimal given, boolean lengthIsSure) {
    BigDecimal longest = fastest(length).longestDelay(length, needed);
    BigDecimal stated = figures.fields().amountOr("t_zv", longest);
    figures.atMost("t_zv", longest, given);
    if (lengthIsSure && stated.compareTo(longest) < 0) {
      figures.differsSafely("t_zv", stated, longest);
    }
    figures.atMost("t_zvs", longest.min(stated), given);
  }
}
