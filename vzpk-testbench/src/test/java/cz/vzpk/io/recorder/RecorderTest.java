package cz.vzpk.io.recorder;

import static cz.vzpk.bench.Recorded.NOON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.Recorded;
import cz.vzpk.bench.replay.Replay;
import cz.vzpk.bench.replay.Span;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.io.history.History;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.tables.LoadedTable;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("clause-3.20")
@Tag("integration")
class RecorderTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long HOUR = 3_600_000;

  @TempDir Path folder;

  private final LoadedTable table = Examples.load("borek-vzpk2");
  private final List<String> logged = new CopyOnWriteArrayList<>();
  private final AtomicLong wallClockAtZero = new AtomicLong(NOON);
  private final AtomicLong jumped = new AtomicLong();
  private VirtualStage stage;
  private Recorder recorder;

  private void prepare(Retention retention, int mostWaiting, Duration stall) {
    stage =
        new VirtualStage(
            List.of(Examples.served("borek-vzpk2")),
            logic -> logic,
            served -> recorder.journal(served));
    VirtualStage own = stage;
    LongSupplier mono = () -> own.nowMillis() + jumped.get();
    recorder =
        new Recorder(
            Recorded.setup(folder, List.of(table), retention),
            new Backlog(mostWaiting, () -> wallClockAtZero.get() + mono.getAsLong(), mono),
            stall,
            logged::add);
  }

  private void start(Retention retention, int mostWaiting) {
    prepare(retention, mostWaiting, PATIENCE);
    run(1_000);
    recorder.start();
  }

  @AfterEach
  void stop() {
    if (recorder != null) {
      recorder.close();
    }
  }

  private void run(long millis) {
    stage.runUntil(stage.nowMillis() + millis);
  }

  private void set(String input, String value) {
    stage.act(now -> stage.rig().szz().set(input, value, now));
  }

  private String health() {
    return stage.rig().status("VZPK2").get("health");
  }

  private void flush() throws InterruptedException {
    assertThat(recorder.flush(PATIENCE)).as(logged.toString()).isTrue();
  }

  static Stream<String> lines(Recording recording, Kind kind) {
    return recording.all(kind).stream()
        .map(entry -> (entry.name() + " " + entry.value() + " " + entry.reason()).strip());
  }

  private static void isWholeAndReplays(Recording recording) {
    assertThat(recording.verify().breaks()).isEmpty();
    Replay.Outcome outcome = Replay.of(recording, "VZPK2", Span.ALL);
    assertThat(outcome.difference()).isNull();
    assertThat(outcome.skipped()).isZero();
    assertThat(outcome.steps()).isPositive();
  }

  @Test
  void aFailedDiskIsAnEmergencyThatDelaysNoStujAndLeavesAMarkedGap() throws Exception {
    Path obstacle = Files.createDirectory(folder.resolve("recorder.db"));
    start(Retention.USUAL, 40);
    await().atMost(PATIENCE).until(recorder::isFailing);
    run(500);
    assertThat(health()).isEqualTo("emergency");
    for (int i = 0; i < 40; i++) {
      set("section 1TK", i % 2 == 0 ? "occupied" : "free");
      run(100);
    }
    set("route Lc2-2aK", "locked");
    set("route L-2K", "locked");
    set("section 1LK", "occupied");
    run(1_000);
    set("section B4I", "occupied");
    assertThat(stage.rig().equipment("VZPK2").aspect()).isEqualTo(Aspect.STUJ);
    assertThat(recorder.lost()).isPositive();

    Files.delete(obstacle);
    flush();
    // The delay that began unrecorded runs out after the gap, so only an exact checkpoint replays
    // it.
    run(20_000);
    assertThat(health()).isEqualTo("ready");
    flush();
    try (Recording recording = new Recording(folder)) {
      assertThat(lines(recording, Kind.GAP))
          .singleElement()
          .asString()
          .contains("lost " + recorder.lost() + " records");
      assertThat(lines(recording, Kind.REASON))
          .anyMatch(line -> line.startsWith("causes") && line.contains("Lc2-2aK"));
      isWholeAndReplays(recording);
      History history = new History(recording, Recorded.PRAGUE);
      assertThat(history.at("VZPK2", NOON + 6_000).orElseThrow().doubt())
          .contains("there is a gap");
      assertThat(history.at("VZPK2", NOON + 9_000).orElseThrow().inputs())
          .containsEntry("section B4I", "occupied");
    }
    assertThat(logged)
        .anyMatch(line -> line.contains("cannot write"))
        .anyMatch(line -> line.contains("is being written again"));
  }

  @Test
  void aWriteThatFailsForAWhileLosesNothing() throws Exception {
    start(Retention.USUAL, 1_000);
    flush();
    try (var rival = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("recorder.db"));
        var statement = rival.createStatement()) {
      statement.execute("BEGIN IMMEDIATE");
      set("section B2I", "occupied");
      await().atMost(PATIENCE).until(recorder::isFailing);
    }
    flush();
    try (Recording recording = new Recording(folder)) {
      assertThat(lines(recording, Kind.INPUT)).containsOnlyOnce("section B2I occupied");
      assertThat(recording.all(Kind.GAP)).isEmpty();
      isWholeAndReplays(recording);
    }
  }

  @Test
  void aWriterThatNeverReturnsIsAnEmergency() {
    prepare(Retention.USUAL, 1_000, Duration.ofMillis(1));
    await().atMost(PATIENCE).until(recorder::isFailing);
    run(1_000);
    assertThat(stage.rig().status("VZPK2"))
        .containsEntry("health", "emergency")
        .containsEntry("faults", "the recorder cannot write (E8)");
  }

  @Test
  void aFileThatIsNoRecordingIsLeftAlone() throws Exception {
    Path file = Files.writeString(folder.resolve("recorder.db"), "precious".repeat(100));
    start(Retention.USUAL, 1_000);
    await().atMost(PATIENCE).until(recorder::isFailing);
    recorder.close();
    assertThat(file).hasContent("precious".repeat(100));
    assertThatThrownBy(() -> new Recording(folder))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("cannot be read");
  }

  @Test
  void aRecordingThatIsMovedAwayIsBegunAgain() throws Exception {
    start(Retention.USUAL, 1_000);
    flush();
    Files.delete(folder.resolve("recorder.db"));
    set("section B2I", "occupied");
    flush();
    set("section B2I", "free");
    run(6_000);
    flush();
    try (Recording recording = new Recording(folder)) {
      assertThat(lines(recording, Kind.GAP)).singleElement().asString().startsWith("gap moved");
      assertThat(recording.verify().breaks()).isEmpty();
      Replay.Outcome outcome = Replay.of(recording, "VZPK2", Span.ALL);
      assertThat(outcome.difference()).isNull();
      assertThat(outcome.steps()).isPositive();
    }
  }

  @Test
  void aClockStepIsMarkedAndChangesNeitherOrderNorReplay() throws Exception {
    start(Retention.USUAL, 1_000);
    set("section B2I", "occupied");
    run(10_000);
    flush();
    wallClockAtZero.addAndGet(-8_000);
    set("section B2I", "free");
    run(20_000);
    recorder.close();
    try (Recording recording = new Recording(folder)) {
      assertThat(lines(recording, Kind.CLOCK))
          .containsExactly("clock back the wall clock was stepped by -8.000 s");
      assertThat(Recorded.entries(recording, Filter.ALL)).extracting(Entry::monoMillis).isSorted();
      isWholeAndReplays(recording);
      History history = new History(recording, Recorded.PRAGUE);
      assertThat(history.at("VZPK2", NOON + 9_000).orElseThrow().doubt()).contains("twice");
      assertThat(history.at("VZPK2", NOON + 12_000).orElseThrow().doubt()).isEmpty();
    }
  }

  @Test
  void theTimeBetweenTwoRunsIsAGap() throws Exception {
    start(Retention.USUAL, 1_000);
    recorder.close();
    wallClockAtZero.addAndGet(HOUR);
    start(Retention.USUAL, 1_000);
    flush();
    try (Recording recording = new Recording(folder)) {
      assertThat(lines(recording, Kind.GAP))
          .containsExactly("gap stopped the controller was not running");
      assertThat(
              new History(recording, Recorded.PRAGUE)
                  .at("VZPK2", NOON + HOUR / 2)
                  .orElseThrow()
                  .doubt())
          .contains("not running");
      isWholeAndReplays(recording);
    }
  }

  @Test
  void ageIsCountedInRunningTimeAndWhatIsLeftReplays() throws Exception {
    start(new Retention(Duration.ofHours(10), Long.MAX_VALUE), 1_000);
    flush();
    wallClockAtZero.addAndGet(1_000_000 * HOUR);
    for (int round = 1; round <= 4; round++) {
      jumped.addAndGet(7 * HOUR);
      flush();
      try (Recording recording = new Recording(folder)) {
        assertThat(recording.entry(1).isPresent())
            .as("after %d hours", 7 * round)
            .isEqualTo(round < 3);
      }
    }
    set("section B2I", "occupied");
    recorder.close();
    try (Recording recording = new Recording(folder)) {
      assertThat(lines(recording, Kind.PRUNED)).isNotEmpty().allMatch(line -> line.contains("age"));
      assertThat(recording.all(Kind.START)).isEmpty();
      isWholeAndReplays(recording);
    }
    Recorded.edit(folder, "DELETE FROM entry WHERE number = (SELECT min(number) FROM entry)");
    try (Recording recording = new Recording(folder)) {
      assertThat(recording.verify().breaks()).singleElement().asString().endsWith("is missing");
    }
  }

  @Test
  void sizeIsBounded() throws Exception {
    long most = 4_000_000;
    start(new Retention(Duration.ofDays(400), most), 20_000);
    for (int i = 0; i < 20_000; i++) {
      set("section 1TK", i % 2 == 0 ? "occupied" : "free");
      run(1);
      if (i % 5_000 == 0) {
        flush();
      }
    }
    recorder.close();
    assertThat(Files.size(folder.resolve("recorder.db"))).isBetween(1L, most + 100_000);
    try (Recording recording = new Recording(folder)) {
      assertThat(lines(recording, Kind.PRUNED))
          .isNotEmpty()
          .allMatch(line -> line.contains("size"));
      isWholeAndReplays(recording);
    }
  }

  private long recordSome() throws InterruptedException {
    start(Retention.USUAL, 20_000);
    for (int i = 0; i < 1_000; i++) {
      set("section 1TK", i % 2 == 0 ? "occupied" : "free");
    }
    flush();
    recorder.close();
    try (Recording recording = new Recording(folder)) {
      return recording.verify().entries();
    }
  }

  private List<String> breaks(Path path) {
    try (Recording recording = new Recording(path)) {
      return recording.verify().breaks();
    }
  }

  private Verification copy(Path from) {
    try (Recording recording = new Recording(from)) {
      recording.copy(folder.resolve("copy.db"));
    }
    try (Recording copy = new Recording(folder.resolve("copy.db"))) {
      return copy.verify();
    }
  }

  @Test
  void aRecordingThatWasDeletedWhileStoppedIsNamed() throws Exception {
    start(Retention.USUAL, 1_000);
    recorder.close();
    Files.delete(folder.resolve("recorder.db"));
    start(Retention.USUAL, 1_000);
    flush();
    assertThat(logged).singleElement().asString().contains("the earlier recording is missing");
    assertThat(breaks(folder))
        .singleElement()
        .asString()
        .contains("the earlier recording is missing");
  }

  @Test
  void aHalvedRecordingIsSetAsideAndItsFirstHalfCanBeSaved() throws Exception {
    long entries = recordSome();
    try (FileChannel file =
        FileChannel.open(folder.resolve("recorder.db"), StandardOpenOption.WRITE)) {
      file.truncate(file.size() / 2);
    }
    assertThat(breaks(folder)).anyMatch(line -> line.contains("the file is damaged"));
    start(Retention.USUAL, 1_000);
    flush();
    Path kept = folder.resolve(Archivist.setAsideName(NOON));
    assertThat(logged)
        .anyMatch(line -> line.contains("is damaged, and is kept as " + kept.getFileName()));
    assertThat(breaks(folder)).singleElement().asString().contains("is damaged");
    Verification saved = copy(kept);
    assertThat(saved.entries()).isBetween(entries / 3, entries - 1);
    assertThat(saved.breaks())
        .singleElement()
        .asString()
        .endsWith("to " + entries + " are missing");
    Files.delete(kept);
    assertThat(breaks(folder)).isEmpty();
  }

  @Test
  void aGarbledPageIsNamedAtTheStartAndAllAroundItCanBeSaved() throws Exception {
    long entries = recordSome();
    byte[] bytes = Files.readAllBytes(folder.resolve("recorder.db"));
    int page =
        new String(bytes, StandardCharsets.ISO_8859_1).indexOf("section 1TK", bytes.length / 2)
            / 4_096;
    Arrays.fill(bytes, page * 4_096, (page + 1) * 4_096, (byte) 0xFF);
    Files.write(folder.resolve("recorder.db"), bytes);
    assertThat(breaks(folder)).anyMatch(line -> line.contains("the file is damaged"));
    Verification saved = copy(folder);
    assertThat(saved.lastNumber()).isEqualTo(entries);
    assertThat(saved.entries()).isBetween(entries - 60, entries - 1);
    start(Retention.USUAL, 1_000);
    await()
        .atMost(PATIENCE)
        .until(() -> logged.stream().anyMatch(line -> line.contains("the recording is damaged")));
  }

  @Test
  void aCopyOfALiveRecordingIsOneFileWithNoWriteAheadLog() throws Exception {
    start(Retention.USUAL, 1_000);
    flush();
    assertThat(copy(folder)).matches(found -> found.isIntact() && found.entries() > 0);
    // SQLite's header has 2 here for a file that needs a writable folder beside it.
    assertThat(Files.readAllBytes(folder.resolve("copy.db"))[18]).isEqualTo((byte) 1);
  }

  @ParameterizedTest
  @CsvSource({
    "100, 5000, 8000, 5028, a roomy disk",
    "2000, 0, 8000, 1992, filled by others: it only stops growing",
    "1, 0, 8000, 20, a young recording is not wiped",
    "10, 20, 30, 18, a tiny disk keeps a third free"
  })
  void theRecordingLeavesRoomOnItsDisk(long file, long free, long disk, long limit, String story) {
    long mb = 1_000_000;
    assertThat(Headroom.limit(file * mb, free * mb, disk * mb) / mb).as(story).isEqualTo(limit);
  }
}
