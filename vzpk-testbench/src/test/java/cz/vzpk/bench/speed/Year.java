package cz.vzpk.bench.speed;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.Recorded;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.monitor.Monitor;
import cz.vzpk.io.monitor.WebServer;
import cz.vzpk.io.recorder.Recorder;
import cz.vzpk.io.recorder.Retention;
import cz.vzpk.io.store.StateStore;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.TextFile;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A year of four crossings with barriers, through the real logic, recorder, metrics and web server.
 * The links are left out, since a year of their cycles would take days. It prints the memory of
 * each month, and leaves the recording in {@code target/benchmark/year}.
 */
public final class Year {
  private static final int CROSSINGS = 4;
  private static final int ROUNDS_A_DAY = 8;
  private static final long DAY = 86_400_000;

  private final AtomicLong clock = new AtomicLong();
  private final List<Runner> runners = new ArrayList<>();

  private static final class Runner {
    final Crossing logic;
    final Journal journal;
    Inputs inputs;
    Step step;

    Runner(Served served, Journal journal) {
      this.logic = new Crossing(served.table());
      this.journal = journal;
      inputs = logic.vocabulary().unknown();
      step = new Step(logic.start(Map.of(), true, 0), null, null, Long.MAX_VALUE);
      journal.started(new StateStore.Stored(Map.of(), Text.NONE), 0);
    }

    void step(Inputs next, Event event, long nowMillis) {
      Outputs before = step.outputs();
      step = logic.step(step.state(), next, event, nowMillis);
      journal.stepped(inputs, next, event, step);
      inputs = next;
      if (!step.outputs().equals(before)) {
        journal.released(step.outputs(), nowMillis);
      }
    }
  }

  public static void main(String[] args) throws Exception {
    new Year().run(Files.createDirectories(Path.of("target/benchmark/year")));
  }

  private void run(Path folder) throws Exception {
    for (String file : List.of("recorder.db", "recorder.db-wal", "recorder.db-shm")) {
      Files.deleteIfExists(folder.resolve(file));
    }
    String text = TextFile.read(Examples.TABLES.resolve("lhota-vzpk2.yaml"));
    List<LoadedTable> tables = new ArrayList<>();
    for (int i = 1; i <= CROSSINGS; i++) {
      tables.add(
          Tables.load(
              Files.writeString(
                  folder.resolve(i + ".yaml"),
                  text.replace("crossing: VZPK2", "crossing: VZPK" + i))));
    }
    List<Served> crossings = Scenario.served(tables);
    Timetable timetable = Timetable.of(crossings.get(0));
    long newYear = Instant.parse("2026-01-01T00:00:00Z").toEpochMilli();
    Recorder recorder =
        new Recorder(
            Recorded.setup(folder, tables, Retention.USUAL),
            () -> newYear + clock.get(),
            clock::get,
            System.err::println);
    Monitor monitor = new Monitor(crossings, recorder, clock::get);
    monitor.open(new Rejections(Log.NONE), "vzpk test");
    try (recorder;
        WebServer server =
            new WebServer(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                monitor,
                WebServer.Pages.NONE)) {
      crossings.forEach(
          served ->
              runners.add(
                  new Runner(served, recorder.journal(served).and(monitor.journal(served)))));
      play(timetable.start(), 0);
      recorder.start();
      System.out.println(
          ROUNDS_A_DAY * timetable.trains()
              + " trains a day on each of "
              + CROSSINGS
              + " crossings");
      System.out.println("day  resident MB  recording MB");
      for (int day = 1; day <= 365; day++) {
        for (int round = 0; round < ROUNDS_A_DAY; round++) {
          play(timetable.round(), (day - 1) * DAY + round * DAY / ROUNDS_A_DAY);
          if (!recorder.flush(Duration.ofMinutes(1)) || recorder.lost() > 0) {
            throw new IllegalStateException("the recorder did not keep up");
          }
          monitor.catchUp();
        }
        try (InputStream scrape = URI.create(server.url() + "/metrics").toURL().openStream()) {
          scrape.transferTo(OutputStream.nullOutputStream());
        }
        if (day % 30 == 5) {
          System.out.printf(
              Locale.ROOT,
              "%3d %12.0f %13.0f%n",
              day,
              Footprint.megabytes(ProcessHandle.current().pid(), "VmRSS"),
              recorder.bytes() / 1e6);
        }
      }
      System.out.printf(
          Locale.ROOT,
          "peak resident %.0f MB%n",
          Footprint.megabytes(ProcessHandle.current().pid(), "VmHWM"));
    }
  }

  private void play(List<Timetable.Call> calls, long offsetMillis) {
    for (Timetable.Call call : calls) {
      long now = offsetMillis + call.atMillis();
      // The four are alike, so their deadlines are too.
      for (long due = runners.get(0).step.deadlineMillis();
          due < now;
          due = runners.get(0).step.deadlineMillis()) {
        clock.set(due);
        runners.forEach(runner -> runner.step(runner.inputs, null, clock.get()));
      }
      clock.set(now);
      runners.forEach(runner -> runner.step(call.inputs(), call.event(), now));
    }
  }
}
