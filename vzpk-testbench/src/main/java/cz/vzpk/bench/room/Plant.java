package cz.vzpk.bench.room;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rig.InfoPeer;
import cz.vzpk.bench.rig.PanelPeer;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;

/** All the relays, wires and transducers between a bridge's modules and a rig. */
public final class Plant implements Participant {
  private static final long REPORT_MILLIS = 500;

  private final Wiring wiring;
  private final Rig rig;
  private final Wires wires;
  private final Consumer<Map<Pin, Integer>> modules;
  private final Queue<Map<Pin, Integer>> writes = new ConcurrentLinkedQueue<>();
  private final List<LongConsumer> circuits = new ArrayList<>();
  private final Map<String, PanelOperator> operators = new HashMap<>();
  private final Set<String> sidings = new HashSet<>();
  private volatile boolean frozen;
  private long nextReportMillis;

  /**
   * Wires those parts of a rig that the wiring has.
   *
   * @param modules is given the inputs that have changed together
   * @param publisher sends a payload on a plain topic
   */
  public Plant(
      Wiring wiring,
      Rig rig,
      Consumer<Map<Pin, Integer>> modules,
      BiConsumer<String, String> publisher) {
    this.wiring = wiring;
    this.rig = rig;
    this.modules = modules;
    wires = new Wires(wiring, publisher);
    for (Served crossing : wiring.crossings()) {
      CrossingTable table = crossing.table();
      if (has(Wiring.field(crossing.name()))) {
        circuits.add(new FieldCircuits(table, wires, rig.equipment(crossing.name()))::follow);
      }
      if (has(Wiring.panel(crossing.name()))) {
        PanelOperator operator = new PanelOperator(table, wiring, wires);
        operators.put(crossing.name(), operator);
        circuits.add(operator::follow);
      }
      if (has(Wiring.INTERLOCKING)) {
        circuits.add(
            now ->
                rig.szz()
                    .report(crossing.name())
                    .forEach((name, value) -> wires.show(Wiring.INTERLOCKING, name, value)));
      }
      if (has(Wiring.INFO) && table.announcements() != null) {
        circuits.add(now -> boards(table, now));
      }
    }
    if (has(Wiring.INTERLOCKING)) {
      rig.szz().listenTo(this::indications);
    }
    if (has(Wiring.RADIO)) {
      RadioKeys keys = new RadioKeys(wiring, wires, rig.radio());
      rig.radio().work(keys);
      circuits.add(keys::follow);
    }
    if (!operators.isEmpty()) {
      rig.panel().work(new Panels());
    }
  }

  /**
   * The peers that a bridge with this wiring stands for, and that a rig must therefore leave out.
   */
  public static Set<Source> peers(Wiring wiring) {
    Set<Source> peers = EnumSet.noneOf(Source.class);
    for (Source peer : Source.values()) {
      List<Address> links =
          wiring.crossings().stream()
              .filter(crossing -> Address.peers(crossing.table()).contains(peer))
              .map(crossing -> Address.to(peer, crossing.table()))
              .toList();
      if (links.stream().anyMatch(wiring.links()::contains)) {
        if (!wiring.links().containsAll(links)) {
          throw new SetupException(
              wiring.name(),
              RoomText.PARTLY_WIRED.of(peer),
              RoomText.NAME_ONLY_THOSE_CROSSINGS.of());
        }
        peers.add(peer);
      }
    }
    return peers;
  }

  private boolean has(String part) {
    return wiring.parts().containsKey(part);
  }

  /** Its relays and pins, for the thread that runs it. */
  public Wires wires() {
    return wires;
  }

  /** Takes coils that a module has been told, from any thread. They take effect together. */
  public void write(Map<Pin, Integer> coils) {
    writes.add(coils);
  }

  /** Takes a plain message for the information system, from any thread. */
  public void board(String topic, String payload) {
    wires.board(topic, payload);
  }

  /** While frozen, the modules go on answering and obeying, but see no change of their inputs. */
  public void freezeInputs(boolean freeze) {
    frozen = freeze;
  }

  @Override
  public List<Address> addresses() {
    return List.of();
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    // Wires take no telegrams.
  }

  @Override
  public long advance(long nowMillis) {
    wires.write(Map.of(), nowMillis);
    for (Map<Pin, Integer> coils = writes.poll(); coils != null; coils = writes.poll()) {
      wires.write(coils, nowMillis);
    }
    wires.readBack();
    circuits.forEach(circuit -> circuit.accept(nowMillis));
    nextReportMillis = nowMillis >= nextReportMillis ? nowMillis + REPORT_MILLIS : nextReportMillis;
    Map<Pin, Integer> changes = frozen ? Map.of() : wires.takeChanges();
    if (!changes.isEmpty()) {
      modules.accept(changes);
    }
    return nowMillis + wiring.cycleMillis() / 2;
  }

  private void boards(CrossingTable table, long nowMillis) {
    InfoPeer info = rig.info(table.crossing());
    for (String board : List.of(Terminals.DISPLAY, Terminals.LOUDSPEAKER)) {
      String word = info.areWorking() ? "ok" : "failed";
      wires.show(Wiring.INFO, Terminals.at(board, table), word);
      if (nowMillis >= nextReportMillis) {
        wires.say(Terminals.at(board, table), word);
      }
    }
    info.show(announced("show ", table));
    info.speak(announced("speak ", table));
    String siding = Terminals.at(Terminals.SIDING, table);
    if (!wires.isUp(Wiring.INFO, siding) && !wires.takeWords(siding)) {
      sidings.remove(siding);
    } else if (sidings.add(siding)) {
      info.sayOnce(siding, nowMillis);
    }
  }

  private Set<String> announced(String how, CrossingTable table) {
    return table.arrivals().stream()
        .map(arrival -> arrival.movement().name())
        .filter(route -> wires.isUp(Wiring.INFO, Terminals.at(how + route, table)))
        .collect(Collectors.toSet());
  }

  private Map<String, String> indications(String crossing) {
    Map<String, String> heard = new HashMap<>();
    String at = " at " + crossing;
    Set<String> relays = requireNonNull(wiring.parts().get(Wiring.INTERLOCKING)).outputs().keySet();
    for (String name : relays) {
      if (name.startsWith("permit ")
          && name.endsWith(at)
          && wires.isUp(Wiring.INTERLOCKING, name)) {
        heard.put(name.substring(0, name.length() - at.length()), "on");
      }
    }
    if (!relays.containsAll(List.of("ready" + at, "no-failure" + at))) {
      // These relays are optional, and the bench must know the health without them too.
      heard.put("health", rig.status(crossing).getOrDefault("health", "failure"));
    } else if (wires.isUp(Wiring.INTERLOCKING, "no-failure" + at)) {
      heard.put("health", wires.isUp(Wiring.INTERLOCKING, "ready" + at) ? "ready" : "emergency");
    }
    // A silence drops every relay, and is shown as the failure that it is.
    boolean longWarning =
        heard.containsKey("health")
            && relays.contains("no-long-warning" + at)
            && !wires.isUp(Wiring.INTERLOCKING, "no-long-warning" + at);
    heard.put("long-warning", longWarning ? "on" : "off");
    return heard;
  }

  private final class Panels implements PanelPeer.Buttons {
    @Override
    public void press(String crossing, String command, Consumer<Reply> answer, long nowMillis) {
      requireNonNull(operators.get(crossing)).press(command, answer);
    }

    @Override
    public Map<String, String> lamps(String crossing) {
      return requireNonNull(operators.get(crossing)).read();
    }
  }
}
