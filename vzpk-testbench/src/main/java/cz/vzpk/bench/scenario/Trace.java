package cz.vzpk.bench.scenario;

import cz.vzpk.bench.rig.Rig;
import java.util.ArrayList;
import java.util.List;

/** Follows some outputs, and keeps their changes. */
public final class Trace {
  private static final int MOST_SAMPLES = 100_000;

  private final List<Probe> probes;
  private final String[] values;
  private final List<Result.Sample> samples = new ArrayList<>();

  /** With no sample yet. */
  public Trace(List<Probe> probes) {
    this.probes = List.copyOf(probes);
    values = new String[probes.size()];
  }

  /** Reads the outputs, and keeps those that have changed under the given stamp. */
  public void sample(Rig rig, long nowMillis, long stampMillis) {
    for (int i = 0; i < values.length && samples.size() < MOST_SAMPLES; i++) {
      Probe probe = probes.get(i);
      String value = probe.reader().read(rig, nowMillis);
      if (!value.equals(values[i])) {
        values[i] = value;
        samples.add(new Result.Sample(stampMillis, probe.crossing(), probe.output(), value));
      }
    }
  }

  /** Gives the changes since this was last called. */
  public List<Result.Sample> samples() {
    List<Result.Sample> taken = List.copyOf(samples);
    samples.clear();
    return taken;
  }
}
