package cz.vzpk.bench.stage;

import cz.vzpk.io.mqtt.BrokerAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code vzpk run} as a process of its own, which can be killed. */
public final class ControllerProcess implements AutoCloseable {
  private final Program program;

  /**
   * Starts it.
   *
   * @param vzpk the words that run the {@code vzpk} command
   */
  public ControllerProcess(
      List<String> vzpk, List<String> tables, BrokerAddress broker, Path data) {
    List<String> command = new ArrayList<>(vzpk);
    command.addAll(List.of("run", "--broker", broker.toString(), "--data", data.toString(), "--"));
    command.addAll(tables);
    program = new Program(command, data.resolve("run.log"));
  }

  /** Kills it with SIGKILL. */
  public void kill() {
    program.kill();
  }

  /** Kills it if it runs, and starts it. It returns before the controller is in service. */
  public void start() {
    program.start();
  }

  /** What it has logged. */
  public String log() {
    return program.log();
  }

  @Override
  public void close() {
    program.close();
  }
}
