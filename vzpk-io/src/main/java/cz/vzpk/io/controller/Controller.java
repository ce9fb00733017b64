package cz.vzpk.io.controller;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.field.FieldOrder;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.store.StateStore;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One crossing in service. It feeds its logic from its links, and its links from its logic. */
public final class Controller implements Participant {
  /** The version of this program, as the status gives it. */
  public static final String RELEASE =
      Objects.requireNonNullElse(
          Controller.class.getPackage().getImplementationVersion(), "(unpackaged)");

  private static final long STATUS_MILLIS = 1_000;
  private static final long HOLE_NOTE_MILLIS = 10_000;

  private final Served served;
  private final Vocabulary names;
  private final Network network;
  private final Journal journal;
  private final OutputGate gate;
  private final CommandDesk desk;
  private final Indications indications;
  private final EntryWatch entries;
  private final VolnoSilence silence;
  private final List<End> ends = new ArrayList<>();
  private final Link field;
  private final Link radio;
  private final GuardWatch guard;

  private @Nullable Told told;
  private String shown = "";
  private long nextStatusMillis = Long.MIN_VALUE;
  private long nextHoleNoteMillis = Long.MIN_VALUE;
  private long nowMillis;

  /** A link, with the state that was last taken from it. */
  private static final class End {
    final Source peer;
    final Link link;
    final Slot<Contact> contact;
    @Nullable Map<String, String> taken;
    boolean edited;

    End(Source peer, Link link, Slot<Contact> contact) {
      this.peer = peer;
      this.link = link;
      this.contact = contact;
    }
  }

  /** All that the peers' telegrams are made from. */
  private record Told(
      Outputs outputs,
      Inputs inputs,
      long documented,
      Map<String, String> field,
      FieldOrder.Hush hush,
      boolean volnoSilenced) {}

  /** Starts a crossing from its stored state, with every input unknown. */
  public Controller(
      Served served, StateStore store, Journal journal, Network network, long nowMillis) {
    this(served, crossing -> crossing, store, journal, network, nowMillis);
  }

  /** The same, with something put between the controller and its logic. */
  public Controller(
      Served served,
      Function<Crossing, Logic> logic,
      StateStore store,
      Journal journal,
      Network network,
      long nowMillis) {
    Crossing crossing = new Crossing(served.table());
    this.served = served;
    this.names = crossing.vocabulary();
    this.network = network;
    this.journal = journal;
    indications = new Indications(crossing);
    entries = new EntryWatch(names);
    silence = new VolnoSilence(served.table(), nowMillis);
    for (Source peer : Address.peers(served.table())) {
      ends.add(
          new End(
              peer,
              new Link(Address.to(peer, served.table()), served.fingerprint(), network),
              names.link(peer)));
    }
    Recall recall = new Recall(link(Source.SZZ));
    gate = new OutputGate(crossing, logic.apply(crossing), store, journal, recall, nowMillis);
    desk = new CommandDesk(served.table(), gate, store, journal, network);
    field = link(Source.FIELD);
    radio = link(Source.RADIO);
    guard = new GuardWatch(served, this::link, network);
  }

  private Link link(Source peer) {
    for (End end : ends) {
      if (end.peer == peer) {
        return end.link;
      }
    }
    throw new IllegalArgumentException("no link to " + peer);
  }

  @Override
  public List<Address> addresses() {
    return Stream.concat(ends.stream().map(end -> end.link.incoming()), guard.addresses().stream())
        .toList();
  }

  @Override
  public void receive(Telegram telegram, long now) {
    nowMillis = now;
    noticeSilence();
    guard.receive(telegram, now);
    for (End end : ends) {
      Link.Delivery delivery =
          end.link.incoming().sender().equals(telegram.address().sender())
              ? end.link.receive(telegram, now)
              : null;
      if (delivery != null) {
        journal.heard(end.peer, now);
        take(end, delivery);
      }
    }
  }

  /** Comes before every step, so that no wait is credited with time in which a link was silent. */
  private void noticeSilence() {
    Inputs inputs = gate.inputs();
    for (End end : ends) {
      if (end.taken != null && !end.link.isAlive(nowMillis)) {
        inputs = silenced(end, inputs);
        if (end.peer == Source.SZZ) {
          entries.silenced();
        }
      }
    }
    List<Reason> objections = guard.objections(nowMillis);
    gate.setObjections(objections, guard.refuses(nowMillis));
    gate.read(inputs.with(names.veto(), Flag.of(!objections.isEmpty())), nowMillis);
  }

  private static Inputs silenced(End end, Inputs inputs) {
    end.taken = null;
    return inputs.withReport(end.peer, Map.of()).with(end.contact, Contact.DOWN);
  }

  private void take(End end, Link.Delivery delivery) {
    if (end.peer == Source.SZZ) {
      if (delivery.afterGap() && end.taken != null && nowMillis >= nextHoleNoteMillis) {
        nextHoleNoteMillis = nowMillis + HOLE_NOTE_MILLIS;
        journal.noted(ControllerText.EVENTS_SZZ_SKIP_ID.of(), nowMillis);
      }
      if (delivery.afterGap()) {
        gate.read(silenced(end, gate.inputs()), nowMillis);
      }
      delivery.events().forEach(note -> change(end, note, delivery.afterGap()));
    }
    if (end.edited || !delivery.state().equals(end.taken)) {
      end.edited = false;
      end.taken = delivery.state();
      if (end.peer == Source.SZZ) {
        entries.reported(delivery.state(), nowMillis);
      }
      gate.read(
          gate.inputs().withReport(end.peer, delivery.state()).with(end.contact, Contact.UP),
          nowMillis);
    }
    for (Telegram.Note note : delivery.events()) {
      if (!note.get("event").isEmpty()) {
        request(end, note);
      } else if (end.peer == Source.INFO) {
        journal.announced(Log.harmless(note.get("announced")), nowMillis);
      }
    }
  }

