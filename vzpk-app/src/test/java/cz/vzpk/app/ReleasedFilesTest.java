package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.app.access.Operators;
import cz.vzpk.app.access.Sessions;
import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that a user of release 0.1.0 has. */
class ReleasedFilesTest {
  static final Path RELEASE = Path.of("src/test/released/0.1.0");

  private static Map<String, String> fingerprints() throws IOException {
    Map<String, String> byFile = new TreeMap<>();
    for (String line : Files.readAllLines(RELEASE.resolve("fingerprints.txt"))) {
      byFile.put(line.split(" ")[0], line.split(" ")[1]);
    }
    return byFile;
  }

  static Iterable<String> tables() throws IOException {
    return fingerprints().keySet();
  }

  private static String passes(Object... words) {
    Call call = Call.of(words);
    assertThat(call.status()).as(call.out() + call.err()).isZero();
    return call.out();
  }

  /** A peer with another fingerprint is not believed, so a change would stop the crossing. */
  @ParameterizedTest
  @MethodSource("tables")
  void aTableKeepsItsFingerprint(String file) throws IOException {
    assertThat(Tables.load(RELEASE.resolve("tables").resolve(file)).fingerprint())
        .isEqualTo(fingerprints().get(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"borek-vzpk2", "dubina-vzpk"})
  void aWorkbookIsTheTableThatItWasPrintedFrom(String name) throws IOException {
    assertThat(Tables.load(RELEASE.resolve(name + ".xlsx")).fingerprint())
        .isEqualTo(fingerprints().get(name + ".yaml"));
  }

  @Test
  void theScenariosPass() {
    Path folder = RELEASE.resolve("scenarios");
    assertThat(
            passes(
                "test",
                folder.resolve("barriers.scn"),
                folder.resolve("driver.scn"),
                folder.resolve("neighbours.scn"),
                folder.resolve("siding.scn")))
        .contains("4 passed, 0 failed");
  }

  @Test
  void theSitesPass() {
    assertThat(passes("site", RELEASE.resolve("sites"))).contains("Borek", "Lipnice");
  }

  @Test
  void theWiringPasses() {
    assertThat(passes("bridge", "--check", RELEASE.resolve("wiring.yaml")))
        .containsPattern("coil 1 +energised for field VZPK: stuj-off");
  }

  @Test
  void anOperatorSignsIn() {
    Sessions sessions = new Sessions(new Operators(RELEASE.resolve("operators")), () -> 0);
    assertThat(sessions.operator(sessions.signIn("výpravčí", "only for this test")))
        .isEqualTo("výpravčí");
  }
}
