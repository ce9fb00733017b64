package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Showing;

/**
 * What the interlocking has shown for one run of a movement.
 *
 * @param locked its route was last known to be locked
 * @param clear its signal was last known to be clear
 * @param routed the run has had a locked route, so that a release can be told from none
 * @param cleared K3: its signal has been clear or unknown, so a train may be coming on although the
 *     signal is at stop now
 */
record Authority(boolean locked, boolean clear, boolean routed, boolean cleared) {
  static final Authority NONE = new Authority(false, false, false, false);

  /** An unknown route or signal stays as last known, so that its return is no new setting. */
  Authority next(Run run, Station station) {
    Locking route = station.route(run.route());
    Showing signal = station.signal(run.signal());
    boolean lockedNow = route == Locking.UNKNOWN ? locked : route == Locking.LOCKED;
    boolean clearNow = signal == Showing.UNKNOWN ? clear : signal.isClear() && station.isSet(run);
    return new Authority(
        lockedNow, clearNow, routed || lockedNow, cleared || signal != Showing.STOP);
  }

  boolean isLockedAnewSince(Authority earlier) {
    return locked && !earlier.locked;
  }

  boolean isClearAnewSince(Authority earlier) {
    return clear && !earlier.clear;
  }

  /** As a new run begins: all that was shown to an earlier train is forgotten. */
  Authority renewed(Run run, Station station) {
    return new Authority(locked, clear, locked, !station.isAtStop(run));
  }

  void store(Fact fact) {
    fact.flag("locked", locked)
        .flag("clear", clear)
        .flag("cleared", cleared)
        .flag("routed", routed);
  }

  static Authority restore(Fact fact) {
    return new Authority(
        fact.has("locked"), fact.has("clear"), fact.has("routed"), fact.has("cleared"));
  }
}
