package cz.vzpk.tables.site.read;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Kilometrage;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Plan;
import cz.vzpk.tables.site.model.Point;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.yaml.Findings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Joins a site's entries into a track plan, and refuses those that do not fit together. */
final class SiteAssembly {
  private static final int LONGEST_SITE = 200_000;
  private static final int MOST_OVERLAPS = 1000;

  private final Findings findings;
  private final Map<String, List<Entry>> lists;
  private final Map<String, Track> tracks = new LinkedHashMap<>();
  private final Map<Spot, Entry> closedEnds = new HashMap<>();
  private int overlaps;

  SiteAssembly(Findings findings, Map<String, List<Entry>> lists) {
    this.findings = findings;
    this.lists = lists;
  }

  Site assemble(Entry head, Kilometrage kilometrage) {
    each(Shape.TRACKS, this::addTrack);
    stopOnError();
    findings.each(
        kilometrage.branches(), line -> line.members().forEach(name -> track(head, name)));
    stopOnError();
    Shape.LISTS.stream()
        .filter(shape -> !shape.equals(Shape.ROUTES))
        .forEach(shape -> each(shape, this::checkPosition));
    stopOnError();
    List<Point> points = new ArrayList<>();
    each(Shape.POINTS, entry -> points.add(point(entry)));
    Map<Spot, Entry> buffers = new HashMap<>();
    each(
        Shape.BUFFER_STOPS,
        entry -> buffers.put(close(entry, track(entry, entry.get(Key.TRACK))), entry));
    List<Sign> signs = new ArrayList<>();
    Shape.SIGNS.forEach(shape -> each(shape, entry -> signs.add(sign(shape, entry, signs))));
    refuseOverlaps(
        Shape.STATIONS,
        (one, other) ->
            tracks.values().stream()
                .anyMatch(track -> one.concerns(track) && other.concerns(track)));
    refuseOverlaps(
        Shape.CODING,
        (one, other) -> same(Key.TRACK, one, other) && same(Key.DIRECTION, one, other));

    stopOnError();
    Plan plan = new Plan(List.copyOf(tracks.values()), points, signs, buffers);
    Site site =
        new Site(
            head,
            plan,
            entries(Shape.STATIONS).stream().map(entry -> Station.of(entry, plan)).toList(),
            lists,
            kilometrage);
    refuseOverlaps(
        Shape.DETECTION,
        (one, other) ->
            same(Key.TRACK, one, other)
                && same(Key.DETECTOR, one, other)
                && !mayOverlap(site, one, other));
    findings.each(plan.tracks(), track -> checkEnds(site, track));
    findings.each(signs, sign -> checkRole(site, sign));
    stopOnError();
    return site;
  }

  void stopOnError() {
    if (!findings.errors().isEmpty()) {
      throw new BadInputException(findings.errors());
    }
  }

  private List<Entry> entries(Shape shape) {
    return lists.getOrDefault(shape.key(), List.of());
  }

  private void each(Shape shape, Consumer<Entry> step) {
    findings.each(entries(shape), step);
  }

  private static boolean same(Key<?> key, Entry one, Entry other) {
    return one.find(key).equals(other.find(key));
  }

  private void addTrack(Entry entry) {
    Track track =
        new Track(
            entry,
            tracks.size(),
            entry.get(Key.NAME),
            entry.find(Key.TRACK_KIND).orElse(Track.Kind.MAIN),
            entry.low(),
            entry.high());
    if (tracks.putIfAbsent(track.name(), track) != null) {
      throw entry.refusal(
          "duplicate", SiteReadText.STANDS_TWICE.of(track), SiteReadText.GIVE_EACH_OWN_NAME.of());
    }
    if (track.kind() == Track.Kind.PASSING && track.find(Key.SPEED).isEmpty()) {
      throw entry.refusal(
          "missing",
          SiteReadText.PASSING_LACKS_SPEED.of(track),
          SiteReadText.ADD_SPEED_TRAINS_ENTER.of());
    }
    if (tracks.values().stream()
        .anyMatch(
            other ->
                Math.max(track.high() - other.low(), other.high() - track.low()) > LONGEST_SITE)) {
      throw entry.refusal(
          "limit",
          SiteReadText.MAKES_SITE_OVER_KM.of(track),
          SiteReadText.CHECK_KM_SPLIT_SITE.of());
    }
  }

  private Track track(Entry user, String name) {
    Track track = tracks.get(name);
    if (track == null) {
      throw user.refusal(
          "name",
          SiteReadText.THERE_NO_TRACK.of(Spelling.quote(name)),
          Spelling.suggestText(name, tracks.keySet()));
    }
    return track;
  }

