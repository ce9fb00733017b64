package cz.vzpk.core.table;

import java.util.List;
import java.util.Optional;

/** A named thing in a table. */
public interface Element {
  /** Its place in the table's list of such things. Never stored or sent: only names are. */
  int index();

  /** Its name in tables, scenarios and telegrams. */
  String name();

  /** The element of that name, if there is one. */
  static <T extends Element> Optional<T> named(List<T> elements, String name) {
    for (T element : elements) {
      if (element.name().equals(name)) {
        return Optional.of(element);
      }
    }
    return Optional.empty();
  }
}
