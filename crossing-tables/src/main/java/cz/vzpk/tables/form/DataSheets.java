package cz.vzpk.tables.form;

import cz.vzpk.tables.sheet.Sheet;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.source.Typing;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the {@link DataBlock}s of a workbook, and completes the form's table with them. */
final class DataSheets {
  private static final Pattern KEY = Pattern.compile("\\[([\\w.]{1,40})]$");

  private final Reading reading;
  private final Map<DataBlock, List<Sheet.Row>> blocks = new EnumMap<>(DataBlock.class);

  DataSheets(Reading reading) {
    this.reading = reading;
  }

  /**
   * Keeps the blocks of a sheet. Returns false if the sheet is none of ours, and so may be the
   * form.
   */
  boolean take(Sheet sheet) {
    List<Sheet.Row> current = null;
    for (Sheet.Row row : sheet.rows()) {
      String key = row.cells().size() == 1 ? key(row.first()) : "";
      if (key.equals(DataBlock.CALCULATION) && current == null) {
        return true;
      }
      Optional<DataBlock> block =
          Stream.of(DataBlock.values()).filter(known -> known.title().key.equals(key)).findAny();
      if (block.isPresent()) {
        current = new ArrayList<>();
        if (blocks.put(block.get(), current) != null) {
          reading.add(
              Finding.error(
                  "duplicate",
                  row.first().place(),
                  FormText.BLOCK_STANDS_TWICE.of(key),
                  FormText.KEEP_ONE.of()));
        }
      } else if (current != null) {
        current.add(row);
      }
    }
    return current != null;
  }

  boolean isEmpty() {
    return blocks.isEmpty();
  }

  private static String key(Sheet.Cell cell) {
    Matcher key = KEY.matcher(cell.text());
    return key.find() ? key.group(1) : "";
  }

  void complete(Draft table, Form form) {
    settings(table);
    for (DataBlock block : DataBlock.values()) {
      if (!blocks.containsKey(block) && !block.isOptional()) {
        // An absent list of covers would otherwise pass for an empty one.
        reading.add(
            Finding.error(
                "missing",
                table.place(),
                FormText.WORKBOOK_LACKS_BLOCK.of(block.title().text(Language.CS, true)),
                FormText.PUT_BACK_BLOCK_NOT.of()));
      }
    }
    tracks(table);
    table.put("points", names(DataBlock.POINTS, table));
    table.put("derailers", names(DataBlock.DERAILERS, table));
    table.put(
        "sections",
        named(
            DataBlock.SECTIONS,
            table,
            row ->
                new Node.Sequence(
                    row.place(),
                    Stream.of("from", "to").flatMap(end -> row.find(end).stream()).toList())));
    table.put("signals", named(DataBlock.SIGNALS, table, Draft::node));
    table.put("routes", named(DataBlock.ROUTES, table, Draft::node));
    table.child("stuj", table.place()).items("covers").addAll(rows(DataBlock.COVERS));
    table.items("kmJumps").addAll(rows(DataBlock.KM_JUMPS));
    table.items("branchLines").addAll(rows(DataBlock.BRANCH_LINES));
    table.put(
        "notes",
        new Node.Sequence(
            table.place(),
            rows(DataBlock.NOTES).stream().flatMap(row -> row.find("text").stream()).toList()));
    table.items("posts").addAll(rows(DataBlock.POSTS));
    table.items("receivers").addAll(rows(DataBlock.RECEIVERS));
    table.put("driver.remote", named(DataBlock.REMOTE, table, Draft::node));
    table.put("driver.buttons", named(DataBlock.BUTTONS, table, Draft::node));
    Node.Mapping arrivals =
        named(
            DataBlock.ARRIVALS,
            table,
            row -> row.find("sections").orElse(new Node.Sequence(row.place(), List.of())));
    if (!arrivals.members().isEmpty()) {
      table.put("announcements.arrivals", arrivals);
    }
    sound(table, form);
    form.head
        .find("barriers")
        .filter(stated -> form.head.text("barriers").equals("false") && table.has("barriers"))
        .ifPresent(
            stated ->
                reading.add(
                    Finding.error(
                        "kind",
                        stated.place(),
                        FormText.FORM_SAYS_THERE_NO.of(),
                        FormText.CORRECT_ONE_THEM.of())));
  }

  private void settings(Draft table) {
    Draft given = new Draft(table.place());
    List<Sheet.Row> rows = blocks.getOrDefault(DataBlock.SETTINGS, List.of());
    // The version comes first: a newer workbook is likely to have rows that we do not know.
    if (rows.stream()
        .noneMatch(
            row ->
                key(row.first()).equals("workbook")
                    && row.cells().size() == 2
                    && row.cells()
                        .get(1)
                        .text()
                        .equals(String.valueOf(DataBlock.WORKBOOK_VERSION)))) {
      throw new BadInputException(
          "format",
          rows.isEmpty() ? table.place() : rows.get(0).first().place(),
          FormText.RELEASE_READS_WORKBOOKS_VERSION.of(DataBlock.WORKBOOK_VERSION),
          FormText.PUT_ROW_BACK_USE.of());
    }
    for (Sheet.Row row : rows) {
      heading(DataBlock.SETTINGS, row.first())
          .ifPresent(
              heading ->
                  row.cells().stream()
                      .skip(1)
                      .forEach(
                          cell ->
                              value(heading, cell)
                                  .ifPresent(
                                      value -> {
                                        reading.putOnce(
                                            given, heading.key.replace('.', ' '), value);
                                        table.put(heading.key, value);
                                      })));
    }
    table.remove("workbook");
  }

