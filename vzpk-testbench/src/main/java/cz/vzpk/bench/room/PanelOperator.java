package cz.vzpk.bench.room;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.PanelTerminals;
import cz.vzpk.io.wiring.Wiring;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** An operator who knows a crossing only by the buttons and lamps of its emergency panel. */
final class PanelOperator {
  private static final long PRESS_MILLIS = 200;
  private static final long REST_MILLIS = 650;
  private static final long PATIENCE_MILLIS = 4_000;

  private final String part;
  private final Circuits circuits;
  private final List<PanelTerminals.Lamp> lamps;
  private final Wires wires;
  private final Deque<Press> waiting = new ArrayDeque<>();
  private final Map<String, Long> releasedMillis = new HashMap<>();
  private long pressedMillis = Long.MAX_VALUE;
  private boolean seenDark;

  private record Press(String button, Consumer<Reply> answer) {}

  PanelOperator(CrossingTable table, Wiring wiring, Wires wires) {
    this.wires = wires;
    part = Wiring.panel(table.crossing());
    circuits = requireNonNull(wiring.parts().get(part));
    lamps = PanelTerminals.lamps(table);
  }

  void press(String command, Consumer<Reply> answer) {
    String button = command.replaceFirst("command", "button");
    if (circuits.inputs().containsKey(button)) {
      waiting.add(new Press(button, answer));
    } else {
      answer.accept(new Reply(Reply.Kind.REFUSED, "the panel has no " + button, ""));
    }
  }

  void follow(long nowMillis) {
    Press press = waiting.peek();
    if (press != null && pressedMillis == Long.MAX_VALUE) {
      if (nowMillis >= releasedMillis.getOrDefault(press.button(), Long.MIN_VALUE) + REST_MILLIS) {
        pressedMillis = nowMillis;
        seenDark = false;
        releasedMillis.put(press.button(), nowMillis + PRESS_MILLIS);
      }
    } else if (press != null) {
      watch(press, nowMillis);
    }
    for (String button : circuits.inputs().keySet()) {
      wires.show(
          part,
          button,
          nowMillis < releasedMillis.getOrDefault(button, Long.MIN_VALUE) ? "pressed" : "released");
    }
  }

  private void watch(Press press, long nowMillis) {
    boolean accepted = wires.isUp(part, PanelTerminals.ACCEPTED);
    boolean lit = accepted || wires.isUp(part, PanelTerminals.REFUSED);
    seenDark |= !lit;
    if (lit && seenDark) {
      press.answer().accept(new Reply(accepted ? Reply.Kind.ACCEPTED : Reply.Kind.REFUSED, "", ""));
    }
    // An operator who is in a hurry for the next command does not wait for this one's lamp.
    long patience = waiting.size() > 1 ? PRESS_MILLIS : PATIENCE_MILLIS;
    if ((lit && seenDark) || nowMillis - pressedMillis >= patience) {
      waiting.remove();
      pressedMillis = Long.MAX_VALUE;
    }
  }

  /** The indications that its lamps give; nothing while no lamp tells the crossing's health. */
  Map<String, String> read() {
    Map<String, String> heard = new HashMap<>();
    for (PanelTerminals.Lamp lamp : lamps) {
      if (wires.isUp(part, lamp.name())) {
        heard.put(lamp.entry(), lamp.value());
      } else if (lamp.value().equals("on") && circuits.outputs().containsKey(lamp.name())) {
        heard.put(lamp.entry(), "off");
      }
    }
    return heard.containsKey("health") ? heard : Map.of();
  }
}
