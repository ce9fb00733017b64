package cz.vzpk.bench.rig;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.DriverControl;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Peer;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.radio.RadioUnit;
import cz.vzpk.radio.Voices;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

  private @Nullable Keys keys;

  /** The contacts or topics of receivers and buttons, for a radio unit that is somebody else's. */
  public interface Keys {
    /** Closes one of a terminal's contacts for a moment. */
    void tap(String terminal, String contact);

    /** Holds a button, or lets it go. */
    void hold(String terminal, boolean pressed);
  }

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
        .forEach(
            receiver -> {
              if (keys == null) {
                unit.heard(receiver, command, nowMillis);
              } else {
                keys.tap("receiver " + receiver, Integer.toString(command));
              }
            });
  }

  /** From now on its receivers and buttons act on these keys. */
  public void work(Keys wired) {
    keys = wired;
  }

  /** A driver presses a button of the remote. */
  public void remote(String button, long nowMillis) {
    if (keys == null) {
      unit.remote(button, nowMillis);
    } else {
      keys.tap("remote " + button, "pressed");
    }
  }

  /** A platform button is pressed or released. */
  public void platformButton(
      CrossingTable table, DriverControl button, boolean pressed, long nowMillis) {
    if (keys == null) {
      unit.platformButton(table, button, pressed, nowMillis);
    } else {
      keys.hold(Terminals.at("button " + button.name(), table), pressed);
    }
  }

  /** The button on a post is pressed or released. */
  public void postButton(CrossingTable table, Post post, boolean pressed, long nowMillis) {
    if (keys == null) {
      unit.postButton(table, post, pressed, nowMillis);
    } else {
      keys.hold(Terminals.at("post-button " + post.name(), table), pressed);
    }
  }

  /** Whether a receiver gives its sign of life. */
  public boolean isWorking(Receiver receiver) {
    return working.contains(receiver.name());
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
            crossing -> links.containsKey(crossing) ? peer.agreed(crossing, nowMillis) : Map.of(),
            nowMillis);
    tables.forEach(table -> peer.link(table.crossing()).say(unit.report(table, nowMillis)));
    return Math.min(next, nowMillis + HEARTBEAT_MILLIS);
  }
}
