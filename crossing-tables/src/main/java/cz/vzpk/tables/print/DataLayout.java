package cz.vzpk.tables.print;

import static cz.vzpk.tables.print.Wording.name;
import static cz.vzpk.tables.print.Wording.names;
import static cz.vzpk.tables.print.Wording.value;

import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Kilometrage;
import cz.vzpk.core.table.Layout;
import cz.vzpk.core.table.Post;
import cz.vzpk.tables.form.DataBlock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that a table holds beyond the form. */
record DataLayout(CrossingTable table, Wording words, boolean editable) {
  /** The blocks; on paper, only those with something in them. */
  List<Block> blocks(List<DataBlock> wanted) {
    List<Block> blocks = new ArrayList<>();
    for (DataBlock kind : wanted) {
      List<List<Cell>> rows = rows(kind);
      if (kind == DataBlock.SETTINGS) {
        blocks.add(settings(rows.get(0)));
      } else if (editable || !rows.isEmpty()) {
        List<Integer> widths =
            IntStream.range(0, kind.columns().size())
                .mapToObj(
                    column ->
                        rows.stream().anyMatch(row -> row.get(column).text().length() > 20) ? 5 : 2)
                .toList();
        Block block =
            new Block(widths)
                .title(kind.title().text(words.language(), editable))
                .row(
                    kind.columns().stream()
                        .map(
                            column ->
                                Cell.of(Cell.Style.HEADER, column.text(words.language(), editable)))
                        .toList());
        rows.forEach(block::row);
        blocks.add(block);
      }
    }
    return blocks;
  }

  private Block settings(List<Cell> values) {
    Block block =
        new Block(List.of(1, 1)).title(DataBlock.SETTINGS.title().text(words.language(), editable));
    for (int i = editable ? 0 : 1; i < values.size(); i++) {
      block.row(
          Cell.of(
              Cell.Style.LABEL,
              DataBlock.SETTINGS.columns().get(i).text(words.language(), editable)),
          values.get(i));
    }
    return block;
  }

  private List<List<Cell>> rows(DataBlock block) {
    Layout layout = table.layout();
    Kilometrage lines = table.kilometrage();
    Equipment equipment = table.equipment();
    return switch (block) {
      case SETTINGS -> List.of(settingValues());
      case TRACKS ->
          each(
              layout.tracks(),
              track ->
                  List.of(
                      name(track),
                      name(track.section()),
                      words.figure(track.odd().limitFirst()),
                      words.figure(track.odd().limitSecond()),
                      words.figure(track.even().limitFirst()),
                      words.figure(track.even().limitSecond())));
      case POINTS -> each(layout.points(), point -> List.of(name(point)));
      case DERAILERS -> each(layout.derailers(), derailer -> List.of(name(derailer)));
      case COVERS -> each(table.covers(), DataLayout::cover);
      case SECTIONS ->
          each(
              layout.sections(),
              section ->
                  List.of(
                      name(section),
                      words.km(lines.of(section.name()), section.lowKm()),
                      words.km(lines.of(section.name()), section.highKm())));
      case SIGNALS ->
          each(
              layout.signals(),
              signal ->
                  List.of(
                      name(signal),
                      words.word(signal.kind()),
                      words.km(lines.ofSignal(signal.name(), signal.before()), signal.km()),
                      words.word(signal.direction()),
                      name(signal.before()),
                      name(signal.repeats())));
      case ROUTES ->
          each(
              layout.routes(),
              route ->
                  List.of(
                      name(route),
                      words.word(route.kind()),
                      name(route.signal()),
                      Wording.points(route.points()),
                      names(route.sections())));
      case KM_JUMPS ->
          Stream.concat(
                  jumps(lines.main(), ""),
                  lines.branches().stream().flatMap(line -> jumps(line.chainage(), line.name())))
              .toList();
      case BRANCH_LINES -> each(lines.branches(), this::branchLine);
      case NOTES ->
          editable
              ? each(table.remarks().notes(), note -> List.of(Wording.prose(note)))
              : List.of();
      case POSTS -> each(equipment.posts(), this::post);
      case RECEIVERS ->
          each(
              equipment.receivers(),
              receiver -> List.of(name(receiver), words.figure(receiver.megahertz())));
      case REMOTE ->
          each(
              equipment.remote(),
              button ->
                  List.of(name(button), name(button.track()), words.word(button.direction())));
      case BUTTONS ->
          each(
              equipment.buttons(),
              button ->
                  List.of(
                      name(button),
                      name(button.track()),
                      words.word(button.direction()),
                      words.figure(button.time())));
      case ARRIVALS ->
          each(
              table.arrivals(),
              arrival -> List.of(name(arrival.movement()), names(arrival.sections())));
    };
  }

  private static List<Cell> cover(Cover cover) {
    String text = cover.protection().text();
    boolean derailer = cover.protection() instanceof Condition.DerailerOn;
    return List.of(name(cover.track()), value(derailer ? text : ""), value(derailer ? "" : text));
  }

  private List<Cell> settingValues() {
    Equipment equipment = table.equipment();
    Announcements told = table.announcements();
    return List.of(
        words.figure(DataBlock.WORKBOOK_VERSION),
        words.word(table.interlocking()),
        words.flag(table.emergencyRoutes()),
        words.figure(table.basic().turns()),
        words.figure(equipment.flashesPerMinute()),
        words.flag(equipment.testBox()),
        value(String.join(", ", equipment.barrierNames())),
        words.figure(told == null ? null : told.walkingTime()),
        value(told == null ? "" : told.siding()),
        oddRuns(table.kilometrage().main()));
  }

  private Cell oddRuns(Chainage line) {
    return value(words.language().word(line.falling() ? "falling" : "rising"));
  }

  private Stream<List<Cell>> jumps(Chainage line, String name) {
    return line.jumps().stream()
        .map(
            jump ->
                List.of(
                    words.km(Chainage.PLAIN, jump.stop()),
                    words.km(Chainage.PLAIN, jump.restart()),
                    words.flag(jump.repeats()),
                    value(name)));
  }

  private List<Cell> branchLine(Kilometrage.BranchLine line) {
    return List.of(
        value(line.name()),
        words.km(table.kilometrage().main(), line.origin()),
        words.km(line.chainage(), line.origin()),
        oddRuns(line.chainage()),
        value(String.join(", ", line.members())),
        value(String.join(", ", line.signals())));
  }

  private List<Cell> post(Post post) {
    List<Cell> row =
        new ArrayList<>(
            List.of(
                name(post),
                value(post.side()),
                words.figure(post.lampParts()),
                words.figure(post.soundSources())));
    Post.Neighbour near = post.neighbour();
    row.addAll(
        near == null
            ? Collections.nCopies(6, value(""))
            : List.of(
                value(near.crossing()),
                value(near.post()),
                words.figure(near.distance()),
                words.word(near.method()),
                value(near.message()),
                words.figure(near.method() == Post.Method.SPEECH ? near.messageTime() : null)));
    return row;
  }

  private static <T> List<List<Cell>> each(List<T> items, Function<T, List<Cell>> row) {
    return items.stream().map(row).toList();
  }
}
