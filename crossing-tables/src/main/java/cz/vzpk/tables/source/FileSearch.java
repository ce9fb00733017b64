package cz.vzpk.tables.source;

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
          "the folder cannot be read (" + e.getMessage() + ")",
          "Check its permissions");
    }
    if (found.isEmpty() || found.size() > MOST_FILES) {
      throw new BadInputException(
          "file",
          Place.of(path),
          "the folder holds "
              + (found.isEmpty() ? "no " : "over 100,000 ")
              + String.join(" or ", endings)
              + " files",
          "Name another folder, or the files themselves");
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
