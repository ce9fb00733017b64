package cz.vzpk.bench.rig;

import cz.vzpk.io.guard.GuardNode;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Switchboard;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.store.StateStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The guards of a rig's guarded crossings: the real ones, on the rig's own network, unless they are
 * a program that runs elsewhere.
 */
public final class SecondChannel implements Participant {
  /** About what a real guard takes to come back. */
  private static final long START_MILLIS = 1_200;

  private final List<Served> crossings;
  private final Network network;
  private final Map<String, StateStore> stores = new HashMap<>();
  private final Map<String, LogicFault> faults = new HashMap<>();
  private @Nullable Consumer<Boolean> elsewhere;
  private Switchboard guards = new Switchboard(List.of());
  private long startAtMillis = Long.MIN_VALUE;
  private boolean dead;

  SecondChannel(List<Served> crossings, Network network) {
    this.crossings = crossings.stream().filter(Served::guarded).toList();
    this.network = network;
  }

  void runElsewhere(Consumer<Boolean> run) {
    elsewhere = run;
  }

  boolean runsHere() {
    return elsewhere == null && !crossings.isEmpty();
  }

  /** Kills the guards, or starts dead ones from what they had stored. */
  public void setDead(boolean kill, long nowMillis) {
    if (kill == dead) {
      return;
    }
    dead = kill;
    guards = new Switchboard(List.of());
    startAtMillis = kill ? Long.MAX_VALUE : nowMillis + START_MILLIS;
    if (elsewhere != null) {
      elsewhere.accept(!kill);
    }
  }

  /** Kills the guards, and starts them again. */
  public void restart(long nowMillis) {
    setDead(true, nowMillis);
    setDead(false, nowMillis);
  }

  /** Sets how a crossing's controller is to compute, on a stage that can plant that. */
  public synchronized void plant(String crossing, LogicFault fault) {
    faults.put(crossing, fault);
  }

  /** How it is to compute. Any thread may ask. */
  public synchronized LogicFault planted(String crossing) {
    return faults.getOrDefault(crossing, LogicFault.OK);
  }

  @Override
  public List<Address> addresses() {
    return crossings.stream().flatMap(each -> GuardNode.addresses(each, true).stream()).toList();
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    guards.deliver(telegram, nowMillis);
  }

  @Override
  public long advance(long nowMillis) {
    if (nowMillis >= startAtMillis) {
      startAtMillis = Long.MAX_VALUE;
      guards = new Switchboard(crossings.stream().map(each -> guard(each, nowMillis)).toList());
    }
    return Math.min(startAtMillis, guards.advance(nowMillis));
  }

  private GuardNode guard(Served crossing, long nowMillis) {
    StateStore store = stores.computeIfAbsent(crossing.name(), unused -> new KeptState());
    return new GuardNode(crossing, true, store, network, Log.NONE, nowMillis);
  }
}
