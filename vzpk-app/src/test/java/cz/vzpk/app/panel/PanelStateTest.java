package cz.vzpk.app.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import cz.vzpk.bench.scenario.Deed;
import cz.vzpk.bench.scenario.Deeds;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.ReplyText;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.FileSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the panel works out for its pages. */
class PanelStateTest {
  private static final Path FILES = Path.of("src/main/resources");

  private static LoadedTable table(String name) {
    return Tables.load(Path.of("../crossing-tables/tables", name + ".yaml"));
  }

  @ParameterizedTest
  @CsvSource({
    "borek-vzpk2, radio 5,                                                      volno,             "
        + "     118",
    "borek-vzpk2, route L-2K locked|route Lc2-2aK locked|section 1LK occupied,  delay Lc2-2aK,     "
        + "     11",
    "borek-vzpk2, section 2K occupied|route Lc2-2aK locked,                     signal-delay"
        + " Lc2-2aK,   26",
    "borek-vzpk2, section B2I occupied|section B2I free,                        hold B2I,          "
        + "     3",
    "borek-vzpk2, signal Lc2 calling-on|signal Lc2 stop,                        calling-on"
        + " PN-Lc2-2aK,  598",
    "borek-vzpk2, szz failed,                                                   opening,           "
        + "     518",
    "borek-vzpk2, command UZ,                                                   long-warning,      "
        + "     298",
    "lhota-vzpk2, command UZ,                                                   pre-warning,       "
        + "     15",
    "rovna-vzpk,  station unstaffed|command DEPART 1 odd,                       departure 1 odd,   "
        + "     408"
  })
  void aTimerShowsWhatIsLeftOfTheTablesTimeAfterTwoSeconds(
      String name, String statements, String timer, long seconds) {
    Served served = Scenario.served(List.of(table(name))).get(0);
    Watch watch = new Watch(served, () -> 0);
    VirtualStage stage = new VirtualStage(List.of(served), crossing -> crossing, crossing -> watch);
    stage.runUntil(5_000);
    Forecast forecast = new Forecast(served.table());
    assertThat(forecast.timers(watch.current())).isEmpty();

    for (String statement : statements.split("\\|")) {
      stage.act(
          now ->
              ((Deed.Stimulus) new Deeds(List.of(served.table())).read(statement))
                  .apply(stage.rig(), now));
    }
    stage.runUntil(7_000);
    stage.act(now -> {});
    assertThat(forecast.timers(watch.current()))
        .extracting(
            each ->
                (each.get("kind") + " " + each.get("subject")).strip()
                    + " "
                    + (long) each.get("leftMillis") / 1_000)
        .contains(timer + " " + seconds);
  }

  @Test
  void everyReasonIsRecognisedInAListOfThemAll() {
    List<Reason> all =
        Stream.of(Why.values())
            .map(why -> why.about(why.english().contains("{0}") ? "(S3);x" : ""))
            .toList();
    List<Map<String, String>> read =
        Reasons.lists(Map.of("causes", Reason.joinText(all))).get("causes");
    Text old =
        new Entry(1, 0, 0, "VZPK", Kind.REASON, "causes", "", Reason.join(all), "").reasonText();
    assertThat(Reasons.lists(Map.of("causes", old))).containsEntry("causes", read);
    assertThat(read).extracting(reason -> reason.get("why")).isEqualTo(Words.all(Why.class));
    assertThat(read.get(0)).containsEntry("subject", "(S3);x");
    assertThat(Reasons.one(Text.plain("reworded (S3)")))
        .isEqualTo(Map.of("text", "reworded (S3)", "cs", "reworded (S3)"));
    assertThat(Reasons.one(Why.DEPARTURE.about("2 odd").spoken()))
        .containsEntry("subject", "2 odd")
        .containsEntry("cs", "je ohlášen odjezd z koleje 2 lichý");
  }

  @ParameterizedTest
  @CsvSource({"brezi-vzpk, false", "borek-vzpk2, true", "dubina-vzpk, true"})
  void departIsOfferedOnlyWhereTheKindTakesIt(String name, boolean offered) {
    Object commands = CrossingPlan.of(Scenario.served(List.of(table(name))).get(0)).get("commands");
    assertThat(commands)
        .asInstanceOf(InstanceOfAssertFactories.LIST)
        .contains("UZ", "NUP")
        .matches(verbs -> verbs.contains("DEPART") == offered);
  }

  @Test
  void aConfirmationLosesNoLine() {
    assertThat(
            Reasons.overrides(
                Text.all(
                    Text.join(
                        ". ",
                        List.of(
                            Text.plain("Take care"),
                            ReplyText.OVERRIDDEN.of(Why.UZ.reason()),
                            ReplyText.OVERRIDDEN.of(Text.plain("news (X9)")),
                            ReplyText.WITHDRAWN.of("S-4K"))),
                    ".")))
        .extracting(line -> line.getOrDefault("why", line.getOrDefault("permit", line.get("text"))))
        .containsExactly("Take care", "uz", "news (X9)", "S-4K");
  }

  @Test
  void pointsAreFoundWhereTheirRoutesPart() {
    Relief borek = new InferredRelief(List.of(table("borek-vzpk2").table()));
    assertThat(borek.point("9"))
        .containsExactly(Map.of("section", "V9", "legs", Map.of("2aK", "plus", "V8", "minus")));
    assertThat(borek.point("8"))
        .containsExactly(Map.of("section", "V8", "legs", Map.of("6K", "plus", "B4I", "minus")));
    assertThat(borek.point("4/5"))
        .containsExactly(Map.of("section", "V1", "legs", Map.of("V4", "minus")));
    assertThat(new InferredRelief(List.of(table("lipnice-vzpk2").table())).point("9")).isEmpty();
  }

  private static Map<String, String> words(String language) throws IOException {
    return new ObjectMapper()
        .readValue(FILES.resolve("panel/" + language + ".json").toFile(), new TypeReference<>() {});
  }

  @Test
  void czechHasEveryWordOfThePage() throws IOException {
    Map<String, String> czech = words("cs");
    Map<String, String> english = words("en");
    english.keySet().removeIf(key -> key.startsWith("reason."));
    assertThat(czech.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
    Function<String, List<String>> holes =
        text ->
            Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(hole -> hole.group())
                .sorted()
                .toList();
    english.forEach(
        (key, text) ->
            assertThat(holes.apply(czech.get(key))).as(key).isEqualTo(holes.apply(text)));
  }

  @Test
  void thePageUsesOnlyWordsThatExistAndWritesNoMarkupAndFetchesNothingFromElsewhere()
      throws IOException {
    Set<String> keys = words("en").keySet();
    Pattern used = Pattern.compile("(?:say\\('|data-(?:word|label)=\")([\\w.-]+)");
    List<Path> files = FileSearch.find(FILES, 3, List.of(".js", ".html", ".css"));
    assertThat(files).hasSizeGreaterThan(10);
    for (Path file : files) {
      String text = Files.readString(file).replace("http://www.w3.org/2000/svg", "");
      assertThat(text)
          .as(file.toString())
          .doesNotContainPattern("innerHTML|outerHTML|insertAdjacentHTML|https?://");
      used.matcher(text)
          .results()
          .forEach(word -> assertThat(keys).as(file.toString()).contains(word.group(1)));
    }
  }
}
