package cz.vzpk.tables.layout;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Point;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.yaml.Findings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts the tracks of a site into pieces, and joins them at its points. */
public final class SiteLayout {
  /** A joint this near to a signal is that signal's (3.12). An assumption. */
  private static final int JOINT_AT_SIGNAL = 30;

  private static final int MOST_AT_ONE_TOE = 4;

  private final Site site;
  private final Findings findings;
  private final Map<Track, NavigableMap<Integer, Piece>> pieces = new LinkedHashMap<>();
  private final Map<String, Piece.Rails> rails = new HashMap<>();
  private final Map<Entry, Railway.Section> sections = new HashMap<>();
  private final Map<String, Railway.Point> points = new HashMap<>();
  private final Map<String, List<Point>> toes;
  private final Map<String, List<Entry>> detection;

  private SiteLayout(Site site) {
    this.site = site;
    findings = new Findings(site.entry().place());
    toes =
        site.plan().points().stream().collect(Collectors.groupingBy(point -> point.track().name()));
    detection =
        site.entries(Shape.DETECTION).stream()
            .collect(Collectors.groupingBy(entry -> entry.get(Key.TRACK)));
  }

  /**
   * The railway of a site. Throws {@link BadInputException} if its routes do not fit its tracks.
   */
  public static Railway of(Site site) {
    return new SiteLayout(site).build();
  }

  private Railway build() {
    gatherSections();
    findings.each(site.plan().tracks(), this::cut);
    findings.stopOnError();
    pieces.forEach(
        (track, own) ->
            own.values()
                .forEach(
                    piece ->
                        Stream.of(Direction.values())
                            .forEach(direction -> link(track, piece, direction))));
    List<Railway.Crossing> crossings = new ArrayList<>();
    findings.each(
        site.entries(Shape.CROSSINGS), entry -> crossing(entry).ifPresent(crossings::add));
    Set<Piece> crossed =
        crossings.stream()
            .flatMap(crossing -> crossing.below().stream())
            .collect(Collectors.toSet());
    Set<Railway.Section> onCrossing =
        crossed.stream().map(Piece::section).filter(Objects::nonNull).collect(Collectors.toSet());
    Map<Railway.Signal, String> signals = new LinkedHashMap<>();
    findings.each(
        site.plan().signs(),
        sign ->
            signal(sign, onCrossing)
                .ifPresent(signal -> signals.put(signal, stationOf(sign.track(), sign.at()))));
    findings.each(site.entries(Shape.DERAILERS), this::derailer);
    findings.stopOnError();
    RouteFinder finder =
        new RouteFinder(
            signals,
            sections.values().stream().map(Railway.Section::name).collect(Collectors.toSet()));
    Set<Railway.Route> routes = new LinkedHashSet<>();
    findings.each(site.entries(Shape.ROUTES), entry -> routes.add(finder.find(entry)));
    findings.stopOnError();
    List<Railway.Platform> platforms =
        site.entries(Shape.PLATFORMS).stream()
            .map(
                entry ->
                    new Railway.Platform(
                        entry.get(Key.PLACE_NAME),
                        entry.get(Key.TRACKS).stream()
                            .map(name -> requireNonNull(rails.get(name)))
                            .toList(),
                        entry.low(),
                        entry.high()))
            .toList();
    return new Railway(
        pieces.values().stream().flatMap(own -> own.values().stream()).toList(),
        List.copyOf(signals.keySet()),
        List.copyOf(routes),
        platforms,
        crossings,
        site.kilometrage(),
        true);
  }

  /** Names may repeat between stations, so each thing belongs to the nearest one. */
  private String stationOf(Track track, int at) {
    return site.stations().stream()
        .map(Station::entry)
        .min(
            Comparator.comparingInt(
                    (Entry station) ->
                        Math.max(0, Math.max(station.low() - at, at - station.high())))
                .thenComparing(station -> !station.concerns(track)))
        .map(station -> station.get(Key.PLACE_NAME))
        .orElse(site.get(Key.SITE));
  }

