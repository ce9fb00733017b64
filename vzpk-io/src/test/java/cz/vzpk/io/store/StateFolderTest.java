package cz.vzpk.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFolderTest {
  private static final SortedMap<String, String> FACTS =
      new TreeMap<>(
          Map.of("documented", "count=1", "operator", "uz", "movement Ž-1", "armed demand"));

  @TempDir Path data;

  private StateFolder open() {
    return new StateFolder(data, "VZPK1", Log.NONE, () -> {});
  }

  private Path store() {
    try (StateFolder folder = open()) {
      folder.record("1\toperator\tcommand NOT");
      folder.save(1, FACTS);
      await().until(() -> folder.durableVersion() == 1);
    }
    return data.resolve("VZPK1/state");
  }

  private StateStore.Stored load() {
    try (StateFolder folder = open()) {
      return folder.load();
    }
  }

  @Test
  void aFirstStartFindsNothingAndALaterOneItsFacts() throws IOException {
    assertThat(load()).isEqualTo(new StateStore.Stored(Map.of(), Text.NONE));
    store();
    assertThat(load()).isEqualTo(new StateStore.Stored(FACTS, Text.NONE));
    assertThat(Files.readString(data.resolve("VZPK1/documented.log")))
        .startsWith("vzpk-documented 1\n")
        .endsWith("\t1\toperator\tcommand NOT\n");
  }

  @Test
  void aFileOfFormatOneOpens() {
    assertThat(StateText.read("vzpk-state 1\noperator\tuz\ncrc32 86d4db49\n".getBytes(UTF_8)))
        .isEqualTo(new StateStore.Stored(Map.of("operator", "uz"), Text.NONE));
  }

  @Test
  void everyChangedByteAndEveryCutIsDamage() {
    byte[] good = StateText.write(FACTS);
    for (int i = 0; i < new String(good, UTF_8).stripTrailing().getBytes(UTF_8).length; i++) {
      byte[] changed = good.clone();
      changed[i] ^= 4;
      assertThat(StateText.read(changed).damage()).isNotEmpty();
      assertThat(StateText.read(Arrays.copyOf(good, i)).damage()).isNotEmpty();
    }
  }

  @Test
  void aDamagedFileIsKeptAndAMissingOneIsDamageToo() throws IOException {
    Path state = store();
    Files.writeString(state, "rubbish");
    assertThat(load().damage()).contains("checksum");
    assertThat(data.resolve("VZPK1/state.damaged")).hasContent("rubbish");
    Files.delete(state);
    assertThat(load().damage()).contains("missing");
  }

  @Test
  void withNoRoomForADraftTheStateIsWrittenInPlace() throws IOException {
    store();
    Files.createDirectory(data.resolve("VZPK1/state.new"));
    try (StateFolder folder = open()) {
      folder.save(1, new TreeMap<>());
      await().until(() -> folder.durableVersion() == 1);
    }
    assertThat(load()).isEqualTo(new StateStore.Stored(Map.of("documented", "count=1"), Text.NONE));
  }

  @Test
  void aWriteThatFailsIsReportedAndTriedAgain() throws IOException {
    List<String> logged = new CopyOnWriteArrayList<>();
    try (StateFolder folder = new StateFolder(data, "VZPK1", logged::add, () -> {})) {
      Path obstacle = Files.createDirectory(data.resolve("VZPK1/state.new"));
      folder.save(1, FACTS);
      await().until(() -> !logged.isEmpty());
      assertThat(logged.get(0)).contains("cannot write");
      assertThat(folder.durableVersion()).isZero();
      Files.delete(obstacle);
      await().until(() -> folder.durableVersion() == 1);
    }
  }

  @Test
  void twoControllersCannotShareAFolder() {
    try (StateFolder first = open()) {
      assertThatThrownBy(this::open)
          .isInstanceOf(SetupException.class)
          .hasMessageContaining("another controller");
      assertThat(first.load().damage()).isEmpty();
    }
  }

  @Test
  void whileTheLogCannotGrowItsLinesWaitInTheReserveAndOutliveARestart() throws IOException {
    store();
    Path log = data.resolve("VZPK1/documented.log");
    Path aside = Files.move(log, data.resolve("aside"));
    Files.createDirectory(log);
    try (StateFolder folder = open()) {
      folder.record("2\toperator\tcommand NUP 2");
      folder.save(1, FACTS);
      await().until(() -> folder.durableVersion() == 1);
      assertThat(folder.lacksRecords()).isFalse();
      folder.record("3\toperator\t" + "x".repeat(70_000));
      folder.save(2, FACTS);
      await().until(() -> folder.durableVersion() == 2);
      assertThat(folder.lacksRecords()).isTrue();
    }
    Files.delete(log);
    Files.writeString(
        Files.move(aside, log), "2026-01-01T00:00:00Z\ttorn", StandardOpenOption.APPEND);
    try (StateFolder folder = open()) {
      assertThat(folder.load().facts()).containsEntry("documented", "count=2");
      folder.save(1, FACTS);
    }
    assertThat(Files.readAllLines(log))
        .hasSize(4)
        .last()
        .asString()
        .matches("[^\t]*\t2\toperator\tcommand NUP 2");
    assertThat(Files.readString(data.resolve("VZPK1/documented.reserve")))
        .isBlank()
        .hasSize(65_536);
  }
}
