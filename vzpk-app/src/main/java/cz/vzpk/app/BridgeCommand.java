package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.app.bridge.BridgeService;
import cz.vzpk.app.wiring.WiringFile;
import cz.vzpk.app.wiring.WiringList;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.Closer;
import cz.vzpk.tables.source.BadInputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk bridge}. */
@CommandLine.Command(
    name = "bridge",
    description =
        "Connects the controllers to remote I/O on Modbus TCP or plain MQTT, until it is stopped.")
final class BridgeCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(paramLabel = "CONFIG", description = "The wiring file.")
  private Path config = Path.of("");

  @CommandLine.Option(
      names = "--check",
      description = "Only check it against its tables, and print the wiring list.")
  private boolean check;

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    if (check) {
      return check(command.getOut());
    }
    WiringFile file = WiringFile.read(config);
    try (Closer closer = new Closer()) {
      BridgeService.start(file, closer, closer.add(Voice.log(command.getErr()))).join();
    }
    return Main.OK;
  }

  /**
   * A wiring that can be read and is wrong fails the check; a file that cannot be read is unusable.
   */
  private int check(PrintWriter out) {
    try {
      WiringList.ofText(WiringFile.read(config).wiring()).forEach(out::println);
      return Main.OK;
    } catch (BadInputException e) {
      if (!e.findings().stream().allMatch(finding -> finding.code().equals("wiring"))) {
        throw e;
      }
      out.println(Text.of(e));
      return Main.FAILED;
    }
  }
}
