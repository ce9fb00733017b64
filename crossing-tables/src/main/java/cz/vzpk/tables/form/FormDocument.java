package cz.vzpk.tables.form;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Typing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts a form's rows into the shape of a table. It adds nothing that the form does not say. */
final class FormDocument {
  private final Form form;
  private final Reading reading;
  private final Draft table;

  FormDocument(Form form, Reading reading) {
    this.form = form;
    this.reading = reading;
    table = new Draft(form.head.place());
  }

  Draft build() {
    table.put("format", "1");
    table.copy(form.head, "station", "line", "crossing", "kind", "km");
    Draft basic =
        table
            .child("basic", form.basic.place())
            .copy(
                form.basic,
                "V_t",
                "V_s",
                "V_v",
                "d_p",
                "d_s",
                "d_T",
                "s_p",
                "t_r",
                "t_v",
                "t_b1",
                "t_b2",
                "t_L");
    // Left out, it would be computed, and the crossing would open by itself when the form does not
    // say so.
    basic.put("t_ks", "none");
    agreed(form.sides, "t_ks", FormText.THE_TRACKS.of()).ifPresent(time -> basic.put("t_ks", time));
    tracks();
    barriers();
    table.child("volno", table.place()).copy(form.rules, "alwaysFree", "freeUnless");

    movements();
    table
        .child("stuj", table.place())
        .copy(form.rules, "occupiedUnless")
        .copy(form.head, "unsecuredShunting");
    return table;
  }

  private void barriers() {
    Draft times = new Draft(form.basic.place()).copy(form.basic, "t_zz", "t_u", "t_o");
    if (!times.has("t_u") && !form.basic.has("t_u2")) {
      form.basic.find("t_u1").ifPresent(time -> times.put("t_u", time));
    } else {
      Stream.of("t_u1", "t_u2")
          .flatMap(key -> form.basic.find(key).stream())
          .forEach(
              time ->
                  reading.unkept.add(
                      Finding.warning(
                          "not-kept",
                          time.place(),
                          FormText.TABLE_ONE_LOWERING_TIME.of(),
                          FormText.GIVE_LONGEST_T_U.of())));
    }
    if (!times.keys().isEmpty() || form.head.text("barriers").equals("true")) {
      table.put("barriers", times);
    }
  }

  private void tracks() {
    grouped(form.sides, side -> Stream.of(side.text("name")))
        .forEach(
            (name, sides) -> {
              Draft track = new Draft(sides.get(0).place()).copy(sides.get(0), "name");
              for (String key : List.of("L_z", "d_v")) {
                agreed(sides, key, FormText.TRACK.of(name))
                    .ifPresent(value -> track.put(key, value));
              }
              for (Draft side : sides) {
                if (track.has(side.text("direction"))) {
                  reading.add(
                      Finding.error(
                          "duplicate",
                          side.place(),
                          FormText.TRACK_DIRECTION_TWICE.of(name),
                          FormText.KEEP_ONE.of()));
                }
                track
                    .child(side.text("direction"), side.place())
                    .copy(side, "edge", "L_D", "t_e", "t_f", "t_k", "t_As");
              }
              table.items("tracks").add(track);
            });
  }

  private record Run(String mark, String route) {}

  private void movements() {
    List<Draft> movements = table.child("stuj", table.place()).items("movements");
    grouped(form.rows, FormDocument::runs)
        .forEach(
            (run, rows) -> {
              Draft movement = new Draft(rows.get(0).place());
              rows.get(0)
                  .find("route")
                  .ifPresent(
                      route ->
                          movement.put(
                              run.mark().equals(Form.CALLING_ON) ? "callingOn" : "route", route));
              for (String key : List.of("track", "startedBy", "V", "L_p", "t_n", "t_ns")) {
                agreed(rows, key, Text.plain(run.route()))
                    .ifPresent(value -> movement.put(key, value));
              }
              for (Draft row : rows) {
                movement
                    .items("approaches")
                    .add(
                        new Draft(row.place())
                            .copy(
                                row,
                                "name",
                                "via",
                                "points",
                                "sections",
                                "deadEnd",
                                "speeds",
                                "L_ps",
                                "start",
                                "t_zv",
                                "t_zvs"));
              }
              // These two permit more, so they hold for a movement only if every one of its rows
              // has them.
              for (String key : List.of("startedBy", "whenFree")) {
                if (rows.stream().map(row -> row.find(key).map(Draft::meaning)).distinct().count()
                    == 1) {
                  movement.copy(rows.get(0), key);
                } else {
                  movement.remove(key);
                  reading.unkept.add(
                      Finding.error(
                          "rows-differ",
                          rows.get(rows.size() - 1).place(),
                          FormText.ROWS_DIFFER_MOVEMENT_ONLY.of(run.route(), key),
                          FormText.MAKE_THEM_SAME_IMPORT.of()));
                }
              }
              movements.add(movement);
            });
  }

  /** One row may stand for a shunting route and for calling-on at once. */
  private static Stream<Run> runs(Draft row) {
    List<String> marks =
        Stream.of(Form.TRAIN, Form.SHUNT, Form.CALLING_ON).filter(row::has).toList();
    return (marks.isEmpty() ? Stream.of(Form.TRAIN) : marks.stream())
        .map(mark -> new Run(mark, row.text("route")));
  }

  private static <K> Map<K, List<Draft>> grouped(
      List<Draft> rows, Function<Draft, Stream<K>> keys) {
    Map<K, List<Draft>> groups = new LinkedHashMap<>();
    rows.forEach(
        row ->
            keys.apply(row)
                .forEach(key -> groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(row)));
    return groups;
  }

  /**
   * The value that the rows share. Where they differ, it says so and takes the greatest, the safe
   * side of each such figure.
   */
  private Optional<Node> agreed(List<Draft> rows, String key, Text whose) {
    List<Node> values = rows.stream().flatMap(row -> row.find(key).stream()).toList();
    values.stream()
        .filter(value -> !Draft.meaning(value).equals(Draft.meaning(values.get(0))))
        .findFirst()
        .ifPresent(
            other ->
                reading.unkept.add(
                    Finding.error(
                        "rows-differ",
                        other.place(),
                        FormText.ROWS_DIFFER_TABLE_ONLY.of(whose, key, values.get(0).place()),
                        FormText.MAKE_THEM_SAME_IMPORT_TAKES.of())));
    return values.stream()
        .max(
            Comparator.comparing(
                value -> Typing.number(Draft.meaning(value)).orElse(BigDecimal.ZERO)));
  }
}
