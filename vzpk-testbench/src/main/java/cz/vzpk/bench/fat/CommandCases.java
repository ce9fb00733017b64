package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.HAIR;
import static cz.vzpk.bench.fat.Script.REACT;
import static cz.vzpk.bench.fat.Sheet.set;
import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.report.Glossary;
import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.DriverControl;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Each command of the operator and of the driver, and the announcements. */
final class CommandCases {
  private final Sheet sheet;
  private final CrossingTable table;
  private final long start;

  /** Leaves time for barriers that had begun to fall to be up again. */
  private final long gap;

  CommandCases(Sheet sheet) {
    this.sheet = sheet;
    this.table = sheet.table;
    start = sheet.start;
    gap = 5_000 + sheet.riseMillis();
  }

  void write() {
    long alarm = start + 300_000;
    sheet
        .script(CaseText.UZ.of(), "3.6 3.18")
        .volno(0, start)
        .command(start, "UZ", "accepted")
        .command(start + 3_000, "NOP", "refused")
        .command(alarm + 5_000, "ZUZ", "accepted")
        .stuj(start, alarm + 5_000)
        .expect(0, alarm - HAIR, "long-warning off")
        .between(alarm, alarm + 5_000, "long-warning on")
        .between(alarm + 5_000 + sheet.riseMillis(), alarm + 3_000 + 2 * gap, "long-warning off")
        .time(CaseText.TIME_LONG.of(), 300_000, start, "long-warning", "on")
        .done();
    sheet
        .script(CaseText.UZ_BRIEFLY.of(), "3.6")
        .volno(0, start)
        .command(start, "UZ", "accepted")
        .command(start + 5_000, "ZUZ", "accepted")
        .stuj(start, start + 5_000)
        .done();
    table.layout().tracks().forEach(this::track);
    table.movements().stream()
        .filter(movement -> table.hasInterlocking() && !movement.callingOn())
        .forEach(this::movement);
    table
        .equipment()
        .remote()
        .forEach(
            control ->
                departure("remote " + control.name(), "3.4", control.track(), control.direction()));
    for (DriverControl button : table.equipment().buttons()) {
      long time = Judge.millis(requireNonNull(button.time()));
      sheet
          .script(CaseText.BUTTON.of(button.name()), "3.5")
          .at(start, "button " + button.name() + " pressed")
          .at(start + REACT, "button " + button.name() + " released")
          .stuj(start, start + time)
          .time(
              sheet.withBarriers(CaseText.TIME_BUTTON.of(button.name())),
              time + sheet.riseMillis(),
              start,
              "aspect",
              "idle")
          .sooner(sheet.riseMillis())
          .done();
    }
    if (table.equipment().testBox()) {
      sheet
          .script(CaseText.BOX.of(), "3.23")
          .at(start, "box stuj")
          .at(start + 4_000, "box volno")
          .at(start + 8_000, "box off")
          .between(start, start + 4_000, "aspect stuj")
          .between(start + 4_000, start + 8_000, "aspect volno")
          .between(start + 8_000, start + 11_000, "aspect not stuj")
          .done();
    }
    table.arrivals().forEach(this::arrival);
    if (table.announcements() != null && !table.announcements().siding().isEmpty()) {
      sheet
          .script(CaseText.SIDING.of(), "4.6")
          .at(start, "radio 5")
          .expect(0, start - HAIR, "siding-message off")
          .between(start, start + 3_000, "siding-message on")
          .done();
    }
  }

  private void track(Track track) {
    Section section = track.section();
    long given = start + 3_000;
    long back = given + gap;
    sheet
        .script(CaseText.NOT.of(track.name()), "3.6 3.19")
        .at(0, "radio 5")
        .at(start, set(section, "occupied"))
        .command(given, "NOT", "accepted")
        .command(given + 2_000, "UZ", "refused")
        .at(back, "command ZNOT")
        .between(start, given, "aspect stuj")
        .between(given + sheet.riseMillis(), back, "aspect idle")
        .between(back, back + 3_000, "aspect stuj")
        .done();
    sheet
        .script(CaseText.EXCLUDED.of(track.name()), "3.6")
        .volno(0, start)
        .command(start, "VOP> " + track.name(), "accepted")
        .at(given, set(section, "occupied"))
        .at(back, "command VOP< " + track.name())
        .between(start, back, "aspect idle")
        .between(back, back + 3_000, "aspect stuj")
        .done();
    for (Direction direction : Direction.values()) {
      String command = "DEPART " + track.name() + " " + Words.of(direction);
      if (table.kind().control() == CrossingKind.Control.A) {
        sheet
            .script(CaseText.KIND_A.of(Glossary.of(command)), "B.2")
            .command(start, command, "refused")
            .expect(0, given, "aspect not stuj")
            .done();
      } else {
        departure("command " + command, "3.6", track, direction);
      }
    }
  }

