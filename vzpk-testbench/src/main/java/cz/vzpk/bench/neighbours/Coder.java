package cz.vzpk.bench.neighbours;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.tables.neighbours.CabCode;
import cz.vzpk.tables.neighbours.CodedStretch;
import cz.vzpk.tables.neighbours.MainAspect;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Sends LS code into the stretch before one main signal (TS 1/2012-Z). It is told nothing of any
 * crossing, so a crossing's failure cannot switch it off (3.6).
 */
final class Coder {
  /** 5.2 allows 2 s. */
  private static final long START_MILLIS = 1_000;

  /** 5.8. */
  private static final long LOCK_OUT_MILLIS = 5_000;

  private static final long NEVER = Long.MAX_VALUE;
  private static final int NOWHERE = -1;

  private final CodedStretch stretch;
  private final List<CodedStretch.Part> parts;
  private final List<Route> routes;
  private final Aspects aspects;
  private final Reports reports;
  private final List<Route> towards = new ArrayList<>();
  private final List<Route> others = new ArrayList<>();
  private final List<Route> onward = new ArrayList<>();
  private final BitSet held = new BitSet();

  /** The stretches beyond a block signal, which lie in the same section between stations. */
  private List<Coder> following = List.of();

  /** 5.8: locked out by a loss in a stretch before this one. */
  private boolean barred;

  private boolean facing;
  private boolean distantDark;
  private long announcedAtMillis = NEVER;
  private long nextAnnouncedAtMillis = NEVER;
  private int lockedFrom;

  /** The part in which the first train has its front. */
  private int front = NOWHERE;

  private long frontSinceMillis;
  private long clearSinceMillis = NEVER;

  Coder(
      CodedStretch stretch,
      List<Route> routes,
      Aspects aspects,
      Reports reports,
      Catalogue catalogue) {
    this.stretch = stretch;
    this.parts = stretch.parts();
    this.routes = routes;
    this.aspects = aspects;
    this.reports = reports;
    for (Route route : routes) {
      boolean along =
          route.kind() == Route.Kind.TRAIN
              && route.signal().direction() == stretch.signal().direction();
      if (route.sections().stream().anyMatch(section -> place(section.name()) != NOWHERE)) {
        (along ? towards : others).add(route);
      } else if (along && route.signal().name().equals(stretch.signal().name())) {
        onward.add(route);
      }
    }
    // A station track is coded for the direction of its last route. No route leads onto a line.
    facing = towards.isEmpty();
    lockedFrom = parts.size();
    String signal = stretch.signal().name();
    aspects.offer(stretch.signal(), catalogue);
    catalogue.gauge("shows " + signal, MainAspect.class, now -> aspect());
    catalogue.controls.put("announce " + signal, this::announce);
    catalogue.controls.put("block-condition " + signal, now -> restore());
    if (stretch.distant() == CodedStretch.Distant.SIGNAL) {
      catalogue.fault("distant " + signal, "dark", dark -> distantDark = dark);
    }
  }

  /**
   * Finds the stretch that follows, if this one ends at a block signal. A table does not name a
   * signal's role, so that is one with no train route, or with plain routes towards a distant
   * signal.
   *
   * @param ways sections that a train runs through one after another, which tell parallel tracks
   *     apart
   */
  void findFollowing(List<Coder> all, List<List<Section>> ways) {
    List<Coder> ahead =
        all.stream()
            .filter(
                other ->
                    other.stretch.signal().direction() == stretch.signal().direction()
                        && metresTo(other).signum() > 0)
            .toList();
    List<Coder> onSameWay =
        ahead.stream()
            .filter(other -> ways.stream().anyMatch(way -> liesOn(way) && other.liesOn(way)))
            .toList();
    List<Coder> candidates = onSameWay.isEmpty() ? ahead : onSameWay;
    following =
        candidates.stream()
            .filter(
                next ->
                    candidates.stream()
                        .allMatch(other -> metresTo(next).compareTo(metresTo(other)) <= 0))
            .filter(this::isBlockSignalBefore)
            .toList();
  }

  private BigDecimal metresTo(Coder other) {
    return stretch.signal().direction().metres(stretch.signal().km(), other.stretch.signal().km());
  }

  private boolean liesOn(List<Section> way) {
    return way.stream().anyMatch(section -> place(section.name()) != NOWHERE);
  }

  private boolean isBlockSignalBefore(Coder next) {
    List<Route> own =
        routes.stream()
            .filter(
                route ->
                    route.kind() == Route.Kind.TRAIN
                        && route.signal().name().equals(stretch.signal().name()))
            .toList();
    return own.containsAll(next.towards)
        && (own.isEmpty()
            || (next.stretch.distant() != CodedStretch.Distant.NONE
                && own.stream().allMatch(route -> route.points().isEmpty())));
  }

  /** The block condition holds for the whole section between stations. */
  private void restore() {
    lockedFrom = parts.size();
    barred = false;
    following.forEach(Coder::restore);
  }

  private void barFollowing() {
    for (Coder next : following) {
      next.barred = true;
      next.nextAnnouncedAtMillis = NEVER;
      next.barFollowing();
    }
  }

