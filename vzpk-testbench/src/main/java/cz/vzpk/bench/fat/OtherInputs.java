package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.REACT;

import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.PanelTerminals;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The inputs that no other case moves, such as a route past the crossing. */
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

    Map<String, String> rest = Rest.report(table);
    moves
        .entrySet()
        .removeIf(
            move ->
                !rest.containsKey(move.getKey())
                    || move.getValue().equals(rest.get(move.getKey()))
                    || !isUnused(sheet, move.getKey() + " " + move.getValue()));
    // What covers the crossing gives Stůj when it moves, and has cases of its own.
    table.movements().forEach(movement -> moves.remove("signal " + movement.signal().name()));
    table.covers().stream()
        .map(cover -> cover.protection().text().replaceFirst("(=0|[+-])$", ""))
        .forEach(
            name ->
                Stream.of("point ", "derailer ", "signal ")
                    .forEach(kind -> moves.remove(kind + name)));
    if (!moves.isEmpty()) {
      move(sheet, moves, rest);
    }
    // A cabinet may lack any of these, so each has a case to itself.
    if (isUnused(sheet, "station unstaffed")) {
      move(sheet, Map.of("station", "unstaffed"), rest);
    }
    for (Post post : table.equipment().posts()) {
      String button = "post-button " + post.name();
      if (post.neighbour() != null) {
        move(sheet, Map.of(button, "pressed"), Map.of(button, "released"));
      }
    }
    for (Command command : PanelTerminals.commands(table)) {
      if (command.verb() == Command.Verb.NUP && isUnused(sheet, command.text())) {
        sheet
            .script(CaseText.IDLE_COMMAND.of(Glossary.of(command.text())), "3.6")
            .command(REACT, command.text().substring("command ".length()), "accepted")
            .expect(0, 3 * REACT, "aspect not stuj")
            .done();
      }
    }
  }

  private static boolean isUnused(Sheet sheet, String statement) {
    return sheet.cases.stream().noneMatch(each -> each.body().contains(" " + statement + "\n"));
  }

  private static void move(Sheet sheet, Map<String, String> moves, Map<String, String> rest) {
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
