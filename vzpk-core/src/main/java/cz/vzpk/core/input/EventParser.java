package cz.vzpk.core.input;

import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Track;
import java.util.List;

/** Reads the text of an {@link Event}. */
public final class EventParser {
  /** How many commands a blind user's transmitter has. */
  public static final int RADIO_COMMANDS = 6;

  private EventParser() {}

  /** The event that a text stands for. Throws {@link WordException} if there is none. */
  public static Event parse(CrossingTable table, String text) {
    Phrase phrase = new Phrase(text);
    Equipment equipment = table.equipment();
    Event event =
        switch (phrase.oneOf("event", List.of("radio", "command", "remote", "button"))) {
          case "radio" -> new Event.Radio(phrase.number("radio command", RADIO_COMMANDS));
          case "remote" -> Command.of(phrase.element("button on the remote", equipment.remote()));
          case "button" -> Command.of(phrase.element("platform button", equipment.buttons()));
          default -> command(table, phrase);
        };
    phrase.end();
    return event;
  }

  private static Command command(CrossingTable table, Phrase phrase) {
    List<Verb> verbs = List.of(Verb.values());
    List<String> words = verbs.stream().map(Verb::word).toList();
    Verb verb = verbs.get(words.indexOf(phrase.oneOf("command", words)));
    List<Track> tracks = table.layout().tracks();
    return switch (verb) {
      case UZ, ZUZ, NOT, ZNOT -> Command.of(verb);
      case EXCLUDE, INCLUDE -> Command.of(verb, phrase.element("track", tracks), null);
      case DEPART ->
          Command.of(
              verb, phrase.element("track", tracks), phrase.constant("direction", Direction.class));
      case NUP ->
          Command.of(
              verb,
              phrase.element("track", tracks),
              phrase.peek().isEmpty() ? null : phrase.constant("direction", Direction.class));
      case ENTRY ->
          new Command(
              verb,
              null,
              null,
              null,
              phrase.element(
                  "announced entry route",
                  table.arrivals().stream().map(Announcements.Arrival::movement).toList()));
      case NOP -> {
        phrase.rest();
        yield Command.of(verb);
      }
    };
  }
}
