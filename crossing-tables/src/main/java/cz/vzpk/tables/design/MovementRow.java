package cz.vzpk.tables.design;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.Way;
import cz.vzpk.tables.source.Node;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a designed movement as a row of the Stůj table, each figure with its reason. */
final class MovementRow {
  private final MovementDesign design;
  private final Side side;
  private final Railway.Route route;

  private MovementRow(MovementDesign design) {
    this.design = design;
    side = design.side;
    route = design.route;
  }

  /** The rows, in which each approach of a train is labelled after its first section. */
  static List<Node> all(List<MovementDesign> movements, Document document) {
    Map<Railway.Section, String> labels = new HashMap<>();
    Function<Railway.Section, String> label =
        first -> labels.computeIfAbsent(first, unused -> "A" + (labels.size() + 1));
    return movements.stream()
        .filter(movement -> !movement.approaches.isEmpty())
        .map(movement -> new MovementRow(movement).write(document, label))
        .toList();
  }

  private Node write(Document whole, Function<Railway.Section, String> labels) {
    Document document = whole.at(route.place());
    Document.Mapping row =
        document
            .mapping()
            .put(design.callingOn ? "callingOn" : "route", route.name())
            .put("track", side.track());
    if (design.driverStarts) {
      row.put("startedBy", "driver", DesignText.KIND_R_DEPARTURE_WAITS.of());
    }
    row.put(
        "V",
        design.speed(),
        design.slow
            ? DesignText.KM_H_MOST_NO.of(
                design.callingOn ? DesignText.CALLING_ON.of() : DesignText.SHUNTING.of(),
                Railway.SHUNTING_SPEED)
            : DesignText.HIGHEST_APPROACHES_L_P_M.of(design.leastLength));
    row.put(
        "approaches",
        design.approaches.stream().map(approach -> write(approach, document, labels)).toList());
    int signal = side.metres(route.signal().at());
    BigDecimal least = design.signalDelay(signal);
    row.put(
        "t_ns",
        least,
        least.signum() == 0
            ? DesignText.STANDS_M_OUT_BEYOND.of(route.signal().name(), signal)
            : signalDelayReason(Text.plain(route.signal().name()), signal));
    Railway.Section before = route.signal().before();
    if (before != null
        && !design.slow
        && design.decisions.interlocked
        && side.metres(before.entry(side.direction().opposite())) <= signal
        && design.approaches.stream()
            .allMatch(approach -> approach.sections().indexOf(before) > 0)) {
      int metres =
          design.arrivals.stream()
              .flatMap(
                  arrival ->
                      arrival.entries().stream()
                          .filter(step -> arrival.way().section(step).equals(before))
                          .map(arrival::metres))
              .min(Comparator.naturalOrder())
              .orElse(signal);
      if (design.signalDelay(metres).compareTo(least) < 0) {
        row.put(
            "whenFree",
            document
                .mapping()
                .put("section", before.name())
                .put("t_ns", design.signalDelay(metres)),
            signalDelayReason(DesignText.FAR_END.of(before.name()), metres));
      }
    }
    return row.node();
  }

  private Node write(
      ApproachDesign approach, Document document, Function<Railway.Section, String> labels) {
    Railway.Section first = approach.sections().get(0);
    Railway.Route via = design.via(approach);
    Document.Mapping row =
        document
            .mapping()
            .putAny("name", design.slow ? null : labels.apply(first))
            .putAny("via", via == null ? null : via.name())
            .putAny("points", design.points(approach).stream().map(Railway.Setting::text).toList())
            .put("sections", approach.sections().stream().map(Railway.Section::name).toList());
    int start = approach.arrival().way().piece(approach.first()).entry(side.direction());
    if (approach.isDeadEnd()) {
      row.put("deadEnd", true, DesignText.TRACK_ENDS_BUFFER_STOP.of());
    }
    if (start != first.entry(side.direction())) {
      row.put(
          "start",
          first.line().text(Railway.km(start)),
          DesignText.LEG_SHORTER_SECTION.of(first.name()));
    }
    row.putAny(
        "speeds",
        design.written(approach).changes().stream()
            .map(
                change ->
                    document
                        .mapping()
                        .put("from", placeOf(approach, change.metres().intValue()))
                        .put("V", change.speed()))
            .toList());
    MovementDesign.Delay delay = design.delay(approach);
    if (!delay.reason().isEmpty()) {
      row.put("t_zvs", delay.seconds(), delay.reason());
    }
    return row.node();
  }

  private Text signalDelayReason(Text from, int metres) {
    return DesignText.T_L_LESS_S_M.of(MovementDesign.tenths(design.seconds(metres)), metres, from);
  }

  /** A change of speed is named after the signal that shows it, or else by its km. */
  private String placeOf(ApproachDesign approach, int metres) {
    int at = side.edge() + (side.direction() == Direction.ODD ? -metres : metres);
    Railway.Route via = design.via(approach);
    Way way = approach.arrival().way();
    int step =
        IntStream.rangeClosed(0, approach.first())
            .filter(i -> approach.arrival().metres(i) == metres)
            .findFirst()
            .orElseThrow();
    return Stream.concat(Stream.of(route), Stream.ofNullable(via))
        .map(Railway.Route::signal)
        .filter(signal -> signal.at() == at)
        .map(Railway.Signal::name)
        .findFirst()
        .orElseGet(
            () ->
                (way.piece(step).sharesSection(side.piece())
                        ? side.railway().kilometrage().main()
                        : way.section(step).line())
                    .text(Railway.km(at)));
  }
}
