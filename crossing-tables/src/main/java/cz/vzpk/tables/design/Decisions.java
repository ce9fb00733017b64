package cz.vzpk.tables.design;

import cz.vzpk.core.table.Basic;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.read.Keys;
import cz.vzpk.tables.read.TableReader;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The keys of a crossing's table that its plan states, because no plan can decide them. */
final class Decisions {
  /** Those that are copied as they stand, before the layout and after the movements. */
  static final List<String> EQUIPMENT =
      List.of("posts", "barriers", "flashesPerMinute", "receivers", "driver", "testBox");

  static final List<String> REST = List.of("announcements", "neighbours", "notes");

  private static final List<String> KEYS =
      Stream.of(
              List.of("line", "kind", "interlocking", "emergencyRoutes", "basic", "tracks", "stuj"),
              EQUIPMENT,
              REST)
          .flatMap(List::stream)
          .toList();

  final Fields table;
  final Basic basic;
  final int lineSpeed;
  final boolean interlocked;
  private final Railway.Crossing crossing;
  private final Chainage line;
  private final Map<String, Fields> tracks = new HashMap<>();
  private final Set<String> controlled = new HashSet<>();

  /** Throws {@link BadInputException} if one is missing or unreadable. */
  Decisions(Railway railway, Railway.Crossing crossing) {
    this.crossing = crossing;
    line = railway.kilometrage().main();
    Value whole = crossing.decisions();
    if (whole == null) {
      throw new BadInputException(
          "missing",
          crossing.place(),
          DesignText.CROSSING_NO_TABLE.of(crossing.name()),
          DesignText.ADD_KIND_INTERLOCKING_BASIC.of());
    }
    table = whole.fields(() -> KEYS);
    table.get("posts");
    CrossingTable.Interlocking interlocking =
        table.get("interlocking").word(CrossingTable.Interlocking.class);
    interlocked = interlocking != CrossingTable.Interlocking.NONE;
    lineSpeed =
        Stream.of(Direction.values())
            .flatMapToInt(
                direction ->
                    crossing.before(direction).stream()
                        .mapToInt(piece -> piece.lineSpeed(direction)))
            .max()
            .orElseThrow();
    Value stated = table.get("basic");
    Node figures =
        new Document(stated.place())
            .mapping()
            .copy(stated)
            .otherwise("V_t", lineSpeed, Text.NONE)
            .node();
    basic =
        TableReader.basic(new Value("basic", figures).fields(Keys.BASIC), List.of(), interlocking);
    List<String> crossed = crossing.below().stream().map(piece -> piece.track().name()).toList();
    for (Value item : table.orBlank("tracks").items()) {
      Fields track = item.fields(() -> List.of("name", "L_z", "d_v", "odd", "even"));
      String name = track.get("name").name();
      if (!crossed.contains(name) || tracks.put(name, track) != null) {
        throw item.error(
            "unknown-name",
            DesignText.TRACK_STANDS_TWICE_NOT.of(name, crossing.name()),
            DesignText.NAME_EACH_THESE_ONCE.of(String.join(", ", crossed)));
      }
    }
    Fields driver = table.orBlank("driver").fields(Keys.DRIVER);
    for (String kind : Keys.DRIVER.names()) {
      for (Value.Keyed member : driver.orBlank(kind).members()) {
        Fields control = member.value().fields(Keys.BUTTON);
        controlled.add(
            control.get("track").name() + " " + control.get("direction").word(Direction.class));
      }
    }
  }

  /** What the plan says of a track; it may be nothing. */
  Value track(String name, String key) {
    Fields track = tracks.get(name);
    return track == null
        ? new Value(key, new Node.Scalar(crossing.place(), ""))
        : track.orBlank(key);
  }

  /** As stated, or half the width from the crossing's km, rounded away from it. */
  int edge(String track, Direction direction) {
    int half =
        basic.crossingWidth().divide(BigDecimal.valueOf(2), 0, RoundingMode.CEILING).intValue();
    return track(track, Words.of(direction))
        .fields(Keys.SIDE)
        .find("edge")
        .map(
            edge ->
                edge.position(line)
                    .movePointRight(3)
                    .setScale(
                        0, direction == Direction.ODD ? RoundingMode.FLOOR : RoundingMode.CEILING)
                    .intValue())
        .orElse(crossing.at() + (direction == Direction.ODD ? -half : half));
  }

  /** Whether a driver can start Stůj from that side. */
  boolean hasControl(Side side) {
    return controlled.contains(side.track() + " " + side.direction());
  }

  /** Kind R: a departure waits for its driver. */
  boolean isStartedByDriver(Side side, Railway.Route route) {
    boolean departs = route.signal().kind() != Signal.Kind.KMENOVY && !route.signal().entry();
    return TableReader.kind(table.get("kind")).control() == CrossingKind.Control.R
        && hasControl(side)
        && !route.shunting()
        && departs;
  }
}
