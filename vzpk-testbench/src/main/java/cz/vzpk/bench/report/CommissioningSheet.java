package cz.vzpk.bench.report;

import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.DriverControl;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Kilometrage;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Input;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Terminal;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.print.Block;
import cz.vzpk.tables.print.Cell;
import cz.vzpk.tables.print.PdfPages;
import cz.vzpk.tables.source.OutputFile;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is to be checked on site, with a box to tick for each item. */
public final class CommissioningSheet {
  private static final float POINTS = 8;

  private final LoadedTable loaded;
  private final CrossingTable table;
  private final @Nullable Wiring wiring;
  private final Cells cells;

  private CommissioningSheet(LoadedTable loaded, @Nullable Wiring wiring, Language language) {
    this.loaded = loaded;
    this.wiring = wiring;
    table = loaded.table();
    cells = new Cells(language);
  }

  /** Writes {@code commissioning.pdf}. With no wiring, the pins are left to be written in. */
  public static void write(
      Path folder, LoadedTable table, @Nullable Wiring wiring, Language language) {
    OutputFile.write(
        folder.resolve("commissioning.pdf"),
        new CommissioningSheet(table, wiring, language).bytes(),
        folder);
  }

  private byte[] bytes() {
    List<Block> blocks =
        new ArrayList<>(List.of(heading(), circuits(), equipment(), places(), trials(), runs()));
    Terminals.of(List.of(new Served(table, loaded.fingerprint())))
        .forEach(
            (part, terminals) -> {
              if (wiring == null || wiring.parts().containsKey(part)) {
                blocks.add(wires(part, terminals.values()));
              }
            });
    blocks.add(
        cells
            .block(ReportText.DEFECTS.of(), 1)
            .row(Cell.SIGNATURE)
            .row(Cell.SIGNATURE)
            .row(Cell.SIGNATURE));
    blocks.add(
        cells.signatures(
            CommissioningText.FITTED_BY, CommissioningText.CHECKED_BY, ReportText.ACCEPTED_BY));
    String title =
        cells.say(CommissioningText.TITLE) + ": " + table.station() + " " + table.crossing();
    return PdfPages.of(
        cells.language(),
        cells.foot(title, loaded),
        List.of(new PdfPages.Part(POINTS, false, blocks)));
  }

  private Block heading() {
    return cells
        .block(CommissioningText.TITLE.of(), 22, 78)
        .row(cells.label(ReportText.CROSSING), cells.prose(Report.crossing(table)))
        .row(cells.label(ReportText.FINGERPRINT), cells.prose(loaded.fingerprint()))
        .row(
            cells.label(CommissioningText.WIRING),
            cells.prose(
                wiring == null
                    ? CommissioningText.NO_WIRING.of()
                    : CommissioningText.MODULES.of(
                        Text.join(", ", modules().stream().map(RemoteUnit::name).toList()))))
        .remark(cells.say(CommissioningText.PURPOSE));
  }

  private Block checklist(CommissioningText title) {
    return cells
        .block(title.of(), 57, 20, 16, 7)
        .row(
            cells.headers(
                CommissioningText.ITEM,
                CommissioningText.DUE,
                CommissioningText.FOUND,
                CommissioningText.DONE));
  }

  private void tick(Block block, Text item) {
    block.row(cells.prose(item).over(3), Cell.TICK);
  }

  private void figure(Block block, Text item, Text due) {
    block.row(cells.of(Cell.Style.REMARK, item), cells.value(due), Cell.BLANK, Cell.TICK);
  }

  private Block circuits() {
    Block block = checklist(CommissioningText.CIRCUITS);
    Stream.of(
            CommissioningText.WITHOUT_COMPUTER,
            CommissioningText.VOLNO_INTERLOCK,
            CommissioningText.READBACKS,
            CommissioningText.CLOSED_NETWORK,
            CommissioningText.RIG_REMOVED,
            CommissioningText.SAME_TABLE)
        .forEach(item -> tick(block, item.of()));
    if (table.equipment().barriers() != null) {
      tick(block, CommissioningText.BARRIERS_WITHOUT_COMPUTER.of());
    }
    for (RemoteUnit module : modules()) {
      if (module.watchdog() != null) {
        figure(
            block,
            CommissioningText.WATCHDOG.of(module.name()),
            CommissioningText.WATCHDOG_TIME.of());
      }
    }
    return block;
  }

