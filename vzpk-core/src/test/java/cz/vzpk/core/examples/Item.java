package cz.vzpk.core.examples;

import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Words;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A value in a table's text, with the key that it stands under. Its node is null if left out. */
record Item(String key, Node node) {
  static Item parse(String yaml) {
    return new Item("", new Yaml().compose(new StringReader(yaml)));
  }

  Item get(String name) {
    return items().stream()
        .filter(item -> item.key.equals(name))
        .findFirst()
        .orElse(new Item(name, null));
  }

  /** The members of a mapping or a list. */
  List<Item> items() {
    if (node instanceof MappingNode mapping) {
      return mapping.getValue().stream()
          .map(pair -> new Item(((ScalarNode) pair.getKeyNode()).getValue(), pair.getValueNode()))
          .toList();
    }
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(member -> new Item(key, member)).toList()
        : List.of();
  }

  <T> List<T> each(Function<Item, T> build) {
    return items().stream().map(build).toList();
  }

  <T> List<T> numbered(BiFunction<Integer, Item, T> build) {
    List<T> built = new ArrayList<>();
    items().forEach(item -> built.add(build.apply(built.size(), item)));
    return built;
  }

  boolean isGiven() {
    return node != null;
  }

  <T> T orNull(Function<Item, T> build) {
    return isGiven() ? build.apply(this) : null;
  }

  String text() {
    return isGiven() ? ((ScalarNode) node).getValue() : "";
  }

  boolean is(String word) {
    return text().equals(word);
  }

  BigDecimal number() {
    return numberOr(null);
  }

  BigDecimal numberOr(BigDecimal usual) {
    return isGiven() ? new BigDecimal(text()) : usual;
  }

  int countOr(int usual) {
    return isGiven() ? Integer.parseInt(text()) : usual;
  }

  <T extends Enum<T>> T word(Class<T> type) {
    return Words.parse(type, text()).orElseThrow(() -> new AssertionError(key + ": " + text()));
  }

  <T extends Enum<T>> T wordOr(T usual) {
    return isGiven() ? word(usual.getDeclaringClass()) : usual;
  }

  /** The element that it names, or null if it is left out. */
  <T extends Element> T among(List<T> elements) {
    return isGiven() ? named(elements, text()) : null;
  }

  <T extends Element> List<T> allAmong(List<T> elements) {
    return each(item -> item.among(elements));
  }

  static <T extends Element> T named(List<T> elements, String name) {
    return Element.named(elements, name)
        .orElseThrow(() -> new AssertionError("the table has no " + name));
  }
}
