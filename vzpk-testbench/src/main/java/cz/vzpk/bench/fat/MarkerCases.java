package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.HAIR;
import static cz.vzpk.bench.fat.Script.REACT;
import static cz.vzpk.bench.fat.Sheet.set;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.neighbours.Etcs;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.neighbours.Neighbours;
import java.util.List;

/** A movement under an ETCS stop marker: dark lamps, and a route that is taken back. */
final class MarkerCases {
  private static final String LAMPS = "ETCS-4.12";
  private static final String RADIO = "ETCS-9.1 ETCS-9.2 ETCS-9.4";

  private final Sheet sheet;
  private final Movement movement;
  private final Route route;
  private final Approach approach;
  private final String marker;

  /** Where its train waits. */
  private final Section stands;

  /** By then a train waits at the marker, and has its authority. */
  private final long ready;

  private MarkerCases(Sheet sheet, Movement movement) {
    this.sheet = sheet;
    this.movement = movement;
    route = movement.route();
    approach = movement.approaches().get(0);
    marker = movement.signal().name();
    Section before = movement.signal().before();
    stands = before != null && approach.sections().contains(before) ? before : approach.last();
    ready =
        sheet.start
            + Judge.millis(approach.delay())
            + sheet.permitMillis(movement.signalDelay())
            + 4 * REACT;
  }

  static void write(Sheet sheet, Neighbours neighbours) {
    for (Movement movement : sheet.table.movements()) {
      if (!movement.callingOn() && !movement.driverStarts() && Etcs.governs(movement.route())) {
        new MarkerCases(sheet, movement).write();
      }
    }
    for (Signal signal : sheet.table.layout().signals()) {
      List<String> repeaters =
          neighbours.repeaters().stream()
              .filter(each -> each.marker().equals(signal))
              .map(Neighbours.Repeater::name)
              .toList();
      if (signal.kind() == Signal.Kind.STOP_MARKER || !repeaters.isEmpty()) {
        aspects(sheet, signal, repeaters);
      }
    }
  }

  private void write() {
    confirmed();
    unheard();
    heardAgain();
    if (movement.signal().kind() == Signal.Kind.STOP_MARKER) {
      failedLamp();
    }
  }

  private Script waiting(Text what, String covers) {
    return sheet
        .script(Text.all(movement.name(), ": ", what), covers)
        .at(REACT, set(Sheet.points(movement, approach)))
        .at(sheet.start, set(stands, "occupied"));
  }

  private Script authorised(Text what) {
    return waiting(what, RADIO)
        .at(sheet.start, set(route, "locked"))
        .expect(ready - 2 * REACT, ready - REACT, "permit " + movement.name() + " on")
        .at(ready - REACT, Sheet.clear(route));
  }

  /** The train stays where it is, unless its section gives Stůj by itself. */
  private void ends(Script script, long millis) {
    script
        .expect(millis + REACT, millis + REACT, "route " + route.name() + " free")
        .expect(millis + REACT, millis + REACT, "authority " + marker + " none");
    if (sheet.warns(stands)) {
      script.at(millis, set(stands, "free")).over(millis + 5_000);
    } else {
      script.over(millis);
    }
    script.done();
  }

  private void confirmed() {
    ends(
        authorised(CaseText.TAKEN_BACK.of())
            .at(ready, "cancel " + route.name())
            .expect(ready - 2 * REACT, ready - HAIR, "aspect stuj"),
        ready);
  }

  private Script lost(Text what, long releasedMillis) {
    return authorised(what)
        .at(ready, "train-radio " + marker + " lost", "cancel " + route.name())
        .expect(ready, releasedMillis - HAIR, "aspect stuj")
        .expect(ready, releasedMillis - HAIR, "route " + route.name() + " locked")
        .command(ready + 2 * REACT, "NOT", "refused");
  }

  private void unheard() {
    long brakes = ready + Etcs.RADIO_LOSS_MILLIS;
    long released = ready + Etcs.RELEASE_MILLIS;
    ends(
        lost(CaseText.NO_RADIO.of(), released)
            .between(ready, brakes, "authority " + marker + " held")
            .between(brakes, released, "authority " + marker + " braking"),
        released);
  }

  private void heardAgain() {
    long back = ready + Etcs.RADIO_LOSS_MILLIS - REACT;
    ends(
        lost(CaseText.RADIO_BACK.of(), back)
            .at(back, "train-radio " + marker + " ok")
            .expect(ready, back + 3 * REACT, "authority " + marker + " not braking"),
        back);
  }

  private void failedLamp() {
    long failed = sheet.start + Judge.millis(approach.delay()) + REACT;
    long mended = failed + sheet.closeMillis() + 10_000;
    Script script =
        waiting(CaseText.DARK_LAMPS.of(), LAMPS)
            .at(0, "radio 5")
            .at(failed, "fault marker " + marker + " blue broken")
            .between(failed, mended, "marker " + marker + " dark")
            .between(failed, mended, "aspect stuj")
            .at(mended, "fault marker " + marker + " blue ok");
    ends(script, mended);
  }

  private static void aspects(Sheet sheet, Signal signal, List<String> repeaters) {
    Script script =
        sheet.script(
            CaseText.MARKER.of(signal.name()),
            repeaters.isEmpty() ? LAMPS : LAMPS + " ETCS-4.15 ETCS-4.16");
    boolean lamps = signal.kind() == Signal.Kind.STOP_MARKER;
    List<List<String>> rows =
        List.of(
            List.of("dark", "dark", "proceed"),
            List.of("proceed", "blue-flashing", "proceed"),
            List.of("shunt", "white", "stop"),
            List.of("calling-on", "white-flashing", "on-sight"),
            List.of("stop", "blue", "stop"));
    long at = 0;
    for (List<String> row : rows.subList(lamps ? 0 : 1, rows.size())) {
      at += 3 * REACT;
      script.at(at, set(signal, row.get(0)));
      if (lamps) {
        script.between(at, at + 3 * REACT, "marker " + signal.name() + " " + row.get(1));
      }
      for (String repeater : repeaters) {
        script.between(at, at + 3 * REACT, "repeater " + repeater + " " + row.get(2));
      }
    }
    script.done();
  }
}
