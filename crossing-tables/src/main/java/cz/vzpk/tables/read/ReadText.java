package cz.vzpk.tables.read;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ReadText implements Message {
  MOVEMENT("movement"),
  MOVEMENT_BOTH_ROUTE_CALLINGON("a movement has both 'route' and 'callingOn'"),
  WRITE_TWO_MOVEMENTS("Write two movements"),
  ROUTE_DOES_NOT_RUN("route {0} does not run through {1}, the crossing section of track {2}"),
  CORRECT_TRACK_ROUTE_SECTIONS("Correct the track, or the route's sections"),
  APPROACH_OVER_CHANGES_SPEED("an approach has over {0} changes of speed"),
  LEAVE_OUT_SOME_LOWER("Leave out some of the lower speeds"),
  CHANGE_SPEED_DOES_NOT(
      "this change of speed does not lie between the one before it and the crossing"),
  LIST_CHANGES_RUNNING_ORDER("List the changes in running order"),
  KM_H_ABOVE_MOVEMENT("{0} km/h is above the movement's V"),
  GIVE_MOVEMENT_HIGHEST_SPEED("Give the movement its highest speed as V"),
  KM_NOT_ONE_PLACE("km {0} is not one place on this approach, which follows two lines"),
  CORRECT_NAME_SIGNAL("Correct it, or name a signal"),
  WAY_OVER_SECTIONS("a way has over {0} sections"),
  LIST_ONLY_THOSE_NEAR("List only those near the crossing"),
  POST("post"),
  RECEIVER("receiver"),
  REMOTE_BUTTON("remote button"),
  PLATFORM_BUTTON("platform button"),
  NO_USE_METHOD_MUTE("{0} has no use with method mute"),
  REMOVE_CHOOSE_SPEECH("Remove it, or choose speech"),
  BARRIER_DEFINED_TWICE("barrier {0} is defined twice"),
  KEEP_ONE_RENAME("Keep one, or rename it"),
  OVER_ENTRIES("{0} has over {1} entries"),
  SPLIT_CROSSING("Split the crossing (3.1)"),
  LINE_SECTION("line section"),
  NEIGHBOURS_BELONG_INTERLOCKING_TABLE(
      "neighbours belong to an interlocking, and the table has none"),
  REMOVE_THEM("Remove them"),
  CANNOT_REPEAT_NO_STOP("{0} cannot repeat {1}, which is no stop marker"),
  NAME_SIGNAL_KIND_STOP("Name a signal with 'kind: stop-marker'"),
  SECTION_TABLE_ALREADY("{0} is a section of the table already"),
  REMOVE_LINESECTIONS("Remove it from lineSections"),
  CODE_WOULD_LET_TRAIN("the code {0} would let a train run on towards a signal that is {1}"),
  AT_STOP("at stop"),
  DARK("dark"),
  WRITE_RED_OFF("Write red or off"),
  STOP_MARKER_NO_ASPECT("{0} is a stop marker, which has no aspect for a code to follow"),
  REMOVE_STRETCH("Remove its stretch"),
  CODED_SECTIONS_MUST_END("the coded sections must end with the one before {0}"),
  GIVE_SIGNAL_BEFORE("Give the signal its 'before'"),
  END_THEM("End them with {0}"),
  NEEDS_DISTANT_SIGNAL_BOARD("{0} needs a distant signal or a board"),
  ADD_DISTANT_SIGNAL_DISTANT("Add 'distant: signal' or 'distant: board'"),
  CODED_STRETCH_OVER_SECTIONS("a coded stretch has over {0} sections"),
  LIST_ONLY_THOSE_BEFORE("List only those before {0}"),
  OUT_PLACE_STRETCH("{0} is out of place in the stretch of {1}"),
  LIST_LINE_SECTION_ONCE(
      "List a line section once for a direction, before the table's own sections"),
  DOES_NOT_FOLLOW_TOWARDS("{0} does not follow {1} towards {2}"),
  LIST_SECTIONS_RUNNING_ORDER("List the sections in running order"),
  NOT_CROSSING_TABLE("this is not a crossing table"),
  START_EXAMPLE_TABLE_DOCS("Start from an example table; docs/table.md lists the keys"),
  RELEASE_READS_TABLES_FORMAT("this release reads tables of format {0} only"),
  USE_NEWER_RELEASE("Use a newer release"),
  THERE_OVER_NOTES("there are over {0} notes"),
  JOIN_REMOVE_SOME("Join or remove some"),
  NAME_PEER_LINKS("{0} is the name of a peer on the links"),
  NAME_CROSSING_LIKE_VZPK2("Name the crossing as in 1.4, like VZPK2"),
  NOT_KIND_B("{0} is not a kind of B.2"),
  WRITE_R_K_THEN("Write R, A or K, then Z if there are barriers, then L or LI"),
  STANDS_BOTH_ALWAYSFREE_FREEUNLESS("{0} stands in both alwaysFree and freeUnless"),
  KEEP_ONE("Keep one"),
  COVER_NEEDS_EITHER_DERAILER("a cover needs either 'derailer' or 'point'"),
  GIVE_EXACTLY_ONE("Give exactly one"),
  COVER_STANDS_TWICE("cover {0} stands twice"),
  BRANCH_LINE_STANDS_TWICE("branch line {0} stands twice"),
  THERE_NO_BRANCH_LINE("there is no branch line {0}"),
  ADD_BRANCHLINES_LEAVE_LINE("Add it to branchLines, or leave 'line' out for the main line"),
  LIST_ONLY_THOSE_NEAR_STATION("List only those near the station"),
  STANDS_TWICE_BRANCHLINES("{0} stands twice in branchLines"),
  KM_JUMP_REACH_INTO("the km of this jump reach into those of another"),
  CORRECT_ONE_WRITE_TWO("Correct one, or write the two as one jump"),
  JUMP_KM_CANNOT("a jump from km {0} to {1} cannot be"),
  GIVE_TWO_DIFFERENT_KM("Give two different km, to the whole metre"),
  WHERE_KM_FALL_JUMP(
      "where km fall, a jump from {0} to {1} may leave those km out, or repeat them"),
  ADD_TWICE_FALSE_IF(
      "Add 'twice: false' if they do not exist, or 'twice: true' if they occur twice"),
  DEFINED_TWICE("{0} {1} is defined twice"),
  THERE_NO("there is no {0} {1}"),
  STANDS_TWICE("{0} {1} stands twice in {2}"),
  SECTION("section"),
  POINT("point"),
  DERAILER("derailer"),
  SIGNAL("signal"),
  ROUTE("route"),
  TRACK("track"),
  SECTIONS_WRITTEN_HIGHER_KM(
      "the sections are written from the higher km to the lower, as on a line whose km fall in the"
          + " odd direction"),
  ADD_ODDRUNS_FALLING_IF("Add 'oddRuns: falling' if they do; otherwise write the lower km first"),
  SECTION_NEEDS_TWO_KM("section {0} needs two km positions, the lower first"),
  WRITE_LIKE_DECIMAL_POINTS("Write it like [12.328, 12.362], with decimal points"),
  NAMES_BOTH_ROUTE_DERAILER("{0} names both a route and a derailer"),
  RENAME_ONE("Rename one"),
  POINT_STANDS_TWICE("point {0} stands twice in {1}"),
  NOT_POINT_POSITION("{0} is not a point position"),
  WRITE_POINT_NAME_THEN("Write the point's name, then + or -"),
  STANDS_TWICE_FOR("{0} stands twice for {1}");

  private final String english;

  ReadText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
