package cz.vzpk.core.examples;

import static java.math.BigDecimal.ZERO;
import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_UP;

import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.Basic;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Derailer;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.DriverControl;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Layout;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Point;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Builds the model from a table's keys. A figure that is left out follows docs/table.md. */
final class TableBuilder {
  private static final BigDecimal KMH = new BigDecimal("3.6");

  private final Item table;
  private final List<Section> sections;
  private final List<Point> points;
  private final List<Derailer> derailers;
  private final List<Signal> signals = new ArrayList<>();
  private final List<Route> routes;
  private final List<Track> tracks;
  private final Basic basic;

  TableBuilder(Item table) {
    this.table = table;
    sections = table.get("sections").numbered(TableBuilder::section);
    points = table.get("points").numbered((index, point) -> new Point(index, point.text()));
    derailers = table.get("derailers").numbered((index, each) -> new Derailer(index, each.text()));
    table.get("signals").items().stream()
        .sorted(Comparator.comparing(signal -> signal.get("repeats").isGiven()))
        .forEachOrdered(signal -> signals.add(signal(signal)));
    routes = table.get("routes").numbered(this::route);
    tracks = table.get("tracks").numbered(this::track);
    basic = basic(table.get("basic"));
  }

  CrossingTable build() {
    String kind = table.get("kind").text();
    Item stuj = table.get("stuj");
    List<Movement> movements = stuj.get("movements").numbered(this::movement);
    List<SectionRule> volno = new ArrayList<>();
    for (Section section : table.get("volno").get("alwaysFree").allAmong(sections)) {
      volno.add(new SectionRule(section, List.of()));
    }
    volno.addAll(table.get("volno").get("freeUnless").each(this::rule));
    return new CrossingTable(
        table.get("station").text(),
        table.get("line").text(),
        table.get("crossing").text(),
        new CrossingKind(
            CrossingKind.Control.valueOf(kind.substring(0, 1)),
            kind.contains("Z"),
            kind.endsWith("I")),
        table.get("km").number(),
        table.get("interlocking").word(CrossingTable.Interlocking.class),
        table.get("emergencyRoutes").is("true"),
        basic,
        new Layout(tracks, sections, points, derailers, signals, routes),
        equipment(),
        volno,
        movements,
        stuj.get("occupiedUnless").each(this::rule),
        stuj.get("covers").each(this::cover),
        table.get("announcements").orNull(given -> announcements(given, movements)));
  }

  private static Section section(int index, Item section) {
    List<BigDecimal> ends = section.each(Item::number);
    return new Section(index, section.key(), ends.get(0), ends.get(1));
  }

  private Signal signal(Item signal) {
    return new Signal(
        signals.size(),
        signal.key(),
        signal.get("kind").wordOr(Signal.Kind.INTERLOCKING),
        signal.get("km").number(),
        signal.get("direction").word(Direction.class),
        signal.get("before").among(sections),
        signal.get("repeats").among(signals));
  }

  private Route route(int index, Item route) {
    return new Route(
        index,
        route.key(),
        route.get("kind").word(Route.Kind.class),
        route.get("signal").among(signals),
        route.get("points").each(this::pointSet),
        route.get("sections").allAmong(sections));
  }

  private Track track(int index, Item track) {
    BigDecimal trainLength = track.get("d_v").number();
    return new Track(
        index,
        track.get("name").text(),
        track.get("section").among(sections),
        track.get("L_z").number(),
        trainLength,
        side(track.get("odd"), trainLength),
        side(track.get("even"), trainLength));
  }

  private Track.Side side(Item side, BigDecimal trainLength) {
    BigDecimal distance = side.get("L_D").number();
    BigDecimal stop = side.get("t_e").number();
    BigDecimal fixed = side.get("t_f").number();
    BigDecimal critical = null;
    if (distance != null && stop != null && fixed != null && trainLength != null) {
      BigDecimal slowest = table.get("basic").get("V_v").number();
      critical =
          fixed
              .add(stop.multiply(new BigDecimal("1.5")))
              .add(seconds(distance.add(trainLength), slowest, 1, HALF_UP));
    }
    return new Track.Side(
        side.get("edge").number(),
        distance,
        stop,
        fixed,
        side.get("t_k").numberOr(critical),
        side.get("t_m1").number(),
        side.get("t_m2").number(),
        side.get("t_As").number());
  }

