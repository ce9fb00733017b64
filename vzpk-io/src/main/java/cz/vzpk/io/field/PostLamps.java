package cz.vzpk.io.field;

import cz.vzpk.core.input.Readings.Verdict;
import cz.vzpk.core.table.Post;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;

/** 2.24: supervises the lamp parts of one post. A verdict outlasts the dark half of each flash. */
final class PostLamps {
  private final Post post;
  private final Verdict[] verdicts;
  private final CurrentWatch[] watches;
  private final BitSet awaited = new BitSet();

  PostLamps(Post post) {
    this.post = post;
    verdicts = new Verdict[post.lampParts()];
    Arrays.fill(verdicts, Verdict.UNTESTED);
    watches =
        Stream.generate(CurrentWatch::new).limit(post.lampParts()).toArray(CurrentWatch[]::new);
  }

  /** Gives the time at which it must look again. */
  long watch(FieldEquipment.Lamps lamps, FieldEquipment equipment, long nowMillis) {
    long next = Long.MAX_VALUE;
    for (int i = 0; i < verdicts.length; i++) {
      Verdict verdict =
          watches[i].judge(
              lamps == FieldEquipment.Lamps.FLASH_LIT,
              equipment.hasLampCurrent(post, i + 1),
              equipment.areLampsSettled(),
              nowMillis);
      boolean lit = lamps == FieldEquipment.Lamps.FLASH_LIT;
      // A flash that ends with no reading of its own proves nothing, so no verdict outlasts that.
      if (verdict != Verdict.UNTESTED
          || lamps == FieldEquipment.Lamps.OFF
          || (!lit && awaited.get(i))) {
        verdicts[i] = verdict;
      }
      awaited.set(i, lit && verdict == Verdict.UNTESTED);
      next = Math.min(next, watches[i].nextMillis(nowMillis));
    }
    return next;
  }

  /** E1: the post shows Stůj if it lacks at most one of several parts. */
  boolean isProven() {
    int working = 0;
    for (Verdict verdict : verdicts) {
      working += verdict == Verdict.OK ? 1 : 0;
    }
    return working >= Math.max(1, verdicts.length - 1);
  }

  Verdict verdict(int place) {
    return verdicts[place];
  }
}
