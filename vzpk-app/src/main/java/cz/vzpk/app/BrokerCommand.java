package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.app.wiring.WiringFile;
import cz.vzpk.io.broker.AccessList;
import cz.vzpk.io.broker.MosquittoConfiguration;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.tables.source.OutputFile;
import cz.vzpk.tables.source.TextFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk broker}. */
@CommandLine.Command(
    name = "broker",
    description = "Writes a station's Mosquitto configuration and ACL, and lists its users.")
final class BrokerCommand implements Callable<Integer> {
  private static final String MARK = "# Made by 'vzpk broker'.";

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final Options.Station station = new Options.Station();

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder from which Mosquitto will read them.")
  private Path folder = Path.of("");

  @CommandLine.Option(
      names = "--wiring",
      paramLabel = "CONFIG",
      description = "The wiring file of a bridge. Give it once for each.")
  private List<Path> wirings = new ArrayList<>();

  @CommandLine.Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
  private String listen = "127.0.0.1";

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      description = "The port for TLS. Default: ${DEFAULT-VALUE}.")
  private int port = 8883;

  @CommandLine.Option(
      names = "--passwords",
      description = "Know clients by their passwords rather than by certificates.")
  private boolean passwords;

  @CommandLine.Option(
      names = "--guard",
      negatable = true,
      description =
          "Admit the second channel. Default: if the present ACL does, or a wiring has its keys.")
  private @Nullable Boolean guard;

  @Override
  public Integer call() {
    List<Served> crossings = station.crossings();
    List<WiringFile> bridges = wirings.stream().map(WiringFile::read).toList();
    boolean guarded =
        guard == null ? admitsGuard() || bridges.stream().anyMatch(WiringFile::isGuarded) : guard;
    AccessList acl =
        new AccessList(
            Served.withGuard(crossings, guarded),
            bridges.stream()
                .map(file -> guarded ? file.wiring().withGuard() : file.wiring())
                .toList());
    Map<Path, String> files =
        new TreeMap<>(
            Map.of(
                folder.resolve("acl"), acl.text(),
                folder.resolve("mosquitto.conf"),
                    new MosquittoConfiguration(folder, listen, port, passwords).text()));
    for (Path file : files.keySet()) {
      if (Files.exists(file) && !TextFile.read(file).startsWith(MARK)) {
        throw new SetupException(
            file, CommandText.FILE_NOT_MADE_VZPK.of(), CommandText.MOVE_AWAY_NAME_ANOTHER.of());
      }
    }
    try {
      Files.createDirectories(folder.resolve("conf.d"));
    } catch (IOException e) {
      throw new SetupException(
          folder, CommandText.FOLDER_CANNOT_MADE.of(e), CommandText.CHECK_PATH_PERMISSIONS.of());
    }
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    files.forEach(
        (file, text) -> {
          OutputFile.write(file, text.getBytes(UTF_8), folder);
          out.println(CommandText.WROTE.of(file));
        });
    acl.users().forEach(user -> out.println(CommandText.USER.of(user)));
    return Main.OK;
  }

  private boolean admitsGuard() {
    Path acl = folder.resolve("acl");
    return Files.isRegularFile(acl) && AccessList.admitsGuard(TextFile.read(acl));
  }
}
