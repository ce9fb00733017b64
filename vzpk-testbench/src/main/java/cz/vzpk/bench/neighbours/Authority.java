package cz.vzpk.bench.neighbours;

import cz.vzpk.core.table.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chapter 9: the permission that a train may hold to pass one marker, and the route that stays
 * locked for it.
 */
final class Authority {
  private static final long NEVER = Long.MAX_VALUE;

  private final List<Route> routes;
  private final Reports reports;
  private boolean outstanding;
  private boolean byRadio;
  private boolean used;
  private long withdrawnAtMillis = NEVER;
  private long lostAtMillis = NEVER;
  private @Nullable Route cancelled;

  /** What a train may be doing on the strength of it. */
  enum State {
    NONE,
    HELD,
    /** Its radio has been lost for over 40 s. */
    BRAKING
  }

  Authority(String marker, List<Route> routes, Reports reports, Catalogue catalogue) {
    this.routes = routes;
    this.reports = reports;
    catalogue.controls.put(
        "train-radio " + marker + " lost", now -> lostAtMillis = Math.min(lostAtMillis, now));
    catalogue.controls.put("train-radio " + marker + " ok", now -> lostAtMillis = NEVER);
    catalogue.gauge("authority " + marker, State.class, this::state);
  }

  /** The marker permits a train, by a movement authority or by its flashing blue lamp. */
  void give(boolean movementAuthority) {
    // A train that has seen the lamp cannot hand that back, whatever follows.
    byRadio = movementAuthority && (byRadio || !outstanding);
    outstanding = true;
    withdrawnAtMillis = NEVER;
    cancelled = null;
  }

  void withdraw(long nowMillis) {
    withdrawnAtMillis = outstanding ? Math.min(withdrawnAtMillis, nowMillis) : NEVER;
  }

  /** Tells whether there is such a route to take back. */
  boolean cancel(Route route) {
    boolean held = reports.isHeld(route);
    cancelled = held ? route : cancelled;
    return held;
  }

  /** The route that is to be released now, if any. */
  @Nullable Route advance(long nowMillis) {
    List<Route> held = routes.stream().filter(reports::isHeld).toList();
    // It is remembered, so that a train which then loses shunt does not lose its route too.
    used =
        !held.isEmpty()
            && (used || held.stream().anyMatch(route -> !reports.isFree(route.sections().get(0))));
    boolean confirmed = withdrawnAtMillis != NEVER && byRadio && lostAtMillis == NEVER;
    if (confirmed || nowMillis >= releaseMillis()) {
      outstanding = false;
      withdrawnAtMillis = NEVER;
    }
    Route route = cancelled;
    if (route == null || (outstanding && !used && held.contains(route))) {
      return null;
    }
    cancelled = null;
    return used || !held.contains(route) ? null : route;
  }

  private long releaseMillis() {
    return withdrawnAtMillis == NEVER ? NEVER : withdrawnAtMillis + Etcs.RELEASE_MILLIS;
  }

  private long brakeMillis() {
    return lostAtMillis == NEVER ? NEVER : lostAtMillis + Etcs.RADIO_LOSS_MILLIS + 1;
  }

  long deadlineMillis(long nowMillis) {
    return Math.min(releaseMillis(), brakeMillis() > nowMillis ? brakeMillis() : NEVER);
  }

  private State state(long nowMillis) {
    if (!outstanding) {
      return State.NONE;
    }
    return byRadio && nowMillis >= brakeMillis() ? State.BRAKING : State.HELD;
  }
}
