package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Verdict;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Post;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * E1, 2.24 to 2.28: the faults of one post. Each stays until its element is seen to work.
 *
 * @param lamps for each lamp part, whether it is broken
 * @param sounds the same for each sound source
 */
record PostWatch(List<Boolean> lamps, List<Boolean> sounds) {
  PostWatch next(Post post, Scene scene) {
    if (!scene.isUp(Source.FIELD)) {
      return this;
    }
    Vocabulary names = scene.plan.names;
    return new PostWatch(
        latch(lamps, names.lamps(post), scene.inputs),
        latch(sounds, names.sounds(post), scene.inputs));
  }

  private static List<Boolean> latch(
      List<Boolean> broken, List<Slot<Verdict>> slots, Inputs inputs) {
    return Machines.step(
        broken,
        (was, i) ->
            switch (inputs.get(slots.get(i))) {
              case UNTESTED -> was;
              case OK -> false;
              case BROKEN -> true;
            });
  }

  boolean isDark() {
    return Collections.frequency(lamps, true) >= Math.min(2, lamps.size());
  }

  /** 2.28 is about the sound of Stůj. A post that never sounds it cannot lose it. */
  boolean isSilent(Post post) {
    return post.stujSound() != Post.StujSound.NEVER && !sounds.contains(false);
  }

  void report(Post post, Vocabulary names, Faults faults) {
    if (isDark()) {
      faults.failure(Why.POST_DARK.about(post.name()));
    }
    if (isSilent(post)) {
      faults.failure(Why.POST_SILENT.about(post.name()));
    }
    report(lamps, names.lamps(post), faults);
    report(sounds, names.sounds(post), faults);
  }

  private static void report(List<Boolean> broken, List<Slot<Verdict>> slots, Faults faults) {
    for (int i = 0; i < broken.size(); i++) {
      if (broken.get(i)) {
        faults.emergency(Why.ELEMENT_BROKEN.about(slots.get(i).name()));
      }
    }
  }

  void store(Fact fact) {
    IntStream.range(0, lamps.size()).forEach(i -> fact.flag("lamp" + (i + 1), lamps.get(i)));
    IntStream.range(0, sounds.size()).forEach(i -> fact.flag("sound" + (i + 1), sounds.get(i)));
  }

  static PostWatch restore(Post post, Fact fact) {
    return new PostWatch(
        IntStream.rangeClosed(1, post.lampParts()).mapToObj(n -> fact.has("lamp" + n)).toList(),
        IntStream.rangeClosed(1, post.soundSources())
            .mapToObj(n -> fact.has("sound" + n))
            .toList());
  }
}
