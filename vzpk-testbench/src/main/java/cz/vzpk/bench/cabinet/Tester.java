package cz.vzpk.bench.cabinet;

import cz.vzpk.bench.report.Outcome;
import cz.vzpk.core.text.Text;
import java.util.Optional;

/** The person at the cabinet. */
public interface Tester {
  /** Asks for a deed or an observation, and waits for yes or no. Empty if no answer is given. */
  Optional<Boolean> ask(Text prompt);

  /** Tells how the run is going. */
  void tell(Text news);

  /** Tells of a step that has been decided, or given up. */
  void tell(Outcome outcome);
}
