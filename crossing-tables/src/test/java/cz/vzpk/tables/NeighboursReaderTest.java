package cz.vzpk.tables;

import static cz.vzpk.tables.Samples.check;
import static cz.vzpk.tables.Samples.codes;
import static cz.vzpk.tables.Samples.edited;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeighboursReaderTest {
  private static final Path OLSANY = Path.of("tables/olsany-vzpk.yaml");
  private static final Path VRESNA = Path.of("tables/vresna-vzpk.yaml");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
olsany | L1: {sections: [1K]} | L1: {sections: [1aK]}                | must end with the one before L1
olsany | L1: {sections: [1K]} | L1: {sections: [1aK, 1K]}            | 1K does not follow 1aK
olsany | L1: {sections: [1K]} | L1: {sections: [1K, 1K]}             | 1K does not follow 1K
olsany | L1: {sections: [1K]} | L1: {sections: [T1, 1K]}             | T1 is out of place
olsany | L1: {sections: [1K]} | L1: {sections: [V1, T3, 1K]}         | T3 is out of place
olsany | L1: {sections: [1K]} | L1: {green: [V1], sections: [1K]}    | green needs a distant signal
olsany | L1: {sections: [1K]} | L2: {sections: [1K]}                 | there is no signal 'L2'
olsany | [T1, T2, T3]         | [T1, T2, T3, 1K]                     | 1K is a section of the table already
olsany | [T1, T2, T3]         | [T1, T2]                             | there is no section 'T3'
olsany | lineSections:        | lineSection:                         | unknown key 'lineSection'
olsany | axleCounters: [1K    | axleCounters: [2K                    | there is no section '2K'
vresna | {nLc1: Lc1}          | {nLc1: Lc2}                          | there is no signal 'Lc2'
vresna | Lc1: {kind: stop-marker, | Lc1: {                           | nLc1 cannot repeat Lc1
vresna | repeaters: {nLc1: Lc1} | cabCode: {stretches: {L: {sections: [1LK]}}} | L is a stop marker
vresna | repeaters: {nLc1: Lc1} | cabCode: {map: {stop: green}, stretches: {}} | towards a signal that is at stop
vresna | repeaters: {nLc1: Lc1} | cabCode: {map: {dark: yellow}, stretches: {}} | towards a signal that is dark
""")
  void refuses(String station, String from, String to, String cause) {
    CheckResult result = check(edited(station.equals("olsany") ? OLSANY : VRESNA, from, to));
    assertThat(result.kind()).isEqualTo(CheckResult.Kind.UNUSABLE);
    assertThat(result.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.cause()).contains(cause);
              assertThat(finding.place().position()).containsPattern("\\d");
            });
  }

  @Test
  void aLoopHasNoNeighbours() {
    assertThat(codes(check(edited(Samples.LOOP) + "neighbours: {repeaters: {}}\n")))
        .contains("error neighbours");
  }

  @Test
  void aMarkerChangesTheFingerprintAndItsRepeaterDoesNot() {
    String fingerprint = check(edited(VRESNA)).fingerprint();
    assertThat(check(edited(VRESNA, "{nLc1: Lc1}", "{nS: S}")).fingerprint())
        .isEqualTo(fingerprint);
    assertThat(check(edited(VRESNA, "stop-marker-no-lamps", "stop-marker")).fingerprint())
        .isNotEmpty()
        .isNotEqualTo(fingerprint);
  }

  @Test
  void shuntingAndCallingOnNeedLamps() {
    assertThat(
            codes(
                check(
                    edited(
                        VRESNA, "Lc1: {kind: stop-marker,", "Lc1: {kind: stop-marker-no-lamps,"))))
        .containsExactly("warning marker-lamps", "warning marker-lamps");
  }
}
