package cz.vzpk.core.crossing;

/**
 * Tells when another train has come to a movement, although its route was not seen to be set anew.
 *
 * @param doubted E4: its train had come across when the station fell silent, so the route may have
 *     been set anew unseen
 * @param vacant it is spent, and its approach was last seen empty
 */
record Succession(boolean doubted, boolean vacant) {
  static final Succession NONE = new Succession(false, false);

  Succession duringSilence(Passage passage) {
    return new Succession(doubted || passage.isAcross(), vacant);
  }

  Succession next(boolean vacantNow) {
    return new Succession(doubted, vacantNow);
  }

  /** Whether the train that is due now is a new one. */
  boolean isNextTrain(boolean due) {
    return due && doubted && vacant;
  }

  void store(Fact fact) {
    fact.flag("doubted", doubted).flag("vacant", vacant);
  }

  static Succession restore(Fact fact) {
    return new Succession(fact.has("doubted"), fact.has("vacant"));
  }
}
