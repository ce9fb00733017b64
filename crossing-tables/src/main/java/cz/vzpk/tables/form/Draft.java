package cz.vzpk.tables.form;

import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.Typing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A mapping that is still being put together. A key with dots, such as {@code odd.edge}, goes down
 * into it.
 */
final class Draft {
  private final Place place;

  /** Each is a {@link Node}, a {@link Draft} or {@link Drafts}. */
  private final Map<String, Object> members = new LinkedHashMap<>();

  private record Drafts(List<Draft> items) {}

  Draft(Place place) {
    this.place = place;
  }

  Place place() {
    return place;
  }

  Set<String> keys() {
    return members.keySet();
  }

  boolean has(String key) {
    return members.containsKey(key);
  }

  /** The text under a key; empty if there is none. */
  String text(String key) {
    return members.get(key) instanceof Node.Scalar scalar ? scalar.text() : "";
  }

  Optional<Node> find(String key) {
    return Optional.ofNullable(members.get(key)).map(this::node);
  }

  void put(String path, Node value) {
    int dot = path.indexOf('.');
    if (dot < 0) {
      members.put(path, value);
    } else {
      child(path.substring(0, dot), value.place()).put(path.substring(dot + 1), value);
    }
  }

  void put(String key, Draft value) {
    members.put(key, value);
  }

  /**
   * Sets a key to a text that stands in no cell. An empty one marks the key as still to be filled
   * in.
   */
  void put(String path, String text) {
    put(path, new Node.Scalar(place, text));
  }

  /** Takes over those of the keys that the other has. */
  Draft copy(Draft other, String... keys) {
    for (String key : keys) {
      other.find(key).ifPresent(value -> members.put(key, value));
    }
    return this;
  }

  void remove(String key) {
    members.remove(key);
  }

  /** The mapping under a key, begun at that place if it is new. */
  Draft child(String key, Place where) {
    if (members.get(key) instanceof Draft child) {
      return child;
    }
    Draft child = new Draft(where);
    members.put(key, child);
    return child;
  }

  /** The list of mappings under a key, to which more may be added. */
  List<Draft> items(String key) {
    return ((Drafts) members.computeIfAbsent(key, absent -> new Drafts(new ArrayList<>()))).items();
  }

  Node.Mapping node() {
    List<Node.Member> all = new ArrayList<>();
    members.forEach(
        (key, member) -> {
          Node value = node(member);
          all.add(new Node.Member(new Node.Scalar(value.place(), key), value));
        });
    return new Node.Mapping(place, all);
  }

  private Node node(Object member) {
    if (member instanceof Drafts list) {
      return new Node.Sequence(
          list.items().isEmpty() ? place : list.items().get(0).place(),
          list.items().stream().<Node>map(Draft::node).toList());
    }
    return member instanceof Draft draft ? draft.node() : (Node) member;
  }

  /** A node's meaning as text, the same however its numbers and dashes were typed. */
  static String meaning(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return Typing.number(scalar.text())
          .map(number -> number.stripTrailingZeros().toPlainString())
          .orElse(Typing.hyphens(scalar.text()));
    }
    if (node instanceof Node.Sequence sequence) {
      return sequence.items().stream().map(Draft::meaning).sorted().toList().toString();
    }
    return ((Node.Mapping) node)
        .members().stream()
            .map(member -> member.key().text() + "=" + meaning(member.value()))
            .sorted()
            .collect(Collectors.joining(", ", "{", "}"));
  }
}
