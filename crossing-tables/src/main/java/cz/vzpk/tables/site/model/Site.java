package cz.vzpk.tables.site.model;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Kilometrage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A site as its file describes it, with what holds at each place. */
public record Site(
    Entry entry,
    Plan plan,
    List<Station> stations,
    Map<String, List<Entry>> lists,
    Kilometrage kilometrage)
    implements Part {
  public List<Entry> entries(Shape shape) {
    return lists.getOrDefault(shape.key(), List.of());
  }

  /** An empty list says that there are none; an absent one says nothing. */
  public boolean states(Shape shape) {
    return lists.containsKey(shape.key());
  }

  public Optional<Station> station(Track track, int at) {
    return stations.stream().filter(station -> station.holds(track, at)).findFirst();
  }

  /** Where two stations touch, an entry signal belongs to the one that it leads into. */
  public Optional<Station> station(Sign sign) {
    int inwards = sign.spot().plus(sign.is(Sign.Role.ENTRY) ? 1 : -1).at();
    return station(sign.track(), inwards)
        .filter(station -> station.holds(sign))
        .or(() -> station(sign.track(), sign.at()));
  }

  /** On the open line, or on its border with a station. */
  public boolean isOutside(Sign sign) {
    return station(sign.track(), sign.at() - 1).isEmpty()
        || station(sign.track(), sign.at() + 1).isEmpty()
        || sign.is(Sign.Role.ENTRY);
  }

  /**
   * An exit signal or marker in the station's head (záhlaví): no point of the station follows it.
   */
  public boolean isInHead(Sign sign) {
    return sign.is(Sign.Role.EXIT)
        && station(sign)
            .filter(
                station ->
                    plan.ahead(sign.spot(), Sign::facesLine).points().stream()
                        .noneMatch(point -> station.holds(point.track(), point.at())))
            .isPresent();
  }

  /** The buffer stop that a train would meet next, with no point or signal before it. */
  public Optional<Entry> bufferBeyond(Sign sign) {
    Reach beyond = plan.ahead(sign.spot(), Sign::stops);
    return beyond.points().isEmpty() ? beyond.buffers().stream().findFirst() : Optional.empty();
  }

  /** What the last area that speaks of it says, or else the site. */
  public <T> Optional<T> regime(Key<T> key, Track track, double at) {
    return last(
        Shape.AREAS, key, area -> area.low() <= at && at <= area.high() && area.concerns(track));
  }

  public <T> Optional<T> regime(Key<T> key, Sign sign) {
    return sign.find(key).or(() -> regime(key, sign.track(), sign.at()));
  }

  private <T> Optional<T> last(Shape shape, Key<T> key, Predicate<Entry> applies) {
    List<Entry> ranges = entries(shape);
    for (int i = ranges.size() - 1; i >= 0; i--) {
      if (ranges.get(i).find(key).isPresent() && applies.test(ranges.get(i))) {
        return ranges.get(i).find(key);
      }
    }
    return find(key);
  }

  public Terms.Operation etcs(Track track, int at) {
    return regime(Key.ETCS, track, at).orElseThrow();
  }

  public boolean isExclusive(Track track, int at) {
    return etcs(track, at) == Terms.Operation.EXCLUSIVE;
  }

  /**
   * Whether TS 1/2012-Z governs the last metre before a spot: LS code, and no automatic block
   * (1.1).
   */
  public boolean hasLs(Spot spot) {
    double at = (spot.at() + spot.plus(-1).at()) / 2.0;
    return regime(Key.LS, spot.track(), at).orElseThrow()
        && !regime(Key.AUTOMATIC_BLOCK, spot.track(), at).orElse(false);
  }

  /** The line speed over the last metre before a spot. */
  public int lineSpeed(Spot spot) {
    int low = Math.min(spot.at(), spot.plus(-1).at());
    return last(
            Shape.SPEEDS,
            Key.SPEED,
            range ->
                range.low() <= low
                    && low < range.high()
                    && range.concerns(spot.track())
                    && range.find(Key.DIRECTION).orElse(spot.direction()) == spot.direction())
        .orElseThrow();
  }

  /** The highest line speed along a piece of track. */
  public int lineSpeed(Span span, Direction going) {
    Spot end = new Spot(span.track(), span.end(going), going);
    return IntStream.concat(
            IntStream.of(end.at()),
            speedChanges().filter(at -> span.low() < at && at < span.high()))
        .map(at -> lineSpeed(end.moved(at)))
        .max()
        .orElseThrow();
  }

  /** The highest speed allowed there, which the track itself may limit. */
  public int speed(Span span, Direction going) {
    return Math.min(lineSpeed(span, going), span.track().find(Key.SPEED).orElse(Integer.MAX_VALUE));
  }

  public IntStream speedChanges() {
    return entries(Shape.SPEEDS).stream()
        .flatMapToInt(range -> IntStream.of(range.low(), range.high()))
        .distinct();
  }

  /** The pieces of a track between stations. */
  public List<Span> openLine(Track track) {
    return track
        .whole()
        .without(
            stations.stream()
                .map(station -> station.extents().get(track))
                .filter(Objects::nonNull)
                .toList());
  }

  /**
   * The highest line speed along a piece of track and of every section between stations that it
   * enters.
   */
  public int sectionSpeed(Span span, Direction going) {
    return openLine(span.track()).stream()
        .filter(span::overlaps)
        .mapToInt(section -> lineSpeed(section, going))
        .max()
        .orElseGet(() -> lineSpeed(span, going));
  }

  /** The main tracks abreast of a spot, from the driver's left to right. */
  public List<Track> abreast(Spot spot) {
    return plan.tracks().stream()
        .filter(
            track ->
                track.holds(spot.at())
                    && (track.kind() == Track.Kind.MAIN || track.equals(spot.track())))
        .sorted(
            Comparator.comparingInt(
                track -> spot.direction() == Direction.ODD ? track.index() : -track.index()))
        .toList();
  }

  /**
   * Whether a sign stands in an area without conventional signals (2.1.3), as its boards and
   * signals mark it out.
   */
  public boolean isUnderMarkers(Sign sign) {
    Predicate<Sign> tells =
        other ->
            other.stops()
                || other.is(Sign.Kind.CONVENTIONAL_START)
                || other.is(Sign.Kind.CONVENTIONAL_END);
    List<Sign> before = plan.backFrom(sign.spot(), tells).signs();
    if (before.isEmpty()) {
      return plan.ahead(sign.spot(), tells).signs().stream()
          .anyMatch(
              next -> next.is(Sign.Kind.STOP_MARKER) || next.is(Sign.Kind.CONVENTIONAL_START));
    }
    return before.stream()
            .anyMatch(last -> last.is(Sign.Kind.CONVENTIONAL_END) || last.is(Sign.Kind.STOP_MARKER))
        && before.stream().noneMatch(last -> last.is(Sign.Kind.CONVENTIONAL_START));
  }

  /**
   * Whether a main signal follows stop markers, or a stop marker main signals: the first of its
   * area (3.3).
   */
  public boolean opensArea(Sign sign) {
    Sign.Kind board =
        sign.is(Sign.Kind.MAIN) ? Sign.Kind.CONVENTIONAL_START : Sign.Kind.CONVENTIONAL_END;
    if (!sign.stops()) {
      return false;
    }
    Reach before = plan.behind(sign.spot(), Sign::stops);
    if (!before.signs().isEmpty()) {
      return before.signs().stream().anyMatch(last -> last.kind() != sign.kind());
    }
    // With nothing before it in the site, its board tells, or else what the other direction's
    // trains passed last.
    return !plan.signs(before, board).isEmpty()
        || before.edges().stream()
            .flatMap(edge -> plan.backFrom(edge.reversed(), Sign::stops).signs().stream())
            .anyMatch(last -> last.kind() != sign.kind());
  }

  @Override
  public String toString() {
    return entry.toString();
  }
}
