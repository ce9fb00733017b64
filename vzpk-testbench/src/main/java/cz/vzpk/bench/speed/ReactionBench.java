package cz.vzpk.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.Scratch;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.process.Uptime;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.Recording;
import cz.vzpk.io.recorder.Verification;
import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs {@code vzpk run} and an echo as processes of their own on one broker, and measures both from
 * a third.
 */
public final class ReactionBench {
  /** Enough to get the echo compiled, as the cyclic telegrams do for the controller. */
  private static final int ECHOES_PER_WARM_UP_SECOND = 500;

  private static final long PATIENCE_MILLIS = 30_000;

  private static final Pattern SERVING = Pattern.compile("(http://[\\d.:]+)/metrics");

  private final Plan plan;
  private final OpenPages pages;
  private final Closer closer;
  private final Scratch scratch = new Scratch(List.of());
  private final String station = "bench-" + UUID.randomUUID().toString().substring(0, 8);
  private final Path tables = scratch.data().resolve("tables");
  private final Path logFile = scratch.data().resolve("run.log");

  /**
   * What to measure.
   *
   * @param java the words that start a JVM on this class path
   * @param mainClass that of the {@code vzpk} command
   * @param table the text of Annex B's table, of which each crossing gets a copy
   */
  public record Plan(
      List<String> java,
      String mainClass,
      String table,
      BrokerAddress broker,
      int crossings,
      int warmUpSeconds,
      int seconds) {
    /**
     * How many vehicles enter each second, and how many echoes are sent. A crossing needs two
     * stored states for each.
     */
    public int perSecond() {
      return Math.min(20, 10 * crossings);
    }
  }

  /**
   * What was measured.
   *
   * @param firstMillis the process's very first reaction, which the warm-up leaves out of the rest
   * @param waited the vehicles that found their crossing still being reset; their wait is in their
   *     time
   * @param leasesLost at either end of any link
   * @param cores the controller's processor time, over the time of the run
   * @param startMillis from a start after SIGKILL until every crossing is idle and ready
   * @param recorded the check of the recording that the run left
   */
  public record Figures(
      Latencies reaction,
      Latencies echo,
      double firstMillis,
      int bytes,
      long waited,
      long leasesLost,
      double residentMegabytes,
      double cores,
      long startMillis,
      Verification recorded) {}

  private ReactionBench(Plan plan, OpenPages pages, Closer closer) {
    this.pages = pages;
    this.plan = plan;
    this.closer = closer;
    closer.add(scratch);
  }

  /** Measures. Throws {@link SetupException} if the controller or the echo cannot be reached. */
  public static Figures run(Plan plan, Closer closer, Log progress) throws IOException {
    return run(plan, new OpenPages(0), closer, progress);
  }

  /** The same, while those pages of the panel are open. */
  public static Figures run(Plan plan, OpenPages pages, Closer closer, Log progress)
      throws IOException {
    return new ReactionBench(plan, closer.add(pages), closer).run(progress);
  }

  private Figures run(Log progress) throws IOException {
    List<Served> crossings = writeTables();
    Pinger pinger = closer.add(new Pinger(plan.broker(), station));
    Pacer pacer = new Pacer(pinger, plan.perSecond());
    MqttLoop loop =
        closer.add(
            new MqttLoop(
                plan.broker(),
                KeyRing.load(scratch.keys(), crossings),
                Log.NONE,
                new Uptime(),
                pacer));
    crossings.forEach(crossing -> pacer.add(crossing.name(), new Stand(crossing, loop.network())));
    loop.start(Stream.<Participant>concat(Stream.of(pacer), pacer.stands().stream()).toList());
    LongPredicate inService =
        now -> pacer.stands().stream().allMatch(stand -> stand.isInService(now));

    start(Echo.class.getName(), plan.broker().toString(), pinger.outTopic, pinger.backTopic);
    await(
        loop,
        SpeedText.NOTHING_COMES_BACK_THROUGH.of(),
        now -> {
          for (int i = pinger.heard() == 0 ? 1 : 100; i > 0; i--) {
            pinger.ping(Long.BYTES, 0, false);
          }
          return pinger.heard() >= ECHOES_PER_WARM_UP_SECOND * Math.min(10L, plan.warmUpSeconds());
        });
    Process controller = startController();
    await(loop, SpeedText.CONTROLLER_DOES_NOT_COME.of(), inService);
    if (pages.count() > 0) {
      await(loop, SpeedText.CONTROLLER_DOES_NOT_SERVE.of(), now -> url().isPresent());
      pages.open(url().orElseThrow(), crossings.stream().map(Served::name).toList());
    }

    progress.line(SpeedText.WARMING_UP.of(plan.warmUpSeconds(), plan.seconds()));
    long lostBefore = ask(loop, now -> leasesLost(pacer));
    long fromUtcMillis = System.currentTimeMillis();
    long fromMillis = loop.nowMillis();
    loop.submit(now -> pacer.begin(plan.warmUpSeconds(), plan.seconds()));
    pauseUntil(loop, fromMillis + plan.warmUpSeconds() * 1_000L);
    Duration busyBefore = busy(controller);
    pauseUntil(loop, fromMillis + (plan.warmUpSeconds() + plan.seconds()) * 1_000L);
    double cores = busy(controller).minus(busyBefore).toMillis() / (plan.seconds() * 1_000.0);
    await(loop, SpeedText.SOME_VEHICLES_GOT_NO.of(), now -> pacer.isDone());
    // Long enough for the last echo to return, and for the recorder to write the last step.
    pauseUntil(loop, loop.nowMillis() + Link.LEASE_MILLIS / 2);
    long lost = ask(loop, now -> leasesLost(pacer)) - lostBefore;
    double resident = Footprint.megabytes(controller.pid(), "VmHWM");

    pages.close();
    controller.destroyForcibly().onExit().join();
    Verification recorded;
    try (Recording recording = new Recording(scratch.data())) {
      recorded = recording.verify();
      lost +=
          recording.all(Kind.LINK).stream()
              .filter(entry -> entry.utcMillis() >= fromUtcMillis && entry.value().equals("down"))
              .count();
    }
    await(
        loop,
        SpeedText.LEASES_OUTLIVE_CONTROLLER.of(),
        now -> pacer.stands().stream().allMatch(Stand::isSilent));
    long startedMillis = loop.nowMillis();
    startController();
    await(loop, SpeedText.CONTROLLER_DOES_NOT_COME_BACK.of(), inService);
    return new Figures(
        ask(loop, now -> pacer.reactions()),
        pinger.latencies(),
        pacer.firstMillis(),
        pacer.bytes(),
        pacer.waited(),
        lost,
        resident,
        cores,
        loop.nowMillis() - startedMillis,
        recorded);
  }