  /** A slip in a km must not take something out of the rules' sight. */
  private void checkPosition(Entry entry) {
    List<Track> named =
        entry
            .find(Key.TRACK)
            .map(List::of)
            .or(() -> entry.find(Key.TRACKS))
            .orElse(List.of())
            .stream()
            .map(name -> track(entry, name))
            .toList();
    boolean isRange = entry.find(Key.FROM).isPresent();
    if (isRange && entry.low() == entry.high()) {
      throw entry.refusal(
          "km", SiteReadText.NO_LENGTH.of(entry), SiteReadText.CORRECT_FROM_OR_TO.of());
    }
    int low = isRange ? entry.low() : entry.get(Key.KM);
    int high = isRange ? entry.high() : low;
    boolean mayJut = isRange && entry.find(Key.TRACK).isEmpty();
    Predicate<Track> fits =
        track ->
            mayJut
                ? track.low() < high && low < track.high()
                : track.holds(low) && track.holds(high);
    for (Track track : named) {
      if (!fits.test(track)) {
        throw entry.refusal(
            "km",
            SiteReadText.LIES_OFF_RUNS.of(entry, track, track.whole().text(Direction.ODD)),
            SiteReadText.CORRECT_KM_TRACK.of());
      }
    }
    if (tracks.values().stream().noneMatch(fits)) {
      throw entry.refusal(
          "km",
          SiteReadText.LIES_OFF_EVERY_TRACK.of(entry),
          SiteReadText.CORRECT_KM_LENGTHEN_TRACKS.of());
    }
  }

  /** Marks the end of a track as taken by a point or a buffer stop. */
  private Spot close(Entry entry, Track track) {
    int at = entry.get(Key.KM);
    if (at != track.low() && at != track.high()) {
      throw entry.refusal(
          "km",
          SiteReadText.NEITHER_END_RUNS.of(entry, track, track.whole().text(Direction.ODD)),
          SiteReadText.LET_TRACK_BEGIN_END.of(entry.km(at)));
    }
    Spot end = new Spot(track, at, at == track.high() ? Direction.ODD : Direction.EVEN);
    Entry earlier = closedEnds.putIfAbsent(end, entry);
    if (earlier != null) {
      throw entry.refusal(
          "duplicate", SiteReadText.END_ALREADY.of(track, earlier), SiteReadText.KEEP_ONE.of());
    }
    return end;
  }

  private Point point(Entry entry) {
    Track track = track(entry, entry.get(Key.TRACK));
    Track branch = track(entry, entry.get(Key.BRANCH));
    if (track.equals(branch)) {
      throw entry.refusal(
          "name",
          SiteReadText.BRANCHES_ONTO_OWN_TRACK.of(entry),
          SiteReadText.NAME_OTHER_TRACK_BRANCH.of());
    }
    Spot toe = close(entry, branch).reversed();
    int length = toe.to(entry.find(Key.CLEARANCE).orElse(toe.plus(1).at()));
    if (length <= 0 || length > Point.LONGEST) {
      throw entry.refusal(
          "km",
          SiteReadText.CLEARANCE_MARK_NOT_WITHIN.of(entry, Point.LONGEST),
          SiteReadText.GIVE_TOE_KM_MARK.of());
    }
    return new Point(entry, track, branch, toe.at(), toe.direction());
  }

  private Sign sign(Shape shape, Entry entry, List<Sign> earlier) {
    Sign.Kind kind =
        entry
            .find(Key.SIGNAL_KIND)
            .or(() -> entry.find(Key.BOARD_KIND))
            .or(() -> entry.find(Key.PREJEZDNIK_KIND))
            .orElseGet(() -> kindOf(shape, entry));
    Sign sign =
        new Sign(
            entry,
            kind,
            new Spot(
                track(entry, entry.get(Key.TRACK)), entry.get(Key.KM), entry.get(Key.DIRECTION)));
    if (sign.stops() != sign.find(Key.ROLE).isPresent()) {
      throw entry.refusal(
          "role",
          Text.all(
              sign, sign.stops() ? SiteReadText.LACKS_ROLE.of() : SiteReadText.HAS_A_ROLE.of()),
          SiteReadText.GIVE_ROLE_MAIN_SIGNALS.of());
    }
    if ((kind == Sign.Kind.SIGNAL_COUNTDOWN || kind == Sign.Kind.DISTANT_COUNTDOWN)
        && sign.find(Key.MARKS).isEmpty()) {
      throw entry.refusal(
          "missing",
          SiteReadText.LACKS_MARKS.of(sign),
          SiteReadText.ADD_NUMBER_TRIANGLES_STRIPES.of());
    }
    if (sign.find(Key.STANDING)
        .filter(at -> !sign.track().holds(at) || sign.spot().to(at) >= 0)
        .isPresent()) {
      throw entry.refusal(
          "km", SiteReadText.STANDING_DOES_NOT_LIE.of(sign), SiteReadText.CORRECT_KM.of());
    }
    for (Sign other : earlier) {
      if (other.spot().equals(sign.spot())
          && (other.stops()
              ? sign.stops()
              : other.is(kind) && same(Key.TYPE, other.entry(), entry))) {
        throw entry.refusal(
            "duplicate",
            SiteReadText.STANDS_SAME_PLACE.of(sign, other),
            SiteReadText.KEEP_ONE_CORRECT_KM.of());
      }
    }
    return sign;
  }

