package cz.vzpk.tables.source;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes {@link Node}s as YAML in the style of the example tables. */
public final class YamlText {
  private static final Pattern PLAIN =
      Pattern.compile("[\\p{L}\\d](?:[\\p{L}\\d_./+=-]| (?! ))*+(?<! )");
  private static final Pattern TYPED =
      Pattern.compile("(?i)null|y|n|yes|no|on|off|0[xob].*|[\\d._]+e.*|[\\d._]+");
  private static final int WIDEST = 140;

  private final StringBuilder text = new StringBuilder();
  private final Predicate<String> isFigure;
  private final UnaryOperator<String> hint;

  private final Function<Node, String> comments;

  private YamlText(
      Predicate<String> isFigure, UnaryOperator<String> hint, Function<Node, String> comments) {
    this.comments = comments;
    this.isFigure = isFigure;
    this.hint = hint;
  }

  /**
   * Writes a document. Values are known by their path, such as {@code tracks.odd.edge}.
   *
   * @param isFigure whether a value is a number, and so is written with a decimal point
   * @param hint the comment for a blank value
   */
  public static String of(
      Node.Mapping document, Predicate<String> isFigure, UnaryOperator<String> hint) {
    return of(document, isFigure, hint, node -> "");
  }

  /** Writes a document in which any value may have a comment; an empty one is none. */
  public static String of(
      Node.Mapping document,
      Predicate<String> isFigure,
      UnaryOperator<String> hint,
      Function<Node, String> comments) {
    YamlText yaml = new YamlText(isFigure, hint, comments);
    yaml.members(document, "", "", "");
    return yaml.text.toString();
  }

  private void members(Node.Mapping mapping, String path, String firstIndent, String indent) {
    String lead = firstIndent;
    for (Node.Member member : mapping.members()) {
      String inner = (path.isEmpty() ? "" : path + ".") + member.key().text();
      Node value = member.value();
      text.append(path.isEmpty() && !(value instanceof Node.Scalar) ? "\n" : "")
          .append(lead)
          .append(quoted(member.key().text()))
          .append(':');
      lead = indent;
      Optional<String> flow =
          path.isEmpty() && value instanceof Node.Mapping all && !all.members().isEmpty()
              ? Optional.empty()
              : flow(value, inner);
      if (flow.isPresent()) {
        text.append(' ').append(flow.get()).append(lineEnd(value));
      } else if (value instanceof Node.Mapping nested) {
        text.append(lineEnd(value));
        members(nested, inner, indent + "  ", indent + "  ");
      } else if (value instanceof Node.Sequence list) {
        text.append(lineEnd(value));
        list.items().forEach(item -> item(item, inner, indent + "  "));
      } else {
        text.append(" # ").append(hint.apply(inner)).append('\n');
      }
    }
  }

  private void item(Node item, String path, String indent) {
    Optional<String> flow = flow(item, path);
    if (flow.isEmpty() && item instanceof Node.Mapping mapping) {
      if (!comments.apply(item).isEmpty()) {
        text.append(indent).append(lineEnd(item).substring(2));
      }
      members(mapping, path, indent + "- ", indent + "  ");
    } else {
      text.append(indent).append("- ").append(flow.orElse("")).append(lineEnd(item));
    }
  }

  private String lineEnd(Node node) {
    String comment = comments.apply(node);
    return (comment.isEmpty() ? "" : "  # " + comment.replaceAll("\\p{C}|[\\u2028\\u2029]", "?"))
        + "\n";
  }

  private Optional<String> uncommented(Node node, String path) {
    return comments.apply(node).isEmpty() ? flow(node, path) : Optional.empty();
  }

  /** The node on one line, unless it is too wide or has a blank to explain. */
  private Optional<String> flow(Node node, String path) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.text().isEmpty()
          ? Optional.empty()
          : Typing.number(scalar.text())
              .filter(number -> isFigure.test(path))
              .map(BigDecimal::toPlainString)
              .or(() -> Optional.of(quoted(scalar.text())));
    }
    List<Optional<String>> parts =
        node instanceof Node.Sequence list
            ? list.items().stream().map(item -> uncommented(item, path)).toList()
            : ((Node.Mapping) node)
                .members().stream()
                    .map(
                        member ->
                            uncommented(member.value(), path + "." + member.key().text())
                                .map(value -> quoted(member.key().text()) + ": " + value))
                    .toList();
    boolean isList = node instanceof Node.Sequence;
    return Optional.of(
            parts.stream()
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", ", isList ? "[" : "{", isList ? "]" : "}")))
        .filter(line -> line.length() <= WIDEST && parts.stream().allMatch(Optional::isPresent));
  }

  private static String quoted(String word) {
    if (word.length() < WIDEST && PLAIN.matcher(word).matches() && !TYPED.matcher(word).matches()) {
      return word;
    }
    StringBuilder quoted = new StringBuilder("\"");
    word.chars()
        .forEach(
            c ->
                quoted.append(
                    Character.isISOControl(c) || c >= 0xFFFE
                        ? "\\u%04x".formatted(c)
                        : (c == '"' || c == '\\' ? "\\" : "") + (char) c));
    return quoted.append('"').toString();
  }
}
