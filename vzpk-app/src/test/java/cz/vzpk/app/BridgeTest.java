package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.room.Wires;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.field.BarrierPosition;
import cz.vzpk.io.wiring.Wiring;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the bridge makes of faulty relays, wires and modules, in virtual time. */
@Tag("integration")
class BridgeTest {
  private static final String FIELD = "field VZPK2";
  private static final String TOPICS = "\nradio:\n  receiver R1: {topic: radio/r1}\n";

  @TempDir Path folder;
  private VirtualBridge bridge;
  private Stage stage;

  private void open(String table, UnaryOperator<String> edit) throws IOException {
    bridge =
        new VirtualBridge(
            VirtualBridge.read(
                folder, edit.apply(VirtualBridge.draft(List.of(Call.TABLES + table)))));
    stage = bridge.stage;
    pass(2_000);
  }

  private void openAtVolno() throws IOException {
    open("borek-vzpk2.yaml", text -> text);
    stage.act(now -> stage.rig().radio().transmit(List.of(Receiver.USUAL), 5, now));
    pass(500);
    shows(Aspect.VOLNO, "ready");
  }

  private void pass(long millis) {
    stage.runUntil(stage.nowMillis() + millis);
  }

  private void shows(Aspect aspect, String health) {
    assertThat(stage.rig().equipment("VZPK2").aspect()).as("%s", bridge.log).isEqualTo(aspect);
    assertThat(stage.rig().status("VZPK2")).containsEntry("health", health);
  }

  private void set(String input, String value) {
    stage.act(now -> stage.rig().szz().set(input, value, now));
  }

  @ParameterizedTest
  @CsvSource({
    "stuj-off, true, does not drop",
    "volno, true, does not drop",
    "permit S-4K at VZPK2, true, does not drop",
    "quiet P1 2, false, does not pick up"
  })
  void aStuckRelayIsAFailureThatOutlastsItsCause(String relay, boolean up, String cause)
      throws IOException {
    openAtVolno();
    bridge.wires.stuck().put(relay, up);
    set("section B2I", "occupied");
    pass(1_500);
    assertThat(stage.rig().status("VZPK2")).containsEntry("health", "failure");
    assertThat(bridge.wires.isSupplied(relay.startsWith("permit") ? "relays" : "posts1")).isFalse();
    assertThat(bridge.log).anySatisfy(line -> assertThat(line).contains(relay, cause));
    bridge.wires.stuck().clear();
    set("section B2I", "free");
    pass(10_000);
    shows(Aspect.STUJ, "failure");
  }

  @Test
  void aWeldedWatchdogKeepsItsModuleOutOfService() throws IOException {
    openAtVolno();
    bridge.wires.stuck().put("watchdog posts1", true);
    bridge.silent.add("posts1");
    pass(100);
    bridge.silent.clear();
    pass(5_000);
    shows(Aspect.STUJ, "failure");
    assertThat(bridge.log).anyMatch(line -> line.contains("its watchdog does not drop"));
  }

  @ParameterizedTest
  @CsvSource({"relays, 100", "posts1, 1100"})
  void aSilentModuleGivesStujAndServiceReturns(String module, long withinMillis)
      throws IOException {
    openAtVolno();
    bridge.silent.add(module);
    pass(withinMillis);
    shows(Aspect.STUJ, "failure");
    bridge.silent.clear();
    pass(8_000);
    shows(Aspect.VOLNO, "ready");
  }

  @Test
  void aLoopThatHangsStarvesTheWatchdogAlthoughItsScannersRun() throws IOException {
    openAtVolno();
    bridge.hung = true;
    pass(450);
    assertThat(stage.rig().equipment("VZPK2").aspect()).isEqualTo(Aspect.STUJ);
    pass(Wires.WATCHDOG_MILLIS);
    assertThat(bridge.wires.isSupplied("posts1") || bridge.wires.isSupplied("relays")).isFalse();
    bridge.hung = false;
    pass(8_000);
    shows(Aspect.VOLNO, "ready");
  }

  @ParameterizedTest
  @CsvSource({"free, 0", "occupied, 1"})
  void contactsThatDisagreeBeyondAChangeoverGiveStujAndAnAlarm(String role, int value)
      throws IOException {
    openAtVolno();
    bridge.wires.forced().put(bridge.pin(Wiring.INTERLOCKING, "section B2I", role), value);
    pass(80);
    shows(Aspect.VOLNO, "ready");
    pass(100);
    shows(Aspect.STUJ, "ready");
    pass(1_500);
    assertThat(bridge.log).singleElement().asString().contains("section B2I", "disagree");
    bridge.wires.forced().clear();
    pass(6_000);
    shows(Aspect.VOLNO, "ready");
  }

