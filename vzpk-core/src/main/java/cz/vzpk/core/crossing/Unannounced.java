package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.SectionRule;
import java.util.List;

/** S6: one section whose occupation demands Stůj by itself. */
record Unannounced(Timer hold) {
  private static final long HOLD_MILLIS = 5_000;

  static final Unannounced NONE = new Unannounced(Timer.OFF);

  /**
   * A passage takes the 5 s from the sections that it ran through, and its train is exempt in those
   * beyond.
   */
  Unannounced next(SectionRule rule, Scene scene, List<Way> ranThrough, SectionSet exempt) {
    if (!scene.now.isTrusted()) {
      return new Unannounced(hold.rewound());
    }
    Section section = rule.section();
    boolean free = scene.now.isFree(section);
    if (free && !hold.isOn()) {
      return this;
    }
    if (free
        ? ranThrough.stream().anyMatch(way -> way.all().contains(section))
        : exempt.contains(section)) {
      return NONE;
    }
    return new Unannounced(scene.time.dropOut(hold, !free, HOLD_MILLIS));
  }

  boolean demands(SectionRule rule, Station station) {
    return hold.isOn() && !station.holdsAny(rule.unless());
  }
}
