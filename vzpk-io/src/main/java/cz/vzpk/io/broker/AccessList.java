package cz.vzpk.io.broker;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.wiring.ModuleTopics;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Who may read and write which topics of a station. Each user can write under its own names only.
 */
public final class AccessList {
  private static final String CONTROLLER = "controller";
  private static final String GUARD = "guard";
  private static final String MONITOR = "monitor";
  private static final String BOARDS = "boards";

  private final Map<String, Set<String>> rules = new LinkedHashMap<>();
  private final Map<String, Text> owners = new HashMap<>();

  /** For a station's crossings. A peer that a bridge stands for gets no user of its own. */
  public AccessList(List<Served> crossings, List<Wiring> bridges) {
    Map<Address, Wiring> bridged = new HashMap<>();
    for (Wiring bridge : bridges) {
      if (owners.containsKey(bridge.name())) {
        throw new SetupException(
            bridge.name(), BrokerText.TWO_BRIDGES_NAME.of(), BrokerText.GIVE_EACH_WIRING_FILE.of());
      }
      allow(bridge.name(), BrokerText.A_BRIDGE.of(), "write", bridge.status().topic());
      for (Address link : bridge.links()) {
        if (bridged.put(link, bridge) != null) {
          throw new SetupException(
              bridge.name(),
              BrokerText.ANOTHER_BRIDGE_ALSO_SERVES.of(link),
              BrokerText.WIRE_EACH_PART_ONE.of());
        }
      }
      bridge
          .topics()
          .forEach(
              (terminal, topic) -> {
                allow(bridge.name(), BrokerText.A_BRIDGE.of(), "read", topic);
                allow(
                    Address.escape(terminal.replace(' ', '-')),
                    Text.plain(terminal),
                    "write",
                    topic);
              });
      bridge
          .outputTopics()
          .values()
          .forEach(
              topic -> {
                allow(bridge.name(), BrokerText.A_BRIDGE.of(), "write", topic);
                allow(BOARDS, BrokerText.INFO.of(), "read", topic);
              });
      bridge.modules().forEach(module -> allowModule(bridge, module));
    }
    for (Served crossing : crossings) {
      String status = Address.status(crossing.table()).topic();
      allow(CONTROLLER, BrokerText.CONTROLLER.of(), "write", status);
      allow(MONITOR, BrokerText.MONITOR.of(), "read", status);
      for (Source peer : Address.peers(crossing.table())) {
        Address link = Address.to(peer, crossing.table());
        allowPeer(CONTROLLER, link, bridged.remove(link));
      }
      if (crossing.guarded()) {
        allowGuard(crossing.table(), bridged);
      }
    }
    bridged.forEach(
        (link, bridge) -> {
          throw new SetupException(
              bridge.name(),
              BrokerText.SERVES_NOT_AMONG_TABLES.of(link.sender(), link.station()),
              BrokerText.GIVE_TABLES_STATION.of());
        });
    bridges.forEach(
        bridge -> allow(MONITOR, BrokerText.MONITOR.of(), "read", bridge.status().topic()));
  }

  /**
   * The controller may write nothing in the name of the guard, or of a peer that the guard hears.
   */
  private void allowGuard(CrossingTable table, Map<Address, Wiring> bridged) {
    String status = GuardAddresses.status(table).topic();
    allow(GUARD, BrokerText.GUARD.of(), "write", status);
    allow(MONITOR, BrokerText.MONITOR.of(), "read", status);
    for (Source peer : GuardAddresses.PEERS) {
      Address link = GuardAddresses.to(peer, table);
      allowPeer(GUARD, link, bridged.remove(link));
    }
    allowLink(GUARD, GuardAddresses.toController(table), CONTROLLER, BrokerText.CONTROLLER.of());
    allowLink(GUARD, GuardAddresses.toWeb(table), CONTROLLER, BrokerText.CONTROLLER.of());
  }

  private void allowPeer(String channel, Address link, @Nullable Wiring bridge) {
    if (bridge == null) {
      allowLink(channel, link, Address.escape(link.receiver()), BrokerText.A_PEER.of());
    } else {
      allowLink(channel, link, bridge.name(), BrokerText.A_BRIDGE.of());
    }
  }

  private void allowLink(String channel, Address link, String user, Text owner) {
    allow(channel, BrokerText.CHANNEL.of(channel), "write", link.topic());
    allow(channel, BrokerText.CHANNEL.of(channel), "read", link.reversed().topic());
    allow(user, owner, "write", link.reversed().topic());
    allow(user, owner, "read", link.topic());
  }

  private void allowModule(Wiring bridge, RemoteUnit module) {
    ModuleTopics topics = module.topics();
    if (topics != null) {
      String user = "module-" + module.name();
      Text owner = BrokerText.MODULE_OF.of(bridge.name());
      for (String topic : topics.published()) {
        allow(user, owner, "write", topic);
        allow(bridge.name(), BrokerText.A_BRIDGE.of(), "read", topic);
      }
      for (String topic : topics.subscribed()) {
        allow(user, owner, "read", topic);
        allow(bridge.name(), BrokerText.A_BRIDGE.of(), "write", topic);
      }
    }
  }

  private void allow(String user, Text owner, String access, String topic) {
    Text earlier = owners.putIfAbsent(user, owner);
    if (earlier != null && !earlier.equals(owner)) {
      throw new SetupException(
          user, BrokerText.SHARED_USER.of(earlier, owner), BrokerText.RENAME_ONE_THEM.of());
    }
    rules
        .computeIfAbsent(user, unused -> new LinkedHashSet<>())
        .add("topic " + access + " " + topic);
  }

  /** Whether the {@link #text} of such a list has the second channel. */
  public static boolean admitsGuard(String text) {
    return Pattern.compile(
            "(?m)^user " + GUARD + "\\Rtopic write vzpk/v1/[^/]+/guard-[^/]+/status$")
        .matcher(text)
        .find();
  }

  /** Its users. */
  public Set<String> users() {
    return Collections.unmodifiableSet(rules.keySet());
  }

  /** It, as Mosquitto's {@code acl_file}. */
  public String text() {
    StringBuilder text =
        new StringBuilder("# Made by 'vzpk broker'. Whatever is not listed is denied.\n");
    rules.forEach(
        (user, topics) ->
            text.append("\nuser ")
                .append(user)
                .append('\n')
                .append(String.join("\n", topics))
                .append('\n'));
    return text.toString();
  }
}
