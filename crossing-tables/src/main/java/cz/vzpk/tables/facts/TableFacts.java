package cz.vzpk.tables.facts;

import static cz.vzpk.tables.figures.Formulas.plain;
import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.Basic;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Kilometrage;
import cz.vzpk.core.table.Layout;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Remarks;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.source.Typing;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A table's meaning as named facts, free of order, comments and file format.
 *
 * <p>The fingerprint is a hash of these, and peers and stored state rely on it. So a fact's
 * spelling never changes, and a new key adds a fact only where a table departs from that key's
 * default.
 */
public final class TableFacts {
  private static final int FINGERPRINT_BYTES = 8;

  private final SortedMap<String, Fact> facts = new TreeMap<>();

  private final Kilometrage lines;

  private TableFacts(Kilometrage lines) {
    this.lines = lines;
  }

  /** One key of one part of the table, such as {@code t_ns} of {@code movement S-4K}. */
  public record Fact(String part, String key, String value) {}

  public static SortedMap<String, Fact> of(CrossingTable table) {
    TableFacts all = new TableFacts(table.kilometrage());
    all.kilometrage();
    all.remarks(table.remarks());
    all.put(
        "table",
        "station",
        table.station(),
        "line",
        Typing.dashes(table.line()),
        "crossing",
        table.crossing(),
        "kind",
        table.kind().letters(),
        "km",
        km(all.lines.main(), table.km()),
        "interlocking",
        table.interlocking(),
        "emergencyRoutes",
        table.emergencyRoutes());
    Basic b = table.basic();
    all.put(
        "basic",
        "V_t",
        b.lineSpeed(),
        "V_s",
        b.walkingSpeed(),
        "V_v",
        b.slowestTrainSpeed(),
        "d_p",
        b.crossingLength(),
        "d_s",
        b.userLength(),
        "d_T",
        b.walkLength(),
        "s_p",
        b.crossingWidth(),
        "turns",
        b.turns(),
        "t_r",
        b.reactionTime(),
        "t_v",
        b.clearingTime(),
        "t_b1",
        b.firstMargin(),
        "t_b2",
        b.secondMargin(),
        "t_L",
        b.warningTime(),
        "t_ks",
        b.openingTime());
    all.layout(table.layout());
    all.equipment(table.equipment());
    table.movements().forEach(all::movement);
    table
        .volno()
        .forEach(
            rule -> all.put("volno " + rule.section().name(), "unless", conditions(rule.unless())));
    table
        .occupiedUnless()
        .forEach(
            rule ->
                all.put("occupied " + rule.section().name(), "unless", conditions(rule.unless())));
    table
        .covers()
        .forEach(
            cover -> all.put("cover " + cover.protection().text(), cover.track().name(), true));
    if (table.announcements() != null) {
      all.put(
          "announcements",
          "walkingTime",
          table.announcements().walkingTime(),
          "siding",
          table.announcements().siding());
    }
    table
        .arrivals()
        .forEach(
            arrival ->
                all.put(
                    "arrival " + arrival.movement().name(), "sections", way(arrival.sections())));
    return all.facts;
  }

  public static String fingerprint(CrossingTable table) {
    return hash(
        of(table).entrySet().stream()
            .map(fact -> fact.getKey() + "\t" + fact.getValue().value())
            .toList());
  }

