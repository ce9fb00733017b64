package cz.vzpk.bench.scenario;

import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Plays one scenario on a stage. */
public final class Player {
  private static final long SETTLE_MILLIS = 20_000;
  private static final long DEBOUNCE_MILLIS = 400;
  private static final long ANSWER_MILLIS = 500;

  private final Scenario scenario;
  private final Stage stage;
  private final Rig rig;
  private final List<Statement> open = new ArrayList<>();
  private final List<Result.Failure> failures = new ArrayList<>();
  private final Trace trace;
  private Predicate<Statement> byHand = statement -> false;
  private boolean visiting;
  private boolean duringVolno;
  private long originMillis;

  /** A statement's start, or the end of its span. */
  private record Cue(long atMillis, Statement statement, boolean closes) {}

  private Player(Scenario scenario, Stage stage, boolean traced) {
    this.scenario = scenario;
    this.stage = stage;
    this.rig = stage.rig();
    this.trace =
        new Trace(
            traced
                ? Stream.concat(
                        scenario.tables().stream()
                            .flatMap(loaded -> Probes.all(loaded.table()).stream()),
                        new NeighbourWords(scenario.tables()).traced().stream())
                    .toList()
                : List.of());
  }

  /** Plays a scenario in virtual time. */
  public static Result play(Scenario scenario) {
    return play(scenario, new VirtualStage(scenario.crossings()), false);
  }

  /**
   * Waits until the stage has settled, and plays a scenario from there.
   *
   * @param traced whether the result is to hold every change of an output
   */
  public static Result play(Scenario scenario, Stage stage, boolean traced) {
    return new Player(scenario, stage, traced).play();
  }

  /**
   * The same, traced, on a stage that has played others.
   *
   * @param volno whether it may begin while Volno is given
   * @param byHand is given each stimulus first, and tells whether it waited for a hand. The
   *     scenario's clock stands still meanwhile.
   */
  public static Result visit(
      Scenario scenario, Stage stage, boolean volno, Predicate<Statement> byHand) {
    Player player = new Player(scenario, stage, true);
    player.byHand = byHand;
    player.visiting = true;
    player.duringVolno = volno;
    return player.play();
  }

  private Result play() {
    if (!stage.runUntil(duringVolno ? rig::isReady : rig::isSettled, SETTLE_MILLIS)) {
      stage.act(
          now ->
              failures.add(
                  new Result.Failure(
                      1,
                      0,
                      ScenarioText.IDLE_AT_START.of(),
                      ScenarioText.NOT_IN_TIME.of(),
                      scenario.crossings().stream()
                          .flatMap(crossing -> standing(crossing.name(), "aspect").stream())
                          .toList())));
      return new Result(scenario, failures, List.of());
    }
    stage.act(
        now -> {
          originMillis = now;
          rig.szz().surround(scenario.tables());
          rig.observe(this::watch);
        });
    for (Cue cue : cues()) {
      stage.runUntil(originMillis + cue.atMillis());
      perform(cue);
    }
    stage.act(now -> rig.observe(later -> {}));
    return new Result(scenario, failures, trace.samples());
  }

  private List<Cue> cues() {
    List<Cue> cues = new ArrayList<>();
    for (Statement statement : scenario.statements()) {
      cues.add(new Cue(moment(statement), statement, false));
      if (statement.deed() instanceof Deed.Expect) {
        cues.add(new Cue(statement.toMillis(), statement, true));
      }
    }
    cues.sort(Comparator.comparingLong(Cue::atMillis));
    return cues;
  }

  /**
   * A bridge believes an occupation at once, but a signal only after its debounce. So a vehicle
   * that starts as its signal clears would seem to pass it at stop.
   */
  private long moment(Statement statement) {
    if (!visiting || !statement.text().matches("section .* occupied")) {
      return statement.fromMillis();
    }
    return scenario.statements().stream()
        .filter(
            other ->
                other.fromMillis() < statement.fromMillis()
                    && other.text().matches("signal .* (proceed|shunt|calling-on|dark)"))
        .mapToLong(other -> other.fromMillis() + DEBOUNCE_MILLIS)
        .reduce(statement.fromMillis(), Math::max);
  }

  private void perform(Cue cue) {
    Statement statement = cue.statement();
    if (statement.deed() instanceof Deed.Stimulus stimulus) {
      boolean waited = byHand.test(statement);
      stage.act(
          now -> {
            originMillis = waited ? now - cue.atMillis() : originMillis;
            stimulus.apply(rig, now);
          });
      if (!stage.isInstant() && statement.text().contains("command ")) {
        // A confirmation takes a round trip, and the next line must not overtake it.
        stage.runUntil(now -> rig.panel().isAnswered(), ANSWER_MILLIS);
      }
    } else if (statement.deed() instanceof Deed.Restart) {
      stage.restart();
    } else {
      stage.act(
          now -> {
            if (!cue.closes()) {
              open.add(statement);
            }
            watch(now);
            if (cue.closes()) {
              open.remove(statement);
            }
          });
    }
  }

  private void watch(long nowMillis) {
    trace.sample(rig, nowMillis, nowMillis - originMillis);
    for (int i = open.size() - 1; i >= 0; i--) {
      Deed.Expect expect = (Deed.Expect) open.get(i).deed();
      Probe probe = expect.probe();
      String actual = probe.reader().read(rig, nowMillis);
      if (!expect.accepts(actual)) {
        String output = probe.output();
        Text expected =
            expect.negated()
                ? ScenarioText.NEGATED.of(Terms.name(output), Terms.value(output, expect.value()))
                : Terms.reading(output, expect.value());
        failures.add(
            new Result.Failure(
                open.remove(i).line(),
                nowMillis - originMillis,
                expected,
                Terms.value(output, actual),
                standing(probe.crossing(), output)));
      }
    }
  }

  private List<Text> standing(String crossing, String output) {
    Map<String, String> status = rig.status(crossing);
    if (status.isEmpty()) {
      return List.of(ScenarioText.UNHEARD.of(crossing));
    }
    Map<ScenarioText, Text> reasons = new LinkedHashMap<>();
    Text causes = reasons(status, "causes");
    reasons.put(ScenarioText.CAUSES, causes.isEmpty() ? ScenarioText.NO_CAUSE.of() : causes);
    reasons.put(ScenarioText.INTERRUPTED, reasons(status, "interrupted"));
    if (output.equals("aspect")) {
      reasons.put(ScenarioText.VOLNO_WITHHELD, reasons(status, "volno-withheld"));
    }
    if (output.startsWith("permit ")) {
      reasons.put(
          ScenarioText.PERMIT_WITHHELD, reasons(status, output.replaceFirst("permit", "withheld")));
    }
    reasons.put(ScenarioText.FAULTS, reasons(status, "faults"));
    if (output.equals("answer")) {
      rig.panel()
          .answer(crossing)
          .ifPresent(reply -> reasons.put(ScenarioText.ANSWER, reply.textText()));
    }
    return reasons.entrySet().stream()
        .filter(reason -> !reason.getValue().isEmpty())
        .map(reason -> Text.all(reason.getKey().of(), ": ", Log.harmless(reason.getValue(), 2_000)))
        .toList();
  }

  private static Text reasons(Map<String, String> status, String list) {
    return Reason.ofCodes(status.getOrDefault("why " + list, ""), status.getOrDefault(list, ""));
  }
}
