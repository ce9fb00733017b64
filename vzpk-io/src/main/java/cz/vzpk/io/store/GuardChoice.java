package cz.vzpk.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether an installation has chosen the second channel. It has if a key of the guard is there, or
 * if the data folder's record says so. No flag is needed, and no single file can be lost.
 */
public final class GuardChoice {
  private static final String FILE = "guard.log";
  private static final String HEADING = "vzpk-guard 1";
  private static final Pattern KEY = Pattern.compile(".+\\.guard(-[a-z]+)?\\.key");
  private static final Pattern GIVEN_UP = Pattern.compile("[^\\t]+\\tgiven-up\\t[^\\t]+\\t[^\\t]+");
  private static final int MOST_BYTES = 1_000_000;

  private final Path file;
  private final boolean recorded;
  private final @Nullable Renunciation renunciation;

  /** Who gave the second channel up, when, and why. */
  public record Renunciation(String time, String operator, String reason) {}

  /** Reads a data folder's record. One that is damaged, or cannot be read, counts as a choice. */
  public GuardChoice(Path data) {
    file = data.resolve(FILE);
    recorded = Files.isDirectory(data) && !Files.notExists(file);
    List<String> lines = recorded ? lines(file) : List.of();
    String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    if (GIVEN_UP.matcher(last).matches() && lines.get(0).equals(HEADING)) {
      String[] fields = last.split("\t", -1);
      renunciation =
          new Renunciation(
              Log.harmless(fields[0]), Log.harmless(fields[2]), Log.harmless(fields[3]));
    } else {
      renunciation = null;
    }
  }

  private static List<String> lines(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      return bytes.length > MOST_BYTES ? List.of() : new String(bytes, UTF_8).lines().toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Whether a file has the name of one of the guard's keys. */
  public static boolean isKey(Path file) {
    return KEY.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** The guard's keys in a folder, of whichever crossing. */
  public static List<Path> keysIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(GuardChoice::isKey).sorted().toList();
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException e) {
      throw new SetupException(
          folder, GuardChoiceText.UNLISTED.of(e), GuardChoiceText.CHECK_FOLDER.of());
    }
  }

  /**
   * Whether a folder holds any. One that cannot be listed is asked for those of these crossings.
   */
  public static boolean hasKeys(Path folder, List<Served> crossings) {
    if (Files.isReadable(folder)) {
      return !keysIn(folder).isEmpty();
    }
    return crossings.stream()
        .flatMap(
            crossing ->
                Stream.of("", "-field", "-szz", "-radio", "-panel")
                    .map(link -> Address.escape(crossing.name()) + ".guard" + link + ".key"))
        .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  /** The file that holds the record. */
  public Path file() {
    return file;
  }

  /** Whether the record says that the second channel is chosen. */
  public boolean isRecorded() {
    return recorded && renunciation == null;
  }

  /** Whether it is chosen, by the record or by a key in that folder. */
  public boolean isChosen(Path keys) {
    return isRecorded() || !keysIn(keys).isEmpty();
  }

  /** Its giving up, if that is the last thing on record. */
  public Optional<Renunciation> renunciation() {
    return Optional.ofNullable(renunciation);
  }

  /** Records the choice, unless that has been done. */
  public void choose() {
    if (!isRecorded()) {
      append("chosen");
    }
  }

  /**
   * Records that it is given up, and only then removes its keys. If that is cut short, it is still
   * chosen. The name and the reason must be one line each, with no tab.
   *
   * @return the keys that were removed
   */
  public List<Path> giveUp(Path keys, String operator, String reason) {
    List<Path> files = keysIn(keys);
    append("given-up\t" + operator + "\t" + reason);
    for (Path key : files) {
      try {
        Files.delete(key);
      } catch (IOException e) {
        throw new SetupException(
            key, GuardChoiceText.KEY_STAYS.of(e), GuardChoiceText.CHECK_FOLDER.of());
      }
    }
    return files;
  }

  private void append(String entry) {
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      List<String> lines = Files.notExists(file) ? List.of() : lines(file);
      String line = Instant.now() + "\t" + entry + "\n";
      if (lines.isEmpty() || !lines.get(0).equals(HEADING)) {
        if (!Files.notExists(file)) {
          Files.move(file, file.resolveSibling(FILE + ".damaged-" + System.currentTimeMillis()));
        }
        line = HEADING + "\n" + line;
      } else if (!endsLine()) {
        line = "\n" + line;
      }
      Files.writeString(
          file,
          line,
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND,
          StandardOpenOption.SYNC);
    } catch (IOException e) {
      throw new SetupException(
          file, GuardChoiceText.UNWRITTEN.of(e), GuardChoiceText.CHECK_FOLDER.of());
    }
  }

  private boolean endsLine() throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    return bytes[bytes.length - 1] == '\n';
  }
}
