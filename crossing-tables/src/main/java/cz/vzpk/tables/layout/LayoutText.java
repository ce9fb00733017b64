package cz.vzpk.tables.layout;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum LayoutText implements Message {
  OVER_POINTS_THEIR_TOE("over {0} points have their toe at the km of {1}"),
  GIVE_EACH_OWN_KM("Give each its own km"),
  POINTS_NAMED_MOVE_TOGETHER(
      "the points named {0} move together, but differ in 'sprung' or 'detected'"),
  MAKE_THEM_SAME_RENAME("Make them the same, or rename one"),
  STANDS_WHERE_TRACK_BEGINS(" stands where its track begins, so no train can wait at it"),
  STANDS_SAME_PLACE_ANOTHER(" stands in the same place as another signal"),
  LENGTHEN_TRACK_MOVE_SIGNAL("Lengthen the track, or move the signal"),
  KEEP_ONE_MAIN_SIGNAL("Keep one; a main signal may start shunting routes too"),
  LIES_VERY_END_TRACK("{0} lies at the very end of its track"),
  GIVE_KM_WHERE_LIES("Give the km where it lies on the rail"),
  TABLE_BUT_NO_VZPK("{0} has a 'table', but no VZPK"),
  WRITE_KIND_VZPK_REMOVE("Write 'kind: vzpk', or remove the table"),
  THERE_NO_SECTION("there is no section {0}"),
  CORRECT_APPROACHESFROM("Correct 'approachesFrom'"),
  LIES_VERY_END("{0} lies at the very end of {1}"),
  CORRECT_KM_TRACKS("Correct its km or its 'tracks'"),
  OVER_WAYS_ONE_OVER("over {0} ways, or one of over {1} pieces, lead to km {2} on track {3}"),
  LEAVE_OUT_CROSSOVERS_NO("Leave out the crossovers that no route uses"),
  STANDS_TWICE("{0} stands twice"),
  KEEP_ONE_RENAME("Keep one, or rename it"),
  TRAIN_STARTS_SHUNTING_SIGNAL("train {0} starts at shunting signal {1}"),
  WRITE_KIND_SHUNT_NAME("Write 'kind: shunt', or name a main signal"),
  LIST_SECTIONS_UNDER_DETECTION("List the sections under 'detection'"),
  NEEDS_POINT_BOTH_POSITIONS("{0} needs point {1} in both positions"),
  GIVE_EACH_POINT_OWN(
      "Give each point its own name, or correct 'plus' of those that move together"),
  THERE_NO_SIGNAL_ROUTE("there is no signal {0} at which a route can start"),
  LIST_UNDER_SIGNALS("List it under 'signals'"),
  STATION_NO_SIGNAL("that station has no signal "),
  SEVERAL_SIGNALS_CALLED("several signals are called "),
  GIVE_STATION_OUT_WITHIN(
      "Give {0} its 'station', out of: {1}; within a station, give each signal its own name"),
  M_WITHOUT_DETECTION_TRACK("{0} has {1} m without detection on track {2}, from km {3} to {4}"),
  ADD_SECTION_THERE_ADD("Add a section there, or add the piece to a section's 'also'"),
  LEAVES_SECTION_ENTERS_AGAIN("{0} leaves section {1} and enters it again"),
  GIVE_EACH_PART_NAME("Give each part of it a name of its own"),
  ENDS_SECTION_BEFORE_OWN("{0} ends in the section before its own signal"),
  NAME_LAST_SECTION_END("Name its last section as 'end'"),
  SPEEDFROM_NEEDS_SPEED_KM("'speedFrom' of {0} needs 'speed', and a km before signal {1}"),
  CORRECT_LEAVE_OUT_SPEED("Correct it, or leave it out: a speed holds from the signal anyway"),
  NO_WAY_LEADS("no way leads from {0} to {1}{2}{3}"),
  WITH_POINTS(" with points {0}"),
  WITHOUT_PASSING_MAIN_SIGNAL(" without passing a main signal"),
  CORRECT_END_POINTS_SIGNAL(
      "Correct 'end', 'points' or the signal's direction, or add the point that is missing"),
  CAN_REACH_OVER_EITHER("{0} can reach {1} over either leg of point {2}"),
  ADD_POINTS("Add {0}+ or {1}- to its 'points'"),
  DOES_NOT_RUN_OVER("{0} does not run over {1}"),
  LIST_ONLY_POINTS_WAY("List only points of its way, each with + or -");

  private final String english;

  LayoutText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
