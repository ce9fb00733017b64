package cz.vzpk.core.crossing;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.table.DriverControl;
import cz.vzpk.core.table.Track;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * K2, 3.4 to 3.6: Stůj started by hand for one track and direction.
 *
 * @param firstMillis the first part of its limit warning time
 * @param timed whether that time runs even in a staffed station, as a platform button's does (3.5)
 */
record Departure(Phase phase, Timer limit, long firstMillis, boolean timed, Passage passage) {
  /** Stands in for {@code t_m1} where a table has none. An assumption. */
  private static final long USUAL_FIRST_MILLIS = 300_000;

  /** Stands in for {@code t_m2} where a table has neither it nor {@code t_ks}. An assumption. */
  private static final long USUAL_SECOND_MILLIS = 600_000;

  static final Departure NONE = new Departure(Phase.NONE, Timer.OFF, 0, false, Passage.NONE);

  enum Phase {
    NONE,
    FIRST_PART,
    SECOND_PART
  }

  boolean isOn() {
    return phase != Phase.NONE;
  }

  boolean isPermitting() {
    return phase == Phase.FIRST_PART;
  }

  /**
   * D2: its train has passed, and its Stůj will end unless another comes. None may be let go now.
   */
  boolean isEnding() {
    return passage.isSettling();
  }

  /** P3: the first part is over, so permits for this track and direction are withdrawn. */
  boolean hasRunOut() {
    return phase == Phase.SECOND_PART;
  }

  /** Whether a driver has asked to go, and no train has come across since. */
  boolean awaitsTrain() {
    return isPermitting() && !passage.isAcross();
  }

  /** P3: whether a permit for this track and direction is withdrawn. A new press gives it back. */
  boolean withdraws(boolean was, Way way, Scene scene) {
    boolean pressed = scene.commanded(Verb.DEPART, way);
    return (was && !pressed) || hasRunOut() || scene.commanded(Verb.NUP, way);
  }

  Stepped<Departure> next(Way way, Scene scene) {
    if (scene.commanded(Verb.DEPART, way)) {
      return started(way, requireNonNull(scene.command(Verb.DEPART)).control()).running(way, scene);
    }
    if (!isOn()) {
      return Stepped.of(this);
    }
    return scene.commanded(Verb.NUP, way) ? Stepped.of(NONE) : running(way, scene);
  }

  /**
   * A repeated command starts the times again, and never shortens the first. It may be a second
   * driver's, so a train that has reached the crossing section already cannot end it.
   */
  private Departure started(Way way, @Nullable DriverControl control) {
    Track.Side side = way.side();
    BigDecimal total = control == null ? null : control.time();
    BigDecimal first =
        total == null ? side.limitFirst() : total.subtract(requireNonNull(side.limitSecond()));
    return new Departure(
        Phase.FIRST_PART,
        Timer.OFF,
        Math.max(firstMillis, first == null ? USUAL_FIRST_MILLIS : Timer.millis(first)),
        total != null && (timed || !isOn()),
        Passage.NONE);
  }

  private Stepped<Departure> running(Way way, Scene scene) {
    Passage passageNow = passage.next(way, scene);
    if (passageNow.isPassed()) {
      return new Stepped<>(NONE, true);
    }
    boolean counting = scene.now.isUnstaffed() || (timed && scene.now.isHeard());
    Phase next = phase;
    Timer timer = limit;
    if (next == Phase.FIRST_PART) {
      timer = scene.time.pickUp(timer, counting, firstMillis);
      if (timer.isExpired()) {
        next = Phase.SECOND_PART;
        timer = Timer.OFF;
      }
    }
    if (next == Phase.SECOND_PART) {
      timer =
          scene.time.pickUp(
              timer, counting && scene.arePrejezdnikyOpen(way), secondMillis(way, scene.plan));
    }
    return Stepped.of(
        timer.isExpired() ? NONE : new Departure(next, timer, firstMillis, timed, passageNow));
  }

  private static long secondMillis(Way way, Plan plan) {
    BigDecimal second = way.side().limitSecond();
    if (second != null) {
      return Timer.millis(second);
    }
    return plan.openingMillis < 0 ? USUAL_SECOND_MILLIS : plan.openingMillis;
  }

  void store(Fact fact) {
    if (isOn()) {
      fact.put("phase", phase).put("first", firstMillis).flag("timed", timed);
      passage.store(fact);
    }
  }

  static Departure restore(Fact fact) {
    return new Departure(
        fact.constant("phase", Phase.class, Phase.NONE),
        Timer.OFF,
        fact.number("first"),
        fact.has("timed"),
        Passage.restore(fact));
  }
}
