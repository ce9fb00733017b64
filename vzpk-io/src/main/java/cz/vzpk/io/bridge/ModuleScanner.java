package cz.vzpk.io.bridge;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.modbus.Registers;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Talks to one module on behalf of the bridge's loop, which must never wait. What the loop demands
 * is a lease too: once it is old, every coil is written off and the watchdog starves.
 */
public final class ModuleScanner {
  /** The age at which a demand, or a reading, is worth nothing. */
  static final long STALE_MILLIS = 400;

  private static final long PULSE_MILLIS = 100;
  private static final int MOST_WAITING = 100;

  /** A module is slow if this many of its last eight scans were. */
  private static final int SLOW_SCANS = 3;

  private final Wiring wiring;
  private final RemoteUnit module;
  private final Registers registers;
  private final List<Output> outputs;
  private final @Nullable Loopback loopback;
  private final Deque<Scan> scans = new ArrayDeque<>();
  private volatile Demand demand = new Demand(Set.of(), false, Long.MIN_VALUE);
  private volatile Text slowness = Text.NONE;
  private Runnable onDemand = () -> {};
  private Runnable onNews = () -> {};
  private ScanPlan plan;
  private Set<Pin> written = Set.of();
  private boolean unproven;
  private Map<Pin, Integer> latest = Map.of();
  private int slowScans;
  private long slowMillis;
  private boolean pulse;
  private long nextPulseMillis = Long.MIN_VALUE;

  private record Demand(Set<Pin> energised, boolean feed, long untilMillis) {}

  /** For one module of a wiring. */
  public ModuleScanner(Wiring wiring, RemoteUnit module, Registers registers) {
    this.wiring = wiring;
    this.module = module;
    this.registers = registers;
    outputs = wiring.outputs(module);
    plan = ScanPlan.of(wiring, module);
    loopback = module.loopback() == null ? null : new Loopback(module.loopback());
  }

  /** Before any scan: sets who is woken by a changed demand, and who by a changed reading. */
  void wake(Runnable scanning, Runnable reading) {
    onDemand = scanning;
    onNews = reading;
  }

  void demand(Set<Pin> energised, boolean feed, long nowMillis) {
    boolean changed = !energised.equals(demand.energised());
    demand = new Demand(energised, feed, nowMillis + STALE_MILLIS);
    if (changed) {
      onDemand.run();
    }
  }

  /** Makes one round, and tells whether it went well. It blocks for as long as the module takes. */
  public boolean scan(long nowMillis) {
    Demand wanted = demand;
    boolean fresh = loopback == null || loopback.isProven();
    boolean feed = fresh && wanted.feed() && nowMillis < wanted.untilMillis();
    Set<Pin> energised = feed ? wanted.energised() : Set.of();
    try {
      boolean looped = changeLoopback(energised, nowMillis);
      write(energised);
      registers.written(nowMillis);
      Map<Pin, Integer> values = read();
      Text stale = loopback == null ? Text.NONE : loopback.take(values, nowMillis);
      if (!stale.isEmpty()) {
        lose(
            explain(
                BridgeText.READINGS_NOT_FRESH.of(stale),
                BridgeText.LOOPBACK_WIRE_WHATEVER_MAY.of()),
            nowMillis);
        return false;
      }
      // The pulse comes last, so only a round that went well earns one. With a loopback, each waits
      // for the last to have arrived, so that a backlog of old pulses cannot pick the watchdog up.
      Output watchdog = module.watchdog();
      if (watchdog != null && feed && (loopback == null ? nowMillis >= nextPulseMillis : looped)) {
        pulse = !pulse;
        nextPulseMillis = nowMillis + PULSE_MILLIS;
        registers.write(watchdog.coil().address(), new boolean[] {pulse});
      }
      if (fresh) {
        long proven = loopback == null ? nowMillis : loopback.provenMillis();
        add(
            new Scan(
                nowMillis,
                module.topics() == null ? nowMillis : proven,
                proven,
                Text.NONE,
                feed,
                energised,
                values));
      }
      return true;
    } catch (IOException e) {
      fail(
          Text.all(Text.of(e), e instanceof Registers.NoSuchAddress ? closeGaps() : ""), nowMillis);
      return false;
    }
  }

