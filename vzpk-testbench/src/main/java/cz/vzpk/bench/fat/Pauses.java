package cz.vzpk.bench.fat;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How long each case must wait on a controller that has played others. The logic remembers a
 * request for Volno for 120 s, and a vehicle in the first section of an approach for 60 s. A case
 * waits only for what could change its result.
 */
public final class Pauses {
  static final long REQUEST_MILLIS = 121_000;
  static final long RECENT_MILLIS = 61_000;

  /** For a passage to be over. */
  static final long SETTLE_MILLIS = 15_000;

  private static final long COMMAND_MILLIS = 1_200;
  private static final long LONG_AGO = Long.MIN_VALUE / 2;

  /** What a request of an earlier case would spoil, even though this one begins with its own. */
  private static final Pattern OF_RADIO =
      Pattern.compile("(fault receiver|expect (speech|announcement|siding-message)) .*");

  /** What it would spoil otherwise. */
  private static final Pattern OF_VOLNO =
      Pattern.compile("(radio|box|fault sound|expect sound) .*|expect aspect (not )?(idle|volno)");

  private final Map<String, Long> vacatedMillis = new HashMap<>();
  private long blindMillis = LONG_AGO;
  private long askedMillis = LONG_AGO;

  /**
   * What a case leaves behind, and what it needs. Times count from its start.
   *
   * @param rest how long the clearing up after it takes
   * @param silent whether no request for Volno may stand as it begins
   * @param asks when it last asks for Volno
   * @param blinds whether it makes every section doubtful
   * @param enters when it first occupies each section that starts a delay
   * @param vacates when each such section is free again
   */
  record Habits(
      long length,
      long rest,
      boolean silent,
      OptionalLong asks,
      boolean blinds,
      Map<String, Long> enters,
      Map<String, Long> vacates) {
    static Habits of(Suite.Entry entry) {
      Scenario scenario = entry.scenario();
      CrossingTable table = scenario.tables().get(0).table();
      Set<String> firsts =
          table.movements().stream()
              .flatMap(movement -> movement.approaches().stream())
              .filter(approach -> approach.delay().signum() > 0)
              .map(approach -> approach.sections().get(0).name())
              .collect(Collectors.toSet());
      List<Statement> all = scenario.statements();
      Map<String, Long> enters = new HashMap<>();
      Map<String, Long> vacates = new HashMap<>();
      for (Statement statement : all) {
        String[] words = statement.text().split(" ", -1);
        if (words[0].equals("section") && firsts.contains(words[1])) {
          enters.putIfAbsent(words[1], statement.fromMillis());
          vacates.put(
              words[1], words[2].equals("free") ? statement.fromMillis() : scenario.lengthMillis());
        }
      }
      Barriers barriers = table.equipment().barriers();
      long tidy =
          COMMAND_MILLIS * Cue.tidyUp(table).size()
              + (barriers == null ? 0 : Judge.millis(barriers.raisingTime()));
      boolean blinds = says(all, "(szz|link|restart|fault guard)\\b.*");
      return new Habits(
          scenario.lengthMillis(),
          Math.max(tidy, blinds || says(all, "section .*") ? SETTLE_MILLIS : 0),
          needsSilence(entry),
          all.stream()
              .filter(each -> each.text().startsWith("radio "))
              .mapToLong(Statement::fromMillis)
              .max(),
          blinds,
          enters,
          vacates);
    }

    private static boolean needsSilence(Suite.Entry entry) {
      List<Statement> all = entry.scenario().statements();
      boolean renews =
          all.stream().anyMatch(each -> each.fromMillis() == 0 && each.text().equals("radio 5"));
      return all.stream().map(Statement::text).anyMatch(OF_RADIO.asMatchPredicate())
          || (!renews
              && (all.stream().map(Statement::text).anyMatch(OF_VOLNO.asMatchPredicate())
                  || entry.measures().stream().anyMatch(each -> each.value().equals("idle"))));
    }

    private static boolean says(List<Statement> statements, String pattern) {
      return statements.stream()
          .map(Statement::text)
          .anyMatch(Pattern.compile(pattern).asMatchPredicate());
    }
  }

  Pauses() {}

  /** How long some cases take in this order, with all pauses. */
  public static long millis(List<Suite.Entry> cases) {
    return total(cases.stream().map(Habits::of).toList());
  }

  static long total(List<Habits> cases) {
    Pauses pauses = new Pauses();
    long now = 0;
    for (Habits each : cases) {
      now = pauses.start(each, now) + each.length();
      pauses.ended(each, now);
      now += each.rest();
    }
    return now;
  }

  /** The earliest time at which a case may begin. */
  long start(Habits next, long nowMillis) {
    long start = next.silent() ? Math.max(nowMillis, askedMillis + REQUEST_MILLIS) : nowMillis;
    for (Map.Entry<String, Long> first : next.enters().entrySet()) {
      long vacated = Math.max(blindMillis, vacatedMillis.getOrDefault(first.getKey(), LONG_AGO));
      start = Math.max(start, vacated + RECENT_MILLIS - first.getValue());
    }
    return start;
  }

  void ended(Habits played, long nowMillis) {
    long origin = nowMillis - played.length();
    played.asks().ifPresent(at -> askedMillis = origin + at);
    played.vacates().forEach((section, at) -> vacatedMillis.put(section, origin + at));
    if (played.blinds()) {
      blinded(nowMillis);
    }
  }

  /** Until now, anything may have been reported. */
  void blinded(long nowMillis) {
    blindMillis = nowMillis;
  }
}
