package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.fat.Pauses;
import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.fat.Visitor;
import cz.vzpk.bench.report.Outcome;
import cz.vzpk.bench.report.Particulars;
import cz.vzpk.bench.report.Report;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.scenario.LivePlayer;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import cz.vzpk.tables.form.Language;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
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

  boolean isLive() {
    return live;
  }

  Language language() {
    return Voice.of(command().getOut());
  }

  CommandLine.ParameterException refusal(Text why) {
    return new CommandLine.ParameterException(command(), language().say(why));
  }

  CommandLine command() {
    return requireNonNull(spec).commandLine();
  }

  /**
   * Refuses options that do not go together.
   *
   * @param keys those of a controller that someone else runs, or null
   */
  void check(@Nullable Path keys) {
    if (broker != null && !live) {
      throw refusal(FatText.BROKER_NEEDS_LIVE.of());
    }
    if (modules != null && (!live || keys != null)) {
      throw refusal(FatText.MODULES_NEED_LIVE.of());
    }
    if (keys != null && broker == null) {
      throw refusal(FatText.KEYS_NEED_BROKER.of());
    }
  }

  /**
   * Runs the cases, and prints each.
   *
   * @param traced whether the report is to have timing diagrams
   */
  Report run(Text title, List<Suite.Entry> given, @Nullable Path keys, boolean traced) {
    List<Suite.Entry> cases =
        given.stream()
            .map(
                each ->
                    guard ? new Suite.Entry(each.scenario().withGuard(), each.measures()) : each)
            .toList();
    List<Outcome> outcomes = new ArrayList<>();
    if (live) {
      playLive(cases, keys, outcome -> outcomes.add(print(outcome)));
    } else {
      cases.parallelStream()
          .map(
              each ->
                  new Outcome(
                      Player.play(
                          each.scenario(), new VirtualStage(each.scenario().crossings()), traced),
                      each.measures(),
                      ""))
          .forEachOrdered(outcome -> outcomes.add(print(outcome)));
    }
    Text where = broker == null ? FatText.EMBEDDED.of() : Text.plain(broker);
    Text how =
        FatText.LIVE.of(modules == null ? where : FatText.THROUGH_MODULES.of(where, modules));
    how = keys == null ? how : FatText.RUNNING_ALREADY.of(how);
    how = live ? how : FatText.VIRTUAL.of();
    return report(title, guard ? FatText.GUARDED.of(how) : how, Instant.now(), outcomes);
  }

  Report report(Text title, Text how, Instant at, List<Outcome> outcomes) {
    return new Report(
        language().say(title),
        new Main.Version().getVersion()[0],
        language().say(how),
        at,
        outcomes);
  }

  /** Writes the page and the file for CI. */
  void write(Report report, Particulars particulars, Path folder) {
    report.write(folder, particulars, language());
    command().getErr().println(FatText.REPORT_IS.of(folder.resolve("report.html")));
  }

  /** Prints the last line, and gives the exit status. */
  int conclude(Report report) {
    command().getOut().println(report.summaryText());
    return report.outcomes().stream().noneMatch(Outcome::failed)
            && report.outcomes().stream().anyMatch(Outcome::passed)
        ? Main.OK
        : Main.FAILED;
  }

  Outcome print(Outcome outcome) {
    Scenario scenario = outcome.result().scenario();
    FatText verdict =
        outcome.failed() ? FatText.FAIL : outcome.passed() ? FatText.PASS : FatText.SKIP;
    command()
        .getOut()
        .println(
            Text.all(
                verdict.of(),
                "  ",
                scenario.file().isEmpty() ? "" : scenario.file() + ": ",
                scenario.title(),
                outcome.passed() ? "" : Text.all("\n", outcome.failuresText(), outcome.skipped())));
    return outcome;
  }

  private void playLive(List<Suite.Entry> cases, @Nullable Path keys, Consumer<Outcome> done) {
    PrintWriter err = command().getErr();
    try (Closer closer = new Closer()) {
      BrokerAddress address =
          broker == null
              ? closer.add(new EmbeddedBroker(0)).address()
              : BrokerAddress.parse(broker);
      Function<Suite.Entry, Result> player;
      ToLongFunction<List<Suite.Entry>> length;
      if (keys == null) {
        LivePlayer own = new LivePlayer(Main.self(language()), address, Voice.lines(err));
        Function<Scenario, Result> fresh =
            modules == null
                ? scenario -> own.play(scenario, true)
                : LoopbackRoom.player(
                    WiringCommand.kind(modules), address, Voice.lines(err), language());
        player = entry -> fresh.apply(entry.scenario());
        length =
            rest ->
                rest.stream()
                    .mapToLong(each -> each.scenario().lengthMillis() + LivePlayer.START_MILLIS)
                    .sum();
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
                            Voice.lines(err))))
                ::play;
        length = Pauses::millis;
      }
      for (int i = 0; i < cases.size(); i++) {
        Scenario scenario = cases.get(i).scenario();
        long left = length.applyAsLong(cases.subList(i, cases.size()));
        err.println(Visitor.headline(i + 1, cases.size(), left, scenario));
        if (scenario.plantsFault()) {
          done.accept(Outcome.skipped(scenario, language().say(GuardCommandText.PLANTS.of())));
          continue;
        }
        Outcome outcome =
            keys != null && scenario.restarts()
                ? Outcome.skipped(scenario, language().say(FatText.NOT_OURS.of()))
                : new Outcome(player.apply(cases.get(i)), cases.get(i).measures(), "");
        done.accept(outcome);
        if (keys != null && outcome.failed() && outcome.result().trace().isEmpty()) {
          cases
              .subList(i + 1, cases.size())
              .forEach(
                  rest ->
                      done.accept(
                          Outcome.skipped(rest.scenario(), language().say(FatText.NOT_IDLE.of()))));
          return;
        }
      }
    }
  }
}
