package cz.vzpk.tables;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips of an engineer, each of which the formulas alone let pass. */
class SlipsTest {
  private static final Path BREZI = Path.of("tables/brezi-vzpk.yaml");

  private static String slipped(String table, String from, String to) {
    return Samples.edited(Path.of("tables", table + ".yaml"), from, to);
  }

  private static List<String> codes(String yaml) {
    return Samples.codes(Samples.check(yaml));
  }

  private static List<Finding> withPlan(String yaml, String plan) {
    return TableFile.ofYaml(yaml, "t.yaml")
        .heldTo(SiteFile.read(Path.of("plans", plan + ".yaml")))
        .result()
        .findings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hlubocany-vzpk | V_s: 3, V_v: 20 | V_s: 20, V_v: 3 | warning unlikely
          hlubocany-vzpk | d_p: 5.5 | d_p: 0.55 | warning unlikely
          hlubocany-vzpk | t_b1: 6 | t_b1: 0.6 | warning unlikely
          hlubocany-vzpk | Se1-1, track: 1, V: 40 | Se1-1, track: 1, V: 4 | warning unlikely
          dubina-vzpk | t_As: 200 | t_As: 86400 | warning unlikely
          dubina-vzpk | L_D: 400, t_e: 0, t_f: 60, t_m1: 180, t_m2: 150 | L_D: 20, t_e: 0, t_f: 10, t_m1: 180, t_m2: 32 | error t_m2
          dubina-vzpk | L_D: 400 | L_D: 300 | warning L_D
          hlubocany-vzpk | t_b2: 3 | t_b2: 3, t_ks: none | warning opening-time
          hlubocany-vzpk | signal: S, points: [2+] | signal: S, points: [2-] | error route-points
          hlubocany-vzpk | signal: L1, points: [2+] | signal: L1, points: [2-] | error route-points
          hlubocany-vzpk | V2: [2-] | V2: [2+] | error excuse
          hlubocany-vzpk | 1aK: [] | 1aK: [Se1=0] | error excuse
          hlubocany-vzpk | 1aK: [] | 1aK: [L1=0] | error excuse
          hlubocany-vzpk | via: L-1, points: [1+] | via: L-1, points: [1-] | error approach-points
          hlubocany-vzpk | via: L-1, points: [1+] | points: [1-] | error approach-points
          hlubocany-vzpk | via: L-1, points: [1+] | via: L-2 | error via
          hlubocany-vzpk | direction: even, before: SK | direction: even, before: V2 | error signal
          hlubocany-vzpk | sections: [V1, 2K] | sections: [2K, V1] | error order
          borek-vzpk2 | [{sections: [SK, V9, 2aK]}] | [{sections: [SK, V9, V8]}] | error approach-way
          borek-vzpk2 | [1LK, V1, V2, 2K] | [1LK, V1, V4, 2K] | error approach-way
          """)
  void theTableAloneShowsIt(String table, String from, String to, String finding) {
    assertThat(codes(TextFile.read(Path.of("tables", table + ".yaml")))).doesNotContain(finding);
    assertThat(codes(slipped(table, from, to))).contains(finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1LT: [7.500, | 1LT: [7.200, | section 1LT reaches
          L1: {km: 8.434 | L1: {km: 8.404 | signal L1 stands 46 m
          V: 60, approaches: [{sections: [1ST | V: 50, approaches: [{sections: [1ST | the plan allows 60 km/h
          d_p: 5.5 | d_p: 4.5 | d_p is 4.5
          signal: L, points: [1-] | signal: L, points: [1+] | route L-2 needs the points
          alwaysFree: [1P, 1aK] | alwaysFree: [1P] | vehicle in 1aK
          V2: [2-] | V2: [1-] | which 1- does not keep from it
          km: 8.450 | km: 8.451 | the plan has km 8.450
          crossing: VZPK | crossing: VZPK1 | no VZPK called VZPK1
          """)
  void thePlanShowsIt(String from, String to, String cause) {
    assertThat(withPlan(slipped("hlubocany-vzpk", from, to), "hlubocany"))
        .filteredOn(Finding::isError)
        .anyMatch(finding -> finding.cause().contains(cause));
  }

  @Test
  void onlyThePlanKnowsOfAForgottenEntryRoute() {
    String yaml =
        Samples.without(TextFile.read(Path.of("tables/hlubocany-vzpk.yaml")), "[ {]S-1[:,]");
    assertThat(codes(yaml)).isEmpty();
    assertThat(withPlan(yaml, "hlubocany"))
        .filteredOn(Finding::isError)
        .singleElement()
        .asString()
        .contains("route S-1", "would give no Stůj");
  }

  @Test
  void aKmJumpShortensAnApproach() {
    String yaml =
        Samples.edited(BREZI, "1LT: [30.380", "1LT: [30.180", "t_zvs: 28", "L_ps: 1120, t_zvs: 38");
    assertThat(Samples.check(yaml).findings())
        .singleElement()
        .asString()
        .contains("if L_ps is true, t_zvs is unsafe");
    assertThat(codes(yaml + "kmJumps: [{from: 30.700, to: 30.900}]\n"))
        .containsExactly("error t_zvs");
  }

  @Test
  void aKmThatOccursTwiceNeedsItsLetter() {
    String jump = "kmJumps: [{from: 30.500, to: 30.300}]\n";
    assertThat(Samples.check(TextFile.read(BREZI) + jump).findings())
        .first()
        .asString()
        .contains("30.380a", "30.380b");
    assertThat(
            Stream.of("a", "b")
                .map(
                    letter ->
                        Tables.parse(
                                Samples.edited(BREZI, "1LT: [30.380", "1LT: [30.380" + letter)
                                    + jump,
                                "t.yaml")
                            .table()
                            .movements()
                            .get(0)
                            .approaches()
                            .get(0)
                            .length()
                            .intValue()))
        .containsExactly(1320, 1120);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          falling-km | oddRuns | oddRuns: falling
          two-lines | branchLines | branchLines: [{name: B, from: 54.430, to: 0.230, sections: [BSK, 1BT]}]
          """)
  void otherKmGetOneMessageWithTheKeyThatStatesThem(String name, String key, String line) {
    String yaml = TextFile.read(Path.of("src/test/resources/slips", name + ".yaml"));
    assertThat(Samples.check(yaml).findings()).singleElement().asString().contains(key);
    assertThat(Samples.check(yaml + line + "\n").findings()).noneMatch(Finding::isError);
  }

  @Test
  @Tag("clause-3.12")
  void aSectionMayEndBehindItsSignal() {
    assertThat(codes(Samples.edited(BREZI, "1K: [31.290, 31.485]", "1K: [31.290, 31.500]")))
        .isEmpty();
  }

  @Test
  @Tag("clause-3.12")
  void aSignalWithinTheCrossingSectionHasNoShorterDelay() {
    String yaml = Samples.edited(BREZI, "Lc1: {km: 31.485", "Lc1: {km: 31.497");
    assertThat(Samples.check(yaml).findings())
        .singleElement()
        .asString()
        .contains("Remove whenFree");
    assertThat(codes(yaml.replace(", whenFree: {section: 1K}", ""))).isEmpty();
  }
}
