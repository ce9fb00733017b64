package cz.vzpk.bench.demo;

import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.scenario.Deed;
import cz.vzpk.bench.scenario.Deeds;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.bench.traffic.StageBench;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.controller.Request;
import cz.vzpk.io.store.StateStore;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Runs a demo's station: it carries out what is asked of the {@link Simulation}, and lets time
 * pass.
 */
final class Director {
  private static final long TIDY_MILLIS = 12_000;

  private final CrossingTable table;
  private final Simulation simulation;
  private final Timeline timeline;
  private final Deeds deeds;
  private final Set<String> broken = new LinkedHashSet<>();

  /** The commands that the controller has answered, whoever gave them. */
  private final BlockingQueue<Answered> answered = new ArrayBlockingQueue<>(1_000);

  private volatile boolean inherited;
  private boolean automatic;

  private record Answered(Request request, Reply.Kind kind) {}

  Director(Simulation simulation, Timeline timeline) {
    this.table = simulation.loaded.table();
    this.simulation = simulation;
    this.timeline = timeline;
    deeds = Deeds.of(List.of(simulation.loaded), simulation.guarded);
    automatic = simulation.view.automatic();
  }

  Journal journal() {
    return new Journal() {
      @Override
      public void started(StateStore.Stored stored, long nowMillis) {
        inherited = !stored.facts().isEmpty() || !stored.damage().isEmpty();
      }

      @Override
      public void answered(Request request, Reply reply, long nowMillis) {
        if (reply.kind() != Reply.Kind.CONFIRM && request.text().startsWith("command ")) {
          answered.offer(new Answered(request, reply.kind()));
        }
      }
    };
  }

  /** Runs until the stage is closed or the thread is interrupted. */
  void run(PacedStage stage) {
    if (inherited) {
      tidyUp(stage);
    }
    stage.act(now -> stage.rig().szz().surround(List.of(simulation.loaded)));
    StageBench bench = new StageBench(stage);
    timeline.follow(bench, stage.rig(), simulation.transcript::saw);
    Traffic traffic =
        new Traffic(
            simulation.station, simulation.loaded, bench, timeline, cue -> tell(cue, bench));
    Timetable timetable = new Timetable(table, simulation.journeys, traffic);
    while (true) {
      noteCommands(bench.nowMillis());
      Simulation.Order order = simulation.orders.poll();
      Simulation.Outcome outcome =
          order == null || order.outcome().isDone() ? null : carryOut(order, traffic, stage, bench);
      timetable.advance(automatic, bench.nowMillis());
      long next = traffic.advance();
      stage.act(now -> simulation.view = view(stage.rig(), bench.nowMillis()));
      if (order != null && outcome != null) {
        order.outcome().complete(outcome);
      }
      if (simulation.pace.speed() == 0) {
        stage.settle();
        Pace.rest(TimeUnit.MILLISECONDS.toNanos(PacedStage.STEP_MILLIS));
      } else {
        bench.runUntil(next);
      }
    }
  }

  /**
   * An earlier demo on this data folder may have left commands and faults standing. A fault ends
   * only when its element is seen to work, so Stůj is given until each sound source has had its
   * turn.
   */
  private void tidyUp(Stage stage) {
    int speed = simulation.pace.speed();
    simulation.pace.setSpeed(Collections.max(Simulation.SPEEDS));
    stage.runUntil(now -> !stage.rig().panel().heard(table.crossing(), now).isEmpty(), TIDY_MILLIS);
    int turns = table.equipment().posts().stream().mapToInt(Post::soundSources).max().orElse(0);
    for (int turn = 0; turn <= turns; turn++) {
      for (Cue cue : Cue.tidyUp(table)) {
        command(stage, cue.text(), PacedStage.STEP_MILLIS);
      }
      if (stage.runUntil(stage.rig()::isSettled, TIDY_MILLIS)) {
        break;
      }
      command(stage, "command UZ", 3 * TIDY_MILLIS);
    }
    simulation.pace.setSpeed(speed);
    answered.clear();
  }

  private void command(Stage stage, String text, long waitMillis) {
    stage.act(now -> stage.rig().panel().command(table.crossing(), text, now));
    stage.runUntil(stage.nowMillis() + waitMillis);
  }

  private void tell(Cue cue, Bench bench) {
    // A command is noted once it is answered, like those from the web panel.
    if (!cue.text().startsWith("command ")) {
      timeline.cue(cue, bench.nowMillis());
      simulation.transcript.say(bench.nowMillis(), cue.text());
    }
  }

