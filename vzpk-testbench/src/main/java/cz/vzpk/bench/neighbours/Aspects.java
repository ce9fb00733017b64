package cz.vzpk.bench.neighbours;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.neighbours.MainAspect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out which aspect a main signal shows, from its report, its route and the signal ahead. */
final class Aspects {
  private final Reports reports;
  private final List<Route> routes;
  private final List<Signal> signals;
  private final Map<String, MainAspect> told = new HashMap<>();

  Aspects(List<Route> routes, List<Signal> signals, Reports reports) {
    this.routes = routes;
    this.signals = signals;
    this.reports = reports;
  }

  /**
   * Lets a scenario say what a signal shows when it is at proceed: the signal ahead may lie beyond
   * the table.
   */
  void offer(Signal signal, Catalogue catalogue) {
    for (MainAspect aspect : MainAspect.values()) {
      if (aspect.allowsLineSpeed() || aspect == MainAspect.RESTRICTED) {
        catalogue.controls.put(
            "shows " + signal.name() + " " + Words.of(aspect),
            now -> told.put(signal.name(), aspect));
      }
    }
    catalogue.controls.put("shows " + signal.name() + " auto", now -> told.remove(signal.name()));
  }

  MainAspect of(Signal signal, List<Route> restricted) {
    MainAspect own = own(signal, restricted);
    Signal next = own == MainAspect.CLEAR && !told.containsKey(signal.name()) ? next(signal) : null;
    if (next == null) {
      return own;
    }
    MainAspect ahead = own(next, restricted);
    if (ahead == MainAspect.RESTRICTED) {
      return MainAspect.EXPECT_RESTRICTED;
    }
    return ahead.allowsLineSpeed() ? MainAspect.CLEAR : MainAspect.CAUTION;
  }

  /** Without regard to the signal ahead. */
  private MainAspect own(Signal signal, List<Route> restricted) {
    return switch (reports.of(signal)) {
      case "stop" -> MainAspect.STOP;
      case "calling-on" -> MainAspect.CALLING_ON;
      case "shunt" -> MainAspect.SHUNT;
      case "proceed" -> {
        // With no route to say where it leads, the slower aspect is the safe guess.
        Route route = lockedFrom(signal);
        boolean slow =
            route == null || restricted.stream().anyMatch(each -> each.name().equals(route.name()));
        yield told.getOrDefault(signal.name(), slow ? MainAspect.RESTRICTED : MainAspect.CLEAR);
      }
      default -> MainAspect.DARK;
    };
  }

  private @Nullable Route lockedFrom(Signal signal) {
    return routes.stream()
        .filter(route -> route.signal().name().equals(signal.name()) && reports.isLocked(route))
        .findFirst()
        .orElse(null);
  }

  private @Nullable Signal next(Signal signal) {
    List<Section> way = requireNonNull(lockedFrom(signal)).sections();
    String last = way.get(way.size() - 1).name();
    return signals.stream()
        .filter(
            each ->
                each.direction() == signal.direction()
                    && each.before() != null
                    && each.before().name().equals(last)
                    && isMain(each))
        .findFirst()
        .orElse(null);
  }

  /** A signal from which only shunting routes start means nothing to a train. */
  private boolean isMain(Signal signal) {
    List<Route> from =
        routes.stream().filter(route -> route.signal().name().equals(signal.name())).toList();
    return from.isEmpty() || from.stream().anyMatch(route -> route.kind() == Route.Kind.TRAIN);
  }
}
