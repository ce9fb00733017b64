package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The demo of tables with neighbours, in Chromium. */
@ExtendWith(Browser.Shared.class)
@Tag("integration")
class PanelNeighboursTest {
  @TempDir Path folder;

  private Child demo(String table) {
    return Child.vzpk("demo", Call.TABLES + table, "--manual").scratchIn(folder).start();
  }

  private void savedScenarioPasses(Browser browser, String... parts) throws IOException {
    String scenario = Http.get(browser.element("#save").getDomProperty("href")).body();
    assertThat(scenario).contains(parts);
    Call call = Call.of("test", Files.writeString(folder.resolve("demo.scn"), scenario));
    assertThat(call.out()).as(call.err() + scenario).endsWith("1 passed, 0 failed\n");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aDarkMarkerIsAnAuthorityOrAFailedLamp(Browser browser) throws IOException {
    try (Child demo = demo("vresna-vzpk.yaml")) {
      browser.open(Http.panelOf(demo));
      browser.read("[data-neighbour='marker Lc1']", "Lc1: blue");
      browser.click("#do-route");
      browser.see(".signal[data-name=Lc1] .marker[data-state=dark]");
      browser.read("[data-neighbour='repeater nLc1']", "proceed");
      browser.read("[data-neighbour='authority Lc1']", "held by a train");
      browser.screenshot("markers");
      browser.click("#do-cancel");
      browser.see(".signal[data-name=Lc1] .marker[data-state=stop]");

      browser.click("#breakables summary");
      browser.click("[data-fault='fault marker Lc1 blue']");
      browser.see(".signal[data-name=Lc1] .marker[data-state=dark]");
      browser.read("[data-neighbour='repeater nLc1']", "stop");
      browser.read("[data-neighbour='authority Lc1']", "none");
      savedScenarioPasses(browser, "fault marker Lc1 blue broken");
    }
  }

  @Test
  @Tag("thorough")
  void aTrainFindsItsCode(Browser browser) throws IOException {
    try (Child demo = demo("olsany-vzpk.yaml")) {
      browser.open(Http.panelOf(demo));
      browser.read("[data-neighbour='code 1LK']", "none");
      browser.click("#do-reverse");
      browser.read("#simulation-answer", "No train is running");
      assertThat(browser.errors()).singleElement().asString().contains("409");
      browser.click("#do-train");
      browser.read("[data-neighbour='code 1LK']", "green, 5.4 Hz");
      browser.see(".section[data-name='1LK'][data-state=occupied]");
      browser.read(".section[data-name='1LK'] text", "~5.4");
      browser.screenshot("cab-code");
      savedScenarioPasses(browser, "announce L");
    }
  }
}
