package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.eclipse.paho.client.mqttv3.internal.ClientState;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class LibrariesTest {
  private final StringWriter printed = new StringWriter();
  private final PrintWriter err = new PrintWriter(printed, true);

  @Test
  void noLibraryLogs() {
    Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
    Libraries.quieten(err);
    Thread.setDefaultUncaughtExceptionHandler(before);
    assertThat(
            java.util.logging.Logger.getLogger(ClientState.class.getName())
                .isLoggable(java.util.logging.Level.SEVERE))
        .isFalse();
    assertThat(LoggerFactory.getLogger("org.eclipse.jetty.server").isErrorEnabled()).isFalse();
    assertThat(LoggerFactory.getLogger("io.netty.channel").isErrorEnabled()).isFalse();
    assertThat(LoggerFactory.getLogger(Main.class).isWarnEnabled()).isTrue();
  }

  @Test
  void onlyOurOwnFailureHasAStackTrace() {
    RuntimeException failure = new IllegalStateException("Timer already cancelled.");
    Libraries.report("ours", failure, err);
    assertThat(printed.toString()).contains("\tat ", "LibrariesTest");
    printed.getBuffer().setLength(0);
    failure.setStackTrace(
        new StackTraceElement[] {new StackTraceElement("java.util.Timer", "sched", null, 1)});
    Libraries.report("MQTT Ping", failure, err);
    assertThat(printed.toString().lines()).containsExactly("vzpk: MQTT Ping: " + failure);
  }
}
