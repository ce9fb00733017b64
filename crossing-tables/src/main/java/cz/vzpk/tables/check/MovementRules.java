package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Direction;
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
    String runs = name + " runs at " + plain(speed) + " km/h";
    if (speed.compareTo(TOP_SPEED) > 0) {
      findings.add(
          Finding.error(
                  "speed",
                  movement.place("V"),
                  runs + ", and a VZPK suffices only up to 80 km/h",
                  "Lower the speed over the crossing")
              .with(new Finding.Figures(speed, TOP_SPEED, null)));
    } else if (speed.compareTo(lineSpeed) > 0) {
      findings.add(
          Finding.warning(
                  "line-speed",
                  movement.place("V"),
                  runs + ", above the line speed V_t " + plain(lineSpeed),
                  "Correct one of them")
              .with(new Finding.Figures(speed, lineSpeed, null)));
    }
    BigDecimal computed = SpeedProfile.longestApproach(profiles, warning);
    BigDecimal stated = movement.amountOr("L_p", computed);
    needed =
        new FigureRules.Stated(movement, " of " + name, findings)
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
  void signalDelay(Fields fields, String when, BigDecimal metresToEdge) {
    FigureRules.Stated figures = new FigureRules.Stated(fields, " of " + name + when, findings);
    BigDecimal computed = fastest(metresToEdge).leastSignalDelay(metresToEdge, warning);
    BigDecimal waited = fields.amountOr("t_ns", fields.amountOr("t_n", computed));
    BigDecimal given = fastest(metresToEdge).warningGiven(metresToEdge, waited.negate());
    figures.atLeast("t_ns", figures.derived("t_n", computed, given), given);
  }

  /**
   * Checks {@code t_ns} where the signal's place is unknown, so that {@code t_n} must be believed.
   */
  void signalDelay(Fields fields, String when) {
    FigureRules.Stated figures = new FigureRules.Stated(fields, " of " + name + when, findings);
    BigDecimal least = fields.amountOrNull("t_n");
    BigDecimal waited = fields.amountOrNull("t_ns");
    if (least == null || waited == null) {
      findings.add(
          Finding.warning(
              "unchecked",
              fields.place("t_ns"),
              "t_ns of " + name + when + " cannot be checked",
              "Give both t_n and t_ns"));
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
    String of = " of " + name + (label.isEmpty() ? "" : " " + label);
    FigureRules.Stated figures = new FigureRules.Stated(fields, of, findings);
    BigDecimal toCrossing = span.direction().metres(span.startKm(), span.crossingKm());
    BigDecimal toEdge = span.direction().metres(span.startKm(), span.edgeKm());
    BigDecimal length = span.cut(toEdge);
    BigDecimal given = given(fields, length);
    BigDecimal stated = fields.amountOr("L_ps", toCrossing);
    String start =
        "km " + fields.find("start").map(Value::text).orElse(span.line().text(span.startKm()));
    boolean deadEnd = fields.find("deadEnd").map(Value::flag).orElse(false);
    boolean isShort = length.compareTo(needed) < 0 && !deadEnd;
    String shorter = plain(length) + " m long, shorter than L_p " + plain(needed) + " m";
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
                  "the approach"
                      + of
                      + " starts at "
                      + start
                      + ", which is "
                      + plain(toCrossing)
                      + " m out and not the "
                      + plain(stated)
                      + " m of L_ps"
                      + (isShort ? "; up to the edge it is " + shorter : ""),
                  "Correct L_ps and the delays, or start at km "
                      + (start.contains(",")
                          ? span.line().text(fitting).replace('.', ',')
                          : span.line().text(fitting)))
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
      new FigureRules.Stated(fields, of + " (no train runs into a dead end)", findings)
          .atMost("t_zvs", BigDecimal.ZERO, null);
    }
    if (isShort) {
      findings.add(
          Finding.error(
                  "approach-short",
                  fields.place(fields.find("start").isPresent() ? "start" : "sections"),
                  "the approach" + of + " from " + start + " is " + shorter,
                  "Start it further out, or lower V")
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
                "L_ps"
                    + figures.of()
                    + " is "
                    + plain(stated)
                    + ", and the km give "
                    + plain(computed)
                    + "; if L_ps is true, t_zvs is unsafe and leaves "
                    + plain(given)
                    + " s of warning",
                "State the km jump in 'kmJumps' and shorten t_zvs, or correct L_ps")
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
                  "the approach of "
                      + name
                      + " is "
                      + plain(length)
                      + " m long, shorter than L_p "
                      + plain(needed)
                      + " m",
                  "Start it further out, or lower V")
              .with(new Finding.Figures(length, needed, given)));
    }
    delays(new FigureRules.Stated(fields, " of " + name, findings), length, given, true);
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
