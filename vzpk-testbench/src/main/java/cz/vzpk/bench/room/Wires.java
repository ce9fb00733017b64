package cz.vzpk.bench.room;

import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Input;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Wiring;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pins of all modules, and the relays and contacts on them, by their names in the wiring. */
public final class Wires {
  /** How long a simulated watchdog relay holds after the last change of its coil. */
  public static final long WATCHDOG_MILLIS = 800;

  private final Wiring wiring;
  private final Map<Pin, Integer> pins = new HashMap<>();
  private final Map<Pin, Integer> changes = new HashMap<>();
  private final Map<String, Boolean> stuck = new HashMap<>();
  private final Map<Pin, Integer> forced = new HashMap<>();
  private final Map<String, Watchdog> watchdogs = new HashMap<>();
  private final Map<String, String> boards = new ConcurrentHashMap<>();
  private final BiConsumer<String, String> publisher;
  private @Nullable Predicate<Output> sensed;

  private static final class Watchdog {
    int level;
    int edges;
    long edgeMillis;
  }

  Wires(Wiring wiring, BiConsumer<String, String> publisher) {
    this.wiring = wiring;
    this.publisher = publisher;
  }

  /**
   * Relays that stay so whatever their coil does, by the name of their output or as "watchdog
   * MODULE".
   */
  public Map<String, Boolean> stuck() {
    return stuck;
  }

  /** Pins that keep a value whatever their contact does. */
  public Map<Pin, Integer> forced() {
    return forced;
  }

  /** Whether a module's watchdog relay is up. */
  public boolean isSupplied(String module) {
    Watchdog dog = watchdogs.get(module);
    return stuck.getOrDefault("watchdog " + module, dog != null && dog.edges >= 2);
  }

  /** Whether an output's relay is up, or its topic says so. One that is not wired is down. */
  public boolean isUp(String part, String name) {
    Circuits circuits = wiring.parts().get(part);
    if (circuits == null) {
      return false;
    }
    Output output = circuits.outputs().get(name);
    return output == null
        ? "on".equals(boards.get(circuits.outputTopics().getOrDefault(name, "")))
        : isUp(output);
  }

  /** From now on the relays are real ones, and this tells whether each is up. */
  public void sense(Predicate<Output> relays) {
    sensed = relays;
  }

  /** Whether a contact is closed, or its current flows. */
  public boolean conducts(Sense sense) {
    return sense.isClosed(pins.getOrDefault(sense.pin(), 0)) != sense.inverted();
  }

  /** Closes a contact or opens it, whatever that means. */
  void conduct(Sense sense, boolean conducts) {
    set(sense, conducts != sense.inverted());
  }

  boolean isUp(Output output) {
    if (sensed != null) {
      return sensed.test(output);
    }
    return stuck.getOrDefault(
        output.name(), isOn(output.coil()) && isSupplied(output.coil().module()));
  }

  private boolean isOn(Pin coil) {
    return pins.getOrDefault(coil, 0) == 1;
  }

  void write(Map<Pin, Integer> coils, long nowMillis) {
    pins.putAll(coils);
    for (RemoteUnit module : wiring.modules()) {
      Output watchdog = module.watchdog();
      if (watchdog != null) {
        Watchdog dog = watchdogs.computeIfAbsent(module.name(), unused -> new Watchdog());
        int level = pins.getOrDefault(watchdog.coil(), 0);
        dog.edges = nowMillis - dog.edgeMillis >= WATCHDOG_MILLIS ? 0 : dog.edges;
        if (level != dog.level) {
          dog.level = level;
          dog.edges = Math.min(2, dog.edges + 1);
          dog.edgeMillis = nowMillis;
        }
      }
    }
  }

  /** Takes a plain message for the information system. */
  void board(String topic, String payload) {
    boards.put(topic, payload);
  }

  /** Whether words have come on an output's topic since this was last asked. */
  boolean takeWords(String name) {
    return boards.remove(wiring.outputTopics().getOrDefault(name, "")) != null;
  }

  void readBack() {
    for (RemoteUnit module : wiring.modules()) {
      Stream.ofNullable(module.watchdog())
          .forEach(dog -> set(dog.readback(), isSupplied(module.name())));
      Stream.ofNullable(module.loopback()).forEach(wire -> set(wire.readback(), isOn(wire.coil())));
    }
    wiring
        .parts()
        .values()
        .forEach(
            part ->
                part.outputs().values().forEach(output -> set(output.readback(), isUp(output))));
  }

  /** Closes the contact that stands for a value, and opens the input's others. */
  void show(String part, String name, String value) {
    show(part, name, value::equals);
  }

  void show(String part, String name, Predicate<String> isClosed) {
    Circuits circuits = wiring.parts().get(part);
    Input input = circuits == null ? null : circuits.inputs().get(name);
    if (input != null) {
      input.contacts().forEach((role, sense) -> set(sense, isClosed.test(role)));
    }
  }

  /** Publishes a word on a terminal's plain topic, if it has one. */
  void say(String terminal, String word) {
    String topic = wiring.topics().get(terminal);
    if (topic != null) {
      publisher.accept(topic, word);
    }
  }

  private void set(@Nullable Sense sense, boolean closed) {
    if (sense != null && !forced.containsKey(sense.pin())) {
      boolean high = closed != sense.inverted();
      int value = high ? (sense.least() + sense.most()) / 2 : 0;
      if (sense.bit() >= 0) {
        value = (pins.getOrDefault(sense.pin(), 0) & ~(1 << sense.bit())) | (value << sense.bit());
      }
      put(sense.pin(), value);
    }
  }

  private void put(Pin pin, int value) {
    if (!Objects.equals(pins.put(pin, value), value)) {
      changes.put(pin, value);
    }
  }

  /** The inputs that have changed since this was last asked. */
  Map<Pin, Integer> takeChanges() {
    forced.forEach(this::put);
    Map<Pin, Integer> taken = Map.copyOf(changes);
    changes.clear();
    return taken;
  }
}