  private void gatherSections() {
    Map<String, List<Entry>> named = new LinkedHashMap<>();
    for (Track track : site.plan().tracks()) {
      for (Entry entry : detection.getOrDefault(track.name(), List.of())) {
        named
            .computeIfAbsent(
                entry.get(Key.NAME) + " " + stationOf(track, (entry.low() + entry.high()) / 2),
                name -> new ArrayList<>())
            .add(entry);
      }
    }
    for (List<Entry> parts : named.values()) {
      Entry first =
          Collections.min(
              parts, Comparator.comparingInt(part -> Integer.parseInt(part.place().position())));
      Chainage main = site.kilometrage().main();
      Railway.Section section =
          new Railway.Section(
              first.get(Key.NAME),
              parts.stream().mapToInt(Entry::low).min().orElseThrow(),
              parts.stream().mapToInt(Entry::high).max().orElseThrow(),
              parts.stream().anyMatch(part -> part.line().equals(main)) ? main : first.line(),
              first.place());
      parts.forEach(part -> sections.put(part, section));
    }
  }

  private void cut(Track track) {
    List<Entry> detectors = detection.getOrDefault(track.name(), List.of());
    TreeSet<Integer> cuts = new TreeSet<>(List.of(track.low(), track.high()));
    detectors.forEach(entry -> cuts.addAll(List.of(entry.low(), entry.high())));
    toes.getOrDefault(track.name(), List.of()).forEach(point -> cuts.add(point.at()));
    site.plan().signs(track).stream()
        .filter(sign -> kindOf(sign).isPresent())
        .forEach(sign -> cuts.add(sign.at()));
    site.speedChanges().forEach(cuts::add);
    Stream.of(Shape.CROSSINGS, Shape.DERAILERS)
        .flatMap(shape -> site.entries(shape).stream())
        .filter(entry -> entry.concerns(track))
        .forEach(entry -> cuts.add(entry.get(Key.KM)));
    site.entries(Shape.ROUTES).forEach(route -> route.find(Key.SPEED_FROM).ifPresent(cuts::add));
    Piece.Rails own =
        new Piece.Rails(
            track.name(),
            track.index(),
            track.kind() == Track.Kind.SIDING,
            track.find(Key.SPEED).orElse(Integer.MAX_VALUE),
            track.entry().line(),
            track.entry().place());
    rails.put(track.name(), own);
    NavigableMap<Integer, Piece> along = new TreeMap<>();
    int low = track.low();
    for (int high : cuts.subSet(track.low(), false, track.high(), true)) {
      Piece piece = new Piece(own, watching(detectors, low, high), low, high);
      for (Direction direction : Direction.values()) {
        piece.end(direction).lineSpeed =
            site.lineSpeed(new Spot(track, piece.exit(direction), direction));
      }
      along.put(low, piece);
      low = high;
    }
    pieces.put(track, along);
  }

  /**
   * Where a counter and a track circuit overlap, the shorter counts; the other only warns sooner.
   */
  private Railway.@Nullable Section watching(List<Entry> detectors, int low, int high) {
    return detectors.stream()
        .filter(entry -> entry.low() <= low && high <= entry.high())
        .min(Comparator.comparingInt(entry -> entry.high() - entry.low()))
        .map(sections::get)
        .orElse(null);
  }

  /** The piece that a train enters at a position of a track. */
  private @Nullable Piece from(Track track, int at, Direction direction) {
    NavigableMap<Integer, Piece> along = requireNonNull(pieces.get(track));
    if (direction == Direction.ODD) {
      return along.get(at);
    }
    Map.Entry<Integer, Piece> lower = along.lowerEntry(at);
    return lower == null ? null : lower.getValue();
  }

  private List<Point> toesAt(Track track, int at, Direction facing) {
    return toes.getOrDefault(track.name(), List.of()).stream()
        .filter(point -> point.at() == at && point.facing() == facing)
        .toList();
  }

  private void link(Track track, Piece piece, Direction direction) {
    int at = piece.exit(direction);
    List<Railway.Setting> trailing = new ArrayList<>();
    toesAt(track, at, direction.opposite())
        .forEach(point -> trailing.add(setting(point, Terms.Leg.TRACK)));
    Track on = track;
    Set<Track> left = new HashSet<>();
    while (on.end(direction) == at && site.plan().join(on, direction).isPresent() && left.add(on)) {
      Point join = site.plan().join(on, direction).orElseThrow();
      trailing.add(setting(join, Terms.Leg.BRANCH));
      on = join.track();
    }
    spread(piece.end(direction), on, at, direction, List.of(), List.copyOf(trailing));
    piece.end(direction).bufferStop =
        piece.links(direction).isEmpty() && !site.plan().isOpen(on, direction);
  }

