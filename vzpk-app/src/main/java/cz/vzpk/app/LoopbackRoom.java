package cz.vzpk.app;

import cz.vzpk.app.wiring.LoopbackWiring;
import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.app.wiring.WiringFile;
import cz.vzpk.bench.room.Room;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.bench.stage.Scratch;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.Language;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Sets up a whole installation on loopback, for {@code relay-room}, {@code test} and {@code bench}.
 */
final class LoopbackRoom {
  private LoopbackRoom() {}

  /** Gives the text of the wiring that is drafted for some tables. */
  static Function<List<LoadedTable>, String> draft(WiringDraft.Modules kind) {
    return tables -> WiringDraft.of(Scenario.served(tables), List.of("tables"), kind, part -> true);
  }

  /** The crossing of Annex B, in a file that lasts until the closer is closed. */
  static LoadedTable example(Closer closer) throws IOException {
    return Tables.load(
        Files.write(
            closer.add(new Scratch(List.of())).data().resolve("borek-vzpk2.yaml"),
            DemoCommand.exampleFile()));
  }

  /**
   * Starts one, with fresh keys and no stored state.
   *
   * @param options more options for {@code vzpk run}
   */
  static Room open(
      Closer closer,
      List<LoadedTable> tables,
      Function<List<LoadedTable>, String> wiring,
      BrokerAddress broker,
      List<String> options,
      boolean guarded,
      Language language)
      throws IOException {
    Path folder =
        closer.add(new Scratch(Served.withGuard(Scenario.served(tables), guarded))).data();
    List<String> files =
        tables.stream().map(table -> Path.of(table.file()).toAbsolutePath().toString()).toList();
    Set<Integer> taken = new HashSet<>();
    LoopbackWiring.Ports ports =
        () -> {
          int port = EmbeddedBroker.freePort();
          while (!taken.add(port)) {
            port = EmbeddedBroker.freePort();
          }
          return port;
        };
    Path file =
        Files.writeString(
            folder.resolve("wiring.yaml"),
            LoopbackWiring.of(wiring.apply(tables), files, broker, ports));
    List<String> run =
        program(language, "run", "--broker", broker.toString(), "--data", folder.toString());
    run.addAll(options);
    run.addAll(files);
    List<String> guard =
        program(language, "guard", "--broker", broker.toString(), "--data", folder.toString());
    guard.addAll(files);
    Wiring read = WiringFile.read(file).wiring();
    return new Room(
        new Room.Setup(
            guarded ? read.withGuard() : read,
            broker,
            folder,
            run,
            program(language, "bridge", file.toString()),
            guarded ? guard : List.of()),
        closer);
  }

  /**
   * The launcher names itself, so that each program gets the JVM options that it has in service.
   */
  private static List<String> program(Language language, String... words) {
    String launcher = System.getProperty("vzpk.launcher");
    List<String> command =
        new ArrayList<>(launcher == null ? Main.self() : List.of("sh", launcher));
    command.addAll(List.of(words));
    command.add(LanguageOption.passing(language));
    return command;
  }

  /** Plays each scenario in an installation of its own. */
  static Function<Scenario, Result> player(
      WiringDraft.Modules kind, BrokerAddress broker, Log log, Language language) {
    return scenario -> {
      try (Closer closer = new Closer()) {
        Room room =
            open(
                closer,
                scenario.tables(),
                draft(kind),
                broker,
                List.of(),
                scenario.guarded(),
                language);
        Result result = Player.play(scenario, room.stage(), true);
        if (!result.passed()) {
          log.line(room.logs());
        }
        return result;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}
