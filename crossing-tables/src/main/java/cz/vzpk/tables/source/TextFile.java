package cz.vzpk.tables.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;

/** The one place where a user's file becomes text, however it was saved. */
public final class TextFile {
  /** The largest file that is read. */
  public static final int MOST_BYTES = 10_000_000;

  private static final Charset CZECH_WINDOWS = Charset.forName("windows-1250");

  private TextFile() {}

  /** The text of a file, with LF line ends. */
  public static String read(Path file) {
    return decode(bytes(file), Place.of(file));
  }

  /** The bytes of a file of at most {@link #MOST_BYTES}. */
  public static byte[] bytes(Path file) {
    Place place = Place.of(file);
    if (Files.isDirectory(file)) {
      throw new BadInputException(
          "file", place, SourceText.THIS_IS_A_FOLDER.of(), SourceText.NAME_FILE.of());
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new BadInputException(
            "limit", place, SourceText.FILE_OVER_MB.of(), SourceText.CHECK_RIGHT_FILE.of());
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BadInputException(
          "file", place, SourceText.THERE_NO_SUCH_FILE.of(), SourceText.CHECK_PATH.of());
    } catch (IOException e) {
      throw new BadInputException(
          "file", place, SourceText.FILE_CANNOT_READ.of(e), SourceText.CHECK_PERMISSIONS.of());
    }
  }

  /**
   * Decodes UTF-8, UTF-16 or, failing those, Windows-1250, the only code page that our users' tools
   * write.
   */
  public static String decode(byte[] bytes, Place place) {
    String text;
    Charset charset = unicodeForm(bytes);
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, charset);
      if (charset.equals(UTF_8)) {
        refuseMixedEncodings(text, place);
        text = new String(bytes, CZECH_WINDOWS);
      }
    }
    if (text.indexOf('\0') >= 0 || text.indexOf('\uFFFD') >= 0) {
      throw new BadInputException(
          "file", place, SourceText.NOT_TEXT_FILE.of(), SourceText.SAVE_UTF_TEXT.of());
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replace("\uFEFF", "")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace('\u00A0', ' ');
  }

  /**
   * Read as Windows-1250, a UTF-8 file with a stray byte would have all its other diacritics
   * garbled in silence.
   */
  private static void refuseMixedEncodings(String asUtf8, Place place) {
    long broken = asUtf8.chars().filter(c -> c == '\uFFFD').count();
    if (asUtf8.chars().filter(c -> c > 0x7F).count() - broken > broken) {
      long line = asUtf8.chars().limit(asUtf8.indexOf('\uFFFD')).filter(c -> c == '\n').count() + 1;
      throw new BadInputException(
          "file",
          Place.line(place.file(), (int) line),
          SourceText.LINE_NOT_UTF_REST.of(),
          SourceText.TYPE_DAMAGED_LETTERS_AGAIN.of());
    }
  }

  private static Charset unicodeForm(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return (first == 0xFE && second == 0xFF) || (first == 0 && second != 0)
        ? StandardCharsets.UTF_16BE
        : UTF_8;
  }
}
