package cz.vzpk.io.bridge;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Input;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Wiring;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One module as the bridge's loop knows it. It comes into service only through a test of its
 * watchdog, and any break in its readings starts that again.
 */
final class ModuleWatch {
  /** Longer than any debounce, so that no input is still unknown when service begins. */
  private static final long SETTLE_MILLIS = 300;

  /** A watchdog relay must drop within 1 s, and pick up as fast. This leaves it as much again. */
  private static final long WATCHDOG_MILLIS = 2_000;

  private enum Phase {
    /** Nothing is fed or energised, until the watchdog and every relay are seen to have dropped. */
    RESTING,
    /** The watchdog is fed, until it is seen to have picked up. */
    FEEDING,
    SERVING,
    /** An output is stuck. Only a restart, and so a person, ends this. */
    LOCKED_OUT
  }

  private final Text subject;
  private final ModuleScanner scanner;
  private final @Nullable Sense watchdog;
  private final Alarms alarms;
  private final IdentityHashMap<Input, InputFilter> inputs = new IdentityHashMap<>();
  private final Map<Pin, OutputWatch> outputs = new LinkedHashMap<>();
  private final Set<Pin> wanted = new HashSet<>();
  private final Set<Pin> switched = new HashSet<>();
  private Set<Pin> energised = Set.of();
  private @Nullable Scan latest;
  private Phase phase = Phase.RESTING;
  private boolean reading;
  private long phaseSinceMillis;
  private long latestMillis;

  ModuleWatch(Wiring wiring, RemoteUnit module, ModuleScanner scanner, Alarms alarms) {
    this.scanner = scanner;
    this.alarms = alarms;
    subject = BridgeText.MODULE.of(module.name());
    Output fed = module.watchdog();
    watchdog = fed == null ? null : fed.readback();
    wiring.inputs(module).forEach(input -> inputs.put(input, new InputFilter(input)));
    wiring
        .outputs(module)
        .forEach(
            output -> outputs.put(output.coil(), new OutputWatch(output, wiring.readbackMillis())));
  }

  boolean isServing() {
    return phase == Phase.SERVING;
  }

  InputFilter filter(Input input) {
    return requireNonNull(inputs.get(input));
  }

  OutputWatch watch(Output output) {
    return requireNonNull(outputs.get(output.coil()));
  }

  void drive(Output output, boolean energised) {
    if (energised) {
      wanted.add(output.coil());
    } else {
      wanted.remove(output.coil());
    }
  }

  /** Takes the scans that have come, and tells of each, and of their absence. */
  void catchUp(long nowMillis, Runnable changed) {
    for (Scan scan = scanner.take(); scan != null; scan = scanner.take()) {
      if (breaksOff(scan.atMillis())) {
        changed.run();
      }
      if (scan.trouble().isEmpty()) {
        take(scan);
      } else {
        lose(scan.trouble(), scan.atMillis());
      }
      changed.run();
    }
    if (breaksOff(nowMillis)) {
      changed.run();
    }
  }

  private boolean breaksOff(long nowMillis) {
    boolean stale = reading && nowMillis - latestMillis >= ModuleScanner.STALE_MILLIS;
    if (stale) {
      lose(
          scanner.explain(
              BridgeText.NO_READING_MS.of(ModuleScanner.STALE_MILLIS),
              BridgeText.MODULE_CABLE_COMPUTER_LOAD.of()),
          nowMillis);
    }
    return stale;
  }

  private void lose(Text cause, long nowMillis) {
    reading = false;
    latest = null;
    inputs.values().forEach(InputFilter::forget);
    outputs.values().forEach(OutputWatch::forget);
    enter(Phase.RESTING, cause, nowMillis);
  }

  private void take(Scan scan) {
    long at = scan.atMillis();
    phaseSinceMillis = reading ? phaseSinceMillis : at;
    reading = true;
    latestMillis = at;
    latest = scan;
    if (!scan.energised().equals(energised)) {
      outputs.keySet().stream()
          .filter(coil -> energised.contains(coil) != scan.energised().contains(coil))
          .forEach(switched::add);
      energised = scan.energised();
    }
    inputs.values().forEach(filter -> filter.take(scan));
    boolean held = watchdog != null && scan.isClosed(watchdog);
    if (phase == Phase.SERVING && watchdog != null && !(held && scan.fed())) {
      enter(
          Phase.RESTING,
          scan.fed()
              ? BridgeText.WATCHDOG_DROPPED_ALTHOUGH_FED.of()
              : BridgeText.BRIDGE_STALLED.of(),
          at);
    }
    for (OutputWatch output : outputs.values()) {
      lockOut(output.take(scan), at);
    }
    long waited = at - phaseSinceMillis;
    if (phase == Phase.RESTING && held && waited >= WATCHDOG_MILLIS) {
      lockOut(BridgeText.WATCHDOG_DOES_NOT_DROP.of(), at);
    } else if (phase == Phase.RESTING
        && !held
        && waited >= SETTLE_MILLIS
        && outputs.values().stream().allMatch(OutputWatch::isAtRest)) {
      phase = Phase.FEEDING;
      phaseSinceMillis = at;
    } else if (phase == Phase.FEEDING && (watchdog == null || (held && scan.fed()))) {
      enter(Phase.SERVING, Text.NONE, at);
    } else if (phase == Phase.FEEDING && waited >= WATCHDOG_MILLIS) {
      alarms.set(subject, BridgeText.WATCHDOG_DOES_NOT_PICK.of(), at);
    }
  }

  private void lockOut(Text fault, long nowMillis) {
    if (!fault.isEmpty() && phase != Phase.LOCKED_OUT) {
      enter(Phase.LOCKED_OUT, Text.NONE, nowMillis);
      alarms.set(
          BridgeText.OUTPUTS_OF.of(subject), BridgeText.MEND_RESTART_BRIDGE.of(fault), nowMillis);
    }
  }

  private void enter(Phase next, Text alarm, long nowMillis) {
    if (phase != Phase.LOCKED_OUT) {
      phase = next;
      phaseSinceMillis = nowMillis;
      wanted.clear();
      if (next != Phase.LOCKED_OUT) {
        alarms.set(subject, alarm, nowMillis);
      }
    }
  }

  /** Renews the scanner's lease. */
  void commit(long nowMillis) {
    scanner.demand(
        isServing() ? Set.copyOf(wanted) : Set.of(),
        isServing() || phase == Phase.FEEDING,
        nowMillis);
  }

  /**
   * A module can stay in service, and yet be too slow for a lamp's current to be read in a flash.
   */
  void reportSpeed(long nowMillis) {
    alarms.set(BridgeText.SPEED_OF.of(subject), scanner.slowness(), nowMillis);
  }

  void report(Map<String, String> status) {
    status.put(subject.toString(), Words.of(phase));
  }

  /** A contact as it lies, whether or not it is believed: 1 closed, 0 open, ? not read. */
  char level(Sense sense) {
    return latest == null ? '?' : latest.isClosed(sense) != sense.inverted() ? '1' : '0';
  }

  /** A coil since this was last asked: 1 on, 0 off, ~ switched, ? not known. */
  char takeLevel(Pin coil) {
    boolean moved = switched.remove(coil);
    return latest == null ? '?' : moved ? '~' : energised.contains(coil) ? '1' : '0';
  }
}
