package cz.vzpk.io.guard;

import cz.vzpk.core.guard.Objection;
import cz.vzpk.core.guard.ObjectionWords;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Words;

/** The guard's objections as reasons, which have a code and can be said in any language. */
public final class Objections {
  private Objections() {}

  /** The reason that stands for an objection. */
  public static Reason reason(Objection objection) {
    return Words.parse(Why.class, Words.of(Why.GUARD_SAYS) + "-" + Words.of(objection.code()))
        .map(why -> why.about(objection.subjectName()))
        .orElseGet(() -> Why.GUARD_SAYS.about(ObjectionWords.english(objection)));
  }
}
