package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import java.util.List;

/** The machines that watch the equipment at the crossing. */
record Field(
    List<PostWatch> posts,
    List<BoomWatch> booms,
    List<PrejezdnikWatch> prejezdniky,
    AspectWatch aspect) {
  Field next(Scene scene) {
    Plan plan = scene.plan;
    Drive drive = scene.isUp(Source.FIELD) ? scene.inputs.get(plan.names.drive()) : Drive.UNKNOWN;
    return new Field(
        Machines.step(
            posts, (watch, i) -> watch.next(plan.table.equipment().posts().get(i), scene)),
        Machines.step(
            booms,
            (watch, i) -> watch.next(drive, scene.inputs.get(plan.names.boom(i)), scene.time)),
        Machines.step(prejezdniky, (watch, i) -> watch.judged(plan.prejezdniky.get(i), scene)),
        aspect.judged(scene));
  }

  Field told(Outputs outputs, Scene scene) {
    return new Field(
        posts,
        booms,
        Machines.step(
            prejezdniky,
            (watch, i) -> {
              Signal signal = scene.plan.prejezdniky.get(i);
              return watch.told(outputs.prejezdnik(signal) != PrejezdnikAspect.OPEN, signal, scene);
            }),
        aspect.told(outputs.aspect(), scene));
  }

  boolean isLightProven(Scene scene) {
    return scene.isUp(Source.FIELD) && scene.inputs.get(scene.plan.names.lightProven()) == Flag.YES;
  }

  boolean areBarriersDown() {
    for (BoomWatch boom : booms) {
      if (!boom.isAt(Drive.DOWN)) {
        return false;
      }
    }
    return true;
  }

  void report(Plan plan, Faults faults) {
    Equipment equipment = plan.table.equipment();
    for (int i = 0; i < posts.size(); i++) {
      posts.get(i).report(equipment.posts().get(i), plan.names, faults);
    }
    for (int i = 0; i < booms.size(); i++) {
      booms.get(i).report(equipment.barrierNames().get(i), faults);
    }
    for (int i = 0; i < prejezdniky.size(); i++) {
      prejezdniky.get(i).report(plan.prejezdniky.get(i), faults);
    }
    aspect.report(faults);
  }

  void store(Plan plan, Facts facts) {
    Equipment equipment = plan.table.equipment();
    facts.each("post", equipment.posts(), Post::name, posts, PostWatch::store);
    facts.each("barrier", equipment.barrierNames(), name -> name, booms, BoomWatch::store);
    facts.each("prejezdnik", plan.prejezdniky, Signal::name, prejezdniky, PrejezdnikWatch::store);
    aspect.store(facts.of("field"));
  }

  static Field restore(Plan plan, Facts facts) {
    Equipment equipment = plan.table.equipment();
    return new Field(
        facts.all("post", equipment.posts(), Post::name, PostWatch::restore),
        facts.all(
            "barrier",
            equipment.barrierNames(),
            name -> name,
            (name, fact) -> BoomWatch.restore(fact)),
        facts.all(
            "prejezdnik",
            plan.prejezdniky,
            Signal::name,
            (signal, fact) -> PrejezdnikWatch.restore(fact)),
        AspectWatch.restore(facts.of("field")));
  }
}
