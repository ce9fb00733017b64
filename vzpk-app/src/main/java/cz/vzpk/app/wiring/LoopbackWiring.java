package cz.vzpk.app.wiring;

import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.YamlDocument;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Moves a wiring to loopback, so that a simulation never touches the station's modules or broker.
 */
public final class LoopbackWiring {
  private LoopbackWiring() {}

  /** Gives a port that nobody listens on. */
  public interface Ports {
    /** Another one each time. */
    int next() throws IOException;
  }

  /**
   * The text of a sound wiring with these tables, that broker, the keys beside it, and its modules
   * on free ports.
   */
  public static String of(String text, List<String> tables, BrokerAddress broker, Ports ports)
      throws IOException {
    Map<String, Entry> top =
        new Entry("the wiring", YamlDocument.parse(text, "the wiring")).members();
    StringBuilder moved =
        new StringBuilder("# A copy for simulated modules on loopback.\nkeys: keys\n")
            .append("broker: {url: " + WiringDraft.quoted(broker.toString()) + "}\n")
            .append(
                tables.stream()
                    .map(WiringDraft::quoted)
                    .collect(Collectors.joining(", ", "tables: [", "]\n")));
    top.keySet().removeAll(Set.of("keys", "broker", "moduleBroker", "tables"));
    for (Entry entry : top.values()) {
      moved.append(WiringDraft.quoted(entry.name())).append(':');
      if (entry.node() instanceof Node.Mapping && !entry.members().isEmpty()) {
        for (Entry member : entry.members().values()) {
          moved
              .append("\n  ")
              .append(WiringDraft.quoted(member.name()))
              .append(": ")
              .append(entry.name().equals("modules") ? module(member, ports) : flow(member));
        }
      } else {
        moved.append(' ').append(flow(entry));
      }
      moved.append('\n');
    }
    return moved.toString();
  }

  private static String module(Entry module, Ports ports) throws IOException {
    Map<String, Entry> members = module.members();
    if (members.containsKey("mqtt")) {
      return flow(module);
    }
    members.keySet().removeAll(Set.of("host", "port"));
    return Stream.concat(
            Stream.of("host: 127.0.0.1", "port: " + ports.next()),
            members.values().stream().map(LoopbackWiring::pair))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String pair(Entry member) {
    return WiringDraft.quoted(member.name()) + ": " + flow(member);
  }

  private static String flow(Entry entry) {
    if (entry.node() instanceof Node.Scalar scalar) {
      return WiringDraft.quoted(scalar.text());
    }
    return entry.node() instanceof Node.Sequence
        ? entry.items().stream()
            .map(LoopbackWiring::flow)
            .collect(Collectors.joining(", ", "[", "]"))
        : entry.members().values().stream()
            .map(LoopbackWiring::pair)
            .collect(Collectors.joining(", ", "{", "}"));
  }
}
