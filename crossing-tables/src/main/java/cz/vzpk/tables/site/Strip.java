package cz.vzpk.tables.site;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Catalogue;
import cz.vzpk.tables.site.ls.Coding;
import cz.vzpk.tables.site.ls.Stretch;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Part;
import cz.vzpk.tables.site.model.Point;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.Review;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One strip of the drawing: up to 2.5 km of the site, at the scale that all strips share. */
final class Strip {
  private static final int METRES = 2500;
  private static final double UNITS_PER_METRE = 0.44;
  private static final int LEFT = 90;
  private static final int RIGHT = 200;
  private static final int RULER = 46;
  private static final int BAR = 12;
  private static final int LANE = BAR + 3;
  private static final int LEAST_GAP = 4;
  private static final int LONGEST_NAME = 12;

  private final SiteReport report;
  private final Site site;
  private final int low;
  private final int high;
  private final Map<Entry, String> marks;
  private final Catalogue language;
  private final Svg svg = new Svg();
  private final Map<Track, Double> levels = new HashMap<>();

  /** The marks are what is added to the label of a part that has a finding. */
  Strip(SiteReport report, int low, Map<Entry, String> marks, Catalogue language) {
    this.language = language;
    this.report = report;
    this.site = report.site();
    this.low = low;
    int full = low + METRES;
    // It ends early rather than cut a station that the next strip can show whole.
    this.high =
        site.stations().stream()
            .map(Station::entry)
            .filter(
                station ->
                    station.low() < full
                        && full <= station.high()
                        && station.high() - station.low() < METRES - 200)
            .mapToInt(station -> Math.floorDiv(station.low() - 100, 100) * 100)
            .filter(cut -> cut > low)
            .min()
            .orElse(full);
    this.marks = marks;
  }

  int high() {
    return high;
  }

  String draw() {
    double y = RULER;
    for (Track track : site.plan().tracks()) {
      if (track.low() <= high && low <= track.high() && !isDiagonal(track)) {
        y = band(track, y);
      }
    }
    site.plan().points().forEach(this::leg);
    ruler();
    return svg.element(
        LEFT + METRES * UNITS_PER_METRE + RIGHT,
        y,
        SitePageText.KM_TO
            .of(site.entry().km(low).in(language), site.entry().km(high).in(language))
            .in(language));
  }

  private double x(int at) {
    return LEFT + (Math.max(low, Math.min(high, at)) - low) * UNITS_PER_METRE;
  }

  private boolean shows(int at) {
    return low <= at && (at < high || (at == high && at == site.plan().high()));
  }

  private static String cut(String name) {
    return name.codePointCount(0, name.length()) > LONGEST_NAME
        ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
        : name;
  }

  /** A crossover that carries nothing needs no band of its own. */
  private boolean isDiagonal(Track track) {
    return track.kind() == Track.Kind.CROSSOVER
        && low <= track.low()
        && track.high() <= high
        && site.plan().signs(track).isEmpty()
        && Stream.of(Direction.values())
            .allMatch(
                going ->
                    site.plan().join(track, going).isPresent()
                        && new Coding(site).entries(track, going).isEmpty())
        && site.plan().points().stream().noneMatch(point -> point.track().equals(track));
  }

  private void ruler() {
    svg.line("stem", x(low), 18, x(high), 18);
    for (int at = low; at <= high; at += 100) {
      svg.line("stem", x(at), at % 500 == 0 ? 13 : 16, x(at), 21);
      if (at % 500 == 0) {
        String km = "km " + site.entry().km(at).in(language).replaceFirst("00(?=[ab]?$)", "");
        svg.text("label", x(at) - Svg.width(km) / 2, 10, km);
      }
    }
    double free = 0;
    for (Station station :
        site.stations().stream()
            .sorted(Comparator.comparingInt(each -> each.entry().low()))
            .toList()) {
      double start = x(station.entry().low());
      double width = x(station.entry().high()) - start;
      if (width > 0) {
        svg.box("station", start, 25, width, 15);
        String name = station.get(Key.PLACE_NAME);
        name = Svg.width(name) < width ? name : cut(name);
        if (start >= free) {
          svg.text("label", start + 3, 36, name);
          free = start + 3 + Svg.width(name);
        }
      }
    }
  }

