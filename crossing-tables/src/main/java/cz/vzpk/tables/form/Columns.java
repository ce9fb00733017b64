package cz.vzpk.tables.form;

import cz.vzpk.tables.sheet.Sheet;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.source.Typing;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The header of one table of the form, which may take several rows, and the rows under it. */
final class Columns {
  private final List<Label> labels;
  private final Reading reading;
  private final Map<Integer, Label> known = new HashMap<>();
  private final Set<Integer> unknown = new HashSet<>();
  private boolean hasRows;

  Columns(List<Label> labels, Reading reading) {
    this.labels = labels;
    this.reading = reading;
  }

  /**
   * Takes the row as part of the header if it is one. A header after some rows replaces the old
   * one.
   */
  boolean header(Sheet.Row row, Predicate<String> isGroup) {
    long found =
        row.cells().stream()
            .filter(cell -> label(cell).isPresent() || isGroup.test(cell.text()))
            .count();
    if (found == 0
        || (found == 1 && hasRows)
        || row.cells().stream().anyMatch(cell -> Typing.number(cell.text()).isPresent())) {
      return false;
    }
    if (hasRows) {
      known.clear();
      unknown.clear();
      hasRows = false;
    }
    for (Sheet.Cell cell : row.cells()) {
      Optional<Label> label = label(cell);
      if (label.isPresent()) {
        // Pasted from a document, a two-row header loses the cell under "kolej číslo", and the next
        // one slides into its column.
        boolean slid = label.get() == Labels.BRAKING && known.get(cell.column()) == Labels.TRACK;
        known.put(cell.column() + (slid ? 1 : 0), label.get());
      } else if (!isGroup.test(cell.text())
          && !cell.text().matches("[(\\[](?:m|s|km|km/h)[)\\]]")) {
        unknown.add(cell.column());
        reading.unkept.add(
            Finding.error(
                "unread",
                cell.place(),
                FormText.COLUMN_NOT_KNOWN_NOT.of(Spelling.quote(cell.text())),
                Spelling.suggestText(
                    cell.text(), labels.stream().map(other -> other.text(Language.CS)).toList())));
      }
    }
    return true;
  }

  private Optional<Label> label(Sheet.Cell cell) {
    return labels.stream()
        .filter(label -> label.is(cell.text()))
        .findFirst()
        .or(
            () ->
                Optional.of(Labels.SPEED)
                    .filter(speed -> labels.contains(speed) && isSpeed(cell.text())));
  }

  /** The header of the speed goes on with an explanation. */
  private static boolean isSpeed(String text) {
    return Label.letters(text).startsWith("dovolenarychlost");
  }

  /** Whether the row has anything in that column, even dashes. */
  boolean isWritten(Sheet.Row row, String key) {
    return row.cells().stream()
        .map(cell -> known.get(cell.column()))
        .anyMatch(label -> label != null && label.key().equals(key));
  }

  /** The values of a row, by their keys. */
  Map<String, Node.Scalar> row(Sheet.Row row) {
    Map<String, Node.Scalar> values = new LinkedHashMap<>();
    for (Sheet.Cell cell : row.cells()) {
      Label label = known.get(cell.column());
      if (label != null) {
        hasRows = true;
        reading
            .value(cell)
            .ifPresent(
                value -> {
                  Node.Scalar earlier = values.putIfAbsent(label.key(), value);
                  if (earlier != null && !earlier.text().equals(value.text())) {
                    reading.add(
                        Finding.error(
                            "duplicate",
                            cell.place(),
                            FormText.TWO_COLUMNS_GIVE.of(label.key()),
                            FormText.KEEP_ONE.of()));
                  }
                });
      } else if (!unknown.contains(cell.column())) {
        reading.stray(cell, row.cells().size() > 1);
      }
    }
    return values;
  }
}
