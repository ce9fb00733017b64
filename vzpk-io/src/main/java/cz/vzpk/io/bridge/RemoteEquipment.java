package cz.vzpk.io.bridge;

import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Box;
import cz.vzpk.core.input.Readings.Shown;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.field.FieldEquipment;
import cz.vzpk.io.wiring.Terminals;
import java.util.HashSet;
import java.util.Set;

/** A crossing's lamps, sound sources, barriers and přejezdníky, on remote I/O. */
final class RemoteEquipment implements FieldEquipment {
  /** How long a relay and a current transducer together may take. */
  private static final long RISE_MILLIS = 150;

  /** How long a current may outlast its drive. */
  private static final long FALL_MILLIS = 300;

  private final Equipment fitted;
  private final Strip strip;
  private final Alarms alarms;

  /**
   * Currents that were read where none could flow. They prove nothing until they are seen to end.
   */
  private final Set<String> distrusted = new HashSet<>();

  private final Set<Post> atVolno = new HashSet<>();

  RemoteEquipment(CrossingTable table, Strip strip, Alarms alarms) {
    this.fitted = table.equipment();
    this.strip = strip;
    this.alarms = alarms;
  }

  @Override
  public void refresh(long nowMillis) {
    boolean dark =
        strip.hasBeen(Terminals.STUJ_OFF, true, FALL_MILLIS)
            || strip.hasBeen(Terminals.FLASH_DARK, true, FALL_MILLIS);
    for (Post post : fitted.posts()) {
      for (int part = 1; part <= post.lampParts(); part++) {
        doubt(Terminals.lamp(post, part), dark, nowMillis);
      }
      for (int source = 1; source <= post.soundSources(); source++) {
        doubt(
            Terminals.sound(post, source),
            strip.hasBeen(Terminals.quiet(post, source), true, FALL_MILLIS),
            nowMillis);
      }
    }
  }

  private void doubt(String current, boolean undriven, long nowMillis) {
    if (strip.read(current).equals("off")) {
      distrusted.remove(current);
    } else if (undriven && flows(current)) {
      distrusted.add(current);
    }
    alarms.set(
        BridgeText.CURRENT_OF.of(strip.part(), current),
        distrusted.contains(current) ? BridgeText.FLOWS_WHILE_SWITCHED_OFF.of() : Text.NONE,
        nowMillis);
  }

  private boolean flows(String current) {
    return strip.read(current).equals("current");
  }

  @Override
  public long nextReadingMillis() {
    return Long.MAX_VALUE;
  }

  @Override
  public void lamps(Lamps lamps) {
    strip.drive(Terminals.STUJ_OFF, lamps == Lamps.OFF);
    strip.drive(Terminals.FLASH_DARK, lamps == Lamps.FLASH_DARK);
    if (lamps != Lamps.OFF) {
      // 2.22: the radio unit hears of Stůj only through the controller, which may be too late.
      fitted.posts().forEach(post -> strip.drive(Terminals.say(post, Aspect.VOLNO), false));
    }
  }

  @Override
  public void sound(Post post, int source, Tone tone) {
    for (int each = 1; each <= post.soundSources(); each++) {
      strip.drive(Terminals.quiet(post, each), each != source || tone == Tone.NONE);
    }
    if (tone == Tone.VOLNO) {
      atVolno.add(post);
    } else {
      atVolno.remove(post);
    }
    strip.drive(Terminals.VOLNO, !atVolno.isEmpty());
  }

  @Override
  public void barriers(boolean down) {
    strip.drive(Terminals.RAISE, !down);
    strip.drive(Terminals.LOWER, down);
  }

  @Override
  public void prejezdnik(Signal signal, PrejezdnikAspect aspect) {
    strip.drive(Terminals.show(signal, PrejezdnikAspect.CLOSED), aspect != PrejezdnikAspect.OPEN);
    strip.drive(
        Terminals.show(signal, PrejezdnikAspect.FLASHING), aspect == PrejezdnikAspect.FLASHING);
  }

  @Override
  public boolean hasLampCurrent(Post post, int part) {
    return isLit(0) && proves(Terminals.lamp(post, part));
  }

  @Override
  public boolean hasSoundCurrent(Post post, int source) {
    return strip.hasBeen(Terminals.quiet(post, source), false, 0)
        && proves(Terminals.sound(post, source));
  }

  private boolean proves(String current) {
    return flows(current) && !distrusted.contains(current);
  }

  @Override
  public boolean areLampsSettled() {
    return isLit(RISE_MILLIS);
  }

  private boolean isLit(long millis) {
    return strip.hasBeen(Terminals.STUJ_OFF, false, millis)
        && strip.hasBeen(Terminals.FLASH_DARK, false, millis);
  }

  @Override
  public boolean isSoundSettled(Post post, int source) {
    return strip.hasBeen(Terminals.quiet(post, source), false, RISE_MILLIS);
  }

  @Override
  public Boom boom(int barrier) {
    return Words.parse(Boom.class, strip.read("barrier " + fitted.barrierNames().get(barrier)))
        .orElseThrow();
  }

  @Override
  public Shown shown(Signal signal) {
    return Words.parse(Shown.class, strip.read("prejezdnik " + signal.name())).orElseThrow();
  }

  /** A switch whose contacts disagree may be asking for Stůj. */
  @Override
  public Box box() {
    return fitted.testBox() ? Words.parse(Box.class, strip.read("box")).orElse(Box.STUJ) : Box.OFF;
  }
}
