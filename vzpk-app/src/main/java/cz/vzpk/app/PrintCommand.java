package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.tables.CheckReport;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.neighbours.Neighbours;
import cz.vzpk.tables.print.Printout;
import cz.vzpk.tables.source.OutputFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk print}. */
@CommandLine.Command(
    name = "print",
    description = "Print a table as the Annex B form, with its diagram and calculation.")
final class PrintCommand implements Callable<Integer> {
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(paramLabel = "TABLE", description = "A table, in YAML or XLSX.")
  Path table = Path.of("");

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The .html, .pdf or .xlsx file to write.")
  Path output = Path.of("");

  @CommandLine.Mixin private final Options.Site site = new Options.Site();

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    Language language = Voice.of(command.getOut(), Language.CS);
    Tables.Reviewed reviewed = Tables.review(table, site.plan());
    OutputFile.write(output, Printout.of(reviewed, site.plan(), language, output), table);
    reviewed
        .check()
        .findings()
        .forEach(finding -> command.getErr().println(CheckReport.lineText(finding)));
    command
        .getOut()
        .println(
            TableCommandText.WRITTEN_FINGERPRINT_3.of(
                output,
                reviewed.loaded().fingerprint(),
                reviewed.check().errors() > 0 ? TableCommandText.MARKED_NOT_APPROVED.of() : ""));
    if (output.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")
        && !reviewed.loaded().neighbours().equals(Neighbours.NONE)) {
      command.getErr().println(TableCommandText.WARNING_WORKBOOK_DOES_NOT.of(table));
    }
    return Main.OK;
  }
}
