package cz.vzpk.bench.rig;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Peer;
import cz.vzpk.io.link.Served;
import cz.vzpk.radio.RadioUnit;
import cz.vzpk.radio.Voices;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The radio unit on its links, with receivers that can fall silent and loudspeakers that can be
 * listened to.
 */
public final class RadioPeer implements Peer.Behaviour, Voices {
  private static final long HEARTBEAT_MILLIS = 500;

  private final List<CrossingTable> tables;
  private final RadioUnit unit;
  private final Peer peer;
  private final Set<String> working = new LinkedHashSet<>();
  private final Map<String, Aspect> saying = new HashMap<>();

  RadioPeer(List<Served> crossings, Network network) {
    tables = crossings.stream().map(Served::table).toList();
    tables.forEach(
        table -> table.equipment().receivers().forEach(receiver -> working.add(receiver.name())));
    peer = new Peer(Source.RADIO, crossings, network, this);
    unit =
        new RadioUnit(
            tables,
            (crossing, event, now) ->
                peer.link(crossing).post(Map.of("event", event.text()), true, now),
            this);
  }

  Peer peer() {
    return peer;
  }

  /** The unit itself, for its buttons. */
  public RadioUnit unit() {
    return unit;
  }

  /** A transmitter sends a command that these receivers can hear, if they work. */
  public void transmit(List<Receiver> inRange, int command, long nowMillis) {
    inRange.stream()
        .map(Receiver::name)
        .filter(working::contains)
        .forEach(receiver -> unit.heard(receiver, command, nowMillis));
  }

  /** Silences or mends a receiver. */
  public void breakReceiver(Receiver receiver, boolean silent) {
    if (silent) {
      working.remove(receiver.name());
    } else {
      working.add(receiver.name());
    }
  }

  /** What a post's message is saying, if one is being spoken. */
  public Optional<Aspect> saying(CrossingTable table, Post post) {
    return Optional.ofNullable(saying.get(table.crossing() + " " + post.name()));
  }

  @Override
  public void say(CrossingTable table, Post post, Aspect aspect) {
    saying.put(table.crossing() + " " + post.name(), aspect);
  }

  @Override
  public void stop(CrossingTable table, Post post) {
    saying.remove(table.crossing() + " " + post.name());
  }

  @Override
  public long advance(Map<String, Link> links, long nowMillis) {
    working.forEach(receiver -> unit.alive(receiver, nowMillis));
    long next =
        unit.advance(
            crossing ->
                links.containsKey(crossing) ? peer.link(crossing).heard(nowMillis) : Map.of(),
            nowMillis);
    tables.forEach(table -> peer.link(table.crossing()).say(unit.report(table, nowMillis)));
    return Math.min(next, nowMillis + HEARTBEAT_MILLIS);
  }
}
