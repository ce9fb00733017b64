package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.app.wiring.RigFile;
import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.fat.Venue;
import cz.vzpk.bench.fat.Witnessed;
import cz.vzpk.bench.report.Outcome;
import cz.vzpk.bench.report.Particulars;
import cz.vzpk.bench.report.Report;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which cases {@code fat} chooses, and the two papers that it prints. */
@Tag("integration")
class AcceptancePapersTest {
  private static final String TABLE = Call.TABLES + "hlubocany-vzpk.yaml";

  /** Common English words, and those of scenarios and wirings, that are no Czech words. */
  static final String ENGLISH =
      "(?i)(?<![\\p{L}_-])(the|and|with|from|of|is|at|in|for|section|route|signal|point|free|occupied"
          + "|locked|lamp|sound|button|command|odd|even|coil|input|permit|pressed|passed|field|depart|entry|bridge)(?![\\p{L}-])";

  @TempDir Path folder;

  private String pages(String name, int first, int last) throws IOException {
    return pages(folder.resolve(name), first, last);
  }

  static String pages(Path file, int first, int last) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      PDFTextStripper text = new PDFTextStripper();
      text.setStartPage(first);
      text.setEndPage(last);
      return text.getText(pdf).replaceAll("\\s+", " ");
    }
  }

  @Test
  void witnessedSetIsPrintedInCzechAlone() throws IOException {
    VirtualCabinet.draft(folder, List.of(TABLE), wiring -> wiring, rig -> rig);
    Call call =
        Call.of(
            "fat",
            TABLE,
            "--witnessed",
            "--wiring",
            folder.resolve("wiring.yaml"),
            "--report",
            folder,
            "--lang",
            "cs");

    assertThat(call.status()).as(call.out() + call.err()).isZero();
    assertThat(call.err())
        .containsPattern("trvá asi ([1-5]\\d|60) min")
        .doesNotContain("neověřeno");
    assertThat(pages("report.pdf", 1, 1))
        .contains(
            "VYHOVĚLO",
            Tables.load(Path.of(TABLE)).fingerprint(),
            "Výrobní čísla",
            "Závady",
            "Převzal");
    assertThat(pages("report.pdf", 2, 99))
        .contains(
            "≥ 19,20", "27,90 až 29,00", "L1-T z", "S-1 z", "Se1-1 z", "PN-L1-T z", "PN-S-1 z");
    assertThat(pages("commissioning.pdf", 1, 99))
        .contains("úsek 1K volný relays vstup 8", "km 8,180 až 8,434");
    for (String paper : List.of("report.pdf", "commissioning.pdf")) {
      assertThat(pages(paper, 1, 99)).doesNotContainPattern(ENGLISH).doesNotContain("[U+");
    }
    assertThat(RigFile.read(folder.resolve("rig-draft.yaml"), false).harness().feeds()).hasSize(93);
  }

  @Test
  void witnessedSetSaysWhatDoesNotFitItsTime() {
    LoadedTable table = Tables.load(Path.of(TABLE));

    Witnessed set =
        Witnessed.choose(table.table(), Suite.write(table, folder), Venue.BROKER, 600_000);

    assertThat(set.millis()).isBetween(500_000L, 600_000L);
    assertThat(Text.english(set.gaps())).contains("clause 3.18: no time is left for it");
  }

  @Test
  @Tag("thorough")
  void junctionHasEveryMovementWitnessedAndAShortReport() throws IOException {
    Call call =
        Call.of(
            "fat", Call.TABLES + "zdarec-u-lomnice-vzpk.yaml", "--witnessed", "--report", folder);

    assertThat(call.status()).isZero();
    assertThat(call.err()).contains("--minutes").doesNotContain("not exercised");
    assertThat(pages("report.pdf", 6, 99)).isEmpty();
  }

  @Test
  @Tag("thorough")
  void noCaseNeedsAContactToChangeTwiceInOneInstant() {
    for (Suite.Entry entry :
        Suite.write(Tables.load(Path.of(Call.TABLES + "zdarec-u-lomnice-vzpk.yaml")), folder)) {
      assertThat(
              entry.scenario().statements().stream()
                  .filter(each -> each.text().startsWith("section "))
                  .map(each -> each.fromMillis() + " " + each.text())
                  .distinct()
                  .map(line -> line.replaceFirst(" \\S+$", "")))
          .as(entry.scenario().title())
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void retestTakesWhatDiffNames() throws IOException {
    String text = Files.readString(Path.of(TABLE));
    Path old =
        Files.writeString(folder.resolve("old.yaml"), text.replace("t_zvs: 28", "t_zvs: 20"));
    Call call = Call.of("fat", TABLE, "--since", old, "--report", folder);

    assertThat(Call.of("diff", old, TABLE).out()).contains("retest: S-1\n");
    assertThat(call.status()).isZero();
    assertThat(call.out())
        .contains("S-1 from 1ST: Stůj after 28 s", "S-1 from 1ST: runs through")
        .doesNotContain("Se1-1 from SK: starts", "Lamp part", "PN-L1-T");
    assertThat(pages("report.pdf", 1, 1))
        .contains("since the table with fingerprint " + Tables.load(old).fingerprint());
    assertThat(Call.of("fat", TABLE, "--since", TABLE, "--report", folder).out())
        .contains("No change");
  }

  @Test
  void firstPageKeepsItsSignaturesHoweverMuchThereIsToSay() throws IOException {
    Scenario scenario = Suite.write(Tables.load(Path.of(TABLE)), folder).get(0).scenario();
    Map<String, String> items = new LinkedHashMap<>();
    for (int i = 0; i < Particulars.MOST_ITEMS; i++) {
      items.put(i + " Name".repeat(7), "Value 12 ".repeat(6));
    }
    Text words = Text.plain("Many words. ".repeat(25));
    Outcome failed =
        new Outcome(
            new Result(scenario, List.of(), List.of()),
            List.of(),
            "",
            Collections.nCopies(20, words));
    new Report("Title", "vzpk", "How ".repeat(30), Instant.EPOCH, List.of(failed))
        .print(
            folder,
            new Particulars(words, words, items, items, List.of(words), List.of(), List.of()),
            Language.EN);

    assertThat(pages("report.pdf", 1, 1)).contains("FAILED", "all 20", "Accepted by");
  }

  @Test
  void optionsThatDoNotGoTogetherAreRefused() throws IOException {
    Call.of("fat", TABLE, "--report", folder, "--resume").isUnusable("--rig");
    Call.of("fat", TABLE, "--report", folder, "--minutes", "60").isUnusable("--witnessed");
    Call.of("fat", TABLE, "--report", folder, "--witnessed", "--since", TABLE)
        .isUnusable("do not go together");
    VirtualCabinet.draft(folder, List.of(TABLE), wiring -> wiring, rig -> rig);
    Call.of(
            "fat",
            Call.TABLES + "borek-vzpk2.yaml",
            "--report",
            folder,
            "--rig",
            folder.resolve("rig.yaml"))
        .isUnusable("does not serve this table");
  }
}
