package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.store.GuardChoice;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk unguard}. */
@CommandLine.Command(
    name = "unguard",
    description = "Gives up the second channel: records who and why, and removes its keys.")
final class UnguardCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final Options.Data data = new Options.Data();

  @CommandLine.Option(
      names = "--operator",
      paramLabel = "NAME",
      required = true,
      description = "Who decides it, in up to 64 characters.")
  private String operator = "";

  @CommandLine.Option(
      names = "--reason",
      paramLabel = "TEXT",
      required = true,
      description = "Why, in up to 200 characters.")
  private String reason = "";

  @Override
  public Integer call() {
    String who = line("--operator", operator, 64);
    String why = line("--reason", reason, 200);
    GuardChoice choice = new GuardChoice(data.folder);
    if (!choice.isChosen(data.keys())) {
      throw new SetupException(
          data.folder, GuardCommandText.NOT_CHOSEN.of(), GuardCommandText.CHECK_FOLDERS.of());
    }
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    List<Path> removed = choice.giveUp(data.keys(), who, why);
    removed.forEach(key -> out.println(GuardCommandText.REMOVED.of(key)));
    if (removed.isEmpty()) {
      out.println(GuardCommandText.NO_KEY_FOUND.of(data.keys()));
    }
    out.println(GuardCommandText.GIVEN_UP.of(choice.file()));
    return Main.OK;
  }

  private static String line(String option, String text, int longest) {
    String line = text.strip();
    if (!line.matches("[^\\p{C}\\p{Zl}\\p{Zp}]{1," + longest + "}")) {
      throw new SetupException(
          option, GuardCommandText.ONE_LINE.of(longest), GuardCommandText.SAY_IT.of());
    }
    return line;
  }
}
