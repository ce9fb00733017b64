package cz.vzpk.io.bridge;

import cz.vzpk.io.modbus.Registers;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Wiring;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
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

  private final Registers registers;
  private final @Nullable Output watchdog;
  private final List<List<Pin>> writes;
  private final List<List<Pin>> reads;
  private final Deque<Scan> scans = new ArrayDeque<>();
  private volatile Demand demand = new Demand(Set.of(), false, Long.MIN_VALUE);
  private boolean pulse;
  private long nextPulseMillis = Long.MIN_VALUE;

  private record Demand(Set<Pin> energised, boolean feed, long untilMillis) {}

  /** For one module of a wiring. */
  public ModuleScanner(Wiring wiring, RemoteUnit module, Registers registers) {
    this.registers = registers;
    watchdog = module.watchdog();
    List<Output> outputs = wiring.outputs(module);
    writes = runs(outputs.stream().map(Output::coil));
    reads =
        runs(
            Stream.concat(
                outputs.stream().map(Output::coil),
                Stream.concat(
                        Stream.concat(outputs.stream(), Stream.ofNullable(watchdog))
                            .flatMap(output -> Stream.ofNullable(output.readback())),
                        wiring.inputs(module).stream()
                            .flatMap(input -> input.contacts().values().stream()))
                    .map(Sense::pin)));
  }

  /**
   * Only neighbours share a request: an address between two of ours may not exist, or be another's.
   */
  private static List<List<Pin>> runs(Stream<Pin> pins) {
    List<List<Pin>> runs = new ArrayList<>();
    List<Pin> run = new ArrayList<>();
    for (Pin pin :
        pins.distinct()
            .sorted(Comparator.comparing(Pin::space).thenComparingInt(Pin::address))
            .toList()) {
      if (run.isEmpty()
          || run.size() == pin.space().mostAtOnce()
          || run.get(0).space() != pin.space()
          || run.get(0).address() + run.size() != pin.address()) {
        run = new ArrayList<>();
        runs.add(run);
      }
      run.add(pin);
    }
    return runs;
  }

  void demand(Set<Pin> energised, boolean feed, long nowMillis) {
    demand = new Demand(energised, feed, nowMillis + STALE_MILLIS);
  }

  /** Makes one round, and tells whether it went well. It blocks for as long as the module takes. */
  public boolean scan(long nowMillis) {
    Demand wanted = demand;
    boolean feed = wanted.feed() && nowMillis < wanted.untilMillis();
    Set<Pin> energised = feed ? wanted.energised() : Set.of();
    Map<Pin, Integer> values = new HashMap<>();
    try {
      for (List<Pin> run : writes) {
        boolean[] coils = new boolean[run.size()];
        for (int i = 0; i < coils.length; i++) {
          coils[i] = energised.contains(run.get(i));
        }
        registers.write(run.get(0).address(), coils);
      }
      for (List<Pin> run : reads) {
        int[] read = registers.read(run.get(0).space(), run.get(0).address(), run.size());
        for (int i = 0; i < read.length; i++) {
          values.put(run.get(i), read[i]);
        }
      }
      // The pulse comes last, so only a round that went well earns one.
      if (watchdog != null && feed && nowMillis >= nextPulseMillis) {
        pulse = !pulse;
        nextPulseMillis = nowMillis + PULSE_MILLIS;
        registers.write(watchdog.coil().address(), new boolean[] {pulse});
      }
    } catch (IOException e) {
      fail(String.valueOf(e.getMessage()), nowMillis);
      return false;
    }
    add(new Scan(nowMillis, "", feed, energised, values));
    return true;
  }

  void fail(String cause, long nowMillis) {
    add(Scan.failed(nowMillis, cause));
  }

  private synchronized void add(Scan scan) {
    if (scans.size() == MOST_WAITING) {
      scans.clear();
      scans.add(Scan.failed(scan.atMillis(), "the bridge is too busy to take its readings"));
    }
    scans.add(scan);
  }

  /** The oldest round that has not been taken. None is skipped, so no short occupation is. */
  synchronized @Nullable Scan take() {
    return scans.poll();
  }
}
