package cz.vzpk.tables.print;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.layout.Fork;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.TrackOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws a stretch of a railway to scale along its line. Each lane has a shelf of labels on either
 * side, and is as high as those need.
 */
final class TrackPicture {
  static final String INK = "111111";
  static final String GREY = "777777";
  static final String BLUE = "1F4E9C";
  static final float SIZE = 6.5f;
  private static final float MARGIN = 24;
  private static final float ROW = 9;
  private static final float PLATFORM = 11;
  private static final float ARROW = 7;

  final TrackOrder order;
  private final Railway railway;
  private final Wording words;
  private final Drawing drawing;
  private final int from;
  private final int to;
  private final List<Shelf> above;
  private final List<Shelf> below;
  private final float[] laneYs;
  private final float[] gapYs;
  private final Set<Integer> namedLanes = new HashSet<>();

  /** What can be drawn only once each lane has its height. */
  private final List<Runnable> labels = new ArrayList<>();

  TrackPicture(Railway railway, int from, int to, Wording words, Drawing drawing) {
    this.railway = railway;
    this.words = words;
    this.drawing = drawing;
    this.from = from;
    this.to = to;
    order = new TrackOrder(railway, from, to);
    above = Stream.generate(Shelf::new).limit(order.count()).toList();
    below = Stream.generate(Shelf::new).limit(order.count()).toList();
    laneYs = new float[order.count()];
    gapYs = new float[order.count() + 1];
    railway.sections().forEach(this::name);
    Set<Piece.Rails> named = new HashSet<>();
    order.strokes().stream()
        .filter(
            stroke -> stroke.lowLane() == stroke.highLane() && named.add(stroke.piece().track()))
        .forEach(this::name);
    // The label of a signal lies before it, so that of the next one goes further out.
    railway.signals().stream()
        .filter(signal -> order.shows(signal.at()))
        .sorted(Comparator.comparingInt(signal -> Railway.run(signal.direction(), 0, signal.at())))
        .forEach(this::signal);
    if (railway.isSurveyed()) {
      Fork.all(railway).stream().filter(fork -> order.shows(fork.at())).forEach(this::point);
      railway.pieces().forEach(this::derailer);
    }
  }

  /** Gives the lanes their places from a height down, and tells where the last ends. */
  float arrange(float top) {
    Set<Integer> platforms = order.platforms().stream().map(order::gap).collect(Collectors.toSet());
    float y = top;
    for (int lane = 0; lane <= order.count(); lane++) {
      float gap = platforms.contains(lane) ? PLATFORM + 4 : 4;
      gapYs[lane] = y + gap / 2;
      y += gap;
      if (lane < order.count()) {
        laneYs[lane] = y + 4 + ROW * Math.max(1, above.get(lane).rows());
        y = laneYs[lane] + 5 + ROW * Math.max(1, below.get(lane).rows());
      }
    }
    return y;
  }

  float x(int at) {
    return MARGIN
        + (Drawing.WIDTH - MARGIN - 12) * (Math.max(from, Math.min(to, at)) - from) / (to - from);
  }

  float y(double lane) {
    int first = (int) lane;
    return (float)
        (laneYs[first] + (lane - first) * (laneYs[(int) Math.ceil(lane)] - laneYs[first]));
  }

  /** The height of the middle of the gap before a lane. */
  float gapY(int lane) {
    return gapYs[lane];
  }

  /** Draws the platforms, the tracks and their labels. */
  void draw() {
    for (Railway.Platform platform : order.platforms()) {
      float y = gapY(order.gap(platform));
      String name = words.say("nástupiště ", "platform ") + platform.name();
      float room = x(platform.high()) - x(platform.low());
      drawing.box(
          x(platform.low()), y - PLATFORM / 2, x(platform.high()), y + PLATFORM / 2, "D9D9D9");
      Stream.of(name, platform.name())
          .filter(text -> Drawing.width(text, SIZE) < room)
          .findFirst()
          .ifPresent(
              text -> drawing.text(x(platform.low()) + room / 2, y + 2.3f, text, SIZE, 0.5f, INK));
    }
    for (TrackOrder.Stroke stroke : order.strokes()) {
      boolean detected = stroke.piece().section() != null;
      drawing.line(
          x(stroke.low()),
          y(stroke.lowLane()),
          x(stroke.high()),
          y(stroke.highLane()),
          detected ? 1.4f : 0.7f,
          detected ? INK : GREY);
      end(stroke, Direction.EVEN, stroke.low());
      end(stroke, Direction.ODD, stroke.high());
    }
    labels.forEach(Runnable::run);
  }

  /** A joint, or a buffer stop. */
  private void end(TrackOrder.Stroke stroke, Direction direction, int at) {
    Piece piece = stroke.piece();
    boolean own = railway.isSurveyed() || stroke.lowLane() == stroke.highLane();
    if (own
        && at == piece.exit(direction)
        && piece.links(direction).stream().noneMatch(link -> link.to().sharesSection(piece))) {
      float y = y(stroke.laneAt(at));
      boolean buffer = piece.endsAtBufferStop(direction);
      float half = buffer ? 4 : 3;
      drawing.line(x(at), y - half, x(at), y + half, buffer ? 2 : 0.7f, INK);
    }
  }

