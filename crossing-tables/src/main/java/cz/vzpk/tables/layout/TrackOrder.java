package cz.vzpk.tables.layout;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Direction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A stretch of a railway as a drawing shows it: its tracks side by side in lanes, from 0 on an odd
 * train's left, and the straight strokes that make up each piece.
 */
public final class TrackOrder {
  /** A track is drawn to reach its own lane within so many metres of its point. */
  private static final int TURNOUT = 40;

  /** A track between two others that is no longer is drawn as a diagonal, with no lane. */
  private static final int LONGEST_CROSSOVER = 160;

  private final Railway railway;
  private final int from;
  private final int to;
  private final Map<Piece.Rails, List<Piece>> tracks = new LinkedHashMap<>();
  private final Map<Piece.Rails, Integer> lanes = new HashMap<>();
  private final List<Stroke> strokes = new ArrayList<>();

  /**
   * A straight line between two positions, the lower first. Between lanes, a lane is a fraction.
   */
  public record Stroke(Piece piece, int low, int high, double lowLane, double highLane) {
    /** The lane at a position on it. */
    public double laneAt(int at) {
      return high == low ? lowLane : lowLane + (highLane - lowLane) * (at - low) / (high - low);
    }
  }

  /** The part of a railway between two positions. */
  public TrackOrder(Railway railway, int from, int to) {
    this.railway = railway;
    this.from = from;
    this.to = to;
    railway
        .pieces()
        .forEach(
            piece -> tracks.computeIfAbsent(piece.track(), track -> new ArrayList<>()).add(piece));
    List<List<Piece>> shown =
        tracks.values().stream()
            .filter(track -> track.stream().anyMatch(this::shows) && !isCrossover(track))
            .toList();
    if (railway.isSurveyed()) {
      // Tracks are listed in their order. Each lies next to those before it that run beside it.
      for (List<Piece> track : shown) {
        lanes.put(
            track.get(0).track(),
            lanes.entrySet().stream()
                .filter(other -> areBeside(track, requireNonNull(tracks.get(other.getKey()))))
                .mapToInt(other -> other.getValue() + 1)
                .max()
                .orElse(0));
      }
    } else {
      List<Integer> used =
          shown.stream().map(track -> track.get(0).track().lane()).distinct().sorted().toList();
      shown.forEach(
          track -> lanes.put(track.get(0).track(), used.indexOf(track.get(0).track().lane())));
    }
    if (railway.isSurveyed()) {
      tracks.values().forEach(this::surveyed);
    } else {
      railway.pieces().forEach(this::inferred);
    }
  }

  private static boolean areBeside(List<Piece> one, List<Piece> other) {
    return one.get(0).entry(Direction.ODD)
            <= other.get(other.size() - 1).exit(Direction.ODD) + TURNOUT / 2
        && other.get(0).entry(Direction.ODD)
            <= one.get(one.size() - 1).exit(Direction.ODD) + TURNOUT / 2;
  }

  /** Whether any of a piece lies within the stretch. */
  public boolean shows(Piece piece) {
    return piece.entry(Direction.ODD) < to && from < piece.exit(Direction.ODD);
  }

  /** Whether a position does. */
  public boolean shows(int at) {
    return from <= at && at <= to;
  }

  /** How many lanes there are. */
  public int count() {
    return lanes.values().stream().reduce(0, Math::max) + 1;
  }

  /** Whether a track has a lane of its own. */
  private boolean hasLane(Piece.Rails track) {
    return lanes.containsKey(track);
  }

  /** The lane of a track; for one that has none, the nearest. */
  public int lane(Piece.Rails track) {
    Integer own = lanes.get(track);
    return own != null
        ? own
        : lanes.entrySet().stream()
            .min(
                Comparator.comparingInt(
                        (Map.Entry<Piece.Rails, Integer> other) ->
                            Math.abs(other.getKey().lane() - track.lane()))
                    .thenComparing(Map.Entry::getValue))
            .map(Map.Entry::getValue)
            .orElse(0);
  }

  /** The strokes, cut off at the ends of the stretch. */
  public List<Stroke> strokes() {
    return Collections.unmodifiableList(strokes);
  }

