package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCommandsTest {
  private static final String BOREK = "../crossing-tables/tables/borek-vzpk2.yaml";
  private static final String FORM = "../crossing-tables/src/test/resources/form.tsv";

  @TempDir Path folder;

  private record Ran(int status, String out, String err) {}

  private static Ran vzpk(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    return new Ran(status, out.toString(), err.toString());
  }

  private String edited(String from, String to) throws IOException {
    return Files.writeString(
            folder.resolve("t.yaml"), Files.readString(Path.of(BOREK)).replace(from, to))
        .toString();
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  @Test
  void checkExitsWithTheWorstOfItsFiles() throws IOException {
    assertThat(vzpk("check", BOREK))
        .isEqualTo(
            new Ran(
                0,
                BOREK
                    + ": borek VZPK2, 0 errors, 0 warnings, fingerprint 61955772eb744bd1"
                    + System.lineSeparator(),
                ""));
    assertThat(vzpk("check", edited("t_k: 280", "t_k: 290")).status()).isZero();
    Ran failed = vzpk("check", edited("t_n: 4, t_ns: 4", "t_n: 4, t_ns: 0"), FORM);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out())
        .contains("error: t_ns of Se5-4K is 0", "only 25.2 s of warning", "bare form of VZPK1");
    Ran unusable = vzpk("check", file("absent.yaml"), BOREK);
    assertThat(unusable.status()).isEqualTo(2);
    assertThat(unusable.err()).contains("there is no such file");
    assertThat(unusable.out()).contains("0 errors").doesNotContain("absent");
  }

  @Test
  void checkServesScripts() throws IOException {
    Ran ran =
        vzpk("check", "--json", edited("t_n: 4, t_ns: 4", "t_n: 4, t_ns: 0"), file("absent.yaml"));
    JsonNode json = new ObjectMapper().readTree(ran.out());
    assertThat(ran.status()).isEqualTo(2);
    assertThat(json.path("version").asInt()).isEqualTo(1);
    assertThat(json.at("/files/0/fingerprint").asText()).matches("[0-9a-f]{16}");
    assertThat(json.at("/files/0/findings/0").toString())
        .startsWith(
            "{\"severity\":\"error\",\"code\":\"t_ns\",\"line\":152,\"cell\":null,\"clause\":\"B\",\"stated\":0,\"computed\":4,\"warningSeconds\":25.2,");
    assertThat(json.at("/files/1/kind").asText()).isEqualTo("unusable");
  }

  @Test
  void printedWorkbookImportsToTheSameTable() {
    assertThat(vzpk("print", BOREK, "-o", file("t.xlsx"), "--lang", "en").status()).isZero();
    assertThat(vzpk("import", file("t.xlsx"), "-o", file("t.yaml")).out())
        .contains("fingerprint 61955772eb744bd1");
    Ran diff = vzpk("diff", BOREK, file("t.yaml"));
    assertThat(diff.status()).isZero();
    assertThat(diff.out()).startsWith("no change in meaning");
  }

  @Test
  void importListsWhatAFormLacks() {
    Ran ran = vzpk("import", FORM, "-o", file("t.yaml"));
    assertThat(ran.status()).isZero();
    assertThat(ran.out()).contains("lacks: the station's name", "to settle: ");
    assertThat(folder.resolve("t.yaml")).content(UTF_8).contains("line: \"Horní – Dolní\"");
  }

  @Test
  void diffFailsOnlyTowardsLessSafe() throws IOException {
    String slower = edited("t_zvs: 21", "t_zvs: 20");
    assertThat(vzpk("diff", BOREK, slower).status()).isZero();
    Ran back = vzpk("diff", slower, BOREK);
    assertThat(back.status()).isEqualTo(1);
    assertThat(back.out()).contains("less safe: ", "retest: L4-1TK, S-4K");
  }

  @Test
  void aRefusalLeavesEveryFileAsItWas() throws IOException {
    Path signed = Files.writeString(folder.resolve("t.pdf"), "signed");
    assertThat(vzpk("print", BOREK, "-o", file("t.xlsx")).status()).isZero();
    byte[] workbook = Files.readAllBytes(folder.resolve("t.xlsx"));
    Map.of(
            "which is unsafe",
                vzpk("print", edited("t_zvs: 13", "t_zvs: 14"), "-o", signed.toString()),
            "this is the input file", vzpk("print", file("t.xlsx"), "-o", file("t.xlsx")),
            "its folder does not exist", vzpk("print", BOREK, "-o", file("absent/t.html")),
            "End it in .html", vzpk("print", BOREK, "-o", file("t.doc")),
            "give cs or en", vzpk("print", BOREK, "-o", signed.toString(), "--lang", "de"),
            "End the name in .yaml", vzpk("import", FORM, "-o", signed.toString()),
            "YAML already", vzpk("import", BOREK, "-o", file("u.yaml")),
            "bare form", vzpk("diff", BOREK, FORM))
        .forEach(
            (cause, ran) -> {
              assertThat(ran.err()).contains(cause);
              assertThat(ran.status()).isEqualTo(2);
            });
    assertThat(signed).hasContent("signed");
    assertThat(folder.resolve("t.xlsx")).hasBinaryContent(workbook);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("t.pdf", "t.xlsx", "t.yaml");
  }
}
