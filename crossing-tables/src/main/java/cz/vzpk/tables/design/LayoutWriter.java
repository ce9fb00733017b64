package cz.vzpk.tables.design;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Kilometrage;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.read.Keys;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.yaml.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the part of a plan that a table needs: the routes that touch its ways, and what they name.
 */
final class LayoutWriter {
  private static final Comparator<Place> IN_FILE =
      Comparator.comparingInt(place -> Integer.parseInt(place.position()));

  /** In metres; one further out belongs to another loop. */
  private static final int FARTHEST_ATRAPA = 1500;

  private final Railway railway;
  private final Document document;
  private final Set<Railway.Section> sections = new HashSet<>();
  private final Set<Railway.Signal> signals = new HashSet<>();
  private final Set<Railway.Point> points = new LinkedHashSet<>();
  private final List<Railway.Route> routes;
  private final List<Railway.Derailer> derailers;

  LayoutWriter(
      List<Side> sides,
      List<MovementDesign> movements,
      Surroundings around,
      SectionRules rules,
      Document document) {
    this.railway = sides.get(0).railway();
    this.document = document;
    sides.forEach(side -> sections.add(side.section()));
    sections.addAll(rules.sections);
    signals.addAll(around.covering);
    rules.points.forEach(setting -> points.add(setting.point()));
    Set<Railway.Route> used = new HashSet<>();
    for (MovementDesign movement : movements) {
      sections.addAll(movement.route.sections());
      for (ApproachDesign approach : movement.approaches) {
        sections.addAll(approach.sections());
        movement.points(approach).forEach(setting -> points.add(setting.point()));
        // A clear signal with no route locked counts as any of its routes, so all of them must be
        // known.
        Stream.concat(Stream.of(movement.route), Stream.ofNullable(movement.via(approach)))
            .forEach(route -> used.addAll(railway.routesFrom(route.signal())));
      }
    }
    sections.forEach(section -> used.addAll(railway.routesOver(section)));
    routes =
        used.stream()
            .sorted(
                Comparator.comparing(Railway.Route::place, IN_FILE)
                    .thenComparing(Railway.Route::name))
            .toList();
    for (Railway.Route route : routes) {
      sections.addAll(route.sections());
      signals.add(route.signal());
      route.points().forEach(setting -> points.add(setting.point()));
    }
    around.exposures.keySet().forEach(section -> addSignals(section, signal -> true));
    List.copyOf(sections)
        .forEach(
            section ->
                addSignals(
                    section,
                    signal -> !signal.main() && signal.kind() != Signal.Kind.INTERLOCKING));
    signals.forEach(signal -> Optional.ofNullable(signal.before()).ifPresent(sections::add));
    // An opakovací needs a kmenový before it, which may stand outside every approach.
    railway.signals().stream()
        .filter(
            signal ->
                !signal.holdsTrains()
                    && Math.abs(signal.at() - sides.get(0).crossing().at()) < FARTHEST_ATRAPA)
        .forEach(signals::add);
    derailers = around.derailers.values().stream().flatMap(Set::stream).distinct().toList();
  }

  private void addSignals(Railway.Section section, Predicate<Railway.Signal> wanted) {
    railway.pieces(section).stream()
        .flatMap(
            piece ->
                Stream.of(Direction.values())
                    .flatMap(direction -> Stream.ofNullable(piece.signal(direction))))
        .filter(wanted)
        .forEach(signals::add);
  }

  /** The sections that announcements start from lie before every approach. */
  void addAnnounced(Value announcements, int crossing) {
    for (Value.Keyed arrival :
        announcements.fields(Keys.ANNOUNCEMENTS).orBlank("arrivals").members()) {
      for (Value name : arrival.value().items()) {
        railway.sections().stream()
            .filter(section -> section.name().equals(name.name()))
            .min(Comparator.comparingInt(section -> Math.abs(section.low() - crossing)))
            .ifPresent(sections::add);
      }
    }
  }

  /**
   * A table knows things by name alone, and so cannot hold two of one name from different stations.
   */
  List<Finding> clashes() {
    List<Finding> found = new ArrayList<>();
    Set<Text> seen = new HashSet<>();
    BiConsumer<Text, Place> name =
        (what, place) -> {
          if (!seen.add(what)) {
            found.add(
                Finding.error(
                    "duplicate",
                    place,
                    DesignText.TABLE_WOULD_HOLD_TWO.of(what),
                    DesignText.RENAME_ONE.of()));
          }
        };
    sortedSections()
        .forEach(section -> name.accept(DesignText.SECTION.of(section.name()), section.place()));
    sortedSignals()
        .forEach(signal -> name.accept(DesignText.SIGNAL.of(signal.name()), signal.place()));
    routes.forEach(route -> name.accept(DesignText.ROUTE.of(route.name()), route.place()));
    points.forEach(point -> name.accept(DesignText.POINT.of(point.name()), point.place()));
    return found;
  }

