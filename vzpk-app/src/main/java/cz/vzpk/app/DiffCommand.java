package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.tables.TableDiff;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk diff}. */
@CommandLine.Command(
    name = "diff",
    description = {
      "Say what changed between two tables, and what must be retested.",
      "Exits 1 if a change may be less safe, or if the new table has an error."
    })
final class DiffCommand implements Callable<Integer> {
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "The table in force, in YAML or XLSX.")
  Path before = Path.of("");

  @CommandLine.Parameters(
      index = "1",
      paramLabel = "NEW",
      description = "The table that is to replace it.")
  Path after = Path.of("");

  @Override
  public Integer call() {
    TableDiff diff = TableDiff.of(before, after);
    diff.linesText().forEach(requireNonNull(spec).commandLine().getOut()::println);
    return diff.mayBeLessSafe() || diff.after().errors() > 0 ? Main.FAILED : Main.OK;
  }
}
