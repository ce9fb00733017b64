package cz.vzpk.bench.rig;

import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.input.Source;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Peer;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.radio.Announcer;
import cz.vzpk.radio.Boards;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The passenger information system of one crossing, with boards that can be looked at and broken.
 */
public final class InfoPeer implements Peer.Behaviour, Boards {
  private static final long MESSAGE_MILLIS = 5_000;

  private final Served crossing;
  private final Announcer announcer;
  private final Peer peer;
  private final List<String> given = new ArrayList<>();

  private Set<String> shown = Set.of();
  private Set<String> spoken = Set.of();
  private long sidingUntilMillis = Long.MIN_VALUE;
  private boolean working = true;

  InfoPeer(Served crossing, Network network) {
    this.crossing = crossing;
    announcer = new Announcer(crossing.table(), this, given::add);
    peer = new Peer(Source.INFO, List.of(crossing), network, this);
  }

  Peer peer() {
    return peer;
  }

  /** Breaks or mends the boards. */
  public void setWorking(boolean works) {
    working = works;
  }

  /** Whether the display tells of a train on that route. */
  public boolean shows(String route) {
    return shown.contains(route);
  }

  /** Whether the loudspeaker does. */
  public boolean speaksOf(String route) {
    return spoken.contains(route);
  }

  /** Whether the message for a siding is being spoken. */
  public boolean speaksOfSiding(long nowMillis) {
    return working && nowMillis < sidingUntilMillis;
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
    sidingUntilMillis = nowMillis + MESSAGE_MILLIS;
  }

  @Override
  public boolean areWorking() {
    return working;
  }

  @Override
  public void event(String from, Telegram.Note note, long nowMillis) {
    if (EventParser.parse(crossing.table(), note.get("event")) instanceof Event.Radio radio) {
      announcer.heard(radio, nowMillis);
    }
  }

  @Override
  public long advance(Map<String, Link> links, long nowMillis) {
    long next = Long.MAX_VALUE;
    for (Link link : links.values()) {
      next = announcer.advance(link.heard(nowMillis), nowMillis);
      given.forEach(announcement -> link.post(Map.of("announced", announcement), true, nowMillis));
      given.clear();
      link.say(announcer.report());
    }
    return next;
  }
}
