package cz.vzpk.core.crossing;

import static java.util.Objects.requireNonNull;

/**
 * D4: follows each train of a loop over the crossing, so that it does not start Stůj again in the
 * opposite approach as it leaves.
 *
 * @param limit {@code t_As}; a train that lingers longer may be coming back
 */
record Annulment(Passage passage, Exemption exemption, Timer limit) {
  static final Annulment NONE = new Annulment(Passage.NONE, Exemption.NONE, Timer.OFF);

  /** The passage reads as passed for one step only, and then watches for the next train. */
  Annulment next(Run run, Scene scene) {
    boolean elsewhere = scene.now.anyAgainst(run.divertingPoints) && !passage.isAcross();
    Passage start = passage.isPassed() ? Passage.of(Passage.Phase.CLEAR) : passage;
    Passage passageNow = elsewhere ? Passage.NONE : start.next(run.way, scene);
    long limitMillis = Timer.millis(requireNonNull(run.way.side().annulmentLimit()));
    if (passageNow.isAcross() && !start.isAcross()) {
      return new Annulment(passageNow, Exemption.begin(run, scene), scene.time.start(limitMillis));
    }
    Timer left = scene.time.tick(limit);
    Exemption exemptionNow = left.isRunning() ? exemption.next(run, scene) : Exemption.NONE;
    return new Annulment(
        passageNow, exemptionNow, exemptionNow.equals(Exemption.NONE) ? Timer.OFF : left);
  }
}
