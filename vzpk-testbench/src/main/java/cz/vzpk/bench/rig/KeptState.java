package cz.vzpk.bench.rig;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.store.StateStore;
import java.util.Map;
import java.util.SortedMap;

/** A disk that is never slow, and outlives a restart. It keeps no record of commands. */
public class KeptState implements StateStore {
  private Map<String, String> facts = Map.of();
  private long version;

  @Override
  public Stored load() {
    return new Stored(facts, Text.NONE);
  }

  @Override
  public void save(long newVersion, SortedMap<String, String> newFacts) {
    version = newVersion;
    facts = newFacts;
  }

  @Override
  public long durableVersion() {
    return version;
  }

  @Override
  public void record(String line) {
    // A guard numbers no commands.
  }
}
