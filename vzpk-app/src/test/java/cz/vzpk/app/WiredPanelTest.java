package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.io.wiring.Wiring;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The emergency panel and the information system on a bridge, in virtual time. */
@Tag("clause-3.6")
@Tag("clause-5.4")
@Tag("integration")
class WiredPanelTest {
  private static final String PANEL = "panel VZPK2";

  @TempDir Path folder;
  private VirtualBridge bridge;

  private void open(String table, UnaryOperator<String> edit) throws IOException {
    String draft =
        VirtualBridge.draft(
            List.of(Call.TABLES + table),
            WiringDraft.Modules.MODBUS,
            part -> !part.startsWith("field"));
    bridge = new VirtualBridge(VirtualBridge.read(folder, edit.apply(draft)));
  }

  private void openBorek() throws IOException {
    open("borek-vzpk2.yaml", text -> text);
    bridge.pass(2_500);
    assertThat(lit()).containsExactly("lamp ready");
  }

  private List<String> lit() {
    return bridge.wiring.parts().get(PANEL).outputs().keySet().stream()
        .filter(name -> bridge.wires.isUp(PANEL, name))
        .toList();
  }

  private void hold(String button, boolean pressed, long millis) {
    bridge
        .wiring
        .parts()
        .get(PANEL)
        .inputs()
        .get("button " + button)
        .contacts()
        .forEach(
            (role, sense) ->
                bridge.wires.forced().put(sense.pin(), role.equals("pressed") == pressed ? 1 : 0));
    bridge.pass(millis);
  }

  private void press(String button) {
    hold(button, true, 100);
    hold(button, false, 200);
  }

  private String status(String entry) {
    return bridge.stage.rig().status("VZPK2").get(entry);
  }

  @Test
  void eachCommandLightsItsLampAndEachDocumentedOneIsCounted() throws IOException {
    openBorek();
    press("UZ");
    assertThat(lit())
        .containsExactlyInAnyOrder("lamp ready", "lamp stuj", "lamp uz", "lamp accepted");
    press("ZUZ");
    press("DEPART 2 odd");
    assertThat(lit()).contains("lamp depart 2 odd", "lamp stuj").doesNotContain("lamp uz");
    press("NUP 2");
    assertThat(lit()).containsExactlyInAnyOrder("lamp ready", "counter NUP 2", "lamp accepted");
    press("VOP> 4");
    press("NOT");
    assertThat(lit())
        .contains("lamp vop 4", "lamp not", "counter NOT")
        .doesNotContain("counter NUP 2");
    press("UZ");
    assertThat(lit()).contains("lamp refused").doesNotContain("lamp accepted", "lamp uz");
    assertThat(status("documented")).isEqualTo("3");
  }

  @Test
  void aButtonThatBouncesOrSticksActsOnce() throws IOException {
    openBorek();
    for (int i = 0; i < 10; i++) {
      hold("NUP 2", true, 80);
      hold("NUP 2", false, 80);
    }
    hold("NUP 2", true, 32_000);
    assertThat(status("documented")).isEqualTo("1");
    assertThat(bridge.log)
        .anySatisfy(line -> assertThat(line).contains("button NUP 2", "pressed for 30 s"));
    bridge.silent.add("desk");
    bridge.pass(2_000);
    assertThat(status("faults")).contains("panel");
    bridge.silent.clear();
    bridge.pass(3_000);
    assertThat(status("documented")).isEqualTo("1");
    hold("NUP 2", false, 600);
    press("NUP 2");
    assertThat(status("documented")).isEqualTo("2");
  }

  @Test
  void noOneWireGivesADocumentedCommand() throws IOException {
    openBorek();
    bridge.wires.forced().put(bridge.pin(PANEL, "button NOT", "pressed"), 1);
    bridge.wires.forced().put(bridge.pin(PANEL, "button NUP 4", "released"), 0);
    bridge.pass(2_000);
    assertThat(status("documented")).isEqualTo("0");
    assertThat(bridge.log).filteredOn(line -> line.contains("disagree")).hasSize(2);
  }

  @Test
  void notOpensTheCrossingWhenTheInterlockingsModuleIsDead() throws IOException {
    openBorek();
    bridge.silent.add("relays");
    bridge.pass(1_000);
    assertThat(lit()).containsExactlyInAnyOrder("lamp failure", "lamp stuj");
    press("NOT");
    assertThat(bridge.stage.rig().equipment("VZPK2").aspect()).isEqualTo(Aspect.IDLE);
  }

  @Test
  @Tag("clause-3.18")
  void theBuzzerSoundsInALongWarningUntilItIsSilenced() throws IOException {
    open("borek-vzpk2.yaml", text -> text.replace("cycle: 20", "cycle: 100"));
    bridge.pass(4_000);
    hold("UZ", true, 299_000);
    assertThat(lit()).doesNotContain("buzzer");
    bridge.pass(2_000);
    assertThat(lit()).contains("buzzer", "lamp long-warning");
    hold("silence", true, 500);
    assertThat(lit()).contains("lamp long-warning").doesNotContain("buzzer");
    hold("lamp-test", true, 500);
    assertThat(lit())
        .contains("buzzer", "lamp failure", "lamp not")
        .noneMatch(name -> name.startsWith("counter"));
  }

  @ParameterizedTest
  @Tag("clause-4.3")
  @CsvSource({
    "visible-and-audible, false",
    "failure-needs-entry, false",
    "failure-needs-entry, true",
    "siding, true"
  })
  void announcementsGoOutOnContactsOrTopics(String name, boolean topics) throws IOException {
    Scenario whole =
        new ScenarioReader()
            .readAll(List.of(Path.of(Call.SCENARIOS, "announcements", name + ".scn")))
            .get(0);
    Scenario scenario =
        new Scenario(
            whole.file(),
            whole.title(),
            whole.tables(),
            whole.covers(),
            whole.statements().stream()
                .filter(statement -> statement.toMillis() < 200_000)
                .toList());
    String text =
        VirtualBridge.draft(
            List.of(scenario.tables().get(0).file()),
            WiringDraft.Modules.MODBUS,
            part -> part.equals(Wiring.INFO) || part.startsWith("panel"));
    if (topics) {
      text =
          text.replaceAll(
              "(?m)^  ((?:display|loudspeaker|show|speak|siding) [^:]*): .*",
              "  $1: {topic: info/$1}");
    }
    bridge = new VirtualBridge(VirtualBridge.read(folder, text));
    assertThat(bridge.wiring.outputTopics().isEmpty()).isNotEqualTo(topics);
    assertThat(Player.play(scenario, bridge.stage, false).failures()).isEmpty();
  }
}
