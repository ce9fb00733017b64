package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.figures.SpeedProfile;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds stated figures against their formulas, for tables and bare forms alike. The unsafe side is
 * an error, and the safe side at most a warning.
 *
 * <p>Each value feeds the next at its safe side, so one wrong figure cannot hide another.
 */
final class FigureRules {
  /** The formula for t_k fits Annex B only this closely. */
  private static final BigDecimal CRITICAL_TIME_FIT = new BigDecimal("0.5");

  private static final BigDecimal FASTEST_LOWERING = BigDecimal.valueOf(5);
  private static final BigDecimal SLOWEST_TRAVEL = BigDecimal.valueOf(7);

  private final Findings findings;
  private final Fields basic;
  private final BigDecimal clearing;
  private final BigDecimal warning;

  /** Checks the basic figures, which all others build on. */
  FigureRules(Fields basic, Findings findings) {
    this.findings = findings;
    this.basic = basic;
    Stated figures = new Stated(basic, Text.NONE, findings);
    BigDecimal walk =
        figures.derived("d_T", basic.get("d_p").positive().add(basic.get("d_s").amount()), null);
    int turns = basic.find("turns").map(value -> value.count(0, 20)).orElse(0);
    clearing =
        figures.derived(
            "t_v", Formulas.exactClearingTime(walk, basic.get("V_s").positive(), turns), null);
    warning =
        figures.derived(
            "t_L",
            Formulas.warningTime(
                basic.get("t_r").amount(),
                clearing,
                basic.get("t_b1").amount(),
                basic.get("t_b2").amount()),
            null);
  }

  /** {@code t_L}, at its safe side. */
  BigDecimal warning() {
    return warning;
  }

  void barriers(Fields barriers) {
    Stated figures = new Stated(barriers, Text.NONE, findings);
    // Only a form has t_u1 and t_u2, for barriers that come down one after the other.
    for (String key : List.of("t_u", "t_u1", "t_u2")) {
      figures.atLeast(key, FASTEST_LOWERING, null);
      figures.atMost(key, SLOWEST_TRAVEL, null);
    }
    figures.atMost("t_o", SLOWEST_TRAVEL, null);
    figures.atLeast("t_zz", clearing, null);
    // Where a form gives no t_u, the fastest lawful one still bounds t_zz.
    new Stated(barriers, CheckText.T_R_T_ZZ_T_U_MUST.of(), findings)
        .atMost(
            "t_zz",
            warning
                .subtract(basic.get("t_r").amount())
                .subtract(barriers.amountOr("t_u", barriers.amountOr("t_u1", FASTEST_LOWERING))),
            null);
  }

  void criticalTime(Fields side, Text of, @Nullable BigDecimal trainLength) {
    BigDecimal stated = side.amountOrNull("t_k");
    BigDecimal fixed = side.amountOrNull("t_f");
    BigDecimal stop = side.amountOrNull("t_e");
    BigDecimal distance = side.amountOrNull("L_D");
    if (stated == null) {
      return;
    }
    if (fixed == null || stop == null || distance == null || trainLength == null) {
      findings.add(
          Finding.warning(
              "unchecked",
              side.place("t_k"),
              CheckText.T_K_CANNOT_CHECKED.of(of),
              CheckText.GIVE_L_D_T_E_T_F.of()));
      return;
    }
    BigDecimal computed =
        Formulas.criticalTime(fixed, stop, distance, trainLength, basic.get("V_v").positive());
    Stated figures = new Stated(side, of, findings);
    figures.atLeast("t_k", computed.subtract(CRITICAL_TIME_FIT), null);
    if (stated.compareTo(computed.add(CRITICAL_TIME_FIT)) > 0) {
      figures.differsSafely("t_k", stated, computed);
    }
  }

  /** Checks the speed and {@code L_p} of one movement, and gives the rules for the rest of it. */
  MovementRules movement(Fields movement, String name) {
    return movement(movement, name, List.of(SpeedProfile.even(movement.get("V").positive())));
  }

  /** The same, with the speeds along each of its approaches. */
  MovementRules movement(Fields movement, String name, List<SpeedProfile> profiles) {
    return new MovementRules(
        movement, name, profiles, basic.get("V_t").positive(), warning, findings);
  }

  /** The figures of one mapping, each of which may be left out. */
  record Stated(Fields fields, Text of, Findings findings) {
    /** A value that should equal its formula, and is unsafe below it. Returns the safe one. */
    BigDecimal derived(String key, BigDecimal computed, @Nullable BigDecimal given) {
      BigDecimal rounded = computed.setScale(2, RoundingMode.CEILING);
      BigDecimal stated = fields.amountOr(key, rounded);
      atLeast(key, computed, given);
      if (stated.compareTo(rounded) > 0) {
        differsSafely(key, stated, rounded);
      }
      return stated.compareTo(computed) < 0 ? rounded : stated;
    }

    /** {@code given} is the warning that the stated value would leave a pedestrian. */
    void atLeast(String key, BigDecimal least, @Nullable BigDecimal given) {
      BigDecimal stated = fields.amountOr(key, least);
      if (stated.compareTo(least) < 0) {
        unsafe(
            key, stated, CheckText.AT_LEAST.of(), least.setScale(2, RoundingMode.CEILING), given);
      }
    }

    void atMost(String key, BigDecimal most, @Nullable BigDecimal given) {
      BigDecimal stated = fields.amountOr(key, most);
      if (stated.compareTo(most) > 0) {
        unsafe(key, stated, CheckText.AT_MOST.of(), most, given);
      }
    }

    void differsSafely(String key, BigDecimal stated, BigDecimal computed) {
      findings.add(
          Finding.warning(
                  key,
                  fields.place(key),
                  CheckText.FORMULA_GIVES.of(
                      key, of, Text.decimal(plain(stated)), Text.decimal(plain(computed))),
                  CheckText.SAFE_SIDE_CONFIRM_MEANT.of())
              .with(new Finding.Figures(stated, computed, null)));
    }

    private void unsafe(
        String key, BigDecimal stated, Text side, BigDecimal bound, @Nullable BigDecimal given) {
      findings.add(
          Finding.error(
                  key,
                  fields.place(key),
                  CheckText.IS_WHICH_IS_UNSAFE.of(key, of, Text.decimal(plain(stated))),
                  CheckText.IT_MUST_BE.of(side, Text.decimal(plain(bound))))
              .with(new Finding.Figures(stated, bound, given)));
    }
  }
}
