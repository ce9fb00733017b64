package cz.vzpk.bench.demo;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.Scratch;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.bench.station.Course;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Journey;
import cz.vzpk.bench.station.Journeys;
import cz.vzpk.bench.station.Reporter;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.bench.traffic.Dispatcher;
import cz.vzpk.bench.traffic.StageBench;
import cz.vzpk.bench.traffic.Trip;
import cz.vzpk.bench.traffic.Upset;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.controller.StationService;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.service.RecordedStation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The real controller on an embedded broker, with a simulated station that runs each of its
 * journeys in turn.
 */
public final class Demo {
  private static final int TRAIN_METRES = 60;
  private static final long PAUSE_MILLIS = 8_000;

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
    perform(closer, broker, scratch, progress);
  }

  /**
   * The same, with the recorder and the web server.
   *
   * @param setup for the demo's crossing, given a temporary folder that it may use for its data
   */
  public void run(Closer closer, Function<Path, RecordedStation.Setup> setup, Log progress) {
    Scratch scratch = closer.add(new Scratch(List.of(crossing)));
    RecordedStation.Setup chosen = setup.apply(scratch.data().resolve("data"));
    keepApart(chosen.recording().folder());
    BrokerAddress broker = closer.add(new EmbeddedBroker(0)).address();
    RecordedStation station =
        closer.add(
            new RecordedStation(
                chosen, broker, scratch.keys(), timeline::journal, Log.NONE, progress));
    try {
      station.url().join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof SetupException refusal ? refusal : e;
    }
    perform(closer, broker, scratch, progress);
  }

  /** Pretended trains must never get into a real crossing's stored state or recording. */
  private static void keepApart(Path data) {
    Path mark = data.resolve("demo");
    try {
      Files.createDirectories(data);
      try (Stream<Path> files = Files.list(data)) {
        if (!Files.isRegularFile(mark) && files.findAny().isPresent()) {
          throw new SetupException(
              data,
              "the folder holds files that are not a demo's",
              "Give --data a new or empty folder");
        }
      }
      Files.writeString(mark, "All that is recorded here was simulated.\n");
    } catch (IOException e) {
      throw new SetupException(
          data,
          "the folder cannot be used (" + e + ")",
          "Give --data a folder that this user may write");
    }
  }

  private void perform(Closer closer, BrokerAddress broker, Scratch scratch, Log progress) {
    LiveStage stage =
        closer.add(new LiveStage(List.of(crossing), broker, scratch.keys(), () -> {}, Log.NONE));
    progress.line(
        table.crossing()
            + " at "
            + Log.harmless(table.station())
            + " is running on "
            + broker
            + ". Ctrl-C stops it.");
    play(stage, Long.MAX_VALUE);
  }

  /** The journal through which the controller must report, for the timeline to give reasons. */
  public Journal journal(Served served) {
    return timeline.journal(served);
  }

  /** Runs that many trains on a stage. A blind passenger asks for Volno before each. */
  public void play(Stage stage, long trains) {
    StageBench bench = new StageBench(stage);
    timeline.follow(bench, stage.rig());
    Vocabulary names = new Vocabulary(table);
    Dispatcher dispatcher =
        new Dispatcher(
            table, names, new Reporter(table, names), Yard.empty(table), bench, timeline);
    List<Journey> journeys =
        Journeys.of(table, true).stream().filter(journey -> journey.movement() != null).toList();
    Cue ask = new Cue.Happening(Event.Radio.VOLNO);
    for (long n = 0; n < trains; n++) {
      List<Upset> upsets =
          new ArrayList<>(List.of(new Upset(500, PAUSE_MILLIS, List.of(ask), List.of())));
      if (journeys.isEmpty()) {
        dispatcher.play(List.of(), upsets);
        Slot<Occupancy> section = names.of(table.layout().tracks().get(0).section());
        dispatcher.play(
            List.of(),
            List.of(
                new Upset(
                    0, PAUSE_MILLIS, List.of(new Cue.Report(section, "occupied")), List.of())));
        continue;
      }
      Journey journey = journeys.get((int) (n % journeys.size()));
      Movement movement = requireNonNull(journey.movement());
      timeline.heading(
          "Train "
              + (n + 1)
              + ": "
              + journey.name()
              + ", "
              + TRAIN_METRES
              + " m long, at "
              + movement.speed().toPlainString()
              + " km/h",
          bench.nowMillis());
      dispatcher.play(List.of(Trip.through(new Course(journey, TRAIN_METRES), 2_000)), upsets);
      if (movement.callingOn()) {
        dispatcher.give(new Cue.Happening(Command.of(Verb.NUP, movement.track(), null)));
      }
    }
  }
}
