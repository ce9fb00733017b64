package cz.vzpk.tables.form;

import cz.vzpk.tables.sheet.Sheet;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.source.Typing;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the parts of a form by their labels, wherever they stand, and reads their rows. */
final class FormReader {
  /** The parts of a form, each with the labels that open it. */
  private enum Part {
    STUJ,
    VEHICLES,
    TRACKS,
    VOLNO,
    SOUND,
    HEAD,
    NOTES
  }

  private static final int MOST_ROWS = 5000;
  private static final Map<Part, List<Label>> OPENERS =
      new EnumMap<>(
          Map.of(
              Part.STUJ, List.of(Labels.STUJ, Labels.MOVEMENT),
              Part.VEHICLES, List.of(Labels.SHUNTING, Labels.OCCUPIED),
              Part.TRACKS,
                  List.of(
                      Labels.TRACK,
                      Labels.BRAKING,
                      Labels.DIRECTION,
                      Labels.EDGE,
                      Labels.ANNULMENT,
                      Labels.CRITICAL),
              Part.VOLNO, List.of(Labels.VOLNO, Labels.ALWAYS_FREE, Labels.EXCUSED),
              Part.SOUND, List.of(Labels.SOUND, Labels.SILENT, Labels.SWITCHED_OFF),
              Part.HEAD, List.of(Labels.TITLE, Labels.BASIC_DATA, Labels.FIGURES.get(0).get(0)),
              Part.NOTES, List.of(Labels.NOTES, Labels.DRAWN_UP)));
  private static final List<Label> LANDMARKS =
      Stream.of(OPENERS.values(), Labels.FIGURES)
          .flatMap(Collection::stream)
          .flatMap(List::stream)
          .toList();
  private static final List<Label> TITLES =
      List.of(Labels.TITLE, Labels.BASIC_DATA, Labels.VOLNO, Labels.STUJ, Labels.SOUND);
  private static final List<Label> LISTS =
      List.of(
          Labels.ALWAYS_FREE,
          Labels.POSITIONS,
          Labels.SHUNTING,
          Labels.OCCUPIED,
          Labels.SILENT,
          Labels.SWITCHED_OFF,
          Labels.ONCE_DOWN);

  private final Reading reading;
  private final Form form;
  private final HeadReader head;
  private final RowReader tables;
  private final Map<Integer, Sheet.Cell> volnoSections = new TreeMap<>();
  private final Map<Integer, Sheet.Cell> volnoConditions = new TreeMap<>();

  FormReader(Place file, Reading reading) {
    this.reading = reading;
    form = new Form(file);
    head = new HeadReader(form, reading);
    tables = new RowReader(form, reading);
  }

  /** Whether a cell is one of the labels that tell a form from other text. */
  static boolean isLandmark(String text) {
    return LANDMARKS.stream().anyMatch(label -> label.is(text));
  }

  /** Whether a sheet holds any part of a form. */
  static boolean holdsForm(Sheet sheet) {
    return sheet.rows().stream()
        .anyMatch(row -> opened(row).filter(part -> part != Part.NOTES).isPresent());
  }

  Form read(List<Sheet> sheets) {
    for (Sheet sheet : sheets) {
      Part part = Part.HEAD;
      for (Sheet.Row row : sheet.rows()) {
        part = opened(row).orElse(part);
        Part current = part;
        if (!row.cells().stream()
            .allMatch(cell -> TITLES.stream().anyMatch(title -> title.is(cell.text())))) {
          reading.attempt(() -> read(current, row));
        }
        if (form.rows.size() + form.sides.size() > MOST_ROWS) {
          throw new BadInputException(
              "limit",
              row.first().place(),
              FormText.FORM_OVER_ROWS.of(MOST_ROWS),
              FormText.LIST_ONLY_WHAT_CONCERNS.of());
        }
      }
    }
    closeVolno();
    return form;
  }

  private static Optional<Part> opened(Sheet.Row row) {
    for (Map.Entry<Part, List<Label>> part : OPENERS.entrySet()) {
      for (Label label : part.getValue()) {
        boolean goesOn = LISTS.contains(label);
        if (row.cells().stream()
                .anyMatch(
                    cell -> goesOn ? label.rest(cell.text()).isPresent() : label.is(cell.text()))
            && (part.getKey() != Part.NOTES || numbers(row) == 0)) {
          return Optional.of(part.getKey());
        }
      }
    }
    return Optional.empty();
  }

  private void read(Part part, Sheet.Row row) {
    switch (part) {
      case HEAD -> {
        if (!head.read(row)) {
          passOver(row);
        }
      }
      case TRACKS -> tables.track(row);
      case STUJ -> tables.movement(row);
      case VOLNO, VEHICLES, SOUND -> labelled(row);
      case NOTES -> passOver(row);
    }
  }

