package cz.vzpk.tables;

import cz.vzpk.tables.source.Finding;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The name under which release 0.1 published {@link cz.vzpk.tables.yaml.Fields}. */
public final class Fields {
  private final cz.vzpk.tables.yaml.Fields typed;

  /** Reads a mapping, and reports the keys that are not known. */
  public Fields(Value whole, List<String> known, Consumer<List<Finding>> onUnknown) {
    typed = new cz.vzpk.tables.yaml.Fields(whole.typed(), known, onUnknown);
  }

  /** The value of a key, unless it is blank. */
  public Optional<Value> find(String key) {
    return typed.find(key).map(value -> new Value(value.key(), value.node()));
  }
}
