package cz.vzpk.io.wiring;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a plain MQTT module tells of each wired input, and is told of each wired coil.
 *
 * @param poll what makes it repeat its inputs; null if it does so unasked
 */
public record ModuleTopics(Map<Pin, Reading> inputs, Map<Pin, Order> coils, @Nullable Poll poll) {
  /**
   * Where an input or a register is published.
   *
   * @param field the names that lead to it in a JSON payload; empty for a bare payload
   * @param closed the payload of a closed contact
   * @param scale what a register's number is multiplied by
   */
  public record Reading(String topic, List<String> field, String closed, String open, int scale) {}

  /** The topic of a coil, and the payloads that switch it. */
  public record Order(String topic, String on, String off) {}

  /** A message that asks for all inputs. */
  public record Poll(String topic, String payload, long everyMillis) {}

  /** The topics that the module publishes. */
  public Set<String> published() {
    return inputs.values().stream()
        .map(Reading::topic)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The topics that it listens to. */
  public Set<String> subscribed() {
    return Stream.concat(
            coils.values().stream().map(Order::topic), Stream.ofNullable(poll).map(Poll::topic))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
