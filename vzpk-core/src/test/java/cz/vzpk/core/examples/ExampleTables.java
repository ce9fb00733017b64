package cz.vzpk.core.examples;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.table.CrossingTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The example tables, for the core's tests. The real reader depends on the core, so they are built
 * here, with no check. {@code CoreFixturesTest} holds each equal to what the real reader gives.
 */
public final class ExampleTables {
  private static final Path FOLDER = Path.of("../crossing-tables/tables");

  private ExampleTables() {}

  /**
   * A table in whose text the first of each {@code from} is replaced by the {@code to} after it.
   */
  public static CrossingTable table(String name, String... fromAndTo) {
    String text = read(FOLDER.resolve(name + ".yaml"));
    for (int i = 0; i < fromAndTo.length; i += 2) {
      assertThat(text).contains(fromAndTo[i]);
      text =
          text.replaceFirst(
              Pattern.quote(fromAndTo[i]), Matcher.quoteReplacement(fromAndTo[i + 1]));
    }
    return new TableBuilder(Item.parse(text)).build();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
