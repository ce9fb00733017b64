package cz.vzpk.io.bridge;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.controller.Request;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.ChannelLinks;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.wiring.PanelTerminals;
import cz.vzpk.io.wiring.Terminal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A crossing's emergency panel on buttons and lamps (3.6, 5.4), as the peer {@code panel}. While a
 * module of it is out of service its link is silent, which the controller takes for an emergency.
 */
final class WiredPanel implements Participant {
  private static final long ANSWER_MILLIS = 3_000;
  private static final long VERDICT_MILLIS = 3_000;
  private static final long COUNT_MILLIS = 400;

  /** The last verdict goes out for this long after a press, so that the next is seen to be new. */
  private static final long BLINK_MILLIS = 200;

  private final Strip strip;
  private final Alarms alarms;
  private final Log log;
  private final List<Address> addresses;
  private final ChannelLinks links;
  private final Link link;
  private final String operator;
  private final List<PanelTerminals.Lamp> lamps;
  private final Map<String, Command> commands = new HashMap<>();
  private final Map<String, PushButton> buttons = new LinkedHashMap<>();
  private final Map<String, Asked> unanswered = new LinkedHashMap<>();
  private final Map<String, Long> countingUntilMillis = new HashMap<>();
  private String verdict = "";
  private long verdictUntilMillis;
  private long darkUntilMillis;
  private boolean silenced;

  private record Asked(Command command, boolean confirmed, long untilMillis) {}

  WiredPanel(Served crossing, String bridge, Strip strip, Alarms alarms, Network network, Log log) {
    this.strip = strip;
    this.alarms = alarms;
    this.log = log;
    CrossingTable table = crossing.table();
    addresses = ChannelLinks.addresses(Source.PANEL, crossing);
    links = new ChannelLinks(Source.PANEL, crossing, network);
    link = links.controller();
    operator = "emergency panel on " + bridge;
    lamps = PanelTerminals.lamps(table);
    for (Command command : PanelTerminals.commands(table)) {
      commands.put(PanelTerminals.button(command), command);
      buttons.put(PanelTerminals.button(command), new PushButton());
    }
    buttons.put(PanelTerminals.SILENCE, new PushButton());
    buttons.put(PanelTerminals.LAMP_TEST, new PushButton());
    buttons.keySet().retainAll(strip.inputs());
  }

  /** Called after every scan, so that no short press is missed. */
  void scanned(long nowMillis) {
    boolean serving = strip.isServing();
    buttons.forEach(
        (name, button) -> {
          if (button.take(serving ? strip.read(name) : Terminal.UNKNOWN, nowMillis)) {
            silenced |= name.equals(PanelTerminals.SILENCE);
            Command command = commands.get(name);
            if (command != null) {
              verdict = "";
              darkUntilMillis = nowMillis + BLINK_MILLIS;
              ask(command, "", nowMillis);
            }
          }
        });
  }

  private void ask(Command command, String token, long nowMillis) {
    long id =
        link.post(
            new Request(Source.PANEL, command.text(), operator, token).write(), false, nowMillis);
    unanswered.put(
        Long.toString(id), new Asked(command, !token.isEmpty(), nowMillis + ANSWER_MILLIS));
  }

  @Override
  public List<Address> addresses() {
    return addresses;
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    Link.Delivery delivery = strip.isServing() ? links.receive(telegram, nowMillis) : null;
    if (delivery != null) {
      for (Telegram.Note note : delivery.events()) {
        Asked asked = unanswered.remove(note.get("request"));
        if (asked != null) {
          Reply.read(note).ifPresent(reply -> answered(asked, reply, nowMillis));
        }
      }
    }
  }

  /**
   * 3.6: at a panel with no screen, working the sealed button is what confirms a documented
   * command. It does so once. If the station has changed meanwhile, the operator must work it
   * again.
   */
  private void answered(Asked asked, Reply reply, long nowMillis) {
    if (reply.kind() == Reply.Kind.CONFIRM && !asked.confirmed()) {
      ask(asked.command(), reply.token(), nowMillis);
    } else if (reply.kind() == Reply.Kind.ACCEPTED) {
      countingUntilMillis.put(PanelTerminals.counter(asked.command()), nowMillis + COUNT_MILLIS);
      tell(
          asked,
          PanelTerminals.ACCEPTED,
          Text.all(
              Text.term(reply.kind()),
              reply.textText().isEmpty() ? "" : Text.all(": ", reply.textText())),
          nowMillis);
    } else {
      Text why =
          reply.kind() == Reply.Kind.CONFIRM
              ? BridgeText.WHAT_OVERRIDES_CHANGED_MEANWHILE.of()
              : reply.textText();
      tell(asked, PanelTerminals.REFUSED, BridgeText.REFUSED.of(why), nowMillis);
    }
  }

  private void tell(Asked asked, String lamp, Text words, long nowMillis) {
    verdict = lamp;
    verdictUntilMillis = nowMillis + VERDICT_MILLIS;
    log.line(Text.all(strip.part(), ": ", asked.command().text(), " ", Log.harmless(words, 400)));
  }

  @Override
  public long advance(long nowMillis) {
    for (Iterator<Asked> waiting = unanswered.values().iterator(); waiting.hasNext(); ) {
      Asked asked = waiting.next();
      if (nowMillis >= asked.untilMillis()) {
        waiting.remove();
        tell(asked, PanelTerminals.REFUSED, BridgeText.NOT_ANSWERED_READ_LAMPS.of(), nowMillis);
      }
    }
    if (!strip.isServing()) {
      strip.release();
      return Long.MAX_VALUE;
    }
    light(link.heard(nowMillis), nowMillis);
    return links.flush(nowMillis);
  }

  private void light(Map<String, String> heard, long nowMillis) {
    PushButton tester = buttons.get(PanelTerminals.LAMP_TEST);
    // A test button that sticks must not hide the indications for good.
    boolean test = tester != null && tester.isHeld() && !tester.isStuck(nowMillis);
    for (PanelTerminals.Lamp lamp : lamps) {
      boolean silence = heard.isEmpty() && lamp.name().equals(PanelTerminals.FAILURE);
      strip.drive(lamp.name(), test || silence || lamp.value().equals(heard.get(lamp.entry())));
    }
    for (String lamp : List.of(PanelTerminals.ACCEPTED, PanelTerminals.REFUSED)) {
      strip.drive(
          lamp,
          test
              || (verdict.equals(lamp)
                  && nowMillis >= darkUntilMillis
                  && nowMillis < verdictUntilMillis));
    }
    boolean longWarning = "on".equals(heard.get("long-warning"));
    silenced &= longWarning;
    strip.drive(PanelTerminals.BUZZER, test || (longWarning && !silenced));
    countingUntilMillis.forEach((counter, until) -> strip.drive(counter, nowMillis < until));
  }

  void reportStuckButtons(long nowMillis) {
    buttons.forEach(
        (name, button) ->
            alarms.set(
                BridgeText.REST_OF.of(strip.part(), name),
                button.isStuck(nowMillis) ? BridgeText.BEEN_PRESSED_S_CANNOT.of() : Text.NONE,
                nowMillis));
  }
}
