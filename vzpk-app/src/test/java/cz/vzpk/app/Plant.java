package cz.vzpk.app;

import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.field.FieldEquipment.Lamps;
import cz.vzpk.io.field.FieldEquipment.Tone;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Wiring;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The relays, wires and transducers between a bridge's modules and a rig, as docs/safety.md asks
 * for them. It lacks the interlock of Volno with the lamps on purpose, so that it hides no fault of
 * the bridge.
 */
final class Plant implements Participant {
  static final long WATCHDOG_MILLIS = 800;
  private static final int CURRENT = 400;

  /** What the modules hold. */
  final Map<Pin, Integer> pins = new HashMap<>();

  /** Writes that come from another thread. Each takes effect as a whole, as it does in a module. */
  final Queue<Map<Pin, Integer>> writes = new ConcurrentLinkedQueue<>();

  /** Relays, by the name of their output, that stay so whatever their coil does. */
  final Map<String, Boolean> stuck = new HashMap<>();

  /** Pins that keep a value whatever their contact does. */
  final Map<Pin, Integer> forced = new HashMap<>();

  private final Wiring wiring;
  private final Rig rig;
  private final BiConsumer<Pin, Integer> onChange;
  private final Map<String, Watchdog> watchdogs = new HashMap<>();
  private final Map<String, Long> undrivenSinceMillis = new HashMap<>();

  private static final class Watchdog {
    int level;
    int edges;
    long edgeMillis;

    boolean isUp() {
      return edges >= 2;
    }
  }

  Plant(Wiring wiring, Rig rig, BiConsumer<Pin, Integer> onChange) {
    this.wiring = wiring;
    this.rig = rig;
    this.onChange = onChange;
    wiring.modules().forEach(module -> watchdogs.put(module.name(), new Watchdog()));
    rig.szz().listenTo(this::indications);
  }

  @Override
  public List<Address> addresses() {
    return List.of();
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    throw new AssertionError("wires take no telegrams");
  }

  @Override
  public long advance(long nowMillis) {
    while (!writes.isEmpty()) {
      pins.putAll(writes.remove());
    }
    for (RemoteUnit module : wiring.modules()) {
      Watchdog dog = watchdogs.get(module.name());
      int level = pins.getOrDefault(module.watchdog().coil(), 0);
      dog.edges = nowMillis - dog.edgeMillis >= WATCHDOG_MILLIS ? 0 : dog.edges;
      if (level != dog.level) {
        dog.level = level;
        dog.edges++;
        dog.edgeMillis = nowMillis;
      }
      set(module.watchdog().readback(), isSupplied(module.name()));
    }
    wiring
        .parts()
        .values()
        .forEach(
            part ->
                part.outputs().values().forEach(output -> set(output.readback(), isUp(output))));
    for (Served crossing : wiring.crossings()) {
      field(crossing.table(), nowMillis);
      rig.szz()
          .report(crossing.name())
          .forEach((name, value) -> show(Wiring.INTERLOCKING, name, value));
    }
    forced.forEach(this::put);
    return nowMillis + wiring.cycleMillis() / 2;
  }

  boolean isSupplied(String module) {
    return stuck.getOrDefault("watchdog " + module, watchdogs.get(module).isUp());
  }

  boolean isUp(String part, String name) {
    return isUp(wiring.parts().get(part).outputs().get(name));
  }

  private boolean isUp(Output output) {
    return output != null
        && stuck.getOrDefault(
            output.name(),
            pins.getOrDefault(output.coil(), 0) == 1 && isSupplied(output.coil().module()));
  }

  private void field(CrossingTable table, long nowMillis) {
    String part = Wiring.field(table.crossing());
    SimulatedEquipment equipment = rig.equipment(table.crossing());
    equipment.refresh(nowMillis);
    equipment.lamps(
        isUp(part, "stuj-off")
            ? Lamps.OFF
            : isUp(part, "flash-dark") ? Lamps.FLASH_DARK : Lamps.FLASH_LIT);
    for (Post post : table.equipment().posts()) {
      int source =
          IntStream.rangeClosed(1, post.soundSources())
              .filter(n -> !isUp(part, "quiet " + post.name() + " " + n))
              .findFirst()
              .orElse(0);
      equipment.sound(
          post,
          Math.max(1, source),
          source == 0 ? Tone.NONE : isUp(part, "volno") ? Tone.VOLNO : Tone.STUJ);
      for (int n = 1; n <= post.soundSources(); n++) {
        show(
            part,
            "sound " + post.name() + " " + n,
            equipment.hasSoundCurrent(post, n) ? "current" : "");
      }
      for (int n = 1; n <= post.lampParts(); n++) {
        show(
            part,
            "lamp " + post.name() + " " + n,
            equipment.hasLampCurrent(post, n) ? "current" : "");
      }
    }
    if (isUp(part, "raise") || isUp(part, "lower")) {
      undrivenSinceMillis.remove(part);
      equipment.barriers(isUp(part, "lower"));
    } else if (table.equipment().barriers() != null
        && nowMillis - undrivenSinceMillis.computeIfAbsent(part, unused -> nowMillis)
            >= table.equipment().barriers().preWarning().doubleValue() * 1_000) {
      equipment.barriers(true);
    }
    List<String> barriers = table.equipment().barrierNames();
    barriers.forEach(
        name -> show(part, "barrier " + name, Words.of(equipment.boom(barriers.indexOf(name)))));
    for (Signal signal : table.layout().prejezdniky()) {
      PrejezdnikAspect closed =
          isUp(part, "show " + signal.name() + " flashing")
              ? PrejezdnikAspect.FLASHING
              : PrejezdnikAspect.CLOSED;
      equipment.prejezdnik(
          signal, isUp(part, "show " + signal.name() + " closed") ? closed : PrejezdnikAspect.OPEN);
      show(part, "prejezdnik " + signal.name(), Words.of(equipment.shown(signal)));
    }
    if (table.equipment().testBox()) {
      show(part, "box", Words.of(equipment.box()));
    }
  }

  void show(String part, String name, String value) {
    wiring
        .parts()
        .get(part)
        .inputs()
        .get(name)
        .contacts()
        .forEach((role, sense) -> set(sense, role.equals(value)));
  }

  private void set(Sense sense, boolean closed) {
    if (sense != null && !forced.containsKey(sense.pin())) {
      put(
          sense.pin(),
          closed == sense.inverted() ? 0 : sense.pin().space().isRegister() ? CURRENT : 1);
    }
  }

  private void put(Pin pin, int value) {
    if (!Objects.equals(pins.put(pin, value), value)) {
      onChange.accept(pin, value);
    }
  }

  private Map<String, String> indications(String crossing) {
    Map<String, String> heard = new HashMap<>();
    String at = " at " + crossing;
    wiring
        .parts()
        .get(Wiring.INTERLOCKING)
        .outputs()
        .forEach(
            (name, output) -> {
              if (name.startsWith("permit ") && name.endsWith(at) && isUp(output)) {
                heard.put(name.substring(0, name.length() - at.length()), "on");
              }
            });
    if (isUp(Wiring.INTERLOCKING, "no-failure" + at)) {
      heard.put("health", isUp(Wiring.INTERLOCKING, "ready" + at) ? "ready" : "emergency");
    }
    // A silence drops every relay, and is shown as the failure that it is.
    heard.put(
        "long-warning",
        !heard.containsKey("health") || isUp(Wiring.INTERLOCKING, "no-long-warning" + at)
            ? "off"
            : "on");
    return heard;
  }
}
