package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.scenario.LivePlayer;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk test}. */
@CommandLine.Command(
    name = "test",
    description = "Runs scenarios, in virtual time unless --live is given.")
final class TestCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(
      paramLabel = "SCENARIO|DIR",
      arity = "1..*",
      description = "Scenario files, or folders to search for them.")
  private List<Path> paths = List.of();

  @CommandLine.Option(
      names = "--live",
      description = "Run in real time, against a separate controller process.")
  private boolean live;

  @CommandLine.Option(
      names = "--broker",
      paramLabel = "URL",
      description = "With --live: the broker to use instead of the embedded one.")
  private @Nullable String broker;

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    if (broker != null && !live) {
      throw new CommandLine.ParameterException(
          command, "--broker has no use in virtual time. Add --live.");
    }
    List<Scenario> scenarios = new ScenarioReader().readAll(paths);
    try (Closer closer = new Closer()) {
      Function<Scenario, Result> player =
          live ? livePlayer(closer, command.getErr()) : Player::play;
      PrintWriter out = command.getOut();
      int failed = 0;
      for (Scenario scenario : scenarios) {
        Result result = player.apply(scenario);
        out.println(
            (result.passed() ? "pass  " : "FAIL  ") + scenario.file() + ": " + scenario.title());
        result.failures().forEach(failure -> out.println(failure.text(scenario.file())));
        failed += result.passed() ? 0 : 1;
      }
      out.println((scenarios.size() - failed) + " passed, " + failed + " failed");
      return failed == 0 ? Main.OK : Main.FAILED;
    }
  }

  private Function<Scenario, Result> livePlayer(Closer closer, PrintWriter err) {
    BrokerAddress address =
        broker == null ? closer.add(new EmbeddedBroker(0)).address() : BrokerAddress.parse(broker);
    LivePlayer player = new LivePlayer(Main.self(), address, err::println);
    return scenario -> {
      err.println(
          "playing "
              + scenario.file()
              + " live on "
              + address
              + ": "
              + Statement.seconds(scenario.lengthMillis())
              + " s");
      return player.play(scenario, false);
    };
  }
}
