package cz.vzpk.io.field;

import cz.vzpk.core.input.Readings.Verdict;

/** Judges one element by its current, giving the current time to rise. */
final class CurrentWatch {
  static final long RISE_MILLIS = 200;

  private long verdictDueMillis = Long.MAX_VALUE;

  /** Untested means that it is not driven, or that it is too early to tell. */
  Verdict judge(boolean driven, boolean current, boolean settled, long nowMillis) {
    if (!driven || current) {
      reset();
      return driven ? Verdict.OK : Verdict.UNTESTED;
    }
    verdictDueMillis = Math.min(verdictDueMillis, nowMillis + RISE_MILLIS);
    return (settled && nowMillis >= verdictDueMillis) ? Verdict.BROKEN : Verdict.UNTESTED;
  }

  void reset() {
    verdictDueMillis = Long.MAX_VALUE;
  }

  long nextMillis(long nowMillis) {
    return verdictDueMillis > nowMillis ? verdictDueMillis : Long.MAX_VALUE;
  }
}
