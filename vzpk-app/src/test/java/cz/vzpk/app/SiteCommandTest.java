package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.tables.source.FileSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteCommandTest {
  private static final String SITES = "../crossing-tables/sites/";
  private static final String BLATNO = SITES + "blatno-ls-120.yaml";

  @Test
  void passesTheExamplesAndPrintsTheirCode() {
    Call call = Call.of("site", SITES);
    assertThat(call.status()).as(call.out() + call.err()).isZero();
    assertThat(call.out())
        .contains(
            "code: track 1 odd, km 9.600 to 10.600, 1000 m, by distant signal PřL",
            "Blatno, km 8.500 to 16.000, 0 errors, 0 warnings, 0 undecided");
  }

  @Test
  void failsEachFaultySiteByItsClause() {
    for (Path file : FileSearch.find(Path.of(SITES, "faulty"), 1, List.of(".yaml"))) {
      Call call = Call.of("site", file);
      assertThat(call.status()).as(call.out() + call.err()).isEqualTo(1);
      assertThat(call.out())
          .containsPattern(
              "error: .* clauses? (.*, )?"
                  + Pattern.quote(file.getFileName().toString().split("-", -1)[1])
                  + "[],]");
    }
  }

  @Test
  void failsOnWhatIsUndecidedOnlyIfStrict(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("site.yaml"),
            Files.readString(Path.of(BLATNO)).replace(", safeReset: true", ""));
    assertThat(Call.of("site", file).status()).isZero();
    Call strict = Call.of("site", file, "--strict", "--json");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.out())
        .contains("\"severity\" : \"undecided\"", "\"clauses\" : [ \"5.14\" ]", "\"from\" : 9.6");
  }

  @Test
  void drawsOneSite(@TempDir Path folder) {
    Path page = folder.resolve("blatno.html");
    assertThat(Call.of("site", BLATNO, "-o", page).status()).isZero();
    assertThat(page).content(UTF_8).contains("<svg", "PřL, 10.600");
    Call.of("site", SITES, "-o", page).isUnusable("one site");
    Call.of("site", BLATNO, "-o", folder.resolve("blatno.pdf")).isUnusable(".html");
  }

  @Test
  void refusesWhatIsNoSite() {
    Call.of("site", Call.TABLES + "borek-vzpk2.yaml").isUnusable("vzpk check");
    Call.of("site", "nowhere.yaml", BLATNO).isUnusable("there is no such file");
  }
}
