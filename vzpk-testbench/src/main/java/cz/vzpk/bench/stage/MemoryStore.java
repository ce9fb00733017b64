package cz.vzpk.bench.stage;

import cz.vzpk.bench.rig.KeptState;
import java.util.ArrayList;
import java.util.List;

/** A controller's disk in memory, with its record of commands. */
public final class MemoryStore extends KeptState {
  private final List<String> records = new ArrayList<>();

  @Override
  public void record(String line) {
    records.add(line);
  }

  /** The record of documented commands. */
  public List<String> records() {
    return List.copyOf(records);
  }
}
