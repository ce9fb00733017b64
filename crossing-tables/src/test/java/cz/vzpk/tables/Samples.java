package cz.vzpk.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.table.Words;
import cz.vzpk.tables.source.FileSearch;
import cz.vzpk.tables.source.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tables and the form that the tests start from. */
public final class Samples {
  public static final Path BOREK = Path.of("tables/borek-vzpk2.yaml");
  public static final Path LHOTA = Path.of("tables/lhota-vzpk2.yaml");
  public static final Path LOOP = Path.of("src/test/resources/loop.yaml");
  public static final Path SIDING = Path.of("src/test/resources/siding.yaml");
  public static final Path FORM = Path.of("src/test/resources/form.tsv");

  private Samples() {}

  /** The example tables, and two that use the remaining keys. */
  public static List<Path> tables() {
    return Stream.concat(
            FileSearch.find(Path.of("tables"), 3, List.of(".yaml")).stream(),
            Stream.of(LOOP, SIDING))
        .toList();
  }

  /** The file's text with the first of each {@code from} replaced by the {@code to} after it. */
  public static String edited(Path file, String... fromAndTo) {
    String text = TextFile.read(file);
    for (int i = 0; i < fromAndTo.length; i += 2) {
      assertThat(text).contains(fromAndTo[i]);
      text =
          text.replaceFirst(
              Pattern.quote(fromAndTo[i]), Matcher.quoteReplacement(fromAndTo[i + 1]));
    }
    return text;
  }

  /** The file's text without the lines that match. */
  public static String without(String text, String regex) {
    String rest = text.replaceAll("(?m)^.*(?:" + regex + ").*\n", "");
    assertThat(rest).isNotEqualTo(text);
    return rest;
  }

  public static CheckResult check(String yaml) {
    return check(yaml.getBytes(UTF_8), "t.yaml");
  }

  public static CheckResult check(byte[] content, String file) {
    return TableFile.read(content, file).withDesign().result();
  }

  /** Each finding as its severity and code. */
  public static List<String> codes(CheckResult result) {
    return result.findings().stream()
        .map(finding -> Words.of(finding.severity()) + " " + finding.code())
        .toList();
  }

  public static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
