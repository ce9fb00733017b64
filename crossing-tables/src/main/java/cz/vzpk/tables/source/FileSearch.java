package cz.vzpk.tables.source;

import cz.vzpk.core.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Expands a file-or-folder argument. */
public final class FileSearch {
  private static final int MOST_FILES = 100_000;

  private FileSearch() {}

  /**
   * The file itself, or a folder's files with one of the endings, sorted. Finding none is an error.
   */
  public static List<Path> find(Path path, int depth, List<String> endings) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    Path start = path.resolve(".");
    List<Path> found;
    try (Stream<Path> files = Files.walk(start, depth)) {
      found =
          files
              .filter(file -> Files.isRegularFile(file) && wanted(file, endings))
              .limit(MOST_FILES + 1L)
              .map(file -> path.resolve(start.relativize(file)))
              .sorted()
              .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          "file",
          Place.of(path),
          SourceText.FOLDER_CANNOT_READ.of(Text.of(e)),
          SourceText.CHECK_PERMISSIONS.of());
    }
    if (found.isEmpty() || found.size() > MOST_FILES) {
      throw new BadInputException(
          "file",
          Place.of(path),
          SourceText.FOLDER_HOLDS_FILES.of(
              found.isEmpty() ? SourceText.NO.of() : SourceText.OVER.of(),
              Text.join(SourceText.OR.of(), endings)),
          SourceText.NAME_ANOTHER_FOLDER_FILES.of());
    }
    return found;
  }

  /** Editors and Excel leave hidden and lock files beside the real ones. */
  private static boolean wanted(Path file, List<String> endings) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return !name.startsWith(".")
        && !name.startsWith("~$")
        && endings.stream().anyMatch(name::endsWith);
  }
}
