package cz.vzpk.bench.room;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.scenario.Deed;
import cz.vzpk.bench.scenario.Deeds;
import cz.vzpk.bench.scenario.GuardWords;
import cz.vzpk.bench.scenario.Probe;
import cz.vzpk.bench.scenario.Probes;
import cz.vzpk.bench.stage.Program;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.core.input.WordException;
import cz.vzpk.core.text.Catalogue;
import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.LoadedTable;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lets a person work a room by typing, and tells what its posts, relays and lamps then do. */
public final class RoomConsole {
  private static final long LOOK_MILLIS = 50;
  private static final int LONGEST_LINE = 1_000;

  private final Room room;
  private final List<LoadedTable> tables;
  private final Log out;
  private final Catalogue language;
  private final BlockingQueue<String> typed = new ArrayBlockingQueue<>(100);
  private final Map<Text, Text> told = new HashMap<>();
  private final Map<RoomText, Long> logged = new HashMap<>();

  /** For a room with these tables, whose programs log in that language. */
  public RoomConsole(Room room, List<LoadedTable> tables, Log out, Catalogue language) {
    this.language = language;
    this.room = room;
    this.tables = tables;
    this.out = out;
  }

  /**
   * Runs until the line {@code quit}, or until the room is closed. The end of the input stops
   * nothing.
   */
  public void run(BufferedReader in) {
    Thread reader = new Thread(() -> read(in), "vzpk-console");
    reader.setDaemon(true);
    reader.start();
    Stage stage = room.stage();
    Deeds deeds = Deeds.of(tables, room.guard().isPresent());
    List<Probe> probes =
        Stream.concat(
                tables.stream().flatMap(loaded -> Probes.all(loaded.table()).stream()),
                room.wiring().crossings().stream()
                    .filter(Served::guarded)
                    .map(each -> GuardWords.probe(each.name())))
            .toList();
    stage.act(now -> stage.rig().szz().surround(tables));
    String error = language.term("error", "");
    String link = ": " + language.term("link", "") + " ";
    for (String line = ""; !"quit".equals(line); line = typed.poll()) {
      if (line != null && !line.isEmpty()) {
        perform(deeds, line);
      }
      stage.runUntil(stage.nowMillis() + LOOK_MILLIS);
      Map<Text, Text> seen = new LinkedHashMap<>();
      stage.act(now -> look(probes, seen, now));
      seen.forEach(
          (what, value) -> {
            if (!value
                .toString()
                .equals(String.valueOf(requireNonNullElse(told.put(what, value), "off")))) {
              out.line(
                  Text.all(
                      Text.decimal(String.format(Locale.ROOT, "%7.1f", stage.nowMillis() / 1e3)),
                      "  ",
                      what,
                      ": ",
                      value));
            }
          });
      relay(
          RoomText.CONTROLLER,
          room.controller(),
          text -> text.contains(" http://") || text.contains(error));
      relay(RoomText.BRIDGE, room.bridge(), text -> true);
      room.guard().ifPresent(guard -> relay(RoomText.GUARD, guard, text -> !text.contains(link)));
    }
  }

  private void read(BufferedReader in) {
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        typed.put(Log.harmless(line.strip(), LONGEST_LINE));
      }
    } catch (IOException e) {
      out.line(RoomText.CANNOT_TYPE.of(Text.of(e)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void perform(Deeds deeds, String line) {
    Stage stage = room.stage();
    try {
      Deed deed = deeds.read(line);
      if (GuardWords.plants(deed)) {
        out.line(RoomText.NO_PLANTING.of());
      } else if (deed instanceof Deed.Stimulus stimulus) {
        stage.act(now -> stimulus.apply(stage.rig(), now));
      } else if (deed instanceof Deed.Expect expect) {
        String output = expect.probe().output();
        stage.act(
            now ->
                out.line(
                    RoomText.READS.of(
                        Terms.name(output),
                        Terms.value(output, expect.probe().reader().read(stage.rig(), now)))));
      } else {
        stage.restart();
      }
    } catch (WordException e) {
      out.line(RoomText.NOT_UNDERSTOOD.of(Text.of(e)));
    }
  }

  private void look(List<Probe> probes, Map<Text, Text> seen, long nowMillis) {
    probes.forEach(
        probe ->
            seen.put(
                Text.all(probe.crossing(), " ", Terms.name(probe.output())),
                Terms.value(probe.output(), probe.reader().read(room.stage().rig(), nowMillis))));
    for (Served crossing : room.wiring().crossings()) {
      String part = Wiring.panel(crossing.name());
      Circuits panel = room.wiring().parts().get(part);
      if (panel != null) {
        Text lit =
            panel.outputs().keySet().stream()
                .filter(name -> room.plant().wires().isUp(part, name))
                .map(name -> Glossary.terminal(part, name))
                .collect(Text.joining(", "));
        seen.put(Terms.name(part), lit.isEmpty() ? RoomText.DARK.of() : lit);
      }
    }
  }

  private void relay(RoomText name, Program program, Predicate<String> matters) {
    String log = program.log();
    List<String> lines =
        log.substring(0, log.lastIndexOf('\n') + 1)
            .lines()
            .skip(logged.getOrDefault(name, 0L))
            .toList();
    logged.merge(name, (long) lines.size(), Long::sum);
    lines.stream()
        .filter(matters)
        .forEach(
            line ->
                out.line(
                    Text.all("         ", name.of(), ": ", line.substring(line.indexOf(' ') + 1))));
  }
}
