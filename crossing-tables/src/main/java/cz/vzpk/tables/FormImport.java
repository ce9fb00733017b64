package cz.vzpk.tables;

import cz.vzpk.core.text.Text;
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
public record FormImport(
    String yaml,
    List<String> lacking,
    List<Finding> open,
    CheckResult check,
    Text yamlText,
    List<Text> lackingText) {
  /** With texts that can be given in any language. */
  public FormImport(Text yaml, List<Text> lacking, List<Finding> open, CheckResult check) {
    this(yaml.toString(), Text.english(lacking), open, check, yaml, lacking);
  }

  /** In one language. */
  public FormImport(String yaml, List<String> lacking, List<Finding> open, CheckResult check) {
    this(yaml, lacking, open, check, Text.plain(yaml), Text.plain(lacking));
  }

  /** What to write into each blank, by the start and the end of its path. */
  private static final List<Hint> HINTS =
      List.of(
          new Hint("station", "", TablesText.STATION_NAME.of()),
          new Hint("interlocking", "", TablesText.INTERLOCKING_ELECTRONIC_HYBRID_RELAY.of()),
          new Hint("emergencyRoutes", "", TablesText.WHETHER_INTERLOCKING_EMERGENCY_ROUTES.of()),
          new Hint("posts", "", TablesText.POSTS_EACH_NAME_SIDE.of()),
          new Hint("barriers", "names", TablesText.NAMES_BARRIERS.of()),
          new Hint("tracks", "section", TablesText.TRACK_SECTION_CROSSING.of()),
          new Hint("sections", "", TablesText.SECTION_ENDS_LOWER_KM.of()),
          new Hint("signals", "km", TablesText.SIGNAL_KM.of()),
          new Hint("signals", "direction", TablesText.SIGNAL_DIRECTION_ODD_EVEN.of()),
          new Hint("routes", "kind", TablesText.ROUTE_KIND_TRAIN_SHUNT.of()),
          new Hint("routes", "signal", TablesText.ROUTE_SIGNAL.of()),
          new Hint("routes", "points", TablesText.ROUTE_POINT_POSITIONS_NONE.of()),
          new Hint("routes", "sections", TablesText.ROUTE_SECTIONS_RUNNING_ORDER.of()),
          new Hint("stuj.movements", "track", TablesText.MOVEMENT_TRACK.of()),
          new Hint("stuj.movements", "sections", TablesText.APPROACH_SECTIONS_FAR_END.of()));

  private static final Text UNNAMED = TablesText.ANY_SECTION_SIGNAL_ROUTE.of();

  private record Hint(String start, String end, Text text) {}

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
                        TablesText.YAML_ALREADY.of(),
                        TablesText.NAME_FORM_WORKBOOK.of()));
    List<Node.Member> members =
        ((Node.Mapping) sheets.document())
            .members().stream()
                .filter(member -> !isEmpty(member.value()))
                .sorted(
                    Comparator.comparingInt(
                        member -> Keys.TABLE.names().indexOf(member.key().text())))
                .toList();
    Node.Mapping document = new Node.Mapping(Place.of(file), members);
    Map<Text, Integer> blanks = new LinkedHashMap<>();
    YamlText.of(
        document,
        Keys::isFigure,
        path -> String.valueOf(blanks.merge(hint(path), 1, Integer::sum)));
    List<Text> lacking = new ArrayList<>();
    blanks.forEach(
        (hint, count) -> lacking.add(Text.all(hint, count > 1 ? TablesText.TIMES.of(count) : "")));
    List<Finding> open = Stream.concat(sheets.unkept().stream(), sheets.open().stream()).toList();
    List<Text> yaml = new ArrayList<>();
    if (!sheets.whole()) {
      lacking.add(UNNAMED);
      yaml.add(TablesText.IMPORTED_FORM_FILL_EACH.of(UNNAMED));
    }
    for (Finding finding : open) {
      Text settle = TablesText.TO_SETTLE.of(finding.causeText(), finding.remedyText());
      yaml.add(Text.all(settle.map(words -> words.replaceAll("\\p{C}", "?")), "\n"));
    }
    yaml.add(
        Text.document(
            catalogue ->
                YamlText.of(
                    document,
                    Keys::isFigure,
                    path -> TablesText.LACKING.of(hint(path)).in(catalogue))));
    return new FormImport(Text.join("", yaml), List.copyOf(lacking), open, check);
  }

  private static Text hint(String path) {
    return HINTS.stream()
        .filter(known -> path.startsWith(known.start()) && path.endsWith(known.end()))
        .map(Hint::text)
        .findFirst()
        .orElse(Text.plain(path));
  }

  private static boolean isEmpty(Node node) {
    return (node instanceof Node.Sequence list && list.items().isEmpty())
        || (node instanceof Node.Mapping mapping
            && mapping.members().stream().allMatch(member -> isEmpty(member.value())));
  }
}
