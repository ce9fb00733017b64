package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.tables.CheckReport;
import cz.vzpk.tables.SiteFile;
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
        .filter(design -> !design.yaml().isEmpty())
        .forEach(design -> refuseToReplace(design, targets));
    int status = Main.OK;
    for (SiteFile.Design design : designs) {
      List<String> lines = new ArrayList<>();
      design.findings().forEach(finding -> lines.add(CheckReport.line(finding)));
      if (design.yaml().isEmpty()) {
        lines.add(
            site
                + ": "
                + design.station()
                + " "
                + design.crossing()
                + ": no table, since the plan cannot give a safe one");
        status = Main.FAILED;
      } else {
        Path file = write(design);
        design
            .warnings()
            .forEach(
                warning ->
                    lines.add(
                        "  "
                            + warning.movement()
                            + " "
                            + warning.way()
                            + ": "
                            + warning.seconds()
                            + " s of warning, "
                            + warning.needless()
                            + " s needless"));
        lines.add(file + ": written, fingerprint " + design.fingerprint());
      }
      lines.forEach(line -> out.println(line.replaceAll("\\p{Cc}", "?")));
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
          "two crossings would both be written to " + file,
          "Rename one of them, or its station");
    }
    if (!force
        && Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && !Arrays.equals(TextFile.bytes(file), design.yaml().getBytes(UTF_8))) {
      throw new BadInputException(
          "file",
          Place.of(file),
          "this table is there already, and differs from the design",
          "Design into another folder and compare with 'vzpk diff', or replace it with --force");
    }
  }

  private Path write(SiteFile.Design design) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException(
          "file",
          Place.of(folder),
          "this cannot be made a folder (" + e + ")",
          "Name another, or check the permissions");
    }
    Path file = folder.resolve(design.fileName());
    OutputFile.write(file, design.yaml().getBytes(UTF_8), site);
    return file;
  }
}
