package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.table.Layout;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.SiteFile;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.source.FileSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example table, a whole station and some awkward tables, as Chromium draws them. */
@Tag("clause-5.3")
@ExtendWith(Browser.Shared.class)
@Tag("integration")
class PanelLayoutTest {
  private static final String MARKUP = "<img/src=x/onerror=alert(1)>";

  /** Labels and signals that overlap or leave the drawing, and a page that scrolls sideways. */
  private static final String FLAWS =
      """
      const drawing = document.querySelector('#relief svg');
      const frame = drawing.getBoundingClientRect();
      const boxes = [...drawing.querySelectorAll('text, .symbol')]
        .map((each) => ({ name: each.textContent || `signal ${each.closest('.signal').dataset.name}`, box: each.getBoundingClientRect() }));
      const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
      const outside = ({ box }) => box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom;
      return [
        ...boxes.flatMap((a, i) => boxes.slice(0, i).filter((b) => meet(a.box, b.box)).map((b) => `${a.name} overlaps ${b.name}`)),
        ...boxes.filter(outside).map(({ name }) => `${name} is cut off`),
        ...(document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : []),
      ];
      """;

  @TempDir Path folder;

  static List<Path> tables() {
    return FileSearch.find(Path.of(Call.TABLES), 1, List.of(".yaml"));
  }

  private void check(Browser browser, String name, List<LoadedTable> tables, Runnable more)
      throws IOException {
    check(browser, name, tables, null, more);
  }

  private void check(
      Browser browser, String name, List<LoadedTable> tables, @Nullable Railway plan, Runnable more)
      throws IOException {
    try (PanelStand stand = new PanelStand(Scenario.served(tables), folder, plan)) {
      browser.open(stand.url());
      browser.see("body[data-mode=live] #relief .road[data-state=idle]");
      for (int width : List.of(Browser.LAPTOP, Browser.TABLET)) {
        browser.resize(width);
        // Another language has the page drawn anew at once, so each width is seen in one of the
        // two.
        browser.driver.executeScript("document.getElementById('language').click()");
        assertThat((List<?>) browser.driver.executeScript(FLAWS))
            .as("%s at %d px", name, width)
            .isEmpty();
        browser.screenshot(name + "-" + width);
      }
      List<String> drawn = new ArrayList<>();
      for (LoadedTable loaded : tables) {
        Layout layout = loaded.table().layout();
        Stream.of(layout.sections(), layout.signals())
            .flatMap(List::stream)
            .forEach(element -> drawn.add(element.name()));
        drawn.add(loaded.table().crossing());
      }
      assertThat(
              browser.driver.executeScript(
                  "return [...document.querySelectorAll('#relief text')].map((each) =>"
                      + " each.textContent)"))
          .asInstanceOf(InstanceOfAssertFactories.LIST)
          .containsAll(drawn);
      more.run();
      // The stand has no recording for the diagram.
      assertThat(browser.errors()).allMatch(error -> error.contains("/panel/trace"));
    }
  }

  static Stream<Path> someTables() {
    return tables().stream()
        .filter(
            table ->
                Boolean.getBoolean("thorough")
                    || table.toString().matches(".*(borek|dubina|vresna|zdarec).*"));
  }

  @ParameterizedTest
  @MethodSource("someTables")
  void noLabelOfAnExampleOverlaps(Path table, Browser browser) throws IOException {
    check(
        browser,
        table.getFileName().toString().replace(".yaml", ""),
        List.of(Tables.load(table)),
        () -> {});
  }

  @ParameterizedTest
  @CsvSource({"zdarec, 2", "borek, 2", "jedlova, 1"})
  void aPlanGivesTheReliefItsOwnPlatformsAndPoints(String name, long platforms, Browser browser)
      throws IOException {
    SiteFile site =
        SiteFile.read(Path.of(Call.TABLES).resolveSibling("plans").resolve(name + ".yaml"));
    LoadedTable table = Tables.parse(site.design().get(0).yaml(), name);
    check(
        browser,
        name + "-plan",
        List.of(table),
        site.railway(),
        () -> {
          assertThat(
                  browser.driver.executeScript(
                      "return document.querySelectorAll('#relief .platform:not(.area)').length"))
              .isEqualTo(platforms);
          table
              .table()
              .layout()
              .points()
              .forEach(
                  point ->
                      assertThat(browser.has("#relief .point[data-name='" + point.name() + "']"))
                          .isTrue());
        });
  }

