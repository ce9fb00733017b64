package cz.vzpk.bench.demo;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.rig.LogicFault;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.Scratch;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.bench.traffic.StageBench;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.controller.StationService;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.service.RecordedStation;
import cz.vzpk.tables.LoadedTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The real controller on an embedded broker, with a simulated station that runs each of its
 * journeys in turn.
 */
public final class Demo {

  private final Served crossing;
  private final CrossingTable table;
  private final Timeline timeline;

  /** For one crossing. */
  public Demo(Served crossing, Log out) {
    this.crossing = crossing;
    this.table = crossing.table();
    this.timeline = new Timeline(table, out);
  }

  /** Runs in real time, until the closer stops it. */
  public void run(Closer closer, Log progress) {
    List<Served> crossings = List.of(crossing);
    Scratch scratch = closer.add(new Scratch(crossings));
    BrokerAddress broker = closer.add(new EmbeddedBroker(0)).address();
    closer.add(
        new StationService(
            crossings, broker, scratch.data(), scratch.keys(), timeline::journal, Log.NONE));
    LiveStage stage =
        closer.add(new LiveStage(crossings, broker, scratch.keys(), () -> {}, Log.NONE));
    announce(broker, progress);
    play(stage, Long.MAX_VALUE);
  }

  /**
   * The same, with the recorder and the web server.
   *
   * @param setup for the demo's crossing, given a temporary folder that it may use for its data
   */
  public void run(Closer closer, Function<Path, RecordedStation.Setup> setup, Log progress) {
    run(
        closer,
        new Simulation(
            new LoadedTable(table, crossing.fingerprint(), ""), null, true, crossing.guarded()),
        (scratch, clocks) -> setup.apply(scratch),
        progress);
  }

  /** What runs beside a demo's controller. */
  public interface Company {
    /**
     * The recorder and the web server, given a temporary folder for their data and the demo's own
     * clocks.
     */
    RecordedStation.Setup setup(Path scratch, RecordedStation.Clocks clocks);

    /** A journal that the controller is to tell. */
    default Journal journal(Served crossing) {
      return Journal.NONE;
    }

    /** The controller runs, and the web server answers at that URL. */
    default void started(RecordedStation station, String url) {}
  }

  /** The same, with a simulation that others may steer, on a clock whose speed they may change. */
  public void run(Closer closer, Simulation simulation, Company company, Log progress) {
    List<Served> crossings = List.of(crossing);
    Scratch scratch = closer.add(new Scratch(crossings));
    Pace pace = simulation.pace;
    RecordedStation.Clocks clocks = new RecordedStation.Clocks(pace::utcMillis, pace, pace);
    RecordedStation.Setup chosen = company.setup(scratch.data().resolve("data"), clocks);
    keepApart(chosen.recording().folder());
    pace.beginAfter(chosen.recording().folder());
    BrokerAddress broker = closer.add(new EmbeddedBroker(0)).address();
    Director director = new Director(simulation, timeline);
    AtomicReference<Supplier<LogicFault>> fault = new AtomicReference<>(() -> LogicFault.OK);
    RecordedStation station =
        closer.add(
            new RecordedStation(
                new RecordedStation.Setup(
                    chosen.recording(),
                    chosen.web(),
                    chosen.pages(),
                    sound ->
                        LogicFault.planted(
                            sound,
                            chosen.logic().apply(sound),
                            () -> requireNonNull(fault.get()).get())),
                clocks,
                broker,
                scratch.keys(),
                served ->
                    timeline.journal(served).and(director.journal()).and(company.journal(served)),
                Log.NONE,
                progress));
    MqttLoop loop =
        new MqttLoop(broker, KeyRing.load(scratch.keys(), crossings), Log.NONE, pace, pace);
    LiveStage live = closer.add(new LiveStage(crossings, Hardware.NONE, loop, () -> {}));
    fault.set(() -> live.rig().secondChannel().planted(crossing.name()));
    try {
      company.started(station, station.url().join());
    } catch (CompletionException e) {
      throw e.getCause() instanceof SetupException refusal ? refusal : e;
    }
    announce(broker, progress);
    director.run(new PacedStage(live, station.controllers(), pace));
  }

  /** Pretended trains must never get into a real crossing's stored state or recording. */
  private static void keepApart(Path data) {
    Path mark = data.resolve("demo");
    try {
      Files.createDirectories(data);
      try (Stream<Path> files = Files.list(data)) {
        if (!Files.isRegularFile(mark) && files.findAny().isPresent()) {
          throw new SetupException(
              data, DemoText.NOT_A_DEMOS.of(), DemoText.GIVE_DATA_NEW_EMPTY.of());
        }
      }
      Files.writeString(mark, "All that is recorded here was simulated.\n");
    } catch (IOException e) {
      throw new SetupException(
          data, DemoText.FOLDER_CANNOT_USED.of(e), DemoText.GIVE_DATA_FOLDER_USER.of());
    }
  }

  private void announce(BrokerAddress broker, Log progress) {
    progress.line(DemoText.RUNNING.of(table.crossing(), Log.harmless(table.station()), broker));
  }

  /** The journal through which the controller must report, for the timeline to give reasons. */
  public Journal journal(Served served) {
    return timeline.journal(served);
  }

  /** Runs that many trains on a stage. A blind passenger asks for Volno before each. */
  public void play(Stage stage, long trains) {
    StageBench bench = new StageBench(stage);
    timeline.follow(bench, stage.rig(), sample -> {});
    StationModel station = new StationModel(table, null);
    Traffic traffic =
        new Traffic(
            station,
            new LoadedTable(table, crossing.fingerprint(), ""),
            bench,
            timeline,
            cue -> timeline.cue(cue, bench.nowMillis()));
    Timetable timetable = new Timetable(table, Traffic.ways(station), traffic);
    for (long passed = 0; passed < trains; ) {
      boolean idle = timetable.isIdle();
      timetable.advance(true, bench.nowMillis());
      passed += !idle && timetable.isIdle() ? 1 : 0;
      bench.runUntil(traffic.advance());
    }
  }
}
