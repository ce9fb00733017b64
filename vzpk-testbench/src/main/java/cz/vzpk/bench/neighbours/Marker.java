package cz.vzpk.bench.neighbours;

import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Signal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One stop marker, with its lamps and its repeaters. */
final class Marker {
  final Authority authority;

  private final Signal signal;
  private final boolean hasLamps;
  private final Set<String> darkRepeaters = new HashSet<>();
  private String commanded = "stop";
  private boolean blueBroken;
  private boolean whiteBroken;

  /** 4.15, 4.16.3: what a repeater shows. */
  enum Repeated {
    STOP,
    PROCEED,
    ON_SIGHT,
    DARK
  }

  Marker(Signal signal, List<Route> routes, Reports reports, Catalogue catalogue) {
    this.signal = signal;
    hasLamps = signal.kind() == Signal.Kind.STOP_MARKER;
    authority = new Authority(signal.name(), routes, reports, catalogue);
    if (hasLamps) {
      catalogue.fault("marker " + signal.name() + " blue", "broken", broken -> blueBroken = broken);
      catalogue.fault(
          "marker " + signal.name() + " white", "broken", broken -> whiteBroken = broken);
      catalogue.gauge("marker " + signal.name(), MarkerLamps.class, now -> lamps());
    }
    routes.forEach(
        route -> catalogue.controls.put("cancel " + route.name(), now -> cancel(route, now)));
  }

  void addRepeater(String name, Catalogue catalogue) {
    catalogue.fault(
        "repeater " + name,
        "dark",
        dark -> {
          if (dark) {
            darkRepeaters.add(name);
          } else {
            darkRepeaters.remove(name);
          }
        });
    catalogue.gauge(
        "repeater " + name,
        Repeated.class,
        now -> darkRepeaters.contains(name) ? Repeated.DARK : repeated());
  }

  String input() {
    return "signal " + signal.name();
  }

  /** What the interlocking is to show. */
  void command(String value, long nowMillis) {
    commanded = value;
    if (value.equals("dark") || value.equals("proceed")) {
      authority.give(value.equals("dark") || !hasLamps);
    } else if (!value.equals("unknown")) {
      authority.withdraw(nowMillis);
    }
  }

  private void cancel(Route route, long nowMillis) {
    if (authority.cancel(route)) {
      command("stop", nowMillis);
    }
  }

  private MarkerLamps lamps() {
    MarkerLamps wanted = MarkerLamps.of(commanded);
    boolean white = wanted == MarkerLamps.WHITE || wanted == MarkerLamps.WHITE_FLASHING;
    return (white ? whiteBroken : blueBroken) ? MarkerLamps.DARK : wanted;
  }

  /** What the crossing is told. Calling-on counts from when it is commanded, lit or not. */
  String reported() {
    boolean asCommanded =
        !hasLamps || commanded.equals("calling-on") || commanded.equals("unknown");
    return !asCommanded && lamps() == MarkerLamps.DARK ? "dark" : commanded;
  }

  /**
   * 4.14.1: it tells whether the conditions are met, so a lamp that has failed does not clear it.
   */
  private Repeated repeated() {
    return switch (commanded) {
      case "dark", "proceed" -> Repeated.PROCEED;
      case "calling-on" -> Repeated.ON_SIGHT;
      default -> Repeated.STOP;
    };
  }
}