  /** A change is also sent as an event, so that a lost telegram cannot hide a short occupation. */
  private void change(End end, Telegram.Note note, boolean afterGap) {
    names
        .named(note.get("input"))
        .filter(slot -> slot.source() == end.peer)
        .ifPresent(
            slot -> {
              end.edited = true;
              entries.changed(slot, note.get("value"), nowMillis);
              // E4: changes from before a gap are not replayed, since their times are lost.
              if (!afterGap) {
                gate.read(gate.inputs().withWord(slot, note.get("value")), nowMillis);
              }
            });
  }

  private void request(End end, Telegram.Note note) {
    Event event =
        desk.take(
            Request.read(end.peer, note),
            reply -> end.link.post(reply.write(note.id()), false, nowMillis),
            nowMillis);
    for (End other : ends) {
      if (event instanceof Event.Radio && other.peer == Source.INFO) {
        other.link.post(Map.of("event", event.text()), true, nowMillis);
      }
    }
  }

  /**
   * Takes a command from within this process, by the rules for one from a link. {@link #advance}
   * must be called next.
   */
  void command(Request request, Consumer<Reply> answer, long now) {
    nowMillis = now;
    noticeSilence();
    desk.take(request, answer, now);
  }

  /** Whether all that it must remember is on disk. */
  boolean isStored() {
    return gate.isDurable(gate.version());
  }

  @Override
  public long advance(long now) {
    nowMillis = now;
    noticeSilence();
    gate.releaseUrgent(this::hurry, now);
    gate.setEmergencies(entries.faults(now), guard.emergencies(now));
    long next = Math.min(gate.advance(now), entries.nextMillis());
    Outputs outputs = gate.release(now);
    FieldOrder.Hush hush = silence.wanted(radio, now);
    Told telling =
        new Told(
            outputs,
            gate.inputs(),
            gate.latest().state().documentedCommands(),
            field.heard(now),
            hush,
            silence.isAssured(hush, outputs.aspect(), field, now));
    boolean news = !telling.equals(told);
    told = telling;
    if (news) {
      noteShown(telling.field());
    }
    desk.answerWhatIsDurable();
    for (End end : ends) {
      if (news) {
        end.link.say(state(end.peer, telling));
      }
      next = Math.min(next, end.link.flush(now));
    }
    next = Math.min(next, guard.flush(() -> gate.wanted(now), now));
    if (news || now >= nextStatusMillis) {
      nextStatusMillis = now + STATUS_MILLIS;
      network.wire().status(Address.status(served.table()), status(telling));
    }
    journal.passed(telling.inputs(), now);
    return Math.min(next, nextStatusMillis);
  }

  /** Sends a new Stůj to the field before anything is stored, logged or told to anybody else. */
  private void hurry(Outputs urgent) {
    field.say(order(urgent, silence.wanted(radio, nowMillis)));
    field.flush(nowMillis);
    network.wire().giveWay();
    told = null;
  }

  private void noteShown(Map<String, String> report) {
    String aspect =
        Words.parse(Aspect.class, report.getOrDefault("aspect", ""))
            .map(Words::of)
            .orElse("unknown");
    if (!aspect.equals(shown)) {
      shown = aspect;
      journal.shown(aspect, nowMillis);
    }
  }

  private Map<String, String> order(Outputs outputs, FieldOrder.Hush hush) {
    return FieldOrder.of(served.table(), outputs, hush).write();
  }

  private Map<String, String> state(Source peer, Told telling) {
    return switch (peer) {
      case FIELD -> order(telling.outputs(), telling.hush());
      case RADIO ->
          indications.forRadio(telling.outputs(), telling.field(), telling.volnoSilenced());
      case INFO -> indications.forInfo(telling.outputs());
      default -> indications.forOperator(telling.outputs(), telling.inputs(), telling.documented());
    };
  }

  private Map<String, String> status(Told telling) {
    Map<String, String> status = new LinkedHashMap<>();
    status.put("v", "1");
    status.put("table", served.fingerprint());
    status.put("release", RELEASE);
    status.putAll(indications.all(telling.outputs(), telling.inputs(), telling.documented()));
    status.putAll(Indications.codes(telling.outputs()));
    if (served.guarded()) {
      status.put("guard", Words.of(Agreement.of(telling.outputs())));
    }
    for (Address incoming : guard.addresses()) {
      network
          .rejections()
          .counts(incoming)
          .forEach(
              (cause, count) -> status.put("dropped guard " + Words.of(cause), count.toString()));
    }
    for (End end : ends) {
      status.put(end.contact.name(), telling.inputs().word(end.contact));
      network
          .rejections()
          .counts(end.link.incoming())
          .forEach(
              (cause, count) ->
                  status.put(
                      "dropped " + Words.of(end.peer) + " " + Words.of(cause), count.toString()));
    }
    return status;
  }
}
