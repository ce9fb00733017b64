package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.bench.room.Room;
import cz.vzpk.bench.speed.ContactBench;
import cz.vzpk.bench.speed.Latencies;
import cz.vzpk.bench.speed.OpenPages;
import cz.vzpk.bench.speed.ReactionBench;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.recorder.Verification;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk bench}. */
@CommandLine.Command(
    name = "bench",
    description = "Measures the time from an interlocking's telegram to Stůj, beside a bare echo.")
final class BenchCommand implements Callable<Integer> {
  private static final String HEADING =
      "ms          count      p50      p90      p99    p99.9      max";

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Option(
      names = "--broker",
      paramLabel = "URL",
      description = "A broker that serves no real crossing. Default: the embedded one.")
  private @Nullable String broker;

  @CommandLine.Option(
      names = "--crossings",
      paramLabel = "N",
      description = "In one controller process, 1 to 200. Default: ${DEFAULT-VALUE}.")
  private int crossings = 1;

  @CommandLine.Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long to measure, 1 to 3600. Default: ${DEFAULT-VALUE}.")
  private int seconds = 30;

  @CommandLine.Option(
      names = "--warm-up",
      paramLabel = "N",
      description = "Seconds of the same traffic before that, 1 to 600. Default: ${DEFAULT-VALUE}.")
  private int warmUp = 10;

  @CommandLine.Option(
      names = "--pages",
      paramLabel = "N",
      description =
          "Keep this many pages of the panel open meanwhile, 0 to 50. Default: ${DEFAULT-VALUE}.")
  private int pageCount;

  @CommandLine.Option(
      names = "--modules",
      paramLabel = "KIND",
      description =
          "Measure from a contact to a coil instead, through a bridge and simulated modules: modbus"
              + " or mqtt.")
  private @Nullable String modules;

  @CommandLine.Option(
      names = "--guard",
      description = "With --modules: run with the second channel.")
  private boolean guard;

  @Override
  public Integer call() throws IOException {
    CommandLine command = requireNonNull(spec).commandLine();
    ServiceOptions.within("--crossings", crossings, 1, 200);
    ServiceOptions.within("--seconds", seconds, 1, 3_600);
    ServiceOptions.within("--warm-up", warmUp, 1, 600);
    OpenPages pages = new OpenPages((int) ServiceOptions.within("--pages", pageCount, 0, 50));
    if (modules != null && (crossings != 1 || pageCount != 0)) {
      throw new UsageException(
          command, Text.plain("--modules measures one crossing, with no pages."));
    }
    if (guard && modules == null) {
      throw new UsageException(command, Text.plain("--guard needs --modules."));
    }
    try (Closer closer = new Closer()) {
      BrokerAddress address =
          broker == null
              ? closer.add(new EmbeddedBroker(0)).address()
              : BrokerAddress.parse(broker);
      double loadBefore = load();
      if (modules != null) {
        return contactToCoil(
            WiringCommand.kind(modules), address, closer, loadBefore, command.getOut());
      }
      ReactionBench.Plan plan =
          new ReactionBench.Plan(
              java(),
              Main.class.getName(),
              new String(DemoCommand.exampleFile(), UTF_8),
              address,
              crossings,
              warmUp,
              seconds);
      return report(
          plan,
          ReactionBench.run(plan, pages, closer, Voice.lines(command.getErr())),
          pages,
          loadBefore,
          command.getOut());
    } catch (CancellationException e) {
      command.getErr().println(CommandText.STOPPED.of());
      return Main.FAILED;
    }
  }

  /**
   * The controller and the echo run with the options of this JVM, which the launcher chose as for
   * run.
   */
  private static List<String> java() {
    List<String> words =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    words.addAll(List.of("-cp", System.getProperty("java.class.path")));
    return words;
  }

