package cz.vzpk.tables.print;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.form.Labels;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws the tracks, signals and approaches of one stretch of line, to scale along it. */
final class Diagram {
  private static final String INK = "111111";
  private static final String GREY = "777777";
  private static final String RED = "B3261E";
  private static final String PALE_RED = "E8B4B0";
  private static final String BLUE = "1F4E9C";
  private static final float MARGIN = 24;
  private static final float TOP = 62;
  private static final float LANE = 42;
  private static final float BAR = 14;
  private static final int BARS_A_PAGE = 20;
  private static final BigDecimal DETAIL_KM = new BigDecimal("0.08");

  private final CrossingTable table;
  private final Wording words;
  private final Lanes lanes;
  private final BigDecimal fromKm;
  private final BigDecimal toKm;
  private final Drawing drawing;

  private record Bar(Movement movement, Approach approach) {}

  private Diagram(
      CrossingTable table,
      Wording words,
      Lanes lanes,
      BigDecimal fromKm,
      BigDecimal toKm,
      String title) {
    this.table = table;
    this.words = words;
    this.lanes = lanes;
    this.fromKm = fromKm;
    this.toKm = toKm;
    drawing = new Drawing(title);
    drawing.height = y(lanes.count()) - 24;
    drawing.text(0, 10, plain(title), 10, 0, INK);
  }

  /**
   * The whole plan with its approaches, on as many pages as they need, and then the crossing close
   * up.
   */
  static List<Drawing> of(CrossingTable table, Wording words) {
    Lanes lanes = new Lanes(table);
    List<Bar> bars =
        table.movements().stream()
            .flatMap(
                movement ->
                    movement.approaches().stream().map(approach -> new Bar(movement, approach)))
            .toList();
    // Something far beyond the longest approach would shrink all that matters.
    BigDecimal reach =
        bars.stream()
            .map(bar -> bar.approach().startKm().subtract(table.km()).abs())
            .reduce(DETAIL_KM, BigDecimal::max)
            .multiply(BigDecimal.valueOf(3));
    SortedSet<BigDecimal> kms =
        Stream.concat(
                table.layout().sections().stream()
                    .flatMap(section -> Stream.of(section.lowKm(), section.highKm())),
                table.layout().signals().stream().map(Signal::km))
            .map(km -> km.max(table.km().subtract(reach)).min(table.km().add(reach)))
            .collect(Collectors.toCollection(TreeSet::new));
    List<Drawing> drawings = new ArrayList<>();
    for (int from = 0; from == 0 || from < bars.size(); from += BARS_A_PAGE) {
      Diagram plan =
          new Diagram(
              table,
              words,
              lanes,
              kms.first(),
              kms.last(),
              words.say(
                  "Koleje, návěstidla a přibližovací úseky", "Tracks, signals and approaches"));
      List<Bar> some = bars.subList(from, Math.min(bars.size(), from + BARS_A_PAGE));
      plan.tracks(plan.drawing.height + some.size() * BAR + 4);
      some.forEach(plan::bar);
      plan.legend(
          words.say(
              "Délky jsou v měřítku osy; poloha kolejí vedle sebe a výhybek je jen schematická."
                  + " Tmavý pruh je L_p, světlý zbytek přibližovacího úseku.",
              "Lengths are to the scale of the axis; the order of tracks and the places of points"
                  + " are only schematic. A dark bar is L_p, a pale one the rest of the"
                  + " approach."));
      drawings.add(plan.drawing);
    }
    Diagram detail =
        new Diagram(
            table,
            words,
            lanes,
            table.km().subtract(DETAIL_KM),
            table.km().add(DETAIL_KM),
            words.say("Okolí přechodu", "Around the crossing"));
    detail.zones();
    detail.tracks(detail.drawing.height);
    detail.legend(
        words.say(
            "Stínování: 12 m a 60 m od okraje přechodu (čl. 3.8).",
            "Shaded: 12 m and 60 m from the edge of the crossing (3.8)."));
    drawings.add(detail.drawing);
    return drawings;
  }

