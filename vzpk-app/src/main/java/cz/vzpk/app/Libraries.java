package cz.vzpk.app;

import java.io.PrintWriter;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Keeps the libraries off the terminal. What a stall does to them, such as a lost connection, vzpk
 * reports and mends itself. Those that use SLF4J are set in {@code simplelogger.properties}.
 */
final class Libraries {
  /** A logger keeps its level only while somebody holds it. */
  private static final Logger PAHO = Logger.getLogger("org.eclipse.paho");

  private Libraries() {}

  static void quieten(PrintWriter err) {
    PAHO.setLevel(Level.OFF);
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> report(thread.getName(), e, err));
  }

  /** One line for a thread that has died, with the stack only if it passes through our code. */
  static void report(String thread, Throwable failure, PrintWriter err) {
    err.println("vzpk: " + thread + ": " + failure);
    StackTraceElement[] stack = failure.getStackTrace();
    if (Stream.of(stack).anyMatch(frame -> frame.getClassName().startsWith("cz.vzpk."))) {
      Stream.of(stack).forEach(frame -> err.println("\tat " + frame));
      if (failure.getCause() != null) {
        err.println("Caused by: " + failure.getCause());
      }
    }
  }
}
