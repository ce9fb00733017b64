package cz.vzpk.app.access;

import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.tables.source.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The file of those who may give commands. It is read anew for each question, so a change needs no
 * restart. Each method throws {@link SetupException} or {@link BadInputException} for a file that
 * cannot be used.
 */
public final class Operators {
  /** The longest name. */
  public static final int LONGEST_NAME = 64;

  /** The longest password. */
  public static final int LONGEST_PASSWORD = 200;

  private static final int SHORTEST_PASSWORD = 10;
  private static final int MOST = 200;
  private static final String FORMAT = "vzpk-operators";
  private static final String HEAD = FORMAT + " 1";
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._@'-]{0,63}");
  private static final Pattern LINE = Pattern.compile("(.*\\S) (\\S+)");

  private final Path file;

  /** The file, which need not exist yet. */
  public Operators(Path file) {
    this.file = file;
  }

  /** A name as it is kept, however it was typed. */
  static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).strip().replaceAll("\\s+", " ");
  }

  /** Everybody's name. */
  public List<String> names() {
    return List.copyOf(read().keySet());
  }

  Map<String, PasswordHash> read() {
    Map<String, PasswordHash> operators = new LinkedHashMap<>();
    List<String> lines = TextFile.read(file).lines().map(Operators::plain).toList();
    boolean begun = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String place = file + ":" + (i + 1);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (begun) {
        take(line, place, operators);
      } else if (line.startsWith(FORMAT + " ") && !line.equals(HEAD)) {
        throw new SetupException(
            place,
            AccessText.RELEASE_DOES_NOT_KNOW.of(Log.harmless(line, 40)),
            AccessText.USE_RELEASE_WROTE.of());
      } else if (!line.equals(HEAD)) {
        throw new SetupException(
            place,
            AccessText.OPERATORS_FILE_BEGINS.of(HEAD),
            AccessText.NAME_FILE_VZPK_OPERATOR.of());
      }
      begun = true;
    }
    return operators;
  }

  /** No message quotes the line, since somebody may have typed a password into it. */
  private static void take(String line, String place, Map<String, PasswordHash> into) {
    Matcher parts = LINE.matcher(line);
    PasswordHash hash =
        line.length() < 1_000 && parts.matches()
            ? PasswordHash.parse(parts.group(2)).orElse(null)
            : null;
    if (hash == null || !NAME.matcher(parts.group(1)).matches()) {
      throw new SetupException(
          place,
          AccessText.NOT_NAME_HASHED_PASSWORD.of(),
          AccessText.DELETE_LINE_ADD_OPERATOR.of());
    }
    if (into.put(parts.group(1), hash) != null) {
      throw new SetupException(
          place, AccessText.LISTED_TWICE.of(parts.group(1)), AccessText.DELETE_ONE_LINES.of());
    }
    checkCount(place, into);
  }

  private static void checkCount(Object place, Map<String, PasswordHash> operators) {
    if (operators.size() > MOST) {
      throw new SetupException(
          place,
          AccessText.THERE_OVER_OPERATORS.of(MOST),
          AccessText.REMOVE_SOME_VZPK_OPERATOR.of());
    }
  }

  /**
   * Adds an operator, or changes the password of one, and tells whether it was new. The password is
   * asked for last.
   */
  public boolean put(String typed, Supplier<String> asked) {
    String name = plain(typed);
    if (!NAME.matcher(name).matches()) {
      throw new SetupException(
          "NAME",
          AccessText.CANNOT_OPERATOR_NAME.of(Log.harmless(name)),
          AccessText.GIVE_UP_LETTERS_DIGITS.of());
    }
    Map<String, PasswordHash> operators = Files.exists(file) ? read() : new LinkedHashMap<>();
    String password = asked.get();
    if (password.length() < SHORTEST_PASSWORD || password.length() > LONGEST_PASSWORD) {
      throw new SetupException(
          AccessText.THE_PASSWORD.of(),
          AccessText.TOO_SHORT_TOO_LONG.of(),
          AccessText.GIVE_CHARACTERS.of(SHORTEST_PASSWORD, LONGEST_PASSWORD));
    }
    boolean added =
        operators.put(name, PasswordHash.of(password, PasswordHash.USUAL_ROUNDS)) == null;
    checkCount(file, operators);
    write(operators);
    return added;
  }

  /** Removes an operator. */
  public void remove(String name) {
    Map<String, PasswordHash> operators = read();
    if (operators.remove(plain(name)) == null) {
      throw new SetupException(
          file,
          AccessText.THERE_NO_OPERATOR.of(Log.harmless(name)),
          AccessText.LIST_THEM_VZPK_OPERATOR.of());
    }
    write(operators);
  }

  /**
   * A new file is its owner's alone. One that is replaced keeps its owner and permissions, so that
   * the service can still read it.
   */
  private void write(Map<String, PasswordHash> operators) {
    StringBuilder text = new StringBuilder(HEAD + "\n");
    operators.forEach(
        (name, hash) -> text.append(name).append('\t').append(hash.text()).append('\n'));
    try {
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      Path draft = Files.createTempFile(target.resolveSibling("."), ".operators", ".tmp");
      try {
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        PosixFileAttributeView view =
            Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (exists && view != null) {
          PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
          view.setOwner(old.owner());
          view.setGroup(old.group());
          view.setPermissions(old.permissions());
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new SetupException(
          file, AccessText.FILE_CANNOT_WRITTEN.of(e), AccessText.CHECK_FOLDER_EXISTS_USER.of());
    }
  }
}
