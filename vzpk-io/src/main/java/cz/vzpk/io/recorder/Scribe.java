package cz.vzpk.io.recorder;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.StateCodec;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Change;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.controller.Request;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.store.StateStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what one crossing's controller did into entries. It runs on the recorder's thread. */
final class Scribe {
  private static final String SHOWN = "field-aspect";

  private final Served served;
  private final TableCopy table;
  private final String version;
  private final Consumer<Entry> out;
  private @Nullable Crossing logic;
  private @Nullable Inputs inputs;
  private @Nullable Step step;
  private @Nullable Outputs released;
  private String shown = "unknown";
  private Map<String, String> decided = Map.of();
  private Map<String, String> values = Map.of();
  private Map<String, String> reasons = Map.of();
  private Map<String, Text> said = Map.of();

  Scribe(Served served, TableCopy table, String version, Consumer<Entry> out) {
    this.served = served;
    this.table = table;
    this.version = version;
    this.out = out;
  }

  TableCopy table() {
    return table;
  }

  void started(Stamp at, StateStore.Stored stored) {
    step = null;
    released = null;
    decided = Map.of();
    reasons = Map.of();
    said = Map.of();
    values = OutputWords.values(Outputs.restrictive(served.table(), Why.FAILURE.reason()));
    values.values().removeIf(word -> !word.equals("off"));
    Map<String, String> details = identity();
    Baseline.Part.FACT.put(stored.facts(), details);
    Baseline.Part.INPUT.put(named(logic().vocabulary().unknown()), details);
    Baseline.Part.OUTPUT.put(values, details);
    if (!stored.damageText().isEmpty()) {
      details.put("damage", stored.damage());
    }
    out.accept(
        at.entry(
            served.name(),
            Kind.START,
            "table",
            served.fingerprint(),
            stored.damageText(),
            details));
  }

  void stepped(Stamp at, Inputs before, Inputs now, @Nullable Event event, Step next) {
    now.changesSince(before)
        .forEach(
            (name, word) ->
                add(
                    at,
                    name.startsWith("link ") ? Kind.LINK : Kind.INPUT,
                    InputNames.recorded(name),
                    word,
                    Text.NONE));
    if (event instanceof Event.Radio radio) {
      add(at, Kind.RADIO, "radio", Integer.toString(radio.number()), Text.NONE);
    }
    Map<String, String> words = OutputWords.decided(next.outputs());
    out.accept(
        at.entry(
            served.name(),
            Kind.STEP,
            event == null ? "" : event.text(),
            OutputWords.answer(next.answer()),
            Text.NONE,
            OutputWords.changes(decided, words)));
    inputs = now;
    step = next;
    decided = words;
  }

  void released(Stamp at, Outputs next) {
    Outputs before = released;
    Map<String, Text> because =
        new HashMap<>(
            Map.of(
                "aspect",
                Reason.joinText(next.causes()),
                "health",
                Reason.joinText(next.faults())));
    if (before != null) {
      Change.between(before, next)
          .forEach(change -> because.put(change.output(), change.becauseText()));
    }
    next.waitingRepeaters()
        .forEach(
            signal -> because.put(OutputWords.waiting(signal), Why.SIGNAL_DELAY.reason().spoken()));
    Map<String, String> oldValues = values;
    Map<String, String> oldReasons = reasons;
    take(next);
    OutputWords.changes(oldValues, values)
        .forEach(
            (name, word) ->
                add(
                    at,
                    Kind.OUTPUT,
                    name,
                    word.isEmpty() ? "off" : word,
                    because.getOrDefault(name, Text.NONE)));
    List<Text> old = before == null ? List.of() : faults(before);
    List<Text> now = faults(next);
    now.stream()
        .filter(fault -> !old.contains(fault))
        .forEach(fault -> add(at, Kind.FAULT, "fault", "begins", fault));
    old.stream()
        .filter(fault -> !now.contains(fault))
        .forEach(fault -> add(at, Kind.FAULT, "fault", "ends", fault));
    OutputWords.changes(oldReasons, reasons)
        .forEach(
            (name, text) ->
                add(
                    at,
                    Kind.REASON,
                    name,
                    text.isEmpty() ? "none" : "",
                    said.getOrDefault(name, Text.NONE)));
  }

