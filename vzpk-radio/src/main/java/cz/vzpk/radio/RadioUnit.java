package cz.vzpk.radio;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.DriverControl;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Receiver;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The receivers and buttons of one station, as the peer {@code radio} of each of its crossings. */
public final class RadioUnit {
  /** A receiver that has given no sign for this long is silent. */
  private static final long SILENT_MILLIS = 2_000;

  private final List<CrossingTable> tables;
  private final Outlet outlet;
  private final Mutes mutes;
  private final Speech speech;

  /** These three are keyed by names from the tables only, so they cannot grow. */
  private final Map<String, Long> silentAtMillis = new HashMap<>();

  private final Map<String, Debouncer> debouncers = new HashMap<>();
  private final Set<String> heldButtons = new HashSet<>();

  /** Where its events go. */
  public interface Outlet {
    /** Sends an event to one crossing's controller. */
    void send(String crossing, Event event, long nowMillis);
  }

  /** For the crossings of one station. */
  public RadioUnit(List<CrossingTable> tables, Outlet outlet, Voices voices) {
    this.tables = List.copyOf(tables);
    this.outlet = outlet;
    this.mutes = new Mutes(tables);
    this.speech = new Speech(tables, voices);
    tables.forEach(
        table ->
            table
                .equipment()
                .receivers()
                .forEach(receiver -> silentAtMillis.put(receiver.name(), Long.MIN_VALUE)));
  }

  /** A receiver has shown that it works. Each must do so at least once a second. */
  public void alive(String receiver, long nowMillis) {
    silentAtMillis.replace(receiver, nowMillis + SILENT_MILLIS);
  }

  /**
   * A receiver has heard one frame of a blind user's command. It goes to each crossing that lists
   * that receiver.
   */
  public void heard(String receiver, int command, long nowMillis) {
    alive(receiver, nowMillis);
    if (command < 1 || command > EventParser.RADIO_COMMANDS) {
      return;
    }
    Event.Radio event = new Event.Radio(command);
    for (CrossingTable table : tables) {
      if (Element.named(table.equipment().receivers(), receiver).isPresent()
          && send(table, event, nowMillis)
          && event.equals(Event.Radio.VOLNO)) {
        speech.askAll(nowMillis);
      }
    }
  }

  /**
   * One frame from a button of a driver's remote (3.4). Each crossing's table says what it means
   * there.
   */
  public void remote(String button, long nowMillis) {
    for (CrossingTable table : tables) {
      Element.named(table.equipment().remote(), button)
          .ifPresent(control -> send(table, Command.of(control), nowMillis));
    }
  }

  /** The contact of a platform button (3.5). Only its closing counts. */
  public void platformButton(
      CrossingTable table, DriverControl button, boolean pressed, long nowMillis) {
    if (rises(table.crossing() + " platform " + button.name(), pressed)) {
      send(table, Command.of(button), nowMillis);
    }
  }

  /** The contact of the button on a post (3.2). Only its closing counts. */
  public void postButton(CrossingTable table, Post post, boolean pressed, long nowMillis) {
    if (rises(table.crossing() + " post " + post.name(), pressed)) {
      mutes.pressed(table.crossing(), post.name(), nowMillis);
      speech.pressed(table.crossing(), post.name(), nowMillis);
    }
  }

  private boolean rises(String button, boolean pressed) {
    if (!pressed) {
      heldButtons.remove(button);
    }
    return pressed && heldButtons.add(button);
  }

  private boolean send(CrossingTable table, Event event, long nowMillis) {
    boolean fresh =
        debouncers
            .computeIfAbsent(table.crossing() + " " + event.text(), unused -> new Debouncer())
            .accept(nowMillis);
    if (fresh) {
      outlet.send(table.crossing(), event, nowMillis);
    }
    return fresh;
  }

  /**
   * Does what is due, and gives the time at which it must next be called.
   *
   * @param heard the state that a crossing's controller sends; empty while it is silent
   */
  public long advance(Function<String, Map<String, String>> heard, long nowMillis) {
    long next = Math.min(speech.advance(heard, nowMillis), mutes.nextMillis(nowMillis));
    for (long silentAt : silentAtMillis.values()) {
      next = silentAt > nowMillis ? Math.min(next, silentAt) : next;
    }
    return next;
  }

  /** Its state for one crossing's controller. */
  public Map<String, String> report(CrossingTable table, long nowMillis) {
    Map<String, String> state = new LinkedHashMap<>();
    for (Receiver receiver : table.equipment().receivers()) {
      state.put(
          "receiver " + receiver.name(),
          nowMillis < silentAtMillis.getOrDefault(receiver.name(), Long.MIN_VALUE)
              ? "ok"
              : "failed");
    }
    mutes.report(table.crossing(), state, nowMillis);
    if (speech.needsQuiet(table.crossing())) {
      state.put("speech", "yes");
    }
    return state;
  }
}
