package cz.vzpk.core.input;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.DriverControl;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import org.jspecify.annotations.Nullable;

/**
 * A command from an operator or a driver.
 *
 * @param control the driver's button that gave a DEPART
 * @param movement the entry route of an ENTRY
 */
public record Command(
    Verb verb,
    @Nullable Track track,
    @Nullable Direction direction,
    @Nullable DriverControl control,
    @Nullable Movement movement)
    implements Event {

  /** What a command asks for. */
  public enum Verb {
    UZ("UZ", false),
    ZUZ("ZUZ", false),
    NUP("NUP", true),
    NOT("NOT", true),
    ZNOT("ZNOT", false),
    EXCLUDE("VOP>", true),
    INCLUDE("VOP<", false),
    DEPART("DEPART", false),
    /** Admits an arrival although it cannot be announced (3.22). */
    ENTRY("ENTRY", true),
    /** Always refused: it is too easily taken for the wrong one of NUP and NOT (K5). */
    NOP("NOP", false);

    private final String word;
    private final boolean documented;

    Verb(String word, boolean documented) {
      this.word = word;
      this.documented = documented;
    }

    /** The verb as an operator types it. */
    public String word() {
      return word;
    }

    /** Whether it must be confirmed, and recorded with the operator's name (K5). */
    public boolean isDocumented() {
      return documented;
    }
  }

  /** A command that concerns the whole crossing. */
  public static Command of(Verb verb) {
    return new Command(verb, null, null, null, null);
  }

  /** A command for one track, and perhaps one direction. */
  public static Command of(Verb verb, Track track, @Nullable Direction direction) {
    return new Command(verb, track, direction, null, null);
  }

  /** The DEPART that a driver's button gives. */
  public static Command of(DriverControl control) {
    return new Command(Verb.DEPART, control.track(), control.direction(), control, null);
  }

  /** Whether it names that track, and no other direction. */
  public boolean concerns(Track track, Direction direction) {
    return this.track != null
        && this.track.index() == track.index()
        && (this.direction == null || this.direction == direction);
  }

  @Override
  public String text() {
    if (control != null) {
      return (control.time() == null ? "remote " : "button ") + control.name();
    }
    return "command "
        + verb.word
        + (movement == null ? "" : " " + movement.name())
        + (track == null ? "" : " " + track.name())
        + (direction == null ? "" : " " + Words.of(direction));
  }
}
