package cz.vzpk.bench.room;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.wiring.ModuleTopics;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A plain MQTT module that speaks as its entry in the wiring file says. It publishes a topic when
 * an input on it changes, and all of them when it is asked to.
 */
public final class TopicModule implements SimulatedModule {
  private final ModuleTopics topics;
  private final BiConsumer<String, String> publisher;
  private final Consumer<Map<Pin, Integer>> coils;
  private final Map<List<String>, Map<Pin, Integer>> orders = new HashMap<>();
  private final Map<Pin, Integer> inputs = new HashMap<>();

  /**
   * For a module that has topics.
   *
   * @param coils is given each coil that it is told
   */
  public TopicModule(
      RemoteUnit module, BiConsumer<String, String> publisher, Consumer<Map<Pin, Integer>> coils) {
    this.publisher = publisher;
    this.coils = coils;
    topics = requireNonNull(module.topics());
    topics
        .coils()
        .forEach(
            (pin, order) -> {
              orders.put(List.of(order.topic(), order.on()), Map.of(pin, 1));
              orders.put(List.of(order.topic(), order.off()), Map.of(pin, 0));
            });
  }

  /** Takes a message, for this module or for another. */
  public void message(String topic, String payload) {
    Map<Pin, Integer> order = orders.get(List.of(topic, payload));
    ModuleTopics.Poll poll = topics.poll();
    if (order != null) {
      coils.accept(order);
    } else if (poll != null && poll.topic().equals(topic) && poll.payload().equals(payload)) {
      repeat();
    }
  }

  /** Whether somebody must call {@link #repeat} at least once a second, since nothing polls it. */
  public boolean repeatsUnasked() {
    return topics.poll() == null;
  }

  /** Publishes all its inputs. */
  public synchronized void repeat() {
    topics.published().forEach(this::publish);
  }

  @Override
  public synchronized void sense(Map<Pin, Integer> changed) {
    inputs.putAll(changed);
    topics.inputs().entrySet().stream()
        .filter(input -> changed.containsKey(input.getKey()))
        .map(input -> input.getValue().topic())
        .distinct()
        .forEach(this::publish);
  }

  private void publish(String topic) {
    Map<List<String>, String> fields = new LinkedHashMap<>();
    topics
        .inputs()
        .forEach(
            (pin, reading) -> {
              if (reading.topic().equals(topic)) {
                int value = inputs.getOrDefault(pin, 0);
                String contact = value == 0 ? reading.open() : reading.closed();
                fields.put(
                    reading.field(),
                    pin.space().isRegister()
                        ? Double.toString((double) value / reading.scale())
                        : contact);
              }
            });
    publisher.accept(
        topic,
        fields.containsKey(List.<String>of())
            ? requireNonNull(fields.get(List.<String>of()))
            : json(fields));
  }

  private static String json(Map<List<String>, String> fields) {
    String value = fields.get(List.<String>of());
    if (value != null) {
      return value.matches("true|false|(0|[1-9]\\d*)(\\.\\d+(E-?\\d+)?)?") ? value : quoted(value);
    }
    Map<String, Map<List<String>, String>> members = new LinkedHashMap<>();
    fields.forEach(
        (path, text) ->
            members
                .computeIfAbsent(path.get(0), unused -> new LinkedHashMap<>())
                .put(path.subList(1, path.size()), text));
    StringJoiner object = new StringJoiner(",", "{", "}");
    members.forEach((name, inner) -> object.add(quoted(name) + ":" + json(inner)));
    return object.toString();
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
