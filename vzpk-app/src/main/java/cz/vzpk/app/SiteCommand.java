package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.SiteReport;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.FileSearch;
import cz.vzpk.tables.source.OutputFile;
import cz.vzpk.tables.source.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk site}. */
@CommandLine.Command(
    name = "site",
    description = "Check the ETCS markers and the LS code around a crossing, and draw them.")
final class SiteCommand implements Callable<Integer> {
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A site in YAML, or a folder that holds some.")
  List<Path> files = new ArrayList<>();

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.html",
      description = "Draw the one site to scale, with its findings.")
  @Nullable Path output;

  @CommandLine.Option(names = "--json", description = "Print the results as JSON.")
  boolean json;

  @CommandLine.Option(names = "--strict", description = "Fail also if a rule could not be decided.")
  boolean strict;

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    List<Path> sites =
        files.stream()
            .flatMap(path -> FileSearch.find(path, 1, List.of(".yaml", ".yml")).stream())
            .toList();
    if (output != null
        && (sites.size() > 1
            || !output.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?"))) {
      throw new BadInputException(
          "file",
          Place.of(output),
          TableCommandText.DRAWING_ONE_HTML_FILE.of(),
          TableCommandText.NAME_ONE_SITE_END.of());
    }
    List<SiteReport> reports = new ArrayList<>();
    int status = Main.OK;
    for (Path site : sites) {
      try {
        SiteReport report = SiteReport.of(site);
        reports.add(report);
        if (!json) {
          command.getOut().println(Text.join(System.lineSeparator(), report.linesText()));
        }
        if (output != null) {
          OutputFile.write(
              output, Voice.of(command.getOut()).say(report.htmlText()).getBytes(UTF_8), site);
          command.getErr().println(TableCommandText.WRITTEN.of(output));
        }
        status =
            Math.max(
                status,
                report.hasErrors() || (strict && !report.isDecided()) ? Main.FAILED : Main.OK);
      } catch (BadInputException e) {
        command.getErr().println(e);
        status = Main.UNUSABLE;
      }
    }
    if (json) {
      command.getOut().println(SiteReport.json(reports));
    }
    return status;
  }
}
