package cz.vzpk.app.wiring;

import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.wiring.Coupler;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Terminal;
import cz.vzpk.tables.source.Spelling;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code modules}. */
final class ModuleReader {
  private static final int LAST = 65_535;
  private static final int MOST_PRESETS = 16;
  private static final List<String> MODBUS =
      List.of("host", "port", "unit", "coilOffset", "gap", "onConnect", "watchdog", "loopback");
  private static final List<String> MQTT = List.of("mqtt", "watchdog", "loopback");

  private final Entry entry;
  private final Entry.Members members;
  private final @Nullable Output watchdog;
  private final @Nullable Output loopback;

  /** Claims the pins of its watchdog and its loopback. */
  ModuleReader(Entry entry, Pins pins) {
    this.entry = entry;
    members =
        entry.with(
            entry.members().containsKey("mqtt")
                ? MQTT
                : Stream.concat(MODBUS.stream(), Stream.of("mqtt")).toList());
    WiringReader.word(entry, entry.name());
    watchdog = own("watchdog", pins);
    loopback = own("loopback", pins);
  }

  private @Nullable Output own(String key, Pins pins) {
    Terminal terminal =
        new Terminal(key, Terminal.Kind.OUTPUT, true, List.of("coil", "readback"), List.of());
    Output output =
        members.find(key).map(each -> PartReader.output(each, terminal, pins)).orElse(null);
    if (output != null && !output.coil().module().equals(entry.name())) {
      throw members
          .get(key)
          .error(WiringFileText.ANOTHER_MODULE.of(key), WiringFileText.GIVE_EACH_MODULE_OWN.of());
    }
    return output;
  }

  /** The module, once all its pins have been claimed. */
  RemoteUnit read(Pins pins, TopicReader topics) {
    List<Pin> wired = pins.of(entry.name());
    if (members.find("mqtt").isPresent()) {
      if (loopback == null) {
        throw entry.error(
            WiringFileText.MODULE_NO_LOOPBACK_SO.of(entry.name()),
            WiringFileText.WIRE_SPARE_OUTPUT_SPARE.of());
      }
      return new RemoteUnit(
          entry.name(),
          "",
          0,
          0,
          watchdog,
          loopback,
          Coupler.USUAL,
          topics.read(members.get("mqtt"), wired, pins));
    }
    Entry host = members.get("host");
    // A name would make every reconnection wait for a name server.
    if (!host.text()
        .matches(
            "((25[0-5]|2[0-4]\\d|[1-9]?\\d|1\\d\\d)(\\.(?!$)|$)){4}|\\p{XDigit}{0,4}:[\\p{XDigit}:]{1,40}")) {
      throw host.error(
          WiringFileText.NOT_IP_ADDRESS.of(Spelling.quote(host.text())),
          WiringFileText.WRITE_LIKE.of());
    }
    Sense looped = loopback == null ? null : loopback.readback();
    if (looped != null && looped.pin().space() == Space.COIL) {
      throw members
          .get("loopback")
          .error(WiringFileText.COIL_READBACK_PROVES_NOTHING.of(), WiringFileText.WIRE_INPUT.of());
    }
    int highest = wired.stream().filter(pins::isDriven).mapToInt(Pin::address).max().orElse(0);
    Coupler coupler =
        new Coupler(
            members.number("coilOffset", 0, LAST - highest, 0),
            members.number("gap", 0, 2_000, Coupler.USUAL.gap()),
            members.find("onConnect").map(ModuleReader::presets).orElse(List.of()));
    return new RemoteUnit(
        entry.name(),
        host.text(),
        members.number("port", 1, LAST, 502),
        members.number("unit", 0, 255, 1),
        watchdog,
        loopback,
        coupler,
        null);
  }

  private static List<Coupler.Preset> presets(Entry list) {
    if (list.items().size() > MOST_PRESETS) {
      throw list.error(
          WiringFileText.ONCONNECT_OVER_WRITES.of(MOST_PRESETS),
          WiringFileText.STORE_OTHER_SETTINGS_MODULE.of());
    }
    return list.items().stream()
        .map(item -> item.with(List.of("register", "value")))
        .map(
            write ->
                new Coupler.Preset(
                    write.get("register").number(0, LAST), write.get("value").number(0, LAST)))
        .toList();
  }
}
