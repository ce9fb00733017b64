package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.REACT;
import static cz.vzpk.bench.fat.Sheet.set;

import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.text.Text;
import java.util.List;
import java.util.Optional;

/** Each section that forbids Volno or gives Stůj, with each of its conditions; and each cover. */
final class SectionCases {
  private static final long HOLD = 5_000;

  private final Sheet sheet;
  private final CrossingTable table;
  private final long enters;
  private final long leaves;

  SectionCases(Sheet sheet) {
    this.sheet = sheet;
    this.table = sheet.table;
    enters = sheet.start;
    leaves = enters + 5_000;
  }

  void write() {
    sheet
        .script(CaseText.VOLNO.of(), "3.8 2.6")
        .at(0, "radio 4")
        .expect(0, 4_900, "aspect not volno")
        .volno(5_000, 125_000)
        .between(125_000, 128_000, "aspect idle")
        .time(Text.plain("Volno (3.8)"), 120_000, 5_000, "aspect", "idle")
        .done();
    table.volno().forEach(this::volno);
    table.occupiedUnless().forEach(this::unannounced);
    for (Cover cover : table.covers()) {
      sheet
          .script(CaseText.COVER.of(cover.protection().text()), "3.16")
          .volno(0, enters)
          .at(enters, broken(cover.protection()))
          .at(leaves, held(cover.protection()))
          .stuj(enters, leaves)
          .done();
    }
  }

  private void volno(SectionRule rule) {
    Section section = rule.section();
    if (canBreak(rule)) {
      sheet
          .script(CaseText.NO_VOLNO.of(section.name()), "3.8")
          .volno(0, enters)
          .at(enters, allBroken(rule))
          .at(enters, set(section, "occupied"))
          .between(enters, leaves, "aspect not volno")
          .done();
    }
    for (Condition condition : rule.unless()) {
      Optional<Route> route =
          condition instanceof Condition.PointSet point
              ? holder(point, section)
              : lockedBy(condition);
      boolean possible = route.isPresent() || !(condition instanceof Condition.PointSet);
      if (possible && !givesStuj(section, condition, route)) {
        Script script =
            sheet
                .script(CaseText.EXCUSED.of(section.name(), condition.text()), "3.8 3.11")
                .volno(0, leaves)
                .at(REACT, held(condition));
        route
            .filter(holder -> condition instanceof Condition.PointSet)
            .ifPresent(holder -> script.at(REACT, set(holder, "locked")));
        if (canBreak(rule)) {
          script.at(leaves, allBroken(rule)).between(leaves, leaves + 3_000, "aspect not volno");
        }
        script.at(enters, set(section, "occupied")).done();
      }
      if (condition instanceof Condition.PointSet
          && rule.unless().stream().noneMatch(this::holdsUnasked)) {
        sheet
            .script(CaseText.NOT_HELD.of(section.name(), condition.text()), "3.8")
            .at(REACT, held(condition))
            .volno(0, enters)
            .at(enters, set(section, "occupied"))
            .between(enters, leaves, "aspect not volno")
            .done();
      }
    }
  }

  private void unannounced(SectionRule rule) {
    Section section = rule.section();
    if (isApproached(section, Optional.empty())) {
      return; // In a loop its occupation is a train's demand, which has cases of its own.
    }
    if (canBreak(rule) && rule.unless().stream().noneMatch(this::isCover)) {
      sheet
          .script(CaseText.UNANNOUNCED.of(section.name()), "3.3")
          .at(REACT, allBroken(rule))
          .at(enters, set(section, "occupied"))
          .at(leaves, set(section, "free"))
          .expect(0, enters - Script.HAIR, "aspect not stuj")
          .stuj(enters, leaves + HOLD)
          .done();
    }
    for (Condition condition : rule.unless()) {
      if (!isApproached(section, lockedBy(condition))) {
        sheet
            .script(CaseText.NO_STUJ.of(section.name(), condition.text()), "3.3")
            .at(REACT, held(condition))
            .at(enters, set(section, "occupied"))
            .expect(0, leaves, "aspect not stuj")
            .done();
      }
    }
  }

  /** Whether the occupation gives Stůj anyway, so that no excuse could be heard. */
  private boolean givesStuj(Section section, Condition set, Optional<Route> locked) {
    boolean unannounced =
        table.occupiedUnless().stream()
            .anyMatch(
                rule ->
                    rule.section().equals(section)
                        && rule.unless().stream().noneMatch(other -> holdsWith(other, set)));
    return unannounced || isApproached(section, locked);
  }

  private boolean holdsWith(Condition other, Condition set) {
    if (other instanceof Condition.PointSet point) {
      boolean thrown =
          set instanceof Condition.PointSet asked && asked.point().equals(point.point());
      return thrown
          ? point.equals(set)
          : "plus".equals(Rest.report(table).get("point " + point.point().name())) == point.plus();
    }
    return other.equals(set) || holdsUnasked(other);
  }

  private boolean holdsUnasked(Condition condition) {
    return condition instanceof Condition.SignalAtStop || condition instanceof Condition.DerailerOn;
  }

  private boolean isApproached(Section section, Optional<Route> locked) {
    return table.movements().stream()
        .filter(
            movement ->
                table.hasInterlocking()
                    ? locked.equals(Optional.of(movement.route()))
                    : !movement.driverStarts())
        .anyMatch(
            movement ->
                movement.approaches().stream()
                    .anyMatch(approach -> approach.sections().contains(section)));
  }

  private Optional<Route> holder(Condition.PointSet point, Section section) {
    return table.layout().routes().stream()
        .filter(
            route ->
                table.hasInterlocking()
                    && route.points().contains(point)
                    && !isApproached(section, Optional.of(route)))
        .findFirst();
  }

  private static Optional<Route> lockedBy(Condition condition) {
    return condition instanceof Condition.RouteLocked locked
        ? Optional.of(locked.route())
        : Optional.empty();
  }

  private boolean isCover(Condition condition) {
    return table.covers().stream().anyMatch(cover -> cover.protection().equals(condition));
  }

  /** A přejezdník leaves "Otevřený přejezd" only with Stůj. */
  private boolean canBreak(SectionRule rule) {
    return table.hasInterlocking()
        || rule.unless().stream()
            .noneMatch(condition -> condition instanceof Condition.SignalAtStop);
  }

  private List<String> allBroken(SectionRule rule) {
    return rule.unless().stream().flatMap(condition -> broken(condition).stream()).toList();
  }

  private List<String> held(Condition condition) {
    if (condition instanceof Condition.PointSet point) {
      return set(List.of(point));
    }
    if (condition instanceof Condition.DerailerOn on) {
      return List.of("derailer " + on.derailer().name() + " on");
    }
    return lockedBy(condition)
        .filter(route -> table.hasInterlocking())
        .map(route -> set(route, "locked"))
        .stream()
        .toList();
  }

  private List<String> broken(Condition condition) {
    if (condition instanceof Condition.PointSet point) {
      return List.of("point " + point.point().name() + " unknown");
    }
    if (condition instanceof Condition.DerailerOn on) {
      return List.of("derailer " + on.derailer().name() + " off");
    }
    if (condition instanceof Condition.SignalAtStop stop) {
      return List.of(set(stop.signal(), "unknown"));
    }
    return lockedBy(condition)
        .filter(route -> table.hasInterlocking())
        .map(route -> set(route, "free"))
        .stream()
        .toList();
  }
}
