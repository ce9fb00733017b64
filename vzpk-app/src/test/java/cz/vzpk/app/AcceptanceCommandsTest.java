package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.FileSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

@Tag("integration")
class AcceptanceCommandsTest {
  private static final String BOREK = Call.TABLES + "borek-vzpk2.yaml";

  @TempDir Path folder;

  private Element junit() throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("junit.xml").toFile())
        .getDocumentElement();
  }

  @Test
  void fatWritesScenariosThatTestRunsAndAReport() throws Exception {
    Path own =
        Files.writeString(
            Files.createDirectory(folder.resolve("scenarios")).resolve("own.txt"), "kept");
    Call.of("fat", BOREK, "--report", folder, "--only", "NOT interrupts");
    Call call =
        Call.of(
            "fat",
            Call.TABLES + "lhota-vzpk2.yaml",
            "--report",
            folder,
            "--only",
            "Lc2-2aK from L-2K: ");
    assertThat(call.status()).as(call.out() + call.err()).isZero();
    assertThat(own).hasContent("kept");
    assertThat(call.out()).endsWith(junit().getAttribute("tests") + " passed, 0 failed\n");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            Tables.load(Path.of(Call.TABLES + "lhota-vzpk2.yaml")).fingerprint(),
            "<svg",
            "Witnessed by",
            "<td>t_zvs<td class=\"n\">13.00<td class=\"n\">13.00<td class=\"n\">12.90 to 14.00");
    assertThat(Call.of("test", FileSearch.find(folder, 2, List.of(".scn")).get(0)).status())
        .isZero();
  }

  @Test
  void aReportKeepsTextTextAndShowsFailures() throws Exception {
    Path scenario =
        Files.writeString(
            folder.resolve("t.scn"),
            "scenario <script>&\"\ntable "
                + Path.of(BOREK).toAbsolutePath()
                + "\ncovers <b>\n1 command VOP< 2\n2 expect aspect stuj");
    assertThat(Call.of("test", scenario, "--report", folder).status()).isEqualTo(1);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("&lt;script&gt;", "FAILED", "VOP&lt; 2")
        .doesNotContain("<script>", "<td><b><td");
    assertThat(junit().getAttribute("failures")).isEqualTo("1");
    assertThat(((Element) junit().getElementsByTagName("testcase").item(0)).getAttribute("name"))
        .isEqualTo("<script>&\"");
  }

  @Test
  void soakGivesTheSameForTheSameSeed() {
    String first = Call.of("soak", BOREK, "--trains", 23, "--seed", 5).out();
    assertThat(first)
        .contains("needless")
        .endsWith("23 trains, no failure\n")
        .isEqualTo(Call.of("soak", BOREK, "--trains", 23, "--seed", 5).out());
    assertThat(first.replace("seed 5", "seed 6"))
        .isNotEqualTo(Call.of("soak", BOREK, "--trains", 23, "--seed", 6).out());
  }

  @Test
  void proveSaysProvedOnlyWhenItFinished() {
    String table = Call.TABLES + "lipnice-vzpk1.yaml";
    assertThat(Call.of("prove", table, "--trains", 1, "--commands", 0, "--faults", 0).out())
        .contains("Left out", "1 train, no command, no fault", " states, ")
        .endsWith("proved within these bounds\n");
    Call cut = Call.of("prove", table, "--states", 100);
    assertThat(cut.status()).isEqualTo(1);
    assertThat(cut.out()).contains("NOT PROVED").doesNotContain("proved within");
  }

  @Test
  void aRunSaysMoreOfItsLimitsOnRequest() {
    String brief = Call.of("soak", BOREK, "--trains", 3).out();

    assertThat(brief)
        .contains("Left out", "--site takes them from the plan")
        .doesNotContain("Judged:");
    assertThat(Call.of("soak", BOREK, "--trains", 3, "--detail").out())
        .contains("Judged:", "Assumed:", "barriers are down");
  }

  /** The table's arithmetic is right for 40 km/h, and the plan lets trains run at 60. */
  @ParameterizedTest
  @ValueSource(strings = {"soak", "prove"})
  void thePlansTrainsFailATableThatIsTooSlow(String tool) throws IOException {
    String right = Files.readString(Path.of(Call.TABLES + "hlubocany-vzpk.yaml"));
    String slow =
        right.replace(
            "V: 60, approaches: [{sections: [1ST, SK, V2, 1aK], t_zvs: 28}]",
            "V: 40, approaches: [{sections: [1ST, SK, V2, 1aK], t_zvs: 54}]");
    assertThat(slow).isNotEqualTo(right);
    Path table = Files.writeString(folder.resolve("slow.yaml"), slow);
    Path saved = folder.resolve("slow.scn");
    assertThat(Call.of(tool, table, "--trains", tool.equals("soak") ? 30 : 1, "-o", saved).status())
        .isZero();

    Call call =
        Call.of(tool, table, "--site", "../crossing-tables/plans/hlubocany.yaml", "-o", saved);

    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out())
        .contains(
            "train S-1 from 1ST reached the crossing after",
            "needs 19.2 s",
            "row 2 of 'movements' (S-1)",
            "fails under 'vzpk test' too");
  }

  @Test
  void callsThatMakeNoSenseAreRefused() throws IOException {
    Call.of("soak", BOREK, "--trains", 0).isUnusable("--trains");
    Call.of("prove", BOREK, "--trains", "many").isUnusable("--trains");
    Call.of("prove", BOREK, "--faults", 3).isUnusable("--faults");
    Call.of("fat", BOREK, "--report", folder, "--keys", folder).isUnusable("--broker");
    Call.of("fat", BOREK, "--report", folder, "--only", "nothing such").isUnusable("no case");
    Call.of("fat", BOREK, "--report", Files.createFile(folder.resolve("file")))
        .isUnusable("no report can be written");
  }
}
