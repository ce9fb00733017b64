package cz.vzpk.core.table;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A signal of the interlocking, or a přejezdník that the crossing drives.
 *
 * @param before the section in which a train waits at it
 * @param repeats for an opakovací přejezdník, the kmenový whose movements it also shows
 */
public record Signal(
    int index,
    String name,
    Kind kind,
    BigDecimal km,
    Direction direction,
    @Nullable Section before,
    @Nullable Signal repeats)
    implements Element {

  /** What a signal is, and so who drives it. */
  public enum Kind {
    /** A main or shunting signal, reported by the interlocking. */
    INTERLOCKING,
    KMENOVY,
    OPAKOVACI,
    /** A kmenový přejezdník that can only show "Otevřený přejezd" (3.10 c). */
    ATRAPA,
    /** An ETCS stop marker with its blue and white lamps (MP1 update, 4.12). */
    STOP_MARKER,
    /** An ETCS stop marker with no lamps. Only the interlocking knows what it permits. */
    STOP_MARKER_NO_LAMPS
  }

  /** Whether it is an ETCS stop marker. */
  public boolean isStopMarker() {
    return kind == Kind.STOP_MARKER || kind == Kind.STOP_MARKER_NO_LAMPS;
  }

  /** Whether the field node drives and supervises it. */
  public boolean isDrivenPrejezdnik() {
    return kind == Kind.KMENOVY || kind == Kind.OPAKOVACI;
  }
}
