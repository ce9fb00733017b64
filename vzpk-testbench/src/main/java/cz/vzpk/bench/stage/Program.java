package cz.vzpk.bench.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.io.process.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program as a process of its own, which logs to a file and can be killed. */
public final class Program implements AutoCloseable {
  private final ProcessBuilder builder;
  private final Path logFile;
  private @Nullable Process process;
  private boolean closed;

  /** Starts it. */
  public Program(List<String> command, Path logFile) {
    this.logFile = logFile;
    builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(logFile.toFile()));
    start();
  }

  /** Kills it with SIGKILL. */
  public synchronized void kill() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
      process = null;
    }
  }

  /** Kills it if it runs, and starts it. It returns before the program is in service. */
  public synchronized void start() {
    kill();
    try {
      process = closed ? null : builder.start();
    } catch (IOException e) {
      throw new SetupException(
          builder.command().get(0),
          StageText.PROGRAM_CANNOT_STARTED.of(e),
          StageText.CHECK_JAVA_INSTALLATION.of());
    }
  }

  /** Starts it afresh, or kills it. */
  public void setRunning(boolean run) {
    if (run) {
      start();
    } else {
      kill();
    }
  }

  /** Its process id; -1 while it does not run. */
  public synchronized long pid() {
    return process == null ? -1 : process.pid();
  }

  /** What it has logged. */
  public String log() {
    try {
      return new String(Files.readAllBytes(logFile), UTF_8);
    } catch (IOException e) {
      return "its log cannot be read: " + e;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    kill();
  }
}
