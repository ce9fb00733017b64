package cz.vzpk.tables.layout;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.source.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the way of each route of a plan, from its signal to its last section. */
final class RouteFinder {
  /** No route is longer, and the search goes no deeper. */
  private static final int MOST_PIECES = 200;

  private final Map<Railway.Signal, String> stations;
  private final Map<String, List<Railway.Signal>> signals;
  private final Set<String> sections;
  private final Set<String> taken = new HashSet<>();

  /** Each signal comes with the name of its station. */
  RouteFinder(Map<Railway.Signal, String> stations, Set<String> sections) {
    this.stations = stations;
    this.signals = stations.keySet().stream().collect(Collectors.groupingBy(Railway.Signal::name));
    this.sections = sections;
  }

  Railway.Route find(Entry entry) {
    Railway.Signal signal = signal(entry);
    boolean shunting = entry.get(Key.ROUTE_KIND) == Route.Kind.SHUNT;
    if (!taken.add(entry.get(Key.NAME) + " " + stations.get(signal))) {
      throw entry.refusal(
          "duplicate", LayoutText.STANDS_TWICE.of(entry), LayoutText.KEEP_ONE_RENAME.of());
    }
    if (!shunting && !signal.main() && signal.kind() == Signal.Kind.INTERLOCKING) {
      throw entry.refusal(
          "route",
          LayoutText.TRAIN_STARTS_SHUNTING_SIGNAL.of(entry, signal.name()),
          LayoutText.WRITE_KIND_SHUNT_NAME.of());
    }
    if (!sections.contains(entry.get(Key.END))) {
      throw entry.refusal(
          "name",
          LayoutText.THERE_NO_SECTION.of(Spelling.quote(entry.get(Key.END))),
          sections.isEmpty()
              ? LayoutText.LIST_SECTIONS_UNDER_DETECTION.of()
              : Spelling.suggestText(entry.get(Key.END), sections));
    }
    List<Piece.Link> way = new Search(entry, signal).only();
    List<Railway.Setting> points = new ArrayList<>();
    for (Piece.Link link : way) {
      link.trailing().stream().filter(setting -> !setting.point().sprung()).forEach(points::add);
      points.addAll(link.facing());
    }
    for (Railway.Setting setting : points) {
      if (points.contains(setting.opposite())) {
        throw entry.refusal(
            "route",
            LayoutText.NEEDS_POINT_BOTH_POSITIONS.of(entry, setting.point().name()),
            LayoutText.GIVE_EACH_POINT_OWN.of());
      }
    }
    List<Piece> pieces = way.stream().map(Piece.Link::to).toList();
    return new Railway.Route(
        entry.get(Key.NAME),
        shunting,
        signal,
        speeds(entry, signal, pieces, shunting),
        sectionsOf(entry, signal, pieces),
        points.stream().filter(setting -> setting.point().detected()).distinct().toList(),
        advance(entry, signal),
        entry.place());
  }

  private Railway.Signal signal(Entry entry) {
    String name = entry.get(Key.SIGNAL);
    List<Railway.Signal> named = signals.get(name);
    if (named == null) {
      throw entry.refusal(
          "name",
          LayoutText.THERE_NO_SIGNAL_ROUTE.of(Spelling.quote(name)),
          signals.isEmpty()
              ? LayoutText.LIST_UNDER_SIGNALS.of()
              : Spelling.suggestText(name, signals.keySet()));
    }
    List<Railway.Signal> fitting =
        named.stream()
            .filter(
                signal ->
                    entry
                        .find(Key.STATION)
                        .map(station -> station.equals(stations.get(signal)))
                        .orElse(true))
            .toList();
    if (fitting.size() != 1) {
      throw entry.refusal(
          "ambiguous",
          Text.all(
              fitting.isEmpty()
                  ? LayoutText.STATION_NO_SIGNAL.of()
                  : LayoutText.SEVERAL_SIGNALS_CALLED.of(),
              name),
          LayoutText.GIVE_STATION_OUT_WITHIN.of(
              entry,
              named.stream().map(stations::get).distinct().collect(Collectors.joining(", "))));
    }
    return fitting.get(0);
  }

  private static List<Railway.Section> sectionsOf(
      Entry entry, Railway.Signal signal, List<Piece> pieces) {
    List<Railway.Section> found = new ArrayList<>();
    for (Piece piece : pieces) {
      Railway.Section section = piece.section();
      if (section == null) {
        Direction direction = signal.direction();
        List<Piece> gap =
            pieces.stream()
                .dropWhile(other -> !other.equals(piece))
                .takeWhile(other -> other.section() == null)
                .toList();
        Piece last = gap.get(gap.size() - 1);
        throw entry.refusal(
            "gap",
            LayoutText.M_WITHOUT_DETECTION_TRACK.of(
                entry,
                gap.stream().mapToInt(Piece::length).sum(),
                piece.track().name(),
                piece.km(piece.entry(direction)),
                last.km(last.exit(direction))),
            LayoutText.ADD_SECTION_THERE_ADD.of());
      }
      if (!section.equals(signal.before())
          && (found.isEmpty() || !found.get(found.size() - 1).equals(section))) {
        if (found.contains(section)) {
          throw entry.refusal(
              "route",
              LayoutText.LEAVES_SECTION_ENTERS_AGAIN.of(entry, section.name()),
              LayoutText.GIVE_EACH_PART_NAME.of());
        }
        found.add(section);
      }
    }
    if (found.isEmpty()) {
      throw entry.refusal(
          "route",
          LayoutText.ENDS_SECTION_BEFORE_OWN.of(entry),
          LayoutText.NAME_LAST_SECTION_END.of());
    }
    return List.copyOf(found);
  }

