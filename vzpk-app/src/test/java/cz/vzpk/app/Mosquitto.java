package cz.vzpk.app;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.io.mqtt.BrokerAddress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Debian's Mosquitto, started by a test on a free loopback port. */
final class Mosquitto implements AutoCloseable {
  private final BrokerAddress address;
  private final ProcessBuilder builder;
  private Process process;

  /** Skips the test where there is none, unless CI=true. */
  Mosquitto(Path folder) throws IOException {
    Optional<Path> program =
        Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":"))
            .map(dir -> Path.of(dir, "mosquitto"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(
        program.isPresent() || "true".equals(System.getenv("CI")), "Mosquitto is not installed");
    address = new BrokerAddress("127.0.0.1", EmbeddedBroker.freePort());
    Path configuration =
        Files.writeString(
            folder.resolve("mosquitto.conf"),
            "listener "
                + address.port()
                + " 127.0.0.1\nallow_anonymous true\nset_tcp_nodelay true\n");
    builder =
        new ProcessBuilder(program.orElseThrow().toString(), "-c", configuration.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("mosquitto.log").toFile());
  }

  BrokerAddress address() {
    return address;
  }

  void start() throws IOException {
    process = builder.start();
  }

  void kill() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }

  @Override
  public void close() {
    kill();
  }
}
