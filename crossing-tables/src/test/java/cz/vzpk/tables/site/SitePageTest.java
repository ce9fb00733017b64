package cz.vzpk.tables.site;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.table.Words;
import cz.vzpk.tables.site.model.Sign;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The drawing. */
class SitePageTest {
  private static final Pattern TEXT =
      Pattern.compile(
          "<text class=\"\\w+\" x=\"([-\\d.]+)\" y=\"([\\d.]+)\""
              + " textLength=\"([\\d.]+)\">(.*?)</text>");

  private record Label(double x, double y, double width, String text) {
    boolean overlaps(Label other) {
      return Math.abs(y - other.y) < 11 && x < other.x + other.width && other.x < x + width;
    }
  }

  private static List<Label> labels(String svg) {
    return TEXT.matcher(svg)
        .results()
        .map(
            text ->
                new Label(
                    Double.parseDouble(text.group(1)),
                    Double.parseDouble(text.group(2)),
                    Double.parseDouble(text.group(3)),
                    text.group(4)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cz.vzpk.tables.site.SiteFilesTest#examples")
  void drawsEverySignWithNoLabelOverAnother(Path file) {
    SiteReport report = SiteReport.of(file);
    String page = report.html();
    for (String strip : page.split("<svg class=\"sheet\"", -1)) {
      List<Label> labels = labels(strip);
      for (int i = 0; i < labels.size(); i++) {
        assertThat(labels.subList(0, i)).as("%s", labels.get(i)).noneMatch(labels.get(i)::overlaps);
      }
    }
    for (Sign.Kind kind : Sign.Kind.values()) {
      assertThat(page.split("href=\"#" + Words.of(kind) + "\"", -1))
          .hasSize(report.site().plan().signs(kind).size() + 1);
    }
  }

  @Test
  void drawsToScale() {
    Map<String, Double> x = new HashMap<>();
    labels(SiteSamples.check(SiteSamples.text("lesna-etcs")).html())
        .forEach(label -> x.put(label.text(), label.x()));
    double marker = requireNonNull(x.get("→E-1, 22.800"));
    assertThat(Math.round(requireNonNull(x.get("→Lc1, 23.200")) - marker)).isEqualTo(176);
    assertThat(Math.round(requireNonNull(x.get("→L1, 23.650")) - marker)).isEqualTo(374);
  }

  @Test
  void keepsUsersTextAsTextAndMarksAnErrorInWriting() {
    String page =
        SiteSamples.check(
                SiteSamples.edited(
                    SiteSamples.text("lesna-etcs"),
                    "site: Lesná => site: <i>A&B ; name: E-1, => name: <i>, ; name: Lesná, from"
                        + " => name: <i>, from"))
            .html();
    assertThat(page).doesNotContain("<i>").contains("&lt;i&gt;A&amp;B", "→&lt;i&gt;, 22.800 !!");
  }

  private static Label label(String page, String text) {
    return labels(page).stream()
        .filter(label -> label.text().equals(text))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void marksAGapWhereItIsAndNotAtItsSignal() {
    String page =
        SiteSamples.check(
                SiteSamples.edited(
                    SiteSamples.text("rudna-ls-160"),
                    "odd, from: 40.400, to: 43.800} => odd, from: 40.400, to: 42.600}\\n"
                        + "  - {track: 1, direction: odd, from: 42.700, to: 43.800}"))
            .html();
    assertThat(
            Math.round(
                label(page, "→L1, 43.800").x() - label(page, "→no code, 42.600 to 42.700 !!").x()))
        .isEqualTo(528);
  }

  @Test
  void drawsAMarkerOnItsSide() {
    String page = SiteSamples.check(SiteSamples.text("ostrov-border")).html();
    assertThat(label(page, "→2-653 (left), 65.330").y())
        .isLessThan(label(page, "←2-654, 65.330").y() + 2 * Flags.ROW);
    assertThat(label(page, "←1-654 (left), 65.330").y())
        .isGreaterThan(label(page, "→1-653, 65.330").y() - 2 * Flags.ROW);
  }

  @Test
  void drawsSectionsThatOverlapInRowsOfTheirOwn() {
    String page = SiteSamples.check(SiteSamples.text("good/ls-5.6-overlapping-counter")).html();
    assertThat(label(page, "T1x0").y()).isEqualTo(label(page, "T1x1").y());
    String last = page.substring(page.lastIndexOf("<svg class=\"sheet\""));
    assertThat(label(last, "T1x4").y()).isGreaterThan(label(last, "T1x3").y());
  }
}
