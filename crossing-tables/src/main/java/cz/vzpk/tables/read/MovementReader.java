package cz.vzpk.tables.read;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Basic;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Kilometrage;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.figures.SpeedProfile;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the rows of the Stůj table, computing each derived value that is left out. */
final class MovementReader {
  private static final int MOST_SECTIONS = 60;
  private static final int MOST_SPEEDS = 8;

  final Names<Movement> movements = new Names<>(ReadText.MOVEMENT.of());

  private final Findings findings;
  private final LayoutReader layout;
  private final Basic basic;
  private final BigDecimal crossingKm;

  MovementReader(Findings findings, LayoutReader layout, Basic basic, BigDecimal crossingKm) {
    this.findings = findings;
    this.layout = layout;
    this.basic = basic;
    this.crossingKm = crossingKm;
  }

  void read(Value value) {
    Fields fields = value.fields(Keys.MOVEMENT);
    boolean callingOn = fields.find("callingOn").isPresent();
    if (callingOn && fields.find("route").isPresent()) {
      throw value.error(
          "movement",
          ReadText.MOVEMENT_BOTH_ROUTE_CALLINGON.of(),
          ReadText.WRITE_TWO_MOVEMENTS.of());
    }
    Route route = layout.routes.resolve(fields.get(callingOn ? "callingOn" : "route"));
    Track track = layout.tracks.resolve(fields.get("track"));
    if (!route.sections().contains(track.section())) {
      throw fields
          .get("track")
          .error(
              "movement",
              ReadText.ROUTE_DOES_NOT_RUN.of(route.name(), track.section().name(), track.name()),
              ReadText.CORRECT_TRACK_ROUTE_SECTIONS.of());
    }
    refuseOverLimit(route.sections(), value);
    BigDecimal speed = fields.get("V").positive();
    Row row = new Row(route.signal().direction(), track, speed);
    List<Way> ways =
        fields.get("approaches").someItems().stream().map(approach -> way(approach, row)).toList();
    List<SpeedProfile> profiles = ways.stream().map(way -> row.profile(way.speeds())).toList();
    BigDecimal needed =
        fields.amountOr("L_p", SpeedProfile.longestApproach(profiles, basic.warningTime()));
    BigDecimal least =
        fields.amountOr("t_n", leastSignalDelay(profiles, row.metresToEdge(route.signal().km())));
    boolean driverStarts =
        fields
            .find("startedBy")
            .map(by -> by.oneOf(List.of("approach", "driver")).equals("driver"))
            .orElse(false);
    Movement movement =
        new Movement(
            movements.next(),
            route,
            callingOn,
            track,
            driverStarts,
            speed,
            needed,
            ways.stream().map(way -> approach(way, row, needed)).toList(),
            least,
            fields.amountOr("t_ns", least),
            fields.find("whenFree").map(free -> whenFree(free, row, profiles)).orElse(null));
    movements.add(findings.from(fields, movement), value);
  }

  private Way way(Value value, Row row) {
    Fields fields = value.fields(Keys.APPROACH);
    List<Section> sections = layout.sections.resolveAll(fields.get("sections").someItems());
    refuseOverLimit(sections, value);
    List<Value> changes = fields.orBlank("speeds").items();
    if (changes.size() > MOST_SPEEDS) {
      throw value.error(
          "limit",
          ReadText.APPROACH_OVER_CHANGES_SPEED.of(MOST_SPEEDS),
          ReadText.LEAVE_OUT_SOME_LOWER.of());
    }
    List<Approach.SpeedChange> speeds = new ArrayList<>();
    for (Value item : changes) {
      Fields change = item.fields(Keys.SPEED_CHANGE);
      BigDecimal from = place(change.get("from"), sections, row);
      BigDecimal speed = change.get("V").positive();
      boolean inOrder =
          speeds.isEmpty()
              || row.direction().metres(speeds.get(speeds.size() - 1).km(), from).signum() > 0;
      if (!inOrder || row.metresToEdge(from).signum() <= 0) {
        throw item.error(
            "speeds",
            ReadText.CHANGE_SPEED_DOES_NOT.of(),
            ReadText.LIST_CHANGES_RUNNING_ORDER.of());
      }
      if (speed.compareTo(row.speed()) > 0) {
        throw item.error(
            "speeds",
            ReadText.KM_H_ABOVE_MOVEMENT.of(Text.decimal(plain(speed))),
            ReadText.GIVE_MOVEMENT_HIGHEST_SPEED.of());
      }
      speeds.add(new Approach.SpeedChange(from, speed));
    }
    return new Way(fields, sections, speeds);
  }

