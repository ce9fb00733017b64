package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** A program or file that a test needs from the machine. */
final class Tool {
  private Tool() {}

  /** Skips the test where it is missing, unless CI=true. */
  static void need(boolean present, String what) {
    assumeTrue(present || "true".equals(System.getenv("CI")), what + " is not installed");
    assertThat(present).as(what + " is installed").isTrue();
  }

  static String program(String name) {
    Optional<Path> found =
        Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":"))
            .map(dir -> Path.of(dir, name))
            .filter(Files::isExecutable)
            .findFirst();
    need(found.isPresent(), name);
    return found.orElseThrow().toString();
  }

  /** Runs a program to its end, and insists that it went well. */
  static void run(String name, Object... words) {
    Call call = attempt(name, words);
    assertThat(call.status()).as("%s: %s", name, call.out()).isZero();
  }

  static Call attempt(String name, Object... words) {
    try {
      Process process =
          new ProcessBuilder(
                  Stream.concat(Stream.of(program(name)), Stream.of(words).map(Object::toString))
                      .toList())
              .redirectErrorStream(true)
              .start();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Call(process.onExit().join().exitValue(), out, "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