  int place(String section) {
    return IntStream.range(0, parts.size())
        .filter(i -> parts.get(i).section().equals(section))
        .findFirst()
        .orElse(NOWHERE);
  }

  /**
   * 5.6 a, 5.8: the next train has been let in. While one is still here, that waits until it has
   * left.
   */
  private void announce(long nowMillis) {
    if (facing && front != NOWHERE && clearSinceMillis == NEVER) {
      nextAnnouncedAtMillis = nowMillis;
    } else {
      barred = false;
      admit(nowMillis);
    }
  }

  private void admit(long announcedMillis) {
    facing = true;
    announcedAtMillis = announcedMillis;
    nextAnnouncedAtMillis = NEVER;
    lockedFrom = parts.size();
    front = clearSinceMillis == NEVER ? front : NOWHERE;
    clearSinceMillis = NEVER;
  }

  void advance(long nowMillis) {
    followRoutes(nowMillis);
    if (nowMillis >= lockOutMillis()) {
      // A train may have left the last part for an uncoded gap, so that counts only once it is
      // occupied again.
      if (front < parts.size() - 1) {
        barFollowing();
      }
      lockedFrom = Math.min(lockedFrom, front);
      front = NOWHERE;
      clearSinceMillis = NEVER;
    }
    // 5.4: only the train nearest the signal is coded. One that has lost shunt is still that train.
    int nearest = parts.size() - 1;
    while (nearest > front && reports.section(parts.get(nearest).section()).equals("free")) {
      nearest--;
    }
    if (nearest > front) {
      front = nearest;
      frontSinceMillis = nowMillis;
      if (front >= lockedFrom) {
        barFollowing();
      } else if (front == parts.size() - 1) {
        handOver(nowMillis);
      }
    }
    boolean clear = front != NOWHERE && reports.section(parts.get(front).section()).equals("free");
    boolean leaves = clear && clearSinceMillis == NEVER && front == parts.size() - 1 && isBeyond();
    clearSinceMillis = clear ? Math.min(clearSinceMillis, nowMillis) : NEVER;
    if (leaves) {
      announcedAtMillis = NEVER;
      if (nextAnnouncedAtMillis != NEVER) {
        barred = false;
        admit(nextAnnouncedAtMillis);
        advance(nowMillis);
      }
    }
  }

  /**
   * A train that was let in and has kept its code is the next train for a stretch that is locked
   * out.
   */
  private void handOver(long nowMillis) {
    if (facing && !barred && announcedAtMillis != NEVER) {
      following.stream()
          .filter(next -> next.barred || next.lockedFrom < next.parts.size())
          .forEach(next -> next.announce(nowMillis));
    }
  }

  private boolean isBeyond() {
    return following.stream()
            .anyMatch(next -> reports.section(next.parts.get(0).section()).equals("occupied"))
        || onward.stream().anyMatch(route -> reports.isOccupied(route.sections().get(0)));
  }

  private void followRoutes(long nowMillis) {
    for (Route route : others) {
      facing &= !isNew(route);
    }
    for (Route route : towards) {
      if (isNew(route)) {
        admit(nowMillis);
      }
    }
    for (Route route : onward) {
      // A train that starts here, or has changed ends.
      if (isNew(route) && !facing) {
        admit(nowMillis);
      }
    }
  }

  private boolean isNew(Route route) {
    boolean was = held.get(route.index());
    held.set(route.index(), reports.isHeld(route));
    return held.get(route.index()) && !was;
  }

  private long lockOutMillis() {
    return clearSinceMillis == NEVER ? NEVER : clearSinceMillis + LOCK_OUT_MILLIS + 1;
  }

  /** 5.6 c: when code starts before the distant signal by the clock. */
  private long timedMillis() {
    BigDecimal after = stretch.startAfter();
    return after == null || announcedAtMillis == NEVER
        ? NEVER
        : announcedAtMillis + after.movePointRight(3).longValue();
  }

  long deadlineMillis(long nowMillis) {
    return LongStream.of(
            lockOutMillis(),
            timedMillis(),
            front == NOWHERE ? NEVER : frontSinceMillis + START_MILLIS)
        .filter(at -> at > nowMillis)
        .min()
        .orElse(NEVER);
  }

  CabCode code(int place, long nowMillis) {
    if (!facing || barred || place >= lockedFrom || place < front) {
      return CabCode.OFF;
    }
    boolean occupied =
        place == front && clearSinceMillis == NEVER && nowMillis >= frontSinceMillis + START_MILLIS;
    CodedStretch.Role role = parts.get(place).role();
    if (role == CodedStretch.Role.MAIN) {
      return occupied ? requireNonNull(stretch.codes().get(aspect())) : CabCode.OFF;
    }
    boolean timed = role == CodedStretch.Role.DISTANT && stretch.startAfter() != null;
    if (announcedAtMillis == NEVER || !(timed ? nowMillis >= timedMillis() : occupied)) {
      return CabCode.OFF;
    }
    return role == CodedStretch.Role.GREEN || (aspect().allowsLineSpeed() && !distantDark)
        ? CabCode.GREEN
        : CabCode.YELLOW;
  }

  private MainAspect aspect() {
    return aspects.of(stretch.signal(), stretch.restrictedRoutes());
  }
}
