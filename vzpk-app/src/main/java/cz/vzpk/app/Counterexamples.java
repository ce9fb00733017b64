package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.bench.rail.Limits;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.OutputFile;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Where {@code soak} and {@code prove} put a counterexample. */
final class Counterexamples {
  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Where to save a counterexample. Default: counterexample.scn, or the next free number.")
  private @Nullable Path output;

  @CommandLine.Option(
      names = "--detail",
      description = "Say in full what is judged, and what is left out.")
  private boolean detail;

  boolean isDetailed() {
    return detail;
  }

  /** Says what a run does not show, and on request what it does. */
  void explain(
      List<Text> judged, boolean planned, List<Text> brief, List<Text> full, PrintWriter out) {
    if (detail) {
      list(SearchCommandText.JUDGED.of(), judged, out);
    }
    List<Text> lines = new ArrayList<>();
    if (!planned) {
      lines.add(SearchCommandText.UNPLANNED.of());
    }
    lines.addAll(detail ? Limits.DETAIL : Limits.BRIEF);
    lines.addAll(detail ? full : brief);
    list(detail ? SearchCommandText.ASSUMED.of() : SearchCommandText.LEFT_OUT.of(), lines, out);
  }

  /** Saves it, plays it as {@code vzpk test} would, and gives the exit status. */
  int fail(Counterexample found, Path table, boolean guarded, PrintWriter out) {
    Path file = output == null ? freeName() : output;
    Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
    String text =
        found.scenario(
            folder.relativize(table.toAbsolutePath().normalize()) + (guarded ? "\nguard" : ""));
    out.println(text);
    OutputFile.write(file, text.getBytes(UTF_8), table);
    boolean reproduces = !Player.play(new ScenarioReader().parse(text, file)).passed();
    out.println(SearchCommandText.FAILED.of(found.breach().text()));
    out.println(
        SearchCommandText.SAVED_AS.of(
            file,
            reproduces
                ? SearchCommandText.REPRODUCES.of()
                : SearchCommandText.DOES_NOT_REPRODUCE.of()));
    return Main.FAILED;
  }

  private static Path freeName() {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> Path.of("counterexample" + (n == 1 ? "" : "-" + n) + ".scn"))
        .filter(file -> !Files.exists(file))
        .findFirst()
        .orElseThrow();
  }

  static void list(Text heading, List<Text> lines, PrintWriter out) {
    out.println(heading);
    lines.forEach(line -> out.println(Text.all("  - ", line)));
  }
}
