package cz.vzpk.tables.form;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.source.Typing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the cells that hold more than one value: lists, conditions, movements and speeds. */
final class Phrases {
  private static final Pattern OR = Pattern.compile(" (?:nebo|or|či) | ?[,;] ?");
  private static final Pattern OCCUPIED =
      Pattern.compile("(\\S+)(?: (?:nen[ií] ?- ?li|unless) (.+))?");
  private static final Pattern MOVEMENT = Pattern.compile("(\\S+?)(?: ?\\( ?\\+ ?(\\S+?) ?\\))?");
  private static final Pattern SPEED =
      Pattern.compile("(?<![\\p{L}\\d.,/-])\\d+(?:[.,]\\d+)?(?![\\p{L}\\d/])");
  private static final Pattern MARK =
      Pattern.compile(
          "\\b(?:(PN|calling-on)|(posun|shunt)|(vlak|train))\\b", Pattern.CASE_INSENSITIVE);
  private static final Pattern SPEED_CHANGE =
      Pattern.compile("([\\d.,]{1,12}) (?:od|from) km ([-\\d.,]{1,18}[ab]?)");
  private static final int LONGEST_SHORT_CELL = 200;

  private Phrases() {}

  /** A cell that holds one name or number. */
  static Node.Scalar word(Node.Scalar cell) {
    return new Node.Scalar(cell.place(), Typing.hyphens(Typing.withoutFootnote(cell.text())));
  }

  /** Names, set apart by commas or spaces. */
  static Node.Sequence names(Node.Scalar cell) {
    return list(cell, Stream.of(signs(word(cell).text()).split("[,; ]+", -1)));
  }

  /** Conditions, of which any one will do. One that is not understood is kept as it was written. */
  static Node.Sequence conditions(Node.Scalar cell) {
    return list(
        cell,
        OR.splitAsStream(signs(word(cell).text()))
            .map(
                condition ->
                    Labels.LOCKED
                        .rest(condition)
                        .filter(route -> !route.isEmpty() && !route.contains(" "))
                        .orElse(condition)));
  }

  /** A list such as {@code B2I, V8 není-li 8+}. */
  static Node.Mapping occupied(Node.Scalar cell) {
    List<Node.Member> members = new ArrayList<>();
    for (String item : word(cell).text().split(" ?[,;] ?", -1)) {
      Matcher parts = OCCUPIED.matcher(item);
      if (parts.matches()) {
        members.add(
            new Node.Member(
                new Node.Scalar(cell.place(), parts.group(1)),
                conditions(new Node.Scalar(cell.place(), requireNonNullElse(parts.group(2), "")))));
      } else if (!item.isEmpty()) {
        throw unclear(cell, item, "Write it like B2I, V8 není-li 8+");
      }
    }
    return new Node.Mapping(cell.place(), members);
  }

  /** Puts the route and the via route of a cell such as {@code Lc2-2aK (+L-2K)} into the row. */
  static void movement(Node.Scalar cell, Draft row) {
    Matcher parts = MOVEMENT.matcher(brief(cell).replaceAll(" ?- ?", "-"));
    if (!parts.matches()) {
      throw unclear(
          cell,
          cell.text(),
          "Write the route like Lc2-2aK, or with the route before it like Lc2-2aK (+L-2K)");
    }
    row.put("route", new Node.Scalar(cell.place(), parts.group(1)));
    if (parts.group(2) != null) {
      row.put("via", new Node.Scalar(cell.place(), parts.group(2)));
    }
  }

  /**
   * Puts the speed and the marks of a cell such as {@code 40 (PN, posun)} into the row. Of several
   * speeds it takes the highest.
   *
   * @return whether the cell says nothing else
   */
  static boolean speed(Node.Scalar cell, Draft row) {
    String text = brief(cell).replace("km/h", " ");
    List<String> speeds =
        SPEED
            .matcher(text.replaceAll("km ?[\\d.,]+", " "))
            .results()
            .map(MatchResult::group)
            .toList();
    String highest =
        speeds.stream()
            .max(Comparator.comparing(speed -> new BigDecimal(speed.replace(',', '.'))))
            .orElseThrow(
                () ->
                    unclear(cell, cell.text(), "Write the speed like 60, or like 40 (PN, posun)"));
    row.put("V", new Node.Scalar(cell.place(), highest));
    MARK.matcher(text)
        .results()
        .forEach(
            mark ->
                row.put(
                    mark.group(1) != null
                        ? Form.CALLING_ON
                        : mark.group(2) != null ? Form.SHUNT : Form.TRAIN,
                    "true"));
    return speeds.size() == 1
        && Label.letters(MARK.matcher(text).replaceAll("").replace(highest, "")).isEmpty();
  }

  /**
   * Takes changes of speed such as {@code ; 50 od km 31,080} off the end of a cell, and into the
   * row. A cell with anything else after its first semicolon is left whole.
   */
  static Node.Scalar withoutSpeedChanges(Node.Scalar cell, Draft row) {
    List<String> parts = List.of(cell.text().split(" ?; ?", -1));
    List<Draft> changes = new ArrayList<>();
    for (String part : parts.subList(1, parts.size())) {
      Matcher words = SPEED_CHANGE.matcher(Typing.hyphens(part));
      if (!words.matches()) {
        return cell;
      }
      Draft change = new Draft(cell.place());
      change.put("from", words.group(2));
      change.put("V", words.group(1));
      changes.add(change);
    }
    changes.forEach(change -> row.items("speeds").add(change));
    return new Node.Scalar(cell.place(), parts.get(0));
  }

  private static String brief(Node.Scalar cell) {
    if (cell.text().length() > LONGEST_SHORT_CELL) {
      throw unclear(cell, cell.text(), "Shorten it");
    }
    return word(cell).text();
  }

  /** Closes up {@code 4/5 -} and {@code L4 = 0}. */
  private static String signs(String text) {
    return text.replaceAll(" ([+-])(?=[ ,;]|$)", "$1").replaceAll(" ?= ?0", "=0");
  }

  private static Node.Sequence list(Node.Scalar cell, Stream<String> items) {
    return new Node.Sequence(
        cell.place(),
        items
            .filter(item -> !Typing.isBlank(item))
            .<Node>map(item -> new Node.Scalar(cell.place(), item))
            .toList());
  }

  private static BadInputException unclear(Node.Scalar cell, String text, String remedy) {
    return new BadInputException(
        "unread", cell.place(), Spelling.quote(text) + " is not understood", remedy);
  }
}
