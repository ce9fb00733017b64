package cz.vzpk.bench.room;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Terminals;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The relays of a cabinet and its harness, between the bridge's modules and a test rig's. Wires can
 * be swapped and relays welded. Any thread may call it.
 */
public final class SimulatedCabinet {
  private final Harness harness;
  private final Wires wires;
  private final Consumer<Map<Pin, Integer>> modules;
  private final Map<Pin, Integer> rigPins = new HashMap<>();
  private final Map<Harness.Feed, Sense> ends = new LinkedHashMap<>();
  private final Set<String> open = new HashSet<>();

  /** Wired as the harness says. The consumer is given the inputs that change, on either side. */
  public SimulatedCabinet(Harness harness, Consumer<Map<Pin, Integer>> modules) {
    this.harness = harness;
    this.modules = modules;
    wires = new Wires(harness.cabinet(), (topic, payload) -> {});
    harness.feeds().forEach(feed -> ends.put(feed, feed.contact().sense()));
  }

  /** Swaps the wires of two feeds at the cabinet's terminals. */
  public synchronized void swap(String one, String other) {
    Harness.Feed first = feed(one);
    ends.put(first, requireNonNull(ends.put(feed(other), requireNonNull(ends.get(first)))));
  }

  /** Breaks or mends the wire of a feed, or takes out the real lamp or source that it names. */
  public synchronized void cut(String feed, boolean cut) {
    if (cut) {
      open.add(feed(feed).name());
    } else {
      open.remove(feed);
    }
  }

  /** Keeps a relay up or down, or with null lets it go. It is named as {@link Wires#stuck} says. */
  public synchronized void hold(String relay, @Nullable Boolean up) {
    wires.stuck().compute(relay, (name, before) -> up);
  }

  private Harness.Feed feed(String name) {
    return harness.feeds().stream()
        .filter(feed -> feed.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  /** Takes coils of either side, and lets time pass. A watchdog drops only in a call of this. */
  public synchronized void write(Map<Pin, Integer> coils, long nowMillis) {
    rigPins.putAll(coils);
    wires.write(coils, nowMillis);
    wires.readBack();
    ends.forEach(
        (feed, end) ->
            wires.conduct(end, isDriven(feed) && (open.isEmpty() || !open.contains(feed.name()))));
    Map<Pin, Integer> changes = new HashMap<>(wires.takeChanges());
    for (Harness.Tap tap : harness.taps()) {
      Output relay = tap.relay();
      boolean up = tap.isWatchdog() ? wires.isSupplied(relay.coil().module()) : wires.isUp(relay);
      set(tap.sense(), up, changes);
    }
    if (!changes.isEmpty()) {
      modules.accept(changes);
    }
  }

  private boolean isDriven(Harness.Feed feed) {
    if (feed.coil() != null) {
      return rigPins.getOrDefault(feed.coil(), 0) == 1;
    }
    String terminal = feed.contact().terminal();
    return terminal.startsWith("lamp ")
        ? !wires.isUp(feed.part(), Terminals.STUJ_OFF)
            && !wires.isUp(feed.part(), Terminals.FLASH_DARK)
        : !wires.isUp(feed.part(), terminal.replaceFirst("sound", "quiet"));
  }

  private void set(Sense sense, boolean closed, Map<Pin, Integer> changes) {
    int value = closed != sense.inverted() ? 1 : 0;
    if (!Objects.equals(rigPins.put(sense.pin(), value), value)) {
      changes.put(sense.pin(), value);
    }
  }
}
