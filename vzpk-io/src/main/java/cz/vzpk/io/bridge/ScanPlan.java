package cz.vzpk.io.bridge;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The requests of one scan of a module, and the time that they may take together.
 *
 * @param pulses whether a last request pulses the watchdog
 */
public record ScanPlan(List<Run> writes, List<Run> reads, boolean pulses, long mostMillis) {
  /** The neighbouring addresses of one request. */
  public record Run(Space space, int first, int count) implements Spoken {
    @Override
    public Text spoken() {
      return Text.all(space, " ", first, count == 1 ? "" : BridgeText.TO.of(first + count - 1));
    }

    @Override
    public String toString() {
      return spoken().toString();
    }
  }

  /** For one module of a wiring. */
  public static ScanPlan of(Wiring wiring, RemoteUnit module) {
    return of(wiring, module, module.coupler().gap());
  }

  static ScanPlan of(Wiring wiring, RemoteUnit module, int gap) {
    List<Output> outputs = wiring.outputs(module);
    List<Pin> read = new ArrayList<>();
    outputs.forEach(output -> read.add(mirror(module, output.coil())));
    Stream.of(
            outputs.stream(),
            Stream.ofNullable(module.watchdog()),
            Stream.ofNullable(module.loopback()))
        .flatMap(some -> some)
        .flatMap(output -> Stream.ofNullable(output.readback()))
        .forEach(sense -> read.add(sense.pin()));
    wiring
        .inputs(module)
        .forEach(input -> input.contacts().values().forEach(sense -> read.add(sense.pin())));
    // A write never spans a gap: the coils in it may be another's.
    return new ScanPlan(
        runs(
            Stream.concat(outputs.stream(), Stream.ofNullable(module.loopback())).map(Output::coil),
            0),
        runs(read.stream(), gap),
        module.watchdog() != null,
        mostMillis(wiring, module));
  }

  /** Where a coil is read back. */
  static Pin mirror(RemoteUnit module, Pin coil) {
    return new Pin(coil.module(), coil.space(), coil.address() + module.coupler().coilOffset());
  }

  /**
   * A reading is as old as two scans before the next one replaces it. A lamp needs three within
   * half a flash: the one under way, the one that lights it, and the one that reads its current.
   */
  private static long mostMillis(Wiring wiring, RemoteUnit module) {
    long most = ModuleScanner.STALE_MILLIS / 2;
    for (Served crossing : wiring.crossings()) {
      Circuits field = wiring.parts().get(Wiring.field(crossing.name()));
      if (field != null && field.modules().contains(module.name())) {
        most = Math.min(most, 30_000 / crossing.table().equipment().flashesPerMinute() / 3);
      }
    }
    return most;
  }

  private static List<Run> runs(Stream<Pin> pins, int gap) {
    List<Run> runs = new ArrayList<>();
    for (Pin pin :
        pins.distinct()
            .sorted(Comparator.comparing(Pin::space).thenComparingInt(Pin::address))
            .toList()) {
      Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (last != null
          && last.space() == pin.space()
          && pin.address() - (last.first() + last.count()) <= gap
          && pin.address() - last.first() < pin.space().mostAtOnce()) {
        runs.set(
            runs.size() - 1, new Run(pin.space(), last.first(), pin.address() - last.first() + 1));
      } else {
        runs.add(new Run(pin.space(), pin.address(), 1));
      }
    }
    return runs;
  }

  /** How many requests a scan makes at most. */
  public int requests() {
    return writes.size() + reads.size() + (pulses ? 1 : 0);
  }

  /** How long each reply may take. */
  public long replyMillis() {
    return mostMillis / requests();
  }

  /** The same, in words. */
  public Text budget() {
    return BridgeText.SCAN_BUDGET.of(requests(), mostMillis, replyMillis());
  }
}
