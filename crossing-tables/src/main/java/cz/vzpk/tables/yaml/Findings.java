package cz.vzpk.tables.yaml;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Place;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers what is wrong with one table, and remembers where each of its parts was written. */
public final class Findings {
  /** Past so many unreadable entries, reading on tells the user nothing new. */
  private static final int MOST_UNREADABLE = 200;

  private final Place file;
  private final Set<Finding> found = new LinkedHashSet<>();
  private final IdentityHashMap<Object, Fields> origins = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Place> places = new IdentityHashMap<>();
  private int unreadable;
  private int skipped;

  public Findings(Place file) {
    this.file = file;
  }

  /** Notes the mapping that a part of the model came from. */
  public <T> T from(Fields fields, T part) {
    origins.put(part, fields);
    return part;
  }

  /** Notes the place of a part that has no mapping of its own. */
  public <T> T at(Place place, T part) {
    places.put(part, place);
    return part;
  }

  /** The mapping that a part of the model came from. */
  public Fields origin(Object part) {
    return requireNonNull(origins.get(part));
  }

  /** Reads a mapping, and goes on after an unknown key. */
  public Fields fields(Value value, Known known) {
    return new Fields(value, known.names(), this::unreadable);
  }

  /** Reads each item, going on after a bad one so that one run reports them all. */
  public <T> void each(List<T> items, Consumer<T> reader) {
    for (T item : items) {
      if (unreadable >= MOST_UNREADABLE) {
        throw new BadInputException(
            "limit",
            file,
            YamlText.OVER_ENTRIES_CANNOT_READ.of(MOST_UNREADABLE),
            YamlText.CORRECT_THESE_CHECK_AGAIN.of());
      }
      attempt(() -> reader.accept(item));
    }
  }

  /** Runs one step, and keeps what it could not read. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (BadInputException e) {
      skipped++;
      unreadable(e.findings());
    }
  }

  /** Keeps what a reader found. An error among it means that the file was not understood. */
  public void unreadable(List<Finding> findings) {
    found.addAll(findings);
    unreadable += (int) findings.stream().filter(Finding::isError).count();
  }

  /** Whether everything in the file was understood. */
  public boolean readWhole() {
    return unreadable == 0;
  }

  public void add(Finding finding) {
    found.add(finding);
  }

  public void error(String code, Object part, String key, Text cause, Text remedy) {
    add(Finding.error(code, place(part, key), cause, remedy));
  }

  public void warning(String code, Object part, String key, Text cause, Text remedy) {
    add(Finding.warning(code, place(part, key), cause, remedy));
  }

  public Place place(Object part, String key) {
    Fields fields = origins.get(part);
    return fields == null ? places.getOrDefault(part, file) : fields.place(key);
  }

  /** Stops here if an entry was skipped, since what follows would only echo that. */
  public void stopOnError() {
    if (skipped > 0) {
      throw new BadInputException(errors());
    }
  }

  public List<Finding> errors() {
    return found.stream().filter(Finding::isError).toList();
  }

  public List<Finding> all() {
    return List.copyOf(found);
  }
}