  private void zones() {
    for (Track track : table.layout().tracks()) {
      float y = y(lanes.of(track.section()));
      for (int metres : List.of(60, 12)) {
        BigDecimal km = BigDecimal.valueOf(metres, 3);
        drawing.box(
            x(track.odd().edgeKm().subtract(km)),
            y - LANE / 2,
            x(track.even().edgeKm().add(km)),
            y + LANE / 2,
            metres == 60 ? "EEF3FA" : "D6E2F5");
      }
    }
  }

  private void tracks(float bottom) {
    axis(bottom);
    for (Track track : table.layout().tracks()) {
      float y = y(lanes.of(track.section()));
      drawing.box(
          x(track.odd().edgeKm()) - 0.5f,
          y - LANE / 2,
          x(track.even().edgeKm()) + 0.5f,
          y + LANE / 2,
          "F2C94C");
      drawing.text(0, y + 2, plain(words.say("k. ", "tr. ") + track.name()), 7, 0, INK);
    }
    drawing.text(
        x(table.km()),
        TOP - LANE / 2 - 3,
        plain(table.crossing() + ", km " + words.kmText(table.kilometrage().main(), table.km())),
        7,
        0.5f,
        INK);
    table.layout().sections().stream()
        .filter(
            section ->
                section.highKm().compareTo(fromKm) > 0 && section.lowKm().compareTo(toKm) < 0)
        .forEach(this::section);
    lanes.joints().forEach(this::turnOff);
    // A table has no km of derailers and points, so they are named and not drawn.
    table.covers().stream()
        .collect(
            Collectors.groupingBy(
                Cover::track,
                LinkedHashMap::new,
                Collectors.mapping(cover -> cover.protection().text(), Collectors.joining(", "))))
        .forEach(
            (track, covers) ->
                drawing.text(
                    x(track.even().edgeKm()) + 4,
                    y(lanes.of(track.section())) + 11,
                    plain(words.say("kryje ", "covered by ") + covers),
                    6.5f,
                    0,
                    BLUE));
    Map<Signal, Section> behind = new HashMap<>();
    table
        .layout()
        .routes()
        .forEach(route -> behind.putIfAbsent(route.signal(), route.sections().get(0)));
    for (Signal signal : table.layout().signals()) {
      Section beside = signal.before() != null ? signal.before() : behind.get(signal);
      if (shows(signal.km())) {
        signal(signal, beside == null ? 0 : lanes.of(beside));
      }
    }
  }

  private void axis(float bottom) {
    BigDecimal span = toKm.subtract(fromKm);
    BigDecimal step =
        Stream.iterate(new BigDecimal("0.01"), ten -> ten.movePointRight(1))
            .flatMap(
                ten -> Stream.of(1, 2, 5).map(times -> ten.multiply(BigDecimal.valueOf(times))))
            .filter(length -> length.multiply(BigDecimal.valueOf(18)).compareTo(span) >= 0)
            .findFirst()
            .orElseThrow();
    drawing.line(x(fromKm), 27, x(toKm), 27, 0.5f, GREY);
    drawing.text(0, 29, plain("km"), 6.5f, 0, GREY);
    for (BigDecimal km = fromKm.divide(step, 0, RoundingMode.CEILING).multiply(step);
        km.compareTo(toKm) <= 0;
        km = km.add(step)) {
      drawing.line(x(km), 25, x(km), bottom, 0.25f, "CCCCCC");
      drawing.text(
          x(km), 23, plain(words.kmText(table.kilometrage().main(), km)), 6.5f, 0.5f, GREY);
    }
  }

  private void section(Section section) {
    float y = y(lanes.of(section));
    float left = x(section.lowKm());
    float right = x(section.highKm());
    drawing.line(left, y, right, y, 1.4f, INK);
    Stream.of(section.lowKm(), section.highKm())
        .filter(this::shows)
        .forEach(km -> drawing.line(x(km), y - 3, x(km), y + 3, 0.7f, INK));
    drawing.text(
        (left + right) / 2,
        y - 4,
        plain(section.name()),
        Math.max(4.5f, Math.min(7, 1.7f * (right - left) / section.name().length())),
        0.5f,
        INK);
  }

