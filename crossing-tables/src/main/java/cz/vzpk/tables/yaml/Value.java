package cz.vzpk.tables.yaml;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Words;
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

  public BadInputException error(String code, String cause, String remedy) {
    return new BadInputException(code, place(), cause, remedy);
  }

  public boolean isBlank() {
    return node instanceof Node.Scalar scalar && Typing.isBlank(scalar.text());
  }

  public String text() {
    if (!(node instanceof Node.Scalar scalar)) {
      throw error(
          "type", key + " must be a single value", "Remove the brackets or the indented lines");
    }
    if (scalar.text().length() > LONGEST_TEXT
        || scalar.text().chars().anyMatch(Character::isISOControl)) {
      throw error("limit", key + " is not one line of at most 200 characters", "Shorten it");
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
          Spelling.quote(text) + " cannot be a name",
          "Use 1 to 40 characters, with no space and no #");
    }
    return text;
  }

  /** A km position, which may be negative. */
  public BigDecimal km() {
    BigDecimal km = number();
    if (km.abs().compareTo(NO_SUCH_KM) >= 0 && km.stripTrailingZeros().scale() <= 0) {
      throw error(
          "ambiguous",
          key + " is km " + km + ", which looks like a decimal comma read as thousands",
          "Write it like " + km.movePointLeft(3));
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
      throw error(
          "km",
          "km " + km + " lies within a jump, and so does not exist",
          "Correct it, or kmJumps");
    }
    if (hasLetter != (places.size() > 1)) {
      throw hasLetter
          ? error("km", "km " + km + " occurs only once", "Remove the letter")
          : error(
              "km",
              "km " + km + " occurs twice, before and after a jump",
              "Write "
                  + km
                  + "a for the place that an odd train meets first, or "
                  + km
                  + "b for the other");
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
          key + " is " + Spelling.quote(text) + ", which may be metres or thousands of them",
          "Write it without a thousands separator");
    }
    return Typing.number(text)
        .orElseThrow(
            () ->
                error(
                    "number",
                    key
                        + " is "
                        + Spelling.quote(text)
                        + (Typing.isDate(text)
                            ? ", which a spreadsheet has turned into a date"
                            : ", which is not a number under a million"),
                    "Write it like 12.345"));
  }

  public BigDecimal amount() {
    BigDecimal number = number();
    if (number.signum() < 0) {
      throw error("number", key + " is negative", "Give 0 or more");
    }
    return number;
  }

  public BigDecimal positive() {
    BigDecimal number = number();
    if (number.signum() <= 0) {
      throw error("number", key + " is " + number, "Give more than 0");
    }
    return number;
  }

  public int count(int least, int most) {
    BigDecimal number = number();
    if (number.stripTrailingZeros().scale() > 0
        || number.intValue() < least
        || number.intValue() > most) {
      throw error(
          "number", key + " is " + number, "Give a whole number from " + least + " to " + most);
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
          "word", key + " cannot be " + Spelling.quote(text()), Spelling.suggest(text, words));
    }
    return text;
  }

  public List<Value> items() {
    if (isBlank()) {
      return List.of();
    }
    if (!(node instanceof Node.Sequence sequence)) {
      throw error("type", key + " must be a list", "Write it as [first, second]");
    }
    refuseOverLimit(sequence.items());
    return sequence.items().stream().map(item -> new Value(key, item)).toList();
  }

  /** The items of a list that may not be empty. */
  public List<Value> someItems() {
    List<Value> items = items();
    if (items.isEmpty()) {
      throw error("missing", key + " is empty", "List at least one");
    }
    return items;
  }

  /** The members of a mapping, each with its key as a value of its own. */
  public List<Keyed> members() {
    if (isBlank()) {
      return List.of();
    }
    if (!(node instanceof Node.Mapping mapping)) {
      throw error("type", key + " must hold keys with values", "Write them as 'key: value'");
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
            Spelling.quote(name.text()) + " stands twice in " + key + ", first at " + earlier,
            "Keep one");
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
          key + " has over " + MOST_ITEMS + " entries",
          "List only what concerns this crossing");
    }
  }

  /** A member of a mapping. */
  public record Keyed(Value key, Value value) {}
}
