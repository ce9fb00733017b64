package cz.vzpk.tables.check;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The designation of a crossing (1.4). */
public final class NameRule {
  private static final Pattern NAME = Pattern.compile("VZPK(?:(0|[1-9]\\d?)([A-Z])?)?");
  private static final Pattern TRACK = Pattern.compile("(\\d{1,6}).*");

  private NameRule() {}

  /**
   * Checks one name.
   *
   * @param crossed all tracks that the crossing passes over
   * @param running those of them known to carry trains; any other may be a siding
   */
  public static void check(
      Value crossing, List<String> crossed, List<String> running, Findings findings) {
    Matcher name = NAME.matcher(crossing.text());
    SortedSet<Integer> all = numbers(crossed);
    SortedSet<Integer> trains = numbers(running);
    SortedSet<Integer> naming = trains.isEmpty() ? all : trains;
    Text remedy =
        FormCheckText.CALL_ONLY_CROSSING_STATION.of(
            naming.isEmpty() ? FormCheckText.LOWEST_RUNNING_TRACK.of() : naming.first());
    if (!name.matches()) {
      findings.add(
          Finding.error(
              "naming",
              crossing.place(),
              FormCheckText.NOT_DESIGNATION_CROSSING.of(Spelling.quote(crossing.text())),
              remedy));
    } else if (name.group(1) != null
        && !naming.isEmpty()
        && Integer.parseInt(name.group(1)) != naming.first()) {
      int number = Integer.parseInt(name.group(1));
      boolean possible = all.contains(number) && (trains.isEmpty() || number < trains.first());
      findings.add(
          new Finding(
              possible ? Finding.Severity.WARNING : Finding.Severity.ERROR,
              "naming",
              crossing.place(),
              FormCheckText.NOT_NAMED_AFTER_TRACK.of(
                  crossing.text(),
                  naming.first(),
                  trains.isEmpty() ? "" : FormCheckText.RUNNING.of()),
              remedy));
    }
  }

  /**
   * Checks the names of one station's crossings against each other, and reports to the one at
   * fault.
   */
  public static void check(List<CrossingTable> station, BiConsumer<CrossingTable, Text> wrong) {
    Map<String, List<CrossingTable>> byNumber = new TreeMap<>();
    for (CrossingTable table : station) {
      Matcher name = NAME.matcher(table.crossing());
      if (name.matches()) {
        byNumber
            .computeIfAbsent(requireNonNullElse(name.group(1), ""), number -> new ArrayList<>())
            .add(table);
      }
    }
    byNumber.forEach(
        (number, same) -> {
          same.sort(Comparator.comparing(table -> table.kilometrage().main().km(table.km())));
          char previous = 'A' - 1;
          for (CrossingTable table : same) {
            String name = table.crossing();
            char letter = name.charAt(name.length() - 1);
            if (number.isEmpty() && station.size() > 1) {
              wrong.accept(table, FormCheckText.STATION_SEVERAL_CROSSINGS_SO.of());
            } else if (same.size() > 1 && letter <= previous) {
              wrong.accept(table, FormCheckText.CROSSINGS_NUMBER_NEED_LETTERS.of(number));
            }
            previous = (char) Math.max(previous, letter);
          }
        });
  }

  /** Track numbers without their hundreds and letters. */
  private static SortedSet<Integer> numbers(List<String> tracks) {
    return tracks.stream()
        .map(TRACK::matcher)
        .filter(Matcher::matches)
        .map(track -> Integer.parseInt(track.group(1)) % 100)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
