package cz.vzpk.tables;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.facts.Retest;
import cz.vzpk.tables.facts.TableFacts;
import cz.vzpk.tables.source.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What changed in meaning between two tables.
 *
 * @param retest the movements of the new table that a change touches
 * @param retestRules the changed rules and controls, which need tests of their own
 * @param after the check of the new table
 */
public record TableDiff(
    String oldFingerprint,
    List<Change> changes,
    List<String> retest,
    List<String> retestRules,
    CheckResult after) {
  /** Which way a change goes. */
  public enum Trend {
    LESS_SAFE,
    /** The table alone does not tell, so it counts as less safe. */
    REVIEW,
    SAFER,
    NEUTRAL
  }

  /** One change, in words. */
  public record Change(Trend trend, String text) {}

  /** Compares two tables, which may be unsafe but must be whole. */
  public static TableDiff of(Path oldFile, Path newFile) {
    LoadedTable before = TableFile.read(oldFile).whole();
    TableFile read = TableFile.read(newFile).withDesign();
    LoadedTable after = read.whole();
    Map<String, Map<String, String>> old = parts(before.table());
    Map<String, Map<String, String>> now = parts(after.table());
    SortedSet<String> names = new TreeSet<>(old.keySet());
    names.addAll(now.keySet());
    List<Change> changes = new ArrayList<>();
    Retest retest = new Retest();
    for (String part : names) {
      Map<String, String> was = old.getOrDefault(part, Map.of());
      Map<String, String> is = now.getOrDefault(part, Map.of());
      if (was.isEmpty() || is.isEmpty()) {
        changes.add(
            new Change(
                Trends.ofPart(part, was.isEmpty()),
                part
                    + (was.isEmpty()
                        ? " added" + listed(part, is)
                        : " removed" + listed(part, was))));
        retest.changed(part, "");
        continue;
      }
      Stream.concat(was.keySet().stream(), is.keySet().stream())
          .distinct()
          .sorted()
          .filter(key -> !Objects.equals(was.get(key), is.get(key)))
          .forEach(
              key -> {
                String from = was.getOrDefault(key, "");
                String to = is.getOrDefault(key, "");
                Trend trend = Trends.ofKey(part, key, from, to);
                changes.add(
                    new Change(
                        trend,
                        (part.equals("table") ? "" : part + ": ")
                            + key
                            + " "
                            + shown(from)
                            + " -> "
                            + shown(to)));
                if (trend != Trend.NEUTRAL) {
                  retest.changed(part, key);
                }
              });
    }
    changes.sort(Comparator.comparing(Change::trend));
    return new TableDiff(
        before.fingerprint(),
        List.copyOf(changes),
        retest.movements(before.table(), after.table()),
        retest.rules(),
        read.result());
  }

  /** Whether a change is, or may be, towards less safe. */
  public boolean mayBeLessSafe() {
    return changes.stream()
        .anyMatch(change -> change.trend() == Trend.LESS_SAFE || change.trend() == Trend.REVIEW);
  }

  /** The comparison as it is printed. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    changes.forEach(
        change -> lines.add(Words.of(change.trend()).replace('-', ' ') + ": " + change.text()));
    after.findings().stream().filter(Finding::isError).map(CheckReport::line).forEach(lines::add);
    if (changes.isEmpty()) {
      lines.add("no change in meaning, fingerprint " + oldFingerprint);
      return lines;
    }
    boolean opening = changes.stream().anyMatch(change -> change.text().startsWith("basic: t_ks "));
    lines.add(
        "retest: "
            + (retest.isEmpty()
                ? "no movement" + (opening ? "; changing t_ks is only a table edit (3.7)" : "")
                : String.join(", ", retest)));
    if (!retestRules.isEmpty()) {
      lines.add("retest also: " + String.join(", ", retestRules));
    }
    lines.add(
        changes.size()
            + (changes.size() == 1 ? " change" : " changes")
            + ", fingerprint "
            + oldFingerprint
            + " -> "
            + after.fingerprint());
    return lines;
  }

  private static Map<String, Map<String, String>> parts(CrossingTable table) {
    Map<String, Map<String, String>> parts = new HashMap<>();
    TableFacts.of(table)
        .values()
        .forEach(
            fact ->
                parts
                    .computeIfAbsent(fact.part(), part -> new TreeMap<>())
                    .put(fact.key(), fact.value()));
    return parts;
  }

  private static String listed(String part, Map<String, String> keys) {
    String text =
        keys.entrySet().stream()
            .filter(key -> !key.getKey().equals("exists") && !key.getValue().isEmpty())
            .map(
                key ->
                    part.startsWith("cover ")
                        ? "track " + key.getKey()
                        : key.getKey() + " " + key.getValue())
            .collect(Collectors.joining(", "));
    return text.isEmpty() ? "" : " (" + text + ")";
  }

  private static String shown(String value) {
    return value.isEmpty() ? "none" : value;
  }
}
