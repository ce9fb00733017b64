package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.app.access.Operators;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.tables.form.Language;
import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk operator}. */
@CommandLine.Command(
    name = "operator",
    description =
        "Adds an operator of the panel, or changes a password. The password is asked for, or read"
            + " from standard input.")
final class OperatorCommand implements Callable<Integer> {
  private static final int MOST_BYTES = 4 * Operators.LONGEST_PASSWORD + 4;

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The file for 'run --operators'. It is made if it is missing.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description =
          "The name under which commands are recorded. Without it, the operators are listed.")
  private @Nullable String name;

  @CommandLine.Option(names = "--remove", description = "Remove that operator.")
  private boolean remove;

  @Override
  public Integer call() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    Operators operators = new Operators(file);
    if (name == null && remove) {
      throw new SetupException(
          "--remove", CommandText.NOBODY_NAMED.of(), CommandText.ADD_OPERATOR_NAME.of());
    } else if (name == null) {
      operators.names().forEach(out::println);
    } else if (remove) {
      operators.remove(name);
      out.println(CommandText.REMOVED.of(name));
    } else {
      out.println(
          Text.all(
              operators.put(name, () -> password(Voice.of(out)))
                  ? CommandText.ADDED.of()
                  : CommandText.CHANGED_PASSWORD.of(),
              name));
    }
    return Main.OK;
  }

  @SuppressWarnings(
      "SystemConsoleNull") // It is null without a terminal on Java 17, and later reads standard
  // input too.
  private static String password(Language language) {
    Console console = System.console();
    if (console == null) {
      return firstLine(System.in);
    }
    char[] first = console.readPassword(language.say(CommandText.PASSWORD.of()));
    if (first == null
        || !Arrays.equals(first, console.readPassword(language.say(CommandText.ONCE_MORE.of())))) {
      throw new SetupException(
          CommandText.THE_PASSWORD.of(),
          CommandText.TWO_DIFFER.of(),
          CommandText.TYPE_SAME_ONE_TWICE.of());
    }
    return new String(first);
  }

  private static String firstLine(InputStream in) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      for (int next = in.read();
          next >= 0 && next != '\n' && next != '\r' && line.size() < MOST_BYTES;
          next = in.read()) {
        line.write(next);
      }
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(line.toByteArray()))
          .toString()
          .replace("\uFEFF", "");
    } catch (CharacterCodingException e) {
      throw new SetupException(
          CommandText.STANDARD_INPUT.of(),
          CommandText.PASSWORD_NOT_UTF.of(),
          CommandText.TYPE_PROMPT_INSTEAD.of());
    } catch (IOException e) {
      throw new SetupException(
          CommandText.STANDARD_INPUT.of(),
          CommandText.CANNOT_READ.of(e),
          CommandText.TYPE_PASSWORD_PROMPT_INSTEAD.of());
    }
  }
}
