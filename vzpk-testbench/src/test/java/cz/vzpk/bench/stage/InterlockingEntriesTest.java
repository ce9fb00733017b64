package cz.vzpk.bench.stage;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.rig.Weather;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Why;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Peer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** E9: an interlocking that is alive, and leaves entries out or garbles them. */
class InterlockingEntriesTest {
  private static final String ABSENT = "(absent)";

  @TempDir Path folder;

  private Observed crossing;
  private Link szz;

  private void start(String table) {
    Hardware own =
        new Hardware(
            Set.of(Source.SZZ),
            (rig, network) -> {
              Peer peer =
                  new Peer(Source.SZZ, rig.crossings(), network, (links, now) -> Long.MAX_VALUE);
              szz = peer.link(rig.crossings().get(0).name());
              return List.of(peer);
            });
    crossing = new Observed(Examples.load(table), own, folder);
    report(Map.of());
    crossing.run(1_000);
    assertThat(heard("health")).isEqualTo("ready");
  }

  private void report(Map<String, String> differences) {
    Map<String, String> report = Rest.report(crossing.served.table());
    report.putAll(differences);
    report.values().removeIf(ABSENT::equals);
    crossing.stage.act(now -> szz.say(report));
  }

  private void event(String input, String value) {
    crossing.stage.act(now -> szz.post(Map.of("input", input, "value", value), true, now));
  }

  private String heard(String name) {
    return szz.heard(crossing.stage.nowMillis()).get(name);
  }

  private void link(Weather weather) {
    crossing.stage.act(
        now -> crossing.stage.rig().setWeather(crossing.served.table(), Source.SZZ, weather));
  }

  @ParameterizedTest
  @CsvSource({"borek-vzpk2, section 1LK", "borek-vzpk2, route Lc2-2a", "dubina-vzpk, point 2"})
  void anEntryThatIsNotSentForFiveSecondsIsNamedEverywhere(String table, String entry) {
    String fault = Why.ENTRY_MISSING.about(entry).text();
    start(table);
    report(Map.of(entry, ABSENT));
    crossing.run(4_999);
    assertThat(heard("health")).isEqualTo("ready");
    crossing.run(1);
    assertThat(heard("health")).isEqualTo("emergency");
    assertThat(crossing.status("faults")).isEqualTo(fault);
    assertThat(crossing.health()).contains("\"emergency\"", fault);
    assertThat(crossing.gauges()).containsExactly("entry-missing");
    report(Map.of());
    assertThat(heard("health")).isEqualTo("ready");
    assertThat(crossing.recordedFaults()).containsExactly("begins: " + fault, "ends: " + fault);
  }

  @ParameterizedTest
  @CsvSource({"section 1LK, FREE", "section 1LK, ''", "signal Lc2, dark", "station, manned"})
  void aValueThatIsNoWordIsNamedAtOnceAndUntilItIsMended(String entry, String value) {
    start("borek-vzpk2");
    Map<String, String> garbled = Rest.report(crossing.served.table());
    garbled.put(entry, value);
    crossing.stage.act(
        now -> {
          szz.post(Map.of("input", entry, "value", value), true, now);
          szz.say(garbled);
        });
    assertThat(heard("health")).isEqualTo("emergency");
    assertThat(heard("faults")).isEqualTo(Why.ENTRY_GARBLED.about(entry).text());
    assertThat(crossing.gauges()).containsExactly("entry-garbled");
    report(Map.of());
    assertThat(heard("health")).isEqualTo("ready");
    assertThat(crossing.recordedFaults()).hasSize(2);
  }

  @Test
  void aBadWordInAnEventAloneIsShownForFiveSeconds() {
    start("borek-vzpk2");
    event("section 1LK", "busy");
    crossing.run(4_999);
    assertThat(heard("faults")).isEqualTo(Why.ENTRY_GARBLED.about("section 1LK").text());
    crossing.run(1);
    assertThat(heard("health")).isEqualTo("ready");
  }

  @Test
  void unknownAMissingStationAndAnotherTablesEntriesAreNoFault() {
    start("borek-vzpk2");
    report(Map.of("station", ABSENT, "section 1LK", "unknown", "section 99K", "busy"));
    event("section 99K", "busy");
    event("section 1LK", "unknown");
    crossing.run(10_000);
    assertThat(crossing.recordedFaults()).isEmpty();
    assertThat(heard("health")).isEqualTo("ready");
  }

  @Test
  void theFiveSecondsBeginAgainWithEachTelegramThatHasTheEntryAndWithALinkThatReturns() {
    start("borek-vzpk2");
    report(Map.of("section 1LK", ABSENT));
    crossing.run(4_000);
    report(Map.of());
    report(Map.of("section 1LK", ABSENT));
    crossing.run(4_000);
    assertThat(heard("health")).isEqualTo("ready");
    crossing.run(1_000);
    assertThat(heard("health")).isEqualTo("emergency");

    link(Weather.DOWN);
    crossing.run(10_000);
    assertThat(crossing.status("faults")).isEqualTo(Why.VITAL_LINK_SILENT.about("szz").text());
    link(Weather.UP);
    crossing.run(4_900);
    assertThat(heard("health")).isEqualTo("ready");
    crossing.run(1_000);
    assertThat(heard("health")).isEqualTo("emergency");
  }

  @Test
  void aFailureStaysAFailureAndManyEntriesAreCountedNotListed() {
    start("borek-vzpk2");
    int required = Rest.report(crossing.served.table()).size() - 1;
    crossing.stage.act(now -> szz.say(Map.of()));
    crossing.run(5_000);
    assertThat(heard("health")).isEqualTo("failure");
    assertThat(heard("faults")).contains("does not send szz", " (+" + (required - 10) + ") (E9)");
    assertThat(crossing.recordedFaults()).hasSize(10);
  }
}
