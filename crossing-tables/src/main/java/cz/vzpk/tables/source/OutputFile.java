package cz.vzpk.tables.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class OutputFile {
  private OutputFile() {}

  /**
   * Replaces the file in one step. It refuses to replace the file that the content was made from.
   */
  public static void write(Path file, byte[] content, Path madeFrom) {
    Place place = Place.of(file);
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (Files.exists(target)
          && (!Files.isRegularFile(target) || Files.isSameFile(target, madeFrom))) {
        throw new BadInputException(
            "file",
            place,
            Files.isRegularFile(target)
                ? SourceText.INPUT_FILE.of()
                : SourceText.NOT_ORDINARY_FILE.of(),
            SourceText.NAME_ANOTHER_FILE_OUTPUT.of());
      }
      replace(target, content);
    } catch (NoSuchFileException e) {
      throw new BadInputException(
          "file",
          place,
          SourceText.FOLDER_DOES_NOT_EXIST.of(),
          SourceText.CREATE_FOLDER_CHECK_PATH.of());
    } catch (IOException e) {
      throw new BadInputException(
          "file",
          place,
          SourceText.FILE_CANNOT_WRITTEN.of(e),
          SourceText.CHECK_PERMISSIONS_FREE_SPACE.of());
    }
  }

  private static void replace(Path target, byte[] content) throws IOException {
    // Not createTempFile, which would leave the result readable by its owner alone.
    Path draft = target.resolveSibling(".vzpk-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
          out.write(rest);
        }
        out.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
