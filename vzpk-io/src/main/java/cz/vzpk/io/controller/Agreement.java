package cz.vzpk.io.controller;

import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;

/** How a crossing stands with its second channel, in one word. */
public enum Agreement {
  AGREES,
  VETO,
  /** The controller, the field or the interlocking does not hear it, or does not obey it. */
  SILENT;

  /** What a guarded crossing's outputs say. */
  public static Agreement of(Outputs outputs) {
    Agreement state = AGREES;
    for (Reason fault : outputs.faults()) {
      if (fault.why() == Why.GUARD_VETO) {
        return VETO;
      }
      state = isSilence(fault.why()) ? SILENT : state;
    }
    return state;
  }

  /** Whether that fault is one of those that make it {@link #SILENT}. */
  public static boolean isSilence(Why fault) {
    return fault == Why.GUARD_SILENT || fault == Why.GUARD_UNHEARD || fault == Why.GUARD_IGNORED;
  }

  /** Whose reason in a veto that is: {@code controller} or {@code guard}; empty if it is none. */
  public static String channelOf(Why reason) {
    if (reason.name().startsWith("WANTS_")) {
      return "controller";
    }
    return reason.name().startsWith("GUARD_SAYS")
            || reason == Why.GUARD_BROKEN
            || reason == Why.GUARD_CANNOT_STORE
        ? "guard"
        : "";
  }
}