  /** The station's name is new for each run, so that nothing else on the broker hears it. */
  private List<Served> writeTables() throws IOException {
    Files.createDirectories(tables);
    for (int i = 1; i <= plan.crossings(); i++) {
      Files.writeString(
          tables.resolve(i + ".yaml"),
          plan.table()
              .replaceFirst("(?m)^station: .*", "station: " + station)
              .replaceFirst("(?m)^crossing: .*", "crossing: VZPK" + i));
    }
    List<Served> crossings = Scenario.served(Tables.loadStation(List.of(tables)));
    KeyRing.generate(scratch.keys(), crossings);
    return crossings;
  }

  /** Where the controller has logged that it serves. */
  private Optional<URI> url() {
    try {
      Matcher served = SERVING.matcher(new String(Files.readAllBytes(logFile), UTF_8));
      return served.find() ? Optional.of(URI.create(served.group(1))) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Process startController() throws IOException {
    return start(
        plan.mainClass(),
        "run",
        tables.toString(),
        "--broker",
        plan.broker().toString(),
        "--data",
        scratch.data().toString(),
        "--port",
        "0");
  }

  private Process start(String... words) throws IOException {
    Process process =
        new ProcessBuilder(Stream.concat(plan.java().stream(), Stream.of(words)).toList())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(logFile.toFile()))
            .start();
    closer.add(() -> process.destroyForcibly().onExit().join());
    return process;
  }

  private static long leasesLost(Pacer pacer) {
    return pacer.stands().stream().mapToLong(Stand::leasesLost).sum();
  }

  private static Duration busy(Process process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  private void await(MqttLoop loop, Text trouble, LongPredicate test) throws IOException {
    long end = loop.nowMillis() + PATIENCE_MILLIS;
    while (!ask(loop, test::test)) {
      if (loop.nowMillis() > end) {
        List<String> logged = new String(Files.readAllBytes(logFile), UTF_8).lines().toList();
        throw new SetupException(
            plan.broker(),
            Text.all(
                trouble,
                logged.isEmpty() ? "" : SpeedText.LAST_LINE.of(logged.get(logged.size() - 1))),
            SpeedText.CHECK_BROKER_RUNS_TAKES.of());
      }
      pauseUntil(loop, loop.nowMillis() + 20);
    }
  }

  private static <T> T ask(MqttLoop loop, LongFunction<T> question) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    while (!loop.ended().isDone() && !loop.submit(now -> answer.complete(question.apply(now)))) {
      pauseUntil(loop, loop.nowMillis() + 1);
    }
    CompletableFuture.anyOf(answer, loop.ended()).join();
    if (!answer.isDone()) {
      throw new CancellationException("stopped");
    }
    return answer.join();
  }

  private static void pauseUntil(MqttLoop loop, long millis) {
    while (loop.nowMillis() < millis && !loop.ended().isDone()) {
      LockSupport.parkNanos(
          TimeUnit.MILLISECONDS.toNanos(Math.min(1_000, millis - loop.nowMillis())));
    }
  }
}
