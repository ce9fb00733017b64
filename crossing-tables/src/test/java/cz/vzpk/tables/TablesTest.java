package cz.vzpk.tables;

import static cz.vzpk.tables.Samples.BOREK;
import static cz.vzpk.tables.Samples.LHOTA;
import static cz.vzpk.tables.Samples.edited;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t_zvs: 13            | t_zvs: 14            | t_zvs of Lc2-2aK A1 is 14
          t_zv: 13, t_zvs: 13  | t_zv: 14, t_zvs: 13  | t_zv of Lc2-2aK A1 is 14
          t_n: 4, t_ns: 4      | t_n: 4, t_ns: 0      | t_ns of Se5-4K is 0
          t_n: 4, t_ns: 4      | t_n: 3, t_ns: 4      | at least 4
          t_n: 18, t_ns: 18    | t_n: 18, t_ns: 17    | while 2K is free
          start: 13.048        | start: 12.826        | shorter than L_p 481
          start: 11.642        | start: 11.600        | 1LK begins 701 m out
          L_p: 481             | L_p: 480             | at least 481
          t_L: 28.86           | t_L: 28.85           | at least 28.86
          t_v: 16.86           | t_v: 16              | at least 16.86
          d_T: 14.05           | d_T: 14              | at least 14.05
          t_ks: 520            | t_ks: 519            | at least 519.27
          t_k: 280             | t_k: 279             | at least 279.2
          [V2, 2K]             | [2K]                 | is 197 m long
          [1LK, V1, V2, 2K]    | [1LK, V1, 2K]        | 204 m without detection
          [1LK, V1, V2, 2K]    | [1LK, V2, V1, 2K]    | V1 does not come after V2
          [1LK, V1, V2, 2K]    | [1LK, V1, V1, 2K]    | stands twice
          [1LK, V1, V2, 2K]    | [1LK, V1, V2, 2k]    | nearest known one is '2K'
          emergencyRoutes:     | emergencyRoute:      | nearest known one is 'emergencyRoutes'
          'V2: [11.942'        | 'V1: [11.942'        | stands twice
          name: P2             | name: P1             | defined twice
          kind: KLI            | kind: KZLI           | has Z, but the table has no barriers
          kind: KLI            | kind: RLI            | no driver's control
          kind: KLI            | kind: KIL            | not a kind of B.2
          format: 1            | format: 2            | Use a newer release
          V: 60                | V: 0                 | more than 0
          edge: 12.343         | edge: 12,343         | decimal comma
          [Lc2=0]              | [Lc9=0]              | there is no signal 'Lc9'
          alwaysFree: [B2I, B4I] | alwaysFree: [B2I]  | Volno could sound
          'B4I: []'            | 'B4I: [8+]'          | would not always give Stůj
          [V9, V8, 6K]         | [V9, V8, B4I]        | would give no Stůj
          {section: 2K         | {section: V2         | could wait at Lc2
          """)
  void refusesWithFileLineAndCause(String from, String to, String cause) {
    String text = edited(BOREK, from, to);
    int line =
        (int)
            text.substring(
                    0, Arrays.mismatch(text.toCharArray(), TextFile.read(BOREK).toCharArray()) + 1)
                .lines()
                .count();
    assertThatThrownBy(() -> Tables.parse(text, "t.yaml"))
        .isInstanceOfSatisfying(
            BadInputException.class,
            e ->
                assertThat(e.findings())
                    .anySatisfy(
                        finding -> {
                          assertThat(finding.toString()).startsWith("t.yaml:").contains(cause);
                          // A finding about a whole block points at its first line.
                          assertThat(Integer.parseInt(finding.place().position()))
                              .isBetween(from.startsWith("B4I") ? line - 1 : line, line);
                        }));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t_u: 6     | t_u: 4.9   | at least 5
          t_u: 6     | t_u: 7.1   | at most 7
          t_o: 6     | t_o: 8     | at most 7
          t_zz: 17   | t_zz: 16   | at least 16.86
          t_zz: 17   | t_zz: 20   | at most 19.86
          kind: KZLI | kind: KLI  | has no Z
          """)
  @Tag("clause-2.11")
  void refusesBarriersOutsideTheStandard(String from, String to, String cause) {
    assertThatThrownBy(() -> Tables.parse(edited(LHOTA, from, to), "t.yaml"))
        .hasMessageContaining(cause);
  }

  @Test
  void acceptsFiguresOnTheSafeSide() {
    LoadedTable safer = Tables.parse(edited(BOREK, "t_zvs: 13", "t_zvs: 5"), "t.yaml");
    assertThat(safer.table().movements().get(0).approaches().get(0).delay())
        .isEqualByComparingTo("5");
    assertThat(safer.fingerprint()).isNotEqualTo(Tables.load(BOREK).fingerprint());
  }

  @Test
  void computesDerivedValuesThatAreLeftOut() {
    String bare =
        TextFile.read(BOREK)
            .replaceAll("(?m)^ +(d_T|t_v|t_L|t_ks|L_p|t_n): .*\n", "")
            .replaceAll(", (L_p|L_ps|t_zv|t_n|start): [0-9.]+", "");
    assertThat(bare).doesNotContain("t_L", "L_p", "t_zv:");
    assertThat(Tables.parse(bare, "t.yaml").fingerprint())
        .isEqualTo(Tables.load(BOREK).fingerprint());
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1250", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
  void readsFilesAsWindowsSavesThem(String charset, @TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("t.yaml"),
            TextFile.read(BOREK).replace("\n", "\r\n").getBytes(Charset.forName(charset)));
    assertThat(Tables.load(file).fingerprint()).isEqualTo(Tables.load(BOREK).fingerprint());
  }

  @Test
  void namesALineInAnotherEncodingThanTheRest() {
    byte[] bytes = TextFile.read(BOREK).getBytes(UTF_8);
    bytes[2] = (byte) 0xE8;
    assertThatThrownBy(() -> Tables.load(bytes, "t.yaml"))
        .hasMessageContaining("t.yaml:1: error: this line is not in UTF-8");
  }

  @Test
  void refusesAnAliasBomb() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 12; i++) {
      bomb.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ",").repeat(9)));
    }
    assertThatThrownBy(() -> Tables.parse(bomb.toString(), "t.yaml"))
        .hasMessageContaining("500,000");
  }

  @Test
  void refusesTablesOfTwoStationsOrOneCrossingTwice() {
    assertThatThrownBy(() -> Tables.loadStation(List.of(BOREK, LHOTA)))
        .hasMessageContaining("tables of one station");
    assertThatThrownBy(() -> Tables.loadStation(List.of(BOREK, BOREK)))
        .hasMessageContaining("each crossing once");
  }
}
