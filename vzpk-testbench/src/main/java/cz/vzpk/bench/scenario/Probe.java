package cz.vzpk.bench.scenario;

import cz.vzpk.bench.rig.Rig;
import java.util.List;

/**
 * One output, as the peer that it is meant for has it.
 *
 * @param output its name, such as {@code permit S-4K}
 * @param values those that it can be expected to have
 */
public record Probe(String crossing, String output, List<String> values, Reader reader) {
  /** Reads an output. */
  public interface Reader {
    /** Its value now. */
    String read(Rig rig, long nowMillis);
  }
}
