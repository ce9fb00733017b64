package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * One visit to {@code vzpk demo}, in Chromium. The tests run in order, since the later ones look
 * back on the earlier. Time runs fast, so each waits for a state that lasts, and what passes
 * quickly is read from the history.
 */
@Tag("clause-3.18")
@Tag("clause-5.3")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@ExtendWith(Browser.Shared.class)
@Tag("integration")
class PanelDemoTest {
  /** Notes which of the page's three sounds it last switched on: Stůj, Volno and the alarm. */
  private static final String LISTEN =
      """
      const [cancel, set] = [AudioParam.prototype.cancelScheduledValues, AudioParam.prototype.setValueAtTime];
      const connect = AudioBufferSourceNode.prototype.connect;
      window.voices = new Map();
      AudioBufferSourceNode.prototype.connect = function (gate) { voices.set(gate.gain, { buffer: this.buffer }); return connect.call(this, gate); };
      AudioParam.prototype.cancelScheduledValues = function (time) { voices.get(this).plan = []; return cancel.call(this, time); };
      AudioParam.prototype.setValueAtTime = function (value, time) { voices.get(this).plan.push(value); return set.call(this, value, time); };
      """;

  /**
   * For each sound that is on, and is planned to end by itself: its periods a second, and the pitch
   * of its first 40 ms.
   */
  private static final String HEARD =
      """
      return [...voices.values()].filter(({ plan }) => plan?.[0] > 0 && plan[1] === 0).map(({ buffer }) => {
        const samples = buffer.getChannelData(0).slice(0, 0.04 * buffer.sampleRate);
        const waves = samples.filter((sample, i) => sample > 0 && !(samples[i - 1] > 0)).length;
        return `${(1 / buffer.duration).toFixed(1)} Hz of ${Math.round(waves / 4) * 100} Hz`;
      }).join();
      """;

  @TempDir static Path folder;
  private static Browser browser;
  private static Child demo;
  private static String url;

  @BeforeAll
  static void start(Browser shared) {
    browser = shared;
    demo =
        Child.vzpk(
                "demo",
                Call.TABLES + "lhota-vzpk2.yaml",
                "--manual",
                "--data",
                folder.resolve("data"))
            .scratchIn(folder);
    url = Http.panelOf(demo.start());
    browser.open(url);
    browser.driver.executeScript(LISTEN);
  }

  @AfterAll
  static void stop() {
    if (demo != null) {
      demo.close();
    }
  }

  private static void speed(int times) {
    browser.click("[data-speed='" + times + "']");
    browser.see("[data-speed='" + times + "'][aria-pressed=true]");
  }

  private static void hear(String sounds) {
    Browser.eventually(() -> assertThat(browser.driver.executeScript(HEARD)).isEqualTo(sounds));
  }

  @Test
  @Order(1)
  void volnoIsGivenOnRequestAndTicksOnlyIfThatIsAskedFor() {
    browser.read("#volno-withheld", "Nobody has asked for Volno");
    browser.click("#do-radio");
    browser.read("#aspect-word", "VOLNO");
    browser.read("[data-timer=volno]", "The request for Volno ends in");
    assertThat(browser.has("#scene [data-lit=true]")).isFalse();
    hear("");
    browser.click("#sound");
    hear("8.0 Hz of 1000 Hz");
  }

  @Test
  @Order(2)
  void aTrainIsWarnedOfAndTheSliderGoesBackToIt() throws IOException {
    browser.click("#do-route");
    browser.see(".section[data-name=B2I] .rail[data-state=train]");
    browser.see(".signal[data-name=Lc2][data-state=proceed]");
    speed(20);
    browser.click("#do-train");
    demo.awaitLog(0, "section 1TK free");
    speed(0);
    assertThat(demo.log())
        .containsPattern("reaches the crossing after (28\\.9|29\\.\\d) s of Stůj");
    browser.see("[data-row='section 1TK'] [data-value=occupied]");
    browser.read("[data-row=field-aspect]", "Volno", "Stůj");

    // The slider is put under the middle of the bar that shows the train on the crossing.
    browser.driver.executeScript(
        """
        const slider = document.getElementById('slider');
        const bar = document.querySelector("[data-row='section B2I'] [data-value=occupied] rect").getBBox();
        slider.value = (slider.max * (bar.x + bar.width / 2 - 190)) / (document.getElementById('diagram').clientWidth - 198);
        slider.dispatchEvent(new Event('input'));
        """);
    browser.see("body[data-mode=past] .section[data-name=B2I][data-state=occupied]");
    browser.read("#notice", "This is the past");
    browser.read("#causes", "A train approaches for Lc2-2aK", "S3");
    browser.see("#scene [data-train=true] [data-position=down]");
    assertThat(browser.has("#desk:disabled")).isTrue();
    hear("");
    browser.screenshot("past");
    browser.click("#now");
    browser.see("body[data-mode=live] .section[data-name=B2I][data-state=free]");
  }

