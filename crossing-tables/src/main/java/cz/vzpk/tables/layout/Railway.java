package cz.vzpk.tables.layout;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Kilometrage;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A station's layout: pieces of track and what stands along them. {@link SiteLayout} reads it from
 * a plan, and {@link TableLayout} infers it from tables, which know of no platform and no place of
 * a point.
 *
 * <p>Positions are whole metres that rise in the odd direction and never jump.
 */
public final class Railway {
  /** No shunting or calling-on movement is faster, in km/h. */
  public static final int SHUNTING_SPEED = 40;

  private final List<Piece> pieces;
  private final List<Signal> signals;
  private final List<Route> routes;
  private final List<Platform> platforms;
  private final List<Crossing> crossings;
  private final Kilometrage kilometrage;
  private final boolean surveyed;
  private final Map<Section, List<Piece>> piecesOf = new LinkedHashMap<>();
  private final Map<Section, List<Route>> routesOver = new HashMap<>();
  private final Map<Signal, List<Route>> routesFrom = new HashMap<>();

  /** A train detection section, from the lowest to the highest position of any of its pieces. */
  public record Section(String name, int low, int high, Chainage line, Place place) {
    /** Its end that a train running that way meets first. */
    public int entry(Direction direction) {
      return direction == Direction.ODD ? low : high;
    }
  }

  /** A point, or points that move together. A sprung one is trailed in either position. */
  public record Point(String name, boolean sprung, boolean detected, Place place) {}

  /** A position of a point. */
  public record Setting(Point point, boolean plus) {
    public Setting opposite() {
      return new Setting(point, !plus);
    }

    /** As a table writes it. */
    public String text() {
      return point.name() + (plus ? "+" : "-");
    }
  }

  /** A derailer. */
  public record Derailer(String name, int at, Place place) {}

  /** The side of some tracks where passengers board. */
  public record Platform(String name, List<Piece.Rails> tracks, int low, int high) {}

  /**
   * A main or shunting signal, a stop marker or a přejezdník.
   *
   * @param main whether train routes start at it
   * @param entry whether it lets trains in from the line; false where only tables tell of it
   * @param piece that at whose end it stands
   * @param before the section in which a train waits at it, if a joint stands at the signal
   * @param repeats the name of the kmenový that it repeats, or empty
   */
  public record Signal(
      String name,
      cz.vzpk.core.table.Signal.Kind kind,
      boolean main,
      boolean entry,
      boolean callingOn,
      Direction direction,
      int at,
      Piece piece,
      @Nullable Section before,
      String repeats,
      Place place) {
    /** An atrapa holds no train. */
    public boolean holdsTrains() {
      return kind != cz.vzpk.core.table.Signal.Kind.ATRAPA;
    }
  }

  /**
   * A route.
   *
   * @param speeds the highest speed on each of its pieces
   * @param points the positions that can be proven: not those of undetected points, nor of sprung
   *     ones that are trailed
   * @param advance a lower speed that holds before its signal already
   */
  public record Route(
      String name,
      boolean shunting,
      Signal signal,
      Map<Piece, Integer> speeds,
      List<Section> sections,
      List<Setting> points,
      @Nullable Advance advance,
      Place place) {
    /** Its pieces, in running order. */
    public List<Piece> pieces() {
      return List.copyOf(speeds.keySet());
    }

    public Direction direction() {
      return signal.direction();
    }

    public Section end() {
      return sections.get(sections.size() - 1);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Route route && name.equals(route.name) && signal.equals(route.signal);
    }
  }

  /** A speed, and the position from which it holds. */
  public record Advance(int from, int speed) {}

  /**
   * A crossing with a VZPK.
   *
   * @param below on each track that it crosses, the piece that ends at it in the odd direction
   * @param above those that begin there
   * @param approachesFrom sections from which trains are to be followed, though nearer ones would
   *     do
   * @param decisions the keys of its table that no plan can decide
   */
  public record Crossing(
      String name,
      String station,
      String line,
      int at,
      List<Piece> below,
      List<Piece> above,
      @Nullable Integer brakingDistance,
      List<String> approachesFrom,
      @Nullable Value decisions,
      Place place) {
    /** The pieces from which trains running that way reach it. */
    public List<Piece> before(Direction direction) {
      return direction == Direction.ODD ? below : above;
    }
  }

