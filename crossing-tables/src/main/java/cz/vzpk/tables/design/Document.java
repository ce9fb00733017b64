package cz.vzpk.tables.design;

import static cz.vzpk.tables.figures.Formulas.plain;
import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.read.Keys;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.YamlText;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table in the making. Each value has the place in the plan that it follows from, so that a check
 * of the table speaks of the plan, and may have its reason.
 */
final class Document {
  private final Place place;
  private final Map<Node, Text> reasons;

  Document(Place place) {
    this(place, new IdentityHashMap<>());
  }

  private Document(Place place, Map<Node, Text> reasons) {
    this.place = place;
    this.reasons = reasons;
  }

  /** The same document, for values that follow from another place. */
  Document at(Place other) {
    return new Document(other, reasons);
  }

  Mapping mapping() {
    return new Mapping();
  }

  /** A node of a number, a word, a list, a mapping or a stated value. */
  Node node(Object value) {
    if (value instanceof Node node) {
      return node;
    } else if (value instanceof Value stated) {
      return stated.node();
    } else if (value instanceof Mapping mapping) {
      return mapping.node();
    } else if (value instanceof Collection<?> items) {
      return new Node.Sequence(place, items.stream().map(this::node).toList());
    } else if (value instanceof BigDecimal number) {
      return new Node.Scalar(place, plain(number));
    }
    return new Node.Scalar(
        place, value instanceof Enum<?> word ? Words.of(word) : value.toString());
  }

  Node explained(Object value, Text reason) {
    Node node = node(value);
    if (!reason.isEmpty()) {
      reasons.put(node, reason);
    }
    return node;
  }

  Text yaml(Node.Mapping table) {
    return Text.document(
        catalogue ->
            YamlText.of(
                table,
                Keys::isFigure,
                path -> catalogue.term("none", ""),
                node -> reasons.getOrDefault(node, Text.NONE).in(catalogue)));
  }

  /** Keys with values, in the order in which they are put. */
  final class Mapping {
    private final Map<String, Node> members = new LinkedHashMap<>();

    Mapping put(String key, Object value) {
      return put(key, value, Text.NONE);
    }

    Mapping put(String key, Object value, Text reason) {
      members.put(key, explained(value, reason));
      return this;
    }

    /** Leaves out what is empty. */
    Mapping putAny(String key, @Nullable Object value) {
      boolean empty =
          value == null
              || "".equals(value)
              || (value instanceof Collection<?> items && items.isEmpty())
              || (value instanceof Mapping inner && inner.members.isEmpty());
      return empty ? this : put(key, requireNonNull(value));
    }

    /** Sets a key unless it has been stated. */
    Mapping otherwise(String key, Object value, Text reason) {
      return members.get(key) instanceof Node.Scalar stated && !stated.text().isEmpty()
          ? this
          : put(key, value, reason);
    }

    /** Takes over the members of a stated mapping. */
    Mapping copy(Value stated) {
      stated.members().forEach(member -> members.put(member.key().text(), member.value().node()));
      return this;
    }

    /** Takes over those of the keys that are stated. */
    Mapping copy(Fields stated, List<String> keys) {
      keys.forEach(key -> stated.find(key).ifPresent(value -> put(key, value)));
      return this;
    }

    /** The figure under a key that has been set. */
    BigDecimal amount(String key) {
      return new Value(key, requireNonNull(members.get(key))).amount();
    }

    Node.Mapping node() {
      return new Node.Mapping(
          place,
          members.entrySet().stream()
              .map(
                  member ->
                      new Node.Member(
                          new Node.Scalar(member.getValue().place(), member.getKey()),
                          member.getValue()))
              .toList());
    }
  }
}
