package cz.vzpk.tables.read;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Derailer;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Kilometrage;
import cz.vzpk.core.table.Layout;
import cz.vzpk.core.table.Point;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.source.Typing;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the station around the crossing, and resolves names in it for the other readers. */
final class LayoutReader {
  final Names<Section> sections = new Names<>(ReadText.SECTION.of());
  final Names<Point> points = new Names<>(ReadText.POINT.of());
  final Names<Derailer> derailers = new Names<>(ReadText.DERAILER.of());
  final Names<Signal> signals = new Names<>(ReadText.SIGNAL.of());
  final Names<Route> routes = new Names<>(ReadText.ROUTE.of());
  final Names<Track> tracks = new Names<>(ReadText.TRACK.of());

  private final Findings findings;
  private Kilometrage kilometrage = Kilometrage.PLAIN;

  LayoutReader(Findings findings) {
    this.findings = findings;
  }

  Layout read(Fields table, BigDecimal slowestSpeed) {
    kilometrage = KilometrageReader.ofTable(table);
    refuseUndeclaredFall(table);
    findings.each(table.get("sections").members(), this::section);
    findings.each(
        table.orBlank("points").items(),
        name -> points.add(new Point(points.next(), name.name()), name));
    findings.each(
        table.orBlank("derailers").items(),
        name -> derailers.add(new Derailer(derailers.next(), name.name()), name));
    findings.stopOnError();
    // A repeater names another signal, which may be written after it.
    Map<Boolean, List<Value.Keyed>> repeaters =
        table.orBlank("signals").members().stream()
            .collect(Collectors.partitioningBy(LayoutReader::isRepeater));
    findings.each(repeaters.getOrDefault(false, List.of()), this::signal);
    findings.each(repeaters.getOrDefault(true, List.of()), this::signal);
    findings.each(table.get("tracks").someItems(), track -> track(track, slowestSpeed));
    findings.stopOnError();
    findings.each(table.orBlank("routes").members(), this::route);
    for (Value line : table.orBlank("branchLines").items()) {
      Fields branch = line.fields(Keys.BRANCH_LINE);
      findings.attempt(() -> sections.resolveAll(branch.get("sections").items()));
      findings.attempt(() -> signals.resolveAll(branch.orBlank("signals").items()));
    }
    findings.stopOnError();
    return new Layout(
        tracks.all(), sections.all(), points.all(), derailers.all(), signals.all(), routes.all());
  }

  Kilometrage kilometrage() {
    return kilometrage;
  }

  /** One message, where every section would otherwise get its own. */
  private void refuseUndeclaredFall(Fields table) {
    List<Value.Keyed> all = table.get("sections").members();
    long backwards =
        all.stream()
            .filter(
                member ->
                    member.value().node() instanceof Node.Sequence ends
                        && ends.items().size() == 2
                        && isHigher(ends.items().get(0), ends.items().get(1)))
            .count();
    if (table.find("oddRuns").isEmpty() && backwards > 1 && 2 * backwards > all.size()) {
      throw table
          .get("sections")
          .error(
              "odd-runs",
              ReadText.SECTIONS_WRITTEN_HIGHER_KM.of(),
              ReadText.ADD_ODDRUNS_FALLING_IF.of());
    }
  }

  private static boolean isHigher(Node one, Node other) {
    return one instanceof Node.Scalar first
        && other instanceof Node.Scalar second
        && Typing.number(first.text())
                .flatMap(km -> Typing.number(second.text()).map(km::compareTo))
                .orElse(0)
            > 0;
  }

  private void section(Value.Keyed member) {
    Chainage line = kilometrage.of(member.key().symbol());
    List<BigDecimal> ends = member.value().items().stream().map(end -> end.position(line)).toList();
    // Where km fall, the lower first and the odd direction's order are equally natural.
    if (line.falling()) {
      ends = ends.stream().sorted().toList();
    }
    if (ends.size() != 2 || ends.get(0).compareTo(ends.get(1)) >= 0) {
      throw member
          .value()
          .error(
              "section",
              ReadText.SECTION_NEEDS_TWO_KM.of(member.key().text()),
              ReadText.WRITE_LIKE_DECIMAL_POINTS.of());
    }
    sections.add(
        findings.at(
            member.key().place(),
            new Section(sections.next(), member.key().name(), ends.get(0), ends.get(1))),
        member.key());
  }

  private static boolean isRepeater(Value.Keyed signal) {
    return signal.value().members().stream()
        .anyMatch(member -> member.key().text().equals("repeats"));
  }