  private static Sign.Kind kindOf(Shape shape, Entry entry) {
    if (shape.equals(Shape.SPEED_BOARDS)) {
      return entry.is(Key.ADVANCE) ? Sign.Kind.SPEED_ADVANCE : Sign.Kind.SPEED;
    }
    if (shape.equals(Shape.REPEATERS)) {
      return Sign.Kind.REPEATER;
    }
    return shape.equals(Shape.STOP_MARKERS) ? Sign.Kind.STOP_MARKER : Sign.Kind.LOCATION_MARKER;
  }

  /**
   * LS 5.6: the counter section that starts the code may run on into that beyond the distant
   * signal.
   */
  private boolean mayOverlap(Site site, Entry one, Entry other) {
    Track track = track(one, one.get(Key.TRACK));
    int middle = (Math.max(one.low(), other.low()) + Math.min(one.high(), other.high())) / 2;
    return ++overlaps <= MOST_OVERLAPS
        && one.get(Key.DETECTOR) == Terms.Detector.AXLE_COUNTER
        && Stream.of(Direction.values())
            .map(going -> new Spot(track, middle, going))
            .filter(site::hasLs)
            .flatMap(
                spot ->
                    site
                        .plan()
                        .backFrom(spot, sign -> sign.stops() || sign.announces())
                        .signs()
                        .stream())
            .anyMatch(Sign::announces);
  }

  private void refuseOverlaps(Shape shape, BiPredicate<Entry, Entry> rivals) {
    List<Entry> earlier = new ArrayList<>();
    each(
        shape,
        entry -> {
          for (Entry other : earlier) {
            if (other.low() < entry.high()
                && entry.low() < other.high()
                && rivals.test(entry, other)) {
              throw entry.refusal(
                  "overlap",
                  SiteReadText.OVERLAPS.of(entry, other),
                  SiteReadText.LET_ONE_END_WHERE.of());
            }
          }
          earlier.add(entry);
        });
  }

  /** A forgotten point would cut the ways short, and the rules would see nothing beyond. */
  private void checkEnds(Site site, Track track) {
    for (Direction going : Direction.values()) {
      int end = track.end(going);
      if (!site.plan().isOpen(track, going) || track.kind() == Track.Kind.SIDING) {
        continue;
      }
      for (Track other : tracks.values()) {
        if (going == Direction.ODD
            && other.low() == end
            && site.plan().isOpen(other, Direction.EVEN)) {
          throw track
              .entry()
              .refusal(
                  "loose-end",
                  SiteReadText.ENDS_WHERE_BEGINS.of(track, other),
                  SiteReadText.WRITE_THEM_ONE_TRACK.of());
        }
        Spot beyond = new Spot(track, end, going).plus(1);
        if (other.holds(beyond.at())
            && site.station(track, beyond.at()).isPresent()
            && other.kind() != Track.Kind.SIDING) {
          throw track
              .entry()
              .refusal(
                  "loose-end",
                  SiteReadText.ENDS_KM_WITHIN_STATION.of(track, track.km(end)),
                  SiteReadText.ADD_POINT_BUFFER_STOP.of());
        }
      }
    }
  }

  private static void checkRole(Site site, Sign sign) {
    if (sign.stops() && site.station(sign).isPresent() == sign.is(Sign.Role.BLOCK)) {
      throw sign.entry()
          .refusal(
              "role",
              SiteReadText.STANDS.of(
                  sign.get(Key.ROLE),
                  sign,
                  site.station(sign)
                      .map(station -> SiteReadText.IN.of(station))
                      .orElse(SiteReadText.OUTSIDE_EVERY_STATION.of())),
              SiteReadText.CORRECT_ROLE_KM_DIRECTION.of());
    }
  }
}
