package cz.vzpk.io.controller;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.field.BarrierPosition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a controller tells its peers, as the state of their telegrams. */
final class Indications {
  /** Reasons are for people, and must not push a telegram past its limit. */
  private static final int LONGEST_REASONS = 2_000;

  private final CrossingTable table;
  private final Vocabulary names;

  Indications(Crossing crossing) {
    table = crossing.table();
    names = crossing.vocabulary();
  }

  /**
   * B.2: under L only the driver is told more than the health and the alarm of 3.18, and that by
   * the permits.
   */
  Map<String, String> forOperator(Outputs outputs, Inputs inputs, long documentedCommands) {
    return table.kind().informsOperator()
        ? all(outputs, inputs, documentedCommands)
        : least(outputs);
  }

  private Map<String, String> least(Outputs outputs) {
    Map<String, String> state = new LinkedHashMap<>();
    state.put("health", Words.of(outputs.health()));
    state.put("long-warning", onOff(outputs.longWarning()));
    if (table.announcements() != null) {
      state.put("info", outputs.infoFailed() ? "failed" : "ok");
    }
    outputs
        .permits()
        .forEach(permit -> state.put("permit " + permit.movement().name(), onOff(permit.isOn())));
    return state;
  }

  Map<String, String> all(Outputs outputs, Inputs inputs, long documentedCommands) {
    Map<String, String> state = new LinkedHashMap<>();
    state.put("aspect", Words.of(outputs.aspect()));
    state.putAll(least(outputs));
    state.put("light-proven", inputs.word(names.lightProven()));
    int barriers = table.equipment().barrierNames().size();
    if (barriers > 0) {
      Drive drive = inputs.get(names.drive());
      List<Boom> booms =
          IntStream.range(0, barriers).mapToObj(i -> inputs.get(names.boom(i))).toList();
      state.put(
          "barriers",
          drive == Drive.UNKNOWN
              ? "unknown"
              : Words.of(BarrierPosition.of(drive == Drive.DOWN, booms)));
    }
    List<Reason> modes = outputs.modes();
    state.put("uz", onOff(modes.contains(Why.UZ.reason())));
    state.put("not", onOff(modes.contains(Why.OPENED.reason())));
    state.put("suspended", onOff(modes.contains(Why.SUSPENDED.reason())));
    for (Track track : table.layout().tracks()) {
      state.put("vop " + track.name(), onOff(modes.contains(Why.EXCLUDED.about(track.name()))));
      for (String direction : Words.all(Direction.class)) {
        String way = track.name() + " " + direction;
        state.put("depart " + way, onOff(modes.contains(Why.DEPARTURE.about(way))));
      }
    }
    state.put("documented", Long.toString(documentedCommands));
    state.put("causes", text(outputs.causes()));
    state.put("interrupted", text(outputs.interrupted()));
    state.put("volno-withheld", text(outputs.volnoWithheld()));
    state.put("faults", text(outputs.faults()));
    for (Permit permit : outputs.permits()) {
      Why why = permit.withheld();
      if (why != null && why != Why.DISARMED && why != Why.FAILURE) {
        state.put("withheld " + permit.movement().name(), why.reason().text());
      }
    }
    return state;
  }

  /** 3.2 b: a post says Volno only while the controller gives it and the field does too. */
  Map<String, String> forRadio(Outputs outputs, Map<String, String> field, boolean volnoSilenced) {
    Aspect given = Words.parse(Aspect.class, field.getOrDefault("aspect", "")).orElse(Aspect.STUJ);
    Aspect lesser = outputs.aspect().isFreerThan(given) ? given : outputs.aspect();
    return Map.of("aspect", Words.of(lesser), "speech", volnoSilenced ? "yes" : "no");
  }

  Map<String, String> forInfo(Outputs outputs) {
    Map<String, String> state = new LinkedHashMap<>();
    table
        .arrivals()
        .forEach(
            arrival ->
                state.put(
                    "announce " + arrival.movement().name(),
                    onOff(outputs.announced().contains(arrival.movement()))));
    return state;
  }

  /**
   * For the status: each list of reasons that is not empty, as codes that a reader can put into its
   * own language.
   */
  static Map<String, String> codes(Outputs outputs) {
    Map<String, String> codes = new LinkedHashMap<>();
    BiConsumer<String, List<Reason>> put =
        (name, reasons) -> {
          String joined = reasons.stream().map(Reason::code).collect(Collectors.joining("; "));
          if (!joined.isEmpty() && joined.length() <= LONGEST_REASONS) {
            codes.put("why " + name, joined);
          }
        };
    put.accept("causes", outputs.causes());
    put.accept("interrupted", outputs.interrupted());
    put.accept("volno-withheld", outputs.volnoWithheld());
    put.accept("faults", outputs.faults());
    for (Permit permit : outputs.permits()) {
      Why why = permit.withheld();
      if (why != null && why != Why.DISARMED && why != Why.FAILURE) {
        put.accept("withheld " + permit.movement().name(), List.of(why.reason()));
      }
    }
    return codes;
  }

  private static String text(List<Reason> reasons) {
    String text = Reason.join(reasons);
    return text.length() > LONGEST_REASONS ? text.substring(0, LONGEST_REASONS) + "..." : text;
  }

  private static String onOff(boolean on) {
    return on ? "on" : "off";
  }
}
