package cz.vzpk.tables.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Plan;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.read.SiteReader;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.LsRule;
import cz.vzpk.tables.site.review.Remark;
import cz.vzpk.tables.site.review.Rule;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The shipped sites, unusable files, and the manual. */
class SiteFilesTest {
  private static final String LESNA = SiteSamples.text("lesna-etcs");

  static List<Path> examples() {
    return SiteSamples.in(SiteSamples.SITES);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExamplePassesWithEverythingDecided(Path file) {
    assertThat(SiteReport.of(file).remarks())
        .allMatch(remark -> remark.level() == Remark.Level.NOTE);
  }

  @Test
  void eachFaultySiteBreaksARuleOfItsOwnAndNamesItsClause() {
    List<Rule> broken = new ArrayList<>();
    for (Path file : SiteSamples.in(SiteSamples.SITES.resolve("faulty"))) {
      String[] name = file.getFileName().toString().split("-", -1);
      List<Rule> rules =
          SiteReport.of(file).remarks().stream()
              .filter(remark -> remark.level() == Remark.Level.ERROR)
              .map(Remark::rule)
              .distinct()
              .toList();
      assertThat(rules)
          .as("%s", file)
          .singleElement()
          .isInstanceOf(name[0].equals("ls") ? LsRule.class : EtcsRule.class);
      assertThat(rules.get(0).clauses()).as("%s", file).contains(name[1]);
      broken.addAll(rules);
    }
    assertThat(broken).hasSizeGreaterThanOrEqualTo(15).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          format: 1 => format: 2                         | site.yaml:7: error: this release reads sites of format 1 only
          -format: 1                                     | lacks 'format'
          stranding: 150 => strandng: 150                | unknown key 'strandng' in electricalBreaks. The nearest known one is 'stranding'
          radioMasts: => radiomasts:                     | The nearest known one is 'radioMasts'
          km: 22.800 => km: 22,800                       | a decimal comma splits the number
          km: 22.800 => km: 22800                        | Write it like 22.800
          km: 22.800 => km: 22.8005                      | to the whole metre
          km: 22.800 => km: 32.800                       | location marker E-1 lies off track 1
          km: 25.450 => km: 35.450                       | lies off every track
          stranding: 150 => stranding: 1.000             | may be units or thousands
          speed: 80 => speed: 401                        | from 1 to 400
          ^brakingDistance: 800                          | Give one of [400, 700, 1000]
          name: E-1, track: 1 => name: E-1, track: 11    | there is no track '11'. The nearest known one is '1'
          km: 22.380, branch => km: 22.390, branch       | is at neither end of track 3
          clearance: 22.430 => clearance: 22.330         | on the side of its branch
          clearance: 22.430 => clearance: 22.681         | not within 300 m
          -name: 3, track: 1                             | track 3 ends at km 23.380 within a station
          +tracks {name: 7, from: 27.500, to: 28.000}    | track 1 ends where track 7 begins
          +tracks {name: 1, from: 1.000, to: 2.000}      | track 1 stands twice
          to: 27.500 => to: 220.001                      | over 200 km long
          , speed: 50 =>                                 | passing track 3 lacks 'speed'
          name: L, role: entry => name: L, role: block   | stands in station Lesná
          km: 23.650 => km: 23.750                       | stands outside every station
          km: 23.650 => km: 23.200                       | stands in the same place as stop marker Lc1
          marks: 3, =>                                   | lacks 'marks'
          +stations {name: B, from: 23.000, to: 24.000}  | overlaps station B
          kind: vzpk => kind: vzp                        | The nearest known one is 'vzpk'
          """)
  void refusesWithCauseAndRemedy(String edit, String message) {
    String yaml = SiteSamples.edited(LESNA, edit);
    assertThatThrownBy(() -> SiteSamples.check(yaml))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message)
        .hasMessageMatching("(?s)site.yaml:\\d+: error: .*");
  }

  @Test
  void refusesAListPastItsLimit() {
    String entry = "  - {name: X, kind: none, km: 21.000}\n";
    int room = Shape.CROSSINGS.most() - 2;
    assertThat(
            SiteSamples.check(LESNA.replace("crossings:\n", "crossings:\n" + entry.repeat(room)))
                .hasErrors())
        .isFalse();
    assertThatThrownBy(
            () ->
                SiteSamples.check(
                    LESNA.replace("crossings:\n", "crossings:\n" + entry.repeat(room + 1))))
        .hasMessageContaining("crossings has over 200 entries");
  }

  @Test
  void walksALadderOfCrossoversWithoutTryingEveryWay() {
    StringBuilder tracks =
        new StringBuilder("tracks:\n- {name: a, from: 0, to: 90}\n- {name: b, from: 0, to: 90}\n");
    StringBuilder points = new StringBuilder("points:\n");
    for (int i = 1; i < 80; i++) {
      tracks.append("- {name: c%d, kind: crossover, from: %d, to: %d.5}\n".formatted(i, i, i));
      points.append(
          "- {name: p, track: %s, km: %d, branch: c%d}\n- {name: q, track: %s, km: %d.5, branch: c%d}\n"
              .formatted(i % 2 == 0 ? "a" : "b", i, i, i % 2 == 0 ? "b" : "a", i, i));
    }
    Plan plan =
        SiteReader.read(
                "format: 1\nsite: Ladder\nspeed: 80\netcs: none\nls: false\n" + tracks + points,
                "site.yaml")
            .plan();
    Reach reach = plan.ahead(new Spot(plan.tracks().get(0), 0, Direction.ODD), sign -> false);
    assertThat(reach.edges()).hasSize(2);
    assertThat(reach.spans()).hasSize(2 + 78);
  }

  @Test
  void theManualKnowsEveryKeyAndLimit() {
    String manual =
        TextFile.read(Path.of("../docs/site.md")) + TextFile.read(Path.of("../docs/plan.md"));
    Stream.concat(Stream.of(Shape.SITE, Shape.RBC), Shape.LISTS.stream())
        .forEach(
            shape ->
                assertThat(manual)
                    .contains(shape.keys().stream().map(key -> "`" + key.name() + "`").toList()));
    Shape.LISTS.forEach(
        shape -> assertThat(manual).contains("| `" + shape.key() + "` | " + shape.most() + " |"));
  }

  @Test
  void theManualShowsWhatIsPrinted() {
    String manual = TextFile.read(Path.of("../docs/site.md"));
    assertThat(manual).contains(SiteSamples.check(manual.split("```(yaml)?\n", -1)[1]).lines());
  }

  @Test
  void theConformancePageListsAsCheckedJustWhatRulesName() {
    assertThat(checked("ETCS markers"))
        .containsExactlyInAnyOrderElementsOf(clauses(EtcsRule.values()));
    assertThat(checked("LS code")).containsExactlyInAnyOrderElementsOf(clauses(LsRule.values()));
  }

  private static List<String> clauses(Rule[] rules) {
    return Stream.of(rules).flatMap(rule -> rule.clauses().stream()).distinct().toList();
  }

  private static List<String> checked(String document) {
    String part =
        TextFile.read(Path.of("../docs/conformance.md")).split(", on " + document + "\n")[1];
    return List.of(part.split("\\*\\*Checked:\\*\\* ")[1].split("\\.\n\n")[0].split(",\\s"));
  }
}
