package cz.vzpk.tables.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.Remark;
import cz.vzpk.tables.source.BadInputException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whole sites on either side of the documents' conditional rules. Each file's name holds its
 * clause.
 */
class SiteCasesTest {
  static List<Path> good() {
    return SiteSamples.in(SiteSamples.CASES.resolve("good"));
  }

  static List<Path> faulty() {
    return SiteSamples.in(SiteSamples.CASES.resolve("faulty"));
  }

  @ParameterizedTest
  @MethodSource("good")
  void aPermittedDesignPasses(Path file) {
    assertThat(SiteReport.of(file).remarks())
        .noneMatch(
            remark ->
                remark.level() == Remark.Level.ERROR || remark.level() == Remark.Level.WARNING);
  }

  @ParameterizedTest
  @MethodSource("faulty")
  void aBreachNamesItsClause(Path file) {
    String clause = file.getFileName().toString().split("-", -1)[1];
    assertThat(SiteReport.of(file).remarks())
        .anyMatch(
            remark ->
                remark.level() == Remark.Level.ERROR && remark.rule().clauses().contains(clause));
  }

  @Test
  void aStationWithRealJointsNeedsJustItsFourBoards() {
    String site = SiteSamples.text("faulty/ls-2.2.3-station-real-joints-no-boards");
    assertThat(SiteSamples.check(site).remarks()).hasSize(4);
    for (String place :
        List.of(
            "12.000, direction: odd",
            "13.200, direction: odd",
            "13.700, direction: even",
            "12.500, direction: even")) {
      site = SiteSamples.edited(site, "+boards {kind: code-end, track: 1, km: " + place + "}");
    }
    assertThat(SiteSamples.check(site).remarks()).isEmpty();
  }

  @Test
  void aCodedTrackIsListedAsNoMoreNeededThanItIs() {
    assertThat(
            SiteSamples.check(SiteSamples.text("good/ls-4.1.1-third-agreed")).stretches().stream()
                .filter(stretch -> stretch.span().track().kind() == Track.Kind.PASSING)
                .map(stretch -> stretch.span().track().name() + " " + stretch.need())
                .distinct())
        .containsExactly("6 OPTIONAL", "4 RECOMMENDED", "2 MANDATORY");
  }

  @Test
  void onlyCounterSectionsBeyondADistantSignalMayOverlap() {
    String site = SiteSamples.text("good/ls-5.6-overlapping-counter");
    for (String edit :
        List.of(
            "T1x2, track: 1, from: 12.000, to: 14.000 => T1x2, track: 1, from: 12.000, to: 14.100",
            "T1x0, track: 1, from: 10.000, to: 11.000 => T1x0, track: 1, from: 10.000, to:"
                + " 12.000")) {
      assertThatThrownBy(() -> SiteSamples.check(SiteSamples.edited(site, edit)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("overlaps section");
    }
  }
}
