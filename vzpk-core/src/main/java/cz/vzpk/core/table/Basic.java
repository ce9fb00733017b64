package cz.vzpk.core.table;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The basic figures of Annex B. Speeds are km/h.
 *
 * @param lineSpeed {@code V_t}
 * @param walkingSpeed {@code V_s}
 * @param slowestTrainSpeed {@code V_v}
 * @param crossingLength {@code d_p}
 * @param userLength {@code d_s}
 * @param walkLength {@code d_T}
 * @param crossingWidth {@code s_p}
 * @param turns changes of walking direction over 30° (B.3)
 * @param reactionTime {@code t_r}
 * @param clearingTime {@code t_v}
 * @param firstMargin {@code t_b1}
 * @param secondMargin {@code t_b2}
 * @param warningTime {@code t_L}
 * @param openingTime {@code t_ks}, or null where a failed interlocking never opens the crossing
 */
public record Basic(
    BigDecimal lineSpeed,
    BigDecimal walkingSpeed,
    BigDecimal slowestTrainSpeed,
    BigDecimal crossingLength,
    BigDecimal userLength,
    BigDecimal walkLength,
    BigDecimal crossingWidth,
    int turns,
    BigDecimal reactionTime,
    BigDecimal clearingTime,
    BigDecimal firstMargin,
    BigDecimal secondMargin,
    BigDecimal warningTime,
    @Nullable BigDecimal openingTime) {}
