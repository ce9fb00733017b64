package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.io.controller.Controller;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Switchboard;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.link.Wire;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.recorder.Recorder;
import cz.vzpk.io.recorder.Retention;
import cz.vzpk.io.recorder.TableCopy;
import cz.vzpk.io.store.StateFolder;
import cz.vzpk.io.store.StateStore;
import cz.vzpk.tables.LoadedTable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;

/** One crossing in virtual time, whose state and recording are in a real data folder. */
final class StoredStage implements Stage {
  private final Queue<Telegram> flying = new ArrayDeque<>();
  private final Network network =
      new Network(new Air(), new Rejections(Log.NONE), new SplittableRandom(1));
  private final Recorder.Setup setup;
  private final Served served;
  private final Instant begun;
  private final Rig rig;
  private final Switchboard peers;
  private StateFolder folder;
  private Recorder recorder;
  private Switchboard controller;
  private long startedMillis;
  private volatile long nowMillis;

  /** Nothing is heard until the first {@link #act} or {@link #runUntil}. */
  StoredStage(LoadedTable table, Path data, Instant begun) {
    Map<Served, TableCopy> copies = ServiceOptions.copies(List.of(table), false);
    this.begun = begun;
    setup = new Recorder.Setup(data, new Main.Version().getVersion()[0], Retention.USUAL, copies);
    served = copies.keySet().iterator().next();
    rig = new Rig(List.of(served), network, 0);
    peers = new Switchboard(rig.participants());
    start();
  }

  private void start() {
    startedMillis = nowMillis;
    folder = new StateFolder(setup.folder(), served.name(), Log.NONE, () -> {});
    recorder = new Recorder(setup, () -> begun.toEpochMilli() + nowMillis, this::uptime, Log.NONE);
    controller =
        new Switchboard(
            List.of(new Controller(served, new Awaited(), recorder.journal(served), network, 0)));
  }

  private long uptime() {
    return nowMillis - startedMillis;
  }

  /** The crossing's plain status. */
  Map<String, String> status() {
    return rig.status(served.name());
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
    for (long next = settle(); nowMillis < millis; next = settle()) {
      nowMillis = Math.min(next, millis);
    }
  }

  @Override
  public void act(LongConsumer action) {
    action.accept(nowMillis);
    peers.wakeAll();
    settle();
  }

  private long settle() {
    for (int round = 0; ; round++) {
      assertThat(round).as("rounds of telegrams at one moment").isLessThan(1_000);
      long next = Math.min(peers.advance(nowMillis), startedMillis + controller.advance(uptime()));
      if (flying.isEmpty() && next > nowMillis) {
        return next;
      }
      for (int left = flying.size(); left > 0; left--) {
        Telegram telegram = flying.remove();
        if (!controller.deliver(telegram, uptime())) {
          peers.deliver(telegram, nowMillis);
        }
      }
    }
  }

  @Override
  public boolean isInstant() {
    return true;
  }

  @Override
  public void restart() {
    close();
    start();
  }

  /** The recorder writes only now, so that its entries do not depend on a thread's pace. */
  @Override
  public void close() {
    folder.close();
    recorder.start();
    recorder.close();
  }

  /** Virtual time stands still while the disk works. */
  private final class Awaited implements StateStore {
    @Override
    public Stored load() {
      return folder.load();
    }

    @Override
    public void save(long version, SortedMap<String, String> facts) {
      folder.save(version, facts);
      await().pollInterval(Duration.ofMillis(2)).until(() -> folder.durableVersion() >= version);
    }

    @Override
    public long durableVersion() {
      return folder.durableVersion();
    }

    @Override
    public void record(String line) {
      folder.record(line);
    }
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
