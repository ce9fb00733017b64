package cz.vzpk.bench.cabinet;

import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.fat.Venue;
import cz.vzpk.bench.fat.Visitor;
import cz.vzpk.bench.report.Outcome;
import cz.vzpk.bench.report.Particulars;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.bench.scenario.Deed;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.form.Language;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** One acceptance test of a cabinet: its own checks, and then the cases, one after another. */
public final class CabinetRun {
  /** A rig that keeps failing in one step is given up. */
  private static final int MOST_VOID = 3;

  /** A check's last change of a relay is judged this much later. */
  private static final long JUDGED_MILLIS = 3_000;

  /** The rig notices within this time that one of its modules is silent. */
  private static final long NOTICED_MILLIS = 1_000;

  private final TestRig rig;
  private final RigStage stage;
  private final Tester tester;
  private final Progress progress;
  private final Language language;
  private final Visitor visitor;
  private final Housekeeper keeper;
  private final Hands hands;
  private final CabinetChecks checker;
  private final List<Step> checks;
  private boolean tidy;
  private Text stopped = Text.NONE;

  /**
   * How a run ended.
   *
   * @param earlier the attempts that failed or were void before the one that counts
   * @param idle the relays that were not seen both up and down
   * @param stopped why steps are left, if the run could not go on
   * @param at when its last attempt ended
   */
  public record Ending(
      List<Outcome> outcomes,
      List<Particulars.Answer> answers,
      List<Text> earlier,
      List<Text> idle,
      Text stopped,
      Instant at) {}

  /** For a stage that has the rig as its hardware. */
  public CabinetRun(
      TestRig rig,
      Stage stage,
      LoadedTable table,
      Tester tester,
      Progress progress,
      Language language) {
    this.rig = rig;
    this.stage = new RigStage(stage, rig);
    this.tester = tester;
    this.progress = progress;
    this.language = language;
    visitor = new Visitor(this.stage, table.table());
    keeper = new Housekeeper(this.stage, rig, visitor);
    hands = new Hands(tester, rig.harness(), table.table());
    checker = new CabinetChecks(this.stage, rig, keeper, hands, table.table());
    checks =
        Check.all(rig.harness(), table.table()).stream()
            .map(check -> Step.of(check, table, language))
            .toList();
  }

  /** What a rig and its cabinet add to a set of cases, and take from it. */
  public static Venue venue(Harness harness, LoadedTable table) {
    return new Reach(harness, table.table());
  }

