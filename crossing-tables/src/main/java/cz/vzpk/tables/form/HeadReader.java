package cz.vzpk.tables.form;

import cz.vzpk.tables.sheet.Sheet;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Typing;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the basic data: labels, each with its value in the same cell or in the next. */
final class HeadReader {
  private static final List<Label> WORDS =
      List.of(
          Labels.STATION,
          Labels.LINE,
          Labels.KM,
          Labels.KIND,
          Labels.BARRIERS,
          Labels.CROSSING,
          Labels.FINGERPRINT,
          Labels.PATH,
          Labels.USERS);
  private static final List<Label> SYMBOLS =
      Stream.concat(Stream.of(Labels.LINE_SPEED), Labels.FIGURES.stream().flatMap(List::stream))
          .toList();

  /** Angles and the acceleration describe the place; no formula here needs them. */
  private static final Set<String> DESCRIPTIVE = Set.of("α", "β_1", "β_2", "a", "path", "users");

  private static final Set<String> UNUSED = Set.of("t_x", "t_z", "t_rp", "d_Z");

  /** The labels that Windows-1250 cannot hold, known by what is left of their units. */
  private static final Pattern GARBLED =
      Pattern.compile("[?ßab][ _{}?\\d]*\\((?:°|m/s ?\\??)\\):?");

  private final Form form;
  private final Reading reading;

  HeadReader(Form form, Reading reading) {
    this.form = form;
    this.reading = reading;
  }

  /** Returns false for a row with no label, such as a title. */
  boolean read(Sheet.Row row) {
    List<Sheet.Cell> cells =
        row.cells().stream()
            .map(
                cell ->
                    GARBLED.matcher(cell.text()).matches()
                        ? new Sheet.Cell(cell.column(), cell.place(), "α")
                        : cell)
            .toList();
    if (cells.stream().noneMatch(cell -> label(cell).isPresent())) {
      return false;
    }
    Label waiting = null;
    String previous = "";
    for (Sheet.Cell cell : cells) {
      Optional<Label> label = label(cell);
      if (cell.text().equals(previous)) {
        continue; // A merged cell, written out once for each of its columns.
      }
      previous = cell.text();
      if (label.isPresent()
          && (waiting == null
              || !isProse(waiting)
              || label.get().is(cell.text())
              || cell.text().contains(":"))) {
        String rest = label.get().rest(cell.text()).orElse("");
        waiting = rest.isEmpty() ? label.get() : null;
        reading.value(cell.place(), rest).ifPresent(value -> put(label.get(), value));
      } else if (waiting != null) {
        Label owner = waiting;
        reading.value(cell).ifPresent(value -> put(owner, value));
        waiting = null;
      } else {
        reading.stray(cell, Typing.number(cell.text()).isPresent());
      }
    }
    return true;
  }

  private static boolean isProse(Label label) {
    return label == Labels.STATION || label == Labels.LINE;
  }

  private static Optional<Label> label(Sheet.Cell cell) {
    String text = cell.text();

    return Stream.concat(
            WORDS.stream()
                .filter(
                    label ->
                        label
                            .rest(text)
                            .filter(rest -> rest.isEmpty() || !isProse(label) || text.contains(":"))
                            .isPresent()),
            SYMBOLS.stream()
                .filter(
                    label ->
                        label
                            .rest(text)
                            .filter(
                                rest ->
                                    Typing.isBlank(rest)
                                        || rest.equals("∞")
                                        || Typing.number(rest).isPresent())
                            .isPresent()))
        .findFirst();
  }

  private void put(Label label, Node.Scalar value) {
    String key = label.key();
    if (UNUSED.contains(key)
        && Typing.number(value.text()).filter(number -> number.signum() == 0).isEmpty()) {
      reading.unkept.add(
          Finding.warning(
              "not-kept",
              value.place(),
              FormText.NO_FORMULA_HERE_NOT.of(key),
              FormText.CONFIRM_T_L_ALLOWS.of()));
    } else if (label == Labels.BARRIERS) {
      reading.putOnce(
          form.head,
          key,
          new Node.Scalar(value.place(), String.valueOf(!Labels.NO_BARRIERS.is(value.text()))));
    } else if (label == Labels.KIND) {
      reading.putOnce(
          form.head,
          key,
          new Node.Scalar(
              value.place(),
              Phrases.word(value).text().replace(" ", "").replaceFirst("^VZPK", "")));
    } else if (label == Labels.CROSSING) {
      reading.putOnce(
          form.head,
          key,
          new Node.Scalar(value.place(), Phrases.word(value).text().replace("VZPK ", "VZPK")));
    } else if (!DESCRIPTIVE.contains(key) && !UNUSED.contains(key)) {
      reading.putOnce(
          WORDS.contains(label) ? form.head : form.basic,
          key,
          isProse(label) ? value : Phrases.word(value));
    }
  }
}
