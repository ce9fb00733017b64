package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;
import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.DriverControl;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/**
 * Finds equipment that contradicts the crossing's kind (B.2) or its interlocking, or that could not
 * work.
 */
public final class KindChecks {
  private static final BigDecimal LONGEST_MESSAGE = BigDecimal.valueOf(15);

  private final CrossingTable table;
  private final Equipment equipment;
  private final Findings findings;

  public KindChecks(CrossingTable table, Findings findings) {
    this.table = table;
    this.equipment = table.equipment();
    this.findings = findings;
  }

  public void run() {
    barriers();
    // An entry that could not be read has been reported, and is not reported again as absent.
    if (findings.readWhole()) {
      driver();
    }
    table.layout().signals().forEach(this::signal);
    table.movements().forEach(this::movement);
    equipment.posts().forEach(this::post);
    equipment.buttons().forEach(this::button);
    table.layout().tracks().forEach(this::limitTimes);
    if (table.announcements() != null) {
      BigDecimal walk = table.announcements().walkingTime();
      table.arrivals().forEach(arrival -> arrival(arrival, walk));
    }
    if (findings.readWhole()
        && equipment.posts().stream().allMatch(post -> post.stujSound() == Post.StujSound.NEVER)) {
      findings.error(
          "sound",
          table,
          "posts",
          FormCheckText.NO_POST_SOUNDS_STUJ.of(),
          FormCheckText.LET_LEAST_ONE_POST.of());
    }
    if (!table.hasInterlocking() && table.emergencyRoutes()) {
      findings.error(
          "interlocking",
          table,
          "emergencyRoutes",
          FormCheckText.EMERGENCY_ROUTES_NEED_INTERLOCKING.of(),
          FormCheckText.REMOVE_KEY.of());
    }
  }

  private void barriers() {
    if (table.kind().barriers() && equipment.barriers() == null) {
      kind(FormCheckText.Z_BUT_TABLE_NO.of(), FormCheckText.ADD_BARRIERS_REMOVE_Z.of());
    } else if (!table.kind().barriers() && equipment.barriers() != null) {
      kind(FormCheckText.NO_Z_BUT_TABLE.of(), FormCheckText.ADD_Z_REMOVE_BARRIERS.of());
    }
  }

  private void driver() {
    boolean controls = !equipment.remote().isEmpty() || !equipment.buttons().isEmpty();
    CrossingKind.Control letter = table.kind().control();
    if (letter == CrossingKind.Control.A && controls) {
      kind(FormCheckText.GIVES_DRIVER_NO_CONTROL.of(), FormCheckText.REMOVE_DRIVER_CHOOSE_K.of());
    } else if (letter == CrossingKind.Control.R && !controls) {
      kind(FormCheckText.NEEDS_DRIVER_START_STUJ.of(), FormCheckText.ADD_DRIVER_REMOTE_DRIVER.of());
    } else if (letter == CrossingKind.Control.R
        && table.movements().stream().noneMatch(Movement::driverStarts)) {
      kind(
          FormCheckText.NEEDS_DRIVER_START_STUJ_BUT.of(),
          FormCheckText.MARK_DEPARTURES_STARTEDBY_DRIVER.of());
    }
  }

  private void kind(Text cause, Text remedy) {
    findings.error(
        "kind", table, "kind", FormCheckText.KIND_2.of(table.kind().letters(), cause), remedy);
  }

  private void signal(Signal signal) {
    if (table.hasInterlocking()
        != (signal.kind() == Signal.Kind.INTERLOCKING || signal.isStopMarker())) {
      findings.error(
          "interlocking",
          signal,
          "kind",
          FormCheckText.SIGNAL_DOES_NOT_FIT.of(signal.name(), table.interlocking()),
          FormCheckText.INTERLOCKING_NONE_EACH_SIGNAL.of());
    }
    Signal main = signal.repeats();
    if (main != null
        && (signal.kind() != Signal.Kind.OPAKOVACI
            || main.kind() != Signal.Kind.KMENOVY
            || main.direction() != signal.direction())) {
      findings.error(
          "prejezdnik",
          signal,
          "repeats",
          FormCheckText.CANNOT_REPEAT.of(signal.name(), main.name()),
          FormCheckText.ONLY_OPAKOVACI_REPEATS_ONLY.of());
    }
  }

