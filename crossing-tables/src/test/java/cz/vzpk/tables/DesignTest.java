package cz.vzpk.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.TableLayout;
import cz.vzpk.tables.print.Lanes;
import cz.vzpk.tables.print.Printout;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.TextFile;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("clause-3.9")
class DesignTest {
  @TempDir Path folder;

  private static Path plan(String name) {
    return Path.of("plans", name + ".yaml");
  }

  private static SiteFile.Design design(String name, String... fromAndTo) {
    return SiteFile.parse(Samples.edited(plan(name), fromAndTo), name + ".yaml").design().get(0);
  }

  private static CrossingTable table(String name, String... fromAndTo) {
    SiteFile.Design design = design(name, fromAndTo);
    assertThat(design.findings()).noneMatch(Finding::isError);
    return Tables.parse(design.yaml(), "t.yaml").table();
  }

  /** Annex B's columns of each row. */
  private static List<String> figures(CrossingTable table) {
    List<String> rows = new ArrayList<>();
    for (Movement movement : table.movements()) {
      Movement.WhenFree free = movement.whenFree();
      rows.add(
          movement.name()
              + " "
              + Stream.of(
                      movement.speed(),
                      movement.approachLength(),
                      movement.leastSignalDelay(),
                      movement.signalDelay(),
                      free == null ? BigDecimal.ZERO : free.leastSignalDelay())
                  .map(Formulas::plain)
                  .toList());
      movement.approaches().stream()
          .filter(approach -> !approach.name().isEmpty())
          .forEach(
              approach ->
                  rows.add(
                      approach.name()
                          + approach.sections().stream().map(Section::name).toList()
                          + Stream.of(
                                  approach.startKm(),
                                  approach.length(),
                                  approach.longestDelay(),
                                  approach.delay())
                              .map(Formulas::plain)
                              .toList()));
    }
    return rows;
  }