  /** Puts words beside a lane, starting at a position. */
  void note(int lane, int at, String text) {
    label(lane, false, x(at) + 4, 0, text, BLUE);
  }

  private void label(int lane, boolean over, float x, float anchor, String text, String colour) {
    float width = Drawing.width(text, SIZE);
    float left = Math.max(MARGIN, Math.min(x - anchor * width, Drawing.WIDTH - width));
    int row = (over ? above : below).get(lane).take(left, left + width, 0);
    labels.add(
        () ->
            drawing.text(
                left + anchor * width, rowY(lane, over, row) + 2.3f, text, SIZE, anchor, colour));
  }

  private float rowY(int lane, boolean over, int row) {
    return y(lane) + (over ? -1 : 1) * (7.5f + ROW * row);
  }

  private void name(Railway.Section section) {
    List<Piece> pieces = order.mainPart(section);
    if (!pieces.isEmpty()) {
      label(
          order.lane(pieces.get(0).track()),
          true,
          (x(pieces.get(0).entry(Direction.ODD))
                  + x(pieces.get(pieces.size() - 1).exit(Direction.ODD)))
              / 2,
          0.5f,
          section.name(),
          INK);
    }
  }

  /** The first track of a lane is named in the margin, and any other where it begins. */
  private void name(TrackOrder.Stroke first) {
    Piece.Rails track = first.piece().track();
    int lane = order.lane(track);
    String text = words.say("k. ", "tr. ") + track.name();
    if (track.name().isEmpty()) {
      return;
    }
    if (namedLanes.add(lane)) {
      labels.add(() -> drawing.text(0, y(lane) + 2, text, 7, 0, INK));
    } else {
      label(lane, false, x(first.low()), 0, text, INK);
    }
  }

  /** A signal stands to the right of its trains, and points their way. */
  private void signal(Railway.Signal signal) {
    int way = signal.direction() == Direction.ODD ? 1 : -1;
    int lane = order.lane(signal.piece().track());
    String text =
        signal.name() + " " + words.kmText(signal.piece().track().line(), Railway.km(signal.at()));
    float x = x(signal.at());
    float width = Drawing.width(text, SIZE);
    // At the edge of the page there is no room before it.
    boolean fits = way > 0 ? x - ARROW - 2 - width >= 0 : x + ARROW + 2 + width <= Drawing.WIDTH;
    float left =
        !fits ? (way > 0 ? x + 2 : x - 2 - width) : way > 0 ? x - ARROW - 2 - width : x + ARROW + 2;
    int row =
        (way > 0 ? below : above)
            .get(lane)
            .take(
                Math.min(left, x - ARROW * way),
                Math.max(Math.max(left + width, x), x - ARROW * way),
                way > 0 ? 0 : 1);
    labels.add(
        () -> {
          float y = rowY(lane, way < 0, row);
          drawing.line(x, y(lane), x, y + 3.5f * way, 0.6f, BLUE);
          drawing.shapes.add(
              new Drawing.Area(
                  List.of(
                      new Drawing.Point(x, y),
                      new Drawing.Point(x - ARROW * way, y - 3.5f),
                      new Drawing.Point(x - ARROW * way, y + 3.5f)),
                  signal.main() ? BLUE : "7FA3DB"));
          boolean toTheLeft = fits == (way > 0);
          drawing.text(
              toTheLeft ? left + width : left, y + 2.3f, text, SIZE, toTheLeft ? 1 : 0, BLUE);
        });
  }

  /** A point is named on the side that its branch leaves free. */
  private void point(Fork fork) {
    int lane = order.lane(fork.piece().track());
    label(lane, fork.branchesRight(), x(fork.at()), 0.5f, fork.point().name(), "8A4B00");
    labels.add(
        () ->
            drawing.box(
                x(fork.at()) - 1.6f,
                y(lane) - 1.6f,
                x(fork.at()) + 1.6f,
                y(lane) + 1.6f,
                "8A4B00"));
  }

  private void derailer(Piece piece) {
    Railway.Derailer derailer = piece.derailer(Direction.ODD);
    if (derailer != null && order.shows(derailer.at())) {
      int lane = order.lane(piece.track());
      float x = x(derailer.at());
      label(lane, false, x, 0.5f, derailer.name(), "8A4B00");
      labels.add(
          () ->
              drawing.shapes.add(
                  new Drawing.Area(
                      List.of(
                          new Drawing.Point(x - 3, y(lane)),
                          new Drawing.Point(x + 3, y(lane)),
                          new Drawing.Point(x, y(lane) - 5)),
                      "8A4B00")));
    }
  }
}
