package cz.vzpk.bench.soak;

import cz.vzpk.bench.judge.Breach;
import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.judge.Recovery;
import cz.vzpk.bench.judge.Witness;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Reporter;
import cz.vzpk.bench.station.Train;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.bench.traffic.Dispatcher;
import cz.vzpk.bench.traffic.StageBench;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Route;
import cz.vzpk.io.link.Served;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.neighbours.CabCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One episode, played and judged. */
final class Trial implements Dispatcher.Listener {
  /** Long enough for the 5 s of a section, for barriers to rise, and for spoken messages to end. */
  private static final long SETTLE_MILLIS = 45_000;

  final Witness witness;
  long codedRuns;
  long releases;
  long withdrawals;

  private final Ground ground;
  private final Bench bench;
  private final Dispatcher dispatcher;
  private final List<Cue.Timed> cues = new ArrayList<>();

  /** What all episodes on one table share. */
  record Ground(
      LoadedTable loaded,
      Served served,
      Crossing crossing,
      State start,
      Reporter reporter,
      Yard empty,
      Judge judge) {
    static Ground of(LoadedTable loaded) {
      Served served = new Served(loaded.table(), loaded.fingerprint());
      Crossing crossing = new Crossing(served.table());
      return new Ground(
          loaded,
          served,
          crossing,
          crossing.start(Map.of(), true, 0),
          new Reporter(served.table(), crossing.vocabulary()),
          Yard.empty(served.table()),
          new Judge(served.table()));
    }
  }

  Trial(Ground ground, Episode episode) {
    this.ground = ground;
    CrossingTable table = ground.served().table();
    witness = new Witness(table, ground.judge());
    bench =
        episode.linked()
            ? new StageBench(new VirtualStage(List.of(ground.served())))
            : new DirectBench(
                ground.crossing(), ground.start(), ground.reporter().report(ground.empty()));
    bench.observe(witness::see);
    dispatcher =
        new Dispatcher(
            ground.loaded(),
            ground.crossing().vocabulary(),
            ground.reporter(),
            ground.empty(),
            bench,
            this);
    try {
      dispatcher.play(episode.trips(), episode.upsets());
      if (witness.breach() == null) {
        recover(episode, table);
      }
    } catch (DirectBench.StoppedException e) {
      witness.note(e.breach);
    }
  }

  /**
   * Commands are given only where the standard leaves the end to them, so ordinary traffic must
   * clear up by itself.
   */
  private void recover(Episode episode, CrossingTable table) {
    List<Cue> upsets = episode.upsets().stream().flatMap(upset -> upset.begins().stream()).toList();
    boolean broken = upsets.stream().anyMatch(cue -> cue instanceof Cue.Fault);
    boolean commanded =
        upsets.stream()
            .anyMatch(
                cue ->
                    cue instanceof Cue.Happening happening && happening.event() instanceof Command);
    boolean unusual =
        episode.trips().stream()
            .map(trip -> trip.course().journey().movement())
            .anyMatch(movement -> movement != null && Recovery.needsCommands(table, movement));
    if (broken || commanded || unusual) {
      pass(3_000);
      Cue.tidyUp(table).forEach(dispatcher::give);
    }
    if (broken) {
      // A repair is seen only when the element is driven, so the maintainer asks for a warning.
      dispatcher.give(new Cue.Happening(Command.of(Verb.UZ)));
      pass(ground.judge().preWarningMillis() + 12_000);
      dispatcher.give(new Cue.Happening(Command.of(Verb.ZUZ)));
    }
    pass(3_000);
    await(aspect -> aspect != Aspect.STUJ, SETTLE_MILLIS + Recovery.limitMillis(table));
    dispatcher.give(new Cue.Happening(Event.Radio.VOLNO));
    await(aspect -> aspect == Aspect.VOLNO, SETTLE_MILLIS);
    witness.note(ground.judge().availability(witness.aspect(), bench.nowMillis()));
  }

  private void pass(long millis) {
    await(aspect -> false, millis);
  }

  private void await(Predicate<Aspect> test, long mostMillis) {
    for (long end = bench.nowMillis() + mostMillis;
        !test.test(witness.aspect()) && bench.nowMillis() < end; ) {
      bench.runUntil(Math.min(end, bench.nowMillis() + 3_000));
    }
  }

  @Nullable Counterexample counterexample() {
    Breach breach = witness.breach();
    return breach == null ? null : new Counterexample(breach, cues);
  }

  @Override
  public void cue(Cue cue, long nowMillis) {
    cues.add(new Cue.Timed(nowMillis, cue));
  }

  @Override
  public void moved(Train before, Train after, long nowMillis) {
    witness.moved(before, after, nowMillis);
  }

  @Override
  public void coded(String section, CabCode code, long nowMillis) {
    codedRuns++;
    if (code == CabCode.OFF) {
      witness.note(
          new Breach(
              Breach.Kind.NO_CAB_CODE,
              nowMillis,
              "the first train in " + section + " had no cab code",
              Statement.seconds(nowMillis - 1) + " expect code " + section + " not off"));
    }
  }

  @Override
  public void released(Route route, long nowMillis) {
    releases++;
  }

  @Override
  public void withdrawn(Train train, long nowMillis) {
    withdrawals++;
  }
}