  private void spread(
      Piece.End end,
      Track track,
      int at,
      Direction direction,
      List<Railway.Setting> faced,
      List<Railway.Setting> trailing) {
    List<Railway.Setting> straight = new ArrayList<>(faced);
    for (Point point : toesAt(track, at, direction)) {
      if (faced.size() > MOST_AT_ONE_TOE) {
        throw point
            .entry()
            .refusal(
                "limit",
                LayoutText.OVER_POINTS_THEIR_TOE.of(MOST_AT_ONE_TOE, point),
                LayoutText.GIVE_EACH_OWN_KM.of());
      }
      spread(
          end,
          point.branch(),
          at,
          direction,
          Stream.concat(straight.stream(), Stream.of(setting(point, Terms.Leg.BRANCH))).toList(),
          trailing);
      straight.add(setting(point, Terms.Leg.TRACK));
    }
    Piece next = from(track, at, direction);
    if (next != null) {
      end.links.add(0, new Piece.Link(next, List.copyOf(straight), trailing));
    }
  }

  /** Points of one name in one station move together. */
  private Railway.Setting setting(Point point, Terms.Leg leg) {
    Railway.Point own =
        points.computeIfAbsent(
            point.get(Key.NAME) + " " + stationOf(point.track(), point.at()),
            name ->
                new Railway.Point(
                    point.get(Key.NAME),
                    point.is(Key.SPRUNG),
                    point.find(Key.DETECTED).orElse(true),
                    point.entry().place()));
    if (own.sprung() != point.is(Key.SPRUNG)
        || own.detected() != point.find(Key.DETECTED).orElse(true)) {
      throw point
          .entry()
          .refusal(
              "duplicate",
              LayoutText.POINTS_NAMED_MOVE_TOGETHER.of(own.name()),
              LayoutText.MAKE_THEM_SAME_RENAME.of());
    }
    return new Railway.Setting(own, leg == point.find(Key.PLUS).orElse(Terms.Leg.TRACK));
  }

  private static Optional<Signal.Kind> kindOf(Sign sign) {
    return Optional.ofNullable(
        switch (sign.kind()) {
          case MAIN, SHUNT -> Signal.Kind.INTERLOCKING;
          case STOP_MARKER ->
              sign.find(Key.LAMPS).filter(List::isEmpty).isPresent()
                  ? Signal.Kind.STOP_MARKER_NO_LAMPS
                  : Signal.Kind.STOP_MARKER;
          case KMENOVY -> Signal.Kind.KMENOVY;
          case OPAKOVACI -> Signal.Kind.OPAKOVACI;
          case ATRAPA -> Signal.Kind.ATRAPA;
          default -> null;
        });
  }

  private Optional<Railway.Signal> signal(Sign sign, Set<Railway.Section> onCrossing) {
    Direction direction = sign.direction();
    Piece piece = from(sign.track(), sign.at(), direction.opposite());
    if (kindOf(sign).isEmpty()) {
      return Optional.empty();
    }
    if (piece == null || piece.signal(direction) != null) {
      throw sign.entry()
          .refusal(
              "km",
              Text.all(
                  sign,
                  piece == null
                      ? LayoutText.STANDS_WHERE_TRACK_BEGINS.of()
                      : LayoutText.STANDS_SAME_PLACE_ANOTHER.of()),
              piece == null
                  ? LayoutText.LENGTHEN_TRACK_MOVE_SIGNAL.of()
                  : LayoutText.KEEP_ONE_MAIN_SIGNAL.of());
    }
    boolean white =
        sign.find(Key.LAMPS).map(lamps -> lamps.contains(Terms.Lamp.WHITE)).orElse(true);
    Railway.Signal signal =
        new Railway.Signal(
            sign.get(Key.NAME),
            kindOf(sign).orElseThrow(),
            sign.stops(),
            sign.is(Sign.Role.ENTRY) || sign.is(Sign.Role.BLOCK),
            sign.stops() && white && sign.find(Key.CALLING_ON).orElse(true),
            direction,
            sign.at(),
            piece,
            waitingSection(sign, piece, onCrossing),
            sign.find(Key.REPEATS).orElse(""),
            sign.entry().place());
    piece.end(direction).signal = signal;
    return Optional.of(signal);
  }