  /**
   * A track with even signs above it and odd ones below: each on its drivers' right. It gives the
   * next free level.
   */
  private double band(Track track, double top) {
    Map<Direction, Flags> sides = Map.of(Direction.ODD, new Flags(), Direction.EVEN, new Flags());
    Flags below = requireNonNull(sides.get(Direction.ODD));
    Flags above = requireNonNull(sides.get(Direction.EVEN));
    for (Sign sign : site.plan().signs(track)) {
      Terms.Side side = sign.find(Key.SIDE).orElse(Terms.Side.RIGHT);
      flag(
          requireNonNull(
              sides.get(side == Terms.Side.LEFT ? sign.direction().opposite() : sign.direction())),
          sign,
          Words.of(sign.kind()),
          arrow(sign.direction())
              + caption(sign)
              + (side == Terms.Side.RIGHT ? "" : " (" + language.term(Words.of(side), "") + ")"));
    }
    site.plan().points().stream()
        .filter(point -> point.track().equals(track))
        .forEach(point -> flag(above, point, "point", cut(point.get(Key.NAME))));
    List<Entry> crossings =
        site.entries(Shape.CROSSINGS).stream().filter(crossing -> lies(crossing, track)).toList();
    crossings.forEach(crossing -> flag(above, crossing, "crossing", cut(crossing.get(Key.NAME))));
    site.entries(Shape.BREAKS).stream()
        .filter(gap -> lies(gap, track))
        .forEach(gap -> flag(above, gap, "break", ""));
    Span seen = new Span(track, low, high);
    List<Review.Gap> gaps = gaps(seen);
    gaps.forEach(
        gap ->
            requireNonNull(sides.get(gap.direction()))
                .add(
                    x(gap.span().low()),
                    "gap",
                    arrow(gap.direction())
                        + SitePageText.NO_CODE
                            .of(
                                gap.span()
                                    .text(gap.direction())
                                    .map(km -> km.substring("km ".length())))
                            .in(language)
                        + SitePage.mark(gap.level()),
                    true));
    List<List<Entry>> lanes = lanes(seen);
    int underTrack = lanes.size() * LANE;
    boolean coded =
        report.stretches().stream().anyMatch(stretch -> stretch.span().overlaps(seen))
            || Stream.of(Direction.values())
                .anyMatch(going -> new Coding(site).touches(seen, going));
    int margin = coded ? BAR + 16 : 6;
    double y = top + above.depth() + margin;
    levels.put(track, y);
    svg.text("name", 2, y + 4, cut(track.name()));
    svg.line(
        track.kind() == Track.Kind.MAIN ? "main" : "track",
        x(inner(track, Direction.EVEN)),
        y,
        x(inner(track, Direction.ODD)),
        y);
    site.entries(Shape.BUFFER_STOPS).stream()
        .filter(buffer -> lies(buffer, track))
        .forEach(
            buffer -> svg.line("main", x(buffer.get(Key.KM)), y - 6, x(buffer.get(Key.KM)), y + 6));
    crossings.forEach(crossing -> svg.box("crossing", x(crossing.get(Key.KM)) - 3, y - 6, 6, 12));
    sections(lanes, y);
    bars(seen, Direction.EVEN, y, gaps);
    bars(seen, Direction.ODD, y + underTrack, gaps);
    above.draw(svg, y, margin, -1);
    below.draw(svg, y, margin + underTrack, 1);
    return y + margin + underTrack + below.depth() + 12;
  }

  private static String arrow(Direction going) {
    return going == Direction.ODD ? "→" : "←";
  }

  /** A gap that several rules or stretches report is drawn once, as the gravest of them. */
  private List<Review.Gap> gaps(Span seen) {
    List<Review.Gap> drawn = new ArrayList<>();
    report.gaps().stream()
        .filter(gap -> gap.span().overlaps(seen))
        .sorted(
            Comparator.comparing(Review.Gap::level).thenComparingInt(gap -> -gap.span().length()))
        .forEach(
            gap ->
                gap
                    .span()
                    .without(
                        drawn.stream()
                            .filter(other -> other.direction() == gap.direction())
                            .map(Review.Gap::span)
                            .toList())
                    .stream()
                    .filter(seen::overlaps)
                    .forEach(
                        rest -> drawn.add(new Review.Gap(rest, gap.direction(), gap.level()))));
    return drawn;
  }

  /** The detection sections in sight, in as many rows as it takes to part those that overlap. */
  private List<List<Entry>> lanes(Span seen) {
    List<List<Entry>> lanes = new ArrayList<>();
    for (Entry section :
        site.entries(Shape.DETECTION).stream()
            .filter(
                each ->
                    each.concerns(seen.track())
                        && new Span(seen.track(), each.low(), each.high()).overlaps(seen))
            .sorted(Comparator.comparingInt(Entry::low))
            .toList()) {
      lanes.stream()
          .filter(lane -> lane.get(lane.size() - 1).high() <= section.low())
          .findFirst()
          .ifPresentOrElse(
              lane -> lane.add(section), () -> lanes.add(new ArrayList<>(List.of(section))));
    }
    return lanes;
  }

