package cz.vzpk.bench.judge;

import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.station.Cue;
import java.util.List;

/** A breach, with all that led to it. */
public record Counterexample(Breach breach, List<Cue.Timed> cues) {
  /** Keeps the cues up to the breach. */
  public Counterexample {
    long end = breach.atMillis();
    cues = cues.stream().filter(cue -> cue.atMillis() <= end).toList();
  }

  /**
   * The text of a scenario that fails in the same way.
   *
   * @param tablePath as seen from the folder that it will be saved in
   */
  public String scenario(String tablePath) {
    StringBuilder text =
        new StringBuilder(
            "scenario Counterexample: " + breach.text() + "\ntable " + tablePath + "\n\n");
    cues.forEach(
        cue ->
            text.append(Statement.line(Statement.seconds(cue.atMillis()), cue.cue().text()))
                .append('\n'));
    String[] expectation = breach.expectation().split(" ", 2);
    return text.append(Statement.line(expectation[0], expectation[1])).append('\n').toString();
  }
}
