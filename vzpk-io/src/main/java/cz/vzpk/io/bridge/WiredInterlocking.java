package cz.vzpk.io.bridge;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.peer.InterlockingEnd;
import cz.vzpk.io.wiring.Terminal;
import cz.vzpk.io.wiring.Terminals;
import java.util.List;
import java.util.Map;

/** The interlocking's contacts as the peer {@code szz}, and its permits as relays. */
final class WiredInterlocking implements Participant {
  private final List<Served> crossings;
  private final Strip strip;
  private final InterlockingEnd end;
  private boolean serving;

  WiredInterlocking(List<Served> crossings, Strip strip, Network network) {
    this.crossings = crossings;
    this.strip = strip;
    end =
        new InterlockingEnd(
            crossings, network, table -> new Vocabulary(table).unknown().report(Source.SZZ));
  }

  /**
   * Called after every scan. While any of its modules is out of service, all is unknown, {@code
   * szz} included.
   */
  void scanned(long nowMillis) {
    boolean was = serving;
    serving = strip.isServing();
    if (was && !serving) {
      end.set("szz", Terminal.UNKNOWN, nowMillis);
      end.setAll(input -> Terminal.UNKNOWN);
    } else if (serving && !was) {
      end.setAll(strip::read);
    } else if (serving) {
      // Changes within one scan have no known order. Those that reassure go last, so that a train
      // is never nowhere.
      for (String input : strip.inputs()) {
        String value = strip.read(input);
        if (!List.of("free", "stop", "ok").contains(value)) {
          end.set(input, value, nowMillis);
        }
      }
      strip.inputs().forEach(input -> end.set(input, strip.read(input), nowMillis));
    }
  }

  @Override
  public List<Address> addresses() {
    return end.peer().addresses();
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    end.peer().receive(telegram, nowMillis);
  }

  @Override
  public long advance(long nowMillis) {
    for (Served crossing : crossings) {
      CrossingTable table = crossing.table();
      Map<String, String> heard = serving ? end.heard(crossing.name(), nowMillis) : Map.of();
      for (Movement movement : table.movements()) {
        String permit = "permit " + movement.name();
        strip.drive(Terminals.at(permit, table), "on".equals(heard.get(permit)));
      }
      String health = heard.getOrDefault("health", "");
      strip.drive(Terminals.at("ready", table), health.equals("ready"));
      strip.drive(
          Terminals.at("no-failure", table), health.equals("ready") || health.equals("emergency"));
      strip.drive(Terminals.at("no-long-warning", table), "off".equals(heard.get("long-warning")));
    }
    return end.peer().advance(nowMillis);
  }
}