  @Test
  void aPlanOfAnnexBGivesBackItsFigures() {
    CrossingTable annex = Tables.load(Samples.BOREK).table();
    CrossingTable designed = table("borek");
    assertThat(figures(designed)).containsExactlyElementsOf(figures(annex));
    assertThat(designed.basic().warningTime()).isEqualByComparingTo(annex.basic().warningTime());
    for (Track track : annex.layout().tracks()) {
      for (Direction direction : Direction.values()) {
        Track.Side own = designed.layout().tracks().get(track.index()).side(direction);
        assertThat(own.edgeKm()).isEqualByComparingTo(track.side(direction).edgeKm());
        assertThat(own.criticalTime())
            .isCloseTo(track.side(direction).criticalTime(), Offset.offset(new BigDecimal("0.5")));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "borek, borek-vzpk2",
    "brezi, brezi-vzpk",
    "hlubocany, hlubocany-vzpk",
    "zdarec, zdarec-u-lomnice-vzpk",
    "jedlova, jedlova-vzpk"
  })
  void eachExampleAndItsDesignAgreeWithTheirPlan(String name, String table) {
    SiteFile site = SiteFile.read(plan(name));
    Path designed = Samples.write(folder, "t.yaml", design(name).yaml());
    assertThat(Tables.check(List.of(designed), site).get(0).findings()).isEmpty();
    assertThat(Tables.check(List.of(Path.of("tables", table + ".yaml")), site).get(0).findings())
        .noneMatch(Finding::isError);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zdarec", "jedlova"})
  void aDesignedExampleIsWhatItsPlanGivesNow(String name) {
    SiteFile.Design design = design(name);
    assertThat(TextFile.read(Path.of("tables", design.fileName())).replace("\r", ""))
        .isEqualTo(design.yaml());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hlubocany | 1aK, from: 8.466 | 1aK, from: 8.476 | 55 | 10 m without detection on track 1, from km 8.466 to 8.476
          hlubocany | signal: L1, end: SK | signal: L1, end: 2K | 55 | no way leads from L1 to 2K
          hlubocany | signal: L, end: 1K | signal: L, end: 1k | 53 | there is no section '1k'
          hlubocany | kind: shunt, signal: Se1 | kind: train, signal: Se1 | 61 | starts at shunting signal Se1
          hlubocany | d_p: 5.5, | '' | 71 | lacks 'd_p'
          jedlova | signal: X176, end: 1K | signal: X176, end: 1LT | 58 | over either leg of point 2
          """)
  void anUnusablePlanGetsItsLineAndCause(
      String name, String from, String to, String line, String cause) {
    assertThatThrownBy(() -> design(name, from, to))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name + ".yaml:" + line + ":")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          brezi | 1LT, from: 30.380 | 1LT, from: 31.000 | Extend the detection of track 1 by 57 m
          brezi | speed: 70 | speed: 90 | Lower the speed to 80 km/h over the last 634 m
          jedlova | speed: 50 | speed: 10 | Lower V_v to 10 km/h
          hlubocany | km: 8.450 | km: 8.466 | so that no joint lies on the crossing
          hlubocany | km: 8.434, direction: odd | km: 8.380, direction: odd | move the end of 1K by 54 m
          jedlova | signal: OX1, end: 2ST | signal: OX1, end: 1ST | Let the route end in 2ST, 500 m further on
          """)
  void aPlanThatGivesNoSafeTableIsToldWhatToChange(
      String name, String from, String to, String remedy) {
    SiteFile.Design design = design(name, from, to);
    assertThat(design.yaml()).isEmpty();
    assertThat(design.findings())
        .filteredOn(Finding::isError)
        .anyMatch(finding -> finding.remedy().contains(remedy));
  }

  @Test
  void theMetresThatItAsksForAreJustEnough() {
    assertThat(design("brezi", "1LT, from: 30.380", "1LT, from: 30.944").yaml()).isEmpty();
    assertThat(design("brezi", "1LT, from: 30.380", "1LT, from: 30.943").yaml()).isNotEmpty();
  }

  @Test
  @Tag("clause-3.16")
  void aSidingNeedsItsCover() {
    String[] siding = {
      "\npoints:\n",
      "  - {name: M, kind: siding, from: 8.580, to: 8.700}\n"
          + "points:\n"
          + "  - {name: 3, track: 1, km: 8.580, branch: M}\n",
      "to: 8.560}]",
      "to: 8.560}, {track: M, from: 8.580, to: 8.620}]",
      "\nroutes:",
      "\nroutes:"
    };
    assertThat(design("hlubocany", siding).findings())
        .anyMatch(
            finding ->
                finding.isError()
                    && finding.cause().contains("past no signal, derailer or trap point"));
    siding[5] = "\nderailers: [{name: Vk1, track: M, km: 8.620}]\nroutes:";
    assertThat(table("hlubocany", siding).covers())
        .extracting(cover -> cover.protection().text())
        .containsExactly("Vk1");
  }

  @Test
  void aCrossoverJoinsTwoSectionsThatLieSideBySide() {
    SiteFile site = SiteFile.read(Path.of("src/test/resources/double-track.yaml"));
    CrossingTable table = Tables.parse(site.design().get(0).yaml(), "t.yaml").table();
    // From 1L, 170 m at 40 km/h and 578 m at 80 take 41.3 s, and t_L is 33.6 s.
    assertThat(figures(table)).contains("A1[V1, V2, 2K][10, 750, 7, 7]");
    assertThat(new Lanes(List.of(table)).joints())
        .extracting(joint -> joint.low().name() + " " + joint.high().name())
        .contains("V1 V2", "V7 V8")
        .doesNotContain("V2 V1", "V8 V7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plans/zdarec.yaml", "src/test/resources/double-track.yaml"})
  void theRailwayOfATableAloneHasNoOverlapOnAnyRoute(Path plan) {
    Railway railway =
        TableLayout.of(
            List.of(Tables.parse(SiteFile.read(plan).design().get(0).yaml(), "t.yaml").table()));
    assertThat(railway.pieces()).hasSizeGreaterThan(railway.sections().size());
    for (Railway.Route route : railway.routes()) {
      Piece last = route.signal().piece();
      for (Piece piece : route.pieces()) {
        assertThat(piece.entry(route.direction()))
            .as(route.name())
            .isEqualTo(last.exit(route.direction()));
        assertThat(last.links(route.direction())).extracting(Piece.Link::to).contains(piece);
        last = piece;
      }
    }
  }

  @Test
  void aWorkbookAndThePaperHoldTheKmTheSpeedsAndTheNotes() {
    Tables.Reviewed junction = Tables.review(Path.of("tables/zdarec-u-lomnice-vzpk.yaml"));
    assertThat(
            Tables.load(Printout.of(junction, Language.CS, Path.of("t.xlsx")), "t.xlsx")
                .fingerprint())
        .isEqualTo(junction.loaded().fingerprint());
    assertThat(
            new String(
                Printout.of(junction, Language.CS, Path.of("t.html")), StandardCharsets.UTF_8))
        .contains(
            "53,100 = 53,200",
            "80; 50 od km 54,620",
            "zadá výpravčí povel UZ",
            "přechod ji nekříží");
  }
}
