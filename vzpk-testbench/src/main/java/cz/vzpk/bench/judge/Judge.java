package cz.vzpk.bench.judge;

import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.station.Journey;
import cz.vzpk.bench.station.Train;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.text.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The verdicts. Each gives null if all is well. */
public final class Judge {
  /** What is judged, in words, for reports. */
  public static final List<Text> DEMANDS_TEXT =
      List.of(
          JudgeText.DEMAND_WARNING.of(),
          JudgeText.DEMAND_BARRIERS.of(),
          JudgeText.DEMAND_RECOVERY.of());

  /** The same in English. */
  public static final List<String> DEMANDS = Text.english(DEMANDS_TEXT);

  /** What is judged only in traffic that runs in real lengths and times. */
  public static final List<Text> DEMANDS_OF_SOAK =
      List.of(JudgeText.DEMAND_EMERGENCY_ROUTE.of(), JudgeText.DEMAND_CALM.of());

  private static final long GRACE_MILLIS = 20_000;

  /** In a scenario, a confirmed command has had its effect after this long. */
  private static final long LINK_MILLIS = 500;

  private final long leadMillis;
  private final long raisingMillis;
  private final long closingMillis;
  private final long preWarningMillis;

  /** For one table. */
  public Judge(CrossingTable table) {
    leadMillis = millis(table.basic().warningTime().subtract(table.basic().reactionTime()));
    Barriers barriers = table.equipment().barriers();
    preWarningMillis = barriers == null ? 0 : millis(barriers.preWarning());
    raisingMillis = barriers == null ? 0 : millis(barriers.raisingTime());
    closingMillis =
        barriers == null ? 0 : raisingMillis + preWarningMillis + millis(barriers.loweringTime());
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

  /**
   * The same for a train of the marked model.
   *
   * @deprecated use {@link #arrival(Arrival, long, long)}
   */
  @Deprecated
  public @Nullable Breach arrival(Train train, long warnedMillis, long nowMillis) {
    Journey journey = train.course().journey();
    return arrival(
        new Arrival(Text.plain(journey.name()), journey.movement(), journey.approach()),
        warnedMillis,
        nowMillis);
  }

  /** On a train that reaches the crossing after that much unbroken Stůj; negative for none. */
  public @Nullable Breach arrival(Arrival train, long warnedMillis, long nowMillis) {
    if (warnedMillis >= leadMillis) {
      return null;
    }
    Text got =
        warnedMillis < 0
            ? JudgeText.NO_STUJ.of()
            : JudgeText.SHORT_STUJ.of(Text.decimal(Statement.seconds(warnedMillis)));
    return new Breach(
        Breach.Kind.LATE_STUJ,
        nowMillis,
        JudgeText.LATE_STUJ.of(
            train.name(), got, Text.decimal(Statement.seconds(leadMillis)), train.hint()),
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
            JudgeText.EARLY_END.of(aspect),
            Statement.seconds(nowMillis)
                + ".."
                + Statement.seconds(nowMillis + LINK_MILLIS)
                + " expect aspect stuj");
  }

  /** On barriers that start down after that much light and sound; negative for none. */
  public @Nullable Breach lowering(long warnedMillis, long nowMillis) {
    return warnedMillis >= preWarningMillis
        ? null
        : new Breach(
            Breach.Kind.EARLY_BARRIER,
            nowMillis,
            JudgeText.EARLY_BARRIER.of(Text.decimal(Statement.seconds(Math.max(0, warnedMillis)))),
            Statement.seconds(nowMillis + 10) + " expect barriers up");
  }

  /** On the aspect when all is over, and Volno has been asked for. */
  public @Nullable Breach availability(Aspect aspect, long nowMillis) {
    return aspect == Aspect.VOLNO
        ? null
        : new Breach(
            Breach.Kind.UNAVAILABLE,
            nowMillis,
            JudgeText.UNAVAILABLE.of(aspect),
            Statement.seconds(nowMillis) + " expect aspect volno");
  }

  /** On a train that reaches the crossing while sound barriers are not down. */
  public Breach barriersNotDown(Arrival train, long nowMillis) {
    return new Breach(
        Breach.Kind.BARRIERS_NOT_DOWN,
        nowMillis,
        JudgeText.BARRIERS_NOT_DOWN.of(train.name(), train.place()),
        Statement.seconds(nowMillis) + " expect barriers down");
  }

  /**
   * On a movement that has had all that it needs since a time, and no permit. Another train's
   * warning may have to end first.
   */
  public @Nullable Breach permit(Movement movement, long sinceMillis, long nowMillis) {
    long dueMillis = Math.max(millis(movement.signalDelay()), closingMillis) + GRACE_MILLIS;
    return nowMillis - sinceMillis <= dueMillis
        ? null
        : new Breach(
            Breach.Kind.NO_PERMIT,
            nowMillis,
            JudgeText.NO_PERMIT.of(
                movement.name(),
                Text.decimal(Statement.seconds(nowMillis - sinceMillis)),
                Text.decimal(Statement.seconds(dueMillis))),
            Statement.seconds(sinceMillis + dueMillis)
                + " expect permit "
                + movement.name()
                + " on");
  }

  /** On Stůj that stands although no vehicle has been on its way or near since a time. */
  public @Nullable Breach needlessStuj(long sinceMillis, long nowMillis) {
    return nowMillis - sinceMillis <= GRACE_MILLIS + raisingMillis
        ? null
        : new Breach(
            Breach.Kind.NEEDLESS_STUJ,
            nowMillis,
            JudgeText.NEEDLESS_STUJ.of(Text.decimal(Statement.seconds(nowMillis - sinceMillis))),
            Statement.seconds(nowMillis) + " expect aspect not stuj");
  }

  /** On Volno while an emergency route over the crossing is locked. */
  public Breach emergencyRoute(String route, long nowMillis) {
    return new Breach(
        Breach.Kind.FALSE_VOLNO,
        nowMillis,
        JudgeText.FALSE_VOLNO.of(route),
        Statement.seconds(nowMillis) + " expect aspect not volno");
  }

  /** On sound barriers that are not down although Stůj has been wanted for the least warning. */
  public Breach barriersLate(long nowMillis) {
    return new Breach(
        Breach.Kind.BARRIERS_NOT_DOWN,
        nowMillis,
        JudgeText.BARRIERS_LATE.of(Text.decimal(Statement.seconds(leadMillis))),
        Statement.seconds(nowMillis) + " expect barriers down");
  }
}
