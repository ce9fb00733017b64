package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.replay.Span;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.history.History;
import cz.vzpk.io.history.Listing;
import cz.vzpk.io.history.Moment;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Filter;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.Recording;
import cz.vzpk.io.recorder.Verification;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk log}. */
@CommandLine.Command(
    name = "log",
    description = "Reads the recorder, also while the controller runs.")
final class LogCommand implements Callable<Integer> {
  static final Text NOT_INTACT = CommandText.NOT_INTACT_RECORDING_NOT.of();
  private static final int CHECK_EVERY = 1_000;

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final RecordingOptions source = new RecordingOptions();

  @CommandLine.Option(
      names = "--kind",
      paramLabel = "KIND",
      split = ",",
      description =
          "start, stop, input, link, output, reason, fault, command, radio, announcement, note,"
              + " gap, clock, pruned, step, checkpoint, or all. Default: all but reason, step and"
              + " checkpoint.")
  private List<String> kinds = new ArrayList<>();

  @CommandLine.Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json (an object a line) or csv (for Czech Excel). Default: text.")
  private String format = "text";

  @CommandLine.Option(
      names = "--verify",
      description = "Check the hash chain of the whole recording.")
  private boolean verify;

  @CommandLine.Option(
      names = "--at",
      paramLabel = "TIME|ENTRY",
      description =
          "Show the whole state and its causes at a time, or just after the entry of that number.")
  private @Nullable String at;

  @CommandLine.Option(
      names = "--copy",
      paramLabel = "FILE",
      description =
          "Copy the recording, or what can be read of a damaged one, into a new file, and verify"
              + " that.")
  private @Nullable Path copy;

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    if (copy != null) {
      refuseBeside(
          command,
          "--copy",
          "--verify",
          "--at",
          "--from",
          "--to",
          "--crossing",
          "--kind",
          "--format");
      try (Recording recording = source.open()) {
        recording.copy(copy);
      }
      try (Recording made = new Recording(copy)) {
        Verification found = made.verify();
        command.getOut().println(CommandText.WROTE_ENTRIES.of(copy, found.entries()));
        return verify(found, command.getOut());
      }
    }
    if (verify) {
      refuseBeside(
          command, "--verify", "--at", "--from", "--to", "--crossing", "--kind", "--format");
    } else if (at != null) {
      refuseBeside(command, "--at", "--from", "--to", "--kind");
    }
    PrintWriter out = Voice.buffered(command.getOut());
    Listing listing =
        new Listing(
            word(Listing.Format.class, "--format", format),
            source.times(),
            out,
            Voice.of(out).catalogue());
    int status;
    try (Recording recording = source.open()) {
      if (verify) {
        status = verify(recording.verify(), out);
      } else {
        status =
            at == null
                ? list(recording, listing, command)
                : show(recording, at, listing, command.getErr());
      }
    } finally {
      out.flush();
    }
    if (isBroken(command)) {
      command.getErr().println(CommandText.VZPK_OUTPUT_CUT_SHORT.of());
      return Main.UNUSABLE;
    }
    return status;
  }

  /** The standard output swallows its errors, so the writer over it knows of none. */
  private static boolean isBroken(CommandLine command) {
    return command.getOut().checkError() || System.out.checkError();
  }

  private static void refuseBeside(CommandLine command, String option, String... others) {
    for (String other : others) {
      if (command.getParseResult().hasMatchedOption(other)) {
        throw new SetupException(
            other, CommandText.NO_USE.of(option), CommandText.LEAVE_ONE_THEM_OUT.of());
      }
    }
  }

  private static int verify(Verification found, PrintWriter out) {
    found.breaksText().forEach(out::println);
    out.println(
        found.isIntact()
            ? CommandText.INTACT_ENTRIES_MARKED_GAPS.of(
                found.entries(), found.gaps(), found.lastNumber(), found.lastHash())
            : NOT_INTACT);
    return found.isIntact() ? Main.OK : Main.FAILED;
  }

  private int list(Recording recording, Listing listing, CommandLine command) {
    Set<Kind> chosen = EnumSet.complementOf(EnumSet.of(Kind.REASON, Kind.STEP, Kind.CHECKPOINT));
    if (!kinds.isEmpty()) {
      chosen =
          kinds.stream()
              .filter(kind -> !kind.equals("all"))
              .map(kind -> word(Kind.class, "--kind", kind))
              .collect(Collectors.toSet());
    }
    Span span = source.span();
    Filter filter =
        new Filter(
            span.fromUtcMillis(),
            span.toUtcMillis(),
            source.namesCrossings() ? Set.copyOf(source.crossings(recording)) : Set.of(),
            kinds.contains("all") ? Set.of() : chosen);
    AtomicLong count = new AtomicLong();
    listing.beginEntries();
    recording.scan(
        filter,
        entry -> {
          listing.entry(entry);
          return count.incrementAndGet() % CHECK_EVERY != 0 || !isBroken(command);
        });
    if (count.get() == 0) {
      command
          .getErr()
          .println(
              CommandText.NO_ENTRY_MATCHES_RECORDING.of(
                  source.times().text(recording.end().utcMillis())));
    }
    // A filter must not make a hole in the recording look like a quiet time.
    for (Entry gap : recording.all(Kind.GAP)) {
      boolean listed =
          (filter.kinds().isEmpty() || filter.kinds().contains(Kind.GAP))
              && gap.utcMillis() <= span.toUtcMillis();
      boolean ours =
          gap.crossing().isEmpty()
              || filter.crossings().isEmpty()
              || filter.crossings().contains(gap.crossing());
      if (!listed
          && ours
          && gap.utcMillis() >= span.fromUtcMillis()
          && History.from(gap) <= span.toUtcMillis()) {
        command
            .getErr()
            .println(
                CommandText.NOTE_GAP.of(
                    source.times().text(History.from(gap)), source.times().text(gap.utcMillis())));
      }
    }
    return Main.OK;
  }

  private int show(Recording recording, String when, Listing listing, PrintWriter err) {
    History history = new History(recording, source.times());
    Function<String, Optional<Moment>> finder;
    if (when.matches("\\d{1,18}")) {
      finder = crossing -> history.after(crossing, Long.parseLong(when));
    } else {
      long utcMillis = source.times().parse(when, "--at", false);
      finder = crossing -> history.at(crossing, utcMillis);
    }
    List<String> crossings = source.crossings(recording);
    List<Moment> moments = new ArrayList<>();
    for (String crossing : crossings) {
      finder
          .apply(crossing)
          .ifPresentOrElse(
              moments::add,
              () ->
                  err.println(
                      CommandText.NOTHING_RECORDED.of(Log.harmless(crossing), Log.harmless(when))));
    }
    listing.moments(moments);
    return !moments.isEmpty()
            && moments.size() == crossings.size()
            && moments.stream().allMatch(moment -> moment.doubtText().isEmpty())
        ? Main.OK
        : Main.FAILED;
  }

  private static <T extends Enum<T>> T word(Class<T> type, String option, String word) {
    List<String> known =
        Words.all(type).stream().filter(each -> !each.equals(Kind.UNKNOWN.word())).toList();
    return Words.parse(type, word.toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new SetupException(
                    option,
                    CommandText.NOT_KNOWN.of(Log.harmless(word)),
                    CommandText.CHOOSE_FROM.of(String.join(", ", known))));
  }
}
