package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Box;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import java.util.ArrayList;
import java.util.List;

/** One pass over the machines, and the pure function from their causes to the outputs. */
final class Decision {
  private static final long REQUEST_MILLIS = 120_000;

  final Memory memory;
  final Outputs outputs;

  private final Scene scene;
  private final Traffic traffic;
  private final Desk desk;

  Decision(Memory old, Scene scene, boolean requested) {
    this.scene = scene;
    CrossingTable table = scene.plan.table;
    long openingMillis = scene.plan.openingMillis;
    Timer opening =
        scene.time.pickUp(
            old.opening(), openingMillis >= 0 && scene.now.reportsFailure(), openingMillis);
    traffic = old.traffic().next(scene, opening.isExpired());
    desk = old.desk().next(scene, traffic);
    Field field = old.field().next(scene);
    Timer request =
        requested
            ? scene.time.start(REQUEST_MILLIS)
            : scene.time.dropOut(old.request(), false, REQUEST_MILLIS);

    Faults faults = Faults.of(scene, traffic, field, desk);
    Causes causes = new Causes(scene, traffic, desk, field, opening.isExpired());
    List<Reason> stuj = causes.standing;
    causes.addPrejezdniky(scene);
    boolean wanted = !stuj.isEmpty();
    if (!wanted) {
      causes.addBarriers(scene, field);
    }
    Warning warning = old.warning().next(scene, field, wanted, !stuj.isEmpty());

    List<Reason> noVolno = Volno.obstacles(scene, traffic, desk, faults.health());
    if (!stuj.isEmpty()) {
      noVolno.add(0, Why.STUJ.reason());
    }
    if (!request.isOn() && Causes.box(scene) != Box.VOLNO) {
      noVolno.add(Why.NOT_REQUESTED.reason());
    }

    boolean infoFailed =
        table.announcements() != null
            && !(scene.isUp(Source.INFO) && scene.inputs.get(scene.plan.names.info()) == Status.OK);
    Grant.Setting setting =
        new Grant.Setting(
            scene,
            traffic,
            desk,
            faults.health(),
            warning.provenMillis(),
            field.areBarriersDown() && !warning.raising(),
            infoFailed);
    Permit[] permits = new Permit[old.grants().size()];
    Grant[] grants = new Grant[permits.length];
    List<Signal> waiting = new ArrayList<>();
    traffic.forEachListed(
        scene.plan,
        (run, claim) -> {
          int index = run.movement.index();
          Grant grant = old.grants().get(index).watching(run, claim, setting);
          permits[index] = new Permit(run.movement, grant.obstacle(run, claim, setting));
          grants[index] = grant.with(permits[index].isOn());
          grants[index].addWaiting(run, setting, waiting);
        });

    outputs =
        new Outputs(
            aspect(stuj, noVolno),
            faults.health(),
            table.equipment().barriers() == null ? BarrierOrder.OPEN : warning.order(wanted),
            List.of(permits),
            warning.isLong(scene),
            Arrivals.announced(scene, traffic),
            infoFailed,
            stuj,
            causes.interrupted,
            noVolno,
            faults.all,
            modes(opening.isExpired()),
            waiting);
    memory =
        new Memory(
            scene.inputs,
            traffic,
            desk,
            field.told(outputs, scene),
            warning,
            Machines.step(old.grants(), (grant, i) -> grants[i]),
            request,
            opening);
  }

  private static Aspect aspect(List<Reason> stuj, List<Reason> noVolno) {
    if (!stuj.isEmpty()) {
      return Aspect.STUJ;
    }
    return noVolno.isEmpty() ? Aspect.VOLNO : Aspect.IDLE;
  }

  private List<Reason> modes(boolean suspended) {
    List<Reason> modes = new ArrayList<>();
    Causes.byHand(scene, traffic, desk, modes);
    if (desk.opened()) {
      modes.add(Why.OPENED.reason());
    }
    if (suspended) {
      modes.add(Why.SUSPENDED.reason());
    }
    for (Track track : scene.plan.table.layout().tracks()) {
      if (desk.excludes(track)) {
        modes.add(Why.EXCLUDED.about(track.name()));
      }
    }
    return modes;
  }
}
