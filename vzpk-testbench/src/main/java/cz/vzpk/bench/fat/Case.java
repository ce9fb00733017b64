package cz.vzpk.bench.fat;

import cz.vzpk.bench.report.Measure;
import java.util.List;

/**
 * One derived scenario.
 *
 * @param body its lines, but for the title and the table
 */
public record Case(String title, String body, List<Measure> measures) {
  /** The first line of every derived file, by which a later run knows that it may replace it. */
  static final String MARK = "# Derived by vzpk fat. The next run replaces this file.";

  /** The whole file. */
  public String text(String tablePath) {
    return MARK + "\nscenario " + title + "\ntable " + tablePath + "\n" + body;
  }
}
