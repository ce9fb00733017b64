package cz.vzpk.bench.report;

import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.Sense;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts the words of scenarios and wiring files into the reader's language. Names stay as they are.
 */
public final class Glossary {
  private static final Map<String, WireWord> WORDS =
      Stream.of(WireWord.values())
          .collect(
              Collectors.toMap(
                  word ->
                      word.name().replace("_AS_", " ").replace('_', '-').toLowerCase(Locale.ROOT),
                  word -> word));

  /** The commands whose names are not the standard's own abbreviations. */
  private static final Map<String, ReportText> COMMANDS =
      Map.of("DEPART", ReportText.DEPART, "ENTRY", ReportText.ENTRY);

  private Glossary() {}

  /** A statement, an output or a part of one, such as {@code section 1K occupied}. */
  public static Text of(String phrase) {
    return terminal("", phrase);
  }

  /** A value, as it is said of that input or output. */
  public static Text value(String subject, String value) {
    return Stream.of(value.split(" ", -1))
        .map(word -> word(first(subject), "", word))
        .collect(Text.joining(" "));
  }

  /** An input or output of a part of a wiring. */
  public static Text terminal(String part, String name) {
    return Stream.of(name.split(" ", -1))
        .map(word -> word(first(name), first(part), word))
        .collect(Text.joining(" "));
  }

  /** The contact that stands for one value of an input. */
  public static Text contact(String part, String input, String role) {
    return terminal(part, input + " " + role);
  }

  /** A pin, whose module keeps its name. */
  public static Text pin(Pin pin) {
    return Text.all(pin.module(), " ", of(Words.of(pin.space())), " ", pin.address());
  }

  /** A pin, with its bit if it has several contacts. */
  public static Text sense(Sense sense) {
    return Text.all(pin(sense.pin()), sense.bit() < 0 ? "" : " bit " + sense.bit());
  }

  private static String first(String phrase) {
    return phrase.split(" ", 2)[0];
  }

  private static Text word(String kind, String part, String word) {
    return Stream.of(kind + " " + word, part + " " + word, word)
        .flatMap(key -> Stream.ofNullable(WORDS.get(key)))
        .findFirst()
        .map(known -> known.of())
        .or(() -> Optional.ofNullable(COMMANDS.get(word)).map(command -> command.of()))
        .orElse(Text.plain(word));
  }
}
