package cz.vzpk.bench.scenario;

import java.math.BigDecimal;

/**
 * One timed line.
 *
 * @param text the line without its time and comment
 * @param toMillis the same as {@code fromMillis}, but for a span
 */
public record Statement(int line, String text, long fromMillis, long toMillis, Deed deed) {
  /** A time and what follows it, laid out as one line of a scenario. */
  public static String line(String time, String text) {
    return time + " ".repeat(Math.max(1, 16 - time.length())) + text;
  }

  /** A time as a scenario writes it. */
  public static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
  }
}