  @Test
  void anOccupationOfOneScanCountsAndAFreeShorterThanTheDebounceDoesNot() throws IOException {
    open("borek-vzpk2.yaml", text -> text.replace("section V9: {", "section V9: {debounce: 200, "));
    set("section B2I", "occupied");
    pass(30);
    set("section B2I", "free");
    pass(1_000);
    shows(Aspect.STUJ, "ready");
    pass(6_000);
    set("section V9", "occupied");
    pass(1_000);
    set("section V9", "free");
    pass(150);
    assertThat(stage.rig().status("VZPK2").get("volno-withheld")).contains("V9");
    pass(150);
    assertThat(stage.rig().status("VZPK2").get("volno-withheld")).doesNotContain("V9");
  }

  @Test
  void aBrokenCallingOnWireBlocksVolno() throws IOException {
    openAtVolno();
    bridge.wires.forced().put(bridge.pin(Wiring.INTERLOCKING, "signal Lc2", "calling-on"), 0);
    pass(200);
    assertThat(stage.rig().equipment("VZPK2").aspect()).isNotEqualTo(Aspect.VOLNO);
    assertThat(stage.rig().status("VZPK2").get("volno-withheld")).contains("calling-on");
  }

  @ParameterizedTest
  @ValueSource(ints = {99, 400, 901})
  void aCurrentThatIsTooLowTooHighOrNeverEndsProvesNoLight(int value) throws IOException {
    openAtVolno();
    bridge.wires.forced().put(bridge.pin(FIELD, "lamp P1 1", "current"), value);
    bridge.wires.forced().put(bridge.pin(FIELD, "lamp P1 2", "current"), value);
    pass(100);
    set("section B2I", "occupied");
    pass(2_000);
    shows(Aspect.STUJ, "failure");
    assertThat(stage.rig().status("VZPK2")).containsEntry("light-proven", "no");
  }

  @Test
  void loweredBarriersStayDownThroughAnOutage() throws IOException {
    open("lhota-vzpk2.yaml", text -> text);
    stage.act(now -> stage.rig().panel().command("VZPK2", "command UZ", now));
    pass(25_000);
    LongPredicate notDown =
        now -> stage.rig().equipment("VZPK2").barrierPosition() != BarrierPosition.DOWN;
    bridge.silent.add("posts1");
    assertThat(stage.runUntil(notDown, 3_000)).isFalse();
    bridge.silent.clear();
    assertThat(stage.runUntil(notDown, 5_000)).isFalse();
    shows(Aspect.STUJ, "ready");
  }

  @Test
  void aPlainTopicAsksForVolnoUnlessItsMessageWasRetained() throws IOException {
    open("borek-vzpk2.yaml", text -> text + TOPICS);
    bridge.broker = message -> null;
    pass(2_500);
    shows(Aspect.IDLE, "emergency");
    bridge.plain.message("radio/r1", "alive".getBytes(UTF_8), false);
    bridge.plain.message("radio/r1", "5".getBytes(UTF_8), true);
    pass(500);
    shows(Aspect.IDLE, "ready");
    bridge.plain.message("radio/r1", "5\n".getBytes(UTF_8), false);
    pass(500);
    shows(Aspect.VOLNO, "ready");
  }

  @Test
  void aReceiverOnContactsMakesPostsSpeakAndStujCutsVolnoShort() throws IOException {
    String draft =
        Call.of(
                "wiring",
                Path.of(Call.TABLES, "lipnice-vzpk1.yaml").toAbsolutePath(),
                Path.of(Call.TABLES, "lipnice-vzpk2.yaml").toAbsolutePath(),
                Path.of(Call.TABLES, "lipnice-vzpk3.yaml").toAbsolutePath())
            .out();
    bridge = new VirtualBridge(VirtualBridge.read(folder, draft));
    stage = bridge.stage;
    bridge.wires.forced().put(bridge.pin(Wiring.RADIO, "receiver R1", "alive"), 1);
    pass(2_000);
    shows(Aspect.IDLE, "ready");
    bridge.wires.forced().put(bridge.pin(Wiring.RADIO, "receiver R1", "5"), 1);
    String message =
        bridge.wiring.parts().get(FIELD).outputs().keySet().stream()
            .filter(name -> name.matches("say .* volno"))
            .findFirst()
            .orElseThrow();
    assertThat(stage.runUntil(now -> bridge.wires.isUp(FIELD, message), 15_000)).isTrue();
    stage.act(now -> stage.rig().panel().command("VZPK2", "command UZ", now));
    pass(60);
    shows(Aspect.STUJ, "ready");
    assertThat(bridge.wires.isUp(FIELD, message)).isFalse();
  }
}
