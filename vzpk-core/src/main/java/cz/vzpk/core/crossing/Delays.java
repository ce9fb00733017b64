package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Section;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** The delays of all the approaches of one movement. */
record Delays(List<Delay> each) {
  static Delays none(Run run) {
    return new Delays(Collections.nCopies(run.approaches.size(), Delay.NONE));
  }

  Delays next(Run run, Scene scene, Predicate<Section> occupied, boolean trainLost) {
    if (!run.hasDelay) {
      return this;
    }
    List<Delay> next =
        Machines.step(
            each, (delay, i) -> delay.next(run.approaches.get(i), scene, occupied, trainLost));
    return next.equals(each) ? this : new Delays(next);
  }

  /** Whether an armed movement must have Stůj now. */
  boolean areDue(Run run, Station station, Predicate<Section> occupied) {
    for (int i = 0; i < each.size(); i++) {
      if (each.get(i).isDue(run.approaches.get(i), station, occupied)) {
        return true;
      }
    }
    return run.anyUnlisted(occupied);
  }

  /** Whether a delay ran out in this step, for a train. */
  boolean haveRunOut() {
    return each.stream().anyMatch(Delay::hasRunOut);
  }

  /** With their trains no longer followed. */
  Delays abandoned() {
    return new Delays(Machines.step(each, (delay, i) -> delay.abandoned()));
  }

  /** Whether a delay is running for a train. */
  boolean arePending() {
    for (Delay delay : each) {
      if (delay.held() && delay.timer().isRunning()) {
        return true;
      }
    }
    return false;
  }

  void store(Fact fact) {
    fact.flag("recent", each.stream().anyMatch(delay -> delay.recent().isOn()));
  }

  static Delays restore(Run run, Fact fact) {
    boolean recent = fact.has("recent");
    return new Delays(
        recent
            ? run.approaches.stream()
                .map(approach -> approach.delayMillis > 0 ? Delay.RECENT : Delay.NONE)
                .toList()
            : none(run).each);
  }
}