  /**
   * A main signal shows the speed of the slowest track ahead, which then holds from the signal on.
   * A marker or a přejezdník shows none, so there each track's speed holds only on that track.
   */
  private static Map<Piece, Integer> speeds(
      Entry entry, Railway.Signal signal, List<Piece> pieces, boolean shunting) {
    int limit =
        Math.min(
            entry.find(Key.SPEED).orElse(Integer.MAX_VALUE),
            shunting ? Railway.SHUNTING_SPEED : Integer.MAX_VALUE);
    int[] limits = new int[pieces.size()];
    for (int i = limits.length - 1; i >= 0; i--) {
      if (signal.kind() == Signal.Kind.INTERLOCKING) {
        limit = Math.min(limit, pieces.get(i).track().speed());
      }
      limits[i] = Math.min(limit, pieces.get(i).speed(signal.direction()));
    }
    Map<Piece, Integer> speeds = new LinkedHashMap<>();
    for (int i = 0; i < limits.length; i++) {
      speeds.put(pieces.get(i), limits[i]);
    }
    return Collections.unmodifiableMap(speeds);
  }

  private static Railway.@Nullable Advance advance(Entry entry, Railway.Signal signal) {
    Integer from = entry.find(Key.SPEED_FROM).orElse(null);
    if (from == null) {
      return null;
    }
    if (entry.find(Key.SPEED).isEmpty()
        || Railway.run(signal.direction(), from, signal.at()) <= 0) {
      throw entry.refusal(
          "route",
          LayoutText.SPEEDFROM_NEEDS_SPEED_KM.of(entry, signal.name()),
          LayoutText.CORRECT_LEAVE_OUT_SPEED.of());
    }
    return new Railway.Advance(from, entry.get(Key.SPEED));
  }

  /**
   * Counts the ways on from each piece once, so that a ladder of crossovers costs no more than its
   * pieces.
   */
  private static final class Search {
    private final Entry entry;
    private final Railway.Signal signal;
    private final Direction direction;
    private final List<String> chosen;
    private final Map<Piece, Boolean> leadsToEnd = new HashMap<>();

    Search(Entry entry, Railway.Signal signal) {
      this.entry = entry;
      this.signal = signal;
      direction = signal.direction();
      chosen = entry.find(Key.POINTS).orElse(List.of());
    }

    List<Piece.Link> only() {
      List<Piece.Link> way = new ArrayList<>();
      Piece piece = signal.piece();
      do {
        List<Piece.Link> open =
            onward(piece).stream().filter(link -> reaches(link.to(), 0)).toList();
        if (open.isEmpty()) {
          throw entry.refusal(
              "route",
              LayoutText.NO_WAY_LEADS.of(
                  signal.name(),
                  entry.get(Key.END),
                  chosen.isEmpty() ? "" : LayoutText.WITH_POINTS.of(String.join(", ", chosen)),
                  signal.kind() == Signal.Kind.INTERLOCKING
                      ? LayoutText.WITHOUT_PASSING_MAIN_SIGNAL.of()
                      : ""),
              LayoutText.CORRECT_END_POINTS_SIGNAL.of());
        }
        if (open.size() > 1) {
          List<Railway.Setting> parting = open.get(0).facing();
          String point =
              parting.stream()
                  .filter(setting -> !open.get(1).facing().contains(setting))
                  .findFirst()
                  .orElse(parting.get(0))
                  .point()
                  .name();
          throw entry.refusal(
              "ambiguous",
              LayoutText.CAN_REACH_OVER_EITHER.of(entry, entry.get(Key.END), point),
              LayoutText.ADD_POINTS.of(point, point));
        }
        way.add(open.get(0));
        piece = open.get(0).to();
      } while (!isLast(piece));
      Set<String> passed =
          way.stream()
              .flatMap(link -> Stream.concat(link.facing().stream(), link.trailing().stream()))
              .map(Railway.Setting::text)
              .collect(Collectors.toSet());
      for (String setting : chosen) {
        if (!passed.contains(setting)) {
          throw entry.refusal(
              "route",
              LayoutText.DOES_NOT_RUN_OVER.of(entry, Spelling.quote(setting)),
              LayoutText.LIST_ONLY_POINTS_WAY.of());
        }
      }
      return way;
    }

    private List<Piece.Link> onward(Piece piece) {
      return piece.links(direction).stream()
          .filter(
              link ->
                  Stream.concat(link.facing().stream(), link.trailing().stream())
                      .noneMatch(setting -> chosen.contains(setting.opposite().text())))
          .toList();
    }

    private boolean isInEnd(Piece piece) {
      Railway.Section section = piece.section();
      return section != null && section.name().equals(entry.get(Key.END));
    }

    /** In a loop a route is only a way, which runs on past přejezdníky. */
    private boolean stopsAt(Piece piece) {
      Railway.Signal next = piece.signal(direction);
      return next != null && next.main();
    }

    private boolean isLast(Piece piece) {
      return isInEnd(piece)
          && (stopsAt(piece)
              || piece.links(direction).stream().noneMatch(link -> isInEnd(link.to())));
    }

    private boolean reaches(Piece piece, int depth) {
      Boolean known = leadsToEnd.get(piece);
      if (known == null) {
        known =
            isLast(piece)
                || (!stopsAt(piece)
                    && depth < MOST_PIECES
                    && onward(piece).stream()
                        .anyMatch(
                            link ->
                                (!isInEnd(piece) || isInEnd(link.to()))
                                    && reaches(link.to(), depth + 1)));
        leadsToEnd.put(piece, known);
      }
      return known;
    }
  }
}
