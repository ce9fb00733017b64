package cz.vzpk.io.controller;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.ChannelLinks;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.peer.ReasonEntries;
import cz.vzpk.io.peer.Wish;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * E10: the controller's side of the second channel. It tells the guard what the logic wants, and
 * finds out whether the guard agrees and is obeyed. Safety does not rest on it, since the field and
 * the interlocking obey the guard by themselves.
 */
final class GuardWatch {
  private static final List<Source> OBEYING = List.of(Source.FIELD, Source.SZZ);
  private static final long UNHEARD_MILLIS = 5_000;

  private final CrossingTable table;
  private final Function<Source, Link> peers;
  private final @Nullable Link link;

  private long unheardSinceMillis = Long.MAX_VALUE;
  private long refusalShownUntilMillis = Long.MIN_VALUE;
  private @Nullable Outputs told;

  GuardWatch(Served served, Function<Source, Link> peers, Network network) {
    table = served.table();
    this.peers = peers;
    link =
        served.guarded()
            ? new Link(GuardAddresses.toController(table).reversed(), served.fingerprint(), network)
            : null;
  }

  List<Address> addresses() {
    return link == null ? List.of() : List.of(link.incoming());
  }

  void receive(Telegram telegram, long nowMillis) {
    if (link != null && telegram.address().equals(link.incoming())) {
      link.receive(telegram, nowMillis);
    }
  }

  /** Why the crossing is in failure, the heading first; empty if it is not. */
  List<Reason> objections(long nowMillis) {
    if (link != null && !link.isAlive(nowMillis)) {
      return List.of(Why.GUARD_SILENT.reason());
    }
    List<Reason> found = new ArrayList<>();
    if (link != null && !"no".equals(link.heard(nowMillis).get("veto"))) {
      found.add(Why.GUARD_VETO.reason());
      found.addAll(ReasonEntries.read(link.heard(nowMillis)));
    }
    for (Source peer : OBEYING) {
      Link its = peers.apply(peer);
      Why why = its.isAlive(nowMillis) ? fault(its.heard(nowMillis).get(ChannelLinks.GUARD)) : null;
      if (why != null) {
        found.add(why.about(Words.of(peer)));
      }
    }
    return found;
  }

  /**
   * Whether the guard withholds something that the controller wants, or has so lately that the
   * field's report may still show it.
   */
  boolean refuses(long nowMillis) {
    if (link != null && "yes".equals(link.heard(nowMillis).get("refuses"))) {
      refusalShownUntilMillis = nowMillis + Link.LEASE_MILLIS;
    }
    return nowMillis < refusalShownUntilMillis;
  }

  /** What a vital peer's entry on the guard amounts to. */
  private @Nullable Why fault(@Nullable String entry) {
    if (link == null) {
      return entry == null ? null : Why.GUARD_UNKNOWN;
    }
    if (entry == null) {
      return Why.GUARD_IGNORED;
    }
    return entry.equals(ChannelLinks.HEARD) ? null : Why.GUARD_UNHEARD;
  }

  /** What leaves the crossing in service, but must be seen to. */
  List<Reason> emergencies(long nowMillis) {
    if (link == null) {
      return List.of();
    }
    List<Reason> found = new ArrayList<>();
    // Commands that only this channel hears will sooner or later cause a veto.
    Link panel = peers.apply(Source.PANEL);
    boolean unheard =
        link.isAlive(nowMillis)
            && panel.isAlive(nowMillis)
            && !ChannelLinks.HEARD.equals(panel.heard(nowMillis).get(ChannelLinks.GUARD));
    unheardSinceMillis = unheard ? Math.min(unheardSinceMillis, nowMillis) : Long.MAX_VALUE;
    if (unheard && nowMillis - unheardSinceMillis >= UNHEARD_MILLIS) {
      found.add(Why.GUARD_MISSES_COMMANDS.about(Words.of(Source.PANEL)));
    }
    Map<String, String> state = link.heard(nowMillis);
    List<Reason> withheld = "no".equals(state.get("veto")) ? ReasonEntries.read(state) : List.of();
    if (!withheld.isEmpty()) {
      found.add(Why.GUARD_REJOINING.reason());
      found.addAll(withheld);
    }
    return found;
  }

  /** Tells the guard what is wanted, and gives the time at which its link next needs attention. */
  long flush(Supplier<Outputs> wanted, long nowMillis) {
    if (link == null) {
      return Long.MAX_VALUE;
    }
    Outputs outputs = wanted.get();
    if (!outputs.equals(told)) {
      told = outputs;
      link.say(Wish.of(table, outputs).write());
    }
    return link.flush(nowMillis);
  }
}
