package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Locking;

/**
 * S5: tells when another train has come to a movement, although its route was not seen to be set
 * anew.
 *
 * @param doubted E4: its train had come across when the station fell silent, so the route may have
 *     been set anew unseen
 * @param vacant it is spent or has lost its permit, and its approach was last seen empty
 */
record Succession(boolean doubted, boolean vacant) {
  static final Succession NONE = new Succession(false, false);

  Succession duringSilence(Passage passage) {
    return new Succession(doubted || passage.isAcross(), vacant);
  }

  Succession next(boolean vacantNow) {
    return new Succession(doubted, vacantNow);
  }

  /** Whether a train that is coming now may have had the route set for it during a silence. */
  boolean followsSilence() {
    return doubted && vacant;
  }

  /**
   * Whether a train that is coming now is the next on a route that an unstaffed station has left
   * locked. Wagons that the last train left are not: they do not move, and stand next to the
   * crossing section. One that comes there before the last has passed is a train.
   */
  boolean followsOnStandingRoute(Run run, Scene scene, boolean spent) {
    Station station = scene.now;
    if (!station.isUnstaffed() || station.route(run.route()) != Locking.LOCKED) {
      return false;
    }
    boolean closesUp =
        !station.isFree(run.way.track().section())
            && run.way.before().stream().anyMatch(scene::entered);
    return vacant
        || closesUp
        || (spent
            && (station.allFree(run.way.before()) || run.anyCounting(station, scene::entered)));
  }

  void store(Fact fact) {
    fact.flag("doubted", doubted).flag("vacant", vacant);
  }

  static Succession restore(Fact fact) {
    return new Succession(fact.has("doubted"), fact.has("vacant"));
  }
}
