package cz.vzpk.bench.room;

import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Input;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Terminal;
import cz.vzpk.io.wiring.Wiring;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The wires between a cabinet and the modules of a test rig.
 *
 * @param cabinet the wiring of the cabinet's bridge
 * @param modules the rig's own
 * @param cycleMillis how often each of those is scanned
 */
public record Harness(
    Wiring cabinet, List<RemoteUnit> modules, long cycleMillis, List<Feed> feeds, List<Tap> taps) {
  /** The one part of the rig's own wiring. */
  public static final String PART = "rig";

  /** What stands for a part in the tap of a watchdog relay. */
  public static final String WATCHDOGS = "watchdogs";

  /** The value of a tap whose relay is up. */
  public static final String UP = "up";

  private static final long READBACK_MILLIS = 800;

  /**
   * A contact of the cabinet, and the rig's coil that closes it.
   *
   * @param coil null if the real lamp or sound source is connected, and needs a hand
   */
  public record Feed(String part, Circuits.Contact contact, @Nullable Pin coil) {
    /** Unique in its harness. */
    public String name() {
      return part + ": " + contact.terminal() + " " + contact.role();
    }
  }

  /** A relay of the cabinet, and the rig's input that one of its contacts is wired to. */
  public record Tap(String part, Output relay, Sense sense) {
    /** Unique in its harness. */
    public String name() {
      return part + ": " + (isWatchdog() ? relay.coil().module() : relay.name());
    }

    /** Whether it is a module's watchdog relay. */
    public boolean isWatchdog() {
      return part.equals(WATCHDOGS);
    }
  }

  /** Whether the cabinet has the second channel. */
  public boolean isGuarded() {
    return cabinet.crossings().get(0).guarded();
  }

  /** The rig's own wiring: an output for each feed, and an input for each tap, by their names. */
  public Wiring own() {
    Map<String, Output> outputs = new LinkedHashMap<>();
    for (Feed feed : feeds) {
      if (feed.coil() != null) {
        outputs.put(feed.name(), new Output(feed.name(), feed.coil(), null));
      }
    }
    Map<String, Input> inputs = new LinkedHashMap<>();
    for (Tap tap : taps) {
      Terminal terminal =
          new Terminal(tap.name(), Terminal.Kind.SWITCH, true, List.of(UP), List.of());
      inputs.put(tap.name(), new Input(terminal, Map.of(UP, tap.sense()), 0, 0));
    }
    return new Wiring(
        PART,
        cabinet.crossings(),
        modules,
        cycleMillis,
        READBACK_MILLIS,
        Map.of(PART, new Circuits(inputs, outputs, Map.of())));
  }
}
