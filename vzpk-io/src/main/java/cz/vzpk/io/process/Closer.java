package cz.vzpk.io.process;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Closes what was opened, last first, at the end of a block or on Ctrl-C, whichever comes first.
 */
public final class Closer implements AutoCloseable {
  private final Deque<AutoCloseable> open = new ArrayDeque<>();
  private final Thread hook = new Thread(this::stop, "vzpk-stop");
  private volatile boolean stopping;

  /** With nothing open yet. */
  public Closer() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Takes charge of something, and gives it back. */
  public synchronized <T extends AutoCloseable> T add(T opened) {
    open.push(opened);
    return opened;
  }

  private void stop() {
    stopping = true;
    closeAll();
  }

  private synchronized void closeAll() {
    while (!open.isEmpty()) {
      try {
        open.pop().close();
      } catch (Exception e) {
        System.err.println("vzpk: could not clean up: " + e);
      }
    }
  }

  @Override
  public void close() {
    closeAll();
    try {
      if (!stopping) {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    } catch (IllegalStateException e) {
      stopping = true; // Ctrl-C came just now, and its hook will find nothing left.
    }
  }
}
