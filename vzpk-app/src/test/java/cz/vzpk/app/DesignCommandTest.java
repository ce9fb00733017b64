package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignCommandTest {
  private static final String PLAN = "../crossing-tables/plans/hlubocany.yaml";

  @TempDir Path folder;

  private Path edited(String file, String from, String to) throws IOException {
    return Files.writeString(
        folder.resolve("edited.yaml"), Files.readString(Path.of(file)).replace(from, to));
  }

  @Test
  void theGuideLeadsFromAPlanToItsPaper() throws IOException {
    Call design = Call.of("design", PLAN, "-o", folder);
    Path table = folder.resolve("hlubocany-vzpk.yaml");
    assertThat(design.status()).isZero();
    assertThat(Files.readString(Path.of("../docs/plan.md")))
        .contains(
            design.out().replace(table.toString(), "tables/hlubocany-vzpk.yaml").lines().toList());
    assertThat(Call.of("check", table, "--site", PLAN).out()).contains("0 errors, 0 warnings");
    assertThat(Call.of("print", table, "--site", PLAN, "-o", folder.resolve("t.html")).status())
        .isZero();
    assertThat(folder.resolve("t.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Situační schéma", "nástupiště 1");
  }

  @Test
  void aTableThatWasEditedIsReplacedOnlyOnRequest() throws IOException {
    Path table = Files.writeString(folder.resolve("hlubocany-vzpk.yaml"), "mine");
    Call.of("design", PLAN, "-o", folder).isUnusable("is there already", "--force");
    assertThat(table).hasContent("mine");
    assertThat(Call.of("design", PLAN, "-o", folder, "--force").status()).isZero();
    assertThat(Call.of("design", PLAN, "-o", folder).status()).isZero();
  }

  @Test
  void aPlanThatLacksSomethingGivesNoTable() throws IOException {
    Call call =
        Call.of("design", edited(PLAN, "speed: 60", "speed: 90"), "-o", folder.resolve("out"));
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).contains("edited.yaml:", "Lower the speed to 80 km/h", "no table");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void runRefusesATableThatThePlanShowsToBeUnsafe() throws IOException {
    Path table = edited(Call.TABLES + "hlubocany-vzpk.yaml", "1LT: [7.500", "1LT: [7.200");
    assertThat(Call.of("check", table).status()).isZero();
    assertThat(Call.of("check", table, "--site", PLAN).status()).isEqualTo(1);
    Call.of(
            "run",
            table,
            "--site",
            PLAN,
            "--data",
            folder.resolve("data"),
            "--broker",
            "tcp://127.0.0.1:1")
        .isUnusable("section 1LT");
  }
}
