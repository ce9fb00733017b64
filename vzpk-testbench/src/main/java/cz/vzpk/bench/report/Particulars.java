package cz.vzpk.bench.report;

import cz.vzpk.core.text.Text;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a report says beyond its cases.
 *
 * @param scope which of the cases were chosen
 * @param reality what was real and what was simulated
 * @param serials of the parts under test, by their names
 * @param gaps what the run did not exercise
 * @param earlier the attempts that failed or were void before the one that counts
 */
public record Particulars(
    Text scope,
    Text reality,
    Map<String, String> serials,
    Map<String, String> instruments,
    List<Text> gaps,
    List<Text> earlier,
    List<Answer> answers) {
  /** Of a run that says nothing more. */
  public static final Particulars NONE = simulated(Text.NONE, List.of());

  /** So many serial numbers, and so many instruments, fit on the first page. */
  public static final int MOST_ITEMS = 10;

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT);

  /** What the tester answered to a prompt. */
  public record Answer(Instant at, Text prompt, boolean yes) {
    Text word() {
      return (yes ? ReportText.YES : ReportText.NO).of();
    }
  }

  /** Of a run with no hardware. */
  public static Particulars simulated(Text scope, List<Text> gaps) {
    return new Particulars(
        scope, ReportText.SIMULATED.of(), Map.of(), Map.of(), gaps, List.of(), List.of());
  }

  /** A moment as a report gives it: in local time, with its offset. */
  public static String time(Instant at) {
    return TIME.format(at.atZone(ZoneId.systemDefault()));
  }
}
