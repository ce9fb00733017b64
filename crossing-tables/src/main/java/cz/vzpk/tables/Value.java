package cz.vzpk.tables;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import java.math.BigDecimal;
import java.util.List;

/** The name under which release 0.1 published {@link cz.vzpk.tables.yaml.Value}. */
public record Value(String key, Node node) {
  cz.vzpk.tables.yaml.Value typed() {
    return new cz.vzpk.tables.yaml.Value(key, node);
  }

  /** Where it was written. */
  public Place place() {
    return typed().place();
  }

  /** An error at its place. */
  public BadInputException error(String code, String cause, String remedy) {
    return typed().error(code, Text.plain(cause), Text.plain(remedy));
  }

  /** One line of text. */
  public String text() {
    return typed().text();
  }

  /** One word. */
  public String name() {
    return typed().name();
  }

  /** A km position. */
  public BigDecimal km() {
    return typed().km();
  }

  /** A number that is not negative. */
  public BigDecimal amount() {
    return typed().amount();
  }

  /** A whole number in a range. */
  public int count(int least, int most) {
    return typed().count(least, most);
  }

  /** True or false. */
  public boolean flag() {
    return typed().flag();
  }

  /** One of the constants. */
  public <T extends Enum<T>> T word(Class<T> type) {
    return typed().word(type);
  }

  /** One of the words. */
  public String oneOf(List<String> words) {
    return typed().oneOf(words);
  }

  /** The items of a list. */
  public List<Value> items() {
    return typed().items().stream().map(item -> new Value(key, item.node())).toList();
  }

  /** The items of a list that may not be empty. */
  public List<Value> someItems() {
    return typed().someItems().stream().map(item -> new Value(key, item.node())).toList();
  }
}
