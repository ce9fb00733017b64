package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.REACT;

import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The interlocking's inputs that no other case moves, such as a route past the crossing. */
final class OtherInputs {
  private OtherInputs() {}

  static void write(Sheet sheet) {
    CrossingTable table = sheet.table;
    Map<String, String> moves = new LinkedHashMap<>();
    table.layout().sections().stream()
        .filter(section -> !sheet.warns(section))
        .forEach(section -> moves.put("section " + section.name(), "occupied"));
    table.layout().points().forEach(point -> moves.put("point " + point.name(), "minus"));
    table.layout().derailers().forEach(each -> moves.put("derailer " + each.name(), "off"));
    for (Route route : table.layout().routes()) {
      moves.put("route " + route.name(), "locked");
      moves.put("signal " + route.signal().name(), Words.of(Showing.clearFor(route)));
    }
    moves.put("station", "unstaffed");
    Map<String, String> rest = Rest.report(table);
    moves
        .entrySet()
        .removeIf(
            move ->
                !rest.containsKey(move.getKey())
                    || move.getValue().equals(rest.get(move.getKey()))
                    || sheet.cases.stream()
                        .anyMatch(
                            each ->
                                each.body()
                                    .contains(" " + move.getKey() + " " + move.getValue() + "\n")));
    // What covers the crossing gives Stůj when it moves, and has cases of its own.
    table.movements().forEach(movement -> moves.remove("signal " + movement.signal().name()));
    table.covers().stream()
        .map(cover -> cover.protection().text().replaceFirst("(=0|[+-])$", ""))
        .forEach(
            name ->
                Stream.of("point ", "derailer ", "signal ")
                    .forEach(kind -> moves.remove(kind + name)));
    if (moves.isEmpty()) {
      return;
    }
    Text inputs = moves.keySet().stream().map(Glossary::of).collect(Text.joining(", "));
    Script script = sheet.script(CaseText.OTHER_INPUTS.of(inputs).map(OtherInputs::cut), "3.3");
    long at = REACT;
    for (Map.Entry<String, String> move : moves.entrySet()) {
      script.at(at, move.getKey() + " " + move.getValue());
      script.at(at + 2 * REACT, move.getKey() + " " + rest.get(move.getKey()));
      at += 3 * REACT;
    }
    script.expect(0, at, "aspect not stuj").expect(0, at, "health ready").done();
  }

  private static String cut(String title) {
    return title.length() > 300 ? title.substring(0, title.lastIndexOf(", ", 300)) + ", …" : title;
  }
}
