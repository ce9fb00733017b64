package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.bench.cabinet.CabinetRun;
import cz.vzpk.bench.cabinet.Progress;
import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.report.Outcome;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A test rig on a cabinet that has only its field wired, which keeps these runs short. */
@Tag("integration")
class CabinetTest {
  private static final String TABLE = Call.TABLES + "hlubocany-vzpk.yaml";

  @TempDir Path folder;

  private VirtualCabinet room(UnaryOperator<String> rig) throws IOException {
    return new VirtualCabinet(draft(folder, TABLE, rig));
  }

  private static Path draft(Path folder, String table, UnaryOperator<String> rig)
      throws IOException {
    return VirtualCabinet.draft(
        folder,
        List.of(table),
        wiring ->
            wiring
                .replaceFirst("(?s)  relays:.*?\n\n", "\n")
                .replaceFirst("(?s)\ninterlocking:.*", "\n"),
        rig);
  }

  private static CabinetRun.Ending run(VirtualCabinet room, boolean resume, Language language) {
    return room.run(
        room.cases(Language.EN).stream()
            .filter(each -> each.scenario().title().startsWith("Lamp part 1 of A"))
            .toList(),
        resume,
        language);
  }

  private static String defects(CabinetRun.Ending ending) {
    return ending.outcomes().stream().map(Outcome::failures).collect(Collectors.joining("\n"));
  }

  @Test
  void wrongInputWiresAreNamedAndStopTheRun() throws IOException {
    VirtualCabinet room = room(rig -> rig);
    room.cabinet.swap("field VZPK: lamp A 1 current", "field VZPK: sound B 2 current");
    room.cabinet.cut("field VZPK: lamp B 1 current", true);
    CabinetRun.Ending ending = run(room, false, Language.EN);

    assertThat(ending.outcomes().get(0).defects())
        .extracting(Text::toString)
        .containsExactly(
            "The wires of 'lamp A 1 current' (posts1 input-register 0) and 'sound B 2 current'"
                + " (posts1 input-register 7) are swapped.",
            "The wire from test coil 4 does not reach 'lamp B 1 current' (posts1 input-register 4)."
                + " Look for a break.");
    assertThat(Language.CS.say(ending.outcomes().get(0).defects().get(0)))
        .startsWith("Vodiče „světlo A 1 proud“ (posts1 vstupní registr 0) a");
    assertThat(ending.outcomes().subList(1, ending.outcomes().size()))
        .noneMatch(Outcome::passed)
        .noneMatch(Outcome::failed);
  }

  @Test
  void weldedRelayIsNamed() throws IOException {
    VirtualCabinet room = room(rig -> rig);
    room.cabinet.hold("quiet B 2", true);
    assertThat(defects(run(room, false, Language.EN)))
        .contains(
            "The relay 'quiet B 2' (posts1 coil 7) is up at test input 7 while its coil is off",
            "The bridge has locked out its module posts1, since the relay 'quiet B 2'");
  }

  /** The bridge reads no contact of this relay, so the rig must find it alone. */
  @Test
  void deadFlasherIsNamed() throws IOException {
    VirtualCabinet room = room(rig -> rig);
    room.cabinet.hold("flash-dark", false);
    assertThat(defects(run(room, false, Language.EN)))
        .contains("The relay 'flash-dark' (posts1 coil 3) does not move");
  }

  @Test
  void silentRigGivesNoVerdict() throws IOException {
    VirtualCabinet room = room(rig -> rig);
    room.silent.add("test");
    CabinetRun.Ending ending = run(room, false, Language.EN);

    assertThat(ending.stopped().toString())
        .startsWith("The test rig does not answer: test (127.0.0.1:5120)");
    assertThat(ending.outcomes())
        .isNotEmpty()
        .noneMatch(Outcome::passed)
        .noneMatch(Outcome::failed);
  }

  @Test
  void cabinetWithAnotherTableGivesNoVerdict(@TempDir Path installed) throws IOException {
    Path old =
        Files.writeString(
            installed.resolve("old.yaml"),
            Files.readString(Path.of(TABLE)).replace("t_zvs: 28", "t_zvs: 20"));
    VirtualCabinet room =
        new VirtualCabinet(
            draft(folder, TABLE, rig -> rig), false, draft(installed, old.toString(), rig -> rig));

    CabinetRun.Ending ending = run(room, false, Language.EN);

    assertThat(ending.stopped().toString())
        .contains("runs the table with fingerprint " + Tables.load(old).fingerprint());
    assertThat(ending.outcomes()).noneMatch(Outcome::passed).noneMatch(Outcome::failed);
  }

  @Test
  @Tag("thorough")
  void rigThatFailsUnnoticedAtTheEndOfACaseGivesNoVerdict() throws IOException {
    VirtualCabinet room = room(rig -> rig);
    Suite.Entry entry =
        room.cases(Language.EN).stream()
            .filter(each -> each.scenario().title().startsWith("Lamp part 1 of A"))
            .findFirst()
            .orElseThrow();
    room.onStep =
        title -> {
          if (title.contains("Lamp part")) {
            long end = room.stage.nowMillis() + entry.scenario().lengthMillis();
            room.onScan = now -> room.silent.addAll(now > end - 100 ? Set.of("test") : Set.of());
          }
        };

    CabinetRun.Ending ending = room.run(List.of(entry), false, Language.EN);

    assertThat(ending.outcomes().get(ending.outcomes().size() - 1).skipped())
        .contains("The test rig does not answer");
  }

