package cz.vzpk.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.core.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** The format of a state file: a heading, one fact a line, and a checksum. */
final class StateText {
  private static final String HEADING = "vzpk-state 1";
  private static final String CHECKSUM = "crc32 ";

  /**
   * The file fills whole blocks, so that a full disk still has room for the next state in its
   * place.
   */
  private static final int BLOCK_BYTES = 4_096;

  /** The fact in which the logic counts documented commands. */
  static final String COUNTER = "documented";

  private static final String COUNT = "count=";
  private static final int MOST_BYTES = 1_000_000;

  private StateText() {}

  /** The facts, with the count of documented commands raised to that number if it is lower. */
  static Map<String, String> countingFrom(Map<String, String> facts, long number) {
    String counted = facts.getOrDefault(COUNTER, COUNT + 0);
    Map<String, String> raised = new TreeMap<>(facts);
    if (counted.matches(COUNT + "\\d{1,18}")
        && Long.parseLong(counted.substring(COUNT.length())) < number) {
      raised.put(COUNTER, COUNT + number);
    }
    return raised;
  }

  static byte[] write(SortedMap<String, String> facts) {
    StringBuilder text = new StringBuilder(HEADING + "\n");
    facts.forEach((name, words) -> text.append(name).append('\t').append(words).append('\n'));
    byte[] bytes = (text + CHECKSUM + checksum(text.toString()) + "\n").getBytes(UTF_8);
    byte[] padded = Arrays.copyOf(bytes, (bytes.length / BLOCK_BYTES + 1) * BLOCK_BYTES);
    Arrays.fill(padded, bytes.length, padded.length - 1, (byte) ' ');
    padded[padded.length - 1] = '\n';
    return padded;
  }

  static StateStore.Stored read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in.readNBytes(MOST_BYTES));
    }
  }

  static StateStore.Stored read(byte[] bytes) {
    String text = new String(bytes, UTF_8).stripTrailing();
    int last = text.lastIndexOf('\n') + 1;
    String body = text.substring(0, last);
    if (!text.substring(last).equals(CHECKSUM + checksum(body))) {
      return new StateStore.Stored(Map.of(), StoreText.CHECKSUM_WRONG.of());
    }
    if (!body.startsWith(HEADING + "\n")) {
      return new StateStore.Stored(Map.of(), StoreText.NOT_FORMAT_RELEASE_READS.of());
    }
    Map<String, String> facts = new TreeMap<>();
    body.lines()
        .skip(1)
        .map(line -> line.split("\t", 2))
        .forEach(parts -> facts.put(parts[0], parts[parts.length - 1]));
    return new StateStore.Stored(facts, Text.NONE);
  }

  private static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