  private void sections(List<List<Entry>> lanes, double y) {
    for (int i = 0; i < lanes.size(); i++) {
      for (Entry section : lanes.get(i)) {
        String name = cut(section.get(Key.NAME));
        labelledBox(
            "section " + Words.of(section.get(Key.DETECTOR)),
            section.low(),
            section.high(),
            y + 5 + i * LANE,
            name + marks.getOrDefault(section, ""),
            name);
      }
    }
  }

  /** A box along the track, with the first of some labels that fits into it. */
  private void labelledBox(String style, int from, int to, double top, String... labels) {
    double width = x(to) - x(from);
    svg.box(style, x(from), top, width, BAR);
    Stream.of(labels)
        .filter(text -> Svg.width(text) + 4 < width)
        .findFirst()
        .ifPresent(
            text ->
                svg.text(
                    "inside",
                    x(from) + (width - Svg.width(text)) / 2,
                    top + BAR / 2.0 + 3.5,
                    text));
  }

  private boolean lies(Entry thing, Track track) {
    return thing.concerns(track) && track.holds(thing.get(Key.KM)) && shows(thing.get(Key.KM));
  }

  private static String caption(Sign sign) {
    return sign.find(Key.NAME)
        .map(Strip::cut)
        .or(() -> sign.find(Key.SPEED).map(speed -> sign.get(Key.TYPE) + " " + speed))
        .or(() -> sign.find(Key.MARKS).map(count -> count + "×"))
        .orElse("");
  }

  private void flag(Flags side, Part part, String symbol, String caption) {
    int at = part.get(Key.KM);
    if (shows(at)) {
      side.add(
          x(at),
          symbol,
          (caption
                      + (caption.codePoints().anyMatch(Character::isLetterOrDigit) ? ", " : " ")
                      + part.entry().km(at).in(language))
                  .strip()
              + marks.getOrDefault(part.entry(), ""),
          marks.containsKey(part.entry()));
    }
  }

  /** Where a track has come level after the leg of the point at its end. */
  private int inner(Track track, Direction going) {
    Spot end = new Spot(track, track.end(going), going);
    return site.plan()
        .join(track, going)
        .filter(point -> shows(point.at()))
        .map(
            point ->
                end.plus(
                        -Math.min(
                            track.whole().length() / 2,
                            Math.abs(
                                point.at() - point.find(Key.CLEARANCE).orElse(point.at() + 50))))
                    .at())
        .orElse(end.at());
  }

  private void leg(Point point) {
    Double from = levels.get(point.track());
    if (from == null || !shows(point.at())) {
      return;
    }
    if (isDiagonal(point.branch())) {
      site.plan()
          .join(point.branch(), point.facing())
          .filter(other -> levels.containsKey(other.track()))
          .ifPresent(
              other ->
                  svg.line(
                      "track",
                      x(point.at()),
                      from,
                      x(other.at()),
                      requireNonNull(levels.get(other.track()))));
    } else {
      svg.line(
          "track",
          x(point.at()),
          from,
          x(inner(point.branch(), point.facing().opposite())),
          levels.getOrDefault(point.branch(), from));
    }
  }

  /** Next to the track, the declared code; beyond it, the computed. */
  private void bars(Span seen, Direction going, double y, List<Review.Gap> gaps) {
    int sense = going == Direction.ODD ? 1 : -1;
    for (Entry entry : new Coding(site).entries(seen.track(), going)) {
      if (new Span(seen.track(), entry.low(), entry.high()).overlaps(seen)) {
        svg.line(
            entry.is(Key.GREEN) ? "declared green" : "declared",
            x(entry.low()),
            y + sense * 8,
            x(entry.high()),
            y + sense * 8);
      }
    }
    for (Review.Gap gap : gaps) {
      if (gap.direction() == going) {
        svg.box(
            "gap",
            x(gap.span().low()),
            y + sense * 8 - 3,
            Math.max(LEAST_GAP, x(gap.span().high()) - x(gap.span().low())),
            6);
      }
    }
    for (Stretch stretch : report.stretches()) {
      if (stretch.direction() == going && stretch.span().overlaps(seen)) {
        bar(stretch, y + sense * (13 + BAR / 2.0));
      }
    }
  }

  private void bar(Stretch stretch, double middle) {
    String name =
        arrow(stretch.direction())
            + switch (stretch.code()) {
              case MAIN, DISTANT ->
                  stretch
                      .target()
                      .find(Key.NAME)
                      .map(Strip::cut)
                      .orElse(language.term("board", ""));
              case GREEN -> language.term("green", "");
              case ANY -> language.term("ahead", "");
            };
    String need = Words.of(stretch.need());
    labelledBox(
        "bar " + need,
        stretch.span().low(),
        stretch.span().high(),
        middle - BAR / 2.0,
        name + ", " + language.term(need, ""),
        name);
  }
}
