package cz.vzpk.tables.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.LsRule;
import cz.vzpk.tables.site.review.Rule;
import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every rule, on both sides of its limit and in both directions of travel. */
class SiteRulesTest {
  private static final Pattern PAIR = Pattern.compile("<<(.*?)\\|(.*?)>>");

  private static final Pattern KM_PAIR = Pattern.compile("<<\\d+\\.\\d{3}\\|");
  private static final Map<String, List<String>> CHECKED = new ConcurrentHashMap<>();

  record Case(String site, String finding, String edits) {
    String code() {
      return finding.substring(finding.indexOf(' ') + 1);
    }

    String within() {
      return edits.contains("<<") ? edited("$1") : text();
    }

    String beyond() {
      return edited("$2");
    }

    private String edited(String side) {
      return SiteSamples.edited(text(), PAIR.matcher(edits).replaceAll(side));
    }

    private String text() {
      return SiteSamples.text(site).replaceAll("(?m)^#.*\n", "");
    }
  }

  static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    String site = "";
    for (String line :
        TextFile.read(Path.of("src/test/resources/site-cases.txt")).lines().toList()) {
      if (line.startsWith("= ")) {
        site = line.substring(2);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        String[] parts = line.split(": ", 2);
        cases.add(new Case(site, parts[0], parts[1]));
      }
    }
    return cases;
  }

  private static List<String> findings(String yaml) {
    return CHECKED.computeIfAbsent(
        yaml,
        text ->
            SiteSamples.check(text).remarks().stream()
                .map(remark -> Words.of(remark.level()) + " " + remark.rule().code())
                .toList());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsJustBeyondTheLimit(Case each) {
    String within = each.within();
    String beyond = each.beyond();
    assertThat(findings(within)).as("within: %s", each).doesNotContain(each.finding());
    assertThat(findings(beyond)).as("beyond: %s", each).contains(each.finding());
    if (!SiteSamples.NAMING.contains(each.code())) {
      if (KM_PAIR.matcher(each.edits()).find()) {
        assertThat(findings(SiteSamples.mirrored(within)))
            .as("within, mirrored: %s", each)
            .doesNotContain(each.finding());
      }
      assertThat(findings(SiteSamples.mirrored(beyond)))
          .as("beyond, mirrored: %s", each)
          .contains(each.finding());
    }
  }

  @Test
  void everyRuleHasACase() {
    assertThat(cases().stream().map(Case::code).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Stream.<Rule>concat(Stream.of(EtcsRule.values()), Stream.of(LsRule.values()))
                .map(Rule::code)
                .toList());
  }

  @Test
  void computesTheStretchesWithoutBeingToldThem() {
    SiteReport report =
        SiteSamples.check(
            SiteSamples.text("blatno-ls-120").replaceAll("(?m)^coding:\n(  - .*\n)++", ""));
    assertThat(odd(report))
        .containsExactly(
            "3 12.040 12.740 MAIN RECOMMENDED",
            "1 8.500 9.600 GREEN OPTIONAL",
            "1 9.600 10.600 DISTANT MANDATORY",
            "1 10.600 11.600 MAIN MANDATORY",
            "1 12.050 12.750 MAIN MANDATORY",
            "2 11.980 12.820 MAIN MANDATORY");
    assertThat(report.hasErrors()).isFalse();
    assertThat(report.isDecided()).isFalse();
  }

  @Test
  void codesAFastLineWithoutABreak() {
    assertThat(odd(SiteSamples.check(SiteSamples.text("rudna-ls-160"))))
        .containsExactly(
            "1 40.000 40.400 GREEN MANDATORY",
            "1 40.400 41.400 DISTANT MANDATORY",
            "1 41.400 42.500 MAIN MANDATORY",
            "1 42.500 42.900 MAIN MANDATORY",
            "1 42.900 43.800 MAIN MANDATORY",
            "1 43.800 45.500 GREEN MANDATORY",
            "1 45.500 46.500 DISTANT MANDATORY",
            "1 46.500 47.500 MAIN MANDATORY",
            "1 47.500 50.000 ANY MANDATORY",
            "2 42.900 43.800 MAIN MANDATORY");
  }

  private static List<String> odd(SiteReport report) {
    return report.stretches().stream()
        .filter(stretch -> stretch.direction() == Direction.ODD)
        .map(
            stretch ->
                String.join(
                    " ",
                    stretch.span().track().name(),
                    stretch.span().track().km(stretch.span().low()).toString(),
                    stretch.span().track().km(stretch.span().high()).toString(),
                    stretch.code().name(),
                    stretch.need().name()))
        .toList();
  }
}
