package cz.vzpk.app;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ReplayCommandText implements Message {
  STEPS_THE_SAME("{0}: {1} steps the same{2}{3}"),
  GAPS(", around {0} marked gaps"),
  SKIPPED("; {0} follow no start or checkpoint that this release can read"),
  THEN_DIFFERENCE("  then a difference at entry {0}, {1}"),
  RECORDED_BY(
      "  recorded by {0} version: {1} with revision {2} of the rules; replayed with revision {3}"),
  AN_OLDER("an older"),
  A_LATER("a later"),
  TABLE_REFUSED("  its table ran then, and today's checks refuse it:"),
  DECIDE_OTHERWISE("  today's rules decide otherwise at entry {0}"),
  STRETCHES("  {0} {0|stretch|stretches} in all, over {1} {1|recorded step|recorded steps}{2}"),
  SEE_LATER("; see the later ones with --from"),
  CHECKPOINTS(
      "  {0} {0|checkpoint holds|checkpoints hold} the memory of those rules, and not of today's"),
  DIFFERENT("DIFFERENT: {0} of the crossings"),
  OTHER_RULES(
      "{0} RULES: the record is intact, and today's rules decide otherwise in {1}"
          + " {1|stretch|stretches}; {2} steps the same{3}"),
  LATER("LATER"),
  OLDER("OLDER"),
  NOT_REPLAYED(", {0} not replayed"),
  INCOMPLETE("INCOMPLETE: {0} steps the same, {1} not replayed"),
  EXPORT_WITH_TABLE("an export holds what was recorded, with the table of that time"),
  LEAVE_OUT_TABLE_O("Leave out --table or -o"),
  IDENTICAL("identical: {0} steps"),
  NO_STEP("no step is recorded in this span"),
  SEE_LOG("See what there is with 'vzpk log'"),
  OTHER_TABLE("this is the table of {0}"),
  GIVE_TABLE("Give a table of {0}"),
  OR(" or "),
  CONTRAST("{0}  for {1} s  {2} {3} instead of {4}{5}"),
  UNRECORDED("not recorded, and so unknown to this table: {0}"),
  DIFFERENCES("{0} differences in {1} steps"),
  UNKNOWN_EXPORT("the name does not say what to export"),
  END_SCN_SVG("End it with .scn or .svg"),
  EXPORT_ONE_CROSSING("an export is of one crossing"),
  NAME_ONE("Name one of {0}"),
  WROTE("wrote {0}"),
  WROTE_BOTH("wrote {0} and {1}{2}"),
  PASSES("; it passes"),
  DOES_NOT_REPEAT("; the simulated field does NOT repeat the recording, so edit the scenario");

  private final String english;

  ReplayCommandText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
