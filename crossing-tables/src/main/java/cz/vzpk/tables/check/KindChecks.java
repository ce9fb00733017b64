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
import cz.vzpk.core.table.Words;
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
          "sound", table, "posts", "no post sounds Stůj (2.7)", "Let at least one post sound it");
    }
    if (!table.hasInterlocking() && table.emergencyRoutes()) {
      findings.error(
          "interlocking",
          table,
          "emergencyRoutes",
          "emergency routes need an interlocking",
          "Remove the key");
    }
  }

  private void barriers() {
    if (table.kind().barriers() && equipment.barriers() == null) {
      kind("has Z, but the table has no barriers", "Add 'barriers', or remove the Z");
    } else if (!table.kind().barriers() && equipment.barriers() != null) {
      kind("has no Z, but the table has barriers", "Add the Z, or remove 'barriers'");
    }
  }

  private void driver() {
    boolean controls = !equipment.remote().isEmpty() || !equipment.buttons().isEmpty();
    CrossingKind.Control letter = table.kind().control();
    if (letter == CrossingKind.Control.A && controls) {
      kind("gives the driver no control, but the table has one", "Remove 'driver', or choose K");
    } else if (letter == CrossingKind.Control.R && !controls) {
      kind(
          "needs the driver to start Stůj, but the table has no driver's control",
          "Add driver.remote or driver.buttons");
    } else if (letter == CrossingKind.Control.R
        && table.movements().stream().noneMatch(Movement::driverStarts)) {
      kind(
          "needs the driver to start Stůj, but no movement waits for it",
          "Mark the departures with 'startedBy: driver'");
    }
  }

  private void kind(String cause, String remedy) {
    findings.error("kind", table, "kind", "kind " + table.kind().letters() + " " + cause, remedy);
  }

  private void signal(Signal signal) {
    if (table.hasInterlocking()
        != (signal.kind() == Signal.Kind.INTERLOCKING || signal.isStopMarker())) {
      findings.error(
          "interlocking",
          signal,
          "kind",
          "signal "
              + signal.name()
              + " does not fit interlocking "
              + Words.of(table.interlocking()),
          "With 'interlocking: none' each signal is a kmenovy, opakovaci or atrapa; otherwise none"
              + " is");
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
          signal.name() + " cannot repeat " + main.name(),
          "Only an opakovaci repeats, and only a kmenovy of its own direction");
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
            movement.name() + " cannot wait for the driver",
            "Only kind R has such movements, and calling-on never waits (3.13)");
      } else if (!served) {
        findings.error(
            "kind",
            movement,
            "startedBy",
            "no driver's control starts Stůj for " + movement.name(),
            "Add one for track " + movement.track().name() + " " + Words.of(movement.direction()));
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
          "calling-on and 'via' need an interlocking",
          "Remove them from " + movement.name());
    }
    if (!movement.signal().isDrivenPrejezdnik()) {
      findings.error(
          "prejezdnik",
          movement,
          "route",
          movement.signal().name()
              + " can never tell the driver of "
              + movement.name()
              + " that the crossing is closed",
          "Start the route at a kmenovy or opakovaci (3.10 c)");
    }
    Track.Side side = movement.track().side(movement.direction());
    if (side.limitFirst() == null || side.annulmentLimit() == null) {
      findings.error(
          "missing",
          side,
          "t_m1",
          "without an interlocking, "
              + movement.name()
              + " needs its limit warning time and its annulment limit",
          "Give t_m1, t_m2 and t_As");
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
            "the limit warning time of track " + track.name() + " is incomplete",
            "Give t_m1, t_m2 and the critical time t_k together");
      } else if (side.limitFirst() != null
          && side.limitFirst().compareTo(table.basic().warningTime()) <= 0) {
        findings.error(
            "t_m1",
            side,
            "t_m1",
            "t_m1 of track " + track.name() + " runs out before a train can arrive",
            "Make it longer than t_L");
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
          "button " + button.name() + " needs the limit warning time of its track",
          "Give t_m1 and t_m2");
    } else if (requireNonNull(button.time()).compareTo(second.add(table.basic().warningTime()))
        <= 0) {
      findings.error(
          "button-time",
          button,
          "time",
          "the time of button " + button.name() + " leaves a train no time to start",
          "It must be over t_L + t_m2 = " + plain(second.add(table.basic().warningTime())));
    }
  }

  private void post(Post post) {
    if (post.stujSound() == Post.StujSound.UNTIL_DOWN && equipment.barriers() == null) {
      findings.error(
          "sound",
          post,
          "stujSound",
          "post " + post.name() + " waits for barriers, and there are none",
          "Remove stujSound");
    }
    Post.Neighbour neighbour = post.neighbour();
    if (neighbour != null && neighbour.crossing().equals(table.crossing())) {
      findings.error(
          "neighbour",
          neighbour,
          "crossing",
          "the neighbour of " + post.name() + " is in the same crossing",
          "Name the other crossing");
    }
    if (neighbour != null && neighbour.messageTime().compareTo(LONGEST_MESSAGE) > 0) {
      findings.error(
          "limit",
          neighbour,
          "messageTime",
          "the message of " + post.name() + " lasts over 15 s",
          "Shorten it");
    }
  }

  private void arrival(Announcements.Arrival arrival, BigDecimal walk) {
    Movement movement = arrival.movement();
    if (movement.callingOn() || movement.driverStarts()) {
      findings.error(
          "announcement",
          arrival,
          "arrivals",
          movement.name() + " is not an arrival",
          "Name an entry route");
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
            movement.name()
                + " is announced "
                + plain(lead)
                + " s before Stůj, and the walk takes "
                + plain(walk)
                + " s (4.1)",
            "Start from a section further out");
      }
    }
  }
}
