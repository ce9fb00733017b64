package cz.vzpk.bench.judge;

import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.station.Journey;
import cz.vzpk.bench.station.Train;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.field.BarrierPosition;
import cz.vzpk.io.field.FieldEquipment;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Stands at the crossing, watches the equipment and the trains, and keeps the first breach. */
public final class Witness {
  /** What a witness adds to {@link Judge#DEMANDS}. */
  public static final Text DEMAND_TEXT = JudgeText.DEMAND_POSTS.of();

  /** The same in English. */
  public static final String DEMAND = DEMAND_TEXT.toString();

  private static final long REPLACEMENT_MILLIS = 2_000;

  /**
   * A lamp that fails in the dark half of a flash cannot be known to have, so a shorter break is
   * none.
   */
  private static final long UNSEEN_MILLIS = 1_000;

  private final Judge judge;
  private final List<Post> posts;
  private final long[] lostSinceMillis;
  private final boolean hasBarriers;

  /** The vehicles on the crossing, each with the times at which it is owed Stůj. */
  private final Map<Object, LongPredicate> onCrossing = new HashMap<>();

  private Aspect aspect = Aspect.IDLE;
  private long stujSinceMillis = -1;
  private long wholeSinceMillis = -1;
  private long brokenSinceMillis = -1;
  private boolean drivenDown;
  private boolean barriersDown;
  private long unneededSinceMillis = -1;
  private @Nullable Breach breach;

  private long stujMillis;
  private long neededMillis;
  private long neededUntilMillis;
  private long shortestMillis = Long.MAX_VALUE;
  private int arrivals;

  /** At a crossing that is idle. */
  public Witness(CrossingTable table, Judge judge) {
    this.judge = judge;
    posts = table.equipment().posts();
    hasBarriers = table.equipment().barriers() != null;
    lostSinceMillis = new long[posts.size()];
    Arrays.fill(lostSinceMillis, -1);
  }

  /** Looks at the equipment. */
  public void see(SimulatedEquipment equipment, long nowMillis) {
    Aspect seen = equipment.aspect();
    if ((seen == Aspect.STUJ) != (aspect == Aspect.STUJ)) {
      stujMillis += seen == Aspect.STUJ ? 0 : nowMillis - stujSinceMillis;
      stujSinceMillis = seen == Aspect.STUJ ? nowMillis : -1;
    }
    aspect = seen;
    barriersDown = hasBarriers && equipment.barrierPosition() == BarrierPosition.DOWN;
    watchCrossing(nowMillis);
    if (aspect == Aspect.STUJ && unneededSinceMillis >= 0) {
      note(judge.needlessStuj(Math.max(unneededSinceMillis, stujSinceMillis), nowMillis));
    }
    boolean whole = aspect == Aspect.STUJ;
    for (Post post : posts) {
      whole &= watch(post, equipment, nowMillis);
    }
    if (aspect != Aspect.STUJ
        || (brokenSinceMillis >= 0 && nowMillis - brokenSinceMillis > UNSEEN_MILLIS)) {
      wholeSinceMillis = -1;
    }
    if (whole) {
      wholeSinceMillis = wholeSinceMillis < 0 ? nowMillis : wholeSinceMillis;
      brokenSinceMillis = -1;
    } else if (brokenSinceMillis < 0) {
      brokenSinceMillis = nowMillis;
    }
    if (equipment.isDrivenDown() && !drivenDown) {
      note(judge.lowering(wholeSinceMillis < 0 ? -1 : nowMillis - wholeSinceMillis, nowMillis));
    }
    drivenDown = equipment.isDrivenDown();
  }

