package cz.vzpk.bench.traffic;

import cz.vzpk.bench.neighbours.Etcs;
import cz.vzpk.bench.station.Course;
import cz.vzpk.bench.station.Journey;
import cz.vzpk.bench.station.Motion;
import cz.vzpk.bench.station.Train;
import cz.vzpk.bench.station.Yard;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Carries out one trip: the signaller who asks for its routes, and the driver who obeys its
 * signals.
 *
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
final class Driver {
  /** A train that is held for this long gives up, and leaves the way that it came. */
  private static final long PATIENCE_MILLIS = 150_000;

  private static final long SET_AGAIN_MILLIS = 3_000;

  /**
   * A weak service brake, in m/s². An assumption. The train is taken to keep its speed until that
   * would have stopped it.
   */
  private static final double BRAKING = 0.5;

  private final int id;
  private final Trip trip;
  private final Course course;
  private final Motion motion;
  private final long[] setAtMillis;

  private boolean accepted;
  private boolean done;
  private long cancelAtMillis = Long.MAX_VALUE;
  private long brakedAtMillis = Long.MAX_VALUE;
  private long radioBackMillis = Long.MIN_VALUE;
  private long moveAtMillis;
  private long giveUpAtMillis = Long.MAX_VALUE;

  Driver(int id, Trip trip) {
    this.id = id;
    this.trip = trip;
    course = trip.course();
    motion = new Motion(course.journey().speed() * trip.pace(), trip.acceleration());
    setAtMillis = new long[trip.setMillis().size()];
  }

  boolean isDone() {
    return done;
  }

  /** The one next move that is due and possible, or null. */
  @Nullable Yard move(Yard yard, long nowMillis) {
    Train train = yard.train(id);
    if (train == null) {
      done = accepted;
      return done || nowMillis < trip.startMillis() || wouldDeadlock(yard)
          ? null
          : accept(yard, nowMillis);
    }
    for (int leg = 1; leg < setAtMillis.length; leg++) {
      Yard set = nowMillis >= setAtMillis[leg] ? yard.set(train, leg) : null;
      if (set != null) {
        setAtMillis[leg] = Long.MAX_VALUE;
        return set;
      }
    }
    Yard cancelled = nowMillis >= cancelAtMillis ? cancel(yard, train, nowMillis) : null;
    if (cancelled != null) {
      return cancelled;
    }
    if (nowMillis >= brakedAtMillis && nowMillis >= moveAtMillis && nowMillis < radioBackMillis) {
      motion.stop();
      moveAtMillis = radioBackMillis;
    }
    return nowMillis >= moveAtMillis ? drive(yard, train, nowMillis) : null;
  }

  /**
   * MP1 update, chapter 9: a train that cannot be told runs on for 40 s and then brakes, and its
   * route waits for its word or for 202 s.
   */
  private @Nullable Yard cancel(Yard yard, Train train, long nowMillis) {
    Yard withdrawn =
        trip.radioMillis() > 0 && radioBackMillis == Long.MIN_VALUE ? yard.withdraw(train) : null;
    if (withdrawn != null) {
      radioBackMillis = nowMillis + trip.radioMillis();
      brakedAtMillis =
          nowMillis + Etcs.RADIO_LOSS_MILLIS + (long) (1_000 * course.journey().speed() / BRAKING);
      cancelAtMillis = nowMillis + Math.min(trip.radioMillis(), Etcs.RELEASE_MILLIS);
      return withdrawn;
    }
    cancelAtMillis = Long.MAX_VALUE;
    Yard cancelled = yard.cancel(train, course.mainLeg());
    if (cancelled != null) {
      setAtMillis[course.mainLeg()] = Math.max(nowMillis, radioBackMillis) + SET_AGAIN_MILLIS;
    }
    return cancelled;
  }

  private @Nullable Yard accept(Yard yard, long nowMillis) {
    Yard admitted = yard.admit(id, course, trip.emergency());
    if (admitted != null) {
      accepted = true;
      Arrays.setAll(setAtMillis, leg -> nowMillis + trip.setMillis().get(leg));
      moveAtMillis = setAtMillis[0];
      cancelAtMillis = trip.cancelMillis() < 0 ? Long.MAX_VALUE : nowMillis + trip.cancelMillis();
    }
    return admitted;
  }

  /**
   * Two trains must not meet head on. A signaller lets them in together only if one can wait clear
   * of the other's way.
   */
  private boolean wouldDeadlock(Yard yard) {
    for (Train other : yard.trains()) {
      Journey theirs = other.course().journey();
      if (theirs.direction() != course.journey().direction()
          && waitsInWay(theirs, course.journey())
          && waitsInWay(course.journey(), theirs)) {
        return true;
      }
    }
    return false;
  }

  private static boolean waitsInWay(Journey waiting, Journey other) {
    return waiting.legs().stream()
        .anyMatch(
            leg ->
                leg.first() > 0
                    && other.sections().contains(waiting.sections().get(leg.first() - 1)));
  }

  private @Nullable Yard drive(Yard yard, Train train, long nowMillis) {
    Yard turned =
        (train.mark() == trip.reverseMark() || nowMillis >= giveUpAtMillis)
            ? yard.reverse(train)
            : null;
    Yard moved = turned == null ? yard.advance(train) : turned;
    if (moved == null || turned != null) {
      motion.stop();
    }
    if (moved == null) {
      giveUpAtMillis = Math.min(giveUpAtMillis, nowMillis + PATIENCE_MILLIS);
      return null;
    }
    giveUpAtMillis = Long.MAX_VALUE;
    Train now = moved.train(id);
    if (now != null) {
      boolean stands = now.mark() == trip.stopMark() && !now.backing();
      if (stands) {
        motion.stop();
      }
      int next = Math.max(0, now.mark() + (now.backing() ? -1 : 1));
      motion.limit(course.speed(Math.min(next, now.mark())) * trip.pace());
      moveAtMillis =
          nowMillis
              + (stands ? trip.stopMillis() : 0)
              + motion.run(Math.abs(course.metres(next) - course.metres(now.mark())));
    }
    return moved;
  }

  /**
   * When its next move is due by the clock. One that is overdue waits for something else to change.
   */
  long nextMillis(long nowMillis) {
    if (!accepted) {
      return later(trip.startMillis(), nowMillis);
    }
    long next =
        Math.min(
            later(moveAtMillis, nowMillis),
            Math.min(later(cancelAtMillis, nowMillis), later(giveUpAtMillis, nowMillis)));
    for (long at : setAtMillis) {
      next = Math.min(next, later(at, nowMillis));
    }
    return done ? Long.MAX_VALUE : next;
  }

  private static long later(long atMillis, long nowMillis) {
    return atMillis > nowMillis ? atMillis : Long.MAX_VALUE;
  }
}
