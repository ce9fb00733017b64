package cz.vzpk.tables.print;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.figures.SpeedProfile;
import cz.vzpk.tables.form.Labels;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.TableLayout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a crossing in its station: from the plan if there is one, and else from the table. */
final class Diagram {
  private static final String INK = TrackPicture.INK;
  private static final String GREY = TrackPicture.GREY;
  private static final float SIZE = TrackPicture.SIZE;
  private static final String RED = "B3261E";
  private static final String PALE_RED = "E8B4B0";
  private static final float TOP = 52;
  private static final float BAR = 14;
  private static final float PAGE = 500;
  private static final int FEWEST_BARS_A_PAGE = 10;
  private static final int DETAIL_METRES = 80;

  private final CrossingTable table;
  private final Wording words;
  private final Railway railway;
  private final Railway.Crossing crossing;
  private final int from;
  private final int to;
  private final Drawing drawing;
  private final TrackPicture picture;

  private record Bar(Movement movement, Approach approach) {}

  private record Subject(
      CrossingTable table, Wording words, Railway railway, Railway.Crossing crossing) {
    /** A position of the table as one of the railway. */
    int placed(BigDecimal km) {
      return crossing.at() + Railway.metres(km.subtract(table.km()));
    }
  }

  private final Subject subject;

  private Diagram(Subject subject, int from, int to, String title) {
    this.subject = subject;
    table = subject.table();
    words = subject.words();
    railway = subject.railway();
    crossing = subject.crossing();
    this.from = from;
    this.to = to;
    drawing = new Drawing(title);
    drawing.text(0, 10, title, 10, 0, INK);
    picture = new TrackPicture(railway, from, to, words, drawing);
    if (!railway.isSurveyed()) {
      // A table has no km of derailers and points, so they are named and not drawn.
      table.covers().stream()
          .collect(
              Collectors.groupingBy(
                  Cover::track,
                  LinkedHashMap::new,
                  Collectors.mapping(cover -> cover.protection().text(), Collectors.joining(", "))))
          .forEach(
              (track, covers) ->
                  picture.note(
                      picture.order.lane(crossing.below().get(track.index()).track()),
                      subject.placed(track.even().edgeKm()),
                      words.say("kryje ", "covered by ") + covers));
    }
    drawing.height = picture.arrange(TOP) + 10;
  }

  /**
   * The approaches, on as many pages as they need; with a plan the station; and the crossing close
   * up.
   */
  static List<Drawing> of(CrossingTable table, @Nullable Railway plan, Wording words) {
    Railway railway =
        plan != null && plan.crossing(table).isPresent() ? plan : TableLayout.of(List.of(table));
    Subject subject = new Subject(table, words, railway, railway.crossing(table).orElseThrow());
    int at = subject.crossing().at();
    List<Drawing> drawings = new ArrayList<>(approaches(subject));
    if (railway.isSurveyed()) {
      IntSummaryStatistics span =
          IntStream.concat(
                  IntStream.of(at),
                  table.layout().signals().stream().mapToInt(signal -> subject.placed(signal.km())))
              .summaryStatistics();
      Diagram scheme =
          new Diagram(
              subject,
              span.getMin() - DETAIL_METRES,
              span.getMax() + DETAIL_METRES,
              words.say("Situační schéma přechodu kolejí", "Situational scheme of the crossing"));
      scheme.tracks(scheme.drawing.height);
      scheme.legend(
          words.say(
              "Délky jsou v měřítku osy, vzdálenosti kolejí ne. Hnědě výhybky a výkolejky, světle"
                  + " modře seřaďovací návěstidla a přejezdníky, šedě koleje bez kontroly"
                  + " volnosti.",
              "Lengths are to the scale of the axis, and the spacing of tracks is not. Brown:"
                  + " points and derailers. Pale blue: shunting signals and přejezdníky. Grey:"
                  + " track without detection."));
      drawings.add(scheme.drawing);
    }
    Diagram detail =
        new Diagram(
            subject,
            at - DETAIL_METRES,
            at + DETAIL_METRES,
            words.say("Okolí přechodu", "Around the crossing"));
    detail.zones();
    detail.tracks(detail.drawing.height);
    detail.equipment();
    detail.legend(
        words.say(
            "Stínování: 12 m a 60 m od okraje přechodu (čl. 3.8). Červeně výstražníky a závory;"
                + " strana prvního výstražníku je nakreslena nahoře.",
            "Shaded: 12 m and 60 m from the edge of the crossing (3.8). Red: posts and barriers;"
                + " the side of the first post is drawn at the top."));
    if (railway.isSurveyed()) {
      detail.legend(
          words.say(
              "Podle čl. 3.9 doplní projektant pochozí plochy, hmatové úpravy, výstražné tabule,"
                  + " zábradlí, rozhledové poměry a vyzařovací úhly; plán je neobsahuje.",
              "Under 3.9 the designer adds the walkways, tactile paving, warning boards, railings,"
                  + " sight lines and beam angles, which the plan does not hold."));
    }
    drawings.add(detail.drawing);
    return drawings;
  }

