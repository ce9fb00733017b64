package cz.vzpk.tables.yaml;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.source.Typing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One value of a table, read as the type that its key asks for. A wrong one throws with its place.
 */
public record Value(String key, Node node) {
  private static final Set<String> LONG_DISTANCES = Set.of("L_z", "L_D", "L_p", "L_ps", "d_v");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9][.,]\\d{3}");
  private static final BigDecimal NO_SUCH_KM = BigDecimal.valueOf(1000);
  private static final Pattern NAME = Pattern.compile("[^\\s\\p{C}#]{1,40}");
  private static final Pattern LETTERED = Pattern.compile("(.*\\d) ?([ab])");
  private static final int LONGEST_TEXT = 200;
  private static final int MOST_ITEMS = 5000;

  public Place place() {
    return node.place();
  }

  public BadInputException error(String code, Text cause, Text remedy) {
    return new BadInputException(code, place(), cause, remedy);
  }

  public boolean isBlank() {
    return node instanceof Node.Scalar scalar && Typing.isBlank(scalar.text());
  }

  public String text() {
    if (!(node instanceof Node.Scalar scalar)) {
      throw error(
          "type", YamlText.MUST_SINGLE_VALUE.of(key), YamlText.REMOVE_BRACKETS_INDENTED_LINES.of());
    }
    if (scalar.text().length() > LONGEST_TEXT
        || scalar.text().chars().anyMatch(Character::isISOControl)) {
      throw error("limit", YamlText.NOT_ONE_LINE_MOST.of(key), YamlText.SHORTEN_IT.of());
    }
    return scalar.text();
  }

  /** The text as a name or a symbol, whichever dash it was typed with. */
  public String symbol() {
    return Typing.hyphens(text());
  }

  /** A name is one word, so that a scenario can say it. */
  public String name() {
    String text = symbol();
    if (!NAME.matcher(text).matches()) {
      throw error(
          "name",
          YamlText.CANNOT_NAME.of(Spelling.quote(text)),
          YamlText.USE_CHARACTERS_NO_SPACE.of());
    }
    return text;
  }

  /** A km position, which may be negative. */
  public BigDecimal km() {
    BigDecimal km = number();
    if (km.abs().compareTo(NO_SUCH_KM) >= 0 && km.stripTrailingZeros().scale() <= 0) {
      throw error(
          "ambiguous",
          YamlText.KM_LOOKS_LIKE_DECIMAL.of(key, km),
          YamlText.WRITE_LIKE.of(km.movePointLeft(3)));
    }
    return km;
  }

  /**
   * The position of a km on a line. Where the km occurs twice, a letter after it says which is
   * meant.
   */
  public BigDecimal position(Chainage line) {
    Matcher lettered = LETTERED.matcher(text());
    boolean hasLetter = lettered.matches();
    BigDecimal km =
        (hasLetter ? new Value(key, new Node.Scalar(place(), lettered.group(1))) : this).km();
    List<BigDecimal> places = line.positions(km);
    if (places.isEmpty()) {
      throw error("km", YamlText.KM_LIES_WITHIN_JUMP.of(km), YamlText.CORRECT_KMJUMPS.of());
    }
    if (hasLetter != (places.size() > 1)) {
      throw hasLetter
          ? error("km", YamlText.KM_OCCURS_ONLY_ONCE.of(km), YamlText.REMOVE_LETTER.of())
          : error(
              "km",
              YamlText.KM_OCCURS_TWICE_BEFORE.of(km),
              YamlText.WRITE_PLACE_ODD_TRAIN.of(km, km));
    }
    return places.get(hasLetter && lettered.group(2).equals("b") ? 1 : 0);
  }

  /** Like {@link #position}, but empty if the line has no such place. */
  public Optional<BigDecimal> positionIfAny(Chainage line) {
    try {
      return Optional.of(position(line));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private BigDecimal number() {
    String text = text();
    if (LONG_DISTANCES.contains(key)
        && MAYBE_THOUSANDS.matcher(Typing.withoutFootnote(text)).matches()) {
      throw error(
          "ambiguous",
          YamlText.MAY_METRES_THOUSANDS_THEM.of(key, Spelling.quote(text)),
          YamlText.WRITE_WITHOUT_THOUSANDS_SEPARATOR.of());
    }
    return Typing.number(text)
        .orElseThrow(
            () ->
                error(
                    "number",
                    YamlText.IS.of(
                        key,
                        Spelling.quote(text),
                        Typing.isDate(text)
                            ? YamlText.SPREADSHEET_TURNED_INTO_DATE.of()
                            : YamlText.NOT_NUMBER_UNDER_MILLION.of()),
                    YamlText.WRITE_IT_LIKE.of()));
  }

  public BigDecimal amount() {
    BigDecimal number = number();
    if (number.signum() < 0) {
      throw error("number", YamlText.IS_NEGATIVE.of(key), YamlText.GIVE_MORE.of());
    }
    return number;
  }

  public BigDecimal positive() {
    BigDecimal number = number();
    if (number.signum() <= 0) {
      throw error("number", YamlText.IS_2.of(key, number), YamlText.GIVE_MORE_THAN.of());
    }
    return number;
  }

  public int count(int least, int most) {
    BigDecimal number = number();
    if (number.stripTrailingZeros().scale() > 0
        || number.intValue() < least
        || number.intValue() > most) {
      throw error(
          "number", YamlText.IS_2.of(key, number), YamlText.GIVE_WHOLE_NUMBER.of(least, most));
    }
    return number.intValue();
  }

  public boolean flag() {
    return oneOf(List.of("true", "false")).equals("true");
  }

  public <T extends Enum<T>> T word(Class<T> type) {
    return Words.parse(type, oneOf(Words.all(type))).orElseThrow();
  }

  public String oneOf(List<String> words) {
    String text = symbol().toLowerCase(Locale.ROOT);
    if (!words.contains(text)) {
      throw error(
          "word",
          YamlText.CANNOT_BE.of(key, Spelling.quote(text())),
          Spelling.suggestText(text, words));
    }
    return text;
  }

  public List<Value> items() {
    if (isBlank()) {
      return List.of();
    }
    if (!(node instanceof Node.Sequence sequence)) {
      throw error("type", YamlText.MUST_LIST.of(key), YamlText.WRITE_FIRST_SECOND.of());
    }
    refuseOverLimit(sequence.items());
    return sequence.items().stream().map(item -> new Value(key, item)).toList();
  }

  /** The items of a list that may not be empty. */
  public List<Value> someItems() {
    List<Value> items = items();
    if (items.isEmpty()) {
      throw error("missing", YamlText.IS_EMPTY.of(key), YamlText.LIST_LEAST_ONE.of());
    }
    return items;
  }

  /** The members of a mapping, each with its key as a value of its own. */
  public List<Keyed> members() {
    if (isBlank()) {
      return List.of();
    }
    if (!(node instanceof Node.Mapping mapping)) {
      throw error(
          "type", YamlText.MUST_HOLD_KEYS_VALUES.of(key), YamlText.WRITE_THEM_KEY_VALUE.of());
    }
    refuseOverLimit(mapping.members());
    Map<String, Place> seen = new HashMap<>();
    List<Keyed> members = new ArrayList<>();
    for (Node.Member member : mapping.members()) {
      Value name = new Value(key, member.key());
      Place earlier = seen.putIfAbsent(name.symbol(), name.place());
      if (earlier != null) {
        throw name.error(
            "duplicate",
            YamlText.STANDS_TWICE_FIRST.of(Spelling.quote(name.text()), key, earlier),
            YamlText.KEEP_ONE.of());
      }
      members.add(new Keyed(name, new Value(name.text(), member.value())));
    }
    return members;
  }

  /** A mapping that may hold only the given keys. */
  public Fields fields(Known known) {
    return new Fields(
        this,
        known.names(),
        unknown -> {
          throw new BadInputException(unknown);
        });
  }

  /** A mapping whose keys a reader of ours has chosen. */
  public Fields anyFields() {
    return new Fields(
        this, members().stream().map(member -> member.key().text()).toList(), unknown -> {});
  }

  private void refuseOverLimit(List<?> parts) {
    if (parts.size() > MOST_ITEMS) {
      throw error(
          "limit",
          YamlText.OVER_ENTRIES.of(key, MOST_ITEMS),
          YamlText.LIST_ONLY_WHAT_CONCERNS.of());
    }
  }

  /** A member of a mapping. */
  public record Keyed(Value key, Value value) {}
}
