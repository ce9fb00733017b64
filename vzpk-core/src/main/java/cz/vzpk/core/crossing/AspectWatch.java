package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Why;
import org.jspecify.annotations.Nullable;

/**
 * E9: whether the field gives the aspect that it was told to.
 *
 * @param ordered the aspect of the last step
 * @param freer runs while the field reports a freer one
 * @param stricter runs while it reports a more restrictive one
 * @param disobeyed it has been too free, and has not since been seen to obey an order of Stůj
 */
record AspectWatch(Aspect ordered, Timer freer, Timer stricter, boolean disobeyed) {
  private static final long FREER_MILLIS = 2_000;

  /** Longer, since a freer order may first wait up to 2 s for the disk (E6). */
  private static final long STRICTER_MILLIS = 3_000;

  /** Judges the report against the order that stood until now. */
  AspectWatch judged(Scene scene) {
    Aspect given = given(scene);
    Timer freerNow = scene.time.pickUp(freer, isFreer(given, ordered), FREER_MILLIS);
    boolean obeysStuj = ordered == Aspect.STUJ && given == Aspect.STUJ;
    return new AspectWatch(
        ordered,
        freerNow,
        scene.time.pickUp(stricter, isFreer(ordered, given), STRICTER_MILLIS),
        freerNow.isExpired() || (disobeyed && !obeysStuj));
  }

  /** A new order starts a time, and does not start one again that runs already. */
  AspectWatch told(Aspect order, Scene scene) {
    if (order == ordered) {
      return this;
    }
    Aspect given = given(scene);
    return new AspectWatch(
        order,
        begun(freer, isFreer(given, order), FREER_MILLIS, scene),
        begun(stricter, isFreer(order, given), STRICTER_MILLIS, scene),
        disobeyed);
  }

  private static Timer begun(Timer timer, boolean differs, long millis, Scene scene) {
    return differs && timer.isOn() ? timer : scene.time.pickUp(Timer.OFF, differs, millis);
  }

  private static boolean isFreer(@Nullable Aspect one, @Nullable Aspect other) {
    return one != null && other != null && one.isFreerThan(other);
  }

  /** What the field reports, or null if it does not. */
  private static @Nullable Aspect given(Scene scene) {
    if (!scene.isUp(Source.FIELD)) {
      return null;
    }
    return switch (scene.inputs.get(scene.plan.names.aspect())) {
      case UNKNOWN -> null;
      case STUJ -> Aspect.STUJ;
      case IDLE -> Aspect.IDLE;
      case VOLNO -> Aspect.VOLNO;
    };
  }

  void report(Faults faults) {
    if (disobeyed) {
      faults.failure(Why.FIELD_FREER.reason());
    }
    if (stricter.isExpired()) {
      faults.emergency(Why.FIELD_STRICTER.reason());
    }
  }

  void store(Fact fact) {
    fact.flag("freer", disobeyed);
  }

  static AspectWatch restore(Fact fact) {
    return new AspectWatch(Aspect.STUJ, Timer.OFF, Timer.OFF, fact.has("freer"));
  }
}
