package cz.vzpk.bench.judge;

import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.station.Train;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The verdicts. Each gives null if all is well. */
public final class Judge {
  /** What is judged, in words, for reports. */
  public static final List<String> DEMANDS =
      List.of(
          "Stůj is given for t_L − t_r before any authorised train reaches the crossing, and until"
              + " it has left; so Volno never sounds in that time.",
          "No barrier starts down before t_zz of light and sound.",
          "Once trains and faults have gone, and the required commands are given, Stůj ends and"
              + " Volno is given on request.");

  private final long leadMillis;
  private final long preWarningMillis;

  /** For one table. */
  public Judge(CrossingTable table) {
    leadMillis = millis(table.basic().warningTime().subtract(table.basic().reactionTime()));
    Barriers barriers = table.equipment().barriers();
    preWarningMillis = barriers == null ? 0 : millis(barriers.preWarning());
  }

  /** Seconds of a table, in whole milliseconds. */
  public static long millis(BigDecimal seconds) {
    return seconds.movePointRight(3).setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  /** The least warning that a pedestrian must get. */
  public long leadMillis() {
    return leadMillis;
  }

  /** {@code t_zz}, or 0 with no barriers. */
  public long preWarningMillis() {
    return preWarningMillis;
  }

  /** On a train that reaches the crossing after that much unbroken Stůj; negative for none. */
  public @Nullable Breach arrival(Train train, long warnedMillis, long nowMillis) {
    if (warnedMillis >= leadMillis) {
      return null;
    }
    String got =
        warnedMillis < 0 ? "no Stůj" : "only " + Statement.seconds(warnedMillis) + " s of Stůj";
    return new Breach(
        Breach.Kind.LATE_STUJ,
        nowMillis,
        "train "
            + train.course().journey().name()
            + " reached the crossing after "
            + got
            + ", and needs "
            + Statement.seconds(leadMillis)
            + " s",
        Statement.seconds(Math.max(0, nowMillis - leadMillis))
            + ".."
            + Statement.seconds(nowMillis)
            + " expect aspect stuj");
  }

  /** On the aspect while a train is on the crossing. */
  public @Nullable Breach presence(Aspect aspect, long nowMillis) {
    return aspect == Aspect.STUJ
        ? null
        : new Breach(
            Breach.Kind.EARLY_END,
            nowMillis,
            "the aspect was " + Words.of(aspect) + " with a train on the crossing",
            Statement.seconds(nowMillis) + " expect aspect stuj");
  }

  /** On barriers that start down after that much light and sound; negative for none. */
  public @Nullable Breach lowering(long warnedMillis, long nowMillis) {
    return warnedMillis >= preWarningMillis
        ? null
        : new Breach(
            Breach.Kind.EARLY_BARRIER,
            nowMillis,
            "the barriers were let down after "
                + Statement.seconds(Math.max(0, warnedMillis))
                + " s of light and sound",
            Statement.seconds(nowMillis + 10) + " expect barriers up");
  }

  /** On the aspect when all is over, and Volno has been asked for. */
  public @Nullable Breach availability(Aspect aspect, long nowMillis) {
    return aspect == Aspect.VOLNO
        ? null
        : new Breach(
            Breach.Kind.UNAVAILABLE,
            nowMillis,
            "with all trains and faults gone, the aspect stayed " + Words.of(aspect),
            Statement.seconds(nowMillis) + " expect aspect volno");
  }
}
