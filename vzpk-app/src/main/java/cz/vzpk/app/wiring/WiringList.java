package cz.vzpk.app.wiring;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.bridge.ScanPlan;
import cz.vzpk.io.wiring.ModuleTopics;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Wiring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A wiring as a fitter checks it: pin by pin, in the order of each module's terminals. */
public final class WiringList {
  private record Row(Pin pin, int bit, String where, String meaning) {
    static Row of(Sense sense, String meaning) {
      String where =
          sense
              .toString()
              .substring(
                  (sense.inverted() ? "not " : "").length() + sense.pin().module().length() + 1);
      String state = sense.inverted() ? "open for " : "closed for ";
      return new Row(
          sense.pin(),
          sense.bit(),
          where,
          (sense.pin().space().isRegister() && sense.bit() < 0
                  ? sense.inverted() ? "outside for " : "within for "
                  : state)
              + meaning);
    }
  }

  private WiringList() {}

  /** Its lines. */
  public static List<String> of(Wiring wiring) {
    List<Row> rows = new ArrayList<>();
    wiring
        .parts()
        .forEach(
            (part, circuits) -> {
              circuits
                  .outputs()
                  .values()
                  .forEach(output -> add(rows, output, part + ": " + output.name()));
              circuits
                  .inputs()
                  .forEach(
                      (name, input) ->
                          input
                              .contacts()
                              .forEach(
                                  (role, sense) ->
                                      rows.add(Row.of(sense, part + ": " + name + " " + role))));
            });
    List<String> lines = new ArrayList<>();
    wiring
        .crossings()
        .forEach(crossing -> lines.add(crossing.name() + ": table " + crossing.fingerprint()));
    for (RemoteUnit module : wiring.modules()) {
      Stream.ofNullable(module.watchdog())
          .forEach(watchdog -> add(rows, watchdog, "the watchdog, pulsed"));
      Stream.ofNullable(module.loopback())
          .forEach(
              loopback -> {
                rows.add(
                    new Row(
                        loopback.coil(),
                        -1,
                        "coil " + loopback.coil().address(),
                        "changed for the loopback"));
                Stream.ofNullable(loopback.readback())
                    .forEach(
                        sense ->
                            rows.add(
                                Row.of(
                                    sense,
                                    "coil " + loopback.coil().address() + " on, by a plain wire")));
              });
      lines.add("");
      lines.addAll(heading(wiring, module));
      rows.stream()
          .filter(row -> row.pin().module().equals(module.name()))
          .sorted(
              Comparator.comparing((Row row) -> row.pin().space())
                  .thenComparingInt(row -> row.pin().address())
                  .thenComparingInt(Row::bit))
          .forEach(
              row ->
                  lines.add(
                      "  %-36s %s".formatted(row.where(), row.meaning())
                          + message(module, row.pin())));
    }
    lines.add("");
    wiring.topics().forEach((terminal, topic) -> lines.add("topic " + topic + ": " + terminal));
    wiring
        .outputTopics()
        .forEach((terminal, topic) -> lines.add("topic " + topic + ": " + terminal));
    lines.add(
        wiring.name()
            + ": "
            + rows.size()
            + " pins on "
            + wiring.modules().size()
            + " modules serve "
            + String.join(", ", wiring.parts().keySet()));
    return lines;
  }

  private static List<String> heading(Wiring wiring, RemoteUnit module) {
    ModuleTopics topics = module.topics();
    if (topics != null) {
      ModuleTopics.Poll poll = topics.poll();
      return List.of(
          "module " + module.name() + " on plain MQTT topics",
          poll == null
              ? "it must repeat each of its topics at least once a second"
              : "it is polled every "
                  + poll.everyMillis()
                  + " ms with "
                  + poll.payload()
                  + " on "
                  + poll.topic());
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "module "
            + module.name()
            + " at "
            + module.host()
            + " port "
            + module.port()
            + " unit "
            + module.unit());
    module
        .coupler()
        .onConnect()
        .forEach(
            preset ->
                lines.add(
                    "on connecting: write 0x%04X to holding-register 0x%04X"
                        .formatted(preset.value(), preset.register())));
    ScanPlan plan = ScanPlan.of(wiring, module);
    plan.writes().forEach(run -> lines.add("request: write " + run));
    plan.reads().forEach(run -> lines.add("request: read " + run));
    Stream.ofNullable(module.watchdog())
        .forEach(
            watchdog ->
                lines.add("request: write coil " + watchdog.coil().address() + ", in some scans"));
    lines.add(plan.budget());
    if (module.loopback() == null) {
      lines.add("warning: it has no loopback, so nothing would find it repeating old values");
    }
    return lines;
  }

  private static String message(RemoteUnit module, Pin pin) {
    ModuleTopics topics = module.topics();
    if (topics == null) {
      return "";
    }
    ModuleTopics.Order order = topics.coils().get(pin);
    if (order != null) {
      return " [" + order.topic() + " " + order.on() + "]";
    }
    ModuleTopics.Reading reading = requireNonNull(topics.inputs().get(pin));
    return " [" + (reading.topic() + " " + String.join(".", reading.field())).strip() + "]";
  }

  private static void add(List<Row> rows, Output output, String meaning) {
    rows.add(
        new Row(output.coil(), -1, "coil " + output.coil().address(), "energised for " + meaning));
    Stream.ofNullable(output.readback())
        .forEach(
            sense ->
                rows.add(Row.of(sense, "the relay of coil " + output.coil().address() + " up")));
  }
}
