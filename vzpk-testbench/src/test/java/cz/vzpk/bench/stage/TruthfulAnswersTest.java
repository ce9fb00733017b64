package cz.vzpk.bench.stage;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Controller;
import cz.vzpk.io.controller.LogJournal;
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
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A controller among the rig's peers, on a disk that takes its state and refuses its records. */
class TruthfulAnswersTest {
  private static final Served BOREK = Examples.served("borek-vzpk2");

  private final List<String> log = new ArrayList<>();
  private final Deque<Telegram> flying = new ArrayDeque<>();
  private final Network network =
      new Network(
          new Wire() {
            @Override
            public void send(Telegram telegram) {
              flying.add(telegram);
            }

            @Override
            public void status(Address address, Map<String, String> status) {}
          },
          new Rejections(Log.NONE),
          new SplittableRandom(1));
  private final Rig rig = new Rig(List.of(BOREK), network, 0);
  private final Switchboard board =
      new Switchboard(
          Stream.concat(
                  rig.participants().stream(),
                  Stream.of(
                      new Controller(
                          BOREK, new NoRecords(), new LogJournal("VZPK2", log::add), network, 0)))
              .toList());

  private void settle(long nowMillis) {
    board.wakeAll();
    board.advance(nowMillis);
    while (!flying.isEmpty()) {
      board.deliver(flying.remove(), nowMillis);
    }
  }

  @Test
  void aCommandWhoseRecordIsNotOnDiskIsCarriedOutAndSaysSo() {
    settle(0);
    rig.panel().command("VZPK2", "command NOT", 10);
    settle(10);
    assertThat(rig.panel().heard("VZPK2", 10)).containsEntry("not", "on");
    assertThat(rig.panel().answer("VZPK2").orElseThrow().text())
        .contains("number 1", "has not taken its record");
  }

  @Test
  void aHoleInTheInterlockingsEventsIsGivenItsReason() {
    settle(0);
    assertThat(log).noneMatch(line -> line.contains("skip an id"));
    IntStream.rangeClosed(0, 200)
        .forEach(i -> rig.szz().set("section 1TK", i % 2 == 0 ? "occupied" : "free", 10));
    settle(10);
    assertThat(log).filteredOn(line -> line.contains("the events of szz skip an id")).hasSize(1);
  }

  private static final class NoRecords implements StateStore {
    private long version;

    @Override
    public Stored load() {
      return new Stored(Map.of(), Text.NONE);
    }

    @Override
    public void save(long next, SortedMap<String, String> facts) {
      version = next;
    }

    @Override
    public long durableVersion() {
      return version;
    }

    @Override
    public void record(String line) {}

    @Override
    public boolean lacksRecords() {
      return true;
    }
  }
}
