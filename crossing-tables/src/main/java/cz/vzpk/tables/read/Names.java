package cz.vzpk.tables.read;

import cz.vzpk.core.table.Element;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.yaml.Value;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The elements of one kind that a table has defined so far. */
final class Names<T extends Element> {
  private final Text kind;
  private final Map<String, T> byName = new LinkedHashMap<>();

  Names(Text kind) {
    this.kind = kind;
  }

  /** The index that the next element gets. */
  int next() {
    return byName.size();
  }

  T add(T element, Value where) {
    if (byName.putIfAbsent(element.name(), element) != null) {
      throw where.error(
          "duplicate",
          ReadText.DEFINED_TWICE.of(kind, element.name()),
          ReadText.KEEP_ONE_RENAME.of());
    }
    return element;
  }

  Optional<T> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  T resolve(Value value) {
    return resolve(value.symbol(), value);
  }

  T resolve(String name, Value where) {
    return find(name)
        .orElseThrow(
            () ->
                where.error(
                    "unknown-name",
                    ReadText.THERE_NO.of(kind, Spelling.quote(name)),
                    Spelling.suggestText(name, byName.keySet())));
  }

  /** Resolves a list in which nothing may stand twice. */
  List<T> resolveAll(List<Value> values) {
    Set<String> seen = new HashSet<>();
    for (Value value : values) {
      if (!seen.add(value.symbol())) {
        throw value.error(
            "duplicate",
            ReadText.STANDS_TWICE.of(kind, value.text(), value.key()),
            ReadText.KEEP_ONE.of());
      }
    }
    return values.stream().map(this::resolve).toList();
  }

  List<T> all() {
    return List.copyOf(byName.values());
  }
}
