package cz.vzpk.io.wiring;

import cz.vzpk.core.input.Source;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.ChannelLinks;
import cz.vzpk.io.link.Served;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * All that one bridge is wired to.
 *
 * @param name the bridge's own, on the broker
 * @param cycleMillis how often each module is scanned
 * @param readbackMillis how long a relay may take to follow its coil
 * @param parts by {@link #INTERLOCKING}, {@link #RADIO}, {@link #INFO}, {@link #field} or {@link
 *     #panel}
 */
public record Wiring(
    String name,
    List<Served> crossings,
    List<RemoteUnit> modules,
    long cycleMillis,
    long readbackMillis,
    Map<String, Circuits> parts) {
  /** The part with the interlocking's contacts. */
  public static final String INTERLOCKING = "interlocking";

  /** The part with the receivers and buttons. */
  public static final String RADIO = "radio";

  /** The part with the passenger information system. */
  public static final String INFO = "info";

  /** The part with a crossing's emergency panel. */
  public static String panel(String crossing) {
    return "panel " + crossing;
  }

  /** The part with a crossing's own equipment. */
  public static String field(String crossing) {
    return "field " + crossing;
  }

  /** The same wiring, in an installation that has chosen the second channel. */
  public Wiring withGuard() {
    return new Wiring(
        name, Served.withGuard(crossings, true), modules, cycleMillis, readbackMillis, parts);
  }

  /** The links whose far end this bridge is, each in the direction from its controller or guard. */
  public Set<Address> links() {
    Set<Address> links = new LinkedHashSet<>();
    for (Served crossing : crossings) {
      for (Source peer : Address.peers(crossing.table())) {
        String part =
            switch (peer) {
              case FIELD -> field(crossing.name());
              case SZZ -> INTERLOCKING;
              case RADIO -> RADIO;
              case PANEL -> panel(crossing.name());
              case INFO -> INFO;
              default -> "";
            };
        if (parts.containsKey(part)) {
          links.addAll(ChannelLinks.addresses(peer, crossing));
        }
      }
    }
    return links;
  }

  /** Where it publishes its plain status. */
  public Address status() {
    return new Address(crossings.get(0).table().station(), name, "status");
  }

  /** The plain topics that it reads, by terminal. */
  public Map<String, String> topics() {
    return gather(Circuits::topics);
  }

  /** The plain topics that it writes, by terminal. */
  public Map<String, String> outputTopics() {
    return gather(Circuits::outputTopics);
  }

  private Map<String, String> gather(Function<Circuits, Map<String, String>> topics) {
    Map<String, String> all = new LinkedHashMap<>();
    parts.values().forEach(part -> all.putAll(topics.apply(part)));
    return all;
  }

  /** The inputs on one module. */
  public List<Input> inputs(RemoteUnit module) {
    return parts.values().stream()
        .flatMap(part -> part.inputs().values().stream())
        .filter(input -> input.module().equals(module.name()))
        .toList();
  }

  /** The outputs on one module, without its watchdog and its loopback. */
  public List<Output> outputs(RemoteUnit module) {
    return parts.values().stream()
        .flatMap(part -> part.outputs().values().stream())
        .filter(output -> output.coil().module().equals(module.name()))
        .toList();
  }
}
