package cz.vzpk.bench.stage;

import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.rig.LogicFault;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.io.controller.Controller;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Switchboard;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.link.Wire;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.store.StateStore;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/**
 * The controllers, field nodes and links of service, on a clock that jumps from deadline to
 * deadline. Telegrams take no time, and are handed over as objects: neither signed nor parsed.
 */
public final class VirtualStage implements Stage {
  /** About what a real controller takes to come back. */
  private static final long RESTART_MILLIS = 1_200;

  private static final int MOST_TELEGRAMS_AT_ONCE = 1_000_000;

  private final Queue<Telegram> flying = new ArrayDeque<>();
  private final Map<String, StateStore> stores = new HashMap<>();
  private final Network network =
      new Network(new Air(), new Rejections(Log.NONE), new SplittableRandom(1));
  private final Function<Crossing, Logic> logic;
  private final Function<Served, Journal> journals;
  private final Rig rig;
  private final Switchboard peers;

  private Switchboard controllers = new Switchboard(List.of());
  private long startAtMillis;
  private long nowMillis;

  /** With the real logic, and no journal. */
  public VirtualStage(List<Served> crossings) {
    this(crossings, crossing -> crossing, served -> Journal.NONE);
  }

  /** With something put between each controller and its logic, and a journal for each. */
  public VirtualStage(
      List<Served> crossings, Function<Crossing, Logic> logic, Function<Served, Journal> journals) {
    this(crossings, logic, journals, Hardware.NONE);
  }

  /** With the real logic, no journal, and hardware in the place of some peers. */
  public VirtualStage(List<Served> crossings, Hardware hardware) {
    this(crossings, crossing -> crossing, served -> Journal.NONE, hardware);
  }

  VirtualStage(
      List<Served> crossings,
      Function<Crossing, Logic> logic,
      Function<Served, Journal> journals,
      Hardware hardware) {
    this.logic = logic;
    this.journals = journals;
    rig = new Rig(crossings, hardware, network, 0);
    peers = new Switchboard(rig.participants());
  }

  @Override
  public Rig rig() {
    return rig;
  }

  @Override
  public long nowMillis() {
    return nowMillis;
  }

  @Override
  public void runUntil(long millis) {
    long next = settle();
    while (nowMillis < millis) {
      nowMillis = Math.min(next, millis);
      next = settle();
    }
  }

  @Override
  public void act(LongConsumer action) {
    action.accept(nowMillis);
    peers.wakeAll();
    settle();
  }

  @Override
  public boolean look(LongPredicate question) {
    return question.test(nowMillis);
  }

  @Override
  public boolean isInstant() {
    return true;
  }

  @Override
  public void restart() {
    controllers = new Switchboard(List.of());
    startAtMillis = nowMillis + RESTART_MILLIS;
  }

  /** Kills the guards, and starts them again from what they had stored. */
  public void restartGuard() {
    act(rig.secondChannel()::restart);
  }

  /** Does all that is due at this moment, and gives the next one. */
  private long settle() {
    if (nowMillis >= startAtMillis) {
      startAtMillis = Long.MAX_VALUE;
      controllers = new Switchboard(rig.crossings().stream().map(this::controller).toList());
    }
    int delivered = 0;
    while (true) {
      long next =
          Math.min(
              startAtMillis, Math.min(peers.advance(nowMillis), controllers.advance(nowMillis)));
      if (flying.isEmpty() && next > nowMillis) {
        return next;
      }
      for (Telegram telegram = flying.poll();
          telegram != null && delivered++ < MOST_TELEGRAMS_AT_ONCE;
          telegram = flying.poll()) {
        if (!controllers.deliver(telegram, nowMillis)) {
          peers.deliver(telegram, nowMillis);
        }
      }
      if (delivered++ >= MOST_TELEGRAMS_AT_ONCE) {
        throw new IllegalStateException("the links never fall quiet at " + nowMillis + " ms");
      }
    }
  }

  private Controller controller(Served crossing) {
    StateStore store = stores.computeIfAbsent(crossing.name(), unused -> new MemoryStore());
    Function<Crossing, Logic> planted =
        sound ->
            LogicFault.planted(
                sound, logic.apply(sound), () -> rig.secondChannel().planted(crossing.name()));
    return new Controller(crossing, planted, store, journals.apply(crossing), network, nowMillis);
  }

  @Override
  public void close() {
    // It holds nothing but memory.
  }

  private final class Air implements Wire {
    @Override
    public void send(Telegram telegram) {
      flying.add(telegram);
    }

    @Override
    public void status(Address address, Map<String, String> status) {
      rig.takeStatus(address.sender(), status);
    }
  }
}
