package cz.vzpk.bench.stage;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.store.StateStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** A disk that is never slow, and outlives a restart. */
public final class MemoryStore implements StateStore {
  private final List<String> records = new ArrayList<>();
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
    records.add(line);
  }

  /** The record of documented commands. */
  public List<String> records() {
    return List.copyOf(records);
  }
}
