package cz.vzpk.bench.neighbours;

import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import java.util.HashMap;
import java.util.Map;

/** What the interlocking knows of its station, in the words of a scenario. */
final class Reports {
  private final Map<String, String> values = new HashMap<>();

  /** Tells whether that changed it. */
  boolean put(String input, String value) {
    return !value.equals(values.put(input, value));
  }

  boolean knows(String input) {
    return values.containsKey(input);
  }

  String get(String input) {
    return values.getOrDefault(input, "unknown");
  }

  String of(Signal signal) {
    return get("signal " + signal.name());
  }

  String section(String name) {
    return get("section " + name);
  }

  boolean isFree(Section section) {
    return section(section.name()).equals("free");
  }

  boolean isOccupied(Section section) {
    return section(section.name()).equals("occupied");
  }

  boolean isLocked(Route route) {
    return get("route " + route.name()).equals("locked");
  }

  /** Locked, or an emergency route. */
  boolean isHeld(Route route) {
    return isLocked(route) || get("route " + route.name()).equals("emergency");
  }

  boolean isSound() {
    return get("szz").equals("ok");
  }
}
