package cz.vzpk.bench.fat;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.text.Text;
import java.util.List;

/** Where cases are played one after another, as far as that decides which to choose. */
public interface Venue {
  /** A controller that someone else runs, with all its peers simulated. */
  Venue BROKER = new Venue() {};

  /** Why a case cannot be played here; nothing if it can. */
  default Text obstacle(Scenario scenario) {
    return Text.NONE;
  }

  /** How long a case waits for a hand. */
  default long handMillis(Scenario scenario) {
    return 0;
  }

  /** How long its own checks take. */
  default long ownMillis() {
    return 0;
  }

  /** The clauses that those cover. */
  default List<String> ownClauses() {
    return List.of();
  }
}