  void shown(Stamp at, String aspect) {
    shown = aspect;
    add(at, Kind.OUTPUT, SHOWN, aspect, Text.NONE);
  }

  private void take(Outputs outputs) {
    released = outputs;
    values = OutputWords.values(outputs);
    reasons = OutputWords.reasons(outputs);
    said = OutputWords.reasonsText(outputs);
  }

  /** Failed announcements leave the health alone, but 3.20 wants them recorded as a fault. */
  private static List<Text> faults(Outputs outputs) {
    return Stream.concat(
            outputs.faults().stream().map(Reason::spoken),
            outputs.infoFailed()
                ? Stream.of(RecorderText.TRAINS_NOT_KNOWN_ANNOUNCED.of())
                : Stream.empty())
        .toList();
  }

  void answered(Stamp at, Request request, Reply reply) {
    Map<String, String> details = new HashMap<>(Map.of("link", Words.of(request.source())));
    if (!request.operator().isEmpty()) {
      details.put("operator", Log.harmless(request.operator()));
    }
    out.accept(
        at.entry(
            served.name(),
            Kind.COMMAND,
            Log.harmless(request.text()),
            Words.of(reply.kind()),
            Log.harmless(reply.textText(), 10_000),
            details));
  }

  void noted(Stamp at, Kind kind, Text text) {
    add(at, kind, kind.word(), "", Log.harmless(text, 2_000));
  }

  /** Marks what was lost, and takes up again from how things stand now. */
  void resumed(Stamp at, long fromUtcMillis, long lost, Tape.Latest latest) {
    out.accept(
        at.gap(
            served.name(), "lost", RecorderText.RECORDS_WERE_LOST_WHILE.of(lost), fromUtcMillis));
    shown = latest.shown();
    inputs = latest.inputs();
    step = latest.step();
    decided = step == null ? Map.of() : OutputWords.decided(step.outputs());
    if (latest.released() != null) {
      take(latest.released());
    }
    checkpoint(at);
  }

  void checkpoint(Stamp at) {
    if (step == null || inputs == null) {
      return;
    }
    Map<String, String> details = identity();
    details.put("state", StateCodec.write(step.state()));
    Baseline.Part.FACT.put(logic().facts(step.state()), details);
    Baseline.Part.INPUT.put(named(inputs), details);
    Baseline.Part.DECIDED.put(decided, details);
    Baseline.Part.OUTPUT.put(values, details);
    Baseline.Part.OUTPUT.put(Map.of(SHOWN, shown), details);
    Baseline.Part.REASON.put(reasons, details);
    said.forEach((name, text) -> StoredText.put(StoredText.MEMBER + " " + name, text, details));
    out.accept(
        at.entry(
            served.name(), Kind.CHECKPOINT, "table", served.fingerprint(), Text.NONE, details));
  }

  private Map<String, String> identity() {
    return new HashMap<>(
        Map.of(
            "table",
            table.digest(),
            "fingerprint",
            served.fingerprint(),
            "version",
            version,
            "rules",
            Integer.toString(Crossing.RULES_REVISION)));
  }

  private Map<String, String> named(Inputs all) {
    return logic().vocabulary().slots().stream()
        .collect(Collectors.toMap(slot -> InputNames.recorded(slot.name()), all::word));
  }

  /** Made on first use, so that the controller's start does not wait for it. */
  private Crossing logic() {
    if (logic == null) {
      logic = new Crossing(served.table());
    }
    return logic;
  }

  private void add(Stamp at, Kind kind, String name, String value, Text reason) {
    out.accept(at.entry(served.name(), kind, name, value, reason));
  }
}
