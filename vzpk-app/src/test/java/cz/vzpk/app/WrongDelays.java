package cz.vzpk.app;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tables with one wrong delay. No file can give them, since the reader refuses it. */
final class WrongDelays {
  private WrongDelays() {}

  /** By their names: each {@code t_zvs} so much too long, and each {@code t_ns} too short. */
  static Map<String, CrossingTable> of(CrossingTable table, int seconds) {
    BigDecimal error = BigDecimal.valueOf(seconds);
    Map<String, CrossingTable> wrong = new TreeMap<>();
    for (Movement row : table.movements()) {
      for (int i = 0; i < row.approaches().size(); i++) {
        Approach old = row.approaches().get(i);
        if (old.delay().signum() > 0) {
          BigDecimal delay = old.longestDelay().add(error);
          List<Approach> approaches = new ArrayList<>(row.approaches());
          approaches.set(
              i,
              new Approach(
                  old.name(),
                  old.via(),
                  old.points(),
                  old.sections(),
                  old.startKm(),
                  old.length(),
                  delay,
                  delay,
                  old.speeds(),
                  old.deadEnd()));
          wrong.put(
              "t_zvs of " + row.name() + " " + i, with(table, row, approaches, row.signalDelay()));
        }
      }
      if (row.leastSignalDelay().compareTo(error) >= 0) {
        wrong.put(
            "t_ns of " + row.name(),
            with(table, row, row.approaches(), row.leastSignalDelay().subtract(error)));
      }
    }
    return wrong;
  }

  private static CrossingTable with(
      CrossingTable table, Movement row, List<Approach> approaches, BigDecimal signalDelay) {
    List<Movement> rows = new ArrayList<>(table.movements());
    rows.set(
        row.index(),
        new Movement(
            row.index(),
            row.route(),
            row.callingOn(),
            row.track(),
            row.driverStarts(),
            row.speed(),
            row.approachLength(),
            approaches,
            row.leastSignalDelay().min(signalDelay),
            signalDelay,
            row.whenFree()));
    return new CrossingTable(
        table.station(),
        table.line(),
        table.crossing(),
        table.kind(),
        table.km(),
        table.interlocking(),
        table.emergencyRoutes(),
        table.basic(),
        table.layout(),
        table.equipment(),
        table.volno(),
        rows,
        table.occupiedUnless(),
        table.covers(),
        null,
        table.kilometrage(),
        table.remarks());
  }
}
