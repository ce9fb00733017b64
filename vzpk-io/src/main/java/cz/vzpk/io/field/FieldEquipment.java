package cz.vzpk.io.field;

import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Box;
import cz.vzpk.core.input.Readings.Shown;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;

/** The lamps, sound sources, barriers and přejezdníky of one crossing. No method may block. */
public interface FieldEquipment {
  /** The red lamps of all posts. They are switched as one, so they flash in phase (2.19). */
  enum Lamps {
    OFF,
    FLASH_LIT,
    FLASH_DARK
  }

  /** What a sound source plays: a tone of 900 to 1100 Hz, which the source itself makes tick. */
  enum Tone {
    NONE(0),
    STUJ(1.5),
    VOLNO(8);

    private final double ticksPerSecond;

    Tone(double ticksPerSecond) {
      this.ticksPerSecond = ticksPerSecond;
    }

    /** The rate of decree 294/2015 Sb. §14. */
    public double ticksPerSecond() {
      return ticksPerSecond;
    }
  }

  /** Brings the feedback up to date. It comes before the other calls of each pass. */
  void refresh(long nowMillis);

  /** When the feedback must next be read; {@link Long#MAX_VALUE} if only a fault can change it. */
  long nextReadingMillis();

  /** Drives the lamps. */
  void lamps(Lamps lamps);

  /**
   * Drives one source of a post, numbered from 1, and no other. One call cannot ask for two tones
   * (2.22).
   */
  void sound(Post post, int source, Tone tone);

  /** Drives all barriers. */
  void barriers(boolean down);

  /** Drives a přejezdník. */
  void prejezdnik(Signal signal, PrejezdnikAspect aspect);

  /** Whether current flows through a lamp part, numbered from 1 (2.24). */
  boolean hasLampCurrent(Post post, int part);

  /** Whether current flows into a sound source (2.26). */
  boolean hasSoundCurrent(Post post, int source);

  /** Whether the lamps' currents were read after their drive had had time to take effect. */
  default boolean areLampsSettled() {
    return true;
  }

  /** The same for a sound source. */
  default boolean isSoundSettled(Post post, int source) {
    return true;
  }

  /** The end-position contacts of a barrier, by its place in the table's list. */
  Boom boom(int barrier);

  /** What a přejezdník is proven to show. */
  Shown shown(Signal signal);

  /** The switch of the test box. */
  Box box();
}
