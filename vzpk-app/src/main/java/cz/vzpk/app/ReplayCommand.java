package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.replay.DiagramExport;
import cz.vzpk.bench.replay.Replay;
import cz.vzpk.bench.replay.ScenarioExport;
import cz.vzpk.bench.replay.Span;
import cz.vzpk.bench.replay.Vetoes;
import cz.vzpk.bench.replay.WhatIf;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.history.Times;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Recording;
import cz.vzpk.io.recorder.TableCopy;
import cz.vzpk.io.recorder.Verification;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.OutputFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk replay}. */
@CommandLine.Command(
    name = "replay",
    description = "Runs the recorded inputs through the logic again, and compares the outputs.")
final class ReplayCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final RecordingOptions source = new RecordingOptions();

  @CommandLine.Option(
      names = "--table",
      paramLabel = "TABLE",
      description = "Show what this table would have changed.")
  private @Nullable Path table;

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Export the span as a scenario (.scn) or a timing diagram (.svg).")
  private @Nullable Path output;

  @Override
  public Integer call() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    if (table != null && output != null) {
      throw new SetupException(
          "--table",
          ReplayCommandText.EXPORT_WITH_TABLE.of(),
          ReplayCommandText.LEAVE_OUT_TABLE_O.of());
    }
    Span span = source.span();
    try (Recording recording = source.open()) {
      Verification chain = recording.verify();
      chain.breaksText().forEach(out::println);
      int status;
      if (output != null) {
        status = export(recording, span, output, out);
      } else {
        status =
            table == null
                ? replay(recording, span, chain.isIntact(), out)
                : whatIf(recording, span, table, out);
      }
      if (!chain.isIntact()) {
        out.println(LogCommand.NOT_INTACT);
      }
      return chain.isIntact() ? status : Main.FAILED;
    }
  }

  private int replay(Recording recording, Span span, boolean intact, PrintWriter out) {
    ReplayReport report = new ReplayReport(source.times(), out);
    for (String crossing : source.crossings(recording)) {
      report.add(crossing, Replay.review(recording, crossing, span, intact));
      for (Entry veto : Vetoes.of(recording, crossing, span)) {
        out.println(
            Text.all(
                "  ",
                source.times().text(veto.utcMillis()),
                "  ",
                Log.harmless(veto.reasonText(), 400)));
      }
    }
    Optional<Text> trouble = report.trouble();
    if (trouble.isPresent()) {
      out.println(trouble.get());
      return Main.FAILED;
    }
    if (intact) {
      out.println(ReplayCommandText.IDENTICAL.of(some(report.steps(), recording)));
    }
    return Main.OK;
  }

  /** A replay of nothing proves nothing. */
  private static long some(long steps, Recording recording) {
    if (steps == 0) {
      throw new SetupException(
          recording.file(), ReplayCommandText.NO_STEP.of(), ReplayCommandText.SEE_LOG.of());
    }
    return steps;
  }

  private int whatIf(Recording recording, Span span, Path file, PrintWriter out) {
    CrossingTable other = Tables.load(file).table();
    List<String> crossings = source.crossings(recording);
    if (!crossings.contains(other.crossing())) {
      throw new SetupException(
          file,
          ReplayCommandText.OTHER_TABLE.of(other.crossing()),
          ReplayCommandText.GIVE_TABLE.of(
              Log.harmless(Text.join(ReplayCommandText.OR.of(), crossings))));
    }
    Times times = source.times();
    AtomicLong count = new AtomicLong();
    WhatIf.Outcome outcome =
        WhatIf.of(
            recording,
            other,
            span,
            contrast -> {
              count.incrementAndGet();
              out.println(
                  ReplayCommandText.CONTRAST.of(
                      times.text(contrast.utcMillis()),
                      Text.decimal(Statement.seconds(contrast.lengthMillis())),
                      Log.harmless(Terms.name(contrast.output())),
                      Terms.value(contrast.output(), contrast.other()),
                      Terms.value(contrast.output(), contrast.recorded()),
                      contrast.becauseText().isEmpty()
                          ? ""
                          : Text.all(": ", contrast.becauseText())));
            });
    if (!outcome.unrecorded().isEmpty()) {
      out.println(ReplayCommandText.UNRECORDED.of(String.join(", ", outcome.unrecorded())));
    }
    out.println(ReplayCommandText.DIFFERENCES.of(count, some(outcome.steps(), recording)));
    return count.get() == 0 ? Main.OK : Main.FAILED;
  }

  private int export(Recording recording, Span span, Path file, PrintWriter out) {
    String name = String.valueOf(file.getFileName());
    boolean diagram = name.toLowerCase(Locale.ROOT).endsWith(".svg");
    if (!diagram && !name.toLowerCase(Locale.ROOT).endsWith(".scn")) {
      throw new SetupException(
          file, ReplayCommandText.UNKNOWN_EXPORT.of(), ReplayCommandText.END_SCN_SVG.of());
    }
    List<String> crossings = source.crossings(recording);
    if (crossings.size() != 1) {
      throw new SetupException(
          "--crossing",
          ReplayCommandText.EXPORT_ONE_CROSSING.of(),
          ReplayCommandText.NAME_ONE.of(Log.harmless(String.join(", ", crossings), 2_000)));
    }
    if (diagram) {
      OutputFile.write(
          file,
          DiagramExport.svg(recording, crossings.get(0), span, source.times(), Voice.of(out))
              .getBytes(UTF_8),
          recording.file());
      out.println(ReplayCommandText.WROTE.of(file));
      return Main.OK;
    }
    ScenarioExport.Exported exported =
        ScenarioExport.of(
            recording, crossings.get(0), span, source.times(), ReplayCommand::tableFile);
    Path copy = file.resolveSibling(tableFile(exported.table()));
    OutputFile.write(copy, exported.table().content(), recording.file());
    OutputFile.write(file, exported.text().getBytes(UTF_8), recording.file());
    Result result = Player.play(new ScenarioReader().parse(exported.text(), file));
    result.failures().forEach(failure -> out.println(failure.spoken(file.toString())));
    out.println(
        ReplayCommandText.WROTE_BOTH.of(
            file,
            copy,
            result.passed()
                ? ReplayCommandText.PASSES.of()
                : ReplayCommandText.DOES_NOT_REPEAT.of()));
    return result.passed() ? Main.OK : Main.FAILED;
  }

  /**
   * Named by its content, so that it replaces nobody's table, and nothing in a recording chooses a
   * path.
   */
  private static String tableFile(TableCopy table) {
    Matcher ending =
        Pattern.compile("\\.(xlsx|csv|tsv)$").matcher(table.name().toLowerCase(Locale.ROOT));
    return "table-" + table.digest().substring(0, 12) + (ending.find() ? ending.group() : ".yaml");
  }
}