  /** Tells whether the post gives all that it should. */
  private boolean watch(Post post, SimulatedEquipment equipment, long nowMillis) {
    boolean stuj = aspect == Aspect.STUJ;
    boolean excused =
        post.stujSound() == Post.StujSound.NEVER
            || (post.stujSound() == Post.StujSound.UNTIL_DOWN && equipment.isDrivenDown());
    boolean mustSound = stuj ? !excused : aspect == Aspect.VOLNO && post.soundSources() > 0;
    boolean dark = stuj && !equipment.isFlashing(post);
    boolean lost =
        dark
            || (mustSound
                && equipment.heard(post)
                    != (stuj ? FieldEquipment.Tone.STUJ : FieldEquipment.Tone.VOLNO));
    long since = lostSinceMillis[post.index()];
    if (!lost || equipment.faults(post) > 1) {
      lostSinceMillis[post.index()] = -1;
    } else if (since < 0) {
      lostSinceMillis[post.index()] = nowMillis;
    } else if (nowMillis - since > REPLACEMENT_MILLIS) {
      note(
          new Breach(
              Breach.Kind.POST_LOST,
              nowMillis,
              JudgeText.POST_LOST.of(
                  post.name(), dark ? JudgeText.DARK.of() : JudgeText.SILENT.of()),
              Statement.seconds(nowMillis)
                  + (dark
                      ? " expect health not failure"
                      : " expect sound " + post.name() + " not off")));
    }
    return !lost;
  }

  private void watchCrossing(long nowMillis) {
    if (aspect != Aspect.STUJ
        && onCrossing.values().stream().anyMatch(owed -> owed.test(nowMillis))) {
      note(judge.presence(aspect, nowMillis));
    }
  }

  /**
   * Sees a train of the marked model move.
   *
   * @deprecated use {@link #arrives}, {@link #enters} and {@link #leaves}
   */
  @Deprecated
  public void moved(Train before, Train after, long nowMillis) {
    Journey journey = after.course().journey();
    if (after.isOnCrossing() && !before.isOnCrossing()) {
      arrives(
          new Arrival(Text.plain(journey.name()), journey.movement(), journey.approach()),
          false,
          nowMillis);
      enters(after.id(), now -> true, nowMillis);
    } else if (before.isOnCrossing() && !after.isOnCrossing()) {
      leaves(after.id(), nowMillis);
    }
  }

  /**
   * Sees a train reach the crossing that is owed its warning.
   *
   * @param sound whether the equipment has had no fault, so that barriers must be down
   */
  public void arrives(Arrival train, boolean sound, long nowMillis) {
    long warned = stujSinceMillis < 0 ? -1 : nowMillis - stujSinceMillis;
    note(judge.arrival(train, warned, nowMillis));
    if (sound && hasBarriers && !barriersDown) {
      note(judge.barriersNotDown(train, nowMillis));
    }
    shortestMillis = Math.min(shortestMillis, warned);
    arrivals++;
    need(nowMillis - judge.leadMillis(), nowMillis);
  }

  /** Sees any vehicle come onto the crossing, and is told when it is owed Stůj there. */
  public void enters(Object vehicle, LongPredicate owed, long nowMillis) {
    need(nowMillis, nowMillis);
    onCrossing.put(vehicle, owed);
    watchCrossing(nowMillis);
  }

  /** Sees it go. */
  public void leaves(Object vehicle, long nowMillis) {
    need(nowMillis, nowMillis);
    onCrossing.remove(vehicle);
  }

  /** Is told whether anything excuses Stůj from now on. Until it is first told, everything does. */
  public void excusesStuj(boolean excused, long nowMillis) {
    unneededSinceMillis = excused ? -1 : unneededSinceMillis < 0 ? nowMillis : unneededSinceMillis;
  }

  private void need(long fromMillis, long toMillis) {
    neededMillis +=
        toMillis
            - (onCrossing.isEmpty() ? Math.max(neededUntilMillis, fromMillis) : neededUntilMillis);
    neededUntilMillis = toMillis;
  }

  /** Keeps a breach, unless it is null or there has been one. */
  public void note(@Nullable Breach found) {
    breach = breach == null ? found : breach;
  }

  /** The first breach, if there has been one. */
  public @Nullable Breach breach() {
    return breach;
  }

  /** What it last saw. */
  public Aspect aspect() {
    return aspect;
  }

  /** How long the Stůj that has ended lasted, in all. */
  public long stujMillis() {
    return stujMillis;
  }

  /** How much Stůj the trains called for: the least warning, and their time on the crossing. */
  public long neededMillis() {
    return neededMillis;
  }

  /** The shortest warning that a train got. */
  public long shortestMillis() {
    return shortestMillis;
  }

  /** How many trains reached the crossing. */
  public int arrivals() {
    return arrivals;
  }
}
