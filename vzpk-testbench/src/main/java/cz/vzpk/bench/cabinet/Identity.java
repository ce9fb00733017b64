package cz.vzpk.bench.cabinet;

import cz.vzpk.bench.rig.Rig;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Controller;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import java.util.List;
import java.util.Map;

/**
 * Whether a cabinet runs what the report will say that it runs. Its terminals cannot tell, since
 * two tables may differ in nothing that the chosen cases show.
 */
final class Identity {
  private static final int LONGEST = 40;

  private Identity() {}

  /**
   * What differs; nothing if all agrees.
   *
   * @param working whether the controllers are known to run, and so must have been heard
   */
  static Text doubt(List<Served> crossings, Rig rig, boolean working) {
    return crossings.stream()
        .map(crossing -> doubt(crossing, rig.status(crossing.name()), working))
        .filter(doubt -> !doubt.isEmpty())
        .findFirst()
        .orElse(Text.NONE);
  }

  private static Text doubt(Served crossing, Map<String, String> status, boolean working) {
    if (status.isEmpty()) {
      return working ? RigText.CONTROLLER_UNHEARD.of(crossing.name()) : Text.NONE;
    }
    String table = status.getOrDefault("table", "?");
    if (!table.equals(crossing.fingerprint())) {
      return RigText.CONTROLLER_TABLE.of(Log.harmless(table, LONGEST), crossing.fingerprint());
    }
    String release = status.getOrDefault("release", "?");
    if (!release.equals(Controller.RELEASE)) {
      return RigText.CONTROLLER_RELEASE.of(Log.harmless(release, LONGEST), Controller.RELEASE);
    }
    return status.containsKey("guard") && !crossing.guarded()
        ? RigText.CONTROLLER_GUARDED.of()
        : Text.NONE;
  }
}
