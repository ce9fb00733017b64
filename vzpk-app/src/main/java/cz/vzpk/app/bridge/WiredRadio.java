package cz.vzpk.app.bridge;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.bridge.Bridge;
import cz.vzpk.io.bridge.Strip;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Peer;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.radio.RadioUnit;
import cz.vzpk.radio.Voices;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The radio unit, with its receivers and buttons on contacts or plain topics, and its messages on
 * relays.
 */
public final class WiredRadio implements Peer.Behaviour, Voices {
  private static final Set<String> PRESSED = Set.of("pressed", "on", "1");

  private final List<CrossingTable> tables;
  private final Map<String, Strip> strips;
  private final PlainTopics plain;
  private final Peer peer;
  private final RadioUnit unit;

  private WiredRadio(
      List<Served> crossings, Map<String, Strip> strips, PlainTopics plain, Network network) {
    this.strips = strips;
    this.plain = plain;
    tables = crossings.stream().map(Served::table).toList();
    peer = new Peer(Source.RADIO, crossings, network, this);
    unit =
        new RadioUnit(
            tables,
            (crossing, event, now) ->
                peer.link(crossing).post(Map.of("event", event.text()), true, now),
            this);
  }

  /** As a bridge takes it. */
  public static Bridge.RadioEnd of(Wiring wiring, PlainTopics plain, Network network) {
    return strips -> new WiredRadio(wiring.crossings(), strips, plain, network).peer;
  }

  @Override
  public long advance(Map<String, Link> links, long nowMillis) {
    for (CrossingTable table : tables) {
      Equipment equipment = table.equipment();
      for (Receiver receiver : equipment.receivers()) {
        for (String word : words("receiver " + receiver.name())) {
          if (word.equals("alive")) {
            unit.alive(receiver.name(), nowMillis);
          } else if (word.matches("[1-6]")) {
            unit.heard(receiver.name(), Integer.parseInt(word), nowMillis);
          }
        }
      }
      equipment
          .remote()
          .forEach(
              key ->
                  button(
                      "remote " + key.name(),
                      pressed -> {
                        if (pressed) {
                          unit.remote(key.name(), nowMillis);
                        }
                      }));
      equipment
          .buttons()
          .forEach(
              key ->
                  button(
                      Terminals.at("button " + key.name(), table),
                      pressed -> unit.platformButton(table, key, pressed, nowMillis)));
      equipment
          .posts()
          .forEach(
              post ->
                  button(
                      Terminals.at("post-button " + post.name(), table),
                      pressed -> unit.postButton(table, post, pressed, nowMillis)));
    }
    long next =
        unit.advance(
            crossing -> links.containsKey(crossing) ? peer.agreed(crossing, nowMillis) : Map.of(),
            nowMillis);
    tables.forEach(table -> peer.link(table.crossing()).say(unit.report(table, nowMillis)));
    return next;
  }

  private List<String> words(String terminal) {
    return plain.has(terminal)
        ? plain.take(terminal)
        : List.of(requireNonNull(strips.get(Wiring.RADIO)).read(terminal).split(" ", -1));
  }

  /** A message is a whole press, since the one that tells of the release may be lost. */
  private void button(String terminal, Consumer<Boolean> contact) {
    for (String word : words(terminal)) {
      contact.accept(PRESSED.contains(word));
      if (plain.has(terminal)) {
        contact.accept(false);
      }
    }
  }

  @Override
  public void say(CrossingTable table, Post post, Aspect aspect) {
    play(table, post, aspect);
  }

  @Override
  public void stop(CrossingTable table, Post post) {
    play(table, post, null);
  }

  private void play(CrossingTable table, Post post, @Nullable Aspect message) {
    Strip field = strips.get(Wiring.field(table.crossing()));
    if (field != null) {
      Stream.of(Aspect.values())
          .forEach(aspect -> field.drive(Terminals.say(post, aspect), aspect == message));
    }
  }
}
