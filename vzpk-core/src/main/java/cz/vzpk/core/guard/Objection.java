package cz.vzpk.core.guard;

import cz.vzpk.core.table.Element;
import org.jspecify.annotations.Nullable;

/**
 * Why the guard withholds a lease.
 *
 * @param subject the movement, section, track or signal that it concerns, if any
 */
public record Objection(Code code, @Nullable Element subject) {
  /** The kinds of objection. */
  public enum Code {
    SILENT_INTERLOCKING("G1"),
    FAILED_INTERLOCKING("G1"),
    NO_MEMORY("G1"),
    TRAIN_DUE("G2"),
    SECTION_OCCUPIED("G5"),
    COVER_LOST("G5"),
    CLOSED_BY_COMMAND("G6"),
    SILENT_FIELD("G7"),
    NOT_SET("G7"),
    WARNING_TOO_SHORT("G7"),
    BARRIERS_NOT_DOWN("G7"),
    VEHICLE_NEAR("G8"),
    CALLING_ON("G9"),
    EMERGENCY_ROUTE("G9");

    private final String clause;

    Code(String clause) {
      this.clause = clause;
    }

    /** The guard's rule that it comes from. */
    public String clause() {
      return clause;
    }

    /** Whether it only says that one of the guard's own links is down. */
    public boolean isBlindness() {
      return this == SILENT_INTERLOCKING || this == SILENT_FIELD;
    }

    Objection about(@Nullable Element subject) {
      return new Objection(this, subject);
    }
  }

  /** The name of its subject, or an empty text. */
  public String subjectName() {
    return subject == null ? "" : subject.name();
  }
}
