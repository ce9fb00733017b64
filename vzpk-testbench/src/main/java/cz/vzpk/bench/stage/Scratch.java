package cz.vzpk.bench.stage;

import cz.vzpk.io.link.Served;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.process.SetupException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A temporary {@code --data} folder, with fresh keys, that is removed on closing. */
public final class Scratch implements AutoCloseable {
  private final Path data;

  /** Makes the folder and the keys. */
  public Scratch(List<Served> crossings) {
    try {
      data = Files.createTempDirectory("vzpk-");
    } catch (IOException e) {
      throw new SetupException(
          System.getProperty("java.io.tmpdir"),
          StageText.NO_TEMPORARY_FOLDER_CAN.of(e),
          StageText.FREE_SOME_SPACE_THERE.of());
    }
    KeyRing.generate(keys(), crossings);
  }

  /** The folder. */
  public Path data() {
    return data;
  }

  /** The keys in it. */
  public Path keys() {
    return data.resolve("keys");
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(data)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