  private void noteCommands(long nowMillis) {
    for (Answered each = answered.poll(); each != null; each = answered.poll()) {
      String text = each.request().text();
      timeline.line(
          nowMillis,
          DemoText.STAFF.of(),
          Text.all(
              Terms.name(text),
              each.kind() == Reply.Kind.REFUSED ? Text.all(": ", Text.term(each.kind())) : ""));
      simulation.transcript.say(nowMillis, text);
      simulation.transcript.say(nowMillis, "expect answer " + Words.of(each.kind()));
    }
  }

  private Simulation.Outcome carryOut(
      Simulation.Order order, Traffic traffic, Stage stage, Bench bench) {
    String subject = order.subject();
    return switch (order.action()) {
      case ROUTE -> book(way(subject), traffic::set);
      case CALLING_ON -> book(way(subject).flatMap(simulation::callingOn), traffic::set);
      case TRAIN -> book(way(subject), traffic::send);
      case CANCEL -> {
        automatic = false;
        yield traffic.cancel() ? Simulation.Outcome.DONE : Simulation.Outcome.NOTHING_TO_CANCEL;
      }
      case REVERSE ->
          traffic.reverse() ? Simulation.Outcome.DONE : Simulation.Outcome.NOTHING_TO_REVERSE;
      case RADIO -> {
        traffic.give(new Cue.Happening(Event.Radio.VOLNO));
        yield Simulation.Outcome.DONE;
      }
      case BREAK, MEND ->
          with(
              simulation.toggles.stream()
                  .filter(toggle -> toggle.name().equals(subject))
                  .findFirst(),
              toggle ->
                  flip(
                      toggle,
                      order.action() == Simulation.Action.BREAK,
                      traffic,
                      stage,
                      bench.nowMillis()));
      case SPEED ->
          with(
              Simulation.SPEEDS.stream()
                  .filter(speed -> speed.toString().equals(subject))
                  .findFirst(),
              simulation.pace::setSpeed);
      case AUTOMATIC ->
          with(
              Optional.of(subject).filter(word -> word.matches("on|off")),
              word -> automatic = word.equals("on"));
    };
  }

  private static <T> Simulation.Outcome with(Optional<T> subject, Consumer<T> action) {
    subject.ifPresent(action);
    return subject.isPresent() ? Simulation.Outcome.DONE : Simulation.Outcome.UNKNOWN;
  }

  private Optional<Itinerary> way(String place) {
    List<Itinerary> ways = simulation.offered();
    return Optional.of(place)
        .filter(word -> word.matches("\\d{1,6}"))
        .map(Integer::parseInt)
        .filter(n -> n < ways.size())
        .map(ways::get);
  }

  /** Whoever works the station by hand takes it over from the timetable. */
  private Simulation.Outcome book(Optional<Itinerary> journey, Predicate<Itinerary> booking) {
    if (journey.isEmpty()) {
      return Simulation.Outcome.UNKNOWN;
    }
    automatic = false;
    return booking.test(journey.get()) ? Simulation.Outcome.DONE : Simulation.Outcome.WAY_TAKEN;
  }

  private void flip(Toggle toggle, boolean on, Traffic traffic, Stage stage, long nowMillis) {
    if (!(on ? broken.add(toggle.name()) : broken.remove(toggle.name()))) {
      return;
    }
    String word = on ? toggle.on() : toggle.off();
    if (toggle.isReport()) {
      traffic.misreport(toggle.name(), word);
      return;
    }
    String statement = toggle.name() + " " + word;
    timeline.line(nowMillis, DemoText.TESTER.of(), Glossary.of(statement));
    simulation.transcript.say(nowMillis, statement);
    Deed.Stimulus stimulus = (Deed.Stimulus) deeds.read(statement);
    stage.act(now -> stimulus.apply(stage.rig(), now));
  }

  private Simulation.View view(Rig rig, long nowMillis) {
    SimulatedEquipment equipment = rig.equipment(table.crossing());
    Map<String, String> field = new LinkedHashMap<>();
    field.put("aspect", Words.of(equipment.aspect()));
    field.put("barriers", Words.of(equipment.barrierPosition()));
    for (Post post : table.equipment().posts()) {
      field.put("light " + post.name(), equipment.isFlashing(post) ? "on" : "off");
      field.put("sound " + post.name(), equipment.sounding(post) > 0 ? "on" : "off");
    }
    Map<String, String> neighbours = new LinkedHashMap<>();
    simulation
        .neighbours()
        .forEach(
            state -> neighbours.put(state, rig.szz().surroundings().read(state, rig.nowMillis())));
    return new Simulation.View(
        nowMillis,
        simulation.pace.speed(),
        automatic,
        List.copyOf(broken),
        Collections.unmodifiableMap(field),
        Collections.unmodifiableMap(neighbours));
  }
}
