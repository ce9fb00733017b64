package cz.vzpk.bench.scenario;

import cz.vzpk.bench.rig.LogicFault;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.rig.Weather;
import cz.vzpk.core.input.Phrase;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.controller.Agreement;
import java.util.List;

/** The statements of a scenario whose station has the second channel. */
public final class GuardWords {
  static final String GUARD = "guard";
  static final String LOGIC = "logic";

  private GuardWords() {}

  /** {@code fault logic}: the controllers of these crossings compute so from now on. */
  record Planting(List<CrossingTable> scope, LogicFault fault) implements Deed.Stimulus {
    @Override
    public void apply(Rig rig, long nowMillis) {
      scope.forEach(table -> rig.secondChannel().plant(table.crossing(), fault));
    }
  }

  /** {@code fault guard}: the guard is killed, or started again. */
  record Killing(boolean dead) implements Deed.Stimulus {
    @Override
    public void apply(Rig rig, long nowMillis) {
      rig.secondChannel().setDead(dead, nowMillis);
    }
  }

  /** Whether a deed needs a controller that can be made to compute wrongly. */
  public static boolean plants(Deed deed) {
    return deed instanceof Planting;
  }

  /** How a crossing's controller says that it stands with its guard. */
  public static Probe probe(String crossing) {
    return new Probe(
        crossing,
        GUARD,
        Words.all(Agreement.class),
        (rig, now) -> rig.status(crossing).getOrDefault(GUARD, Words.of(Agreement.SILENT)));
  }

  static Deed fault(String kind, Phrase phrase, List<CrossingTable> scope) {
    return kind.equals(LOGIC)
        ? new Planting(scope, phrase.constant("state", LogicFault.class))
        : new Killing(phrase.oneOf("state", List.of("dead", "ok")).equals("dead"));
  }

  static Deed.Stimulus link(Phrase phrase, List<CrossingTable> scope) {
    Weather weather = phrase.constant("state", Weather.class);
    return (rig, now) -> scope.forEach(table -> rig.setGuardWeather(table, weather));
  }
}
