package cz.vzpk.bench.judge;

import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.station.Train;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.io.field.FieldEquipment;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stands at the crossing, watches the equipment and the trains, and keeps the first breach. */
public final class Witness {
  /** What a witness adds to {@link Judge#DEMANDS}. */
  public static final String DEMAND = "No single fault leaves a post dark or silent for over 2 s.";

  private static final long REPLACEMENT_MILLIS = 2_000;

  /**
   * A lamp that fails in the dark half of a flash cannot be known to have, so a shorter break is
   * none.
   */
  private static final long UNSEEN_MILLIS = 1_000;

  private final Judge judge;
  private final List<Post> posts;
  private final long[] lostSinceMillis;

  private Aspect aspect = Aspect.IDLE;
  private long stujSinceMillis = -1;
  private long wholeSinceMillis = -1;
  private long brokenSinceMillis = -1;
  private boolean drivenDown;
  private int trainsOnCrossing;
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
    if (trainsOnCrossing > 0) {
      note(judge.presence(aspect, nowMillis));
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
              "one fault left post " + post.name() + (dark ? " dark" : " silent"),
              Statement.seconds(nowMillis)
                  + (dark
                      ? " expect health not failure"
                      : " expect sound " + post.name() + " not off")));
    }
    return !lost;
  }

  /** Sees a train move. */
  public void moved(Train before, Train after, long nowMillis) {
    if (after.isOnCrossing() && !before.isOnCrossing()) {
      long warned = stujSinceMillis < 0 ? -1 : nowMillis - stujSinceMillis;
      note(judge.arrival(after, warned, nowMillis));
      shortestMillis = Math.min(shortestMillis, warned);
      arrivals++;
      need(nowMillis - judge.leadMillis(), nowMillis);
      trainsOnCrossing++;
    } else if (before.isOnCrossing() && !after.isOnCrossing()) {
      need(nowMillis, nowMillis);
      trainsOnCrossing--;
    }
  }

  private void need(long fromMillis, long toMillis) {
    neededMillis +=
        toMillis
            - (trainsOnCrossing > 0 ? neededUntilMillis : Math.max(neededUntilMillis, fromMillis));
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
