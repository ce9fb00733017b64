package cz.vzpk.tables.form;

import cz.vzpk.tables.sheet.Sheet;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.source.Typing;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What went wrong while a spreadsheet was read. No cell that may matter is passed over in silence.
 */
final class Reading {
  private static final int MOST_FINDINGS = 200;

  /** What could not be understood. */
  final Set<Finding> findings = new LinkedHashSet<>();

  /**
   * What was understood, but has no place in a table. An error here is a condition that would be
   * lost.
   */
  final Set<Finding> unkept = new LinkedHashSet<>();

  /** A cell's value, unless it is blank. */
  Optional<Node.Scalar> value(Place place, String text) {
    if (Typing.isDate(text)) {
      add(
          Finding.error(
              "ambiguous",
              place,
              FormText.CELL_HOLDS_DATE_SPREADSHEET.of(Spelling.quote(text)),
              FormText.FORMAT_CELL_TEXT_TYPE.of()));
      return Optional.empty();
    }
    return Typing.isBlank(Typing.withoutFootnote(text))
        ? Optional.empty()
        : Optional.of(new Node.Scalar(place, text));
  }

  Optional<Node.Scalar> value(Sheet.Cell cell) {
    return value(cell.place(), cell.text());
  }

  /** Sets a key, unless an earlier cell gave it another value. */
  void putOnce(Draft draft, String key, Node value) {
    Optional<Node> earlier = draft.find(key);
    if (earlier.isEmpty()) {
      draft.put(key, value);
    } else if (!Draft.meaning(earlier.get()).equals(Draft.meaning(value))) {
      add(
          Finding.error(
              "duplicate",
              value.place(),
              FormText.STANDS_TWICE_DIFFERENT_VALUES.of(key, earlier.get().place()),
              FormText.KEEP_ONE_GIVE_EACH.of()));
    }
  }

  /** Reports a cell that belongs to no label. */
  void stray(Sheet.Cell cell, boolean mayMatter) {
    if (!Typing.isBlank(Typing.withoutFootnote(cell.text()))) {
      add(
          new Finding(
              mayMatter ? Finding.Severity.ERROR : Finding.Severity.WARNING,
              "unread",
              cell.place(),
              FormText.BELONGS_NO_KNOWN_LABEL.of(Spelling.quote(cell.text())),
              FormText.CORRECT_LABEL_REMOVE.of(
                  mayMatter ? FormText.CSV_NUMBER_DECIMAL_COMMA.of() : "")));
    }
  }

  void attempt(Runnable step) {
    try {
      step.run();
    } catch (BadInputException e) {
      e.findings().forEach(this::add);
    }
  }

  void add(Finding finding) {
    findings.add(finding);
    if (findings.size() > MOST_FINDINGS) {
      List<Finding> all = new ArrayList<>(findings);
      all.add(
          Finding.error(
              "limit",
              new Place(finding.place().file(), ""),
              FormText.OVER_CELLS_CANNOT_READ.of(MOST_FINDINGS),
              FormText.CHECK_RIGHT_FILE.of()));
      throw new BadInputException(all);
    }
  }
}
