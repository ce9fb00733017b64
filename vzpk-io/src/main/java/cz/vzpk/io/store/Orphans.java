package cz.vzpk.io.store;

import cz.vzpk.io.link.Address;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds the stored states in a data folder that no table of this start has. One of them may be the
 * former self of a crossing that was renamed.
 */
public final class Orphans {
  /** Beside a crossing's folder stands a file of its name and this ending, which outlives it. */
  static final String MARK = ".known";

  private Orphans() {}

  /** The names of their folders. A state that holds nothing but a count of commands is left out. */
  public static List<String> in(Path data, Collection<String> served) {
    Set<String> names = new TreeSet<>();
    try (Stream<Path> files = Files.list(data)) {
      files.forEach(
          file -> {
            String name = String.valueOf(file.getFileName());
            if (name.endsWith(MARK) || Files.isRegularFile(file.resolve("state"))) {
              names.add(
                  name.endsWith(MARK) ? name.substring(0, name.length() - MARK.length()) : name);
            }
          });
    } catch (IOException e) {
      // There is no folder yet, or its crossings' own folders will be refused with a better reason.
      return List.of();
    }
    served.stream().map(Address::escape).forEach(names::remove);
    return names.stream().filter(name -> !isAtRest(data.resolve(name).resolve("state"))).toList();
  }

  private static boolean isAtRest(Path file) {
    try {
      StateStore.Stored stored = StateText.read(file);
      return stored.damageText().isEmpty()
          && Set.of(StateText.COUNTER).containsAll(stored.facts().keySet());
    } catch (IOException e) {
      return false;
    }
  }
}