  private int contactToCoil(
      WiringDraft.Modules kind,
      BrokerAddress address,
      Closer closer,
      double loadBefore,
      PrintWriter out)
      throws IOException {
    Room room =
        LoopbackRoom.open(
            closer,
            List.of(LoopbackRoom.example(closer)),
            LoopbackRoom.draft(kind),
            address,
            List.of(),
            guard,
            Voice.of(out));
    ContactBench.Figures figures = ContactBench.run(room, warmUp, seconds);
    out.printf(
        Locale.ROOT,
        "%s modules, scanned every %d ms, %d s on %s%n",
        Words.of(kind),
        room.wiring().cycleMillis(),
        seconds,
        requireNonNullElse(broker, "the embedded broker"));
    processors(loadBefore, out);
    if (figures.times().count() > 0) {
      out.println(HEADING);
      row("to coil", figures.times(), out);
      out.printf(Locale.ROOT, "first reaction of the processes %.1f ms%n", figures.firstMillis());
    }
    room.guard()
        .ifPresent(
            program ->
                out.printf(
                    Locale.ROOT,
                    "guard: peak resident %.0f MB%n",
                    ContactBench.peakMegabytes(program)));
    out.println("vehicles that met a break in service " + figures.disturbed());
    return figures.disturbed() == 0 && figures.times().count() > 0 ? Main.OK : Main.FAILED;
  }

  private static void processors(double loadBefore, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "processors %d, load average %.2f before and %.2f after%n",
        Runtime.getRuntime().availableProcessors(),
        loadBefore,
        load());
  }

  private static double load() {
    return ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
  }

  private int report(
      ReactionBench.Plan plan,
      ReactionBench.Figures figures,
      OpenPages pages,
      double loadBefore,
      PrintWriter out) {
    Latencies reaction = figures.reaction();
    Latencies echo = figures.echo();
    if (echo.count() == 0) {
      out.println("no echo came back");
      return Main.FAILED;
    }
    out.printf(
        Locale.ROOT,
        "crossings %d, %d s at %d vehicles and echoes a second, %d bytes each, on %s%n",
        crossings,
        seconds,
        plan.perSecond(),
        figures.bytes(),
        requireNonNullElse(broker, "the embedded broker"));
    processors(loadBefore, out);
    out.println(HEADING);
    row("reaction", reaction, out);
    row("echo", echo, out);
    out.println("vehicles that waited for the last one's reset " + figures.waited());
    out.printf(Locale.ROOT, "first reaction of the process %.1f ms%n", figures.firstMillis());
    out.printf(
        Locale.ROOT,
        "controller: peak resident %.0f MB, %.2f cores, in service %d ms after a start%n",
        figures.residentMegabytes(),
        figures.cores(),
        figures.startMillis());
    Verification recorded = figures.recorded();
    out.println(
        "recording: "
            + recorded.entries()
            + " entries, "
            + recorded.gaps()
            + " gaps, "
            + (recorded.isIntact() ? "intact" : "NOT INTACT"));
    if (pages.count() > 0) {
      out.printf(
          Locale.ROOT,
          "pages %d: %d states and %d diagrams received, %d lost%n",
          pages.count(),
          pages.frames(),
          pages.traces(),
          pages.lost());
    }
    out.println("leases lost " + figures.leasesLost());
    out.printf(
        Locale.ROOT,
        "reaction/echo p50 %.2f p99 %.2f%n",
        reaction.millis(500) / echo.millis(500),
        reaction.millis(990) / echo.millis(990));
    boolean sound =
        figures.leasesLost() == 0
            && pages.lost() == 0
            && recorded.isIntact()
            && recorded.gaps() == 0
            && echo.count() == reaction.count();
    return sound ? Main.OK : Main.FAILED;
  }

  private static void row(String name, Latencies times, PrintWriter out) {
    out.printf(Locale.ROOT, "%-9s%8d", name, times.count());
    IntStream.of(500, 900, 990, 999, 1_000)
        .forEach(perMille -> out.printf(Locale.ROOT, "%9.3f", times.millis(perMille)));
    out.println();
  }
}
