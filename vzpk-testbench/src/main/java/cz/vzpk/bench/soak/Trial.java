package cz.vzpk.bench.soak;

import cz.vzpk.bench.judge.Arrival;
import cz.vzpk.bench.judge.Breach;
import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.judge.Witness;
import cz.vzpk.bench.rail.Body;
import cz.vzpk.bench.rail.Expectations;
import cz.vzpk.bench.rail.Happening;
import cz.vzpk.bench.rail.Itineraries;
import cz.vzpk.bench.rail.Observer;
import cz.vzpk.bench.rail.PermitWaits;
import cz.vzpk.bench.rail.RouteWay;
import cz.vzpk.bench.rail.Simulator;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.bench.rail.Vehicle;
import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.bench.traffic.StageBench;
import cz.vzpk.bench.traffic.Upset;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.guard.Guard;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Agreement;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Served;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.neighbours.CabCode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One episode, played and judged. */
final class Trial implements Observer {
  /** Vehicles that still block one another after this long are left as they stand. */
  private static final long LONGEST_MILLIS = 7_200_000;

  private static final long ASK_AGAIN_MILLIS = 110_000;

  /**
   * A train may have overrun its přejezdník by this much, so that {@code t_m2} began before it
   * passed.
   */
  private static final long OVERRUN_MILLIS = 30_000;

  private static final int MOST_VEHICLES = 5;

  final Witness witness;
  final Map<Happening, Long> happenings = new EnumMap<>(Happening.class);
  final List<Long> stujStarts = new ArrayList<>();
  long codedRuns;
  long upsets;
  long tosses;
  boolean jammed;

  private final Ground ground;
  private final CrossingTable table;
  private final Episode episode;
  private final Bench bench;
  private final Simulator simulator;
  private final Expectations expectations;
  private final PermitWaits waits;
  private final List<Cue.Timed> cues = new ArrayList<>();

  private boolean broken;
  private boolean commanded;
  private boolean calledOn;
  private long failedMillis = -1;

  /** What all episodes on one table share. */
  record Ground(
      LoadedTable loaded,
      Served served,
      Crossing crossing,
      State start,
      StationModel station,
      List<Body> arrivals,
      Judge judge,
      Channels channels,
      @Nullable Guard guard) {
    static Ground of(LoadedTable loaded, @Nullable Railway plan, Channels channels) {
      Crossing crossing = new Crossing(loaded.table());
      Served served = new Served(loaded.table(), loaded.fingerprint());
      StationModel station = new StationModel(loaded.table(), plan);
      return new Ground(
          loaded,
          channels.guarded() ? served.withGuard() : served,
          crossing,
          crossing.start(Map.of(), true, 0),
          station,
          Itineraries.arrivals(station, 0),
          new Judge(loaded.table()),
          channels,
          channels.guarded() ? new Guard(loaded.table(), crossing.vocabulary()) : null);
    }
  }

  Trial(Ground ground, Episode episode) {
    this.ground = ground;
    this.episode = episode;
    table = ground.loaded().table();
    witness = new Witness(table, ground.judge());
    bench =
        episode.linked()
            ? new StageBench(
                new VirtualStage(List.of(ground.served()), logic -> logic, served -> new Vetoes()))
            : new DirectBench(ground);
    bench.observe(this::see);
    simulator = new Simulator(ground.station(), ground.loaded(), bench, this);
    expectations = new Expectations(simulator);
    waits = new PermitWaits(simulator);
    try {
      plan();
      jammed = !simulator.play(LONGEST_MILLIS);
      if (witness.breach() == null && !jammed && !ground.channels().faulty()) {
        boolean due =
            broken
                || commanded
                || calledOn
                || (upsets > 0 && table.kind().control() != CrossingKind.Control.A);
        new Aftermath(table, ground.judge(), simulator, bench, witness).play(due, broken);
      }
    } catch (DirectBench.StoppedException e) {
      witness.note(e.breach);
    }
  }

  /** The breach of a guard that refuses what the controller gives. */
  static Breach veto(Text objections, long nowMillis) {
    return new Breach(
        Breach.Kind.NEEDLESS_STUJ,
        nowMillis,
        SoakText.VETO.of(objections),
        Statement.seconds(nowMillis)
            + ".."
            + Statement.seconds(nowMillis + Guard.LASTING_MILLIS + 1_000)
            + " expect guard not veto");
  }

  /** Over the links the channels may differ for a moment, so only a veto that is raised counts. */
  private final class Vetoes implements Journal {
    @Override
    public void released(Outputs outputs, long nowMillis) {
      if (Agreement.of(outputs) == Agreement.VETO) {
        witness.note(veto(Reason.joinText(outputs.faults()), bench.nowMillis()));
      }
    }
  }

  static boolean isVeto(@Nullable Breach breach) {
    return breach != null && breach.textText().message() == SoakText.VETO;
  }

  private void see(SimulatedEquipment equipment, long nowMillis) {
    boolean open = witness.aspect() != Aspect.STUJ;
    witness.see(equipment, nowMillis);
    if (open && witness.aspect() == Aspect.STUJ) {
      stujStarts.add(nowMillis);
    }
  }

  private void plan() {
    if (episode.unstaffed()) {
      simulator.misreport(ground.station().names().station(), "unstaffed");
    }
    if (episode.asking()) {
      simulator.at(0, this::ask);
    }
    episode.upsets().forEach(upset -> simulator.at(upset.atMillis(), () -> begin(upset)));
    episode
        .tosses()
        .forEach(
            toss ->
                simulator.at(
                    toss.atMillis(), () -> tosses += simulator.toss(toss.point()) ? 1 : 0));
    for (Roamer.Outing outing : episode.outings()) {
      simulator.at(
          outing.startMillis(),
          () ->
              new Roamer(this, ground.station(), outing)
                  .enter(simulator, ground.arrivals(), episode));
    }
  }

