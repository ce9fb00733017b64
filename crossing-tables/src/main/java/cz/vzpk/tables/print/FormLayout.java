package cz.vzpk.tables.print;

import static cz.vzpk.tables.print.Wording.prose;
import static cz.vzpk.tables.print.Wording.value;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.Basic;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.Label;
import cz.vzpk.tables.form.Labels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The form of Annex B, block by block. */
final class FormLayout {
  private static final int VOLNO_COLUMNS = 6;

  private final CrossingTable table;
  private final String fingerprint;
  private final long errors;
  private final Wording words;
  private final boolean editable;

  FormLayout(Tables.Reviewed reviewed, Wording words, boolean editable) {
    this.table = reviewed.loaded().table();
    this.fingerprint = reviewed.loaded().fingerprint();
    this.errors = reviewed.check().errors();
    this.words = words;
    this.editable = editable;
  }

  List<Block> blocks() {
    return List.of(head(), tracks(), volno(), stuj(), sound(), notes(), signatures());
  }

  private Block head() {
    Block block = new Block(Collections.nCopies(12, 1)).title(words.say(Labels.TITLE));
    if (errors > 0) {
      block.row(
          Cell.of(
                  Cell.Style.ALARM,
                  words.say(
                          "NESCHVALOVAT: vzpk check hlásí chyby (",
                          "DO NOT APPROVE: vzpk check reports errors (")
                      + errors
                      + ")")
              .over(12));
    }
    block.title(words.say(Labels.BASIC_DATA));
    pairs(
        block,
        words.label(Labels.STATION),
        value(table.station()),
        words.label(Labels.LINE),
        value(table.line()),
        words.label(Labels.KM),
        words.km(table.kilometrage().main(), table.km()));
    pairs(
        block,
        words.label(Labels.KIND),
        value("VZPK " + table.kind().letters()),
        words.label(Labels.BARRIERS),
        value(
            table.kind().barriers()
                ? words.say("se závorami", "with barriers")
                : words.say(Labels.NO_BARRIERS)),
        words.label(Labels.CROSSING),
        Cell.of(Cell.Style.STRONG, table.crossing()));
    pairs(
        block,
        words.label(Labels.PATH),
        value(words.say("centrální přechod", "station foot crossing")),
        words.label(Labels.USERS),
        value(words.say("chodci", "pedestrians")),
        words.label(Labels.FINGERPRINT),
        Cell.of(Cell.Style.STRONG, fingerprint));
    Map<String, BigDecimal> figures = figures();
    for (List<Label> labels : Labels.FIGURES) {
      block.row(
          labels.stream()
              .flatMap(
                  label ->
                      Stream.of(
                          Cell.of(Cell.Style.LABEL, words.say(label)),
                          words.figure(figures.get(label.key()))))
              .toList());
    }
    return block.row(
        Cell.of(Cell.Style.LABEL, words.say(Labels.LINE_SPEED)),
        words.figure(table.basic().lineSpeed()),
        Cell.BLANK.over(10));
  }

  private static void pairs(Block block, Cell... cells) {
    block.row(Stream.of(cells).map(cell -> cell.over(2)).toList());
  }

  private Map<String, BigDecimal> figures() {
    Basic basic = table.basic();
    Map<String, BigDecimal> figures =
        new HashMap<>(
            Map.of(
                "d_p",
                basic.crossingLength(),
                "d_T",
                basic.walkLength(),
                "d_s",
                basic.userLength(),
                "s_p",
                basic.crossingWidth(),
                "V_s",
                basic.walkingSpeed(),
                "V_v",
                basic.slowestTrainSpeed()));
    figures.putAll(
        Map.of(
            "t_v",
            basic.clearingTime(),
            "t_b1",
            basic.firstMargin(),
            "t_b2",
            basic.secondMargin(),
            "t_L",
            basic.warningTime(),
            "t_r",
            basic.reactionTime()));
    Barriers barriers = table.equipment().barriers();
    if (barriers != null) {
      figures.putAll(
          Map.of(
              "t_zz",
              barriers.preWarning(),
              "t_u",
              barriers.loweringTime(),
              "t_o",
              barriers.raisingTime()));
    }
    return figures;
  }