  private void departure(String statement, String clause, Track track, Direction direction) {
    String release = "command NUP " + track.name() + " ";
    long end = start + 9_000;
    sheet
        .script(CaseText.DEPARTURE.of(Glossary.of(statement)), clause)
        .at(start, statement)
        .at(start + 3_000, "command ZUZ")
        .at(start + 6_000, release + Words.of(direction.opposite()))
        .at(end, release + Words.of(direction))
        .stuj(start, end)
        .done();
    Track.Side side = track.side(direction);
    if (side.limitFirst() != null && side.limitSecond() != null) {
      long limit = Judge.millis(side.limitFirst().add(side.limitSecond()));
      sheet
          .script(CaseText.LIMIT.of(Glossary.of(statement)), "3.6 3.19")
          .at(0, table.hasInterlocking() ? List.of("station unstaffed") : List.of())
          .at(start, statement)
          .stuj(start, start + limit)
          .time(
              sheet.withBarriers(Text.plain("t_m1 + t_m2")),
              limit + sheet.riseMillis(),
              start,
              "aspect",
              "idle")
          .sooner(sheet.riseMillis())
          .done();
    }
  }

  private void movement(Movement movement) {
    String permit = "permit " + movement.name();
    String track = movement.track().name();
    Route route = movement.route();
    String clear = Sheet.clear(route);
    Script refusals =
        sheet
            .script(CaseText.REFUSALS.of(movement.name()), "3.6")
            .at(REACT, set(route.points()))
            .at(REACT, set(route, "locked"))
            .at(3_000, clear)
            .command(4_000, "NOT", "refused")
            .command(6_000, "VOP> " + track, "refused")
            .command(8_000, "NUP " + track, "accepted")
            .at(9_000, set(route.signal(), "stop"))
            .command(10_000, "NOT", "refused")
            .between(8_000, 12_000, permit + " off");
    if (movement.driverStarts()) {
      refusals.done();
      return;
    }
    refusals.between(REACT, 8_000, permit + " on").done();
    long closed = 6_000;
    long wait = sheet.permitMillis(movement.signalDelay());
    sheet
        .script(CaseText.EXCLUDED_PERMIT.of(movement.name()), "3.6")
        .at(REACT, "command VOP> " + track)
        .at(3_000, set(route.points()))
        .at(3_000, set(route, "locked"))
        .at(closed, "command UZ")
        .expect(0, closed + wait - HAIR, permit + " off")
        .between(closed + wait, closed + wait + 5_000, permit + " on")
        .command(closed + wait + 2_000, "ZUZ", "refused")
        .done();
  }

  private void arrival(Announcements.Arrival arrival) {
    Movement movement = arrival.movement();
    String name = movement.name();
    List<String> setting =
        new ArrayList<>(set(Sheet.points(movement, movement.approaches().get(0))));
    if (table.hasInterlocking()) {
      setting.add(set(movement.route(), "locked"));
      sheet
          .script(CaseText.ENTRY.of(name), "3.22 4.3")
          .at(REACT, "info failed")
          .at(3_000, setting)
          .command(6_000, "ENTRY " + name, "accepted")
          .expect(0, 6_000 - HAIR, "permit " + name + " off")
          .between(6_000, 9_000, "permit " + name + " on")
          .done();
    }
    Section trigger =
        arrival.sections().isEmpty()
            ? movement.approaches().get(0).sections().get(0)
            : arrival.sections().get(0);
    sheet
        .script(CaseText.ANNOUNCED.of(name), "4.1")
        .at(REACT, setting)
        .at(3_000, set(trigger, "occupied"))
        .at(6_000, "radio 5")
        .expect(0, 3_000 - HAIR, "display " + name + " off")
        .between(3_000, 9_000, "display " + name + " on")
        .between(6_000, 9_000, "announcement " + name + " on")
        .done();
  }
}
