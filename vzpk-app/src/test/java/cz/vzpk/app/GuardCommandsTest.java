package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.store.GuardChoice;
import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Choosing the second channel, keeping it and giving it up; its keys, its ACL and its relays. */
@Tag("integration")
class GuardCommandsTest {
  private static final String TABLE = Call.TABLES + "borek-vzpk2.yaml";
  private static final String NOWHERE = "tcp://127.0.0.1:1";

  @TempDir Path data;

  private Path keys() {
    return data.resolve("keys");
  }

  private Call keygen(Object... more) {
    Call call =
        Call.of(
            Stream.concat(Stream.of("keygen", TABLE, "--data", data), Stream.of(more)).toArray());
    assertThat(call.status()).as(call.err()).isZero();
    return call;
  }

  private void loseTheGuardsKeys() throws IOException {
    for (Path key : GuardChoice.keysIn(keys())) {
      Files.delete(key);
    }
  }

  @Test
  void withoutTheFlagNothingIsChosen() {
    assertThat(keygen().out()).doesNotContain(".guard");
    assertThat(data.resolve("guard.log")).doesNotExist();
    Call.of("guard", TABLE, "--data", data, "--broker", NOWHERE).isUnusable("keygen --guard");
    Call.of("unguard", "--data", data, "--operator", "A", "--reason", "B").isUnusable("not chosen");
  }

  @Test
  void lostKeysDoNotLoseTheChoice() throws IOException {
    keygen("--guard");
    loseTheGuardsKeys();
    Call.of("run", TABLE, "--data", data, "--broker", NOWHERE).isUnusable("has chosen", "unguard");
    assertThat(keygen().out()).contains("made " + keys().resolve("VZPK2.guard-field.key"));
  }

  @Test
  void aLostOrDamagedRecordDoesNotLoseIt() throws IOException {
    keygen("--guard");
    Files.delete(data.resolve("guard.log"));
    assertThat(new GuardChoice(data).isChosen(keys())).isTrue();
    loseTheGuardsKeys();
    for (String damaged :
        List.of("", "\0\0", "vzpk-guard 2\nT\tgiven-up\tA\tB\n", "vzpk-guard 1\nT\tgiven-up\tA")) {
      Files.writeString(data.resolve("guard.log"), damaged);
      assertThat(new GuardChoice(data).isChosen(keys())).as(damaged).isTrue();
    }
    assertThat(Call.of("unguard", "--data", data, "--operator", "A", "--reason", "B").status())
        .isZero();
    assertThat(new GuardChoice(data).isChosen(keys())).isFalse();
  }

  @Test
  void itIsGivenUpByNameAndWithAReasonAndCanBeChosenAgain() throws IOException {
    keygen("--guard");
    Call.of("unguard", "--data", data, "--operator", "A\tB", "--reason", "x")
        .isUnusable("--operator");
    Call.of("unguard", "--data", data, "--operator", "A", "--reason", " ").isUnusable("--reason");
    assertThat(GuardChoice.keysIn(keys())).hasSize(6);
    assertThat(
            Call.of(
                    "unguard",
                    "--data",
                    data,
                    "--operator",
                    "shift 2",
                    "--reason",
                    "its computer burnt")
                .status())
        .isZero();
    assertThat(keygen().out()).doesNotContain(".guard").doesNotContain("made");
    keygen("--guard");
    assertThat(Files.readAllLines(data.resolve("guard.log")))
        .extracting(line -> line.replaceFirst("^[^\t]*\t", ""))
        .containsExactly(
            "vzpk-guard 1", "chosen", "given-up\tshift 2\tits computer burnt", "chosen");
  }

  @Test
  void eachChannelHoldsOnlyItsOwnKeys() throws IOException {
    keygen("--guard");
    List<Served> crossings =
        Served.withGuard(Scenario.served(List.of(Tables.load(Path.of(TABLE)))), true);
    KeyRing controllers = KeyRing.ofControllers(keys(), crossings);
    KeyRing guards = KeyRing.ofGuards(keys(), crossings);
    var table = crossings.get(0).table();
    for (var peer : GuardAddresses.PEERS) {
      assertThat(
              List.of(
                  controllers.has(Address.to(peer, table)),
                  guards.has(GuardAddresses.to(peer, table))))
          .containsOnly(true);
      assertThat(
              List.of(
                  guards.has(Address.to(peer, table)),
                  controllers.has(GuardAddresses.to(peer, table))))
          .containsOnly(false);
    }
    Files.delete(keys().resolve("VZPK2.guard-web.key"));
    assertThat(KeyRing.ofGuards(keys(), crossings).has(GuardAddresses.toWeb(table))).isFalse();
    Call.of(
            "run",
            TABLE,
            "--data",
            data,
            "--broker",
            NOWHERE,
            "--port",
            0,
            "--operators",
            Files.writeString(data.resolve("operators"), "vzpk-operators 1\n"))
        .isUnusable("VZPK2.guard-web.key");
    assertThat(
            Call.of("rekey", TABLE, "--data", data, "--step", "add", "--peer", "guard")
                .out()
                .lines())
        .hasSize(5)
        .allMatch(line -> line.matches("changed .*VZPK2.guard.*key"));
  }

  @Test
  void theAclKeepsTheChannelsApartAndKeepsTheGuardWithoutTheFlag() throws IOException {
    assertThat(Call.of("broker", TABLE, "-o", data).out()).doesNotContain("user guard");
    Call.of("broker", TABLE, "-o", data, "--guard");
    assertThat(Call.of("broker", TABLE, "-o", data).out()).contains("user guard");
    String acl = Files.readString(data.resolve("acl"));
    assertThat(writes(acl, "guard")).hasSize(7).allMatch(topic -> topic.startsWith("guard-VZPK2/"));
    assertThat(writes(acl, "controller"))
        .filteredOn(topic -> !topic.startsWith("VZPK2/"))
        .containsExactly("web/guard-VZPK2");
    assertThat(writes(acl, "szz")).containsExactly("szz/VZPK2", "szz/guard-VZPK2");
    assertThat(Call.of("broker", TABLE, "-o", data, "--no-guard").out())
        .doesNotContain("user guard");
  }

  private static List<String> writes(String acl, String user) {
    return acl.split("user " + user + "\n", -1)[1]
        .split("\n\n", -1)[0]
        .lines()
        .filter(line -> line.startsWith("topic write "))
        .map(line -> line.replace("topic write vzpk/v1/borek/", ""))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(WiringDraft.Modules.class)
  void aPermitRelayDropsBeforeTheControllerHasHeardOfAnyVeto(WiringDraft.Modules kind)
      throws IOException {
    Scenario scenario =
        new ScenarioReader()
            .parse(
                """
                scenario Relays
                table borek-vzpk2.yaml
                guard
                0 fault logic hasty
                1 route Lc2-2aK locked
                2 expect permit Lc2-2aK on
                3 route Lc2-2aK free
                4 section 2K occupied
                6 route Lc2-2aK locked
                4..12 expect permit Lc2-2aK off
                0..8.9 expect guard agrees
                10..12 expect guard veto
                10..12 expect health failure
                """,
                Path.of(Call.TABLES, "test.scn"));
    String wiring = VirtualBridge.draft(List.of(TABLE), kind, part -> true);
    VirtualBridge bridged = new VirtualBridge(VirtualBridge.read(data, wiring).withGuard());
    assertThat(Player.play(scenario, bridged.stage, false).failures())
        .extracting(failure -> failure.text("test"))
        .isEmpty();
    assertThat(bridged.wires.isUp("interlocking", "no-failure at VZPK2")).isFalse();
  }
}
