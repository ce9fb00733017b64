package cz.vzpk.bench.replay;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ReplayText implements Message {
  RECORDED_REPLAYED("{0}: recorded {1}, replayed {2}"),
  ANSWER_TO("answer to {0}"),
  REFUSED_SINCE("refused, since {0}"),
  FREER("{0}: it went out freer than the recorded decision"),
  OTHER_MEMORY("the logic's memory is not that of this checkpoint"),
  STEP_REFUSED("the logic refuses this step: {0}"),
  OTHER_FINGERPRINT("the table of entry {0} ran with fingerprint {1}, and now reads as {2}"),
  REPLAY_RELEASE_RECORDED("Replay with the release that recorded it, {0}"),
  TOO_MANY_ENTRIES("the span has over 300,000 entries"),
  NARROW_IT("Narrow it with --from and --to"),
  NOTHING_RECORDED("nothing of {0} is recorded in this span"),
  SEE_LOG("See what there is with 'vzpk log'"),
  NEVER_IDLE(
      "{0} is never idle and ready in this span or the hour before, and a scenario begins so"),
  GIVE_EARLIER("Give an earlier --from"),
  TOO_LONG("the span is over 23 hours long"),
  TABLE_CHANGED("the table was changed at {0}, and a scenario has one"),
  EXPORT_BEFORE_AFTER("Export before or after that");

  private final String english;

  ReplayText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