  private Basic basic(Item given) {
    Function<String, BigDecimal> figure = symbol -> given.get(symbol).number();
    int turns = given.get("turns").countOr(0);
    BigDecimal walk = given.get("d_T").numberOr(figure.apply("d_p").add(figure.apply("d_s")));
    BigDecimal walking = seconds(walk, figure.apply("V_s"), 2, CEILING);
    BigDecimal clearing = given.get("t_v").numberOr(walking.add(BigDecimal.valueOf(3L * turns)));
    BigDecimal warning =
        Stream.of("t_r", "t_b1", "t_b2").map(figure).reduce(clearing, BigDecimal::add);
    return new Basic(
        figure.apply("V_t"),
        figure.apply("V_s"),
        figure.apply("V_v"),
        figure.apply("d_p"),
        figure.apply("d_s"),
        walk,
        figure.apply("s_p"),
        turns,
        figure.apply("t_r"),
        clearing,
        figure.apply("t_b1"),
        figure.apply("t_b2"),
        given.get("t_L").numberOr(warning),
        given.get("t_ks").is("none") ? null : given.get("t_ks").numberOr(openingTime(given)));
  }

  private BigDecimal openingTime(Item given) {
    if (!table.get("interlocking").is("electronic")) {
      return null;
    }
    BigDecimal halfWidth = given.get("s_p").number().multiply(new BigDecimal("0.5"));
    return tracks.stream()
        .filter(track -> track.brakingDistance() != null && track.trainLength() != null)
        .map(track -> track.brakingDistance().add(track.trainLength()).add(halfWidth))
        .map(metres -> seconds(metres, given.get("V_v").number(), 0, CEILING))
        .max(Comparator.naturalOrder())
        .map(BigDecimal.valueOf(330)::add)
        .orElse(null);
  }

  private Movement movement(int index, Item row) {
    boolean callingOn = row.get("callingOn").isGiven();
    Route route = row.get(callingOn ? "callingOn" : "route").among(routes);
    Track track = row.get("track").among(tracks);
    Direction direction = route.signal().direction();
    BigDecimal speed = row.get("V").number();
    BigDecimal length = speed.multiply(basic.warningTime()).divide(KMH, 0, CEILING);
    Run run = new Run(direction, track, speed, row.get("L_p").numberOr(length));
    BigDecimal least = row.get("t_n").numberOr(signalDelay(run, route.signal().km()));
    return new Movement(
        index,
        route,
        callingOn,
        track,
        row.get("startedBy").is("driver"),
        speed,
        run.approachLength(),
        row.get("approaches").each(approach -> approach(approach, run)),
        least,
        row.get("t_ns").numberOr(least),
        row.get("whenFree").orNull(free -> whenFree(free, run)));
  }

  private record Run(
      Direction direction, Track track, BigDecimal speed, BigDecimal approachLength) {
    BigDecimal metresToEdge(BigDecimal km) {
      return direction.metres(km, track.side(direction).edgeKm());
    }
  }

  private Approach approach(Item approach, Run run) {
    List<Section> way = approach.get("sections").allAmong(sections);
    BigDecimal start = approach.get("start").numberOr(way.get(0).entryKm(run.direction()));
    BigDecimal spare = run.metresToEdge(start).subtract(run.approachLength());
    return new Approach(
        approach.get("name").text(),
        approach.get("via").among(routes),
        approach.get("points").each(this::pointSet),
        way,
        start,
        approach.get("L_ps").numberOr(run.direction().metres(start, table.get("km").number())),
        approach.get("t_zv").numberOr(seconds(spare, run.speed(), 0, FLOOR).max(ZERO)),
        approach.get("t_zvs").numberOr(ZERO));
  }

  private Movement.WhenFree whenFree(Item free, Run run) {
    Section section = free.get("section").among(sections);
    BigDecimal least = free.get("t_n").numberOr(signalDelay(run, section.entryKm(run.direction())));
    return new Movement.WhenFree(section, least, free.get("t_ns").numberOr(least));
  }