  /**
   * The section that ends at a signal or just behind it; or just in front, if the signal stands in
   * the next.
   */
  private Railway.@Nullable Section waitingSection(
      Sign sign, Piece piece, Set<Railway.Section> onCrossing) {
    Direction direction = sign.direction();
    Piece last = farthest(piece, direction);
    Piece first = farthest(piece, direction.opposite());
    int behind = Railway.run(direction, sign.at(), last.exit(direction));
    int inFront = Railway.run(direction, first.entry(direction), sign.at());
    boolean ends = last.links(direction).stream().noneMatch(link -> link.to().sharesSection(piece));
    if (ends
        && (behind == 0
            || (behind <= Math.min(inFront, JOINT_AT_SIGNAL)
                && !onCrossing.contains(piece.section())))) {
      return piece.section();
    }
    List<Piece.Link> back = first.links(direction.opposite());
    return inFront <= JOINT_AT_SIGNAL && back.size() == 1 ? back.get(0).to().section() : null;
  }

  /** The last piece of the same section that is reached over no facing point. */
  private static Piece farthest(Piece from, Direction direction) {
    Piece piece = from;
    while (piece.links(direction).size() == 1
        && piece.links(direction).get(0).to().sharesSection(from)) {
      piece = piece.links(direction).get(0).to();
    }
    return piece;
  }

  private void derailer(Entry entry) {
    int at = entry.get(Key.KM);
    Railway.Derailer derailer = new Railway.Derailer(entry.get(Key.NAME), at, entry.place());
    for (Direction direction : Direction.values()) {
      Piece piece =
          from(
              site.plan().tracks().stream().filter(entry::concerns).findFirst().orElseThrow(),
              at,
              direction.opposite());
      if (piece == null) {
        throw entry.refusal(
            "km", LayoutText.LIES_VERY_END_TRACK.of(entry), LayoutText.GIVE_KM_WHERE_LIES.of());
      }
      piece.end(direction).derailer = derailer;
    }
  }

  private Optional<Railway.Crossing> crossing(Entry entry) {
    if (entry.get(Key.PROTECTION) != Terms.Protection.VZPK) {
      if (entry.find(Key.TABLE).isPresent()) {
        throw entry.refusal(
            "kind", LayoutText.TABLE_BUT_NO_VZPK.of(entry), LayoutText.WRITE_KIND_VZPK_REMOVE.of());
      }
      return Optional.empty();
    }
    int at = entry.get(Key.KM);
    List<Track> tracks =
        site.plan().tracks().stream()
            .filter(track -> entry.concerns(track) && track.holds(at))
            .toList();
    List<String> from = entry.find(Key.APPROACHES_FROM).orElse(List.of());
    for (String name : from) {
      if (sections.values().stream().noneMatch(section -> section.name().equals(name))) {
        throw entry.refusal(
            "name",
            LayoutText.THERE_NO_SECTION.of(Spelling.quote(name)),
            LayoutText.CORRECT_APPROACHESFROM.of());
      }
    }
    List<Piece> below = new ArrayList<>();
    List<Piece> above = new ArrayList<>();
    for (Track track : tracks) {
      Piece lower = from(track, at, Direction.EVEN);
      Piece higher = from(track, at, Direction.ODD);
      if (lower == null || higher == null) {
        throw entry.refusal(
            "km", LayoutText.LIES_VERY_END.of(entry, track), LayoutText.CORRECT_KM_TRACKS.of());
      }
      below.add(lower);
      above.add(higher);
    }
    return Optional.of(
        new Railway.Crossing(
            entry.get(Key.NAME),
            stationOf(tracks.get(0), at),
            site.find(Key.LINE).orElse(""),
            at,
            List.copyOf(below),
            List.copyOf(above),
            site.regime(Key.BRAKING_DISTANCE, tracks.get(0), at).orElse(null),
            from,
            entry.find(Key.TABLE).orElse(null),
            entry.place()));
  }
}