  private static List<Drawing> approaches(Subject subject) {
    CrossingTable table = subject.table();
    Wording words = subject.words();
    int at = subject.crossing().at();
    List<Bar> bars =
        table.movements().stream()
            .flatMap(
                movement ->
                    movement.approaches().stream().map(approach -> new Bar(movement, approach)))
            .toList();
    // Something far beyond the longest approach would shrink all that matters.
    int reach =
        3
            * bars.stream()
                .mapToInt(bar -> Math.abs(subject.placed(bar.approach().startKm()) - at))
                .reduce(DETAIL_METRES, Math::max);
    IntSummaryStatistics span =
        Stream.concat(
                table.layout().sections().stream()
                    .flatMap(section -> Stream.of(section.lowKm(), section.highKm())),
                table.layout().signals().stream().map(Signal::km))
            .mapToInt(subject::placed)
            .summaryStatistics();
    List<Drawing> drawings = new ArrayList<>();
    for (int drawn = 0; drawings.isEmpty() || drawn < bars.size(); ) {
      Diagram page =
          new Diagram(
              subject,
              Math.min(at - 1, Math.max(span.getMin(), at - reach)),
              Math.max(at + 1, Math.min(span.getMax(), at + reach)),
              words.say(
                  "Koleje, návěstidla a přibližovací úseky", "Tracks, signals and approaches"));
      int room = Math.max(FEWEST_BARS_A_PAGE, (int) ((PAGE - page.drawing.height) / BAR));
      List<Bar> some = bars.subList(drawn, Math.min(bars.size(), drawn + room));
      drawn += some.size();
      page.tracks(page.drawing.height + some.size() * BAR + 4);
      some.forEach(page::bar);
      page.legend(
          (subject.railway().isSurveyed()
                  ? words.say("Délky jsou v měřítku osy.", "Lengths are to the scale of the axis.")
                  : words.say(
                      "Délky jsou v měřítku osy; poloha kolejí vedle sebe a výhybek je jen"
                          + " schematická.",
                      "Lengths are to the scale of the axis; the order of tracks and the places of"
                          + " points are only schematic."))
              + words.say(
                  " Tmavý pruh je L_p, světlý zbytek přibližovacího úseku.",
                  " A dark bar is L_p, a pale one the rest of the approach."));
      drawings.add(page.drawing);
    }
    return drawings;
  }

  private IntSummaryStatistics crossedLanes() {
    return crossing.below().stream()
        .mapToInt(piece -> picture.order.lane(piece.track()))
        .summaryStatistics();
  }

  /**
   * Fills the lanes of the crossed tracks, from so many metres before one edge to as many beyond
   * the other.
   */
  private void band(int metres, String colour) {
    Track usual = table.layout().tracks().get(0);
    for (int lane = crossedLanes().getMin(); lane <= crossedLanes().getMax(); lane++) {
      int own = lane;
      Track track =
          crossing.below().stream()
              .filter(piece -> picture.order.lane(piece.track()) == own)
              .findFirst()
              .flatMap(piece -> Element.named(table.layout().tracks(), piece.track().name()))
              .orElse(usual);
      drawing.box(
          x(track.odd().edgeKm(), -metres) - 0.5f,
          picture.gapY(lane),
          x(track.even().edgeKm(), metres) + 0.5f,
          picture.gapY(lane + 1),
          colour);
    }
  }

  private void zones() {
    band(60, "EEF3FA");
    band(12, "D6E2F5");
  }

  private void tracks(float bottom) {
    axis(bottom);
    band(0, "F2C94C");
    drawing.text(
        picture.x(crossing.at()),
        39,
        table.crossing() + ", km " + words.kmText(table.kilometrage().main(), table.km()),
        7,
        0.5f,
        INK);
    picture.draw();
  }

  /** The posts and barriers at the two ends of the walk. */
  private void equipment() {
    List<Post> posts = table.equipment().posts();
    Track track = table.layout().tracks().get(0);
    for (boolean first : List.of(true, false)) {
      float y = picture.gapY(first ? crossedLanes().getMin() : crossedLanes().getMax() + 1);
      float left = x(track.odd().edgeKm(), 0);
      float right = x(track.even().edgeKm(), 0);
      String own =
          posts.stream()
              .filter(post -> post.side().equals(posts.get(0).side()) == first)
              .map(Post::name)
              .collect(Collectors.joining(", "));
      if (!own.isEmpty()) {
        drawing.box(right + 2, y - 2.5f, right + 7, y + 2.5f, RED);
        drawing.text(right + 9, y + 2.3f, own, SIZE, 0, RED);
      }
      if (table.equipment().barriers() != null) {
        drawing.line(left - 1, y, right + 2, y, 1.6f, RED);
      }
    }
  }