  private Block tracks() {
    List<Cell> headers = headers(Labels.TRACK_COLUMNS);
    Block block = new Block(List.of(4, 6, 4, 4, 6, 4, 4, 4, 4, 4, 4, 4, 4));
    block.row(
        Stream.concat(
                headers.stream().limit(5),
                Stream.of(
                    Cell.of(Cell.Style.HEADER, words.say(Labels.ANNULMENT)).over(3),
                    Cell.of(Cell.Style.HEADER, words.say(Labels.CRITICAL)).over(5)))
            .toList());
    block.row(
        Stream.concat(Collections.nCopies(5, Cell.ABOVE).stream(), headers.stream().skip(5))
            .toList());
    for (Track track : table.layout().tracks()) {
      for (Direction direction : Direction.values()) {
        Track.Side side = track.side(direction);
        boolean first = direction == Direction.ODD;
        // In a workbook t_ks is one cell, so that changing it is one edit (3.7).
        boolean merged = editable && block.rows.size() > 2;
        block.row(
            first ? value(track.name()) : Cell.ABOVE,
            first ? words.figure(track.brakingDistance()) : Cell.ABOVE,
            first ? words.figure(track.trainLength()) : Cell.ABOVE,
            words.word(direction),
            words.km(table.kilometrage().main(), side.edgeKm()),
            value(""),
            value(""),
            words.figure(side.annulmentLimit()),
            words.figure(side.criticalDistance()),
            words.figure(side.stopTime()),
            words.figure(side.fixedTime()),
            words.figure(side.criticalTime()),
            merged ? Cell.ABOVE : words.figure(table.basic().openingTime()));
      }
    }
    return block;
  }

  private Block volno() {
    Block block =
        new Block(Collections.nCopies(3 + 2 * VOLNO_COLUMNS, 1)).title(words.say(Labels.VOLNO));
    List<SectionRule> excused =
        table.volno().stream().filter(rule -> !rule.unless().isEmpty()).toList();
    block.row(
        words.label(Labels.ALWAYS_FREE).over(3),
        Wording.names(
                table.volno().stream()
                    .filter(rule -> rule.unless().isEmpty())
                    .map(SectionRule::section)
                    .toList())
            .over(2 * VOLNO_COLUMNS));
    block.row(words.label(Labels.POSITIONS).over(5), prose("").over(2 * VOLNO_COLUMNS - 2));
    for (int from = 0; from == 0 || from < excused.size(); from += VOLNO_COLUMNS) {
      List<SectionRule> some =
          excused.subList(from, Math.min(excused.size(), from + VOLNO_COLUMNS));
      volnoRow(block, Labels.SECTIONS, some, rule -> rule.section().name());
      volnoRow(block, Labels.EXCEPT, some, rule -> "");
      volnoRow(block, Labels.EXCUSED, some, this::conditions);
    }
    return block;
  }

  private void volnoRow(
      Block block, Label label, List<SectionRule> rules, Function<SectionRule, String> text) {
    block.row(
        Stream.concat(
                Stream.of(words.label(label).over(3)),
                IntStream.range(0, VOLNO_COLUMNS)
                    .mapToObj(i -> value(i < rules.size() ? text.apply(rules.get(i)) : "").over(2)))
            .toList());
  }

  private String conditions(SectionRule rule) {
    return rule.unless().stream()
        .map(
            condition ->
                (condition instanceof Condition.RouteLocked ? words.say(Labels.LOCKED) + " " : "")
                    + condition.text())
        .collect(Collectors.joining(" " + words.say(Labels.OR) + " "));
  }

  private Block stuj() {
    Block block =
        new Block(List.of(33, 72, 41, 48, 23, 23, 31, 20, 20, 19, 19, 30, 22, 76, 43))
            .title(words.say(Labels.STUJ))
            .row(headers(Labels.STUJ_COLUMNS));
    Cell blank = Cell.BLANK;
    for (Movement movement : table.movements()) {
      for (Approach approach : movement.approaches()) {
        block.row(
            value(approach.name()),
            prose(Wording.run(movement.route().name(), approach)),
            Wording.points(approach.points()),
            speed(movement, approach),
            words.figure(movement.approachLength()),
            words.figure(approach.length()),
            words.km(table.kilometrage().of(approach.sections().get(0).name()), approach.startKm()),
            words.figure(approach.longestDelay()),
            words.figure(approach.delay()),
            words.figure(movement.leastSignalDelay()),
            words.figure(movement.signalDelay()),
            blank,
            value(movement.track().name()),
            Wording.names(approach.sections()),
            note(movement, approach));
        Movement.WhenFree free = movement.whenFree();
        if (free != null) {
          Cell same = editable ? blank : Cell.ABOVE;
          List<Cell> row = new ArrayList<>(Collections.nCopies(9, same));
          row.addAll(
              List.of(
                  words.figure(free.leastSignalDelay()),
                  words.figure(free.signalDelay()),
                  Wording.name(free.section()),
                  same,
                  same,
                  same));
          block.row(row);
        }
      }
    }
    String occupied =
        table.occupiedUnless().stream()
            .map(
                rule ->
                    rule.section().name()
                        + (rule.unless().isEmpty()
                            ? ""
                            : " " + words.say(Labels.UNLESS) + " " + conditions(rule)))
            .collect(Collectors.joining(", "));
    return block
        .row(
            words.label(Labels.SHUNTING).over(6),
            prose(table.remarks().unsecuredShunting()).over(9))
        .row(words.label(Labels.OCCUPIED).over(6), prose(occupied).over(9));
  }