  private void movement(Movement movement) {
    if (movement.driverStarts()) {
      boolean served =
          Stream.concat(equipment.remote().stream(), equipment.buttons().stream())
              .anyMatch(
                  control ->
                      control.track().equals(movement.track())
                          && control.direction() == movement.direction());
      if (table.kind().control() != CrossingKind.Control.R || movement.callingOn()) {
        findings.error(
            "kind",
            movement,
            "startedBy",
            FormCheckText.CANNOT_WAIT_DRIVER.of(movement.name()),
            FormCheckText.ONLY_KIND_R_SUCH.of());
      } else if (!served) {
        findings.error(
            "kind",
            movement,
            "startedBy",
            FormCheckText.NO_DRIVER_CONTROL_STARTS.of(movement.name()),
            FormCheckText.ADD_ONE_TRACK.of(movement.track().name(), movement.direction()));
      }
    }
    if (table.hasInterlocking()) {
      return;
    }
    if (movement.callingOn()
        || movement.approaches().stream().anyMatch(approach -> approach.via() != null)) {
      findings.error(
          "interlocking",
          movement,
          "route",
          FormCheckText.CALLING_VIA_NEED_INTERLOCKING.of(),
          FormCheckText.REMOVE_THEM.of(movement.name()));
    }
    if (!movement.signal().isDrivenPrejezdnik()) {
      findings.error(
          "prejezdnik",
          movement,
          "route",
          FormCheckText.CAN_NEVER_TELL_DRIVER.of(movement.signal().name(), movement.name()),
          FormCheckText.START_ROUTE_KMENOVY_OPAKOVACI.of());
    }
    Track.Side side = movement.track().side(movement.direction());
    if (side.limitFirst() == null || side.annulmentLimit() == null) {
      findings.error(
          "missing",
          side,
          "t_m1",
          FormCheckText.WITHOUT_INTERLOCKING_NEEDS_LIMIT.of(movement.name()),
          FormCheckText.GIVE_T_M1_T_M2_T_AS.of());
    }
  }

  private void limitTimes(Track track) {
    for (Direction direction : Direction.values()) {
      Track.Side side = track.side(direction);
      if ((side.limitFirst() == null) != (side.limitSecond() == null)
          || (side.limitSecond() != null && side.criticalTime() == null)) {
        findings.error(
            "missing",
            side,
            "t_m1",
            FormCheckText.LIMIT_WARNING_TIME_TRACK.of(track.name()),
            FormCheckText.GIVE_T_M1_T_M2_CRITICAL.of());
      } else if (side.limitFirst() != null
          && side.limitFirst().compareTo(table.basic().warningTime()) <= 0) {
        findings.error(
            "t_m1",
            side,
            "t_m1",
            FormCheckText.T_M1_TRACK_RUNS_OUT.of(track.name()),
            FormCheckText.MAKE_LONGER_T_L.of());
      }
    }
  }

  private void button(DriverControl button) {
    BigDecimal second = button.track().side(button.direction()).limitSecond();
    if (second == null) {
      findings.error(
          "missing",
          button,
          "track",
          FormCheckText.BUTTON_NEEDS_LIMIT_WARNING.of(button.name()),
          FormCheckText.GIVE_T_M1_T_M2.of());
    } else if (requireNonNull(button.time()).compareTo(second.add(table.basic().warningTime()))
        <= 0) {
      findings.error(
          "button-time",
          button,
          "time",
          FormCheckText.TIME_BUTTON_LEAVES_TRAIN.of(button.name()),
          FormCheckText.MUST_OVER_T_L_T_M2.of(
              Text.decimal(plain(second.add(table.basic().warningTime())))));
    }
  }

  private void post(Post post) {
    if (post.stujSound() == Post.StujSound.UNTIL_DOWN && equipment.barriers() == null) {
      findings.error(
          "sound",
          post,
          "stujSound",
          FormCheckText.POST_WAITS_BARRIERS_THERE.of(post.name()),
          FormCheckText.REMOVE_STUJSOUND.of());
    }
    Post.Neighbour neighbour = post.neighbour();
    if (neighbour != null && neighbour.crossing().equals(table.crossing())) {
      findings.error(
          "neighbour",
          neighbour,
          "crossing",
          FormCheckText.NEIGHBOUR_SAME_CROSSING.of(post.name()),
          FormCheckText.NAME_OTHER_CROSSING.of());
    }
    if (neighbour != null && neighbour.messageTime().compareTo(LONGEST_MESSAGE) > 0) {
      findings.error(
          "limit",
          neighbour,
          "messageTime",
          FormCheckText.MESSAGE_LASTS_OVER_S.of(post.name()),
          FormCheckText.SHORTEN_IT.of());
    }
  }

  private void arrival(Announcements.Arrival arrival, BigDecimal walk) {
    Movement movement = arrival.movement();
    if (movement.callingOn() || movement.driverStarts()) {
      findings.error(
          "announcement",
          arrival,
          "arrivals",
          FormCheckText.NOT_ARRIVAL.of(movement.name()),
          FormCheckText.NAME_ENTRY_ROUTE.of());
      return;
    }
    for (Approach approach : movement.approaches()) {
      Section first = approach.sections().get(0);
      Section trigger = arrival.sections().isEmpty() ? first : arrival.sections().get(0);
      BigDecimal metres =
          movement
              .direction()
              .metres(trigger.entryKm(movement.direction()), first.entryKm(movement.direction()));
      // Outside the approach nothing holds a train to V, so the line speed counts.
      BigDecimal lead =
          Formulas.seconds(
                  metres, movement.speed().max(table.basic().lineSpeed()), 1, RoundingMode.FLOOR)
              .add(approach.delay());
      if (lead.compareTo(walk) < 0) {
        findings.error(
            "announcement",
            arrival,
            "arrivals",
            FormCheckText.ANNOUNCED_S_BEFORE_STUJ.of(
                movement.name(), Text.decimal(plain(lead)), Text.decimal(plain(walk))),
            FormCheckText.START_SECTION_FURTHER_OUT.of());
      }
    }
  }
}
