package cz.vzpk.tables.read;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Basic;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.util.List;

/** Reads the rows of the Stůj table, computing each derived value that is left out. */
final class MovementReader {
  private static final int MOST_SECTIONS = 60;

  final Names<Movement> movements = new Names<>("movement");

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
          "movement", "a movement has both 'route' and 'callingOn'", "Write two movements");
    }
    Route route = layout.routes.resolve(fields.get(callingOn ? "callingOn" : "route"));
    Track track = layout.tracks.resolve(fields.get("track"));
    if (!route.sections().contains(track.section())) {
      throw fields
          .get("track")
          .error(
              "movement",
              "route "
                  + route.name()
                  + " does not run through "
                  + track.section().name()
                  + ", the crossing section of track "
                  + track.name(),
              "Correct the track, or the route's sections");
    }
    refuseOverLimit(route.sections(), value);
    BigDecimal speed = fields.get("V").positive();
    Row row =
        new Row(
            route.signal().direction(),
            track,
            speed,
            fields.amountOr("L_p", Formulas.approachLength(speed, basic.warningTime())));
    BigDecimal least = fields.amountOr("t_n", leastSignalDelay(row, route.signal().km()));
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
            row.approachLength(),
            fields.get("approaches").someItems().stream()
                .map(approach -> approach(approach, row))
                .toList(),
            least,
            fields.amountOr("t_ns", least),
            fields.find("whenFree").map(free -> whenFree(free, row)).orElse(null));
    movements.add(findings.from(fields, movement), value);
  }

  private Approach approach(Value value, Row row) {
    Fields fields = value.fields(Keys.APPROACH);
    List<Section> sections = layout.sections.resolveAll(fields.get("sections").someItems());
    refuseOverLimit(sections, value);
    BigDecimal start =
        fields.find("start").map(Value::km).orElse(sections.get(0).entryKm(row.direction()));
    return findings.from(
        fields,
        new Approach(
            fields.orBlank("name").text(),
            fields.find("via").map(layout.routes::resolve).orElse(null),
            layout.pointSets(fields.orBlank("points")),
            sections,
            start,
            fields.amountOr("L_ps", row.direction().metres(start, crossingKm)),
            fields.amountOr(
                "t_zv",
                Formulas.longestDelay(row.metresToEdge(start), row.approachLength(), row.speed())),
            fields.amountOr("t_zvs", BigDecimal.ZERO)));
  }

  private Movement.WhenFree whenFree(Value value, Row row) {
    Fields fields = value.fields(Keys.WHEN_FREE);
    Section section = layout.sections.resolve(fields.get("section"));
    BigDecimal least =
        fields.amountOr("t_n", leastSignalDelay(row, section.entryKm(row.direction())));
    return findings.from(
        fields, new Movement.WhenFree(section, least, fields.amountOr("t_ns", least)));
  }

  private BigDecimal leastSignalDelay(Row row, BigDecimal km) {
    return Formulas.leastSignalDelay(row.metresToEdge(km), row.speed(), basic.warningTime());
  }

  private static void refuseOverLimit(List<Section> sections, Value where) {
    if (sections.size() > MOST_SECTIONS) {
      throw where.error(
          "limit",
          "a way has over " + MOST_SECTIONS + " sections",
          "List only those near the crossing");
    }
  }

  private record Row(
      Direction direction, Track track, BigDecimal speed, BigDecimal approachLength) {
    BigDecimal metresToEdge(BigDecimal km) {
      return direction.metres(km, track.side(direction).edgeKm());
    }
  }
}
