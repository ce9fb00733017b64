package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceCommandsTest {
  private static final String BOREK = Call.TABLES + "borek-vzpk2.yaml";
  private static final String NOBODY = "tcp://127.0.0.1:1";

  @TempDir Path folder;

  private Path scenario(String statements) throws IOException {
    return Files.writeString(
        folder.resolve("t.scn"),
        "scenario Test\ntable " + Path.of(BOREK).toAbsolutePath() + "\n" + statements);
  }

  @Test
  void testEndsWithItsCountAndItsStatus() throws IOException {
    Call passing = Call.of("test", Call.SCENARIOS + "live");
    assertThat(passing.status()).isZero();
    assertThat(passing.out()).endsWith("2 passed, 0 failed\n");
    Call failing =
        Call.of("test", scenario("1 expect aspect volno"), Call.SCENARIOS + "lamp-faults.scn");
    assertThat(failing.status()).isEqualTo(1);
    assertThat(failing.out())
        .contains("t.scn:3: at 1 s: expected aspect volno, but it was idle", "nobody has asked")
        .endsWith("1 passed, 1 failed\n");
  }

  @Test
  void testRefusesWhatItCannotUse() throws IOException {
    Call.of("test", folder).isUnusable("holds no .scn files");
    Call.of("test", folder.resolve("none.scn")).isUnusable("none.scn");
    Call.of("test", scenario("1 expect aspect red")).isUnusable("t.scn:3", "'red'");
    Call.of("test", Call.SCENARIOS + "live", "--broker", NOBODY).isUnusable("--live");
    Call.of().isUnusable("COMMAND");
  }

  @Test
  void runAndTestRefuseAnUnsafeTable() throws IOException {
    Path unsafe =
        Files.writeString(
            folder.resolve("unsafe.yaml"),
            Files.readString(Path.of(BOREK)).replaceFirst("t_zvs: 13", "t_zvs: 14"));
    Call.of("run", unsafe, "--broker", NOBODY, "--data", folder)
        .isUnusable("unsafe.yaml:", "t_zvs");
    Call.of(
            "test",
            Files.writeString(
                folder.resolve("t.scn"), "scenario T\ntable unsafe.yaml\n1 expect aspect idle"))
        .isUnusable("unsafe.yaml:", "t_zvs");
  }

  @Test
  void keygenMakesPrivateKeysOnceAndRunNeedsThem() throws IOException {
    Call.of("run", BOREK, "--broker", NOBODY, "--data", folder).isUnusable("vzpk keygen");
    assertThat(Call.of("keygen", BOREK, "--data", folder).out().lines())
        .hasSize(4)
        .allMatch(line -> line.startsWith("made "));
    Path key = folder.resolve("keys/VZPK2.szz.key");
    String secret = Files.readString(key);
    assertThat(Files.getPosixFilePermissions(key))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(Files.readString(folder.resolve("keys/VZPK2.field.key"))).isNotEqualTo(secret);
    assertThat(Call.of("keygen", BOREK, "--data", folder).out().lines())
        .allMatch(line -> line.startsWith("kept "));
    assertThat(key).hasContent(secret);
    Files.writeString(key, secret.substring(0, 60));
    Call.of("run", BOREK, "--broker", NOBODY, "--data", folder)
        .isUnusable("VZPK2.szz.key", "not a key");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "127.0.0.1:1883",
        "http://127.0.0.1",
        "tcp://",
        "tcp://127.0.0.1:99999",
        "tcp://a b",
        "tcp://user:secret@127.0.0.1"
      })
  void runRefusesWhatIsNoBrokersAddress(String url) {
    Call call = Call.of("run", BOREK, "--broker", url, "--data", folder);
    call.isUnusable("--broker", "tcp://127.0.0.1:1883");
    assertThat(call.err()).doesNotContain("secret");
  }
}
