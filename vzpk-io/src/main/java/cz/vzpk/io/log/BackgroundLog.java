package cz.vzpk.io.log;

import cz.vzpk.core.text.Catalogue;
import cz.vzpk.core.text.Text;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicLong;

/** Writes lines from a thread of its own. When the reader stalls, lines are dropped and counted. */
public final class BackgroundLog implements Log, AutoCloseable {
  private static final int MOST_WAITING = 10_000;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);

  private final BlockingQueue<Entry> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
  private final AtomicLong dropped = new AtomicLong();
  private final PrintWriter out;
  private final Catalogue catalogue;
  private final Thread writer = new Thread(this::write, "vzpk-log");

  private record Entry(Instant at, Text line) {}

  /** Starts writing. */
  public BackgroundLog(PrintWriter out) {
    this(out, Catalogue.ENGLISH);
  }

  /** Starts writing in a language. Lines are put into words on the log's own thread. */
  public BackgroundLog(PrintWriter out, Catalogue catalogue) {
    this.catalogue = catalogue;
    this.out = out;
    writer.setDaemon(true);
    writer.start();
  }

  @Override
  public void line(String line) {
    line(Text.plain(line));
  }

  @Override
  public void line(Text line) {
    if (!waiting.offer(new Entry(Instant.now(), line))) {
      dropped.incrementAndGet();
    }
  }

  private void write() {
    try {
      while (true) {
        print(waiting.take());
      }
    } catch (InterruptedException e) {
      for (Entry entry = waiting.poll(); entry != null; entry = waiting.poll()) {
        print(entry);
      }
    }
  }

  private void print(Entry entry) {
    long lost = dropped.getAndSet(0);
    out.println(
        TIME.format(entry.at().atZone(ZoneId.systemDefault()))
            + " "
            + entry.line().in(catalogue)
            + (lost == 0 ? "" : LogText.LINES_DROPPED.of(lost).in(catalogue)));
    out.flush();
  }

  /** Writes what is waiting, for at most a second. */
  @Override
  public void close() {
    writer.interrupt();
    try {
      writer.join(1_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