  private BigDecimal signalDelay(Run run, BigDecimal fromKm) {
    BigDecimal running = seconds(run.metresToEdge(fromKm), run.speed(), 9, FLOOR);
    return basic.warningTime().subtract(running).setScale(0, CEILING).max(ZERO);
  }

  private static BigDecimal seconds(
      BigDecimal metres, BigDecimal speed, int decimals, RoundingMode rounding) {
    return KMH.multiply(metres).divide(speed, decimals, rounding);
  }

  private SectionRule rule(Item rule) {
    return new SectionRule(Item.named(sections, rule.key()), rule.each(this::condition));
  }

  private Cover cover(Item cover) {
    Item protection = cover.get(cover.get("point").isGiven() ? "point" : "derailer");
    return new Cover(cover.get("track").among(tracks), condition(protection));
  }

  private Condition condition(Item condition) {
    String text = condition.text();
    if (Element.named(routes, text).isPresent()) {
      return new Condition.RouteLocked(condition.among(routes));
    }
    if (Element.named(derailers, text).isPresent()) {
      return new Condition.DerailerOn(condition.among(derailers));
    }
    return text.endsWith("=0")
        ? new Condition.SignalAtStop(Item.named(signals, text.replace("=0", "")))
        : pointSet(condition);
  }

  private Condition.PointSet pointSet(Item position) {
    String text = position.text();
    return new Condition.PointSet(
        Item.named(points, text.substring(0, text.length() - 1)), text.endsWith("+"));
  }

  private Equipment equipment() {
    Item receivers = table.get("receivers");
    return new Equipment(
        table.get("posts").numbered(TableBuilder::post),
        table.get("barriers").orNull(TableBuilder::barriers),
        table.get("flashesPerMinute").countOr(Equipment.USUAL_FLASHES_PER_MINUTE),
        receivers.isGiven() ? receivers.numbered(TableBuilder::receiver) : List.of(Receiver.USUAL),
        table.get("driver").get("remote").numbered(this::control),
        table.get("driver").get("buttons").numbered(this::control),
        table.get("testBox").is("true"));
  }

  private static Post post(int index, Item post) {
    return new Post(
        index,
        post.get("name").text(),
        post.get("side").text(),
        post.get("lampParts").number().intValue(),
        post.get("soundSources").number().intValue(),
        post.get("stujSound").wordOr(Post.StujSound.ALWAYS),
        post.get("neighbour").orNull(TableBuilder::neighbour));
  }

  private static Post.Neighbour neighbour(Item neighbour) {
    Post.Method method = neighbour.get("method").word(Post.Method.class);
    BigDecimal usualTime = BigDecimal.valueOf(method == Post.Method.SPEECH ? 4 : 0);
    return new Post.Neighbour(
        neighbour.get("crossing").text(),
        neighbour.get("post").text(),
        neighbour.get("distance").number(),
        method,
        neighbour.get("message").text(),
        neighbour.get("messageTime").numberOr(usualTime));
  }

  private static Barriers barriers(Item barriers) {
    return new Barriers(
        barriers.get("names").each(Item::text),
        barriers.get("t_zz").number(),
        barriers.get("t_u").number(),
        barriers.get("t_o").number());
  }

  private static Receiver receiver(int index, Item receiver) {
    return new Receiver(index, receiver.get("name").text(), receiver.get("MHz").number());
  }

  private DriverControl control(int index, Item control) {
    return new DriverControl(
        index,
        control.key(),
        control.get("track").among(tracks),
        control.get("direction").word(Direction.class),
        control.get("time").number());
  }

  private Announcements announcements(Item given, List<Movement> movements) {
    return new Announcements(
        given.get("walkingTime").numberOr(ZERO),
        given.get("arrivals").each(arrival -> arrival(arrival, movements)),
        given.get("siding").text());
  }

  private Announcements.Arrival arrival(Item arrival, List<Movement> movements) {
    return new Announcements.Arrival(
        Item.named(movements, arrival.key()), arrival.allAmong(sections));
  }
}