  private void signal(Value.Keyed member) {
    Fields fields = member.value().fields(Keys.SIGNAL);
    Section before = fields.find("before").map(sections::resolve).orElse(null);
    Signal signal =
        new Signal(
            signals.next(),
            member.key().name(),
            fields
                .find("kind")
                .map(kind -> kind.word(Signal.Kind.class))
                .orElse(Signal.Kind.INTERLOCKING),
            fields.get("km").position(kilometrage.ofSignal(member.key().name(), before)),
            fields.get("direction").word(Direction.class),
            before,
            fields.find("repeats").map(signals::resolve).orElse(null));
    signals.add(findings.from(fields, signal), member.key());
  }

  private void route(Value.Keyed member) {
    Fields fields = member.value().fields(Keys.ROUTE);
    if (derailers.find(member.key().name()).isPresent()) {
      throw member
          .key()
          .error(
              "duplicate",
              ReadText.NAMES_BOTH_ROUTE_DERAILER.of(member.key().name()),
              ReadText.RENAME_ONE.of());
    }
    Route route =
        new Route(
            routes.next(),
            member.key().name(),
            fields.get("kind").word(Route.Kind.class),
            signals.resolve(fields.get("signal")),
            pointSets(fields.orBlank("points")),
            sections.resolveAll(fields.get("sections").someItems()));
    routes.add(findings.from(fields, route), member.key());
  }

  private void track(Value value, BigDecimal slowestSpeed) {
    Fields fields = value.fields(Keys.TRACK);
    BigDecimal trainLength = fields.amountOrNull("d_v");
    Track track =
        new Track(
            tracks.next(),
            fields.get("name").name(),
            sections.resolve(fields.get("section")),
            fields.amountOrNull("L_z"),
            trainLength,
            side(fields.get("odd"), trainLength, slowestSpeed),
            side(fields.get("even"), trainLength, slowestSpeed));
    tracks.add(findings.from(fields, track), value);
  }

  private Track.Side side(Value value, @Nullable BigDecimal trainLength, BigDecimal slowestSpeed) {
    Fields fields = value.fields(Keys.SIDE);
    BigDecimal distance = fields.amountOrNull("L_D");
    BigDecimal stopTime = fields.amountOrNull("t_e");
    BigDecimal fixedTime = fields.amountOrNull("t_f");
    BigDecimal criticalTime = fields.amountOrNull("t_k");
    if (criticalTime == null
        && distance != null
        && stopTime != null
        && fixedTime != null
        && trainLength != null) {
      criticalTime =
          Formulas.criticalTime(fixedTime, stopTime, distance, trainLength, slowestSpeed);
    }
    return findings.from(
        fields,
        new Track.Side(
            fields.get("edge").position(kilometrage.main()),
            distance,
            stopTime,
            fixedTime,
            criticalTime,
            fields.amountOrNull("t_m1"),
            fields.amountOrNull("t_m2"),
            fields.amountOrNull("t_As")));
  }

  List<Condition.PointSet> pointSets(Value list) {
    List<Condition.PointSet> sets = new ArrayList<>();
    Set<Point> seen = new HashSet<>();
    for (Value item : list.items()) {
      Condition.PointSet set = pointSet(item);
      if (!seen.add(set.point())) {
        throw item.error(
            "duplicate",
            ReadText.POINT_STANDS_TWICE.of(set.point().name(), list.key()),
            ReadText.KEEP_ONE.of());
      }
      sets.add(set);
    }
    return sets;
  }

  Condition.PointSet pointSet(Value value) {
    String text = value.symbol();
    if (!text.endsWith("+") && !text.endsWith("-")) {
      throw value.error(
          "condition",
          ReadText.NOT_POINT_POSITION.of(Spelling.quote(text)),
          ReadText.WRITE_POINT_NAME_THEN.of());
    }
    return new Condition.PointSet(
        points.resolve(text.substring(0, text.length() - 1), value), text.endsWith("+"));
  }

  List<Condition> conditions(Value list) {
    Set<Condition> conditions = new LinkedHashSet<>();
    for (Value item : list.items()) {
      if (!conditions.add(condition(item))) {
        throw item.error(
            "duplicate",
            ReadText.STANDS_TWICE_FOR.of(item.text(), list.key()),
            ReadText.KEEP_ONE.of());
      }
    }
    return List.copyOf(conditions);
  }

  private Condition condition(Value value) {
    String text = value.symbol();
    if (routes.find(text).isEmpty()) {
      if (derailers.find(text).isPresent()) {
        return new Condition.DerailerOn(derailers.resolve(value));
      }
      if (text.endsWith("=0")) {
        return new Condition.SignalAtStop(
            signals.resolve(text.substring(0, text.length() - 2), value));
      }
      if (text.endsWith("+") || text.endsWith("-")) {
        return pointSet(value);
      }
    }
    return new Condition.RouteLocked(routes.resolve(value));
  }
}
