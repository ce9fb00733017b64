package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Receiver;
import java.util.ArrayList;
import java.util.List;

/** Gathers every fault of one step, and from them the health. */
final class Faults {
  final List<Reason> all = new ArrayList<>();

  private Health health = Health.READY;

  static Faults of(Scene scene, Traffic traffic, Field field, Desk desk) {
    Faults faults = new Faults();
    Causes.blindness(scene).forEach(faults::failure);
    if (Causes.isVetoed(scene)) {
      faults.failure(Why.SECOND_CHANNEL.reason());
    }
    field.report(scene.plan, faults);
    if (desk.damaged()) {
      faults.emergency(Why.STATE_DAMAGED.reason());
    }
    for (int i = 0; i < traffic.looped().size(); i++) {
      if (traffic.looped().get(i).critical().isExpired()) {
        faults.emergency(Why.CRITICAL_TIME.about(scene.plan.looped.get(i).name));
      }
    }
    faults.sideLinks(scene);
    if (scene.inputs.get(scene.plan.names.recorderFailing()) == Flag.YES) {
      faults.emergency(Why.RECORDER_FAILING.reason());
    }
    return faults;
  }

  /** E8: without these nobody can ask for Volno or open the crossing, but Stůj is still assured. */
  private void sideLinks(Scene scene) {
    CrossingTable table = scene.plan.table;
    if (!scene.isUp(Source.RADIO)) {
      emergency(Why.LINK_SILENT.about("radio"));
    } else {
      for (Receiver receiver : table.equipment().receivers()) {
        if (scene.inputs.get(scene.plan.names.of(receiver)) != Status.OK) {
          emergency(Why.RECEIVER_SILENT.about(receiver.name()));
        }
      }
    }
    if (table.kind().informsOperator() && !scene.isUp(Source.PANEL)) {
      emergency(Why.LINK_SILENT.about("panel"));
    }
  }

  void emergency(Reason fault) {
    all.add(fault);
    health = health == Health.READY ? Health.EMERGENCY : health;
  }

  void failure(Reason fault) {
    all.add(fault);
    health = Health.FAILURE;
  }

  Health health() {
    return health;
  }
}