  private Block equipment() {
    Block block = checklist(CommissioningText.EQUIPMENT);
    Equipment equipment = table.equipment();
    equipment.posts().forEach(post -> post(block, post));
    for (Receiver receiver : equipment.receivers()) {
      figure(
          block,
          CommissioningText.RECEIVER.of(receiver.name()),
          Text.all(receiver.megahertz(), " MHz"));
    }
    Barriers barriers = equipment.barriers();
    if (barriers != null) {
      for (String name : barriers.names()) {
        figure(block, CommissioningText.PRE_WARNING.of(name), seconds("≥ ", barriers.preWarning()));
        figure(block, CommissioningText.LOWERING.of(name), seconds("≤ ", barriers.loweringTime()));
        figure(block, CommissioningText.RAISING.of(name), seconds("≤ ", barriers.raisingTime()));
      }
    }
    table
        .layout()
        .prejezdniky()
        .forEach(each -> tick(block, CommissioningText.PREJEZDNIK.of(each.name())));
    equipment.remote().forEach(control -> control(block, "remote ", control));
    equipment.buttons().forEach(control -> control(block, "button ", control));
    if (equipment.testBox()) {
      tick(block, CommissioningText.BOX.of());
    }
    table
        .arrivals()
        .forEach(each -> tick(block, CommissioningText.ANNOUNCEMENT.of(each.movement().name())));
    return block;
  }

  private void post(Block block, Post post) {
    for (int part = 1; part <= post.lampParts(); part++) {
      figure(
          block,
          CommissioningText.LAMP.of(post.name(), post.side(), part),
          CommissioningText.FLASHES.of(table.equipment().flashesPerMinute()));
    }
    CommissioningText sounds =
        post.stujSound() == Post.StujSound.NEVER
            ? CommissioningText.SOURCE_VOLNO
            : CommissioningText.SOURCE;
    for (int source = 1; source <= post.soundSources(); source++) {
      tick(block, sounds.of(post.name(), source));
    }
    if (post.neighbour() != null) {
      tick(block, CommissioningText.NEIGHBOUR.of(post.name()));
    }
  }

  private void control(Block block, String kind, DriverControl control) {
    tick(
        block,
        CommissioningText.CONTROL.of(
            Glossary.of(kind + control.name()),
            control.track().name(),
            Glossary.of(Words.of(control.direction()))));
  }

  private static Text seconds(String bound, BigDecimal seconds) {
    return Text.all(bound, Text.decimal(seconds.stripTrailingZeros().toPlainString()), " s");
  }

  private Block places() {
    Block block = checklist(CommissioningText.PLACES);
    Kilometrage lines = table.kilometrage();
    figure(
        block, CommissioningText.LENGTH.of(), Text.all("≤ ", table.basic().crossingLength(), " m"));
    for (Track track : table.layout().tracks()) {
      figure(
          block,
          CommissioningText.EDGES.of(track.name()),
          stretch(lines.main(), track.odd().edgeKm(), track.even().edgeKm()));
    }
    for (Section section : table.layout().sections()) {
      figure(
          block,
          Glossary.of("section " + section.name()),
          stretch(lines.of(section.name()), section.lowKm(), section.highKm()));
    }
    for (Signal signal : table.layout().signals()) {
      String km = lines.ofSignal(signal.name(), signal.before()).text(signal.km());
      figure(block, Glossary.of("signal " + signal.name()), Text.all("km ", Text.decimal(km)));
    }
    return block;
  }

  private static Text stretch(Chainage line, BigDecimal from, BigDecimal to) {
    return CommissioningText.KM_TO.of(Text.decimal(line.text(from)), Text.decimal(line.text(to)));
  }