  private boolean changeLoopback(Set<Pin> energised, long nowMillis) {
    // Only the loopback tells when a plain module has obeyed, so it follows each change of a coil.
    unproven |= module.topics() != null && !energised.equals(written);
    written = energised;
    if (loopback == null || !loopback.begin(unproven, nowMillis)) {
      return false;
    }
    unproven = false;
    if (!loopback.isProven()) {
      registers.repeatWrites();
    }
    return true;
  }

  private void write(Set<Pin> energised) throws IOException {
    int looped =
        loopback != null && loopback.level()
            ? requireNonNull(module.loopback()).coil().address()
            : -1;
    for (ScanPlan.Run run : plan.writes()) {
      boolean[] coils = new boolean[run.count()];
      for (int i = 0; i < coils.length; i++) {
        int address = run.first() + i;
        coils[i] =
            address == looped || energised.contains(new Pin(module.name(), Space.COIL, address));
      }
      registers.write(run.first(), coils);
    }
  }

  private Map<Pin, Integer> read() throws IOException {
    Map<Pin, Integer> values = new HashMap<>();
    for (ScanPlan.Run run : plan.reads()) {
      int[] read = registers.read(run.space(), run.first(), run.count());
      for (int i = 0; i < read.length; i++) {
        values.put(new Pin(module.name(), run.space(), run.first() + i), read[i]);
      }
    }
    Map<Pin, Integer> coils = new HashMap<>();
    outputs.forEach(
        output ->
            coils.put(
                output.coil(), requireNonNull(values.get(ScanPlan.mirror(module, output.coil())))));
    values.putAll(coils);
    return values;
  }

  /** An address between two of ours may not exist. */
  private Text closeGaps() {
    ScanPlan exact = ScanPlan.of(wiring, module, 0);
    boolean spanned = !exact.equals(plan);
    plan = exact;
    return spanned ? BridgeText.SO_NOW_ONLY_WIRED.of() : Text.NONE;
  }

  void fail(Text cause, long nowMillis) {
    lose(
        Text.all(
            cause,
            remedy(
                module.topics() == null
                    ? BridgeText.MODULE_CABLE.of()
                    : BridgeText.MODULE_TOPICS_BROKER.of())),
        nowMillis);
  }

  private void lose(Text trouble, long nowMillis) {
    if (loopback != null) {
      if (loopback.isProven()) {
        registers.forget();
      }
      loopback.fail();
    }
    add(Scan.failed(nowMillis, trouble));
  }

  /** The alarm for readings that are late. If the module is too slow, that is the true cause. */
  Text explain(Text cause, Text suspects) {
    Text slow = slowness;
    return slow.isEmpty() ? Text.all(cause, remedy(suspects)) : slow;
  }

  private static Text remedy(Text suspects) {
    return BridgeText.INPUTS_UNKNOWN_CHECK.of(suspects);
  }

  /** Takes the time that a round took in which every request was answered. */
  void took(long millis) {
    boolean slow = millis > plan.mostMillis();
    slowScans = ((slowScans << 1) | (slow ? 1 : 0)) & 0xFF;
    slowMillis = slow ? millis : slowMillis;
    if (slowScans == 0) {
      slowness = Text.NONE;
    } else if (Integer.bitCount(slowScans) >= SLOW_SCANS && slowness.isEmpty()) {
      slowness = BridgeText.TOO_SLOW_SCAN_TOOK.of(slowMillis, plan.budget());
    }
  }

  /** What is wrong with the module's speed, or nothing. */
  Text slowness() {
    return slowness;
  }

  private void add(Scan scan) {
    synchronized (this) {
      if (scans.size() == MOST_WAITING) {
        scans.clear();
        scans.add(
            Scan.failed(
                scan.atMillis(),
                BridgeText.BRIDGE_TOO_BUSY_TAKE.of(remedy(BridgeText.COMPUTER_LOAD.of()))));
      }
      scans.add(scan);
    }
    if (!scan.values().equals(latest)) {
      latest = scan.values();
      onNews.run();
    }
  }

  /** The oldest round that has not been taken. None is skipped, so no short occupation is. */
  synchronized @Nullable Scan take() {
    return scans.poll();
  }
}