  private Cell note(Movement movement, Approach approach) {
    List<String> notes = new ArrayList<>();
    if (movement.driverStarts()) {
      notes.add(words.say(Labels.DRIVER_STARTS));
    }
    if (approach.deadEnd()) {
      notes.add(words.say(Labels.DEAD_END));
    }
    return notes.isEmpty() ? Cell.BLANK : value(String.join("; ", notes));
  }

  private Cell speed(Movement movement, Approach approach) {
    StringBuilder text = new StringBuilder(speed(movement).text());
    for (Approach.SpeedChange change : approach.speeds()) {
      Chainage line =
          table.kilometrage().along(approach.sections(), movement.direction(), change.km());
      text.append(
          "; "
              + words.decimal(change.speed())
              + " "
              + words.say(Labels.FROM_KM)
              + " "
              + words.kmText(line, change.km()));
    }
    return approach.speeds().isEmpty() ? speed(movement) : value(text.toString());
  }

  private Cell speed(Movement movement) {
    if (!movement.callingOn() && movement.route().kind() == Route.Kind.TRAIN) {
      return words.figure(movement.speed());
    }
    return value(
        words.decimal(movement.speed())
            + " ("
            + words.say(movement.callingOn() ? Labels.CALLING_ON : Labels.SHUNT)
            + ")");
  }

  private Block sound() {
    List<Post> untilDown = posts(Post.StujSound.UNTIL_DOWN);
    return new Block(Collections.nCopies(15, 1))
        .title(words.say(Labels.SOUND))
        .row(
            words.label(Labels.SILENT).over(5), Wording.names(posts(Post.StujSound.NEVER)).over(10))
        .row(words.label(Labels.SWITCHED_OFF).over(5), Wording.names(untilDown).over(10))
        .row(
            words.label(Labels.ONCE_DOWN).over(5),
            prose(untilDown.isEmpty() ? "" : words.say(Labels.ALL)).over(10));
  }

  private List<Post> posts(Post.StujSound sound) {
    return table.equipment().posts().stream().filter(post -> post.stujSound() == sound).toList();
  }

  private Block notes() {
    Block block = new Block(List.of(1)).title(words.say(Labels.NOTES));
    // A workbook holds each value once, and these on a sheet of their own.
    if (!editable) {
      table.remarks().notes().forEach(note -> block.row(prose(note)));
    }
    boolean falling = table.kilometrage().main().falling();
    return block
        .remark(
            words.say(
                "Stačí kterákoli z podmínek u úseku. Poloha výhybky platí pro signál Volno, jen"
                    + " když se úsek obsadil při jejím závěru v této poloze.",
                "Any one condition of a section will do. For Volno, a point position counts only if"
                    + " the section became occupied while the point was locked in it."))
        .remark(
            words.say(
                "Lichý směr je směr "
                    + (falling ? "klesající" : "rostoucí")
                    + " kilometráže. Otisk platí pro celou tabulku včetně"
                    + " dalších listů a mění se s každou změnou jejího významu.",
                "Odd runs with "
                    + (falling ? "falling" : "rising")
                    + " km. The fingerprint covers the whole table, its further"
                    + " sheets too, and changes with every change in its meaning."));
  }

  private Block signatures() {
    Block block =
        new Block(Collections.nCopies(15, 1))
            .row(
                Cell.of(Cell.Style.HEADER, words.say("Podpisy", "Signatures")).over(3),
                Cell.of(Cell.Style.HEADER, words.say(Labels.DRAWN_UP)).over(4),
                words.header("Přezkoušel", "Examined by").over(4),
                words.header("Schválil", "Approved by").over(4));
    Cell box = Cell.SIGNATURE.over(4);
    for (String line :
        List.of(
            words.say("jméno a útvar", "name and unit"),
            words.say("datum a podpis", "date and signature"))) {
      block.row(Cell.of(Cell.Style.LABEL, line).over(3), box, box, box);
    }
    return block;
  }

  private List<Cell> headers(List<Label> labels) {
    return labels.stream().map(label -> Cell.of(Cell.Style.HEADER, words.say(label))).toList();
  }
}
