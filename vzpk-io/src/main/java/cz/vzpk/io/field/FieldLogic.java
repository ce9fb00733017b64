package cz.vzpk.io.field;

import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Given;
import cz.vzpk.core.input.Readings.Shown;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.io.field.FieldEquipment.Lamps;
import cz.vzpk.io.field.FieldEquipment.Tone;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns an order into driven equipment, and its feedback into a report. Whatever the order says,
 * Stůj lasts while a barrier is not up or a přejezdník is not out, and Volno never sounds with it.
 */
public final class FieldLogic {
  private static final long LONG_STUJ_MILLIS = 300_001;

  private final Vocabulary names;
  private final FieldEquipment equipment;
  private final List<Post> posts;
  private final List<Signal> prejezdniky;
  private final int barrierCount;
  private final List<PostLamps> lamps;
  private final List<PostSound> sounds;
  private final @Nullable BarrierDrive barriers;
  private final long halfFlashMillis;

  private Aspect aspect = Aspect.STUJ;
  private long stujSinceMillis;
  private Inputs report;

  /** Starts at Stůj. */
  public FieldLogic(
      CrossingTable table, Vocabulary names, FieldEquipment equipment, long nowMillis) {
    this.names = names;
    this.equipment = equipment;
    posts = table.equipment().posts();
    prejezdniky = table.layout().prejezdniky();
    barrierCount = table.equipment().barrierNames().size();
    lamps = posts.stream().map(PostLamps::new).toList();
    sounds = posts.stream().map(PostSound::new).toList();
    halfFlashMillis = 30_000 / table.equipment().flashesPerMinute();
    stujSinceMillis = nowMillis;
    report = names.unknown();
    equipment.refresh(nowMillis);
    Barriers fitted = table.equipment().barriers();
    barriers = fitted == null ? null : new BarrierDrive(fitted, allBooms(Boom.DOWN));
  }

  /** What it gives now. */
  public Aspect aspect() {
    return aspect;
  }

  /** The field's inputs to the logic. It is the same object for as long as nothing changes. */
  public Inputs report() {
    return report;
  }

  /** Makes one pass, and gives the time at which the next is due. */
  public long obey(FieldOrder order, long nowMillis) {
    equipment.refresh(nowMillis);
    boolean stuj =
        order.aspect() == Aspect.STUJ
            || !allBooms(Boom.UP)
            || (barriers != null && barriers.isDown())
            || !areAllOpen();
    if (stuj && aspect != Aspect.STUJ) {
      stujSinceMillis = nowMillis;
    }
    aspect = stuj ? Aspect.STUJ : order.aspect();

    long next = Math.min(flash(nowMillis), sound(order.hush(), nowMillis));
    boolean lit = stuj;
    boolean heard = stuj;
    for (Post post : posts) {
      lit &= lamps.get(post.index()).isProven();
      heard &= sounds.get(post.index()).isProven();
    }
    if (barriers != null) {
      next =
          Math.min(
              next,
              barriers.drive(
                  order.aspect() == Aspect.STUJ ? order.barriers() : BarrierOrder.OPEN,
                  isCutOff(order),
                  lit && heard,
                  nowMillis));
      equipment.barriers(barriers.isDown());
    }
    for (Signal signal : prejezdniky) {
      PrejezdnikAspect wanted =
          order.prejezdniky().getOrDefault(signal.name(), PrejezdnikAspect.OPEN);
      equipment.prejezdnik(
          signal, (lit && order.aspect() == Aspect.STUJ) ? wanted : PrejezdnikAspect.OPEN);
    }
    gather(lit, heard, nowMillis);
    return Math.min(next, equipment.nextReadingMillis());
  }

  @SuppressWarnings("ReferenceEquality") // A controller may give an equal order.
  private static boolean isCutOff(FieldOrder order) {
    return order == FieldOrder.CUT_OFF;
  }

  /** Each Stůj begins with the lit half of a flash. */
  private long flash(long nowMillis) {
    long halves = (nowMillis - stujSinceMillis) / halfFlashMillis;
    Lamps state = halves % 2 == 0 ? Lamps.FLASH_LIT : Lamps.FLASH_DARK;
    long next = stujSinceMillis + (halves + 1) * halfFlashMillis;
    if (aspect != Aspect.STUJ) {
      state = Lamps.OFF;
      next = Long.MAX_VALUE;
    }
    equipment.lamps(state);
    for (PostLamps post : lamps) {
      next = Math.min(next, post.watch(state, equipment, nowMillis));
    }
    return next;
  }

  private long sound(FieldOrder.Hush hush, long nowMillis) {
    long next = Long.MAX_VALUE;
    Tone tone =
        switch (aspect) {
          case STUJ -> Tone.STUJ;
          case VOLNO -> Tone.VOLNO;
          case IDLE -> Tone.NONE;
        };
    for (Post post : posts) {
      // 3.2 b: a spoken message stops Volno, and never Stůj.
      boolean paused = tone == Tone.VOLNO ? hush.speech() : isStujSilenced(post);
      next =
          Math.min(
              next,
              sounds
                  .get(post.index())
                  .drive(tone, paused, hush.muted().contains(post.name()), equipment, nowMillis));
    }
    return next;
  }

  private boolean isStujSilenced(Post post) {
    return switch (post.stujSound()) {
      case ALWAYS -> false;
      case NEVER -> true;
      case UNTIL_DOWN -> barriers != null && barriers.isDown() && allBooms(Boom.DOWN);
    };
  }

  private boolean allBooms(Boom position) {
    for (int i = 0; i < barrierCount; i++) {
      if (equipment.boom(i) != position) {
        return false;
      }
    }
    return true;
  }

  private boolean areAllOpen() {
    for (Signal signal : prejezdniky) {
      if (equipment.shown(signal) != Shown.OPEN) {
        return false;
      }
    }
    return true;
  }

  private Given given() {
    return switch (aspect) {
      case STUJ -> Given.STUJ;
      case IDLE -> Given.IDLE;
      case VOLNO -> Given.VOLNO;
    };
  }

  private void gather(boolean lit, boolean heard, long nowMillis) {
    Inputs inputs =
        report
            .with(names.lightProven(), Flag.of(lit))
            .with(names.soundProven(), Flag.of(heard))
            .with(
                names.longStuj(),
                Flag.of(aspect == Aspect.STUJ && nowMillis - stujSinceMillis >= LONG_STUJ_MILLIS))
            .with(names.drive(), (barriers != null && barriers.isDown()) ? Drive.DOWN : Drive.UP)
            .with(names.box(), equipment.box())
            .with(names.aspect(), given());
    for (Post post : posts) {
      for (int i = 0; i < post.lampParts(); i++) {
        inputs = inputs.with(names.lamps(post).get(i), lamps.get(post.index()).verdict(i));
      }
      for (int i = 0; i < post.soundSources(); i++) {
        inputs = inputs.with(names.sounds(post).get(i), sounds.get(post.index()).verdict(i));
      }
    }
    for (int i = 0; i < barrierCount; i++) {
      inputs = inputs.with(names.boom(i), equipment.boom(i));
    }
    for (Signal signal : prejezdniky) {
      inputs = inputs.with(names.prejezdnik(signal), equipment.shown(signal));
    }
    report = inputs;
  }
}