  /** The pieces of a section on the track that holds most of what is shown of it; perhaps none. */
  public List<Piece> mainPart(Railway.Section section) {
    return railway.pieces(section).stream()
        .filter(this::shows)
        .collect(Collectors.groupingBy(Piece::track, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .max(
            Comparator.comparing((List<Piece> pieces) -> hasLane(pieces.get(0).track()))
                .thenComparingInt(pieces -> pieces.stream().mapToInt(Piece::length).sum()))
        .orElse(List.of());
  }

  /** The platforms that reach into the stretch. */
  public List<Railway.Platform> platforms() {
    return railway.platforms().stream()
        .filter(
            platform ->
                platform.low() < to && from < platform.high() && !platform.tracks().isEmpty())
        .toList();
  }

  /**
   * The lane before which a platform lies. A plan does not say on which side of a single track that
   * is, so it is taken to be the outer one.
   */
  public int gap(Railway.Platform platform) {
    IntSummaryStatistics own = platform.tracks().stream().mapToInt(this::lane).summaryStatistics();
    return own.getMin() == own.getMax() && own.getMin() < count() / 2.0 - 0.5
        ? own.getMin()
        : own.getMin() + 1;
  }

  /** The track that one end of another is joined to. */
  private static Optional<Piece.Rails> joined(List<Piece> track, Direction direction) {
    Piece end = track.get(direction == Direction.ODD ? track.size() - 1 : 0);
    return end.links(direction).stream().findFirst().map(link -> link.to().track());
  }

  private boolean isCrossover(List<Piece> track) {
    Optional<Piece.Rails> lower = joined(track, Direction.EVEN);
    Optional<Piece.Rails> higher = joined(track, Direction.ODD);
    return railway.isSurveyed()
        && lower.isPresent()
        && higher.isPresent()
        && !lower.equals(higher)
        && track.stream().mapToInt(Piece::length).sum() <= LONGEST_CROSSOVER
        && track.stream()
            .allMatch(
                piece ->
                    piece.signal(Direction.ODD) == null && piece.signal(Direction.EVEN) == null)
        && railway.crossings().stream()
            .noneMatch(crossing -> crossing.below().stream().anyMatch(track::contains));
  }

  private void surveyed(List<Piece> track) {
    int own = lane(track.get(0).track());
    int low = track.get(0).entry(Direction.ODD);
    int high = track.get(track.size() - 1).exit(Direction.ODD);
    NavigableMap<Integer, Integer> corners = new TreeMap<>();
    corners.put(low, joined(track, Direction.EVEN).map(this::lane).orElse(own));
    corners.put(high, joined(track, Direction.ODD).map(this::lane).orElse(own));
    if (!isCrossover(track)) {
      // Whatever stands on the track is to stand on its lane.
      NavigableSet<Integer> marks = new TreeSet<>(Set.of((low + high) / 2));
      for (Piece piece : track.subList(0, track.size() - 1)) {
        if (isMarked(piece)) {
          marks.add(piece.exit(Direction.ODD));
        }
      }
      if (joined(track, Direction.EVEN).isPresent()) {
        corners.putIfAbsent(Math.min(low + TURNOUT, marks.first()), own);
      }
      if (joined(track, Direction.ODD).isPresent()) {
        corners.putIfAbsent(Math.max(high - TURNOUT, marks.last()), own);
      }
    }
    for (Piece piece : track) {
      for (int at = piece.entry(Direction.ODD); at < piece.exit(Direction.ODD); ) {
        Map.Entry<Integer, Integer> before = corners.floorEntry(at);
        Map.Entry<Integer, Integer> after = corners.higherEntry(at);
        Stroke whole =
            new Stroke(piece, before.getKey(), after.getKey(), before.getValue(), after.getValue());
        int end = Math.min(after.getKey(), piece.exit(Direction.ODD));
        add(whole, at, end);
        at = end;
      }
    }
  }

  /** Whether more than a change of speed lies at the higher end of a piece. */
  private static boolean isMarked(Piece piece) {
    List<Piece.Link> links = piece.links(Direction.ODD);
    return piece.signal(Direction.ODD) != null
        || piece.derailer(Direction.ODD) != null
        || links.size() > 1
        || links.stream()
            .anyMatch(
                link ->
                    !link.to().sharesSection(piece)
                        || !link.trailing().isEmpty()
                        || link.to().signal(Direction.EVEN) != null);
  }

  /** A table gives no place of a point, so a turn-off is drawn where the lesser section ends. */
  private void inferred(Piece piece) {
    int own = lane(piece.track());
    add(piece, piece.entry(Direction.ODD), piece.exit(Direction.ODD), own, own);
    for (Piece.Link link : piece.links(Direction.ODD)) {
      Piece next = link.to();
      int other = lane(next.track());
      if (other != own
          && piece.links(Direction.ODD).size() < 2
          && next.links(Direction.EVEN).size() > 1) {
        int start = piece.exit(Direction.ODD);
        add(
            next,
            start,
            Math.max(start, next.entry(Direction.ODD)) + Math.min(TURNOUT, next.length() / 3 + 1),
            own,
            other);
      } else if (other != own) {
        int end = next.entry(Direction.ODD);
        add(
            piece,
            Math.min(end, piece.exit(Direction.ODD)) - Math.min(TURNOUT, piece.length() / 3 + 1),
            end,
            own,
            other);
      }
    }
  }

  private void add(Piece piece, int low, int high, int lowLane, int highLane) {
    add(new Stroke(piece, low, high, lowLane, highLane), low, high);
  }

  private void add(Stroke whole, int low, int high) {
    int start = Math.max(low, from);
    int end = Math.min(high, to);
    if (start < end) {
      strokes.add(new Stroke(whole.piece(), start, end, whole.laneAt(start), whole.laneAt(end)));
    }
  }
}
