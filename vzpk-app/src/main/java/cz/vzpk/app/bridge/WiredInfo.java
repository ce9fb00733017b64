package cz.vzpk.app.bridge;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.bridge.Strip;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Peer;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.plain.Outlet;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.radio.Announcer;
import cz.vzpk.radio.Boards;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One crossing's passenger information system (4.1 to 4.3, 4.6), on contacts or plain topics. */
final class WiredInfo implements Peer.Behaviour, Boards {
  private static final long REPEAT_MILLIS = 1_000;
  private static final long SILENCE_MILLIS = 3_000;
  private static final long SIDING_MILLIS = 5_000;

  private final CrossingTable table;
  private final Strip strip;
  private final PlainTopics plain;
  private final Map<String, String> topics;
  private final Outlet outlet;
  private final Announcer announcer;
  private final List<String> given = new ArrayList<>();
  private final Map<String, Long> soundUntilMillis = new HashMap<>();
  private final Map<String, Boolean> published = new HashMap<>();
  private Set<String> shown = Set.of();
  private Set<String> spoken = Set.of();
  private long sidingUntilMillis = Long.MIN_VALUE;
  private long nextRepeatMillis = Long.MIN_VALUE;
  private boolean working;

  WiredInfo(CrossingTable table, Wiring wiring, Strip strip, PlainTopics plain, Outlet outlet) {
    this.table = table;
    this.strip = strip;
    this.plain = plain;
    this.outlet = outlet;
    topics = wiring.outputTopics();
    announcer = new Announcer(table, this, given::add);
  }

  @Override
  public void show(Set<String> routes) {
    shown = routes;
  }

  @Override
  public void speak(Set<String> routes) {
    spoken = routes;
  }

  @Override
  public void sayOnce(String words, long nowMillis) {
    sidingUntilMillis = nowMillis + SIDING_MILLIS;
    String topic = topics.get(Terminals.at(Terminals.SIDING, table));
    if (topic != null) {
      outlet.publish(topic, words);
    }
  }

  @Override
  public boolean areWorking() {
    return working;
  }

  @Override
  public void event(String crossing, Telegram.Note note, long nowMillis) {
    if (note.get("event").matches("radio [1-6]")
        && EventParser.parse(table, note.get("event")) instanceof Event.Radio radio) {
      announcer.heard(radio, nowMillis);
    }
  }

  @Override
  public long advance(Map<String, Link> links, long nowMillis) {
    boolean display = isSound(Terminals.at(Terminals.DISPLAY, table), nowMillis);
    boolean loudspeaker = isSound(Terminals.at(Terminals.LOUDSPEAKER, table), nowMillis);
    working =
        display && loudspeaker && strip.isServing() && (topics.isEmpty() || outlet.isConnected());
    Link link = requireNonNull(links.get(table.crossing()));
    long next = announcer.advance(link.heard(nowMillis), nowMillis);
    if (nowMillis >= nextRepeatMillis) {
      nextRepeatMillis = nowMillis + REPEAT_MILLIS;
      published.clear();
    }
    for (Announcements.Arrival arrival : table.arrivals()) {
      String route = arrival.movement().name();
      drive(Terminals.at("show " + route, table), shown.contains(route));
      drive(Terminals.at("speak " + route, table), spoken.contains(route));
    }
    strip.drive(Terminals.at(Terminals.SIDING, table), nowMillis < sidingUntilMillis);
    given.forEach(announcement -> link.post(Map.of("announced", announcement), true, nowMillis));
    given.clear();
    link.say(announcer.report());
    return next;
  }

  /** 4.3: on a topic, a board is sound only while it keeps saying so. */
  private boolean isSound(String board, long nowMillis) {
    if (!plain.has(board)) {
      return strip.read(board).equals("ok");
    }
    plain
        .take(board)
        .forEach(
            word ->
                soundUntilMillis.put(
                    board, word.equals("ok") ? nowMillis + SILENCE_MILLIS : nowMillis));
    return nowMillis < soundUntilMillis.getOrDefault(board, Long.MIN_VALUE);
  }

  private void drive(String terminal, boolean on) {
    strip.drive(terminal, on);
    String topic = topics.get(terminal);
    if (topic != null && !Objects.equals(published.put(topic, on), on)) {
      outlet.publish(topic, on ? "on" : "off");
    }
  }
}
