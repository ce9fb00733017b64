package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.CheckReport;
import cz.vzpk.tables.SiteFile;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.OutputFile;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.TextFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk design}. */
@CommandLine.Command(
    name = "design",
    description = "Design the table of each VZPK from the station's plan.")
final class DesignCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(paramLabel = "SITE", description = "The station's plan.")
  private Path site = Path.of("");

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the tables.")
  private Path folder = Path.of("");

  @CommandLine.Option(names = "--force", description = "Replace tables that are there already.")
  private boolean force;

  @Override
  public Integer call() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    List<SiteFile.Design> designs = SiteFile.read(site).design();
    Set<Path> targets = new HashSet<>();
    designs.stream()
        .filter(design -> !design.yamlText().isEmpty())
        .forEach(design -> refuseToReplace(design, targets));
    int status = Main.OK;
    for (SiteFile.Design design : designs) {
      List<Text> lines = new ArrayList<>();
      design.findings().forEach(finding -> lines.add(CheckReport.lineText(finding)));
      if (design.yamlText().isEmpty()) {
        lines.add(
            TableCommandText.NO_TABLE_SINCE_PLAN.of(site, design.station(), design.crossing()));
        status = Main.FAILED;
      } else {
        Path file = write(design, Voice.of(out));
        design
            .warnings()
            .forEach(
                warning ->
                    lines.add(
                        TableCommandText.S_WARNING_S_NEEDLESS.of(
                            warning.movement(),
                            warning.way(),
                            warning.seconds(),
                            warning.needless())));
        lines.add(TableCommandText.WRITTEN_FINGERPRINT.of(file, design.fingerprint()));
      }
      lines.forEach(line -> out.println(line.map(words -> words.replaceAll("\\p{Cc}", "?"))));
    }
    return status;
  }

  /** Before anything is written, so that a refusal leaves the folder as it was. */
  private void refuseToReplace(SiteFile.Design design, Set<Path> targets) {
    Path file = folder.resolve(design.fileName());
    if (!targets.add(file)) {
      throw new BadInputException(
          "duplicate",
          Place.of(site),
          TableCommandText.TWO_CROSSINGS_WOULD_BOTH.of(file),
          TableCommandText.RENAME_ONE_THEM_STATION.of());
    }
    if (!force
        && Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && Stream.of(Language.values())
            .noneMatch(
                language ->
                    Arrays.equals(
                        TextFile.bytes(file), language.say(design.yamlText()).getBytes(UTF_8)))) {
      throw new BadInputException(
          "file",
          Place.of(file),
          TableCommandText.TABLE_THERE_ALREADY_DIFFERS.of(),
          TableCommandText.DESIGN_INTO_ANOTHER_FOLDER.of());
    }
  }

  private Path write(SiteFile.Design design, Language language) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException(
          "file",
          Place.of(folder),
          TableCommandText.CANNOT_MADE_FOLDER.of(e),
          TableCommandText.NAME_ANOTHER_CHECK_PERMISSIONS.of());
    }
    Path file = folder.resolve(design.fileName());
    OutputFile.write(file, language.say(design.yamlText()).getBytes(UTF_8), site);
    return file;
  }
}