  private List<Railway.Section> sortedSections() {
    return sections.stream()
        .sorted(Comparator.comparingInt(Railway.Section::low).thenComparing(Railway.Section::name))
        .toList();
  }

  private List<Railway.Signal> sortedSignals() {
    return signals.stream()
        .sorted(Comparator.comparingInt(Railway.Signal::at).thenComparing(Railway.Signal::name))
        .toList();
  }

  private Railway.@Nullable Section before(Railway.Signal signal) {
    return signal.before() != null && sections.contains(signal.before()) ? signal.before() : null;
  }

  /** The line in whose km a signal is written. */
  private Chainage line(Railway.Signal signal) {
    Railway.Section before = before(signal);
    return before == null ? signal.piece().track().line() : before.line();
  }

  void writeKilometrage(Document.Mapping table) {
    Chainage main = railway.kilometrage().main();
    List<Document.Mapping> jumps = new ArrayList<>(jumps(main, ""));
    List<Document.Mapping> branches = new ArrayList<>();
    for (Kilometrage.BranchLine branch : railway.kilometrage().branches()) {
      Chainage own = branch.chainage();
      List<String> members =
          sortedSections().stream()
              .filter(section -> lineOf(section.line(), branch))
              .map(Railway.Section::name)
              .toList();
      List<String> loose =
          sortedSignals().stream()
              .filter(signal -> before(signal) == null && lineOf(line(signal), branch))
              .map(Railway.Signal::name)
              .toList();
      if (!members.isEmpty() || !loose.isEmpty()) {
        jumps.addAll(jumps(own, branch.name()));
        branches.add(
            document
                .mapping()
                .put("name", branch.name())
                .put("from", main.text(branch.origin()))
                .put("to", own.text(branch.origin()))
                .put("oddRuns", own.falling() ? "falling" : "rising")
                .put("sections", members)
                .putAny("signals", loose));
      }
    }
    table
        .putAny("oddRuns", main.falling() ? "falling" : null)
        .putAny("kmJumps", jumps)
        .putAny("branchLines", branches);
  }

  private boolean lineOf(Chainage line, Kilometrage.BranchLine branch) {
    return !line.equals(railway.kilometrage().main())
        && railway.kilometrage().branches().stream()
            .filter(other -> other.chainage().equals(line))
            .findFirst()
            .equals(Optional.of(branch));
  }

  private List<Document.Mapping> jumps(Chainage line, String name) {
    return line.jumps().stream()
        .map(
            jump ->
                document
                    .mapping()
                    .put("from", Chainage.PLAIN.text(jump.stop()))
                    .put("to", Chainage.PLAIN.text(jump.restart()))
                    .put("twice", jump.repeats())
                    .putAny("line", name))
        .toList();
  }

  void write(Document.Mapping table) {
    Document.Mapping written = document.mapping();
    for (Railway.Section section : sortedSections()) {
      written.put(
          section.name(),
          document
              .at(section.place())
              .node(
                  List.of(
                      section.line().text(Railway.km(section.low())),
                      section.line().text(Railway.km(section.high())))));
    }
    table
        .put("sections", written)
        .putAny(
            "points",
            points.stream()
                .sorted(Comparator.comparing(Railway.Point::place, IN_FILE))
                .map(Railway.Point::name)
                .toList())
        .putAny("derailers", derailers.stream().map(Railway.Derailer::name).toList());
    Document.Mapping masts = document.mapping();
    for (Railway.Signal signal : sortedSignals()) {
      Railway.Section before = before(signal);
      masts.put(
          signal.name(),
          document
              .at(signal.place())
              .mapping()
              .putAny("kind", signal.kind() == Signal.Kind.INTERLOCKING ? null : signal.kind())
              .put("km", line(signal).text(Railway.km(signal.at())))
              .put("direction", signal.direction())
              .putAny("before", before == null ? null : before.name())
              .putAny("repeats", signal.repeats()));
    }
    Document.Mapping ways = document.mapping();
    for (Railway.Route route : routes) {
      ways.put(
          route.name(),
          document
              .at(route.place())
              .mapping()
              .put("kind", route.shunting() ? "shunt" : "train")
              .put("signal", route.signal().name())
              .putAny("points", route.points().stream().map(Railway.Setting::text).toList())
              .put("sections", route.sections().stream().map(Railway.Section::name).toList()));
    }
    table.putAny("signals", masts).putAny("routes", ways);
  }
}
