package cz.vzpk.bench.neighbours;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.neighbours.CabCode;
import cz.vzpk.tables.neighbours.CodedStretch;
import cz.vzpk.tables.neighbours.Neighbours;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the neighbours of one station's crossings. Elements that several tables name are one. */
public final class Surroundings {
  private final Reports reports = new Reports();
  private final Catalogue catalogue = new Catalogue();
  private final Map<String, Marker> markers = new LinkedHashMap<>();
  private final List<Coder> coders = new ArrayList<>();
  private final List<TurnWatch> turns = new ArrayList<>();
  private final Sink sink;

  /** Takes what the interlocking reports to its crossings. */
  public interface Sink {
    /** An input has a new value. */
    void report(String input, String value, long nowMillis);
  }

  /**
   * With the station as first reported.
   *
   * @param first that report, for each table
   */
  public Surroundings(
      List<LoadedTable> tables, Function<CrossingTable, Map<String, String>> first, Sink sink) {
    this.sink = sink;
    List<Route> routes = byName(tables, loaded -> loaded.table().layout().routes(), Route::name);
    List<Signal> signals =
        byName(tables, loaded -> loaded.table().layout().signals(), Signal::name);
    tables.forEach(loaded -> first.apply(loaded.table()).forEach(reports::put));
    for (Signal signal : signals) {
      if (signal.isStopMarker()) {
        Marker marker =
            new Marker(
                signal,
                routes.stream()
                    .filter(route -> route.signal().name().equals(signal.name()))
                    .toList(),
                reports,
                catalogue);
        markers.put(marker.input(), marker);
      }
    }
    for (Neighbours.Repeater repeater :
        byName(tables, loaded -> loaded.neighbours().repeaters(), Neighbours.Repeater::name)) {
      Optional.ofNullable(markers.get("signal " + repeater.marker().name()))
          .ifPresent(marker -> marker.addRepeater(repeater.name(), catalogue));
    }
    addCode(
        byName(
            tables, loaded -> loaded.neighbours().stretches(), stretch -> stretch.signal().name()),
        routes,
        new Aspects(routes, signals, reports));
    List<List<Section>> ways =
        tables.stream()
            .flatMap(loaded -> loaded.table().movements().stream())
            .flatMap(movement -> movement.approaches().stream())
            .map(Approach::sections)
            .toList();
    coders.forEach(coder -> coder.findFollowing(coders, ways));
    tables.stream()
        .flatMap(loaded -> Turn.all(loaded.table(), loaded.neighbours()).stream())
        .filter(Turn::releases)
        .forEach(turn -> turns.add(new TurnWatch(turn, reports)));
    routes.stream()
        .map(route -> "route " + route.name())
        .filter(reports::knows)
        .forEach(
            input ->
                catalogue.gauges.put(
                    input,
                    new Catalogue.Gauge(Words.all(Locking.class), now -> reports.get(input))));
  }

  /** With the station at rest, and nobody listening. */
  public static Surroundings atRest(
      List<LoadedTable> tables, Function<CrossingTable, Map<String, String>> rest) {
    return new Surroundings(tables, rest, (input, value, now) -> {});
  }

  private static <T> List<T> byName(
      List<LoadedTable> tables, Function<LoadedTable, List<T>> part, Function<T, String> name) {
    Map<String, T> all = new LinkedHashMap<>();
    tables.forEach(
        loaded -> part.apply(loaded).forEach(each -> all.putIfAbsent(name.apply(each), each)));
    return List.copyOf(all.values());
  }

  private void addCode(List<CodedStretch> stretches, List<Route> routes, Aspects aspects) {
    stretches.forEach(
        stretch -> coders.add(new Coder(stretch, routes, aspects, reports, catalogue)));
    List<String> rates =
        Stream.of(CabCode.values()).map(code -> code.hertz().toPlainString()).toList();
    for (String section :
        stretches.stream()
            .flatMap(stretch -> stretch.parts().stream())
            .map(CodedStretch.Part::section)
            .distinct()
            .toList()) {
      String input = "section " + section;
      if (!reports.knows(input)) {
        reports.put(input, "free");
        Words.all(Occupancy.class)
            .forEach(
                value ->
                    catalogue.controls.put(input + " " + value, now -> reports.put(input, value)));
      }
      catalogue.gauge("code " + section, CabCode.class, now -> code(section, now));
      catalogue.gauges.put(
          "code-rate " + section,
          new Catalogue.Gauge(rates, now -> code(section, now).hertz().toPlainString()));
    }
  }

  /** Whether the tables name no neighbour at all. */
  public boolean isEmpty() {
    return markers.isEmpty() && coders.isEmpty() && turns.isEmpty();
  }

  /** The code in a section. Of two that are sent into it, the more restrictive is given. */
  public CabCode code(String section, long nowMillis) {
    return coders.stream()
        .filter(coder -> coder.place(section) >= 0)
        .map(coder -> coder.code(coder.place(section), nowMillis))
        .filter(code -> code != CabCode.OFF)
        .min(Comparator.comparing(CabCode::hertz))
        .orElse(CabCode.OFF);
  }

  /** Every statement that {@link #perform} takes. */
  public List<String> statements() {
    return List.copyOf(catalogue.controls.keySet());
  }

  /** The states that {@link #read} gives, each with the values that it can have. */
  public Map<String, List<String>> states() {
    Map<String, List<String>> states = new LinkedHashMap<>();
    catalogue.gauges.forEach((name, gauge) -> states.put(name, gauge.values()));
    return states;
  }

  /** One of the {@link #states}. */
  public String read(String state, long nowMillis) {
    return requireNonNull(catalogue.gauges.get(state)).reader().apply(nowMillis);
  }

  /** Does one of the {@link #statements}. */
  public void perform(String statement, long nowMillis) {
    advance(nowMillis);
    requireNonNull(catalogue.controls.get(statement)).accept(nowMillis);
    advance(nowMillis);
  }

  /** Something is detected, or a signal or a route is commanded. */
  public void set(String input, String value, long nowMillis) {
    advance(nowMillis);
    Marker marker = markers.get(input);
    if (marker == null) {
      reports.put(input, value);
      sink.report(input, value, nowMillis);
    } else {
      marker.command(value, nowMillis);
    }
    advance(nowMillis);
  }

  /** Does what is due, and gives the time at which something next is. */
  public long advance(long nowMillis) {
    long next = Long.MAX_VALUE;
    for (Marker marker : markers.values()) {
      report(marker.input(), marker.reported(), nowMillis);
      release(marker.authority.advance(nowMillis), nowMillis);
      next = Math.min(next, marker.authority.deadlineMillis(nowMillis));
    }
    for (TurnWatch watch : turns) {
      release(watch.advance(nowMillis) ? watch.turn.first() : null, nowMillis);
    }
    for (Coder coder : coders) {
      coder.advance(nowMillis);
      next = Math.min(next, coder.deadlineMillis(nowMillis));
    }
    return next;
  }

  private void release(@Nullable Route route, long nowMillis) {
    if (route != null) {
      report("route " + route.name(), "free", nowMillis);
    }
  }

  private void report(String input, String value, long nowMillis) {
    if (reports.put(input, value)) {
      sink.report(input, value, nowMillis);
    }
  }
}