  @Test
  @Order(3)
  void aBrokenLampIsFoundOnceItIsDrivenAndACommandIsRefusedWithItsReason() {
    speed(5);
    browser.click("#breakables summary");
    browser.click("[data-fault='fault lamp P1 1']");
    browser.click("[data-command=UZ]");
    browser.read("#faults", "Lamp 1 of post P1 is broken");
    browser.read("#health", "emergency");
    hear("1.5 Hz of 1000 Hz");
    browser.click("[data-fault='fault lamp P1 2']");
    browser.read("#health", "failure");
    browser.read("#aspect-text", "No light on P1");
    browser.click("[data-fault='fault lamp P1 1']");
    browser.click("[data-fault='fault lamp P1 2']");
    browser.read("#health", "ready");

    browser.click("#do-route");
    browser.read("#relief-notes", "route Lc2-2aK: locked");
    browser.click("[data-command='VOP>']");
    browser.read("#answer", "refused", "Movement Lc2-2aK has its route locked", "(K4)");
    browser.click("#do-cancel");
  }

  @Test
  @Order(4)
  void nupListsWhatItOverridesAndActsOnlyOnceConfirmed() throws IOException {
    browser.click("#do-calling-on");
    browser.see(".signal[data-name=Lc2][data-state=calling-on]");
    browser.click("#do-cancel");
    browser.read("[data-timer=calling-on]", "PN-Lc2-2aK");
    speed(0);

    browser.element("[data-command=NUP]").sendKeys(Keys.ENTER);
    browser.read(
        "#confirmation[open]", "VZPK2: NUP 2", "You vouch", "Calling-on for PN-Lc2-2aK went out");
    browser.screenshot("confirmation");
    // A second Enter must not confirm.
    browser.driver.switchTo().activeElement().sendKeys(Keys.ENTER);
    browser.see("#confirmation:not([open])");
    assertThat(Http.get(url + "/panel/state").body())
        .contains("\"documented\":0", "calling-on-recent");

    browser.click("[data-command=NUP]");
    browser.click("#confirmation[open] #confirm");
    browser.read("#answer", "documented as number 1");
    Browser.eventually(
        () -> assertThat(browser.text("#volno-withheld")).doesNotContain("Calling-on"));
    assertThat(folder.resolve("data/VZPK2/documented.log"))
        .content()
        .contains("\t1\tdemo\tcommand NUP 2\t");
  }

  @Test
  @Order(5)
  void aCutLinkIsShownInCzechToo() {
    speed(5);
    browser.click("[data-fault='link szz']");
    browser.read("#causes", "The link to the interlocking is silent");
    browser.see(".section[data-name=B2I][data-state=unknown]");
    browser.click("#language");
    browser.read("html[lang=cs] #causes", "Spojení je přerušeno: SZZ", "Obsluha dala povel UZ");
    browser.click("#language");
    browser.click("#breakables summary");
    browser.click("[data-fault='link szz']");
    browser.read("#health", "ready");
  }

  @Test
  @Order(6)
  void whatWasDoneIsSavedAsAScenarioThatPasses() throws IOException {
    String scenario = Http.get(browser.element("#save").getDomProperty("href")).body();
    assertThat(scenario)
        .contains(
            "radio 5",
            "fault lamp P1 2 broken",
            "command NUP 2",
            "expect answer refused",
            "link szz down",
            "expect barriers down");
    Call call = Call.of("test", Files.writeString(folder.resolve("demo.scn"), scenario));
    assertThat(call.out()).as(call.err() + scenario).endsWith("1 passed, 0 failed\n");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  @Order(7)
  @Tag("thorough")
  void aLongWarningSoundsUntilItIsSilenced() {
    browser.click("#sound");
    speed(20);
    browser.read("#alarm:not([hidden])", "VZPK2 has given Stůj for over 5 minutes");
    speed(0);
    hear("0.6 Hz of 700 Hz");
    browser.click("#alarm-button");
    hear("");
    assertThat(browser.has("#alarm:not([hidden])")).isTrue();
  }

  @Test
  @Order(8)
  void aControllerThatOverlooksATrainIsVetoedUntilItIsMended() throws IOException {
    speed(20);
    browser.click("[data-command=ZUZ]");
    browser.see("#causes[data-tone=plain]");
    browser.click("#wrong");
    browser.see("#wrong[aria-pressed=true]");
    browser.click("#do-train");
    browser.read("#veto:not([hidden])", "the guard of VZPK2 refuses");
    browser.read("#faults", "The guard finds that a train of", "The controller would give no Stůj");
    browser.read("#health", "failure");
    browser.screenshot("veto");
    browser.click("#wrong");
    browser.see("#veto[hidden]");
    browser.click("[data-command=UZ]");
  }

  @Test
  @Order(9)
  void aPageWhoseServerHangsShowsNoStateUntilItIsBack() throws IOException {
    demo.signal("STOP");
    browser.read("#notice", "The connection is lost");
    assertThat(browser.text("#aspect-word")).isEqualTo("Unknown");
    assertThat(
            browser.has(
                "#relief :is(.rail, .symbol, .road):not([data-state=unknown]), #causes, #elements"
                    + " [data-tone=good], #desk:enabled"))
        .isFalse();
    browser.screenshot("lost");
    demo.signal("CONT");
    browser.read("#causes", "The operator gave UZ");
  }
}
