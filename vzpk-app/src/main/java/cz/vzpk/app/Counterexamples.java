package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.bench.rail.Limits;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.ScenarioReader;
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
      List<String> judged,
      boolean planned,
      List<String> brief,
      List<String> full,
      PrintWriter out) {
    if (detail) {
      list("Judged:", judged, out);
    }
    List<String> lines = new ArrayList<>();
    if (!planned) {
      lines.add(
          "Tracks, routes and speeds that the table does not name; --site takes them from the"
              + " plan.");
    }
    lines.addAll(detail ? Limits.DETAIL : Limits.BRIEF);
    lines.addAll(detail ? full : brief);
    list(detail ? "Assumed:" : "Left out (--detail says more):", lines, out);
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
    out.println("FAILED: " + found.breach().text() + ".");
    out.println(
        "The scenario is saved as "
            + file
            + (reproduces
                ? ", and fails under 'vzpk test' too."
                : ". It passes under 'vzpk test', where links and restarts take their real time."));
    return Main.FAILED;
  }

  private static Path freeName() {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> Path.of("counterexample" + (n == 1 ? "" : "-" + n) + ".scn"))
        .filter(file -> !Files.exists(file))
        .findFirst()
        .orElseThrow();
  }

  static void list(String heading, List<String> lines, PrintWriter out) {
    out.println(heading);
    lines.forEach(line -> out.println("  - " + line));
  }
}
