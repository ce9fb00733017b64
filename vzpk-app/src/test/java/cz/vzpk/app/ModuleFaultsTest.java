package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.app.VirtualBridge.Message;
import cz.vzpk.app.wiring.WiringDraft.Modules;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.bridge.ScanPlan;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.wiring.Pin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modules that repeat, garble, lose or delay what they say, in virtual time. */
@Tag("integration")
class ModuleFaultsTest {
  private static final String FIELD = "field VZPK2";
  private static final String STATE = "io/relays/state";

  @TempDir Path folder;
  private VirtualBridge bridge;

  private void openAtVolno(Modules kind, UnaryOperator<String> edit) throws IOException {
    String draft =
        VirtualBridge.draft(
            List.of(Call.TABLES + "borek-vzpk2.yaml"), kind, VirtualBridge::isVital);
    bridge = new VirtualBridge(VirtualBridge.read(folder, edit.apply(draft)));
    bridge.pass(2_000);
    bridge.stage.act(now -> bridge.stage.rig().radio().transmit(List.of(Receiver.USUAL), 5, now));
    assertThat(reaches(Aspect.VOLNO, 500)).as("%s", bridge.log).isTrue();
  }

  private Aspect aspect() {
    return bridge.stage.rig().equipment("VZPK2").aspect();
  }

  private boolean reaches(Aspect wanted, long millis) {
    return bridge.stage.runUntil(now -> aspect() == wanted, millis);
  }

  private void givesStujAndRecovers(long withinMillis, Runnable mend, String... alarm) {
    assertThat(reaches(Aspect.STUJ, withinMillis)).as("%s", bridge.log).isTrue();
    assertThat(bridge.stage.runUntil(now -> aspect() != Aspect.STUJ, 3_000))
        .as("%s", bridge.log)
        .isFalse();
    assertThat(bridge.log).anySatisfy(line -> assertThat(line).contains(alarm));
    mend.run();
    assertThat(reaches(Aspect.VOLNO, 12_000)).as("%s", bridge.log).isTrue();
  }

  private void mendBroker() {
    bridge.broker = message -> message;
  }

  @ParameterizedTest
  @EnumSource(Modules.class)
  void aModuleThatAnswersAfreshWithOldValuesIsFound(Modules kind) throws IOException {
    openAtVolno(kind, text -> text);
    bridge.plant.freezeInputs(true);
    bridge.stage.act(now -> bridge.stage.rig().szz().set("section B2I", "occupied", now));
    givesStujAndRecovers(
        700,
        () -> {
          bridge.stage.act(now -> bridge.stage.rig().szz().set("section B2I", "free", now));
          bridge.plant.freezeInputs(false);
        },
        "module relays",
        "not fresh",
        "did not follow");
  }