  private void tracks(Draft table) {
    Map<String, Draft> onForm = new HashMap<>();
    table.items("tracks").forEach(track -> onForm.put(track.text("name"), track));
    for (Draft row : rows(DataBlock.TRACKS)) {
      Draft track = onForm.remove(Typing.hyphens(row.text("name")));
      if (track == null) {
        reading.add(
            Finding.error(
                "unknown-name",
                row.place(),
                FormText.TRACK_NOT_FORM_STANDS.of(Spelling.quote(row.text("name"))),
                FormText.GIVE_EACH_TRACK_FORM.of()));
        continue;
      }
      track.copy(row, "section");
      for (String direction : List.of("odd", "even")) {
        track
            .child(direction, track.place())
            .copy(row.child(direction, row.place()), "t_m1", "t_m2");
      }
    }
  }

  private void sound(Draft table, Form form) {
    Map<String, Draft> posts = new LinkedHashMap<>();
    table.items("posts").forEach(post -> posts.put(post.text("name"), post));
    for (Label label : List.of(Labels.SILENT, Labels.SWITCHED_OFF)) {
      for (Node name :
          form.rules
              .find(label.key())
              .map(list -> ((Node.Sequence) list).items())
              .orElse(List.of())) {
        String text = ((Node.Scalar) name).text();
        Draft post = posts.get(text);
        if (post == null) {
          reading.add(
              Finding.error(
                  "unknown-name",
                  name.place(),
                  FormText.THERE_NO_POST.of(Spelling.quote(text)),
                  Spelling.suggestText(text, posts.keySet())));
        } else {
          reading.putOnce(post, "stujSound", new Node.Scalar(name.place(), label.key()));
        }
      }
    }
  }

  private Node names(DataBlock block, Draft table) {
    return new Node.Sequence(
        table.place(), rows(block).stream().flatMap(row -> row.find("name").stream()).toList());
  }

  /** A mapping from each row's name to the rest of it. */
  private Node.Mapping named(DataBlock block, Draft table, Function<Draft, Node> rest) {
    List<Node.Member> members = new ArrayList<>();
    for (Draft row : rows(block)) {
      Node.Scalar name = new Node.Scalar(row.place(), row.text("name"));
      row.remove("name");
      members.add(new Node.Member(name, rest.apply(row)));
    }
    return new Node.Mapping(table.place(), members);
  }

  private List<Draft> rows(DataBlock block) {
    List<Sheet.Row> rows = blocks.getOrDefault(block, List.of());
    if (rows.isEmpty()) {
      return List.of();
    }
    Map<Integer, DataBlock.Heading> columns = new HashMap<>();
    for (Sheet.Cell cell : rows.get(0).cells()) {
      heading(block, cell)
          .ifPresent(
              heading -> {
                if (columns.containsValue(heading)) {
                  reading.add(
                      Finding.error(
                          "duplicate",
                          cell.place(),
                          FormText.TWO_COLUMNS_GIVE.of(heading.key),
                          FormText.KEEP_ONE.of()));
                }
                columns.put(cell.column(), heading);
              });
    }
    List<Draft> drafts = new ArrayList<>();
    for (Sheet.Row row : rows.subList(1, rows.size())) {
      Draft draft = new Draft(row.first().place());
      for (Sheet.Cell cell : row.cells()) {
        DataBlock.Heading heading = columns.get(cell.column());
        if (heading == null) {
          reading.stray(cell, true);
        } else {
          value(heading, cell).ifPresent(value -> draft.put(heading.key, value));
        }
      }
      if (!draft.keys().isEmpty()) {
        drafts.add(draft);
      }
    }
    return drafts;
  }

  private Optional<DataBlock.Heading> heading(DataBlock block, Sheet.Cell cell) {
    String key = key(cell);
    Optional<DataBlock.Heading> found =
        block.columns().stream().filter(heading -> heading.key.equals(key)).findAny();
    if (found.isEmpty()) {
      reading.add(
          Finding.error(
              "unknown-key",
              cell.place(),
              FormText.DOES_NOT_END_KEY.of(Spelling.quote(cell.text()), block.title().key),
              Spelling.suggestText(
                  key.isEmpty() ? cell.text() : key,
                  block.columns().stream().map(heading -> heading.key).toList())));
    }
    return found;
  }

  private Optional<Node> value(DataBlock.Heading heading, Sheet.Cell cell) {
    return reading
        .value(cell)
        .map(
            value ->
                switch (heading.kind) {
                  case TEXT -> value;
                  case WORD -> new Node.Scalar(value.place(), Language.tableWord(value.text()));
                  case LIST -> Phrases.names(value);
                });
  }
}
