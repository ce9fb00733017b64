package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.CheckReport;
import cz.vzpk.tables.CheckResult;
import cz.vzpk.tables.Tables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk check}. */
@CommandLine.Command(
    name = "check",
    description = "Check tables and Annex B forms against their formulas and the standard.")
final class CheckCommand implements Callable<Integer> {
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A table (YAML or XLSX), a form (XLSX, CSV or tab-separated), or a folder of them.")
  List<Path> files = new ArrayList<>();

  @CommandLine.Option(names = "--json", description = "Print the results as JSON.")
  boolean json;

  @CommandLine.Mixin private final Options.Site site = new Options.Site();

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    List<CheckResult> results = Tables.check(files, site.plan());
    if (json) {
      command.getOut().println(CheckReport.json(results));
    }
    int status = Main.OK;
    for (CheckResult result : results) {
      boolean unusable = result.kind() == CheckResult.Kind.UNUSABLE;
      if (!json) {
        (unusable ? command.getErr() : command.getOut())
            .println(Text.join(System.lineSeparator(), CheckReport.linesText(result)));
      }
      status =
          Math.max(status, unusable ? Main.UNUSABLE : result.errors() > 0 ? Main.FAILED : Main.OK);
    }
    return status;
  }
}
