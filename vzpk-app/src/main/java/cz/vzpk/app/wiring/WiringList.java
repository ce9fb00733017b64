package cz.vzpk.app.wiring;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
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
  private record Row(Pin pin, int bit, String where, Text meaning) {
    static Row of(Sense sense, Text meaning) {
      String where =
          sense
              .toString()
              .substring(
                  (sense.inverted() ? "not " : "").length() + sense.pin().module().length() + 1);
      Text state = sense.inverted() ? WiringFileText.OPEN_FOR.of() : WiringFileText.CLOSED_FOR.of();
      return new Row(
          sense.pin(),
          sense.bit(),
          where,
          Text.all(
              sense.pin().space().isRegister() && sense.bit() < 0
                  ? sense.inverted()
                      ? WiringFileText.OUTSIDE_FOR.of()
                      : WiringFileText.WITHIN_FOR.of()
                  : state,
              meaning));
    }
  }

  private WiringList() {}

  /** Its lines. */
  public static List<Text> ofText(Wiring wiring) {
    List<Row> rows = new ArrayList<>();
    wiring
        .parts()
        .forEach(
            (part, circuits) -> {
              circuits
                  .outputs()
                  .values()
                  .forEach(output -> add(rows, output, Text.plain(part + ": " + output.name())));
              circuits
                  .inputs()
                  .forEach(
                      (name, input) ->
                          input
                              .contacts()
                              .forEach(
                                  (role, sense) ->
                                      rows.add(
                                          Row.of(
                                              sense,
                                              Text.plain(part + ": " + name + " " + role)))));
            });
    List<Text> lines = new ArrayList<>();
    wiring
        .crossings()
        .forEach(
            crossing ->
                lines.add(WiringFileText.TABLE.of(crossing.name(), crossing.fingerprint())));
    for (RemoteUnit module : wiring.modules()) {
      Stream.ofNullable(module.watchdog())
          .forEach(watchdog -> add(rows, watchdog, WiringFileText.WATCHDOG_PULSED.of()));
      Stream.ofNullable(module.loopback())
          .forEach(
              loopback -> {
                rows.add(
                    new Row(
                        loopback.coil(),
                        -1,
                        "coil " + loopback.coil().address(),
                        WiringFileText.CHANGED_LOOPBACK.of()));
                Stream.ofNullable(loopback.readback())
                    .forEach(
                        sense ->
                            rows.add(
                                Row.of(
                                    sense,
                                    WiringFileText.COIL_PLAIN_WIRE.of(loopback.coil().address()))));
              });
      lines.add(Text.NONE);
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
                      Text.all(
                          "  %-36s ".formatted(row.where()),
                          row.meaning(),
                          message(module, row.pin()))));
    }
    lines.add(Text.NONE);
    wiring
        .topics()
        .forEach((terminal, topic) -> lines.add(WiringFileText.TOPIC.of(topic, terminal)));
    wiring
        .outputTopics()
        .forEach((terminal, topic) -> lines.add(WiringFileText.TOPIC.of(topic, terminal)));
    lines.add(
        WiringFileText.PINS_MODULES_SERVE.of(
            wiring.name(),
            rows.size(),
            wiring.modules().size(),
            String.join(", ", wiring.parts().keySet())));
    return lines;
  }

  /** The same in English. */
  public static List<String> of(Wiring wiring) {
    return Text.english(ofText(wiring));
  }

  private static List<Text> heading(Wiring wiring, RemoteUnit module) {
    ModuleTopics topics = module.topics();
    if (topics != null) {
      ModuleTopics.Poll poll = topics.poll();
      return List.of(
          WiringFileText.MODULE_PLAIN_MQTT_TOPICS.of(module.name()),
          poll == null
              ? WiringFileText.MUST_REPEAT_EACH_TOPICS.of()
              : WiringFileText.POLLED_EVERY_MS.of(
                  poll.everyMillis(), poll.payload(), poll.topic()));
    }
    List<Text> lines = new ArrayList<>();
    lines.add(
        WiringFileText.MODULE_PORT_UNIT.of(
            module.name(), module.host(), module.port(), module.unit()));
    module
        .coupler()
        .onConnect()
        .forEach(
            preset ->
                lines.add(
                    WiringFileText.CONNECTING_WRITE_HOLDING_REGISTER.of(
                        "0x%04X".formatted(preset.value()),
                        "0x%04X".formatted(preset.register()))));
    ScanPlan plan = ScanPlan.of(wiring, module);
    plan.writes().forEach(run -> lines.add(WiringFileText.REQUEST_WRITE.of(run)));
    plan.reads().forEach(run -> lines.add(WiringFileText.REQUEST_READ.of(run)));
    Stream.ofNullable(module.watchdog())
        .forEach(
            watchdog ->
                lines.add(WiringFileText.REQUEST_WRITE_COIL_SOME.of(watchdog.coil().address())));
    lines.add(plan.budget());
    if (module.loopback() == null) {
      lines.add(WiringFileText.WARNING_NO_LOOPBACK_SO.of());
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

  private static void add(List<Row> rows, Output output, Text meaning) {
    rows.add(
        new Row(
            output.coil(),
            -1,
            "coil " + output.coil().address(),
            WiringFileText.ENERGISED_FOR.of(meaning)));
    Stream.ofNullable(output.readback())
        .forEach(
            sense ->
                rows.add(Row.of(sense, WiringFileText.RELAY_COIL_UP.of(output.coil().address()))));
  }
}
