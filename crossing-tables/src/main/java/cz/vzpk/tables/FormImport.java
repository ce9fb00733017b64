package cz.vzpk.tables;

import cz.vzpk.tables.form.FormFile;
import cz.vzpk.tables.read.Keys;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.YamlText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A form or a workbook as YAML. It holds what the file says, errors included, and a blank wherever
 * a table needs more.
 *
 * @param lacking each kind of blank, with its count
 * @param open what the file says in a way that a table cannot hold
 * @param check what a check finds in the file as it is
 */
public record FormImport(String yaml, List<String> lacking, List<Finding> open, CheckResult check) {

  /** What to write into each blank, by the start and the end of its path. */
  private static final List<Hint> HINTS =
      List.of(
          new Hint("station", "", "the station's name"),
          new Hint("interlocking", "", "the interlocking: electronic, hybrid, relay or none"),
          new Hint(
              "emergencyRoutes",
              "",
              "whether the interlocking has emergency routes: true or false"),
          new Hint("posts", "", "the posts, each with name, side, lampParts and soundSources"),
          new Hint("barriers", "names", "the names of the barriers"),
          new Hint("tracks", "section", "a track's section on the crossing"),
          new Hint("sections", "", "a section's ends, as [lower km, higher km]"),
          new Hint("signals", "km", "a signal's km"),
          new Hint("signals", "direction", "a signal's direction: odd or even"),
          new Hint("routes", "kind", "a route's kind: train or shunt"),
          new Hint("routes", "signal", "a route's signal"),
          new Hint("routes", "points", "a route's point positions, or [] for none"),
          new Hint("routes", "sections", "a route's sections, in running order"),
          new Hint("stuj.movements", "track", "a movement's track"),
          new Hint("stuj.movements", "sections", "an approach's sections, from its far end"));

  private static final String UNNAMED =
      "any section, signal, route, derailer or driver's control that the form does not name";

  private record Hint(String start, String end, String text) {}

  /**
   * Reads a form or a workbook. Throws {@link BadInputException} if a cell of it cannot be
   * understood.
   */
  public static FormImport of(Path file) {
    TableFile read = TableFile.read(file).withDesign();
    CheckResult check = read.result();
    if (check.kind() == CheckResult.Kind.UNUSABLE) {
      throw new BadInputException(read.findings.errors());
    }
    FormFile sheets =
        read.sheets()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "file",
                        Place.of(file),
                        "this is YAML already",
                        "Name a form or a workbook"));
    List<Node.Member> members =
        ((Node.Mapping) sheets.document())
            .members().stream()
                .filter(member -> !isEmpty(member.value()))
                .sorted(
                    Comparator.comparingInt(
                        member -> Keys.TABLE.names().indexOf(member.key().text())))
                .toList();
    Map<String, Integer> blanks = new LinkedHashMap<>();
    String body =
        YamlText.of(
            new Node.Mapping(Place.of(file), members),
            Keys::isFigure,
            path -> {
              String hint =
                  HINTS.stream()
                      .filter(known -> path.startsWith(known.start()) && path.endsWith(known.end()))
                      .map(Hint::text)
                      .findFirst()
                      .orElse(path);
              blanks.merge(hint, 1, Integer::sum);
              return "LACKING: " + hint;
            });
    List<String> lacking = new ArrayList<>();
    blanks.forEach(
        (hint, count) -> lacking.add(hint + (count > 1 ? " (" + count + " times)" : "")));
    List<Finding> open = Stream.concat(sheets.unkept().stream(), sheets.open().stream()).toList();
    StringBuilder yaml = new StringBuilder();
    if (!sheets.whole()) {
      lacking.add(UNNAMED);
      yaml.append("# Imported from a form. Fill in each blank, and add\n# " + UNNAMED + ".\n");
    }
    open.forEach(
        finding ->
            yaml.append(
                    ("# TO SETTLE: " + finding.cause() + ". " + finding.remedy() + ".")
                        .replaceAll("\\p{C}", "?"))
                .append('\n'));
    return new FormImport(yaml + body, List.copyOf(lacking), open, check);
  }

  private static boolean isEmpty(Node node) {
    return (node instanceof Node.Sequence list && list.items().isEmpty())
        || (node instanceof Node.Mapping mapping
            && mapping.members().stream().allMatch(member -> isEmpty(member.value())));
  }
}
