package cz.vzpk.io.bridge;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.log.Log;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Modules that are watched as a bridge's are, with no link behind them. A test rig has them. They
 * are for one thread, which must call {@link #catchUp} and {@link #commit} in every cycle.
 */
public final class Patchboard {
  private final Alarms alarms = new Alarms(Log.NONE);
  private final Map<String, ModuleWatch> modules = new LinkedHashMap<>();
  private final Strip strip;

  /** For one part of a wiring, with every coil off. */
  public Patchboard(Wiring wiring, String part, Function<RemoteUnit, ModuleScanner> scanners) {
    for (RemoteUnit module : wiring.modules()) {
      modules.put(module.name(), new ModuleWatch(wiring, module, scanners.apply(module), alarms));
    }
    strip = new Strip(part, requireNonNull(wiring.parts().get(part)), modules);
  }

  /** Its inputs and outputs. */
  public Strip strip() {
    return strip;
  }

  /** Takes the scans that have come, and tells of each. */
  public void catchUp(long nowMillis, Runnable scanned) {
    modules.values().forEach(module -> module.catchUp(nowMillis, scanned));
  }

  /** Hands the outputs to the modules, for as long as a lease lasts. */
  public void commit(long nowMillis) {
    modules.values().forEach(module -> module.commit(nowMillis));
  }

  /** The names of the modules that are out of service. */
  public List<String> lost() {
    return modules.entrySet().stream()
        .filter(module -> !module.getValue().isServing())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Why they are, by subject. */
  public Map<String, String> alarms() {
    return Map.copyOf(alarms.standing());
  }
}
