package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds signals from which a vehicle could start, so near to the crossing that the logic cannot
 * give it its warning (S2).
 */
public final class EntranceChecks {
  private static final BigDecimal SHUNTING_SPEED = BigDecimal.valueOf(40);

  private final CrossingTable table;
  private final Findings findings;

  /** Many movements share a way in, and one message for its signal is enough. */
  private final Set<Signal> reported = new HashSet<>();

  public EntranceChecks(CrossingTable table, Findings findings) {
    this.table = table;
    this.findings = findings;
  }

  public void run() {
    for (Movement movement : table.movements()) {

      // Its permit always waits for the whole t_ns, wherever the train comes from.
      if (!movement.driverStarts()) {
        Entrances entrances = Entrances.of(table, movement);
        entrances.routes().forEach(route -> entrance(movement, route, entrances));
      }
    }
  }

  private void entrance(Movement movement, Route route, Entrances entrances) {
    Signal signal = route.signal();
    BigDecimal metres = movement.metresToEdge(signal.km());
    if (metres.compareTo(movement.approachLength()) >= 0) {
      return;
    }
    Text near =
        CheckText.SIGNAL_LEADS_INTO_APPROACH.of(
            signal.name(),
            movement.name(),
            Text.decimal(plain(metres)),
            Text.decimal(plain(movement.approachLength())));
    Section before = signal.before();
    if (before == null) {
      if (movement.approaches().stream().noneMatch(approach -> watches(approach, signal))
          && reported.add(signal)) {
        findings.error(
            "entrance",
            signal,
            "km",
            CheckText.VEHICLE_WAITS_NOT_SEEN.of(near),
            CheckText.GIVE_SIGNAL_BEFORE_SECTION.of());
      }
    } else if (entrances.unlisted().contains(before) && !isLedInto(before, entrances)) {
      farEnd(movement, route, before, near);
    }
  }

  /** Whether the approach comes by way of that signal, and begins with a section before it. */
  private static boolean watches(Approach approach, Signal signal) {
    Route via = approach.via();
    return via != null
        && via.signal().equals(signal)
        && !via.sections().contains(approach.sections().get(0));
  }

  private static boolean isLedInto(Section section, Entrances entrances) {
    return entrances.routes().stream().anyMatch(route -> route.sections().contains(section));
  }

  /** A siding may well end there. A train route's track is taken to go on. */
  private void farEnd(Movement movement, Route route, Section before, Text near) {
    boolean shunting = route.kind() == Route.Kind.SHUNT;
    BigDecimal needed =
        shunting
            ? Formulas.approachLength(
                movement.speed().min(SHUNTING_SPEED), table.basic().warningTime())
            : movement.approachLength();
    BigDecimal metres = movement.metresToEdge(before.entryKm(movement.direction()));
    if (metres.compareTo(needed) >= 0 || !reported.add(route.signal())) {
      return;
    }
    Text cause =
        CheckText.VEHICLE_FIRST_SEEN_M.of(
            near, route.name(), before.name(), Text.decimal(plain(needed.subtract(metres))));
    Text remedy = CheckText.ADD_WAY_MOVEMENT_APPROACHES.of();
    if (shunting) {
      findings.warning(
          "entrance", route, "signal", cause, CheckText.UNLESS_TRACK_ENDS_THERE.of(remedy));
    } else {
      findings.error("entrance", route, "signal", cause, CheckText.LOWER_V.of(remedy));
    }
  }
}
