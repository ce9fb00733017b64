package cz.vzpk.bench.rig;

import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Box;
import cz.vzpk.core.input.Readings.Shown;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.io.field.BarrierPosition;
import cz.vzpk.io.field.FieldEquipment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lamps, sound sources, barriers and přejezdníky that obey the field node, and can be broken. */
public final class SimulatedEquipment implements FieldEquipment {
  private final boolean[][] brokenLamps;
  private final boolean[][] brokenSounds;
  private final int[] sources;
  private final Tone[] tones;
  private final List<SimulatedBarrier> barriers = new ArrayList<>();
  private final PrejezdnikAspect[] ordered;
  private final PrejezdnikFault[] prejezdnikFaults;

  private Lamps lamps = Lamps.OFF;
  private boolean drivenDown;
  private Box box = Box.OFF;
  private long nowMillis;

  /** What can be wrong with a přejezdník. */
  public enum PrejezdnikFault {
    OK,
    /** It cannot show "Uzavřený přejezd". */
    DARK,
    /** It shows nothing else. */
    STUCK
  }

  /** Sound equipment, with the barriers up. */
  public SimulatedEquipment(CrossingTable table) {
    List<Post> posts = table.equipment().posts();
    brokenLamps =
        posts.stream().map(post -> new boolean[post.lampParts()]).toArray(boolean[][]::new);
    brokenSounds =
        posts.stream().map(post -> new boolean[post.soundSources()]).toArray(boolean[][]::new);
    sources = new int[posts.size()];
    tones = new Tone[posts.size()];
    Arrays.fill(tones, Tone.NONE);
    Barriers fitted = table.equipment().barriers();
    if (fitted != null) {
      fitted.names().forEach(name -> barriers.add(new SimulatedBarrier(fitted)));
    }
    ordered = new PrejezdnikAspect[table.layout().signals().size()];
    Arrays.fill(ordered, PrejezdnikAspect.OPEN);
    prejezdnikFaults = new PrejezdnikFault[ordered.length];
    Arrays.fill(prejezdnikFaults, PrejezdnikFault.OK);
  }

  @Override
  public void refresh(long now) {
    for (SimulatedBarrier barrier : barriers) {
      barrier.move(drivenDown, now - nowMillis);
    }
    nowMillis = now;
  }

  @Override
  public long nextReadingMillis() {
    long next = Long.MAX_VALUE;
    for (SimulatedBarrier barrier : barriers) {
      long wait = barrier.millisToNextContact(drivenDown);
      next = wait == Long.MAX_VALUE ? next : Math.min(next, nowMillis + wait);
    }
    return next;
  }

  @Override
  public void lamps(Lamps state) {
    lamps = state;
  }

  @Override
  public void sound(Post post, int source, Tone tone) {
    sources[post.index()] = source;
    tones[post.index()] = tone;
  }

  @Override
  public void barriers(boolean down) {
    drivenDown = down;
  }

  @Override
  public void prejezdnik(Signal signal, PrejezdnikAspect aspect) {
    ordered[signal.index()] = aspect;
  }

  @Override
  public boolean hasLampCurrent(Post post, int part) {
    return lamps == Lamps.FLASH_LIT && !brokenLamps[post.index()][part - 1];
  }

  @Override
  public boolean hasSoundCurrent(Post post, int source) {
    return sounding(post) == source;
  }

  @Override
  public Boom boom(int barrier) {
    return barriers.get(barrier).boom();
  }

  @Override
  public Shown shown(Signal signal) {
    return prejezdnik(signal) == PrejezdnikAspect.OPEN ? Shown.OPEN : Shown.CLOSED;
  }

  @Override
  public Box box() {
    return box;
  }

  /** What a person at the crossing is given. */
  public Aspect aspect() {
    if (lamps != Lamps.OFF) {
      return Aspect.STUJ;
    }
    for (Tone tone : tones) {
      if (tone == Tone.VOLNO) {
        return Aspect.VOLNO;
      }
    }
    return Aspect.IDLE;
  }

  /** The number of the source that can be heard on a post, or 0. */
  public int sounding(Post post) {
    int source = sources[post.index()];
    return tones[post.index()] == Tone.NONE || brokenSounds[post.index()][source - 1] ? 0 : source;
  }

  /** The tone that can be heard on a post. */
  public Tone heard(Post post) {
    return sounding(post) == 0 ? Tone.NONE : tones[post.index()];
  }

  /** Whether a post's red light can be seen at this moment of its flashing. */
  public boolean isLit(Post post) {
    return lamps == Lamps.FLASH_LIT && isFlashing(post);
  }

  /** Whether a post's red light is flashing. */
  public boolean isFlashing(Post post) {
    for (boolean broken : brokenLamps[post.index()]) {
      if (!broken) {
        return lamps != Lamps.OFF;
      }
    }
    return false;
  }

  /** How many lamp parts and sound sources of a post are broken. */
  public int faults(Post post) {
    int faults = 0;
    for (boolean broken : brokenLamps[post.index()]) {
      faults += broken ? 1 : 0;
    }
    for (boolean broken : brokenSounds[post.index()]) {
      faults += broken ? 1 : 0;
    }
    return faults;
  }

  /** Where the barriers are. */
  public BarrierPosition barrierPosition() {
    List<Boom> booms = new ArrayList<>(barriers.size());
    for (SimulatedBarrier barrier : barriers) {
      booms.add(barrier.boom());
    }
    return BarrierPosition.of(drivenDown, booms);
  }

  /** Whether the barriers are being driven down, or held there. */
  public boolean isDrivenDown() {
    return drivenDown;
  }

  /** What a driver sees on a přejezdník. */
  public PrejezdnikAspect prejezdnik(Signal signal) {
    return switch (prejezdnikFaults[signal.index()]) {
      case OK -> ordered[signal.index()];
      case DARK -> PrejezdnikAspect.OPEN;
      case STUCK -> PrejezdnikAspect.CLOSED;
    };
  }

  /** Breaks or mends a lamp part. */
  public void breakLamp(Post post, int part, boolean broken) {
    brokenLamps[post.index()][part - 1] = broken;
  }

  /** Breaks or mends a sound source. */
  public void breakSound(Post post, int source, boolean broken) {
    brokenSounds[post.index()][source - 1] = broken;
  }

  /** Breaks or mends a barrier, from this moment on. */
  public void breakBarrier(int barrier, SimulatedBarrier.Fault fault, long now) {
    refresh(now);
    barriers.get(barrier).suffer(fault);
  }

  /** Breaks or mends a přejezdník. */
  public void breakPrejezdnik(Signal signal, PrejezdnikFault fault) {
    prejezdnikFaults[signal.index()] = fault;
  }

  /** Turns the switch of the test box. */
  public void turnBox(Box position) {
    box = position;
  }
}
