package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.REACT;
import static cz.vzpk.bench.fat.Sheet.set;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.text.Text;
import java.util.List;

/** 3.13 to 3.17, for each calling-on movement and each shunting route from a covering signal. */
final class CallingOnCases {
  private static final long BLOCK = 600_000;

  private final Sheet sheet;
  private final long shown;
  private final long out;

  CallingOnCases(Sheet sheet) {
    this.sheet = sheet;
    shown = sheet.start;
    out = shown + 10_000;
  }

  void write() {
    CrossingTable table = sheet.table;
    table.movements().stream().filter(Movement::callingOn).forEach(this::movement);
    for (Route route : table.layout().routes()) {
      if (table.emergencyRoutes()
          && route.kind() == Route.Kind.SHUNT
          && table.movements().stream()
              .anyMatch(movement -> movement.signal().equals(route.signal()))) {
        long reopened = out + 5_000;
        sheet
            .script(CaseText.EMERGENCY_SHUNT.of(route.name()), "3.17 3.8")
            .volno(0, shown)
            .at(shown, set(route, "emergency"))
            .at(shown + 3_000, "command ZUZ")
            .at(out, set(route, "free"))
            .at(reopened, "command ZUZ")
            .between(shown, reopened, "aspect idle")
            .between(reopened, reopened + 3_000, "aspect volno")
            .done();
      }
    }
    for (Movement movement : table.emergencyRoutes() ? table.movements() : List.<Movement>of()) {
      if (!movement.callingOn() && movement.route().kind() == Route.Kind.TRAIN) {
        sheet
            .script(CaseText.EMERGENCY_TRAIN.of(movement.name()), "3.8")
            .volno(0, shown)
            .at(shown, set(movement.route(), "emergency"))
            .at(out, set(movement.route(), "free"))
            .between(shown, out, "aspect idle")
            .between(out, out + 3_000, "aspect volno")
            .done();
      }
    }
  }

  private void movement(Movement movement) {
    String release = "command NUP " + movement.track().name();
    long end = out + BLOCK;
    script(movement, CaseText.BLOCK.of(), "3.13 3.14")
        .at(end - 60_000, "radio 5")
        .between(shown, end, "aspect idle")
        .between(end, end + 3_000, "aspect volno")
        .time(CaseText.TIME_BLOCK.of(), BLOCK, out, "aspect", "volno")
        .done();
    script(movement, CaseText.BLOCK_NUP.of(), "3.14")
        .at(shown + 3_000, release)
        .at(out + 5_000, release)
        .between(shown, out + 5_000, "aspect idle")
        .between(out + 5_000, out + 8_000, "aspect volno")
        .done();
    if (sheet.table.emergencyRoutes() && movement.route().kind() == Route.Kind.TRAIN) {
      script(movement, CaseText.BLOCK_ROUTE.of(), "3.14")
          .at(shown, set(movement.route(), "emergency"))
          .at(out + 20_000, set(movement.route(), "free"))
          .between(shown, out + 20_000, "aspect idle")
          .between(out + 20_000, out + 23_000, "aspect volno")
          .done();
    }
    for (Approach approach : movement.approaches()) {
      Section first = approach.sections().get(0);
      Route via = approach.via();
      script(movement, CaseText.NEEDS_ZUZ.of(first.name()), "3.13 3.15")
          .at(REACT, set(Sheet.points(movement, approach)))
          .at(REACT, via == null ? List.of() : List.of(set(via, "locked")))
          .at(shown + 3_000, set(first, "occupied"))
          .at(shown + 6_000, "command ZUZ")
          .at(out + REACT, set(first, "free"))
          .at(out + 30_000, "command ZUZ")
          .stuj(shown + 3_000, out + 30_000)
          .between(shown, out + 45_000, "aspect not volno")
          .done();
    }
    Section last = movement.approaches().get(0).last();
    if (!sheet.warns(last)) {
      script(movement, CaseText.BLOCK_RESTART.of(), "3.14 3.15")
          .at(shown + 3_000, set(last, "occupied"))
          .at(out + REACT, "restart")
          .at(out + 8_000, "command ZUZ")
          .at(out + 8_000, set(last, "free"))
          .at(out + 9_000, "radio 5")
          .stuj(shown + 3_000, out + 8_000)
          .between(shown, out + 30_000, "aspect not volno")
          .done();
    }
  }

  private Script script(Movement movement, Text what, String covers) {
    return sheet
        .script(Text.all(movement.name(), ": ", what), covers)
        .volno(0, shown)
        .at(REACT, set(movement.route().points()))
        .at(shown, set(movement.signal(), "calling-on"))
        .at(out, set(movement.signal(), "stop"));
  }
}
