package cz.vzpk.tables.form;

import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What an Annex B form says, row by row, under the keys that a table uses. Unlike a table, it may
 * give each row of one movement its own figures.
 */
public final class Form {
  /** The key that marks a row for calling-on. */
  public static final String CALLING_ON = "callingOn";

  /** The key that marks a row for shunting. */
  public static final String SHUNT = "shunt";

  static final String TRAIN = "train";

  private static final Pattern BEFORE = Pattern.compile("(?:před|pred|before) (\\S+)");

  final Draft head;
  final Draft basic;
  final List<Draft> sides = new ArrayList<>();
  final List<Draft> rows = new ArrayList<>();
  final Draft rules;

  Form(Place file) {
    head = new Draft(file);
    basic = new Draft(file);
    rules = new Draft(file);
  }

  /** The signal, if a section is described as the one before it rather than named. */
  public static Optional<String> signalBehind(String section) {
    return Optional.of(BEFORE.matcher(section))
        .filter(Matcher::matches)
        .map(before -> before.group(1));
  }

  /** The line, km, kind and designation; {@code barriers} is true or false. */
  public Node head() {
    return head.node();
  }

  /** The basic figures, with the times of the barriers. */
  public Node basic() {
    return basic.node();
  }

  /** One mapping for each track and direction. */
  public List<Node> sides() {
    return sides.stream().<Node>map(Draft::node).toList();
  }

  /** One mapping for each approach of each movement. */
  public List<Node> rows() {
    return rows.stream().<Node>map(Draft::node).toList();
  }

  /**
   * {@code alwaysFree}, {@code freeUnless}, {@code occupiedUnless} and the posts that do not sound,
   * as far as the form has them.
   */
  public Node rules() {
    return rules.node();
  }

  /** Its meaning as text, free of order, spelling and file format. */
  public List<String> facts() {
    Draft named =
        new Draft(head.place()).copy(head, "station", "line", "crossing", "kind", "km", "barriers");
    return Stream.of(List.of(named, basic, rules), sides, rows)
        .flatMap(List::stream)
        .map(draft -> Draft.meaning(draft.node()))
        .sorted()
        .toList();
  }
}
