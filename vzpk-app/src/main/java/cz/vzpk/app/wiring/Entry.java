package cz.vzpk.app.wiring;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.yaml.Value;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A {@link Value} of the wiring file, which may also be a path or a hexadecimal number. Each method
 * throws {@link BadInputException} for one that will not do.
 */
record Entry(String name, Node node) {
  private static final int LONGEST_TEXT = 1_000;

  BadInputException error(Text cause, Text remedy) {
    return new BadInputException("wiring", node.place(), cause, remedy);
  }

  String text() {
    if (!(node instanceof Node.Scalar scalar) || scalar.text().isEmpty()) {
      throw error(
          WiringFileText.NEEDS_ONE_VALUE.of(Spelling.quote(name)),
          WiringFileText.WRITE_AFTER_COLON.of());
    }
    if (scalar.text().length() > LONGEST_TEXT
        || scalar.text().chars().anyMatch(Character::isISOControl)) {
      throw error(
          WiringFileText.OVER_CHARACTERS_LONG_HOLDS.of(Spelling.quote(name)),
          WiringFileText.TYPE_AGAIN.of());
    }
    return scalar.text();
  }

  int number(int least, int most) {
    return number(Text.plain(name), text(), least, most);
  }

  int number(Text what, String word, int least, int most) {
    // Makers of couplers give their registers in hexadecimal.
    int number = word.matches("0[xX]\\p{XDigit}{1,7}") ? Integer.decode(word) : -1;
    number = word.matches("[0-9]{1,9}") ? Integer.parseInt(word) : number;
    if (number < least || number > most) {
      throw error(
          WiringFileText.WILL_NOT_DO.of(Spelling.quote(word), what),
          WiringFileText.GIVE_WHOLE_NUMBER.of(least, most));
    }
    return number;
  }

  /** A path, from the folder of the file that names it. */
  Path path(Path file) {
    try {
      return file.resolveSibling(text());
    } catch (InvalidPathException e) {
      throw error(
          WiringFileText.NOT_PATH.of(Spelling.quote(text())), WiringFileText.TYPE_AGAIN.of());
    }
  }

  /** The items of a list; one value counts as a list of one. */
  List<Entry> items() {
    return node instanceof Node.Sequence
        ? typed(Value::items).stream().map(item -> new Entry(name, item.node())).toList()
        : List.of(this);
  }

  /** What is wrong here is a fault of the wiring, whichever layer finds it. */
  private <T> T typed(Function<Value, T> reader) {
    try {
      return reader.apply(new Value(name, node));
    } catch (BadInputException e) {
      Finding first = e.findings().get(0);
      throw new BadInputException("wiring", first.place(), first.causeText(), first.remedyText());
    }
  }

  /**
   * Unlike in a table, a blank is no empty mapping: nothing of a wiring may be left out unnoticed.
   */
  Map<String, Entry> members() {
    if (!(node instanceof Node.Mapping)) {
      throw error(
          WiringFileText.MUST_HOLD_KEYS_VALUES.of(Spelling.quote(name)),
          WiringFileText.VZPK_WIRING_PRINTS_FILE.of());
    }
    Map<String, Entry> members = new LinkedHashMap<>();
    typed(Value::members)
        .forEach(
            member ->
                members.put(
                    member.key().symbol(),
                    new Entry(member.key().symbol(), member.value().node())));
    return members;
  }

  /** Its members, of which there may be no others than these. */
  Members with(Collection<String> known) {
    Map<String, Entry> members = members();
    members.values().forEach(member -> member.among(known, this));
    return new Members(this, members);
  }

  void among(Collection<String> known, Entry parent) {
    if (!known.contains(name)) {
      throw error(
          WiringFileText.UNKNOWN_KEY.of(Spelling.quote(name), Spelling.quote(parent.name)),
          Spelling.suggestText(name, known));
    }
  }

  /** The members of a mapping. */
  record Members(Entry whole, Map<String, Entry> all) {
    Optional<Entry> find(String key) {
      return Optional.ofNullable(all.get(key));
    }

    Entry get(String key) {
      return find(key)
          .orElseThrow(
              () ->
                  whole.error(
                      WiringFileText.LACKS.of(Spelling.quote(whole.name), key),
                      WiringFileText.ADD_DOCS_BRIDGE_MD.of()));
    }

    int number(String key, int least, int most, int usual) {
      return find(key).map(entry -> entry.number(least, most)).orElse(usual);
    }
  }
}
