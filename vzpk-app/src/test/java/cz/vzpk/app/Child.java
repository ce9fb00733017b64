package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A process that a test has started, and may kill, freeze and start again. Its output comes by a
 * pipe.
 */
final class Child implements AutoCloseable {
  final ProcessBuilder builder;
  private final StringBuffer log = new StringBuffer();
  private final Consumer<String> reader;
  private volatile Process process;

  Child(List<String> command) {
    this(command, null);
  }

  /** With a reader, its output is not kept. */
  Child(List<String> command, Consumer<String> reader) {
    builder = new ProcessBuilder(new ArrayList<>(command)).redirectErrorStream(true);
    this.reader = reader == null ? line -> log.append(line).append('\n') : reader;
  }

  static Child vzpk(Object... words) {
    return new Child(
        Stream.concat(Main.self().stream(), Stream.of(words).map(Object::toString)).toList());
  }

  /** Through the launcher, and so with the JVM options of service. */
  static Child launched(Object... words) {
    Child child =
        new Child(
            Stream.concat(Stream.of("sh", "src/deb/vzpk"), Stream.of(words).map(Object::toString))
                .toList());
    child.builder.environment().put("VZPK_CLASSPATH", System.getProperty("java.class.path"));
    child.builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return child;
  }

  /**
   * Has a Java child keep its temporary files there, since one that is killed leaves them behind.
   */
  Child scratchIn(Path folder) {
    builder.command().add(1, "-Djava.io.tmpdir=" + folder);
    return this;
  }

  Child start() {
    kill();
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    BufferedReader lines = process.inputReader(UTF_8);
    Thread pump =
        new Thread(
            () -> {
              try {
                lines.lines().forEach(reader);
              } catch (UncheckedIOException e) {
                log.append("(killed)\n");
              }
            });
    pump.setDaemon(true);
    pump.start();
    return this;
  }

  void kill() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }

  void signal(String name) {
    Tool.run("sh", "-c", "kill -" + name + " " + process.pid());
  }

  Process process() {
    return process;
  }

  String log() {
    return log.toString();
  }

  void awaitLog(int from, String part) {
    await()
        .atMost(Duration.ofSeconds(30))
        .pollInterval(Duration.ofMillis(10))
        .untilAsserted(() -> assertThat(log.substring(from)).contains(part));
  }

  @Override
  public void close() {
    kill();
  }
}
