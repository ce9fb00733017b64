package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.CheckReport;
import cz.vzpk.tables.FormImport;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.OutputFile;
import cz.vzpk.tables.source.Place;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk import}. */
@CommandLine.Command(
    name = "import",
    description = "Write a form or a workbook as YAML, and list what it lacks.")
final class ImportCommand implements Callable<Integer> {
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(
      paramLabel = "FORM",
      description = "An Annex B form (XLSX, CSV or tab-separated), or a printed workbook.")
  Path form = Path.of("");

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The .yaml file to write.")
  Path output = Path.of("");

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    if (!output.toString().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml")) {
      throw new BadInputException(
          "file",
          Place.of(output),
          TableCommandText.IMPORT_WRITTEN_YAML.of(),
          TableCommandText.END_NAME_YAML.of());
    }
    FormImport imported = FormImport.of(form);
    OutputFile.write(
        output, Voice.of(command.getOut()).say(imported.yamlText()).getBytes(UTF_8), form);
    PrintWriter out = command.getOut();
    imported.lackingText().forEach(lack -> out.println(TableCommandText.LACKS.of(lack)));
    imported
        .open()
        .forEach(
            finding ->
                out.println(
                    TableCommandText.TO_SETTLE.of(
                        finding.place(), finding.causeText(), finding.remedyText())));
    imported.check().findings().stream()
        .filter(Finding::isError)
        .forEach(
            finding ->
                out.println(TableCommandText.COPIED_STANDS.of(CheckReport.lineText(finding))));
    out.println(
        Text.all(
            output,
            imported.lackingText().isEmpty()
                ? TableCommandText.WRITTEN_FINGERPRINT_2.of(imported.check().fingerprint())
                : TableCommandText.WRITTEN_FILL_EACH_LINE.of()));
    return Main.OK;
  }
}
