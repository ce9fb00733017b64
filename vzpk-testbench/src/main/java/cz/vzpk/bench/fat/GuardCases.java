package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.HAIR;
import static cz.vzpk.bench.fat.Script.REACT;
import static cz.vzpk.bench.fat.Script.RECOVER;
import static cz.vzpk.bench.fat.Sheet.set;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.rail.Itineraries;
import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.rail.Order;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.form.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The second channel: its silence, its memory, and its veto of a controller that computes wrongly.
 */
final class GuardCases {
  /** What a disagreement may take to become a veto. */
  private static final long VETO = 3_000 + REACT;

  /** What a veto may take to end, once the channels agree. */
  private static final long AGREE = 5_000 + REACT;

  /** By then a guard that has started vouches for all that it has seen. */
  private static final long SETTLED = 15_000;

  /** By then a vehicle that has entered a section may stand at its end. */
  private static final long AT_THE_SIGNAL = 180_000;

  private static final long PATIENCE_MILLIS = 3_600_000;
  private static final double TRAIN_METRES = 100;

  private final Sheet sheet;
  private final CrossingTable table;
  private final long start;

  private GuardCases(Sheet sheet) {
    this.sheet = sheet;
    table = sheet.table;
    start = Math.max(sheet.start, SETTLED);
  }

  /** A table's cases, each with the guard beside the controller, and then the guard's own. */
  static List<Case> beside(List<Case> others, StationModel station, Language language) {
    Sheet sheet = new Sheet(station.table(), language);
    new GuardCases(sheet).write(station);
    List<Case> all = new ArrayList<>();
    others.forEach(each -> all.add(guarded(each, neverVetoed(each))));
    sheet.cases.forEach(each -> all.add(guarded(each, "")));
    return all;
  }

  private static Case guarded(Case plain, String more) {
    return new Case(plain.title(), "guard\n" + plain.body() + more, plain.measures());
  }

  /** The controller is sound in such a case, so any veto is a needless one. */
  private static String neverVetoed(Case plain) {
    String end =
        plain
            .body()
            .lines()
            .filter(line -> line.matches("\\d.*"))
            .map(line -> line.split(" ", 2)[0].replaceFirst(".*\\.\\.", ""))
            .max(Comparator.comparingDouble(Double::parseDouble))
            .orElse("0");
    return Statement.line("0.." + end, "expect guard not veto") + "\n";
  }

  private void write(StationModel station) {
    silent("link guard", "down", "up", CaseText.GUARD_CUT_OFF.of());
    silent("fault guard", "dead", "ok", CaseText.GUARD_DEAD.of());
    remembers();
    table.layout().tracks().stream()
        .filter(track -> sheet.warns(track.section()))
        .forEach(this::onTheCrossing);
    Set<Movement> tried = new HashSet<>();
    for (Itinerary way : Itineraries.over(station, false)) {
      Movement movement = way.movement();
      Approach approach = way.approach();
      if (movement != null
          && approach != null
          && !movement.callingOn()
          && !movement.driverStarts()
          && !way.beginsInside()
          && tried.add(movement)) {
        overlooked(station, way, movement);
        hasty(movement, approach);
      }
    }
  }

  private void silent(String what, String on, String off, Text title) {
    long back = start + 6_000;
    long open = back + RECOVER + sheet.riseMillis() + REACT;
    sheet
        .script(title, "E10")
        .volno(0, start)
        .at(start, what + " " + on)
        .at(back, what + " " + off)
        .between(start + HAIR, back, "aspect stuj")
        .between(start + REACT, back, "health failure")
        .between(start + REACT, back, "guard silent")
        .expect(back + RECOVER, open + REACT, "guard agrees")
        .expect(open, open + REACT, "aspect not stuj")
        .done();
  }

  /** The controller alone hears the first ZUZ, so only the guard's memory can hold Stůj. */
  private void remembers() {
    long back = start + 10_000;
    long again = back + SETTLED + VETO;
    sheet
        .script(CaseText.GUARD_REMEMBERS.of(), "E10")
        .command(start, "UZ", "accepted")
        .at(start + 2 * REACT, "fault guard dead")
        .command(start + 4 * REACT, "ZUZ", "accepted")
        .at(back, "fault guard ok")
        .between(start, again, "aspect stuj")
        .command(again, "ZUZ", "accepted")
        .over(again + AGREE)
        .done();
  }

  private void onTheCrossing(Track track) {
    long mended = start + VETO + 2 * REACT;
    sheet
        .script(CaseText.GUARD_VEHICLE.of(track.section().name()), "E10")
        .at(0, "fault logic blind")
        .volno(0, start)
        .at(start, set(track.section(), "occupied"))
        .at(mended, "fault logic ok", set(track.section(), "free"))
        .between(start, mended, "aspect stuj")
        .expect(start + VETO, mended - HAIR, "guard veto")
        .expect(start + VETO, mended - HAIR, "health failure")
        .expect(mended + 5_000 + AGREE, mended + 5_000 + AGREE, "guard agrees")
        .done();
  }

  /**
   * The guard reckons from distances, so the train's warning is demanded, and not the table's
   * delay.
   */
  private void overlooked(StationModel station, Itinerary way, Movement movement) {
    Script script =
        sheet
            .script(Text.all(movement.name(), ": ", CaseText.GUARD_TRAIN.of()), "E10")
            .at(0, "fault logic blind");
    Order order = new Order(way).startAfter(2 * REACT).givenUp(PATIENCE_MILLIS, 0);
    Rehearsal run = new Rehearsal(station, order, TRAIN_METRES, REACT, 2 * REACT, script);
    long arrives = run.millisAt(way.nearEdge());
    script
        .expect(
            Math.max(0, arrives - sheet.judge.leadMillis()),
            run.millisAt(way.farEdge() + TRAIN_METRES),
            "aspect stuj")
        .expect(arrives, arrives, "guard veto")
        .expect(arrives, arrives, "permit " + movement.name() + " off")
        .done();
  }

  /** The guard's own wait may be shorter than the table's, so only a long {@code t_ns} is tried. */
  private void hasty(Movement movement, Approach approach) {
    if (!table.hasInterlocking()
        || sheet.warns(approach.last())
        || Judge.millis(movement.signalDelay()) < 3 * VETO) {
      return;
    }
    sheet
        .script(Text.all(movement.name(), ": ", CaseText.GUARD_HASTY.of()), "E10")
        .at(0, "fault logic hasty")
        .at(REACT, set(Sheet.points(movement, approach)))
        .at(REACT, set(approach.last(), "occupied"))
        .at(AT_THE_SIGNAL, set(movement.route(), "locked"))
        .expect(0, AT_THE_SIGNAL + VETO + REACT, "permit " + movement.name() + " off")
        .expect(AT_THE_SIGNAL + VETO, AT_THE_SIGNAL + VETO + REACT, "guard veto")
        .done();
  }
}
