package cz.vzpk.tables;

import static cz.vzpk.tables.Samples.BOREK;
import static cz.vzpk.tables.Samples.SIDING;
import static cz.vzpk.tables.Samples.edited;
import static cz.vzpk.tables.Samples.without;
import static cz.vzpk.tables.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableDiffTest {
  @TempDir Path folder;

  private TableDiff diff(Path table, String... fromAndTo) {
    return TableDiff.of(table, write(folder, "new.yaml", edited(table, fromAndTo)));
  }

  @Test
  void seesNoChangeInCommentsOrSpelling() {
    assertThat(diff(BOREK, "# The example", "# An example", "d_s: 3.00", "d_s: \"3,0\"").lines())
        .containsExactly("no change in meaning, fingerprint " + Tables.load(BOREK).fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t_zvs: 10                  | t_zvs: 9                   | SAFER     | LESS_SAFE | L1-T
          t_zvs: 11}]                | t_zvs: 11}], t_ns: 5       | SAFER     | LESS_SAFE | S-1K
          , whenFree: {section: 1K}  | ''                         | SAFER     | LESS_SAFE | L1-T
          V5: [L1-T, 5-]             | V5: [5-]                   | SAFER     | LESS_SAFE | L1-T S-1K Se2-1K PN-L1-T PN-S-1K
          {X1: [],                   | {LK: [], X1: [],           | SAFER     | LESS_SAFE | L1-T
          stujSound: until-down      | stujSound: always          | SAFER     | LESS_SAFE | L1-T S-1K Se2-1K PN-L1-T PN-S-1K
          t_zz: 15                   | t_zz: 16                   | SAFER     | LESS_SAFE | L1-T S-1K Se2-1K PN-L1-T PN-S-1K
          Se2: {km: 20.700           | Se2: {km: 20.701           | REVIEW    | REVIEW    | Se2-1K
          TK: [21.100, 22.900]       | TK: [21.100, 22.950]       | REVIEW    | REVIEW    | S-1K PN-S-1K
          Horní                      | Přední                     | NEUTRAL   | NEUTRAL   | ''
          """)
  void judgesAChangeAndItsReverse(
      String from, String to, TableDiff.Trend trend, TableDiff.Trend reverse, String retest) {
    TableDiff forth = diff(SIDING, from, to);
    TableDiff back = TableDiff.of(folder.resolve("new.yaml"), SIDING);
    assertThat(forth.changes()).extracting(TableDiff.Change::trend).containsExactly(trend);
    assertThat(back.changes()).extracting(TableDiff.Change::trend).containsExactly(reverse);
    assertThat(String.join(" ", forth.retest())).isEqualTo(retest);
    assertThat(back.retest()).isEqualTo(forth.retest());
    assertThat(back.mayBeLessSafe()).isEqualTo(reverse != TableDiff.Trend.NEUTRAL);
  }

  @Test
  void comparesWithAnUnsafeTableAndSaysWhyItIs() {
    assertThat(diff(BOREK, "t_n: 4, t_ns: 4", "t_n: 4, t_ns: 0").lines())
        .contains("less safe: movement Se5-4K: t_ns 4 -> 0", "retest: Se5-4K")
        .anyMatch(line -> line.contains("error: t_ns of Se5-4K is 0"));
  }

  @Test
  void namesARuleThatNoMovementWouldTest() {
    assertThat(diff(SIDING, "- {track: 3, derailer: Vk1}", "").lines())
        .contains(
            "less safe: cover Vk1 removed (track 3)",
            "retest: no movement",
            "retest also: cover Vk1");
  }

  @Test
  void countsARemovedMovementAsLessSafe() {
    TableDiff diff =
        TableDiff.of(
            BOREK, write(folder, "new.yaml", without(TextFile.read(BOREK), "callingOn: L4")));
    assertThat(diff.changes())
        .isNotEmpty()
        .allMatch(
            change ->
                change.trend() == TableDiff.Trend.LESS_SAFE
                    && change.text().startsWith("movement PN-L4-1TK "));
  }

  @ParameterizedTest
  @Tag("clause-3.7")
  @CsvSource({"600, false", "none, false", "519.5, true"})
  void needsNoRetestForTheOpeningTime(String time, boolean lessSafe) {
    TableDiff diff = diff(BOREK, "t_ks: 520", "t_ks: " + time);
    assertThat(diff.lines())
        .contains("retest: no movement; changing t_ks is only a table edit (3.7)");
    assertThat(diff.mayBeLessSafe()).isEqualTo(lessSafe);
  }
}
