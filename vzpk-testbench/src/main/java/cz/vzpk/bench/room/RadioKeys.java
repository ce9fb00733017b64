package cz.vzpk.bench.room;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rig.RadioPeer;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A rig's receivers and buttons on their contacts or topics, and its posts' messages on relays. */
final class RadioKeys implements RadioPeer.Keys {
  private static final long TAP_MILLIS = 150;
  private static final long ALIVE_MILLIS = 500;

  private final Wiring wiring;
  private final Wires wires;
  private final RadioPeer radio;
  private final Map<List<String>, Long> closedUntilMillis = new HashMap<>();
  private final Set<List<String>> tapped = new HashSet<>();
  private long nextAliveMillis;

  RadioKeys(Wiring wiring, Wires wires, RadioPeer radio) {
    this.wiring = wiring;
    this.wires = wires;
    this.radio = radio;
  }

  @Override
  public void tap(String terminal, String contact) {
    tapped.add(List.of(terminal, contact));
    wires.say(terminal, contact);
  }

  @Override
  public void hold(String terminal, boolean pressed) {
    Long before =
        closedUntilMillis.put(
            List.of(terminal, "pressed"), pressed ? Long.MAX_VALUE : Long.MIN_VALUE);
    if (pressed && !Objects.equals(before, Long.MAX_VALUE)) {
      wires.say(terminal, "pressed");
    }
  }

  void follow(long nowMillis) {
    tapped.forEach(contact -> closedUntilMillis.put(contact, nowMillis + TAP_MILLIS));
    tapped.clear();
    boolean due = nowMillis >= nextAliveMillis;
    nextAliveMillis = due ? nowMillis + ALIVE_MILLIS : nextAliveMillis;
    for (Served crossing : wiring.crossings()) {
      CrossingTable table = crossing.table();
      for (Receiver receiver : table.equipment().receivers()) {
        String terminal = "receiver " + receiver.name();
        closedUntilMillis.put(
            List.of(terminal, "alive"),
            radio.isWorking(receiver) ? Long.MAX_VALUE : Long.MIN_VALUE);
        if (due && radio.isWorking(receiver)) {
          wires.say(terminal, "alive");
        }
      }
      for (Post post : table.equipment().posts()) {
        Stream.of(Aspect.values())
            .filter(
                aspect -> wires.isUp(Wiring.field(table.crossing()), Terminals.say(post, aspect)))
            .findFirst()
            .ifPresentOrElse(
                aspect -> radio.say(table, post, aspect), () -> radio.stop(table, post));
      }
    }
    for (String terminal : requireNonNull(wiring.parts().get(Wiring.RADIO)).inputs().keySet()) {
      wires.show(
          Wiring.RADIO,
          terminal,
          contact ->
              nowMillis
                  < closedUntilMillis.getOrDefault(List.of(terminal, contact), Long.MIN_VALUE));
    }
  }
}
