package cz.vzpk.io.wiring;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The buttons, lamps and counters of a crossing's emergency panel (3.6, 5.4), by their names. */
public final class PanelTerminals {
  /** Sounds during a long warning (3.18), until it is silenced. */
  public static final String BUZZER = "buzzer";

  /** Silences the buzzer until the next long warning. */
  public static final String SILENCE = "button silence";

  /** Lights every lamp, and sounds the buzzer, while it is held. */
  public static final String LAMP_TEST = "button lamp-test";

  /** Lit for a while after a command was carried out. */
  public static final String ACCEPTED = "lamp accepted";

  /** Lit for a while after one was refused, or not answered. */
  public static final String REFUSED = "lamp refused";

  /** Lit in a failure, and while the controller is silent. */
  public static final String FAILURE = "lamp failure";

  private PanelTerminals() {}

  /** A lamp that is lit while the controller's indication {@code entry} has that value. */
  public record Lamp(String name, String entry, String value) {}

  /**
   * The commands that a button can give. Those that close the crossing come last, so that they
   * prevail when two buttons are pressed at once.
   */
  public static List<Command> commands(CrossingTable table) {
    List<Command> commands = new ArrayList<>(List.of(Command.of(Verb.NOT), Command.of(Verb.ZUZ)));
    List<Track> tracks = table.layout().tracks();
    table
        .arrivals()
        .forEach(
            arrival -> commands.add(new Command(Verb.ENTRY, null, null, null, arrival.movement())));
    for (Track track : tracks) {
      commands.add(Command.of(Verb.NUP, track, null));
      Stream.of(Direction.values()).forEach(way -> commands.add(Command.of(Verb.NUP, track, way)));
      commands.add(Command.of(Verb.EXCLUDE, track, null));
      commands.add(Command.of(Verb.INCLUDE, track, null));
    }
    commands.add(Command.of(Verb.ZNOT));
    if (hasDepartures(table)) {
      tracks.forEach(
          track ->
              Stream.of(Direction.values())
                  .forEach(way -> commands.add(Command.of(Verb.DEPART, track, way))));
    }
    commands.add(Command.of(Verb.UZ));
    return commands;
  }

  private static boolean hasDepartures(CrossingTable table) {
    return table.kind().control() != CrossingKind.Control.A;
  }

  /** The button that gives a command, such as {@code button NUP 2}. */
  public static String button(Command command) {
    return command.text().replaceFirst("command", "button");
  }

  /** The output that is pulsed each time that a documented command has been carried out. */
  public static String counter(Command command) {
    return command.text().replaceFirst("command", "counter");
  }

  /** The lamps that repeat the controller's indications. Under kind L it gives few of them. */
  public static List<Lamp> lamps(CrossingTable table) {
    List<Lamp> lamps = new ArrayList<>();
    Words.all(Health.class)
        .forEach(health -> lamps.add(new Lamp("lamp " + health, "health", health)));
    List<String> modes = new ArrayList<>(List.of("long-warning"));
    if (table.announcements() != null) {
      lamps.add(new Lamp("lamp info-failed", "info", "failed"));
    }
    if (table.kind().informsOperator()) {
      lamps.add(new Lamp("lamp stuj", "light-proven", "yes"));
      if (table.equipment().barriers() != null) {
        lamps.add(new Lamp("lamp barriers-up", "barriers", "up"));
        lamps.add(new Lamp("lamp barriers-down", "barriers", "down"));
      }
      modes.addAll(List.of("uz", "not", "suspended"));
      for (Track track : table.layout().tracks()) {
        modes.add("vop " + track.name());
        if (hasDepartures(table)) {
          Words.all(Direction.class)
              .forEach(way -> modes.add("depart " + track.name() + " " + way));
        }
      }
    }
    modes.forEach(mode -> lamps.add(new Lamp("lamp " + mode, mode, "on")));
    return lamps;
  }

  static List<Terminal> of(CrossingTable table) {
    List<Terminal> all = new ArrayList<>();
    List<Command> commands = new ArrayList<>(commands(table));
    commands.sort(Comparator.comparing(Command::verb));
    for (Command command : commands) {
      boolean needed =
          switch (command.verb()) {
            case UZ, ZUZ, NOT, ZNOT -> true;
            case NUP -> command.direction() == null;
            default -> false;
          };
      // No one shorted wire may give a documented command, so its button has a second contact.
      boolean documented = command.verb().isDocumented();
      all.add(button(button(command), needed, documented));
      if (documented) {
        all.add(output(counter(command), false));
      }
    }
    all.add(button(SILENCE, false, false));
    all.add(button(LAMP_TEST, false, false));
    lamps(table).forEach(lamp -> all.add(output(lamp.name(), lamp.entry().equals("health"))));
    all.addAll(List.of(output(ACCEPTED, false), output(REFUSED, false), output(BUZZER, true)));
    return all;
  }

  private static Terminal button(String name, boolean needed, boolean checked) {
    return new Terminal(
        name,
        Terminal.Kind.BUTTON,
        needed,
        checked ? List.of("pressed", "released") : List.of("pressed"),
        checked ? List.of() : List.of("released"));
  }

  private static Terminal output(String name, boolean needed) {
    return new Terminal(name, Terminal.Kind.OUTPUT, needed, List.of("coil"), List.of("readback"));
  }
}
