package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.core.table.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Faults injected into real processes. The profile "campaign" runs it at length; docs/safety.md has
 * its figures.
 */
@Tag("integration")
class FaultCampaignTest {
  private static final int FAULTS = Integer.getInteger("vzpk.faults", 2);
  private static final int FIRST = Integer.getInteger("vzpk.first", 0);
  private static final int ROOMS = Integer.getInteger("vzpk.rooms", 1);

  @TempDir Path folder;

  private final AtomicInteger next = new AtomicInteger(FIRST);
  private final List<Trial.Outcome> outcomes = new CopyOnWriteArrayList<>();

  /** The short run has one room, of plain MQTT modules and with the guard. */
  static Stream<Arguments> rooms() {
    List<Arguments> rooms = new ArrayList<>();
    boolean all = Boolean.getBoolean("vzpk.long");
    for (String modules :
        System.getProperty("vzpk.modules", all ? "modbus,mqtt" : "mqtt").split(",", -1)) {
      for (String guarded :
          System.getProperty("vzpk.guard", all ? "false,true" : "true").split(",", -1)) {
        rooms.add(Arguments.of(WiringCommand.kind(modules), Boolean.parseBoolean(guarded)));
      }
    }
    return rooms.stream();
  }

  @ParameterizedTest
  @MethodSource("rooms")
  @Tag("clause-2.22")
  void faultsGiveStujAndServiceReturns(WiringDraft.Modules kind, boolean guarded) throws Throwable {
    ExecutorService threads = Executors.newFixedThreadPool(ROOMS);
    try {
      for (Future<Object> room :
          threads.invokeAll(
              IntStream.range(0, ROOMS)
                  .<Callable<Object>>mapToObj(
                      n -> () -> campaign(folder.resolve("room" + n), kind, guarded))
                  .toList())) {
        room.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause();
    } finally {
      threads.shutdownNow();
      Files.writeString(
          Path.of("target/campaign-" + Words.of(kind) + (guarded ? "-guard" : "") + ".md"),
          summary(guarded));
    }
    assertThat(outcomes)
        .hasSize(FAULTS)
        .allSatisfy(outcome -> assertThat(outcome.violations()).as("%s", outcome).isEmpty());
  }

  private Object campaign(Path home, WiringDraft.Modules kind, boolean guarded) throws Exception {
    try (RelayRoom room = new RelayRoom(home, Call.TABLES + "borek-vzpk2.yaml", kind, guarded)) {
      Tap tap = new Tap(room.open());
      Trial rehearsal = new Trial(room, tap, new Random(0));
      rehearsal.prepare(Trial.Situation.TRAIN);
      await().until(tap::hasTape);
      rehearsal.clear(null);
      Fault[] faults = Fault.of(guarded).toArray(Fault[]::new);
      for (int i = next.getAndIncrement(); i < FIRST + FAULTS; i = next.getAndIncrement()) {
        // Any three rounds try each fault in each situation.
        Trial.Situation situation =
            Trial.Situation.values()[(2 + i / faults.length + i % faults.length) % 3];
        Trial.Outcome outcome =
            new Trial(room, tap, new Random(i)).run(faults[i % faults.length], situation);
        outcomes.add(outcome);
        System.err.println(
            "fault "
                + i
                + ": "
                + outcome
                + (outcome.violations().isEmpty() ? "" : "\n" + room.logs()));
      }
    }
    return home;
  }

  private String summary(boolean guarded) {
    StringBuilder text =
        new StringBuilder(
            "| Fault | Trials | Stůj after, ms: median, worst | Service back after, ms: median,"
                + " worst | Violations |\n"
                + "| --- | --- | --- | --- | --- |\n");
    Fault.of(guarded)
        .forEach(
            fault ->
                text.append(
                    row(
                        Words.of(fault),
                        outcomes.stream().filter(each -> each.fault() == fault).toList())));
    return text.append(row("all", outcomes)).toString();
  }

  private static String row(String name, List<Trial.Outcome> some) {
    return "| %s | %d | %s | %s | %d |\n"
        .formatted(
            name,
            some.size(),
            spread(some, Trial.Outcome::stujMillis),
            spread(some, Trial.Outcome::returnMillis),
            some.stream().filter(each -> !each.violations().isEmpty()).count());
  }

  private static String spread(List<Trial.Outcome> some, ToLongFunction<Trial.Outcome> figure) {
    long[] sorted =
        some.stream().mapToLong(figure).filter(millis -> millis >= 0).sorted().toArray();
    return sorted.length == 0
        ? "none due"
        : sorted[sorted.length / 2] + ", " + sorted[sorted.length - 1];
  }
}
