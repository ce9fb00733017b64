package cz.vzpk.core.input;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The value of every input of a crossing at one moment. Immutable. */
public final class Inputs {
  private final Vocabulary vocabulary;
  private final byte[] values;

  Inputs(Vocabulary vocabulary, byte[] values) {
    this.vocabulary = vocabulary;
    this.values = values;
  }

  /** The value of one input. */
  public <T extends Enum<T>> T get(Slot<T> slot) {
    return slot.value(values[slot.index()]);
  }

  /** The word for the value of one input. */
  public String word(Slot<?> slot) {
    return slot.words().get(values[slot.index()]);
  }

  /** These inputs with one of them changed. */
  public <T extends Enum<T>> Inputs with(Slot<T> slot, T value) {
    if (values[slot.index()] == code(value)) {
      return this;
    }
    byte[] changed = values.clone();
    changed[slot.index()] = code(value);
    return new Inputs(vocabulary, changed);
  }

  /** These inputs with one of them set by its word. A word that means nothing makes it unknown. */
  public <T extends Enum<T>> Inputs withWord(Slot<T> slot, String word) {
    return with(slot, slot.parse(word));
  }

  /** These inputs with all of one source replaced. What its report lacks becomes unknown. */
  public Inputs withReport(Source source, Map<String, String> report) {
    byte[] changed = values.clone();
    for (Slot<?> slot : vocabulary.slots(source)) {
      changed[slot.index()] = code(slot.parse(report.get(slot.name())));
    }
    return new Inputs(vocabulary, changed);
  }

  /** These inputs with all of one source taken from other inputs of the same table. */
  public Inputs withReport(Source source, Inputs report) {
    byte[] changed = values.clone();
    for (Slot<?> slot : vocabulary.slots(source)) {
      changed[slot.index()] = report.values[slot.index()];
    }
    return new Inputs(vocabulary, changed);
  }

  /** The inputs of one source, by name. */
  public Map<String, String> report(Source source) {
    Map<String, String> report = new LinkedHashMap<>();
    vocabulary.slots(source).forEach(slot -> report.put(slot.name(), word(slot)));
    return report;
  }

  /** The inputs that differ from earlier ones, by name, with their present values. */
  public Map<String, String> changesSince(Inputs earlier) {
    Map<String, String> changes = new LinkedHashMap<>();
    for (Slot<?> slot : vocabulary.slots()) {
      if (values[slot.index()] != earlier.values[slot.index()]) {
        changes.put(slot.name(), word(slot));
      }
    }
    return changes;
  }

  @SuppressWarnings("EnumOrdinal") // The code never leaves this object.
  private static byte code(Enum<?> value) {
    return (byte) value.ordinal();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Inputs that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return changesSince(vocabulary.unknown()).toString();
  }
}