  public static String hash(List<String> lines) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      lines.forEach(line -> digest.update((line + "\n").getBytes(UTF_8)));
      return HexFormat.of().formatHex(digest.digest(), 0, FINGERPRINT_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  private static String km(Chainage line, BigDecimal position) {
    return plain(line.km(position)) + line.letter(position);
  }

  private void kilometrage() {
    chainage("table", lines.main());
    for (Kilometrage.BranchLine line : lines.branches()) {
      String part = "branchLine " + line.name();
      chainage(part, line.chainage());
      put(
          part,
          "from",
          km(lines.main(), line.origin()),
          "to",
          km(line.chainage(), line.origin()),
          "sections",
          new TreeSet<>(line.members()),
          "signals",
          new TreeSet<>(line.signals()));
    }
  }

  private void chainage(String part, Chainage line) {
    put(
        part,
        "oddRuns",
        line.falling() ? "falling" : null,
        "kmJumps",
        line.jumps().isEmpty()
            ? null
            : line.jumps().stream()
                .map(jump -> plain(jump.stop()) + " = " + plain(jump.restart()))
                .toList());
  }

  private void remarks(Remarks remarks) {
    put(
        "table",
        "notes",
        remarks.notes().isEmpty()
            ? null
            : remarks.notes().stream().map(note -> "'" + note.replace("'", "''") + "'").toList(),
        "unsecuredShunting",
        remarks.unsecuredShunting().isEmpty() ? null : remarks.unsecuredShunting());
  }

  private void layout(Layout layout) {
    layout
        .sections()
        .forEach(
            s ->
                put(
                    "section " + s.name(),
                    "from",
                    km(lines.of(s.name()), s.lowKm()),
                    "to",
                    km(lines.of(s.name()), s.highKm())));
    layout.points().forEach(point -> put("point " + point.name(), "exists", true));
    layout.derailers().forEach(derailer -> put("derailer " + derailer.name(), "exists", true));
    layout
        .signals()
        .forEach(
            s ->
                put(
                    "signal " + s.name(),
                    "kind",
                    s.kind(),
                    "km",
                    km(lines.ofSignal(s.name(), s.before()), s.km()),
                    "direction",
                    s.direction(),
                    "before",
                    s.before(),
                    "repeats",
                    s.repeats()));
    layout
        .routes()
        .forEach(
            r ->
                put(
                    "route " + r.name(),
                    "kind",
                    r.kind(),
                    "signal",
                    r.signal(),
                    "points",
                    conditions(r.points()),
                    "sections",
                    way(r.sections())));
    for (Track track : layout.tracks()) {
      put(
          "track " + track.name(),
          "section",
          track.section(),
          "L_z",
          track.brakingDistance(),
          "d_v",
          track.trainLength());
      for (Direction direction : Direction.values()) {
        Track.Side s = track.side(direction);
        put(
            "track " + track.name() + " " + Words.of(direction),
            "edge",
            km(lines.main(), s.edgeKm()),
            "L_D",
            s.criticalDistance(),
            "t_e",
            s.stopTime(),
            "t_f",
            s.fixedTime(),
            "t_k",
            s.criticalTime(),
            "t_m1",
            s.limitFirst(),
            "t_m2",
            s.limitSecond(),
            "t_As",
            s.annulmentLimit());
      }
    }
  }

  private void equipment(Equipment equipment) {
    put("table", "flashesPerMinute", equipment.flashesPerMinute(), "testBox", equipment.testBox());
    for (Post post : equipment.posts()) {
      put(
          "post " + post.name(),
          "side",
          post.side(),
          "lampParts",
          post.lampParts(),
          "soundSources",
          post.soundSources(),
          "stujSound",
          post.stujSound());
      Post.Neighbour n = post.neighbour();
      if (n != null) {
        put(
            "post " + post.name() + " neighbour",
            "crossing",
            n.crossing(),
            "post",
            n.post(),
            "distance",
            n.distance(),
            "method",
            n.method(),
            "message",
            n.message(),
            "messageTime",
            n.messageTime());
      }
    }
    Barriers b = equipment.barriers();
    if (b != null) {
      put(
          "barriers",
          "names",
          b.names().stream().sorted().toList(),
          "t_zz",
          b.preWarning(),
          "t_u",
          b.loweringTime(),
          "t_o",
          b.raisingTime());
    }
    equipment
        .receivers()
        .forEach(receiver -> put("receiver " + receiver.name(), "MHz", receiver.megahertz()));
    equipment
        .remote()
        .forEach(c -> put("remote " + c.name(), "track", c.track(), "direction", c.direction()));
    equipment
        .buttons()
        .forEach(
            c ->
                put(
                    "button " + c.name(),
                    "track",
                    c.track(),
                    "direction",
                    c.direction(),
                    "time",
                    c.time()));
  }

  private void movement(Movement movement) {
    String name = "movement " + movement.name();
    put(
        name,
        "track",
        movement.track(),
        "startedBy",
        movement.driverStarts() ? "driver" : "approach",
        "V",
        movement.speed(),
        "L_p",
        movement.approachLength(),
        "t_n",
        movement.leastSignalDelay(),
        "t_ns",
        movement.signalDelay());
    Movement.WhenFree free = movement.whenFree();
    if (free != null) {
      put(
          name + " whenFree",
          "section",
          free.section(),
          "t_n",
          free.leastSignalDelay(),
          "t_ns",
          free.signalDelay());
    }
    for (Approach a : movement.approaches()) {
      put(
          name + " approach " + identity(a),
          "name",
          a.name(),
          "start",
          km(lines.of(a.sections().get(0).name()), a.startKm()),
          "speeds",
          a.speeds().isEmpty()
              ? null
              : a.speeds().stream()
                  .map(
                      change ->
                          plain(change.speed())
                              + " from "
                              + km(
                                  lines.along(a.sections(), movement.direction(), change.km()),
                                  change.km()))
                  .toList(),
          "deadEnd",
          a.deadEnd() ? "true" : null,
          "L_ps",
          a.length(),
          "t_zv",
          a.longestDelay(),
          "t_zvs",
          a.delay());
    }
  }

  /** What tells one approach of a movement from its others. */
  public static String identity(Approach approach) {
    return way(approach.sections())
        + (approach.via() == null ? "" : " via " + approach.via().name())
        + (approach.points().isEmpty() ? "" : " " + conditions(approach.points()));
  }

  private static List<String> way(List<Section> sections) {
    return sections.stream().map(Section::name).toList();
  }

  private static List<String> conditions(List<? extends Condition> conditions) {
    return conditions.stream().map(Condition::text).sorted().toList();
  }

  private void put(String part, @Nullable Object... keysAndValues) {
    for (int i = 0; i < keysAndValues.length; i += 2) {
      Object value = keysAndValues[i + 1];
      if (value != null) {
        String key = String.valueOf(keysAndValues[i]);
        facts.put(part + " " + key, new Fact(part, key, text(value)));
      }
    }
  }

  private static String text(Object value) {
    if (value instanceof BigDecimal number) {
      return Formulas.plain(number);
    }
    if (value instanceof Enum<?> constant) {
      return Words.of(constant);
    }
    return value instanceof Element element ? element.name() : value.toString();
  }
}
