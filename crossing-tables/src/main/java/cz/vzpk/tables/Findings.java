package cz.vzpk.tables;

import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Place;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;

/** Gathers what is wrong with one table, and remembers where each of its parts was written. */
final class Findings {
  private final Place file;
  private final List<Finding> found = new ArrayList<>();
  private final IdentityHashMap<Object, Fields> origins = new IdentityHashMap<>();

  Findings(Place file) {
    this.file = file;
  }

  /** Notes the mapping that a part of the model came from. */
  <T> T from(Fields fields, T part) {
    origins.put(part, fields);
    return part;
  }

  /** Reads each item, going on after a bad one so that one run reports them all. */
  <T> void each(List<T> items, Consumer<T> reader) {
    for (T item : items) {
      try {
        reader.accept(item);
      } catch (BadInputException e) {
        found.addAll(e.findings());
      }
    }
  }

  void error(String code, Object part, String key, String cause, String remedy) {
    Fields fields = origins.get(part);
    found.add(Finding.error(code, fields == null ? file : fields.place(key), cause, remedy));
  }

  /** Stops here if there is an error, since what follows would only echo it. */
  void stopOnError() {
    if (found.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR)) {
      throw new BadInputException(found);
    }
  }
}
