package cz.vzpk.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Controller;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Switchboard;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.link.Wire;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.store.StateStore;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** A stand and a real controller, joined by hand. */
class StandTest implements Wire, StateStore {
  private final Served served = Examples.served("borek-vzpk2");
  private final Queue<Telegram> flying = new ArrayDeque<>();
  private final List<String> order = new ArrayList<>();
  private final Network network =
      new Network(this, new Rejections(Log.NONE), new SplittableRandom(1));
  private final Stand stand = new Stand(served, network);
  private final Switchboard board =
      new Switchboard(List.of(stand, new Controller(served, this, Journal.NONE, network, 0)));
  private long durable;
  private long nowMillis;

  @Override
  public void send(Telegram telegram) {
    flying.add(telegram);
    order.add(telegram.address().receiver() + " " + telegram.state().get("aspect"));
    if (!telegram.events().isEmpty()) {
      stand.published(System.nanoTime());
    }
  }

  @Override
  public void status(Address address, Map<String, String> status) {}

  @Override
  public Stored load() {
    return new Stored(Map.of(), Text.NONE);
  }

  @Override
  public void save(long version, SortedMap<String, String> facts) {
    durable = version;
    order.add("stored");
  }

  @Override
  public long durableVersion() {
    return durable;
  }

  @Override
  public void record(String line) {}

  private void run(long millis) {
    for (long end = nowMillis + millis; nowMillis < end; nowMillis++) {
      board.advance(nowMillis);
      while (!flying.isEmpty()) {
        stand.arrived(System.nanoTime());
        board.deliver(flying.remove(), nowMillis);
      }
    }
  }

  @Test
  void stujGoesToTheFieldBeforeAnythingIsStoredOrIndicated() {
    run(1_050);
    order.clear();
    stand.enter(0, nanos -> {}, nowMillis);
    run(1);
    assertThat(order).containsSubsequence("field-VZPK2 stuj", "stored", "szz stuj");
  }

  @Test
  void aVehicleThatIsHeldUpIsStillMeasuredFromWhenItWasDue() {
    run(1_000);
    List<Long> measured = new ArrayList<>();
    long hour = TimeUnit.HOURS.toNanos(1);
    for (int i = 0; i < 3; i++) {
      stand.enter(System.nanoTime() - hour, measured::add, nowMillis);
    }
    run(100);
    assertThat(measured).hasSize(3).allMatch(nanos -> nanos >= hour);
    assertThat(stand.leasesLost()).isZero();
  }

  @Test
  void eachLeaseThatRunsOutIsCounted() {
    run(1_000);
    nowMillis += Link.LEASE_MILLIS;
    run(1_000);
    assertThat(stand.leasesLost()).isEqualTo(4);
    assertThat(stand.isInService(nowMillis)).isTrue();
  }
}