  /** A signal's place, or a km of the line that the approach follows there. */
  private BigDecimal place(Value value, List<Section> sections, Row row) {
    Optional<Signal> signal = layout.signals.find(value.symbol());
    if (signal.isPresent() || !value.symbol().matches("-?\\d.*")) {
      return layout.signals.resolve(value).km();
    }
    Kilometrage lines = layout.kilometrage();
    TreeSet<BigDecimal> fitting = new TreeSet<>();
    List<Chainage> followed =
        Stream.concat(
                sections.stream().map(section -> lines.of(section.name())), Stream.of(lines.main()))
            .distinct()
            .toList();
    if (followed.size() == 1) {
      return value.position(lines.main());
    }
    for (Chainage line : followed) {
      value
          .positionIfAny(line)
          .filter(
              at ->
                  lines.along(sections, row.direction(), at).equals(line)
                      && row.metresToEdge(at).signum() > 0
                      && row.direction()
                              .metres(sections.get(0).entryKm(row.direction()), at)
                              .signum()
                          >= 0)
          .ifPresent(fitting::add);
    }
    if (fitting.size() != 1) {
      throw value.error(
          "speeds", ReadText.KM_NOT_ONE_PLACE.of(value.text()), ReadText.CORRECT_NAME_SIGNAL.of());
    }
    return fitting.first();
  }

  private Approach approach(Way way, Row row, BigDecimal movementsLength) {
    Fields fields = way.fields();
    Section first = way.sections().get(0);
    BigDecimal start =
        fields
            .find("start")
            .map(km -> km.position(layout.kilometrage().of(first.name())))
            .orElse(first.entryKm(row.direction()));
    SpeedProfile profile = row.profile(way.speeds());
    BigDecimal needed =
        way.speeds().isEmpty() ? movementsLength : profile.approachLength(basic.warningTime());
    return findings.from(
        fields,
        new Approach(
            fields.orBlank("name").text(),
            fields.find("via").map(layout.routes::resolve).orElse(null),
            layout.pointSets(fields.orBlank("points")),
            way.sections(),
            start,
            fields.amountOr("L_ps", row.direction().metres(start, crossingKm)),
            fields.amountOr("t_zv", profile.longestDelay(row.metresToEdge(start), needed)),
            fields.amountOr("t_zvs", BigDecimal.ZERO),
            way.speeds(),
            fields.find("deadEnd").map(Value::flag).orElse(false)));
  }

  private Movement.WhenFree whenFree(Value value, Row row, List<SpeedProfile> profiles) {
    Fields fields = value.fields(Keys.WHEN_FREE);
    Section section = layout.sections.resolve(fields.get("section"));
    BigDecimal least =
        fields.amountOr(
            "t_n", leastSignalDelay(profiles, row.metresToEdge(section.entryKm(row.direction()))));
    return findings.from(
        fields, new Movement.WhenFree(section, least, fields.amountOr("t_ns", least)));
  }

  private BigDecimal leastSignalDelay(List<SpeedProfile> profiles, BigDecimal metresToEdge) {
    return SpeedProfile.fastest(profiles, metresToEdge)
        .leastSignalDelay(metresToEdge, basic.warningTime());
  }

  private static void refuseOverLimit(List<Section> sections, Value where) {
    if (sections.size() > MOST_SECTIONS) {
      throw where.error(
          "limit",
          ReadText.WAY_OVER_SECTIONS.of(MOST_SECTIONS),
          ReadText.LIST_ONLY_THOSE_NEAR.of());
    }
  }

  /** An approach, as far as the movement's own figures depend on it. */
  private record Way(Fields fields, List<Section> sections, List<Approach.SpeedChange> speeds) {}

  private record Row(Direction direction, Track track, BigDecimal speed) {
    BigDecimal metresToEdge(BigDecimal km) {
      return direction.metres(km, track.side(direction).edgeKm());
    }

    SpeedProfile profile(List<Approach.SpeedChange> speeds) {
      return new SpeedProfile(
          speed,
          speeds.stream()
              .map(change -> new SpeedProfile.Change(metresToEdge(change.km()), change.speed()))
              .toList());
    }
  }
}
