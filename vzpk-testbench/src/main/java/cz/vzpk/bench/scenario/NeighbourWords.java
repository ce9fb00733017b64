package cz.vzpk.bench.scenario;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.neighbours.Surroundings;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.input.Phrase;
import cz.vzpk.tables.LoadedTable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The statements and outputs that a station's neighbours add to the scenario language. */
final class NeighbourWords {
  private final List<LoadedTable> tables;
  private final List<String> statements;
  private final Map<String, List<String>> states;

  NeighbourWords(List<LoadedTable> tables) {
    this.tables = tables;
    Surroundings surroundings = Surroundings.atRest(tables, Rest::report);
    statements = surroundings.statements();
    states = surroundings.states();
  }

  /** The given words, and those that can follow that beginning in a statement. */
  List<String> orStatement(String beginning, List<String> words) {
    return Stream.concat(words.stream(), next(statements, beginning).stream()).distinct().toList();
  }

  /** The given kinds of output, and the neighbours'. */
  List<String> orState(List<String> kinds) {
    return Stream.concat(kinds.stream(), next(states.keySet(), "").stream()).toList();
  }

  /** Takes the rest of a statement from a phrase. */
  Deed.Stimulus statement(String beginning, Phrase phrase) {
    String statement = complete(statements, beginning, phrase);
    return (rig, now) -> rig.szz().surroundings().perform(statement, now);
  }

  /** Takes the rest of the name of an output from a phrase. */
  Probe probe(String kind, Phrase phrase) {
    return probe(complete(states.keySet(), kind, phrase));
  }

  /** The outputs that a timing diagram shows. */
  List<Probe> traced() {
    return states.keySet().stream()
        .filter(state -> Stream.of("route ", "shows ", "code-rate ").noneMatch(state::startsWith))
        .map(this::probe)
        .toList();
  }

  private Probe probe(String state) {
    return new Probe(
        tables.get(0).table().crossing(),
        state,
        requireNonNull(states.get(state)),
        (rig, now) -> rig.szz().surroundings().read(state, now));
  }

  private static String complete(Collection<String> known, String beginning, Phrase phrase) {
    String text = beginning;
    while (!known.contains(text)) {
      text += " " + phrase.oneOf(ScenarioText.WORD_AFTER.of(text), next(known, text + " "));
    }
    return text;
  }

  private static List<String> next(Collection<String> known, String beginning) {
    return known.stream()
        .filter(text -> text.startsWith(beginning))
        .map(text -> text.substring(beginning.length()).split(" ", 2)[0])
        .distinct()
        .toList();
  }
}