  /** Titles and notes are not read. A row of figures among them has lost its header. */
  private void passOver(Sheet.Row row) {
    if (numbers(row) >= 3) {
      reading.add(
          Finding.error(
              "unread",
              row.first().place(),
              FormText.ROW_FIGURES_STANDS_UNDER.of(),
              FormText.MOVE_INTO_TABLE_CORRECT.of()));
    }
  }

  private static long numbers(Sheet.Row row) {
    return row.cells().stream().filter(cell -> Typing.number(cell.text()).isPresent()).count();
  }

  /** A row that is a label and then its values. */
  private void labelled(Sheet.Row row) {
    Sheet.Cell first = row.first();
    List<Sheet.Cell> values =
        row.cells().stream().filter(cell -> !cell.text().equals(first.text())).toList();
    if (first.text().startsWith("*")) {
      passOver(row);
    } else if (Labels.SECTIONS.is(first.text())) {
      if (!volnoConditions.isEmpty()) {
        closeVolno();
      }
      values.forEach(
          cell -> {
            if (volnoSections.put(cell.column(), cell) != null) {
              reading.add(
                  Finding.error(
                      "missing",
                      cell.place(),
                      FormText.SECTIONS_ABOVE_THESE_NO.of(),
                      FormText.ADD_ROW_NEMUSI_BYT.of()));
            }
          });
    } else if (Labels.EXCUSED.is(first.text())) {
      values.forEach(cell -> volnoConditions.put(cell.column(), cell));
    } else if (Labels.EXCEPT.is(first.text())) {
      values.forEach(cell -> reading.value(cell).ifPresent(value -> unkept(Labels.EXCEPT, value)));
    } else {
      LISTS.stream()
          .filter(label -> label.rest(first.text()).isPresent())
          .findFirst()
          .ifPresentOrElse(
              label -> list(label, first, values), () -> reading.stray(first, !values.isEmpty()));
    }
  }

  private void list(Label label, Sheet.Cell first, List<Sheet.Cell> values) {
    String text =
        Stream.concat(
                reading.value(first.place(), label.rest(first.text()).orElse("")).stream(),
                values.stream().flatMap(cell -> reading.value(cell).stream()))
            .map(Node.Scalar::text)
            .distinct()
            .collect(Collectors.joining(", "));
    Node.Scalar value = new Node.Scalar((values.isEmpty() ? first : values.get(0)).place(), text);
    if (label == Labels.OCCUPIED) {
      reading.putOnce(form.rules, label.key(), Phrases.occupied(value));
    } else if (label == Labels.ALWAYS_FREE
        || label == Labels.SILENT
        || label == Labels.SWITCHED_OFF) {
      reading.putOnce(form.rules, label.key(), Phrases.names(value));
    } else if (label == Labels.SHUNTING && !text.isEmpty()) {
      reading.putOnce(form.head, "unsecuredShunting", value);
    } else if (!text.isEmpty() && !(label == Labels.ONCE_DOWN && Labels.ALL.is(text))) {
      unkept(label, value);
    }
  }

  private void unkept(Label label, Node.Scalar value) {
    reading.unkept.add(
        Finding.error(
            "not-kept",
            value.place(),
            FormText.UNDER_NO_PLACE_TABLE.of(Spelling.quote(value.text()), label.text(Language.CS)),
            FormText.EXPRESS_KEYS_DOCS_TABLE.of()));
  }

  /** Pairs each Volno section with the conditions in its column. */
  private void closeVolno() {
    List<Node.Member> members =
        new ArrayList<>(
            form.rules
                .find("freeUnless")
                .map(node -> ((Node.Mapping) node).members())
                .orElse(List.of()));
    volnoSections.forEach(
        (column, cell) ->
            reading
                .value(cell)
                .ifPresent(
                    sections -> {
                      Sheet.Cell under = volnoConditions.remove(column);
                      Node conditions =
                          Phrases.conditions(
                              Optional.ofNullable(under)
                                  .flatMap(reading::value)
                                  .orElse(new Node.Scalar(cell.place(), "")));
                      for (String section : Phrases.word(sections).text().split(" ?[,;] ?", -1)) {
                        members.add(
                            new Node.Member(new Node.Scalar(cell.place(), section), conditions));
                      }
                    }));
    volnoConditions.values().forEach(cell -> reading.stray(cell, true));
    volnoSections.clear();
    volnoConditions.clear();
    if (!members.isEmpty()) {
      form.rules.put("freeUnless", new Node.Mapping(members.get(0).key().place(), members));
    }
  }
}