  @Test
  @Tag("thorough")
  void timeThatMissesItsCriterionFailsItsCase() throws IOException {
    VirtualCabinet room = room(rig -> rig);
    Suite.Entry entry =
        room.cases(Language.EN).stream()
            .filter(each -> each.scenario().title().startsWith("S-1 from 1ST: Stůj after"))
            .findFirst()
            .orElseThrow();

    CabinetRun.Ending ending =
        room.run(
            List.of(
                new Suite.Entry(
                    entry.scenario(), List.of(entry.measures().get(0).within(0, 20_000)))),
            false,
            Language.EN);

    assertThat(defects(ending))
        .containsPattern("Measured 28.\\d\\d s for 't_zvs', against the criterion ≤ 20.00 s");
  }

  @Test
  void deedsThatAreOnlyConfirmedFail() throws IOException {
    VirtualCabinet room = room(rig -> rig);
    room.honest = false;
    assertThat(defects(room.run(List.of(), false, Language.EN)))
        .contains(
            "The relay 'watchdog of posts1' (posts1 coil 0) was still up",
            "There was no Stůj",
            "no restart was seen",
            "did not see the relay 'volno' up");
  }

  @Test
  void runGoesOnAfterAnAbsentTesterAndARigThatFailsInACase() throws IOException {
    VirtualCabinet first = room(rig -> rig.replaceFirst("lamp A 1: .*", "lamp A 1: hand"));
    first.present = false;
    first.onStep =
        title -> first.silent.addAll(title.contains("Lamp part") ? Set.of("test") : Set.of());
    CabinetRun.Ending broken = run(first, false, Language.EN);
    assertThat(broken.outcomes())
        .extracting(Outcome::passed)
        .containsExactly(true, false, false, false, false, false);
    assertThat(broken.outcomes()).noneMatch(Outcome::failed);
    assertThatThrownBy(() -> run(first, false, Language.EN)).hasMessageContaining("--resume");

    VirtualCabinet second = new VirtualCabinet(folder);
    second.onPrompt =
        prompt -> {
          if (prompt.startsWith("Disconnect")
              && second.log.stream().noneMatch(line -> line.contains("does not count"))) {
            second.silent.add("test");
            second.stage.runUntil(second.stage.nowMillis() + 1_000);
            second.silent.clear();
          }
        };
    CabinetRun.Ending ending = run(second, true, Language.EN);
    assertThat(ending.outcomes()).as("%s", second.log).allMatch(Outcome::passed);
    assertThat(second.log).noneMatch(line -> line.contains("input wires"));
    assertThat(Text.english(ending.earlier()))
        .anyMatch(line -> line.matches("Case 6 was broken off.*does not answer.*"));
    assertThat(ending.answers())
        .extracting(answer -> answer.prompt().toString())
        .contains("Disconnect 'lamp A 1'. Is it out?", "Does the red light of post A flash?");

    VirtualCabinet third = new VirtualCabinet(folder);
    assertThat(run(third, true, Language.CS).answers())
        .anyMatch(
            answer -> answer.prompt().toString().equals("Odpojte „světlo A 1“. Je odpojeno?"));
    assertThat(third.stage.nowMillis()).isZero();
  }

  @Test
  void progressOfAnotherCabinetOrWithAnEditIsRefused() throws IOException {
    VirtualCabinet room = room(rig -> rig);
    assertThatThrownBy(() -> run(room, true, Language.EN)).hasMessageContaining("no run to resume");
    room.cabinet.cut("field VZPK: lamp B 1 current", true);
    run(room, false, Language.EN);
    Path file = folder.resolve(Progress.FILE);
    String stored = Files.readString(file);

    Files.writeString(file, stored.replace("\tfailed\t", "\tpassed\t"));
    assertThatThrownBy(() -> run(room, true, Language.EN)).hasMessageContaining("has been changed");
    Files.writeString(file, stored.replace("progress\t1", "progress\t2"));
    assertThatThrownBy(() -> run(room, true, Language.EN)).hasMessageContaining("format 1");
    Files.writeString(file, stored.replace("\n", "\r\n\r\n"));
    assertThat(
            Text.english(
                run(room(rig -> rig.replace("serials: {}", "serials:")), true, Language.EN)
                    .earlier()))
        .singleElement()
        .asString()
        .contains("Case 1 failed", "Look for a break");
    VirtualCabinet other = room(rig -> rig.replace("serials: {}", "serials: {VZPK: 2}"));
    assertThatThrownBy(() -> run(other, true, Language.EN)).hasMessageContaining("serial number");
  }

  @Test
  void faultyRigFileIsRefusedWithEveryLine() {
    assertThatThrownBy(
            () ->
                room(
                    rig ->
                        rig.replaceFirst("  volno: .*\n", "")
                            .replace("test coil 1}", "test coil 0}")))
        .hasMessageContainingAll(
            "rig.yaml:", "the rig has no wire for it", "test coil 0 is already wired");
    assertThatThrownBy(() -> room(rig -> rig.replace("port: 5120", "port: 5020")))
        .hasMessageContaining("the address or a topic of module posts1");
  }
}
