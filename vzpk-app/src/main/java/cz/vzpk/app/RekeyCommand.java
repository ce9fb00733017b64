package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.mqtt.KeyChange;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.store.GuardChoice;
import cz.vzpk.tables.source.Spelling;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk rekey}. */
@CommandLine.Command(
    name = "rekey",
    description = "Takes one step of a key change. Copy the changed files to the peers after each.")
final class RekeyCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final Options.Station station = new Options.Station();
  @CommandLine.Mixin private final Options.Data data = new Options.Data();

  @CommandLine.Option(
      names = "--step",
      paramLabel = "STEP",
      required = true,
      description = "add, then switch, then drop.")
  private String step = "";

  @CommandLine.Option(
      names = "--peer",
      paramLabel = "NAME",
      description = "Only the links of this peer, such as szz, field-VZPK2 or guard. Default: all.")
  private @Nullable String peer;

  @Override
  public Integer call() {
    KeyChange change =
        Words.parse(KeyChange.class, step)
            .orElseThrow(
                () ->
                    new SetupException(
                        "--step",
                        CommandText.NOT_STEP.of(Spelling.quote(step)),
                        Spelling.suggestText(step, Words.all(KeyChange.class))));
    Map<Address, Path> files =
        KeyRing.files(
            data.keys(),
            Served.withGuard(
                station.crossings(), new GuardChoice(data.folder).isChosen(data.keys())));
    // Of the guard's keys, a folder holds only those that its programs need.
    files
        .entrySet()
        .removeIf(link -> GuardChoice.isKey(link.getValue()) && Files.notExists(link.getValue()));
    List<String> peers = files.entrySet().stream().flatMap(RekeyCommand::ends).distinct().toList();
    if (peer != null && !peers.contains(peer)) {
      throw new SetupException(
          "--peer",
          CommandText.THERE_NO_PEER.of(Spelling.quote(peer)),
          Spelling.suggestText(peer, peers));
    }
    files.entrySet().removeIf(link -> peer != null && ends(link).noneMatch(peer::equals));
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    change
        .apply(files.values())
        .forEach(
            (file, changed) ->
                out.println(
                    Text.all(changed ? CommandText.CHANGED.of() : CommandText.KEPT.of(), file)));
    return Main.OK;
  }

  /** The names by which --peer can ask for a link. */
  private static Stream<String> ends(Map.Entry<Address, Path> link) {
    String peer = link.getKey().receiver();
    return GuardChoice.isKey(link.getValue()) ? Stream.of(peer, "guard") : Stream.of(peer);
  }
}