  Railway(
      List<Piece> pieces,
      List<Signal> signals,
      List<Route> routes,
      List<Platform> platforms,
      List<Crossing> crossings,
      Kilometrage kilometrage,
      boolean surveyed) {
    this.surveyed = surveyed;
    this.pieces = List.copyOf(pieces);
    this.signals = List.copyOf(signals);
    this.routes = List.copyOf(routes);
    this.platforms = List.copyOf(platforms);
    this.crossings = List.copyOf(crossings);
    this.kilometrage = kilometrage;
    for (Piece piece : pieces) {
      if (piece.section() != null) {
        piecesOf.computeIfAbsent(piece.section(), section -> new ArrayList<>()).add(piece);
      }
    }
    for (Route route : routes) {
      routesFrom.computeIfAbsent(route.signal(), signal -> new ArrayList<>()).add(route);
      route
          .sections()
          .forEach(
              section -> routesOver.computeIfAbsent(section, over -> new ArrayList<>()).add(route));
    }
  }

  /** A position as a table holds it. */
  public static BigDecimal km(int metres) {
    return BigDecimal.valueOf(metres, 3);
  }

  /** A table's position, to the nearest metre. */
  public static int metres(BigDecimal km) {
    return km.movePointRight(3).setScale(0, RoundingMode.HALF_UP).intValue();
  }

  /** Metres run in a direction between two positions; negative if the second lies behind. */
  public static int run(Direction direction, int from, int to) {
    return direction == Direction.ODD ? to - from : from - to;
  }

  /** Whether it comes from a plan, so that its points, platforms and order of tracks are real. */
  public boolean isSurveyed() {
    return surveyed;
  }

  public List<Piece> pieces() {
    return pieces;
  }

  public List<Piece> pieces(Section section) {
    return List.copyOf(piecesOf.getOrDefault(section, List.of()));
  }

  public List<Section> sections() {
    return List.copyOf(piecesOf.keySet());
  }

  public List<Signal> signals() {
    return signals;
  }

  public List<Route> routes() {
    return routes;
  }

  public List<Platform> platforms() {
    return platforms;
  }

  public List<Crossing> crossings() {
    return crossings;
  }

  public Kilometrage kilometrage() {
    return kilometrage;
  }

  public List<Route> routesOver(Section section) {
    return Collections.unmodifiableList(routesOver.getOrDefault(section, List.of()));
  }

  public List<Route> routesFrom(Signal signal) {
    return Collections.unmodifiableList(routesFrom.getOrDefault(signal, List.of()));
  }

  /** The routes that bring a train to a signal. */
  public List<Route> routesInto(Signal signal) {
    Section before = signal.before();
    return before == null
        ? List.of()
        : routesOver(before).stream()
            .filter(
                route ->
                    route.direction() == signal.direction()
                        && route.end().equals(before)
                        && !route.signal().equals(signal))
            .toList();
  }

  /** The sections that a train can enter as it leaves this one. */
  public List<Section> beyond(Section section, Direction direction) {
    return pieces(section).stream()
        .flatMap(piece -> piece.links(direction).stream())
        .map(link -> link.to().section())
        .filter(next -> next != null && !next.equals(section))
        .distinct()
        .toList();
  }

  /** The lane of a section's first piece, which in the layout of tables is its stem. */
  public int lane(Section section) {
    return pieces(section).get(0).track().lane();
  }

  /** The plan's crossing that a table is for: that of its name, and of several the nearest. */
  public Optional<Crossing> crossing(CrossingTable table) {
    BigDecimal km = table.kilometrage().main().km(table.km());
    return crossings.stream()
        .filter(crossing -> crossing.name().equals(table.crossing()))
        .min(
            Comparator.comparing(
                crossing -> kilometrage.main().km(km(crossing.at())).subtract(km).abs()));
  }
}