  @Test
  void crossingsInARowAreSeparateRoadsBetweenSharedPlatforms(Browser browser) throws IOException {
    List<Path> station =
        tables().stream()
            .filter(table -> table.getFileName().toString().startsWith("lipnice"))
            .toList();
    check(
        browser,
        "lipnice",
        Tables.loadStation(station),
        () -> {
          assertThat(
                  browser.driver.executeScript(
                      "return document.querySelectorAll('#relief .platform').length"))
              .isEqualTo(4L);
          assertThat(browser.has("#desk:disabled")).isTrue();
          browser.read("#desk-note", "read-only");
          browser.click("a.road[data-name=VZPK3] .name");
          browser.read("#commands-title", "VZPK3");
        });
  }

  @Test
  void longNamesAndMarkupStayText(Browser browser) throws IOException {
    String table =
        Files.readString(Path.of(Call.TABLES, "borek-vzpk2.yaml"))
            .replaceAll("\\b2aK\\b(?<!-2aK)", MARKUP)
            .replaceAll("\\b(V1|V9|B4I|Se5|DL)\\b(?!-)", "$1_ŽLUŤOUČKÝ_KŮŇ_ÚPĚL_ĎÁBELSKÉ_ÓDY")
            .replace("P2", "<b>P2</b>")
            .replace("line: Adamov", "line: <script>alert(2)</script>" + "Adamov".repeat(20))
            .replace("side: platform", "side: " + "<i>far</i> ".repeat(15));
    check(
        browser,
        "awkward",
        List.of(Tables.parse(table, "awkward.yaml")),
        () -> {
          assertThat(browser.text("body"))
              .contains(MARKUP, "<b>P2</b>", "<script>alert(2)</script>");
          assertThat(browser.has("main img, main i, body script")).isFalse();
        });
  }

  @Test
  void aCrossingOverTwelveTracksFits(Browser browser) throws IOException {
    Function<String, String> each =
        line ->
            IntStream.rangeClosed(1, 12)
                .mapToObj(n -> "  " + line.replace("@", "" + n) + "\n")
                .collect(Collectors.joining());
    String table =
        """
        format: 1
        station: wide
        line: Wide
        crossing: VZPK
        kind: ALI
        km: 5.000
        interlocking: electronic
        emergencyRoutes: true
        basic: {V_t: 40, V_s: 3, V_v: 20, d_p: 60, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}
        posts: [{name: P1, side: north, lampParts: 2, soundSources: 2}, {name: P2, side: south, lampParts: 2, soundSources: 2}]
        """
            + "tracks:\n"
            + each.apply("- {name: '@', section: B@, odd: {edge: 4.998}, even: {edge: 5.002}}")
            + "sections:\n  V1: [5.015, 5.100]\n"
            + each.apply("@K: [3.500, 4.985]")
            + each.apply("B@: [4.985, 5.015]")
            + "signals:\n"
            + each.apply("L@: {km: 4.985, direction: odd, before: @K}")
            + "routes:\n"
            + each.apply("L@-V1: {kind: train, signal: L@, sections: [B@, V1]}")
            + "volno:\n  alwaysFree:\n"
            + each.apply("- B@")
            + "  freeUnless:\n"
            + each.apply("  @K: [L@=0]")
            + "stuj:\n  movements:\n"
            + each.apply("- {route: L@-V1, track: '@', V: 40, approaches: [{sections: [@K]}]}")
            + "  occupiedUnless:\n"
            + each.apply("  B@: []");
    check(browser, "wide", List.of(Tables.parse(table, "wide.yaml")), () -> {});
  }
}
