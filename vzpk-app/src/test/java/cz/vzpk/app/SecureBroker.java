package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Credentials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Mosquitto on loopback, with TLS and the ACL exactly as {@code vzpk broker} writes them. */
final class SecureBroker implements AutoCloseable {
  final Path folder;
  final int port = EmbeddedBroker.freePort();
  final Child process;

  SecureBroker(Path folder, Object... words) throws IOException {
    this.folder = folder;
    process =
        new Child(
            List.of(Tool.program("mosquitto"), "-c", folder.resolve("mosquitto.conf").toString()));
    Call made =
        Call.of(
            Stream.concat(Stream.of("broker", "-o", folder, "--port", port), Stream.of(words))
                .toArray());
    assertThat(made.status()).as(made.err()).isZero();
    // As root, Mosquitto would become a user who cannot read a test's folder.
    Files.writeString(
        folder.resolve("conf.d/test.conf"), "user " + System.getProperty("user.name") + "\n");
    certify("ca");
    certify("broker", "-addext", "subjectAltName=IP:127.0.0.1");
  }

  void certify(String name, Object... more) {
    Stream<Object> signed =
        name.equals("ca")
            ? Stream.of()
            : Stream.of(
                "-CA",
                file("ca.crt"),
                "-CAkey",
                file("ca.key"),
                "-addext",
                "basicConstraints=CA:FALSE");
    Tool.run(
        "openssl",
        Stream.of(
                Stream.of(
                    "req",
                    "-x509",
                    "-newkey",
                    "ec",
                    "-pkeyopt",
                    "ec_paramgen_curve:P-256",
                    "-nodes",
                    "-days",
                    "2",
                    "-subj",
                    "/CN=" + name,
                    "-keyout",
                    file(name + ".key"),
                    "-out",
                    file(name + ".crt")),
                signed,
                Stream.of(more))
            .flatMap(words -> words)
            .toArray());
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  void start() {
    int from = process.log().length();
    process.start().awaitLog(from, " running");
  }

  /** The broker as that user reaches it, with a certificate of its own. */
  BrokerAddress as(String user) {
    if (!Files.exists(file(user + ".crt"))) {
      certify(user);
    }
    return new BrokerAddress(
        "127.0.0.1",
        port,
        true,
        new Credentials(file("ca.crt"), file(user + ".crt"), file(user + ".key"), null, null));
  }

  /** Publishes with Mosquitto's own client, which can also retain. */
  void retain(String user, String topic, byte[] payload) throws IOException {
    Credentials own = as(user).credentials();
    Stream<Object> content =
        payload.length == 0
            ? Stream.of("-n")
            : Stream.of("-f", Files.write(file("payload"), payload));
    Tool.run(
        "mosquitto_pub",
        Stream.concat(
                Stream.of(
                    "-h",
                    "127.0.0.1",
                    "-p",
                    port,
                    "--cafile",
                    own.authority(),
                    "--cert",
                    own.certificate(),
                    "--key",
                    own.key(),
                    "-t",
                    topic,
                    "-r",
                    "-q",
                    1),
                content)
            .toArray());
  }

  @Override
  public void close() {
    process.close();
  }
}
