package cz.vzpk.io.guard;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.input.WordException;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.log.Log;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The guard's end of its link to one peer. It hands that peer's inputs and commands to the rules.
 */
final class PeerEnd {
  private static final int LONGEST_EVENT = 200;

  final Link link;
  private final Source source;
  private final boolean reports;
  private final CrossingTable table;
  private final Vocabulary names;
  private final LeaseGate gate;
  private final Log log;
  private @Nullable Map<String, String> taken;

  /** {@code reports} is false for a peer that has no inputs of its own, and only gives commands. */
  PeerEnd(
      Link link,
      Source source,
      boolean reports,
      CrossingTable table,
      Vocabulary names,
      LeaseGate gate,
      Log log) {
    this.link = link;
    this.source = source;
    this.reports = reports;
    this.table = table;
    this.names = names;
    this.gate = gate;
    this.log = log;
  }

  /** Those inputs, with this peer's unknown if its link has fallen silent. */
  Inputs unlessSilent(Inputs inputs, long nowMillis) {
    return taken == null || link.isAlive(nowMillis) ? inputs : silenced(inputs);
  }

  private Inputs silenced(Inputs inputs) {
    taken = null;
    return inputs.withReport(source, Map.of()).with(names.link(source), Contact.DOWN);
  }

  void receive(Telegram telegram, long nowMillis) {
    Link.Delivery delivery = link.receive(telegram, nowMillis);
    if (delivery == null) {
      return;
    }
    if (reports) {
      read(delivery, nowMillis);
    }
    for (Telegram.Note note : delivery.events()) {
      Command command = command(note);
      if (command != null) {
        log.line(GuardText.HEARD.of(table.crossing(), command.text(), link.incoming().sender()));
        gate.step(command, nowMillis);
      }
    }
  }

  /** Changes from before a gap are not replayed, since their times are lost. */
  private void read(Link.Delivery delivery, long nowMillis) {
    if (source == Source.SZZ && delivery.afterGap()) {
      gate.read(silenced(gate.inputs()), nowMillis);
    } else if (source == Source.SZZ) {
      for (Telegram.Note note : delivery.events()) {
        names
            .named(note.get("input"))
            .filter(slot -> slot.source() == source)
            .ifPresent(
                slot -> gate.read(gate.inputs().withWord(slot, note.get("value")), nowMillis));
      }
    }
    if (!delivery.events().isEmpty() || !delivery.state().equals(taken)) {
      taken = delivery.state();
      gate.read(
          gate.inputs().withReport(source, delivery.state()).with(names.link(source), Contact.UP),
          nowMillis);
    }
  }

  /**
   * A key opens only its own link's commands. A documented one counts when its operator confirms
   * it, and not when it is first asked for.
   */
  private @Nullable Command command(Telegram.Note note) {
    String text = note.get("event");
    if (text.isEmpty() || text.length() > LONGEST_EVENT) {
      return null;
    }
    try {
      if (!(EventParser.parse(table, text) instanceof Command command)) {
        return null;
      }
      boolean entitled =
          command.control() == null
              ? source == Source.SZZ || source == Source.PANEL
              : source == Source.RADIO;
      boolean confirmed = !note.get("operator").isEmpty() && !note.get("token").isEmpty();
      return entitled && (confirmed || !command.verb().isDocumented()) ? command : null;
    } catch (WordException e) {
      // The controller tells the operator what is wrong with it.
      return null;
    }
  }
}