  private void turnOff(Lanes.Joint joint) {
    Section low = joint.low();
    Section high = joint.high();
    if (lanes.of(low) == lanes.of(high) || !shows(low.highKm()) || !shows(high.lowKm())) {
      return;
    }
    boolean inLow = lanes.goesOn(low);
    Section holder = inLow ? low : high;
    float run = Math.min(LANE, (x(holder.highKm()) - x(holder.lowKm())) / 3);
    drawing.line(
        x(low.highKm()) - (inLow ? run : 0),
        y(lanes.of(low)),
        x(high.lowKm()) + (inLow ? 0 : run),
        y(lanes.of(high)),
        1,
        INK);
  }

  /** A signal stands to the right of its trains, and points their way. */
  private void signal(Signal signal, int lane) {
    int way = signal.direction() == Direction.ODD ? 1 : -1;
    float x = x(signal.km());
    float y = y(lane) + (way > 0 ? 10 : -16);
    drawing.line(x, y(lane), x, y + 3.5f * way, 0.6f, BLUE);
    drawing.shapes.add(
        new Drawing.Area(
            List.of(
                new Drawing.Point(x, y),
                new Drawing.Point(x - 7 * way, y - 3.5f),
                new Drawing.Point(x - 7 * way, y + 3.5f)),
            BLUE));
    drawing.text(
        x - 9 * way,
        y + 2.3f,
        plain(
            signal.name()
                + " "
                + words.kmText(
                    table.kilometrage().ofSignal(signal.name(), signal.before()), signal.km())),
        6.5f,
        way > 0 ? 1 : 0,
        BLUE);
  }

  private void bar(Bar bar) {
    Movement movement = bar.movement();
    Approach approach = bar.approach();
    boolean odd = movement.direction() == Direction.ODD;
    BigDecimal edge = movement.track().side(movement.direction()).edgeKm();
    BigDecimal needed = movement.approachLength().movePointLeft(3);
    drawing.height += BAR;
    float y = drawing.height;
    drawing.box(x(approach.startKm()), y - 3, x(edge), y, PALE_RED);
    drawing.box(x(odd ? edge.subtract(needed) : edge.add(needed)), y - 3, x(edge), y, RED);
    List<Cell.Run> runs =
        new ArrayList<>(
            plain((approach.name() + " " + Wording.run(movement.name(), approach)).strip()));
    runs.addAll(
        Cell.runs(
            ":  "
                + words.decimal(movement.speed())
                + " km/h,  L_p "
                + words.decimal(movement.approachLength())
                + " m,  L_ps "
                + words.decimal(approach.length())
                + " m,  t_zvs "
                + words.decimal(approach.delay())
                + " s",
            true));
    if (movement.driverStarts()) {
      runs.addAll(plain(",  " + words.say(Labels.DRIVER_STARTS)));
    }
    drawing.text(x(edge), y - 5.5f, runs, 6.5f, odd ? 1 : 0, INK);
  }

  private void legend(String text) {
    drawing.text(0, drawing.height + 14, Cell.runs(text, true), 6.5f, 0, GREY);
    drawing.height += 20;
  }

  private boolean shows(BigDecimal km) {
    return km.compareTo(fromKm) >= 0 && km.compareTo(toKm) <= 0;
  }

  private float x(BigDecimal km) {
    return MARGIN
        + (Drawing.WIDTH - MARGIN - 12)
            * km.max(fromKm).min(toKm).subtract(fromKm).floatValue()
            / toKm.subtract(fromKm).floatValue();
  }

  private static float y(int lane) {
    return TOP + lane * LANE;
  }

  private static List<Cell.Run> plain(String text) {
    return Cell.runs(text, false);
  }
}
