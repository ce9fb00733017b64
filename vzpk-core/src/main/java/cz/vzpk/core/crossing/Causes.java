package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Box;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Signal;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers every cause of Stůj in one step. Each is found by itself, so no train's passage ends
 * another's warning.
 */
final class Causes {
  /** Those that want the crossing closed now. */
  final List<Reason> standing = new ArrayList<>();

  /** Those that NOT or {@code t_ks} holds back. */
  final List<Reason> interrupted = new ArrayList<>();

  Causes(Scene scene, Traffic traffic, Desk desk, Field field, boolean suspended) {
    List<Reason> own = desk.opened() ? interrupted : standing;
    List<Reason> fromStation = suspended ? interrupted : own;
    for (Reason reason : blindness(scene)) {
      (reason.why() == Why.SZZ_FAILED ? fromStation : own).add(reason);
    }
    if (field.aspect().disobeyed()) {
      own.add(Why.FIELD_FREER.reason());
    }
    if (isVetoed(scene)) {
      // Not even NOT holds this back: the field gives Stůj without the second channel's lease.
      standing.add(Why.SECOND_CHANNEL.reason());
    }
    byHand(scene, traffic, desk, own);
    approaches(scene.plan, traffic, desk, fromStation);
    callingOn(scene.plan, traffic, own);
    // The rest is read from the station, whose failure is a cause already.
    if (scene.now.isTrusted()) {
      sections(scene, traffic, desk, fromStation);
    }
  }

  /**
   * E4 to E6: the failures in which the logic cannot know, or cannot remember, where trains are.
   */
  static List<Reason> blindness(Scene scene) {
    List<Reason> reasons = new ArrayList<>();
    if (!scene.now.isHeard()) {
      reasons.add(Why.VITAL_LINK_SILENT.about("szz"));
    } else if (!scene.now.isTrusted()) {
      reasons.add(Why.SZZ_FAILED.reason());
    }
    if (!scene.isUp(Source.FIELD)) {
      reasons.add(Why.VITAL_LINK_SILENT.about("field"));
    }
    if (scene.inputs.get(scene.plan.names.storage()) != Status.OK) {
      reasons.add(Why.STORAGE_FAILED.reason());
    }
    return reasons;
  }

  static boolean isVetoed(Scene scene) {
    return scene.inputs.get(scene.plan.names.veto()) == Flag.YES;
  }

  static void byHand(Scene scene, Traffic traffic, Desk desk, List<Reason> into) {
    if (desk.closed()) {
      into.add(Why.UZ.reason());
    }
    if (desk.damaged()) {
      into.add(Why.STATE_DAMAGED.reason());
    }
    if (box(scene) == Box.STUJ) {
      into.add(Why.TEST_BOX.reason());
    }
    for (int i = 0; i < traffic.departures().size(); i++) {
      if (traffic.departures().get(i).isOn()) {
        into.add(Why.DEPARTURE.about(scene.plan.departures.get(i).name()));
      }
    }
  }

  static Box box(Scene scene) {
    return scene.plan.table.equipment().testBox() && scene.isUp(Source.FIELD)
        ? scene.inputs.get(scene.plan.names.box())
        : Box.OFF;
  }

  private static void approaches(Plan plan, Traffic traffic, Desk desk, List<Reason> into) {
    traffic.forEachListed(
        plan,
        (run, claim) -> {
          if (claim.demand() && !run.movement.callingOn() && !desk.excludes(run.way.track())) {
            into.add(Why.APPROACH.about(run.name));
          }
        });
  }

  /** 3.13 holds on an excluded track, and after {@code t_ks}. */
  private static void callingOn(Plan plan, Traffic traffic, List<Reason> into) {
    for (int i = 0; i < plan.calledOn.size(); i++) {
      if (traffic.calledOn().get(i).demand()) {
        into.add(Why.CALLING_ON_TRAIN.about(plan.calledOn.get(i).name));
      }
    }
  }

  private static void sections(Scene scene, Traffic traffic, Desk desk, List<Reason> into) {
    Plan plan = scene.plan;
    for (int i = 0; i < traffic.unannounced().size(); i++) {
      SectionRule rule = plan.table.occupiedUnless().get(i);
      if (traffic.unannounced().get(i).demands(rule, scene.now)
          && !isExcluded(rule.section(), scene, desk)) {
        into.add(Why.UNANNOUNCED.about(rule.section().name()));
      }
    }
    for (Cover cover : plan.table.covers()) {
      if (!scene.now.holds(cover.protection())) {
        into.add(Why.COVER_LOST.about(cover.protection().text()));
      }
    }
  }

  /**
   * K4: a section that two tracks share still counts while it can lead to the one that is not
   * excluded.
   */
  private static boolean isExcluded(Section section, Scene scene, Desk desk) {
    if (!desk.excluded().contains(true)) {
      return false;
    }
    boolean excluded =
        scene.plan.table.layout().tracks().stream()
            .anyMatch(track -> desk.excludes(track) && track.section().equals(section));
    for (Movement movement : scene.plan.table.movements()) {
      if (movement.route().sections().contains(section)) {
        if (desk.excludes(movement.track())) {
          excluded = true;
        } else if (movement.track().section().equals(section)
            || !scene.now.anyAgainst(movement.route().points())) {
          return false;
        }
      }
    }
    return excluded;
  }

  /** 3.6: "Uzavřený přejezd" goes out before Stůj ends, and not even NOT changes that order. */
  void addPrejezdniky(Scene scene) {
    if (!standing.isEmpty() || !scene.isUp(Source.FIELD)) {
      return;
    }
    for (Signal signal : scene.plan.prejezdniky) {
      if (scene.now.signal(signal) != Showing.STOP) {
        standing.add(Why.PREJEZDNIK_CLOSED.about(signal.name()));
      }
    }
  }

  /** E3: Stůj lasts until the barriers are up again. */
  void addBarriers(Scene scene, Field field) {
    for (int i = 0; i < field.booms().size() && scene.isUp(Source.FIELD); i++) {
      if (!field.booms().get(i).isAt(Drive.UP)) {
        standing.add(Why.BARRIER_NOT_UP.about(scene.plan.table.equipment().barrierNames().get(i)));
      }
    }
  }
}
