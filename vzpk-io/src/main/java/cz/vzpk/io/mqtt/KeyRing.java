package cz.vzpk.io.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.process.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The keys of a station's links: one file for each, so that a peer can be given its own and no
 * other.
 */
public final class KeyRing {
  private static final String HEADING = "vzpk-key-1 ";
  private static final Pattern FILE =
      Pattern.compile("\uFEFF?" + HEADING + "(\\p{XDigit}{" + 2 * LinkKey.BYTES + "})\\s*");
  private static final int MOST_BYTES = 1_024;

  private final Map<Address, LinkKey> keys = new HashMap<>();

  private KeyRing() {}

  /** Reads the key of every link of the crossings. The ring may be used by one thread only. */
  public static KeyRing load(Path folder, List<Served> crossings) {
    KeyRing ring = new KeyRing();
    files(folder, crossings)
        .forEach(
            (address, file) -> {
              LinkKey key = new LinkKey(read(file));
              ring.keys.put(address, key);
              ring.keys.put(address.reversed(), key);
            });
    return ring;
  }

  /**
   * Makes each key that is missing, and never replaces one. Tells for each file whether it is new.
   */
  public static Map<Path, Boolean> generate(Path folder, List<Served> crossings) {
    Map<Path, Boolean> made = new LinkedHashMap<>();
    SecureRandom random = new SecureRandom();
    for (Path file : files(folder, crossings).values()) {
      boolean missing = !Files.exists(file);
      if (missing) {
        byte[] secret = new byte[LinkKey.BYTES];
        random.nextBytes(secret);
        write(file, HEADING + HexFormat.of().formatHex(secret) + "\n");
      } else {
        read(file);
      }
      made.put(file, missing);
    }
    return made;
  }

  private static Map<Address, Path> files(Path folder, List<Served> crossings) {
    Map<Address, Path> files = new LinkedHashMap<>();
    for (Served crossing : crossings) {
      for (Source peer : Address.peers(crossing.table())) {
        files.put(
            Address.to(peer, crossing.table()),
            folder.resolve(Address.escape(crossing.name()) + "." + Words.of(peer) + ".key"));
      }
    }
    return files;
  }

  private static byte[] read(Path file) {
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      text = new String(in.readNBytes(MOST_BYTES), UTF_8);
    } catch (NoSuchFileException e) {
      throw new SetupException(
          file,
          "the key is missing",
          "Make it with 'vzpk keygen', giving the same tables and --data");
    } catch (IOException e) {
      throw new SetupException(file, "the key cannot be read (" + e + ")", "Check its permissions");
    }
    Matcher key = FILE.matcher(text);
    if (!key.matches()) {
      throw new SetupException(
          file,
          "this is not a key: '" + HEADING + "' and 64 hex digits",
          "Copy it again from the link's other end");
    }
    return HexFormat.of().parseHex(key.group(1));
  }

  private static void write(Path file, String text) {
    try {
      Path folder = Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      // A temporary file is readable by its owner alone from the start.
      Path draft = Files.createTempFile(folder, ".key", "");
      Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(draft, file);
    } catch (IOException e) {
      throw new SetupException(
          file, "the key cannot be written (" + e + ")", "Check the folder and its permissions");
    }
  }

  LinkKey of(Address address) {
    return requireNonNull(keys.get(address));
  }
}