  /** Runs every step that has not passed yet. */
  public Ending run(List<Suite.Entry> cases) {
    List<Step> steps = Stream.concat(checks.stream(), cases.stream().map(Step::of)).toList();
    // Whoever has mended a defect may have moved a wire.
    boolean mended = steps.stream().anyMatch(step -> verdict(step).isPresent() && !hasPassed(step));
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if ((!hasPassed(step) || (mended && i == 0)) && stopped.isEmpty()) {
        long left =
            Step.millis(
                steps.subList(i, steps.size()).stream().filter(each -> !hasPassed(each)).toList());
        tester.tell(Visitor.headline(i + 1, steps.size(), left, step.scenario()));
        decide(step);
      }
      outcomes.add(outcome(step));
      if (stopped.isEmpty() || outcomes.get(i).failed()) {
        tester.tell(outcomes.get(i));
      }
    }
    if (outcomes.stream().allMatch(Outcome::passed)) {
      progress.finish();
    }
    return ending(steps, outcomes);
  }

  private boolean hasPassed(Step step) {
    return verdict(step).filter(attempt -> attempt.end() == Progress.End.PASSED).isPresent();
  }

  /** The last attempt that says something of the cabinet. */
  private Optional<Progress.Attempt> verdict(Step step) {
    return progress.of(step).stream()
        .filter(attempt -> attempt.end() != Progress.End.VOID)
        .reduce((earlier, later) -> later);
  }

  private void decide(Step step) {
    for (int lost = 1; stopped.isEmpty(); lost++) {
      stopped = stage.awaitRig();
      if (!stopped.isEmpty()) {
        return;
      }
      try {
        attempt(step);
        return;
      } catch (RigStage.Lost e) {
        breakOff(step, e.why);
        tester.tell(RigText.VOID.of(e.why));
        stopped = lost == MOST_VOID ? e.why : Text.NONE;
      } catch (Hands.Declined e) {
        breakOff(step, RigText.DECLINED.of());
        return;
      }
    }
  }

  private void attempt(Step step) {

    Check check = step.check();
    boolean wires = check != null && check.kind() == Check.Kind.WIRES;
    // Wrong wires may well keep a cabinet from ever being ready.
    boolean ready = !wires && prepare(step);
    stopped =
        stage.ask(now -> Identity.doubt(rig.harness().cabinet().crossings(), stage.rig(), ready));
    if (!stopped.isEmpty()) {
      return;
    }
    if (!wires && !ready) {
      List<Text> defects = new ArrayList<>(stage.ask(now -> rig.relays().takeDefects()));
      defects.add(notReady(step));
      record(step, Progress.End.FAILED, defects, List.of());
      stopped = RigText.MEND_FIRST.of();
      return;
    }
    stage.act(now -> rig.takeInterrupted());
    tidy = false;
    List<Text> findings = new ArrayList<>();
    List<Result.Sample> trace = List.of();
    if (check == null) {
      Result result = visitor.playNow(step.entry(), hands::perform);
      trace = result.trace();
      findings.addAll(Outcome.findings(result));
      if (result.passed()) {
        // No row of the report may pass beside a time that misses its criterion.
        step.measures().forEach(each -> each.breach(result.trace()).ifPresent(findings::add));
      }
      tidy = clearUp(step) && result.passed();
      if (!result.passed()) {
        stage
            .ask(now -> rig.takeInterrupted())
            .forEach(module -> findings.add(RigText.MODULE_RESTED.of(module)));
      }
    } else {
      findings.addAll(checker.run(check));
      tidy = findings.isEmpty() && keeper.recover();
      if (findings.isEmpty() && !tidy) {
        findings.add(notReady(step));
      }
      stage.pass(JUDGED_MILLIS);
    }
    List<Text> relays = stage.ask(now -> rig.relays().takeDefects());
    findings.addAll(0, relays);
    record(step, findings.isEmpty() ? Progress.End.PASSED : Progress.End.FAILED, findings, trace);
    if (!relays.isEmpty() || (wires && !findings.isEmpty())) {
      stopped = RigText.MEND_FIRST.of();
    }
  }

  /** What a case has shown stands, unless the rig may have failed before its end. */
  private boolean clearUp(Step step) {
    long sure = stage.nowMillis() + NOTICED_MILLIS;
    try {
      visitor.clearUp(step.entry());
      stage.runUntil(sure);
      return true;
    } catch (RigStage.Lost e) {
      if (stage.nowMillis() <= sure) {
        throw e;
      }
      return false;
    }
  }

  private boolean prepare(Step step) {
    BooleanSupplier settles = () -> step.check() != null || visitor.await(step.entry());
    return (tidy && settles.getAsBoolean()) || (keeper.recover() && settles.getAsBoolean());
  }

  /** A case with no statement fails only for lack of rest, and then says what stands. */
  private Text notReady(Step step) {
    Scenario empty = new Scenario("", "", step.scenario().tables(), List.of(), List.of());
    Result result = Player.play(empty, stage, false);
    return Text.all(
        RigText.NOT_READY.of(),
        " ",
        Text.join(" ", result.failures().stream().map(Outcome::reasons).toList()));
  }

  /** Mends what the step would have mended by its end. */
  private void breakOff(Step step, Text why) {
    tidy = false;
    stage.act(
        now -> {
          stage.rig().observe(later -> {});
          rig.release();
          rig.relays().takeDefects();
          for (Statement statement : step.scenario().statements()) {
            if (statement.deed() instanceof Deed.Stimulus stimulus
                && statement.text().matches(".* (ok|released|up)|box off")) {
              stimulus.apply(stage.rig(), now);
            }
          }
        });
    hands.putBack();
    record(step, Progress.End.VOID, List.of(why), List.of());
  }

  private void record(Step step, Progress.End end, List<Text> findings, List<Result.Sample> trace) {
    progress.add(
        new Progress.Attempt(
            step.key(),
            end,
            Instant.now(),
            findings,
            trace,
            hands.takeAnswers(),
            stage.ask(now -> rig.relays().takeExercised())));
  }

  private Outcome outcome(Step step) {
    List<Progress.Attempt> attempts = progress.of(step);
    return verdict(step)
        .map(
            attempt ->
                new Outcome(
                    new Result(step.scenario(), List.of(), attempt.trace()),
                    step.measures(),
                    "",
                    attempt.findings()))
        .orElseGet(
            () ->
                Outcome.skipped(
                    step.scenario(),
                    language.say(
                        stopped.isEmpty()
                            ? attempts.get(attempts.size() - 1).findings().get(0)
                            : stopped)));
  }

  private Ending ending(List<Step> steps, List<Outcome> outcomes) {
    List<Particulars.Answer> answers = new ArrayList<>();
    List<Text> earlier = new ArrayList<>();
    Set<String> moved = new HashSet<>();
    for (int i = 0; i < steps.size(); i++) {
      Optional<Progress.Attempt> counts = verdict(steps.get(i));
      for (Progress.Attempt attempt : progress.of(steps.get(i))) {
        answers.addAll(attempt.answers());
        moved.addAll(attempt.end() == Progress.End.PASSED ? attempt.relays() : List.of());
        if (attempt.end() != Progress.End.PASSED && !counts.equals(Optional.of(attempt))) {
          earlier.add(
              (attempt.end() == Progress.End.VOID ? RigText.EARLIER_VOID : RigText.EARLIER_FAILED)
                  .of(i + 1, Particulars.time(attempt.at()), Text.join(" ", attempt.findings())));
        }
      }
    }
    List<Text> idle =
        rig.harness().taps().stream()
            .filter(tap -> !moved.contains(tap.name()))
            .map(WireNames::of)
            .toList();
    return new Ending(
        outcomes,
        answers.stream().distinct().sorted(Comparator.comparing(Particulars.Answer::at)).toList(),
        earlier,
        idle,
        stopped,
        steps.stream()
            .flatMap(step -> progress.of(step).stream())
            .map(Progress.Attempt::at)
            .max(Comparator.naturalOrder())
            .orElseGet(Instant::now));
  }
}
