package cz.vzpk.io.controller;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.store.StateStore;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes requests, has documented ones confirmed, and holds each acceptance back until it is on
 * disk.
 */
final class CommandDesk {
  private static final int LONGEST_TEXT = 200;
  private static final int MOST_HELD = 64;

  private final CrossingTable table;
  private final OutputGate gate;
  private final StateStore store;
  private final Journal journal;
  private final Confirmations confirmations;
  private final Deque<Held> held = new ArrayDeque<>();

  private record Held(long version, Reply reply, Consumer<Reply> answer) {}

  CommandDesk(
      CrossingTable table, OutputGate gate, StateStore store, Journal journal, Network network) {
    this.table = table;
    this.gate = gate;
    this.store = store;
    this.journal = journal;
    this.confirmations = new Confirmations(network);
  }

  /** Gives the event if it was one, whatever its answer. */
  @Nullable Event take(Request request, Consumer<Reply> answer, long nowMillis) {
    Event event = null;
    Reply reply;
    try {
      event = parse(request);
      if (!(event instanceof Command command)) {
        gate.step(gate.inputs(), event, nowMillis);
        return event;
      }
      reply = command(request, command, nowMillis);
    } catch (IllegalArgumentException e) {
      reply = Reply.refused(Log.harmless(Text.of(e), 200));
    }
    journal.answered(request, reply, nowMillis);
    if (reply.kind() != Reply.Kind.ACCEPTED) {
      answer.accept(reply);
    } else if (held.size() < MOST_HELD) {
      held.add(new Held(gate.version(), reply, answer));
    }
    return event;
  }

  /** A key opens only its own link's events: the radio unit cannot give an operator's command. */
  private Event parse(Request request) {
    if (request.text().length() > LONGEST_TEXT) {
      throw new Unacceptable(ControllerText.EVENT_OVER_CHARACTERS_LONG.of(LONGEST_TEXT));
    }
    Event event = EventParser.parse(table, request.text());
    boolean fromOperator = event instanceof Command command && command.control() == null;
    Source source = request.source();
    if (fromOperator ? source != Source.SZZ && source != Source.PANEL : source != Source.RADIO) {
      throw new Unacceptable(ControllerText.EVENT_NOT_TAKEN_LINK.of(source));
    }
    return event;
  }

  private Reply command(Request request, Command command, long nowMillis) {
    boolean documented = command.verb().isDocumented();
    if (documented) {
      Step trial = gate.trial(command, nowMillis);
      if (requireNonNull(trial.answer()).accepted()) {
        Text overrides =
            Confirmations.overrides(
                command, gate.trial(null, nowMillis).outputs(), trial.outputs());
        Reply instead = confirmations.demand(request, overrides, nowMillis);
        if (instead != null) {
          return instead;
        }
        store.record(
            trial.state().documentedCommands()
                + "\t"
                + request.operator()
                + "\t"
                + command.text()
                + "\t"
                + overrides);
      }
    }
    gate.step(gate.inputs(), command, nowMillis);
    Reason refusal = requireNonNull(gate.latest().answer()).refusal();
    if (refusal != null) {
      return Reply.refused(refusal.spoken());
    }
    return new Reply(
        Reply.Kind.ACCEPTED,
        documented
            ? ReplyText.DOCUMENTED.of(gate.latest().state().documentedCommands())
            : Text.NONE,
        "");
  }

  void answerWhatIsDurable() {
    while (!held.isEmpty() && gate.isDurable(held.getFirst().version())) {
      Held first = held.removeFirst();
      Reply reply = first.reply();
      // An emergency command must not wait for its record, so the operator is told to keep one.
      boolean unrecorded = !reply.textText().isEmpty() && store.lacksRecords();
      first
          .answer()
          .accept(
              unrecorded
                  ? new Reply(
                      reply.kind(), ReplyText.UNRECORDED.of(reply.textText().parts().toArray()), "")
                  : reply);
    }
  }

  /** An event that the desk does not take. */
  private static final class Unacceptable extends IllegalArgumentException implements Spoken {
    private final transient Text text;

    Unacceptable(Text text) {
      super(text.toString());
      this.text = text;
    }

    @Override
    public Text spoken() {
      return text;
    }
  }
}
