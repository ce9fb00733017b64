package cz.vzpk.tables;

import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Place;
import java.util.List;
import java.util.function.Consumer;

/** The name under which release 0.1 published {@link cz.vzpk.tables.yaml.Findings}. */
public final class Findings {
  private final cz.vzpk.tables.yaml.Findings typed;

  /** For one file. */
  public Findings(Place file) {
    typed = new cz.vzpk.tables.yaml.Findings(file);
  }

  /** Reads each item, going on after a bad one. */
  public <T> void each(List<T> items, Consumer<T> reader) {
    typed.each(items, reader);
  }

  /** Runs one step, and keeps what it could not read. */
  public void attempt(Runnable step) {
    typed.attempt(step);
  }

  /** Keeps what a reader found. */
  public void unreadable(List<Finding> findings) {
    typed.unreadable(findings);
  }

  /** The errors so far. */
  public List<Finding> errors() {
    return typed.errors();
  }
}
