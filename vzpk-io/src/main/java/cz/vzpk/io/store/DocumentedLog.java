package cz.vzpk.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import cz.vzpk.io.process.Trouble;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * K5: a crossing's record of documented commands. While the disk is full, lines go into a file that
 * was filled with spaces beforehand, and from there into the log once it can grow again.
 */
final class DocumentedLog {
  private static final String HEADING = "vzpk-documented 1\n";
  private static final int RESERVE_BYTES = 65_536;
  private static final Pattern NUMBER = Pattern.compile("(?m)^\\d{4}-[^\\t\\n]+Z\\t(\\d{1,18})\\t");

  private final Path file;
  private final Path reserve;

  /** The lines that are in the reserve, and not yet in the log. */
  private final List<String> reserved = new ArrayList<>();

  private boolean opened;

  DocumentedLog(Path folder) {
    file = folder.resolve("documented.log");
    reserve = folder.resolve("documented.reserve");
  }

  /** The highest number that has been given to a command. */
  synchronized long lastNumber() throws IOException {
    return NUMBER
        .matcher(tail(file) + "\n" + tail(reserve))
        .results()
        .mapToLong(found -> Long.parseLong(found.group(1)))
        .max()
        .orElse(0);
  }

  private static String tail(Path text) throws IOException {
    if (!Files.isRegularFile(text)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(text)) {
      in.skipNBytes(Math.max(0, Files.size(text) - 2 * RESERVE_BYTES));
      return new String(in.readNBytes(2 * RESERVE_BYTES), UTF_8);
    }
  }

  /**
   * Puts the waiting lines on disk, and takes each that is there off the queue. It throws if the
   * log cannot be written, even when the reserve has taken them all.
   */
  synchronized void write(Queue<String> waiting) throws IOException {
    if (!opened) {
      String logged = tail(file);
      tail(reserve)
          .lines()
          .filter(line -> !line.isBlank() && !logged.contains(line + "\n"))
          .forEach(line -> reserved.add(line + "\n"));
      opened = true;
      if (reserved.isEmpty() && !tail(reserve).isBlank()) {
        fillReserve(List.of());
      }
    }
    try {
      if (!reserved.isEmpty()) {
        append(String.join("", reserved));
        reserved.clear();
        fillReserve(reserved);
      }
      for (String line = waiting.peek(); line != null; line = waiting.peek()) {
        append(line);
        waiting.remove();
      }
    } catch (IOException e) {
      for (String line = waiting.peek(); line != null; line = waiting.peek()) {
        fillReserve(Stream.concat(reserved.stream(), Stream.of(line)).toList());
        reserved.add(waiting.remove());
      }
      throw e;
    }
    if (Files.notExists(reserve) || Files.size(reserve) < RESERVE_BYTES) {
      fillReserve(reserved);
    }
  }

  /** Adds whole lines or nothing. */
  private void append(String lines) throws IOException {
    try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
      long size = channel.size();
      ByteBuffer last = ByteBuffer.allocate(1);
      // A power cut may have torn the last line, which must not swallow this one.
      boolean torn = size > 0 && channel.read(last, size - 1) == 1 && last.get(0) != '\n';
      try {
        put(channel, size, ((size == 0 ? HEADING : torn ? "\n" : "") + lines).getBytes(UTF_8));
      } catch (IOException e) {
        channel.truncate(size);
        throw e;
      }
    }
  }

  private void fillReserve(List<String> lines) throws IOException {
    byte[] text = String.join("", lines).getBytes(UTF_8);
    if (text.length > RESERVE_BYTES) {
      throw new Trouble(StoreText.DISK_FULL_SO.of(reserve));
    }
    byte[] padded = Arrays.copyOf(text, RESERVE_BYTES);
    Arrays.fill(padded, text.length, RESERVE_BYTES, (byte) ' ');
    try (FileChannel channel = FileChannel.open(reserve, CREATE, WRITE)) {
      put(channel, 0, padded);
    }
  }

  private static void put(FileChannel channel, long position, byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      channel.write(buffer, position + buffer.position());
    }
    channel.force(true);
  }
}
