package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.bench.room.Room;
import cz.vzpk.bench.speed.ContactBench;
import cz.vzpk.bench.speed.Latencies;
import cz.vzpk.bench.speed.OpenPages;
import cz.vzpk.bench.speed.ReactionBench;
import cz.vzpk.bench.stage.EmbeddedBroker;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk bench}. */
@CommandLine.Command(
    name = "bench",
    description = "Measures the time from an interlocking's telegram to Stůj, beside a bare echo.")
final class BenchCommand implements Callable<Integer> {
  private static final Text HEADING = BenchCommandText.HEADING.of();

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
      throw new UsageException(command, BenchCommandText.MODULES_ALONE.of());
    }
    if (guard && modules == null) {
      throw new UsageException(command, BenchCommandText.GUARD_NEEDS_MODULES.of());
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
    out.println(
        BenchCommandText.MODULES_PLAN.of(kind, room.wiring().cycleMillis(), seconds, brokerName()));
    processors(loadBefore, out);
    if (figures.times().count() > 0) {
      out.println(HEADING);
      row(BenchCommandText.TO_COIL.of(), figures.times(), out);
      out.println(BenchCommandText.FIRST_OF_PROCESSES.of(figures.firstMillis()));
    }
    room.guard()
        .ifPresent(
            program ->
                out.println(BenchCommandText.GUARD_MEMORY.of(ContactBench.peakMegabytes(program))));
    out.println(BenchCommandText.DISTURBED.of(figures.disturbed()));
    return figures.disturbed() == 0 && figures.times().count() > 0 ? Main.OK : Main.FAILED;
  }

  private Text brokerName() {
    return broker == null ? BenchCommandText.EMBEDDED.of() : Text.plain(broker);
  }

  private static void processors(double loadBefore, PrintWriter out) {
    out.println(
        BenchCommandText.PROCESSORS.of(
            Runtime.getRuntime().availableProcessors(), loadBefore, load()));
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
      out.println(BenchCommandText.NO_ECHO.of());
      return Main.FAILED;
    }
    out.println(
        BenchCommandText.PLAN.of(
            crossings, seconds, plan.perSecond(), figures.bytes(), brokerName()));
    processors(loadBefore, out);
    out.println(HEADING);
    row(BenchCommandText.REACTION.of(), reaction, out);
    row(BenchCommandText.ECHO.of(), echo, out);
    out.println(BenchCommandText.WAITED.of(figures.waited()));
    out.println(BenchCommandText.FIRST_OF_PROCESS.of(figures.firstMillis()));
    out.println(
        BenchCommandText.FOOTPRINT.of(
            figures.residentMegabytes(), figures.cores(), figures.startMillis()));
    Verification recorded = figures.recorded();
    out.println(
        BenchCommandText.RECORDING.of(
            recorded.entries(),
            recorded.gaps(),
            recorded.isIntact() ? BenchCommandText.INTACT.of() : BenchCommandText.NOT_INTACT.of()));
    if (pages.count() > 0) {
      out.println(
          BenchCommandText.PAGES.of(pages.count(), pages.frames(), pages.traces(), pages.lost()));
    }
    out.println(BenchCommandText.LEASES_LOST.of(figures.leasesLost()));
    out.println(
        BenchCommandText.RATIO.of(
            reaction.millis(500) / echo.millis(500), reaction.millis(990) / echo.millis(990)));
    boolean sound =
        figures.leasesLost() == 0
            && pages.lost() == 0
            && recorded.isIntact()
            && recorded.gaps() == 0
            && echo.count() == reaction.count();
    return sound ? Main.OK : Main.FAILED;
  }

  private static void row(Text name, Latencies times, PrintWriter out) {
    String figures =
        IntStream.of(500, 900, 990, 999, 1_000)
            .mapToObj(perMille -> String.format(Locale.ROOT, "%9.3f", times.millis(perMille)))
            .collect(Collectors.joining());
    out.println(
        Text.all(
            name.map("%-9s"::formatted),
            String.format(Locale.ROOT, "%8d", times.count()),
            Text.decimal(figures)));
  }
}