  /** Ticks at round km, wherever those lie. */
  private void axis(float bottom) {
    Chainage line = railway.kilometrage().main();
    int step =
        IntStream.iterate(10, ten -> ten * 10)
            .flatMap(ten -> IntStream.of(ten, 2 * ten, 5 * ten))
            .filter(length -> length * 18L >= to - from)
            .findFirst()
            .orElseThrow();
    drawing.line(picture.x(from), 27, picture.x(to), 27, 0.5f, GREY);
    drawing.text(0, 29, "km", SIZE, 0, GREY);
    Shelf names = new Shelf();
    for (Chainage.Jump jump : line.jumps()) {
      line.positions(jump.stop()).stream()
          .filter(place -> line.positions(jump.restart()).contains(place))
          .mapToInt(Railway::metres)
          .filter(picture.order::shows)
          .forEach(
              at -> {
                List<String> both =
                    Stream.of(jump.stop(), jump.restart())
                        .map(km -> words.kmText(Chainage.PLAIN, km))
                        .toList();
                tick(
                    at,
                    both.get(line.falling() ? 1 : 0) + " = " + both.get(line.falling() ? 0 : 1),
                    bottom,
                    names,
                    INK);
              });
    }
    Set<Integer> ticks = new TreeSet<>();
    for (int at = from; at <= to + step / 2; at += step / 2) {
      int km = Math.floorDiv(Railway.metres(line.km(Railway.km(at))), step) * step;
      Stream.of(km, km + step)
          .flatMap(round -> line.positions(Railway.km(round)).stream())
          .map(Railway::metres)
          .filter(picture.order::shows)
          .forEach(ticks::add);
    }
    ticks.forEach(at -> tick(at, words.kmText(line, Railway.km(at)), bottom, names, GREY));
  }

  private void tick(int at, String text, float bottom, Shelf names, String colour) {
    float x = picture.x(at);
    float half = Drawing.width(text, SIZE) / 2;
    drawing.line(x, 25, x, bottom, 0.25f, "CCCCCC");
    if (names.take(x - half, x + half, 0) == 0) {
      drawing.text(x, 23, text, SIZE, 0.5f, colour);
    }
  }

  private void bar(Bar bar) {
    Movement movement = bar.movement();
    Approach approach = bar.approach();
    boolean odd = movement.direction() == Direction.ODD;
    BigDecimal edge = movement.track().side(movement.direction()).edgeKm();
    BigDecimal needed =
        approach.speeds().isEmpty()
            ? movement.approachLength()
            : SpeedProfile.of(movement, approach).approachLength(table.basic().warningTime());
    int dark = needed.min(movement.metresToEdge(approach.startKm())).intValue();
    drawing.height += BAR;
    float y = drawing.height;
    drawing.box(x(approach.startKm(), 0), y - 3, x(edge, 0), y, PALE_RED);
    drawing.box(x(edge, odd ? -dark : dark), y - 3, x(edge, 0), y, RED);
    List<Cell.Run> runs =
        new ArrayList<>(
            Cell.runs(
                (approach.name() + " " + Wording.run(movement.name(), approach)).strip(), false));
    String speeds =
        Stream.concat(
                Stream.of(movement.speed()),
                approach.speeds().stream().map(Approach.SpeedChange::speed))
            .map(words::decimal)
            .collect(Collectors.joining("/"));
    runs.addAll(
        Cell.runs(
            ":  "
                + speeds
                + " km/h,  L_p "
                + words.decimal(needed)
                + " m,  L_ps "
                + words.decimal(approach.length())
                + " m,  t_zvs "
                + words.decimal(approach.delay())
                + " s",
            true));
    if (movement.driverStarts()) {
      runs.addAll(Cell.runs(",  " + words.say(Labels.DRIVER_STARTS), false));
    }
    drawing.text(x(edge, 0), y - 5.5f, runs, SIZE, odd ? 1 : 0, INK);
  }

  private void legend(String text) {
    drawing.text(0, drawing.height + 14, Cell.runs(text, true), SIZE, 0, GREY);
    drawing.height += 18;
  }

  /** So many metres from a position of the table, in the odd direction. */
  private float x(BigDecimal km, int metres) {
    return picture.x(subject.placed(km) + metres);
  }
}
