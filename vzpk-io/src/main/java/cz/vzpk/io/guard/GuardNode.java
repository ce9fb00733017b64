package cz.vzpk.io.guard;

import cz.vzpk.core.guard.Leases;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.peer.ReasonEntries;
import cz.vzpk.io.peer.Wish;
import cz.vzpk.io.store.StateStore;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One crossing's guard in service. Its rules hear the peers alone. What the controller says can
 * raise a veto or let one end, and never widens what the rules lease.
 */
public final class GuardNode implements Participant {
  private static final long STATUS_MILLIS = 1_000;

  private final Served served;
  private final CrossingTable table;
  private final Network network;
  private final Log log;
  private final LeaseGate gate;
  private final Veto veto = new Veto();
  private final Link controller;
  private final Map<Address, PeerEnd> peers = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Set<Link> alive = new HashSet<>();

  private Map<String, String> wished = Map.of();
  private Wish wish = Wish.read(wished);
  private @Nullable Told told;
  private long nextStatusMillis = Long.MIN_VALUE;

  /** Whether the rules may hold something that they saw while the controller was out. */
  private boolean controllerMissed;

  /** All that its telegrams are made from. */
  private record Told(Lease lease, boolean veto, boolean refuses, List<Reason> reasons) {}

  /**
   * Starts from the stored state, with every input unknown.
   *
   * @param hearsWeb whether it takes commands from the web panel
   */
  public GuardNode(
      Served served, boolean hearsWeb, StateStore store, Network network, Log log, long nowMillis) {
    this.served = served;
    this.network = network;
    this.log = log;
    table = served.table();
    Vocabulary names = new Vocabulary(table);
    gate = new LeaseGate(table, names, store, log, nowMillis);
    for (Source peer : GuardAddresses.PEERS) {
      Link link = open(GuardAddresses.to(peer, table));
      peers.put(link.incoming(), new PeerEnd(link, peer, true, table, names, gate, log));
    }
    if (hearsWeb) {
      Link link = open(GuardAddresses.toWeb(table));
      peers.put(link.incoming(), new PeerEnd(link, Source.PANEL, false, table, names, gate, log));
    }
    controller = open(GuardAddresses.toController(table));
    if (!gate.inheritedVeto().isEmpty()) {
      veto.raise("inherited", gate.inheritedVeto());
    }
  }

  private Link open(Address address) {
    Link link = new Link(address, served.fingerprint(), network);
    links.add(link);
    return link;
  }

  /** The directions on which a crossing's guard receives. */
  public static List<Address> addresses(Served crossing, boolean hearsWeb) {
    List<Address> sent = new ArrayList<>();
    GuardAddresses.PEERS.forEach(peer -> sent.add(GuardAddresses.to(peer, crossing.table())));
    sent.add(GuardAddresses.toController(crossing.table()));
    if (hearsWeb) {
      sent.add(GuardAddresses.toWeb(crossing.table()));
    }
    return sent.stream().map(Address::reversed).toList();
  }

  @Override
  public List<Address> addresses() {
    return links.stream().map(Link::incoming).toList();
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    noticeSilence(nowMillis);
    PeerEnd peer = peers.get(telegram.address());
    if (peer != null) {
      peer.receive(telegram, nowMillis);
    } else {
      controller.receive(telegram, nowMillis);
    }
  }

  /** Comes before every step, so that no wait is credited with time in which a link was silent. */
  private void noticeSilence(long nowMillis) {
    Inputs inputs = gate.inputs();
    for (PeerEnd peer : peers.values()) {
      inputs = peer.unlessSilent(inputs, nowMillis);
    }
    gate.read(inputs, nowMillis);
  }

  @Override
  public long advance(long nowMillis) {
    noticeSilence(nowMillis);
    gate.advance(nowMillis);
    long next = Math.min(gate.deadlineMillis(), judge(nowMillis));
    Told telling =
        new Told(gate.release(veto, nowMillis), veto.stands(), veto.refuses(), veto.reasons());
    boolean news = !telling.equals(told);
    if (news) {
      Map<String, String> lease = telling.lease().write(telling.veto());
      peers.values().forEach(peer -> peer.link.say(lease));
      controller.say(verdict(telling));
    }
    for (Link link : links) {
      next = Math.min(next, link.flush(nowMillis));
    }
    note(telling, nowMillis);
    told = telling;
    if (news || nowMillis >= nextStatusMillis) {
      nextStatusMillis = nowMillis + STATUS_MILLIS;
      network.wire().status(GuardAddresses.status(table), status(telling));
    }
    return Math.min(next, nextStatusMillis);
  }

  private long judge(long nowMillis) {
    Map<String, String> heard = controller.heard(nowMillis);
    if (!heard.equals(wished)) {
      wished = heard;
      wish = Wish.read(heard);
    }
    Reason trouble = gate.trouble(nowMillis);
    if (trouble != null) {
      veto.raise(Words.of(trouble.why()), List.of(trouble));
    }
    Leases leases = gate.leases();
    if (leases == null) {
      return veto.judge(Map.of(), false, nowMillis);
    }
    controllerMissed = leases.remembers() && (controllerMissed || !controller.isAlive(nowMillis));
    return veto.judge(
        Refusals.of(table, wish, leases), gate.isRejoining() || controllerMissed, nowMillis);
  }

  private static Map<String, String> verdict(Told telling) {
    Map<String, String> state = new LinkedHashMap<>(Map.of("veto", telling.veto() ? "yes" : "no"));
    state.put("refuses", telling.refuses() ? "yes" : "no");
    state.putAll(ReasonEntries.write(telling.reasons()));
    return state;
  }

  private void note(Told telling, long nowMillis) {
    for (Link link : links) {
      boolean up = link.isAlive(nowMillis);
      if (up ? alive.add(link) : alive.remove(link)) {
        log.line(
            (up ? GuardText.LINK_UP : GuardText.LINK_DOWN)
                .of(table.crossing(), link.incoming().sender()));
      }
    }
    boolean vetoed = told != null && told.veto();
    List<Reason> before = told == null ? List.of() : told.reasons();
    if (vetoed && !telling.veto()) {
      log.line(GuardText.VETO_ENDS.of(table.crossing()));
    } else if (!telling.reasons().isEmpty()
        && (vetoed != telling.veto() || !before.equals(telling.reasons()))) {
      log.line(
          (telling.veto() ? GuardText.VETO : GuardText.WITHHOLDS)
              .of(table.crossing(), Reason.join(telling.reasons())));
    }
  }

  private Map<String, String> status(Told telling) {
    Map<String, String> status = new LinkedHashMap<>();
    status.put("v", "1");
    status.put("table", served.fingerprint());
    status.putAll(telling.lease().write(telling.veto()));
    status.put("reasons", Reason.join(telling.reasons()));
    for (Link link : links) {
      String peer = link.incoming().sender();
      status.put("link " + peer, alive.contains(link) ? "up" : "down");
      network
          .rejections()
          .counts(link.incoming())
          .forEach(
              (cause, count) ->
                  status.put("dropped " + peer + " " + Words.of(cause), count.toString()));
    }
    return status;
  }
}