  private Block trials() {
    Block block = checklist(CommissioningText.TRIALS);
    Stream.of(
            CommissioningText.TRIAL_WIRES,
            CommissioningText.TRIAL_CURRENTS,
            CommissioningText.TRIAL_PARTS,
            CommissioningText.TRIAL_BUTTONS,
            CommissioningText.TRIAL_POWER)
        .forEach(item -> tick(block, item.of()));
    for (RemoteUnit module : modules()) {
      if (module.loopback() != null) {
        figure(
            block,
            CommissioningText.TRIAL_LOOPBACK.of(module.name()),
            seconds("≤ ", BigDecimal.ONE));
      }
    }
    String field = Wiring.field(table.crossing());
    Stream.of(
            CommissioningText.TRIAL_RELAYS.of(
                Glossary.terminal(field, Terminals.STUJ_OFF),
                Glossary.terminal(field, Terminals.VOLNO)),
            CommissioningText.TRIAL_CABLES.of(),
            CommissioningText.TRIAL_PROGRAMS.of())
        .forEach(item -> figure(block, item, seconds("≤ ", BigDecimal.valueOf(2))));
    return block;
  }

  private List<RemoteUnit> modules() {
    return wiring == null ? List.of() : wiring.modules();
  }

  private Block runs() {
    Block block = checklist(CommissioningText.RUNS);
    Text lead =
        seconds(
            "≥ ",
            table
                .basic()
                .warningTime()
                .subtract(table.basic().reactionTime())
                .setScale(1, RoundingMode.UP));
    table
        .movements()
        .forEach(
            each -> figure(block, CommissioningText.WARNING.of(each.name(), each.speed()), lead));
    return block;
  }

  private Block wires(String part, Collection<Terminal> terminals) {
    Block block =
        cells
            .block(
                CommissioningText.WIRES.of(
                    part.equals(Wiring.RADIO) ? CommissioningText.RADIO.of() : Glossary.of(part)),
                38,
                38,
                11,
                13)
            .row(
                cells.headers(
                    CommissioningText.TERMINAL,
                    CommissioningText.PIN,
                    CommissioningText.LABELLED,
                    CommissioningText.WORKS));
    Circuits circuits = wiring == null ? null : wiring.parts().get(part);
    for (Terminal terminal : terminals) {
      (circuits == null ? asked(terminal) : wired(terminal.name(), circuits))
          .forEach(
              (name, pin) ->
                  block.row(
                      cells.prose(Glossary.terminal(part, name)),
                      cells.prose(pin),
                      Cell.TICK,
                      Cell.TICK));
    }
    return block;
  }

  private static Map<String, Text> asked(Terminal terminal) {
    Map<String, Text> rows = new LinkedHashMap<>();
    if (terminal.needed()) {
      boolean output = terminal.required().contains("coil");
      terminal
          .required()
          .forEach(role -> rows.put(terminal.name() + (output ? "" : " " + role), Text.NONE));
    }
    return rows;
  }

  private static Map<String, Text> wired(String name, Circuits circuits) {
    Map<String, Text> rows = new LinkedHashMap<>();
    Input input = circuits.inputs().get(name);
    if (input != null) {
      input.contacts().forEach((role, sense) -> rows.put(name + " " + role, sense(sense)));
    }
    Output output = circuits.outputs().get(name);
    if (output != null) {
      Text coil = Glossary.pin(output.coil());
      Sense readback = output.readback();
      rows.put(
          name,
          readback == null ? coil : CommissioningText.WITH_READBACK.of(coil, sense(readback)));
    }
    Stream.of(circuits.topics(), circuits.outputTopics())
        .flatMap(topics -> Stream.ofNullable(topics.get(name)))
        .forEach(topic -> rows.put(name, CommissioningText.TOPIC.of(topic)));
    return rows;
  }

  private static Text sense(Sense sense) {
    Text pin = Glossary.sense(sense);
    if (sense.pin().space().isRegister() && sense.bit() < 0) {
      pin = ReportText.PIN_RANGE.of(pin, sense.least(), sense.most());
    }
    return sense.inverted() ? CommissioningText.INVERTED.of(pin) : pin;
  }
}
