package cz.vzpk.io.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The wiring of one part: the interlocking, one crossing's field, or the receivers and buttons.
 *
 * @param topics the plain MQTT topics of the terminals that have no contacts
 * @param outputTopics those of the outputs that have no coil
 */
public record Circuits(
    Map<String, Input> inputs,
    Map<String, Output> outputs,
    Map<String, String> topics,
    Map<String, String> outputTopics) {
  /** With a coil for every output. */
  public Circuits(
      Map<String, Input> inputs, Map<String, Output> outputs, Map<String, String> topics) {
    this(inputs, outputs, topics, Map.of());
  }

  /** The modules that it uses. */
  public Set<String> modules() {
    return Stream.concat(
            inputs.values().stream().map(Input::module),
            outputs.values().stream().map(output -> output.coil().module()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** One contact of an input: the one that stands for the value {@code role}. */
  public record Contact(String terminal, String role, Sense sense) {}

  /** Its contacts, by the names of their inputs and then of their values. */
  public List<Contact> contacts() {
    List<Contact> all = new ArrayList<>();
    new TreeMap<>(inputs)
        .forEach(
            (name, input) ->
                new TreeMap<>(input.contacts())
                    .forEach((role, sense) -> all.add(new Contact(name, role, sense))));
    return all;
  }

  /** Its outputs, by their names. */
  public List<Output> coils() {
    return List.copyOf(new TreeMap<>(outputs).values());
  }
}