  @Test
  void aReplayOfOldMessagesWithTheirChangingLoopbackIsFound() throws IOException {
    openAtVolno(Modules.MQTT, text -> text);
    List<Message> tape = new ArrayList<>();
    long began = bridge.stage.nowMillis();
    bridge.broker =
        message -> {
          Stream.of(message).filter(each -> each.topic().equals(STATE)).forEach(tape::add);
          return message;
        };
    bridge.pass(6_000);
    long shift = bridge.stage.nowMillis() - began;
    bridge.broker = message -> message.topic().equals(STATE) ? null : message;
    tape.forEach(message -> bridge.send(message.after(shift)));
    givesStujAndRecovers(2_000, this::mendBroker, "module relays", "not fresh");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "relays | \"di7\":0 | \"di7\":2 | gives '2' for relays input 7, which is neither '1' nor"
            + " '0'",
        "relays | \"di7\":0, | '' | lacks the field di7",
        "relays | \"di7\":0 | \"di7\":0,\"di7\":1 | not one well-formed JSON value",
        "relays | \\}$ | '' | not one well-formed JSON value",
        "relays | \\}$ | }{} | not one well-formed JSON value",
        "relays | ^.*$ | '' | not one well-formed JSON value",
        "relays | \\}$ | ,\"x\":\"LONG\"} | and may have 16384",
        "posts1 | \"ai0\":[0-9.]+ | \"ai0\":\"NaN\" | no number",
        "posts1 | \"ai0\":[0-9.]+ | \"ai0\":1e9 | no number"
      })
  void aGarbledMessageMakesItsInputsUnknown(
      String module, String regex, String replacement, String cause) throws IOException {
    openAtVolno(Modules.MQTT, text -> text);
    String topic = "io/" + module + "/state";
    bridge.broker =
        message ->
            message.topic().equals(topic)
                ? message.with(
                    message
                        .payload()
                        .replaceFirst(regex, replacement.replace("LONG", "x".repeat(16_384))))
                : message;
    givesStujAndRecovers(
        300, this::mendBroker, "module " + module, "the message on " + topic, cause);
  }

  @Test
  void oneGarbledMessageCountsAlthoughAGoodOneFollowsAtOnce() throws IOException {
    openAtVolno(Modules.MQTT, text -> text);
    bridge
        .registers
        .get("relays")
        .message(STATE, "?".getBytes(UTF_8), false, bridge.stage.nowMillis());
    bridge.publish("io/relays/get", "all");
    assertThat(reaches(Aspect.STUJ, 60)).isTrue();
  }

  private static String bare(String draft) {
    return draft.replace(
        "{topic: io/posts1/state, field: \"di{n}\"}",
        "{topic: \"io/posts1/di{n}\", closed: ON, open: OFF}");
  }

  @ParameterizedTest
  @CsvSource({"false, no message has come on io/posts1/di2", "true, io/posts1/di2"})
  void oneTopicThatIsMissingOrOnlyRetainedIsFoundWhileTheLoopbackRuns(
      boolean retained, String cause) throws IOException {
    openAtVolno(Modules.MQTT, ModuleFaultsTest::bare);
    bridge.broker =
        message -> {
          Message old =
              retained
                  ? new Message(message.topic(), message.payload(), true, message.dueMillis())
                  : null;
          return message.topic().equals("io/posts1/di2") ? old : message;
        };
    givesStujAndRecovers(1_600, this::mendBroker, cause);
  }

  @Test
  void aLostOrderIsRepeatedAndLocksNothingOut() throws IOException {
    openAtVolno(Modules.MQTT, text -> text);
    Set<String> lost = new HashSet<>();
    bridge.broker =
        message ->
            message.topic().matches("io/posts1/do[12]/set")
                    && message.payload().equals("0")
                    && lost.add(message.topic())
                ? null
                : message;
    bridge.stage.act(now -> bridge.stage.rig().panel().command("VZPK2", "command UZ", now));
    assertThat(reaches(Aspect.STUJ, 200)).isTrue();
    bridge.pass(2_000);
    assertThat(lost).hasSize(2);
    assertThat(bridge.log).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {600, 1_500, 3_000})
  void ordersThatArriveLateDoNotBringVolnoBack(int millis) throws IOException {
    openAtVolno(Modules.MQTT, text -> text);
    bridge.broker =
        message -> message.topic().startsWith("io/posts1/do") ? message.after(millis) : message;
    givesStujAndRecovers(1_500, this::mendBroker, "module posts1", "not fresh");
  }

  @Test
  void aModuleThatHeldVolnoThroughAnOutageIsWrittenOffBeforeItsWatchdogIsFed() throws IOException {
    openAtVolno(Modules.MQTT, text -> text);
    bridge.broker = message -> message.topic().startsWith("io/posts1/") ? null : message;
    bridge.stage.act(now -> bridge.stage.rig().panel().command("VZPK2", "command UZ", now));
    bridge.pass(3_000);
    mendBroker();
    assertThat(
            bridge.stage.runUntil(
                now -> aspect() != Aspect.STUJ || bridge.wires.isUp(FIELD, "volno"), 3_000))
        .isFalse();
    assertThat(bridge.stage.rig().status("VZPK2")).containsEntry("health", "ready");
  }

  @Test
  void aRoundTripOf200MillisecondsStillProvesLightAndSound() throws IOException {
    openAtVolno(Modules.MQTT, text -> text);
    bridge.broker = message -> message.after(100);
    bridge.stage.act(now -> bridge.stage.rig().panel().command("VZPK2", "command UZ", now));
    bridge.pass(1_000);
    assertThat(
            bridge.stage.runUntil(
                now ->
                    !"yes".equals(bridge.stage.rig().status("VZPK2").get("light-proven"))
                        || !"ready".equals(bridge.stage.rig().status("VZPK2").get("health")),
                4_000))
        .as("%s", bridge.log)
        .isFalse();
  }

  @Test
  void aStuckRelayLocksAPlainModuleOutToo() throws IOException {
    openAtVolno(Modules.MQTT, text -> text);
    bridge.wires.stuck().put("volno", true);
    bridge.stage.act(now -> bridge.stage.rig().panel().command("VZPK2", "command UZ", now));
    bridge.pass(1_500);
    assertThat(bridge.wires.isSupplied("posts1")).isFalse();
    assertThat(bridge.log).anySatisfy(line -> assertThat(line).contains("volno", "does not drop"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"posts1", "second"})
  void aFieldOverTwoModulesGivesStujWhenEitherFails(String module) throws IOException {
    openAtVolno(
        Modules.MODBUS,
        text ->
            text.replace(
                    "modules:\n",
                    "modules:\n"
                        + "  second: {host: 127.0.0.2, watchdog: {coil: second coil 0, readback:"
                        + " second input 0}}\n")
                .replaceAll("((?:volno|quiet P2 .): .coil: )posts1(.*)posts1", "$1second$2second"));
    bridge.silent.add(module);
    givesStujAndRecovers(900, bridge.silent::clear, "module " + module, "no reply");
  }

  @Test
  void gapsAreReadAcrossUntilTheModuleRefusesThem() throws IOException {
    openAtVolno(Modules.MODBUS, text -> text.replace("input-register 7 ", "input-register 9 "));
    assertThat(ScanPlan.of(bridge.wiring, bridge.wiring.modules().get(0)).requests()).isEqualTo(5);
    bridge.absent.add(new Pin("posts1", Space.INPUT_REGISTER, 8));
    assertThat(reaches(Aspect.STUJ, 100)).isTrue();
    assertThat(reaches(Aspect.VOLNO, 10_000)).isTrue();
    assertThat(bridge.log).anyMatch(line -> line.contains("only its wired addresses"));
  }
}
