package cz.vzpk.bench.rig;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.field.FieldNode;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * All the peers of a station's controllers. The field nodes are the real ones; the rest is
 * pretended.
 */
public final class Rig {
  private final List<Served> crossings;
  private final SzzPeer szz;
  private final PanelPeer panel;
  private final RadioPeer radio;
  private final Map<String, InfoPeer> infos = new HashMap<>();
  private final Map<String, SimulatedEquipment> equipment = new HashMap<>();
  private final Map<String, Map<String, String>> statuses = new HashMap<>();
  private final List<Participant> participants = new ArrayList<>();
  private final Lines lines;
  private final SecondChannel secondChannel;

  /** Builds them, at rest. */
  public Rig(List<Served> crossings, Network network, long nowMillis) {
    this(crossings, Hardware.NONE, network, nowMillis);
  }

  /** The same, with hardware in the place of some. */
  public Rig(List<Served> crossings, Hardware hardware, Network network, long nowMillis) {
    this.crossings = List.copyOf(crossings);
    lines = new Lines(network.wire());
    secondChannel = new SecondChannel(crossings, network);
    Network cuttable = network.over(lines);
    szz = new SzzPeer(crossings, cuttable);
    panel = new PanelPeer(crossings, cuttable);
    radio = new RadioPeer(crossings, cuttable);
    List<Participant> all = new ArrayList<>(List.of(szz.clock()));
    BiConsumer<Source, Supplier<Participant>> seat =
        (peer, participant) -> {
          if (!hardware.peers().contains(peer)) {
            all.add(participant.get());
          }
        };
    seat.accept(Source.SZZ, szz::peer);
    seat.accept(Source.PANEL, panel::peer);
    seat.accept(Source.RADIO, radio::peer);
    for (Served crossing : crossings) {
      SimulatedEquipment posts = new SimulatedEquipment(crossing.table());
      equipment.put(crossing.name(), posts);
      seat.accept(Source.FIELD, () -> new FieldNode(crossing, posts, cuttable, nowMillis));
      InfoPeer info = new InfoPeer(crossing, cuttable);
      infos.put(crossing.name(), info);
      seat.accept(Source.INFO, info::peer);
    }
    all.addAll(hardware.builder().apply(this, cuttable));
    all.forEach(participant -> participants.add(lines.behind(participant)));
    if (secondChannel.runsHere()) {
      // The weather acts at the peers' ends of its links.
      participants.add(secondChannel);
    }
  }

  /** The crossings that it stands around. */
  public List<Served> crossings() {
    return crossings;
  }

  /** What must be run. */
  public List<Participant> participants() {
    return List.copyOf(participants);
  }

  /** The interlocking. */
  public SzzPeer szz() {
    return szz;
  }

  /** The operator. */
  public PanelPeer panel() {
    return panel;
  }

  /** The receivers and buttons. */
  public RadioPeer radio() {
    return radio;
  }

  /** The guards. */
  public SecondChannel secondChannel() {
    return secondChannel;
  }

  /** A crossing's boards. */
  public InfoPeer info(String crossing) {
    return requireNonNull(infos.get(crossing));
  }

  /** A crossing's posts and barriers. */
  public SimulatedEquipment equipment(String crossing) {
    return requireNonNull(equipment.get(crossing));
  }

  /** Takes a crossing's plain status. */
  public void takeStatus(String crossing, Map<String, String> status) {
    statuses.put(crossing, status);
  }

  /** A crossing's latest plain status. It explains, and is never what is judged. */
  public Map<String, String> status(String crossing) {
    return statuses.getOrDefault(crossing, Map.of());
  }

  /** Sets what a peer's links to both channels do to their telegrams. */
  public void setWeather(CrossingTable table, Source peer, Weather weather) {
    lines.set(Address.to(peer, table), weather);
    setGuardWeather(table, peer, weather);
  }

  /** The same for its link to the guard alone. */
  public void setGuardWeather(CrossingTable table, Source peer, Weather weather) {
    lines.set(GuardAddresses.to(peer, table), weather);
  }

  /** The same for every peer's link to the guard. */
  public void setGuardWeather(CrossingTable table, Weather weather) {
    GuardAddresses.PEERS.forEach(peer -> setGuardWeather(table, peer, weather));
  }

  /** Sets who is called each time that anything here may have changed. */
  public void observe(LongConsumer watcher) {
    lines.observe(watcher);
  }

  /** The time at which anything here last ran. */
  public long nowMillis() {
    return lines.nowMillis();
  }

  /** Whether every crossing is idle and ready, with all its links up. */
  public boolean isSettled(long nowMillis) {
    return isReady(nowMillis)
        && crossings.stream().allMatch(each -> equipment(each.name()).aspect() == Aspect.IDLE);
  }

  /** The same, though it may give Volno. */
  public boolean isReady(long nowMillis) {
    return crossings.stream()
        .allMatch(
            crossing ->
                equipment(crossing.name()).aspect() != Aspect.STUJ
                    && "ready".equals(szz.heard(crossing.name(), nowMillis).get("health"))
                    && !"failed".equals(szz.heard(crossing.name(), nowMillis).get("info"))
                    && !panel.heard(crossing.name(), nowMillis).isEmpty());
  }
}
