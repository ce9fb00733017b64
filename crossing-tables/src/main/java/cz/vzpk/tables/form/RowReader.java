package cz.vzpk.tables.form;

import cz.vzpk.tables.sheet.Sheet;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the two tables of the form that have columns: the tracks, and the movements. */
final class RowReader {
  /** Annex B writes these once for all the rows that they span. */
  private static final List<String> SPANNING = List.of("name", "L_z", "d_v", "t_ks");

  private static final List<String> UNUSED = List.of("t_gA", "t_A");

  private final Form form;
  private final Reading reading;
  private final Columns tracks;
  private final Columns movements;
  private final Map<String, Node.Scalar> trackAbove = new HashMap<>();
  private Map<String, Node.Scalar> movementAbove = Map.of();

  RowReader(Form form, Reading reading) {
    this.form = form;
    this.reading = reading;
    tracks = new Columns(Labels.TRACK_COLUMNS, reading);
    movements = new Columns(Labels.STUJ_COLUMNS, reading);
  }

  void track(Sheet.Row row) {
    if (tracks.header(row, text -> Labels.ANNULMENT.is(text) || Labels.CRITICAL.is(text))
        || isRemark(row)) {
      return;
    }
    Map<String, Node.Scalar> values = tracks.row(row);
    if (values.isEmpty()) {
      return;
    }
    for (String key : SPANNING) {
      // Dashes say "none", and only a cell with nothing in it takes the value above.
      if (values.containsKey(key) || (tracks.isWritten(row, key) && !key.equals("name"))) {
        trackAbove.compute(key, (same, old) -> values.get(key));
      }
    }
    values.putAll(trackAbove);
    Draft side = new Draft(row.first().place());
    values.forEach(
        (key, value) -> {
          if (UNUSED.contains(key)) {
            reading.unkept.add(
                Finding.warning(
                    "not-kept",
                    value.place(),
                    FormText.NO_FORMULA_HERE_NOT.of(key),
                    FormText.CONFIRM_T_AS_ALLOWS.of()));
          } else {
            side.put(
                key,
                key.equals("direction")
                    ? new Node.Scalar(value.place(), Language.tableWord(value.text()))
                    : Phrases.word(value));
          }
        });
    if (!side.has("name") || !List.of("odd", "even").contains(side.text("direction"))) {
      throw new BadInputException(
          "missing",
          side.place(),
          FormText.ROW_TRACKS_LACKS_TRACK.of(),
          FormText.GIVE_TRACK_NUMBER_LICHY.of());
    }
    form.sides.add(side);
  }

  void movement(Sheet.Row row) {
    if (movements.header(row, Labels.STUJ::is) || isRemark(row)) {
      return;
    }
    Map<String, Node.Scalar> values = movements.row(row);
    if (values.containsKey("free")) {
      whenFree(row, values);
      return;
    }
    if (values.keySet().stream().allMatch("note"::equals)) {
      return;
    }
    Node.Scalar route = values.get("route");
    Node.Scalar above = movementAbove.get("route");
    boolean hasApproach = Stream.of("start", "L_ps", "sections").anyMatch(values::containsKey);
    if (above != null && (route == null ? hasApproach : routeOf(route).equals(routeOf(above)))) {
      // A further approach of the movement above, perhaps under merged cells.
      for (String key : List.of("route", "V")) {
        Optional.ofNullable(movementAbove.get(key))
            .ifPresent(value -> values.putIfAbsent(key, value));
      }
    }
    movementAbove = Map.of();
    form.rows.add(approach(row, values));
    movementAbove = values;
  }

  private static String routeOf(Node.Scalar cell) {
    return cell.text().split(" ?\\(", -1)[0];
  }

  private Draft approach(Sheet.Row row, Map<String, Node.Scalar> values) {
    Draft draft = new Draft(row.first().place());
    if (!values.containsKey("route") || !values.containsKey("V")) {
      throw new BadInputException(
          "missing",
          draft.place(),
          FormText.ROW_STUJ_TABLE_LACKS.of(
              values.containsKey("route") ? FormText.SPEED.of() : FormText.MOVEMENT.of()),
          FormText.FILL_ROW_ONLY_SHORTENS.of());
    }
    values.forEach(
        (key, value) -> {
          switch (key) {
            case "route" -> Phrases.movement(value, draft);
            case "points", "sections" -> draft.put(key, Phrases.names(value));
            case "name" -> draft.put(key, value);
            case "note" -> note(value, draft);
            case "V" -> speed(value, draft);
            default -> draft.put(key, Phrases.word(value));
          }
        });
    return draft;
  }

  private void note(Node.Scalar value, Draft draft) {
    List<String> parts = List.of(value.text().split(" ?; ?", -1));
    if (parts.stream()
        .allMatch(part -> Labels.DRIVER_STARTS.is(part) || Labels.DEAD_END.is(part))) {
      for (String part : parts) {
        boolean deadEnd = Labels.DEAD_END.is(part);
        draft.put(
            deadEnd ? "deadEnd" : "startedBy",
            new Node.Scalar(value.place(), deadEnd ? "true" : "driver"));
      }
    } else {
      reading.unkept.add(
          Finding.warning(
              "not-kept",
              value.place(),
              FormText.NOTE_NO_PART_TABLE.of(Spelling.quote(value.text())),
              FormText.CONFIRM_CHANGES_NO_FIGURE.of()));
    }
  }

  private void speed(Node.Scalar cell, Draft draft) {
    Node.Scalar value = Phrases.withoutSpeedChanges(cell, draft);
    if (!Phrases.speed(value, draft)) {
      reading.unkept.add(
          Finding.warning(
              "not-kept",
              value.place(),
              FormText.MOVEMENT_ONE_SPEED_SO.of(Spelling.quote(value.text()), draft.text("V")),
              FormText.CONFIRM_HIGHEST_SPEED.of()));
    }
  }

  /**
   * A row with the shorter times of the row above. Merged cells may repeat the rest of that row.
   */
  private void whenFree(Sheet.Row row, Map<String, Node.Scalar> values) {
    Draft free = new Draft(row.first().place());
    boolean follows =
        !movementAbove.isEmpty() && !form.rows.get(form.rows.size() - 1).has("whenFree");
    for (Map.Entry<String, Node.Scalar> cell : values.entrySet()) {
      Node.Scalar above = movementAbove.get(cell.getKey());
      switch (cell.getKey()) {
        case "free" -> free.put("section", Phrases.word(cell.getValue()));
        case "t_n", "t_ns" -> free.put(cell.getKey(), Phrases.word(cell.getValue()));
        default ->
            follows &=
                cell.getKey().equals("note")
                    || (above != null && above.text().equals(cell.getValue().text()));
      }
    }
    if (!follows) {
      throw new BadInputException(
          "unread",
          free.place(),
          FormText.TIMES_FREE_SECTION_DO.of(Spelling.quote(free.text("section"))),
          FormText.GIVE_EACH_APPROACH_ONE.of());
    }
    form.rows.get(form.rows.size() - 1).put("whenFree", free);
  }

  /** A lone cell of prose between the rows, such as a footnote or the foot of a page. */
  private boolean isRemark(Sheet.Row row) {
    String text = row.first().text();
    boolean remark = row.cells().size() == 1 && text.contains(" ") && !text.contains("(+");
    if (remark && !text.startsWith("*")) {
      reading.stray(row.first(), false);
    }
    return remark;
  }
}
