package cz.vzpk.tables;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.facts.FactWords;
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
  public record Change(Trend trend, String text, Text said) {
    /** With texts that can be given in any language. */
    public Change(Trend trend, Text text) {
      this(trend, text.toString(), text);
    }

    /** In one language. */
    public Change(Trend trend, String text) {
      this(trend, text, Text.plain(text));
    }
  }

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
                (was.isEmpty() ? DiffText.ADDED : DiffText.REMOVED)
                    .of(FactWords.part(part), listed(part, was.isEmpty() ? is : was))));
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
                        Text.all(
                            part.equals("table") ? "" : Text.all(FactWords.part(part), ": "),
                            FactWords.key(key),
                            " ",
                            shown(key, from),
                            " -> ",
                            shown(key, to))));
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
  public List<Text> linesText() {
    List<Text> lines = new ArrayList<>();
    changes.forEach(change -> lines.add(Text.all(trend(change.trend()), ": ", change.said())));
    after.findings().stream()
        .filter(Finding::isError)
        .forEach(finding -> lines.add(CheckReport.lineText(finding)));
    if (changes.isEmpty()) {
      lines.add(DiffText.NO_CHANGE.of(oldFingerprint));
      return lines;
    }
    boolean opening = changes.stream().anyMatch(change -> change.text().startsWith("basic: t_ks "));
    lines.add(
        retest.isEmpty()
            ? (opening ? DiffText.ONLY_AN_EDIT : DiffText.RETEST_NOTHING).of()
            : DiffText.RETEST.of(String.join(", ", retest)));
    if (!retestRules.isEmpty()) {
      lines.add(
          DiffText.RETEST_ALSO.of(
              retestRules.stream().map(FactWords::part).collect(Text.joining(", "))));
    }
    lines.add(DiffText.CHANGES.of(changes.size(), oldFingerprint, after.fingerprint()));
    return lines;
  }

  /** The same in English. */
  public List<String> lines() {
    return Text.english(linesText());
  }

  private static Text trend(Trend trend) {
    return switch (trend) {
      case LESS_SAFE -> DiffText.LESS_SAFE.of();
      case REVIEW -> DiffText.REVIEW.of();
      case SAFER -> DiffText.SAFER.of();
      case NEUTRAL -> DiffText.NEUTRAL.of();
    };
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

  private static Text listed(String part, Map<String, String> keys) {
    Text text =
        keys.entrySet().stream()
            .filter(key -> !key.getKey().equals("exists") && !key.getValue().isEmpty())
            .map(
                key ->
                    part.startsWith("cover ")
                        ? Text.all(FactWords.key("track"), " ", key.getKey())
                        : Text.all(
                            FactWords.key(key.getKey()),
                            " ",
                            FactWords.value(key.getKey(), key.getValue())))
            .collect(Text.joining(", "));
    return text.isEmpty() ? Text.NONE : Text.all(" (", text, ")");
  }

  private static Text shown(String key, String value) {
    return value.isEmpty() ? Text.term(TablesText.NONE.of()) : FactWords.value(key, value);
  }
}
