package cz.vzpk.bench.station;

import cz.vzpk.bench.rig.SimulatedBarrier;
import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.rig.Weather;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjLongConsumer;

/** Something that happens to a crossing, in a form that a scenario can say. */
public sealed interface Cue {
  /** The statement, without its time. */
  String text();

  /** The interlocking reports a new value. */
  record Report(Slot<?> slot, String word) implements Cue {
    @Override
    public String text() {
      return slot.name() + " " + word;
    }
  }

  /** A radio command, an operator's command, or a driver's remote. */
  record Happening(Event event) implements Cue {
    @Override
    public String text() {
      return event.text();
    }
  }

  /** A link changes. */
  record Line(Source peer, Weather weather) implements Cue {
    @Override
    public String text() {
      return "link " + Words.of(peer) + " " + Words.of(weather);
    }
  }

  /** A statement for the neighbours. The crossing hears nothing of it. */
  record Neighbour(String text) implements Cue {}

  /** The controller is killed and started again. */
  record Restart() implements Cue {
    @Override
    public String text() {
      return "restart";
    }
  }

  /** The guard is killed, or starts again from what it had stored. */
  record GuardRuns(boolean runs) implements Cue {
    @Override
    public String text() {
      return "fault guard " + (runs ? "ok" : "dead");
    }
  }

  /** The links of the guard alone change. */
  record GuardLine(Weather weather) implements Cue {
    @Override
    public String text() {
      return "link guard " + Words.of(weather);
    }
  }

  /** Equipment breaks, or is mended. */
  record Fault(String text, ObjLongConsumer<SimulatedEquipment> effect) implements Cue {
    /** Of a lamp part. */
    public static Fault lamp(Post post, int part, boolean broken) {
      return new Fault(
          "fault lamp " + post.name() + " " + part + (broken ? " broken" : " ok"),
          (equipment, now) -> equipment.breakLamp(post, part, broken));
    }

    /** Of a sound source. */
    public static Fault sound(Post post, int source, boolean broken) {
      return new Fault(
          "fault sound " + post.name() + " " + source + (broken ? " broken" : " ok"),
          (equipment, now) -> equipment.breakSound(post, source, broken));
    }

    /** Of a barrier. */
    public static Fault barrier(CrossingTable table, int barrier, SimulatedBarrier.Fault fault) {
      return new Fault(
          "fault barrier " + table.equipment().barrierNames().get(barrier) + " " + Words.of(fault),
          (equipment, now) -> equipment.breakBarrier(barrier, fault, now));
    }
  }

  /** A cue with its time. */
  record Timed(long atMillis, Cue cue) {}

  /**
   * The command by which the driver of a movement starts Stůj: his remote if it has a button for
   * that.
   */
  static Happening departure(CrossingTable table, Movement movement) {
    return new Happening(
        table.equipment().remote().stream()
            .filter(
                control ->
                    control.track().equals(movement.track())
                        && control.direction() == movement.direction())
            .findFirst()
            .map(Command::of)
            .orElse(Command.of(Verb.DEPART, movement.track(), movement.direction())));
  }

  /** The commands that the standard leaves to the operator once trains and faults have gone. */
  static List<Cue> tidyUp(CrossingTable table) {
    List<Command> commands = new ArrayList<>(List.of(Command.of(Verb.ZNOT)));
    for (Track track : table.layout().tracks()) {
      commands.addAll(
          List.of(Command.of(Verb.INCLUDE, track, null), Command.of(Verb.NUP, track, null)));
      if (!table.hasInterlocking()) {
        commands.add(Command.of(Verb.NUP, track, null)); // The first only puts the přejezdník out.
      }
    }
    commands.add(Command.of(Verb.ZUZ));
    return commands.stream().<Cue>map(Happening::new).toList();
  }

  /**
   * The changes from one report to another, in the order in which they happen: sections, points,
   * routes, signals.
   */
  static List<Report> changes(List<Slot<?>> slots, Inputs from, Inputs to) {
    List<Report> changes = new ArrayList<>(2);
    for (Slot<?> slot : slots) {
      if (from.get(slot) != to.get(slot)) {
        changes.add(new Report(slot, to.word(slot)));
      }
    }
    changes.sort(Comparator.comparingInt(Cue::rank));
    return changes;
  }

  /**
   * A section is entered before another is left. A signal clears after its route is locked, and
   * drops before its route is released.
   */
  private static int rank(Report change) {
    return switch (change.word()) {
      case "occupied" -> -1;
      case "stop" -> 1;
      case "locked", "emergency" -> 2;
      case "proceed", "dark", "shunt", "calling-on" -> 3;
      default -> change.slot().name().startsWith("route ") ? 2 : 0;
    };
  }
}
