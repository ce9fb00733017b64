package cz.vzpk.bench.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cz.vzpk.bench.Examples;
import cz.vzpk.io.controller.Controller;
import cz.vzpk.io.controller.LogJournal;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.link.Wire;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.store.Orphans;
import cz.vzpk.io.store.StateFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a controller says when it starts on a data folder that somebody has changed. */
class LostStateTest {
  private static final Served BOREK = Examples.served("borek-vzpk2");

  @TempDir Path data;
  private final List<String> log = new ArrayList<>();
  private Map<String, String> status = Map.of();

  private void store(String crossing, Map<String, String> facts, String... records) {
    try (StateFolder folder = new StateFolder(data, crossing, Log.NONE, () -> {})) {
      Stream.of(records).forEach(folder::record);
      folder.save(1, new TreeMap<>(facts));
      await().pollDelay(Duration.ZERO).until(() -> folder.durableVersion() == 1);
    }
  }

  private Map<String, String> start() {
    Wire wire =
        new Wire() {
          @Override
          public void send(Telegram telegram) {}

          @Override
          public void status(Address address, Map<String, String> entries) {
            status = entries;
          }
        };
    try (StateFolder folder =
        new StateFolder(data, "VZPK2", Orphans.in(data, List.of("VZPK2")), log::add, () -> {})) {
      new Controller(
              BOREK,
              folder,
              new LogJournal("VZPK2", log::add),
              new Network(wire, new Rejections(Log.NONE), new SplittableRandom(1)),
              0)
          .advance(0);
      await().pollDelay(Duration.ZERO).until(() -> folder.durableVersion() > 0);
    }
    return status;
  }

  @Test
  void aDeletedStateIsNamedItsNumbersGoOnAndNoCallingOnIsClaimed() throws IOException {
    store("VZPK2", Map.of("documented", "count=2"), "1\ta\tcommand NOT", "2\ta\tcommand NOT");
    Files.delete(data.resolve("VZPK2/state"));
    for (int starts = 0; starts < 2; starts++) {
      assertThat(start()).containsEntry("documented", "2");
      assertThat(status.get("causes"))
          .contains("the stored state is missing")
          .doesNotContain("damaged");
      assertThat(status.get("volno-withheld"))
          .contains("may have been shown before the state was lost")
          .doesNotContain("went out");
    }
  }

  @Test
  void aDeletedFolderIsMissingToo() throws IOException {
    store("VZPK2", Map.of("operator", "uz"));
    Files.move(data.resolve("VZPK2"), Files.createDirectory(data.resolve("bin")).resolve("VZPK2"));
    assertThat(start().get("causes")).contains("the stored state is missing");
  }

  @Test
  void aRenamedCrossingNamesTheOrphan() {
    store("VZPK1", Map.of("operator", "uz"));
    store("VZPK3", Map.of("documented", "count=7"));
    assertThat(start().get("causes")).contains("the stored state of VZPK1 has no table");
  }

  @Test
  void aFirstStartBesideACrossingThatWasAtRestDoubtsNothing() {
    store("VZPK3", Map.of("documented", "count=7"));
    assertThat(start().get("causes")).doesNotContain("stored");
  }

  @Test
  void aFactThatNoLongerFitsIsNamedAndKept() {
    store("VZPK2", Map.of("track 2a", "excluded", "track 4", "excluded"));
    for (int starts = 0; starts < 2; starts++) {
      assertThat(start()).containsEntry("vop 4", "on");
      assertThat(status.get("faults"))
          .contains("no place for the stored fact 'track 2a excluded';");
      assertThat(data.resolve("VZPK2/state.damaged")).content(UTF_8).contains("track 2a\texcluded");
    }
  }
}
