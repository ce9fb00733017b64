package cz.vzpk.app;

import cz.vzpk.bench.replay.Span;
import cz.vzpk.io.history.Times;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.recorder.Recording;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Which part of which recording a command reads. */
final class RecordingOptions {
  @CommandLine.Parameters(paramLabel = "DIR", description = "The --data folder of run or demo.")
  private Path folder = Path.of("");

  @CommandLine.Option(
      names = "--from",
      paramLabel = "TIME",
      description = "Like '2026-03-14 15:09:26', '14.3.2026' or, for today, 15:09.")
  private @Nullable String from;

  @CommandLine.Option(
      names = "--to",
      paramLabel = "TIME",
      description = "Included. A date alone means the end of that day.")
  private @Nullable String to;

  @CommandLine.Option(
      names = "--crossing",
      paramLabel = "NAME",
      split = ",",
      description = "Default: all.")
  private List<String> crossings = new ArrayList<>();

  @CommandLine.Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The time zone, like Europe/Prague. Default: this machine's.")
  private @Nullable String zone;

  Recording open() {
    return new Recording(folder);
  }

  Times times() {
    try {
      return new Times(zone == null ? ZoneId.systemDefault() : ZoneId.of(zone));
    } catch (DateTimeException e) {
      throw new SetupException(
          "--zone",
          CommandText.NOT_TIME_ZONE.of(Log.harmless(String.valueOf(zone))),
          CommandText.WRITE_LIKE_EUROPE_PRAGUE.of());
    }
  }

  Span span() {
    Span span =
        new Span(
            from == null ? Long.MIN_VALUE : times().parse(from, "--from", false),
            to == null ? Long.MAX_VALUE : times().parse(to, "--to", true));
    if (span.fromUtcMillis() > span.toUtcMillis()) {
      throw new SetupException(
          "--to", CommandText.IT_IS_BEFORE_FROM.of(), CommandText.SWAP_THEM_ADD_DATE.of());
    }
    return span;
  }

  boolean namesCrossings() {
    return !crossings.isEmpty();
  }

  /** Those that were asked for, or else all that the recording has. */
  List<String> crossings(Recording recording) {
    List<String> known = recording.crossings();
    for (String name : crossings) {
      if (!known.contains(name)) {
        throw new SetupException(
            "--crossing",
            CommandText.NOT_RECORDING.of(Log.harmless(name)),
            CommandText.CHOOSE_FROM.of(Log.harmless(String.join(", ", known), 2_000)));
      }
    }
    return crossings.isEmpty() ? known : crossings.stream().distinct().toList();
  }
}
