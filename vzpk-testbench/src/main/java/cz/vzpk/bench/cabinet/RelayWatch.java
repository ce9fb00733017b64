package cz.vzpk.bench.cabinet;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.bridge.Strip;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Pin;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Holds each relay, as the rig sees it, against its coil, as the bridge's status tells of it. The
 * status comes once a second, so a second is judged only if the coil was the same in the seconds
 * before and after it.
 */
final class RelayWatch {
  private static final int DOWN = 1;
  private static final int UP = 2;
  private static final int BOTH = DOWN | UP;
  private static final long SHORTEST_PERIOD_MILLIS = 600;
  private static final long LONGEST_PERIOD_MILLIS = 1_400;

  private final IdentityHashMap<Harness.Tap, Relay> relays = new IdentityHashMap<>();
  private final List<Relay> inOrder = new ArrayList<>();
  private final Map<String, Text> defects = new LinkedHashMap<>();

  private static final class Relay {
    final Harness.Tap tap;
    final String name;
    final int index;

    /** The levels that were seen in each of the last three seconds, and in this one. */
    final int[] seen = new int[4];

    /** The coil's letters in those three. */
    String coil = "???";

    String phase = "";
    boolean up;
    int exercised;

    Relay(Harness.Tap tap, int index) {
      this.tap = tap;
      this.index = index;
      name = tap.name();
    }
  }

  RelayWatch(Harness harness) {
    for (Harness.Tap tap : harness.taps()) {
      Circuits part = harness.cabinet().parts().get(tap.part());
      Relay relay = new Relay(tap, part == null ? -1 : part.coils().indexOf(tap.relay()));
      relays.put(tap, relay);
      inOrder.add(relay);
    }
  }

  boolean isUp(Harness.Tap tap) {
    return requireNonNull(relays.get(tap)).up;
  }

  void sample(Strip strip) {
    for (Relay relay : inOrder) {
      relay.up = strip.read(relay.name).equals(Harness.UP);
      relay.seen[3] |= relay.up ? UP : DOWN;
      relay.exercised |= relay.up ? UP : DOWN;
    }
  }

  /** What was seen lately says nothing, since the rig was blind. */
  void forget() {
    inOrder.forEach(relay -> relay.coil = "???");
  }

  void status(Map<String, String> status, long periodMillis) {
    // A status that was lost may have told of a change.
    if (periodMillis < SHORTEST_PERIOD_MILLIS || periodMillis > LONGEST_PERIOD_MILLIS) {
      forget();
    }
    for (Relay relay : inOrder) {
      relay.coil = relay.coil.substring(1) + letter(relay, status);
      System.arraycopy(relay.seen, 1, relay.seen, 0, 3);
      relay.seen[3] = relay.up ? UP : DOWN;
      RigText defect = judge(relay);
      if (defect != null) {
        defects.putIfAbsent(
            relay.name,
            defect.of(
                WireNames.of(relay.tap),
                Glossary.pin(relay.tap.relay().coil()),
                Glossary.pin(relay.tap.sense().pin())));
      }
      lockOut(relay, status);
    }
  }

  private static char letter(Relay relay, Map<String, String> status) {
    if (!relay.tap.isWatchdog()) {
      String letters = status.getOrDefault("coils " + relay.tap.part(), "");
      return relay.index < letters.length() ? letters.charAt(relay.index) : '?';
    }
    String before = relay.phase;
    relay.phase = status.getOrDefault("module " + relay.tap.relay().coil().module(), "");
    return !relay.phase.equals(before)
        ? '?'
        : before.equals("serving") ? '1' : before.equals("locked-out") ? '0' : '?';
  }

  private static @Nullable RigText judge(Relay relay) {
    int middle = relay.seen[1];
    if (relay.coil.equals("000") && (middle & UP) != 0) {
      return middle == UP ? RigText.RELAY_UP : RigText.RELAY_MOVES;
    }
    if (relay.coil.equals("111") && (middle & DOWN) != 0) {
      return middle == DOWN ? RigText.RELAY_DOWN : RigText.RELAY_MOVES;
    }
    // One switching may be too short for a relay, unless it is meant to step a counter.
    boolean switched =
        relay.coil.equals("~~~")
            || (relay.coil.equals("0~0") && relay.tap.relay().name().startsWith("counter "));
    return switched && (relay.seen[0] | middle | relay.seen[2]) != BOTH
        ? RigText.RELAY_STILL
        : null;
  }

  /** The bridge's own finding. It alone sees a readback that is wired wrongly. */
  private void lockOut(Relay relay, Map<String, String> status) {
    Pin coil = relay.tap.relay().coil();
    String alarm = status.get("alarm outputs of module " + coil.module());
    if (alarm != null
        && alarm.contains(relay.tap.isWatchdog() ? "its watchdog" : "(" + coil + ")")) {
      defects.putIfAbsent(
          "module " + coil.module(),
          RigText.LOCKED_OUT.of(coil.module(), WireNames.of(relay.tap), Glossary.pin(coil)));
    }
  }

  /** The defects that were found since this was last asked. */
  List<Text> takeDefects() {
    List<Text> taken = List.copyOf(defects.values());
    defects.clear();
    return taken;
  }

  /** The names of the relays that were seen both up and down since this was last asked. */
  List<String> takeExercised() {
    List<String> names =
        inOrder.stream().filter(relay -> relay.exercised == BOTH).map(relay -> relay.name).toList();
    inOrder.forEach(relay -> relay.exercised = relay.up ? UP : DOWN);
    return names;
  }
}
