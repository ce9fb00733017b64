package cz.vzpk.tables;

import static cz.vzpk.tables.Samples.BOREK;
import static cz.vzpk.tables.Samples.LHOTA;
import static cz.vzpk.tables.Samples.LOOP;
import static cz.vzpk.tables.Samples.SIDING;
import static cz.vzpk.tables.Samples.check;
import static cz.vzpk.tables.Samples.codes;
import static cz.vzpk.tables.Samples.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FigureChecksTest {
  @ParameterizedTest
  @MethodSource("cz.vzpk.tables.Samples#tables")
  void findsNoErrorInAnExample(Path table) {
    CheckResult result = Tables.check(List.of(table)).get(0);
    assertThat(result.findings()).filteredOn(Finding::isError).isEmpty();
    assertThat(result.fingerprint()).isEqualTo(Tables.load(table).fingerprint());
  }

  @Test
  void keepsTheFingerprintsThatPeersAndPaperRelyOn() {
    assertThat(Tables.load(BOREK).fingerprint()).isEqualTo("61955772eb744bd1");
    assertThat(Tables.load(LHOTA).fingerprint()).isEqualTo("11b194c436355b4d");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          start: 13.048    | start: 12.826    | L_ps           | 703 | 481 | 15.7
          t_zvs: 13        | t_zvs: 20        | t_zvs          | 20  | 13  | 22.0
          t_n: 4, t_ns: 4  | t_n: 4, t_ns: 0  | t_ns           | 0   | 4   | 25.2
          t_ns: 18}        | t_ns: 10}        | t_ns           | 10  | 18  | 21.8
          [V2, 2K]         | [2K]             | approach-short | 197 | 321 | 17.7
          """)
  void saysWhatAPedestrianWouldGet(
      String from, String to, String code, String stated, String computed, String seconds) {
    assertThat(check(edited(BOREK, from, to)).findings())
        .filteredOn(Finding::isError)
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.code()).isEqualTo(code);
              assertThat(finding.figures().stated()).isEqualByComparingTo(stated);
              assertThat(finding.figures().computed()).isEqualByComparingTo(computed);
              assertThat(finding.figures().warningSeconds()).isEqualByComparingTo(seconds);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t_k: 280             | t_k: 281             | t_k
          t_zv: 13, t_zvs: 13  | t_zv: 12, t_zvs: 12  | t_zv
          L_p: 481             | L_p: 482             | L_p
          L_ps: 703            | L_ps: 700            | L_ps
          t_n: 4, t_ns: 4      | t_n: 5, t_ns: 5      | t_n
          V_t: 60              | V_t: 55              | line-speed
          """)
  void onlyWarnsOfTheSafeSide(String from, String to, String code) {
    assertThat(codes(check(edited(BOREK, from, to)))).containsOnly("warning " + code);
  }

  @Test
  void reportsEverythingInOneRunEvenPastAnUnreadableEntry() {
    CheckResult result =
        check(
            edited(
                BOREK,
                "line:",
                "lien:",
                "lampParts: 2",
                "lampParts: 1",
                "t_ks: 520",
                "t_ks: 500",
                "t_zvs: 13",
                "t_zvs: 14",
                "[V4, 4K]}]",
                "[V4, 4X]}]"));
    assertThat(codes(result))
        .containsExactly(
            "error unknown-key",
            "error t_ks",
            "error lamp-redundancy",
            "error t_zvs",
            "error unknown-name");
    assertThat(result.kind()).isEqualTo(CheckResult.Kind.UNUSABLE);
    assertThat(result.fingerprint()).isEmpty();
  }

  @Test
  void doesNotEchoAnUnreadableEntryAsAnAbsentOne() {
    assertThat(codes(check(edited(BOREK, "lampParts: 2", "lampParts: x", "V: 60", "V: x"))))
        .containsExactly("error number", "error number");
  }

  @Test
  @Tag("clause-2.29")
  void refusesMoreThan80() {
    assertThat(check(TextFile.read(SIDING)).errors()).isZero();
    assertThatThrownBy(() -> Tables.parse(edited(SIDING, "V: 80", "V: 81"), "t.yaml"))
        .hasMessageContaining("only up to 80 km/h");
    assertThat(codes(check(edited(SIDING, "V_t: 80", "V_t: 81")))).containsExactly("warning speed");
  }

  @Test
  @Tag("clause-B.3")
  void addsThreeSecondsForEachTurnAndComparesExactly() {
    // 3.6 × 8.21 / 3 + 3 is 12.852.
    assertThat(codes(check(edited(LOOP, "d_p: 5.2,", "d_p: 5.21, t_v: 12.852,")))).isEmpty();
    assertThat(codes(check(edited(LOOP, "d_p: 5.2,", "d_p: 5.21, t_v: 12.85,"))))
        .containsExactly("error t_v");
  }

  @Test
  @Tag("clause-3.7")
  void opensByItselfOnlyWhereTheTableAllowsIt() {
    assertThat(
            Tables.parse(edited(BOREK, "t_ks: 520", "t_ks:"), "t.yaml")
                .table()
                .basic()
                .openingTime())
        .isEqualByComparingTo("520");
    assertThat(
            Tables.parse(edited(BOREK, "t_ks: 520", "t_ks: ---"), "t.yaml")
                .table()
                .basic()
                .openingTime())
        .isNull();
    assertThat(codes(check(edited(BOREK, "t_ks: 520", "t_ks: 519")))).containsExactly("error t_ks");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d_p: 11.05       | d_p: "11,05"
          d_s: 3.00        | d_s: 3
          t_ks: 520        | t_ks: 520**)
          L_D: 1037        | L_D: 1 037
          name: "2"        | name: 2
          route: Lc2-2aK   | route: Lc2–2aK
          [4/5-]           | [4/5−]
          Adamov – Citice  | Adamov  -  Citice
          t_v: 16.86       | t_v: ---
          t_L: 28.86       | t_L: ~
          [L4-1TK, L4-1T, 8+] | [8+, L4-1T, L4-1TK]
          """)
  void givesOneFingerprintHoweverItIsTyped(String from, String to) {
    assertThat(Tables.parse(edited(BOREK, from, to), "t.yaml").fingerprint())
        .isEqualTo(Tables.load(BOREK).fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          km: 12.345 | km: 12345
          L_D: 1037  | L_D: "1,037"
          """)
  void namesANumberWithTwoMeanings(String from, String to) {
    assertThat(codes(check(edited(BOREK, from, to)))).containsExactly("error ambiguous");
  }
}
