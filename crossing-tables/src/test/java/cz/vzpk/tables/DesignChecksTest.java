package cz.vzpk.tables;

import static cz.vzpk.tables.Samples.BOREK;
import static cz.vzpk.tables.Samples.LHOTA;
import static cz.vzpk.tables.Samples.LOOP;
import static cz.vzpk.tables.Samples.SIDING;
import static cz.vzpk.tables.Samples.check;
import static cz.vzpk.tables.Samples.codes;
import static cz.vzpk.tables.Samples.edited;
import static cz.vzpk.tables.Samples.without;
import static cz.vzpk.tables.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignChecksTest {
  /** What a check finds in a table that the controller still accepts. */
  private static List<String> design(String yaml) {
    assertThat(Tables.parse(yaml, "t.yaml").fingerprint()).isEqualTo(check(yaml).fingerprint());
    return codes(check(yaml));
  }

  @Test
  void findsNothingAtAllInSoundTables() {
    assertThat(Tables.check(List.of(BOREK, LHOTA, LOOP, SIDING)))
        .hasSize(4)
        .allSatisfy(result -> assertThat(result.findings()).isEmpty());
  }

  @ParameterizedTest
  @Tag("clause-1.4")
  @CsvSource({
    "VZPK, 0",
    "VZPK2A, 0",
    "VZPK4, 1",
    "VZPK1, 1",
    "VZPK102, 1",
    "VZPK2a, 1",
    "VZPKA, 1",
    "P2, 1"
  })
  void namesACrossingAfterItsLowestRunningTrack(String name, int errors) {
    assertThat(design(edited(BOREK, "crossing: VZPK2", "crossing: " + name)))
        .isEqualTo(Collections.nCopies(errors, "error naming"));
  }

  @Test
  @Tag("clause-1.4")
  void doesNotNameItAfterASiding() {
    String lower =
        TextFile.read(SIDING).replace("track: 1,", "track: 5,").replace("{name: 1,", "{name: 5,");
    assertThat(design(lower.replace("VZPK1", "VZPK5"))).isEmpty();
    assertThat(design(lower.replace("VZPK1", "VZPK3"))).containsExactly("warning naming");
  }

  @ParameterizedTest
  @Tag("clause-1.4")
  @CsvSource({
    "VZPK2A, VZPK2B, 0, 0",
    "VZPK2B, VZPK2A, 0, 1",
    "VZPK2, VZPK2B, 1, 0",
    "VZPK, VZPK2, 1, 0"
  })
  void lettersCrossingsOfOneNumberAlongTheLine(
      String first, String second, long inFirst, long inSecond, @TempDir Path folder) {
    write(folder, "a.yaml", edited(BOREK, "crossing: VZPK2", "crossing: " + first));
    write(
        folder,
        "b.yaml",
        edited(BOREK, "crossing: VZPK2", "crossing: " + second, "km: 12.345", "km: 12.3451"));
    assertThat(Tables.check(List.of(folder)))
        .extracting(CheckResult::errors)
        .containsExactly(inFirst, inSecond);
  }

  @Test
  @Tag("clause-2.23")
  void wantsTwoLampParts() {
    assertThat(design(edited(BOREK, "lampParts: 2", "lampParts: 1")))
        .containsExactly("error lamp-redundancy");
  }

  @Test
  @Tag("clause-2.25")
  void wantsTwoSoundSources() {
    assertThat(design(edited(BOREK, "soundSources: 2", "soundSources: 1")))
        .containsExactly("error sound-redundancy");
  }

  @Test
  @Tag("clause-2.14")
  void wantsAPostOnEachSide() {
    assertThat(design(without(TextFile.read(BOREK), "name: P2"))).containsExactly("error posts");
    assertThat(design(edited(BOREK, "side: platform", "side: building")))
        .containsExactly("warning posts");
  }

  @Test
  @Tag("clause-3.10")
  void wantsEachSideOfEachTrackCovered() {
    String siding = TextFile.read(SIDING);
    assertThat(design(without(siding, "\\{track: 3")))
        .containsExactly("error cover", "error cover");
    assertThat(design(without(siding, "point: 6/7"))).containsExactly("warning cover");
    assertThat(design(without(siding, "S-1K|Se2| S: "))).containsExactly("error cover");
  }

  @Test
  @Tag("clause-3.10")
  void doubtsAnEntrySignalAloneAndRefusesAnOpakovaciAlone() {
    assertThat(design(without(TextFile.read(SIDING), "Se2")))
        .containsExactly("warning cover", "warning overrun");
    assertThat(design(without(TextFile.read(LOOP), "atrapa"))).containsExactly("error cover");
  }

  @Test
  @Tag("clause-3.13")
  void missesACallingOnMovement() {
    assertThat(design(without(TextFile.read(BOREK), "callingOn: L4")))
        .containsExactly("warning calling-on");
  }

  @Test
  @Tag("clause-3.12")
  void doubtsASignalFarFromItsSection() {
    assertThat(design(edited(SIDING, "S: {km: 21.100", "S: {km: 21.107")))
        .containsExactly("warning signal-place");
  }

  @ParameterizedTest
  @Tag("clause-3.8")
  @CsvSource({"20.486, 0", "20.487, 1"})
  void keepsVehiclesTwelveMetresOffAtAPlatform(String joint, int errors) {
    assertThat(design(TextFile.read(SIDING).replace("20.480", joint)))
        .isEqualTo(Collections.nCopies(errors, "error volno-zone"));
  }

  @ParameterizedTest
  @Tag("clause-3.8")
  @CsvSource({"20.562, 0", "20.561, 1"})
  void keepsVehiclesSixtyMetresOffElsewhere(String joint, int errors) {
    assertThat(design(without(TextFile.read(SIDING), "V5: \\[L1-T").replace("20.520", joint)))
        .isEqualTo(Collections.nCopies(errors, "error volno-zone"));
  }

  @ParameterizedTest
  @Tag("clause-3.8")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2K: [Lc2=0]     | 2K: [L4=0]  | error volno-zone
          V8: [L4-1TK,    | V8: [Se5=0, | error volno-zone
          2K: [Lc2=0]     | ''          | warning volno-zone
          """)
  void wantsTheExcusingSignalBetweenVehicleAndCrossing(String from, String to, String finding) {
    assertThat(design(edited(BOREK, from, to))).containsExactly(finding);
  }

  @Test
  @Tag("clause-3.8")
  void wantsDetectionThroughoutTheZones() {
    assertThat(design(edited(SIDING, "[20.430,", "[20.450,")))
        .containsExactly("warning volno-zone");
    assertThat(design(edited(SIDING, "[20.430,", "[20.490,"))).containsExactly("error volno-zone");
  }
}
