package cz.vzpk.io.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Telegram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyChangeTest {
  private static final Address LINK = new Address("borek", "VZPK2", "szz");
  private static final Telegram TELEGRAM =
      new Telegram(LINK, "s", 1, "t", "", 0, 0, Map.of(), List.of());

  @TempDir Path folder;

  private Path key(String name) {
    new KeyFile(KeyFile.randomKey(), "", "").write(folder.resolve(name));
    return folder.resolve(name);
  }

  private static boolean understands(KeyFile receiver, KeyFile sender) {
    try {
      return Envelope.open(Envelope.seal(TELEGRAM, sender.key()), LINK, receiver.key())
          .equals(TELEGRAM);
    } catch (RejectedException e) {
      return false;
    }
  }

  @Test
  void endsThatAreOneStepApartUnderstandEachOtherAndTheOldKeyEndsUpUseless() throws IOException {
    Path file = key("a.key");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    KeyFile first = KeyFile.read(file);
    for (KeyChange step : KeyChange.values()) {
      KeyFile before = KeyFile.read(file);
      assertThat(step.apply(List.of(file))).containsEntry(file, true);
      assertThat(step.apply(List.of(file))).containsEntry(file, false);
      assertThat(understands(before, KeyFile.read(file))).as("%s", step).isTrue();
      assertThat(understands(KeyFile.read(file), before)).as("%s", step).isTrue();
    }
    assertThat(understands(KeyFile.read(file), first)).isFalse();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aStepOutOfOrderChangesNoFile() {
    List<Path> files = List.of(key("a.key"), key("b.key"));
    KeyChange.ADD.apply(files.subList(0, 1));
    assertThatThrownBy(() -> KeyChange.SWITCH.apply(files))
        .hasMessageContaining("b.key")
        .hasMessageContaining("step add first");
    assertThat(KeyFile.read(files.get(0)).role()).isEqualTo("next");
  }
}
