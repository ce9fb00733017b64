package cz.vzpk.app.wiring;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Input;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Terminal;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads one part of a wiring file, and holds it against what the tables ask for. */
final class PartReader {
  static final int LONGEST_DEBOUNCE_MILLIS = 250;
  static final int LONGEST_DISCREPANCY_MILLIS = 2_000;

  /** A section keeps its value for its discrepancy time, so that time can add to the reaction. */
  private static final int SECTION_CHANGE_MILLIS = 100;

  private static final int LONGEST_SECTION_CHANGE_MILLIS = 300;
  private static final int MOST_FINDINGS = 200;

  private final Pins pins;
  private final TopicReader plain;
  private final int debounceMillis;
  private final int discrepancyMillis;
  private final List<Finding> findings;
  private final Map<String, Input> inputs = new LinkedHashMap<>();
  private final Map<String, Output> outputs = new LinkedHashMap<>();
  private final Map<String, String> topics = new LinkedHashMap<>();

  private final Map<String, String> outputTopics = new LinkedHashMap<>();

  PartReader(
      Pins pins,
      TopicReader plain,
      int debounceMillis,
      int discrepancyMillis,
      List<Finding> findings) {
    this.plain = plain;
    this.pins = pins;
    this.debounceMillis = debounceMillis;
    this.discrepancyMillis = discrepancyMillis;
    this.findings = findings;
  }

  /** It goes on after a bad line, so that one run reports them all. */
  Circuits read(Entry part, Map<String, Terminal> terminals) {
    Map<String, Entry> members = part.members();
    for (Entry entry : members.values()) {
      try {
        if (findings.size() < MOST_FINDINGS) {
          entry.among(terminals.keySet(), part);
          terminal(entry, requireNonNull(terminals.get(entry.name())));
        }
      } catch (BadInputException e) {
        findings.addAll(e.findings());
      }
    }
    for (Terminal terminal : terminals.values()) {
      if (terminal.needed() && !members.containsKey(terminal.name())) {
        findings.addAll(
            part.error(
                    WiringFileText.NOT_WIRED.of(terminal.name(), part.name()),
                    WiringFileText.ADD_IT_WITH.of(String.join(", ", terminal.required())))
                .findings());
      }
    }
    return new Circuits(inputs, outputs, topics, outputTopics);
  }

  private void terminal(Entry entry, Terminal terminal) {
    boolean board = terminal.kind() == Terminal.Kind.BOARD;
    if ((board || terminal.kind() == Terminal.Kind.KEYS) && entry.members().containsKey("topic")) {
      (board ? outputTopics : topics)
          .put(terminal.name(), plain.terminal(entry.with(List.of("topic")).get("topic")));
    } else if (board || terminal.kind() == Terminal.Kind.OUTPUT) {
      outputs.put(terminal.name(), output(entry, terminal, pins));
    } else {
      inputs.put(terminal.name(), input(entry, terminal));
    }
  }

  static Output output(Entry entry, Terminal terminal, Pins pins) {
    Entry.Members members = entry.with(terminal.roles());
    terminal.required().forEach(members::get);
    Pin coil = pins.coil(members.get("coil"), terminal.name());
    Sense readback =
        members
            .find("readback")
            .map(each -> pins.sense(each, WiringFileText.THE_READBACK_OF.of(terminal.name())))
            .orElse(null);
    if (readback != null && !readback.pin().module().equals(coil.module())) {
      throw entry.error(
          WiringFileText.COIL_READBACK_DIFFERENT_MODULES.of(terminal.name()),
          WiringFileText.PUT_THEM_ONE_SO.of());
    }
    return new Output(terminal.name(), coil, readback);
  }

  private Input input(Entry entry, Terminal terminal) {
    Entry.Members members =
        entry.with(
            Stream.concat(terminal.roles().stream(), Stream.of("debounce", "discrepancy"))
                .toList());
    terminal.required().forEach(members::get);
    Map<String, Sense> contacts = new LinkedHashMap<>();
    for (String role : terminal.roles()) {
      members
          .find(role)
          .ifPresent(
              each ->
                  contacts.put(role, pins.sense(each, Text.plain(terminal.name() + " " + role))));
    }
    if (contacts.values().stream().map(sense -> sense.pin().module()).distinct().count() > 1) {
      throw entry.error(
          WiringFileText.CONTACTS_DIFFERENT_MODULES.of(terminal.name()),
          WiringFileText.PUT_THEM_ONE_SO.of());
    }
    contacts.forEach((role, sense) -> refuseUnsafe(members.get(role), terminal, role, contacts));
    // A current has its own rise time, and must not be believed for longer than it flows.
    int usual = terminal.kind() == Terminal.Kind.CURRENT ? 0 : debounceMillis;
    return new Input(
        terminal,
        contacts,
        members.number(
            "debounce",
            0,
            terminal.kind() == Terminal.Kind.CURRENT ? 50 : LONGEST_DEBOUNCE_MILLIS,
            usual),
        terminal.kind() == Terminal.Kind.SECTION
            ? members.number(
                "discrepancy",
                0,
                LONGEST_SECTION_CHANGE_MILLIS,
                Math.min(discrepancyMillis, SECTION_CHANGE_MILLIS))
            : members.number("discrepancy", 0, LONGEST_DISCREPANCY_MILLIS, discrepancyMillis));
  }

  /** No one broken wire may reassure. */
  private static void refuseUnsafe(
      Entry entry, Terminal terminal, String role, Map<String, Sense> contacts) {
    boolean inverted = requireNonNull(contacts.get(role)).inverted();
    if (Terminal.OVERRULING.contains(role)) {
      if (!inverted) {
        throw entry.error(
            WiringFileText.BROKEN_WIRE_WOULD_HIDE.of(role, terminal.name()),
            WiringFileText.USE_CONTACT_OPENS_WRITE.of());
      }
      return;
    }
    boolean checked =
        terminal.kind() != Terminal.Kind.KEYS
            && contacts.keySet().stream()
                .anyMatch(other -> !other.equals(role) && !Terminal.OVERRULING.contains(other));
    if (inverted && !checked) {
      throw entry.error(
          WiringFileText.BROKEN_WIRE_WOULD_READ.of(role, terminal.name()),
          WiringFileText.USE_CONTACT_CLOSES_WIRE.of());
    }
  }
}