  private void ask() {
    simulator.give(new Cue.Happening(Event.Radio.VOLNO));
    if (bench.nowMillis() == 0 || !simulator.drivers().isEmpty()) {
      simulator.at(bench.nowMillis() + ASK_AGAIN_MILLIS, this::ask);
    }
  }

  /** Shunt is lost in the section that was drawn, or else in the next that holds a vehicle. */
  private void begin(Upset drawn) {
    List<Upset> tries = List.of(drawn);
    if (drawn.begins().get(0) instanceof Cue.Report report && report.word().equals("free")) {
      List<Slot<?>> slots =
          table.layout().sections().stream().<Slot<?>>map(ground.station().names()::of).toList();
      int first = slots.indexOf(report.slot());
      tries =
          IntStream.range(0, slots.size())
              .mapToObj(i -> new Cue.Report(slots.get((first + i) % slots.size()), "free"))
              .map(cue -> new Upset(drawn.atMillis(), drawn.lastsMillis(), List.of(cue), List.of()))
              .toList();
    }
    if (tries.stream().anyMatch(simulator::upset)) {
      upsets++;
      broken |= drawn.begins().stream().anyMatch(Cue.Fault.class::isInstance);
      commanded |= drawn.begins().stream().anyMatch(cue -> cue instanceof Cue.Happening);
    }
  }

  boolean hasRoom() {
    return simulator.drivers().size() < MOST_VEHICLES;
  }

  boolean isInterlockingOut() {
    return failedMillis >= 0;
  }

  /** A vehicle has been taken off the track, which no real one is. */
  void lifted() {
    jammed = true;
    commanded = true;
  }

  /** Whether the traffic has been faultless, and has left nothing to a command. */
  boolean isCalm() {
    return upsets == 0 && !commanded;
  }

  @Nullable Counterexample counterexample() {
    Breach breach = witness.breach();
    if (breach == null) {
      return null;
    }
    List<Cue.Timed> all = new ArrayList<>(cues);
    if (bench instanceof DirectBench direct) {
      all.addAll(direct.unasked);
      all.sort(Comparator.comparingLong(Cue.Timed::atMillis));
    }
    return new Counterexample(breach, all);
  }

  @Override
  public void cue(Cue cue, long nowMillis) {
    cues.add(new Cue.Timed(nowMillis, cue));
    if (cue instanceof Cue.Report report) {
      calledOn |= report.word().equals("calling-on") || report.word().equals("emergency");
      if (report.slot().equals(ground.station().names().szz())) {
        failedMillis = report.word().equals("failed") ? nowMillis : -1;
      }
    }
  }

  @Override
  public void arrived(Vehicle vehicle, long nowMillis) {
    Movement movement = vehicle.way().movement();
    long authorised = vehicle.authorisedMillis();
    LongPredicate owed =
        now -> authorised < 0 ? upsets == 0 : !hasOutstayed(movement, authorised, now);
    if (authorised >= 0 && owed.test(nowMillis)) {
      witness.arrives(
          new Arrival(vehicle.way().nameText(), movement, vehicle.way().approach()),
          !broken && !episode.linked(),
          nowMillis);
    }
    witness.enters(vehicle, owed, nowMillis);
  }

  /** The two times after which the standard lets a crossing open, whatever is on its way. */
  private boolean hasOutstayed(@Nullable Movement movement, long authorisedMillis, long nowMillis) {
    BigDecimal second =
        movement == null ? null : movement.track().side(movement.direction()).limitSecond();
    BigDecimal opening = table.basic().openingTime();
    if (!table.hasInterlocking()
        && second != null
        && nowMillis + OVERRUN_MILLIS >= authorisedMillis + Judge.millis(second)) {
      return true;
    }
    return opening != null
        && failedMillis >= 0
        && nowMillis >= failedMillis + Judge.millis(opening)
        && (movement == null || !movement.callingOn());
  }

  @Override
  public void cleared(Vehicle vehicle, long nowMillis) {
    witness.leaves(vehicle, nowMillis);
  }

  @Override
  public void happened(Happening happening, Vehicle vehicle) {
    happenings.merge(happening, 1L, Long::sum);
    commanded |= happening == Happening.COMMAND_DUE;
  }

  @Override
  public void coded(String section, CabCode code, long nowMillis) {
    codedRuns++;
    if (code == CabCode.OFF) {
      witness.note(
          new Breach(
              Breach.Kind.NO_CAB_CODE,
              nowMillis,
              SoakText.NO_CAB_CODE.of(section),
              Statement.seconds(nowMillis - 1) + " expect code " + section + " not off"));
    }
  }

  @Override
  public void settled(long nowMillis) {
    if (episode.linked()) {
      return;
    }
    boolean faultless = upsets == 0 && !jammed && !ground.channels().faulty();
    if (faultless) {
      expectations.observe(nowMillis);
      waits.observe(nowMillis);
    }
    witness.excusesStuj(!faultless || commanded || expectations.needsStuj(), nowMillis);
    PermitWaits.Waiting waiting = faultless ? waits.longest() : null;
    if (waiting != null) {
      witness.note(ground.judge().permit(waiting.movement(), waiting.sinceMillis(), nowMillis));
    }
    for (RouteWay route :
        witness.aspect() == Aspect.VOLNO ? ground.station().routes() : List.<RouteWay>of()) {
      if (route.crosses()
          && route.reported() != null
          && table.hasInterlocking()
          && simulator.reported().get(ground.station().names().of(route.reported()))
              == Locking.EMERGENCY) {
        witness.note(ground.judge().emergencyRoute(route.name(), nowMillis));
      }
    }
  }
}
