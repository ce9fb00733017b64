package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.fat.Visitor;
import cz.vzpk.bench.report.Outcome;
import cz.vzpk.bench.report.Report;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.scenario.LivePlayer;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** How {@code test} and {@code fat} run their scenarios, and tell the result. */
final class Playing {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Option(
      names = "--live",
      description = "Run in real time, against a separate controller process.")
  private boolean live;

  @CommandLine.Option(
      names = "--broker",
      paramLabel = "URL",
      description = "With --live: the broker to use instead of the embedded one.")
  private @Nullable String broker;

  @CommandLine.Option(
      names = "--modules",
      paramLabel = "KIND",
      description = "With --live: go through a bridge and simulated I/O modules, modbus or mqtt.")
  private @Nullable String modules;

  @CommandLine.Option(names = "--guard", description = "Run with the second channel.")
  boolean guard;

  private CommandLine command() {
    return requireNonNull(spec).commandLine();
  }

  /**
   * Refuses options that do not go together.
   *
   * @param keys those of a controller that someone else runs, or null
   */
  void check(@Nullable Path keys) {
    if (broker != null && !live) {
      throw new CommandLine.ParameterException(
          command(), "--broker has no use in virtual time. Add --live.");
    }
    if (modules != null && (!live || keys != null)) {
      throw new CommandLine.ParameterException(
          command(), "--modules needs --live, and a controller of its own.");
    }
    if (keys != null && broker == null) {
      throw new CommandLine.ParameterException(
          command(), "--keys is for a controller that runs already. Add --live and its --broker.");
    }
  }

  /**
   * Runs the cases, prints each, writes the report if a folder is given, and gives the exit status.
   */
  int run(String title, List<Suite.Entry> given, @Nullable Path keys, @Nullable Path folder) {
    List<Suite.Entry> cases =
        given.stream()
            .map(
                each ->
                    guard ? new Suite.Entry(each.scenario().withGuard(), each.measures()) : each)
            .toList();
    PrintWriter out = command().getOut();
    List<Outcome> outcomes = new ArrayList<>();
    if (live) {
      playLive(cases, keys, outcome -> outcomes.add(print(outcome)));
    } else {
      cases.parallelStream()
          .map(
              each ->
                  new Outcome(
                      Player.play(
                          each.scenario(),
                          new VirtualStage(each.scenario().crossings()),
                          folder != null),
                      each.measures(),
                      ""))
          .forEachOrdered(outcome -> outcomes.add(print(outcome)));
    }
    String where =
        (broker == null ? "the embedded broker" : broker)
            + (modules == null ? "" : ", through simulated " + modules + " modules");
    String how =
        live
            ? "in real time on "
                + where
                + (keys == null ? "" : ", against a controller that was running already")
            : "in virtual time";
    Report report =
        new Report(title, new Main.Version().getVersion()[0], how, Instant.now(), outcomes);
    if (folder != null) {
      report.write(folder);
      command().getErr().println("The report is " + folder.resolve("report.html"));
    }
    out.println(report.summary());
    return outcomes.stream().noneMatch(Outcome::failed)
            && outcomes.stream().anyMatch(Outcome::passed)
        ? Main.OK
        : Main.FAILED;
  }

  private Outcome print(Outcome outcome) {
    Scenario scenario = outcome.result().scenario();
    String verdict = outcome.failed() ? "FAIL" : outcome.passed() ? "pass" : "skip";
    command()
        .getOut()
        .println(
            verdict
                + "  "
                + scenario.file()
                + ": "
                + scenario.title()
                + (outcome.passed() ? "" : "\n" + outcome.failures() + outcome.skipped()));
    return outcome;
  }

  private void playLive(List<Suite.Entry> cases, @Nullable Path keys, Consumer<Outcome> done) {
    PrintWriter err = command().getErr();
    try (Closer closer = new Closer()) {
      BrokerAddress address =
          broker == null
              ? closer.add(new EmbeddedBroker(0)).address()
              : BrokerAddress.parse(broker);
      Function<Scenario, Result> player;
      ToLongFunction<Scenario> length;
      if (keys == null) {
        LivePlayer own = new LivePlayer(Main.self(), address, err::println);
        player =
            modules == null
                ? scenario -> own.play(scenario, true)
                : LoopbackRoom.player(WiringCommand.kind(modules), address, err::println);
        length = scenario -> scenario.lengthMillis() + LivePlayer.START_MILLIS;
      } else {
        player =
            new Visitor(
                    closer.add(
                        new LiveStage(
                            cases.get(0).scenario().crossings(),
                            Hardware.NONE.withGuardElsewhere(run -> {}),
                            address,
                            keys,
                            () -> {},
                            err::println)))
                ::play;
        length = Visitor::millis;
      }
      for (int i = 0; i < cases.size(); i++) {
        Scenario scenario = cases.get(i).scenario();
        long left =
            cases.subList(i, cases.size()).stream()
                    .map(Suite.Entry::scenario)
                    .mapToLong(length)
                    .sum()
                / 1_000;
        err.printf(
            Locale.ROOT,
            "[%d/%d, about %d:%02d:%02d left] %s%n",
            i + 1,
            cases.size(),
            left / 3_600,
            left / 60 % 60,
            left % 60,
            scenario.title());
        if (scenario.plantsFault()) {
          done.accept(Outcome.skipped(scenario, GuardCommandText.PLANTS.of().toString()));
          continue;
        }
        Outcome outcome =
            keys != null && scenario.restarts()
                ? Outcome.skipped(
                    scenario,
                    "It restarts the controller, which is not ours to restart. Do that by hand.")
                : new Outcome(player.apply(scenario), cases.get(i).measures(), "");
        done.accept(outcome);
        if (keys != null && outcome.failed() && outcome.result().trace().isEmpty()) {
          cases
              .subList(i + 1, cases.size())
              .forEach(
                  rest ->
                      done.accept(
                          Outcome.skipped(
                              rest.scenario(),
                              "The controller was not idle and ready. Check it, its table and the"
                                  + " keys.")));
          return;
        }
      }
    }
  }
}
