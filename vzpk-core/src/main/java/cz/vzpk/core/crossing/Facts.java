package cz.vzpk.core.crossing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * E6: all that a restart must not forget, under the table's names, so that it outlives an edit of
 * the table.
 */
final class Facts {
  private final Map<String, Fact> byName = new HashMap<>();

  static Facts parse(Map<String, String> stored) {
    Facts facts = new Facts();
    stored.forEach((name, text) -> facts.byName.put(name, Fact.parse(text)));
    return facts;
  }

  Fact of(String name) {
    return byName.computeIfAbsent(name, unused -> new Fact());
  }

  /** Stores a row of machines. */
  <P, M> void each(
      String kind,
      List<P> parts,
      Function<P, String> name,
      List<M> machines,
      BiConsumer<M, Fact> store) {
    for (int i = 0; i < parts.size(); i++) {
      store.accept(machines.get(i), of(kind + " " + name.apply(parts.get(i))));
    }
  }

  /** Restores a row of machines. */
  <P, M> List<M> all(
      String kind, List<P> parts, Function<P, String> name, BiFunction<P, Fact, M> restore) {
    return parts.stream()
        .map(part -> restore.apply(part, of(kind + " " + name.apply(part))))
        .toList();
  }

  /** After restoring: whether every word found its machine. */
  boolean areAllTaken() {
    return byName.values().stream().allMatch(Fact::isEmpty);
  }

  SortedMap<String, String> texts() {
    SortedMap<String, String> texts = new TreeMap<>();
    byName.forEach(
        (name, fact) -> {
          if (!fact.isEmpty()) {
            texts.put(name, fact.text());
          }
        });
    return texts;
  }
}
