package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.HAIR;
import static cz.vzpk.bench.fat.Script.REACT;
import static cz.vzpk.bench.fat.Script.RECOVER;
import static cz.vzpk.bench.fat.Sheet.set;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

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

  private final Sheet sheet;
  private final CrossingTable table;
  private final long start;

  private GuardCases(Sheet sheet) {
    this.sheet = sheet;
    table = sheet.table;
    start = Math.max(sheet.start, SETTLED);
  }

  /** A table's cases, each with the guard beside the controller, and then the guard's own. */
  static List<Case> beside(List<Case> others, CrossingTable table) {
    Sheet sheet = new Sheet(table);
    new GuardCases(sheet).write();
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

  private void write() {
    silent(
        "link guard", "down", "up", "A guard that is cut off gives Stůj and failure, and rejoins");
    silent("fault guard", "dead", "ok", "A dead guard gives Stůj and failure, and rejoins");
    remembers();
    table.layout().tracks().stream()
        .filter(track -> sheet.warns(track.section()))
        .forEach(this::onTheCrossing);
    for (Movement movement : table.movements()) {
      if (!movement.callingOn() && !movement.driverStarts() && !movement.approaches().isEmpty()) {
        overlooked(movement, movement.approaches().get(0));
        hasty(movement, movement.approaches().get(0));
      }
    }
  }

  private void silent(String what, String on, String off, String title) {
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
        .script("A guard that restarts remembers UZ, until it has heard ZUZ itself", "E10")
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
        .script(
            "A controller that overlooks a vehicle on " + track.section().name() + " is vetoed",
            "E10")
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

  private Script withRouteAt(long millis, Movement movement, Approach approach, String title) {
    Script script = sheet.script(movement.name() + ": " + title, "E10");
    script.at(REACT, set(Sheet.points(movement, approach)));
    return table.hasInterlocking() ? script.at(millis, set(movement.route(), "locked")) : script;
  }

  private void overlooked(Movement movement, Approach approach) {
    Section near = approach.last();
    long due = start + Judge.millis(approach.delay());
    long end = due + VETO + 2 * REACT;
    Script script =
        withRouteAt(REACT, movement, approach, "a controller that overlooks the train is vetoed");
    if (table.hasInterlocking()) {
      script.at(3 * REACT, Sheet.clear(movement.route()));
    }
    script
        .at(0, "fault logic blind")
        .at(start, set(near, "occupied"))
        .between(due, end, "aspect stuj")
        .expect(due + VETO, end, "guard veto")
        .expect(due + VETO, end, "permit " + movement.name() + " off")
        .done();
  }

  /**
   * The guard reckons its own time, which may be less than the table's. So only long ones are
   * tried.
   */
  private void hasty(Movement movement, Approach approach) {
    long delay = Judge.millis(movement.signalDelay());
    if (!table.hasInterlocking() || delay < 3 * VETO) {
      return;
    }
    long set = start + 2 * REACT;
    withRouteAt(set, movement, approach, "a permit that does not wait for t_ns is vetoed")
        .at(0, "fault logic hasty")
        .at(start, set(approach.last(), "occupied"))
        .expect(0, set + VETO + REACT, "permit " + movement.name() + " off")
        .expect(set + VETO, set + VETO + REACT, "guard veto")
        .done();
  }
}
