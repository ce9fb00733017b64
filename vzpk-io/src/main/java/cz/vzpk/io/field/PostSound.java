package cz.vzpk.io.field;

import cz.vzpk.core.input.Readings.Verdict;
import cz.vzpk.core.table.Post;
import cz.vzpk.io.field.FieldEquipment.Tone;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;

/** E2, 2.25 to 2.28: the sound sources of one post take turns, and stand in for one another. */
final class PostSound {
  /** 3.2 a: whatever is asked, a pause ends after this time. */
  private static final long LONGEST_MUTE_MILLIS = 2_900;

  private final Post post;
  private final Verdict[] verdicts;
  private final CurrentWatch watch = new CurrentWatch();
  private final Map<Tone, Integer> nextTurn = new EnumMap<>(Tone.class);

  /**
   * Sources found dead in the running search. They are reported with its result, so that no false
   * "post silent" comes first.
   */
  private final BitSet dead = new BitSet();

  /** The Stůj that a field node gives when it is switched on is nobody's turn. */
  private Tone tone = Tone.STUJ;

  private int place;
  private boolean proven;
  private long muteEndsMillis = Long.MAX_VALUE;

  PostSound(Post post) {
    this.post = post;
    verdicts = new Verdict[post.soundSources()];
    Arrays.fill(verdicts, Verdict.UNTESTED);
  }

  /**
   * Drives the post, and gives the time at which it must look again.
   *
   * @param paused whether the tone is held back, without its turn being over
   */
  long drive(Tone wanted, boolean paused, boolean mute, FieldEquipment equipment, long nowMillis) {
    if (verdicts.length == 0) {
      return Long.MAX_VALUE;
    }
    if (wanted != tone) {
      begin(wanted);
    }
    muteEndsMillis =
        mute ? Math.min(muteEndsMillis, nowMillis + LONGEST_MUTE_MILLIS) : Long.MAX_VALUE;
    boolean muted = mute && nowMillis < muteEndsMillis;
    if (tone == Tone.NONE || paused || muted) {
      equipment.sound(post, place + 1, Tone.NONE);
      watch.reset();
      return muted ? muteEndsMillis : Long.MAX_VALUE;
    }
    if (listen(equipment, nowMillis) == Verdict.BROKEN) {
      proven = false;
      dead.set(place);
      if (dead.cardinality() == verdicts.length) {
        reportDead();
      }
      // The search goes round for ever, so that a repair is heard at once.
      place = (place + 1) % verdicts.length;
      watch.reset();
      listen(equipment, nowMillis);
    }
    return watch.nextMillis(nowMillis);
  }

  private void begin(Tone wanted) {
    tone = wanted;
    place = nextTurn.getOrDefault(tone, 0);
    nextTurn.put(tone, (place + 1) % verdicts.length);
    Arrays.fill(verdicts, Verdict.UNTESTED);
    dead.clear();
    watch.reset();
    proven = false;
  }

  private Verdict listen(FieldEquipment equipment, long nowMillis) {
    equipment.sound(post, place + 1, tone);
    Verdict verdict =
        watch.judge(
            true,
            equipment.hasSoundCurrent(post, place + 1),
            equipment.isSoundSettled(post, place + 1),
            nowMillis);
    if (verdict == Verdict.OK) {
      reportDead();
      verdicts[place] = Verdict.OK;
      proven = true;
    }
    return verdict;
  }

  private void reportDead() {
    for (int i = dead.nextSetBit(0); i >= 0; i = dead.nextSetBit(i + 1)) {
      verdicts[i] = Verdict.BROKEN;
    }
    dead.clear();
  }

  /** Whether it sounds Stůj, or did when it paused: a mute is no failure (2.28). */
  boolean isProven() {
    return post.stujSound() == Post.StujSound.NEVER || (proven && tone == Tone.STUJ);
  }

  Verdict verdict(int place) {
    return verdicts[place];
  }
}
