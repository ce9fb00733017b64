package cz.vzpk.tables.site.review;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ReviewText implements Message {
  SITE_ENDS_SHORT("the site ends short of {0}"),
  LENGTHEN_SITE("Lengthen the site"),
  A_JUSTIFICATION("a 'justification'"),
  THE_CONSENT_OF("the 'consent' of {0}"),
  AND(" and "),
  WHICH_RESTS_ON("{0}, which rests on {1}"),
  WITHOUT("{0}, without {1}"),
  OR_RECORD_THAT("{0}, or record that"),
  NOT_GIVEN("'{0}' is not given for {1}{2}"),
  AND_MORE(" and {0} more"),
  ADD_IT("Add it"),
  CLAUSE(" clause "),
  CLAUSES(" clauses "),
  CORRECT_LS_AUTOMATICBLOCK_REMOVE("Correct 'ls' or 'automaticBlock', or remove the stretch"),
  KEEP_LINE_SPEED_KM("Keep the line speed to 160 km/h"),
  OBTAIN_CONSENT("Obtain the consent"),
  MOVE_THEM_M_APART(
      "Move them 1000 m apart; a main signal may instead show the short distance"
          + " ('shortDistance')"),
  PUT_CODE_START_BOARD("Put a code-start board where the code begins"),
  REMOVE_IT("Remove it"),
  MOVE_THEM_M_APART_M("Move them 1000 m apart, or 700 m with 'mirelGap' or a 'justification'"),
  MOVE_THEM_M_APART_2("Move them 1000 m apart"),
  PUT_CODE_END_BOARD(
      "Put a code-end board on a main signal just where the code breaks off on a coded line"),
  SHOW_KM_H("Show 120 km/h"),
  CODE_IT("Code it"),
  LEAVE_UNCODED("Leave it uncoded"),
  CHOOSE_CODE_BEFORE_SIGNAL(
      "Choose the code before that signal by row 9b of table B6 in TNŽ 34 2620"),
  BEGIN_CODE_EARLIER("Begin the code earlier"),
  CODE_WHOLE_STRETCH("Code the whole stretch"),
  CODE_LINE_COMPUTED("Code the line as computed"),
  CODE_EVERY_METRE_RUN("Code every metre that is run at line speed"),
  LET_SECTIONS_END_BOTH("Let sections end at both signals"),
  LET_SECTIONS_END_BOTH_ENDS("Let sections end at both ends of it"),
  LET_SECTIONS_COVER_STRETCH(
      "Let sections cover that stretch and end by the main signal, or start the code by time"
          + " ('timed')"),
  BRING_THEM_WITHIN_M("Bring them within 1 m"),
  BUILD_CODING_SECTION("Build a coding section"),
  CODE_THROUGH_RAILS("Code through the rails"),
  RECORD_DIAGNOSTICS("Record it in the diagnostics"),
  USE_TYPE_FREES_SECTION("Use a type that frees a section only after an axle has run out of it"),
  USE_TRACK_CIRCUITS("Use track circuits"),
  REMOVE_MOVE_AREA_BORDER("Remove it, or move the area's border"),
  CORRECT_ETCS_REMOVE_MARKER("Correct 'etcs', or remove the marker"),
  LET_CHANGE_FIRST_SIGNAL("Let it change at the first signal or marker"),
  MOVE_ONE_TWO("Move one of the two"),
  MOVE_OTHER_SIDE("Move it to the other side"),
  REMOVE_LOCATION_MARKER("Remove the location marker"),
  USE_STOP_MARKER_LET("Use a stop marker, or let no authority end there"),
  USE_STOP_MARKER_MOVE("Use a stop marker, or move it beyond the point"),
  USE_STOP_MARKER_MOVE_BEYOND("Use a stop marker, or move it beyond the crossing"),
  MOVE_LINK_SUPPLY_AUTHORITY("Move it, or link the supply to the authority"),
  USE_STOP_MARKER("Use a stop marker"),
  PUT_BESIDE_TRACK("Put it beside the track"),
  MAKE_MM("Make it 400 mm"),
  RAISE_LOWER_EDGE_M("Raise its lower edge to 2.3 m"),
  LOWER_PUT_POST("Lower it, or put it on a post"),
  MAKE_WHITE("Make it white"),
  RENAME_IT("Rename it"),
  NUMBER_THEM_KM_ODD("Number them by km, odd before even, then from the driver's left"),
  MOVE_WHERE_SEEN_M("Move it to where it is seen from 200 m"),
  MOVE_IT_TO_WHERE_IT_IS("Move it to where it is seen from 100 m"),
  MAKE_RELEASE_SPEED("Make its release speed 0"),
  ADD_EXIT_STOP_MARKER("Add an exit stop marker beyond the last point"),
  MOVE_M_BEYOND_CLEARANCE("Move it to 100 m beyond the clearance mark"),
  MOVE_MARKER("Move the marker"),
  MAKE_IT_MM("Make it 500 mm"),
  MOVE_WHERE_SEEN_FURTHER("Move it to where it is seen from further"),
  GIVE_RELEASE_SPEED_KM("Give it a release speed of 15 km/h, or a repeater"),
  CHANGE_PLATE("Change the plate"),
  CHANGE_PLATES("Change the plates"),
  ADD_MARKER("Add a marker"),
  ADD_LOCATION_MARKER("Add a location marker"),
  MOVE_THEM_M_APART_3("Move them 400 m apart"),
  MOVE_THEM_M_APART_4("Move them 200 m apart"),
  CHANGE_LAMPS("Change its lamps"),
  PUT_BLUE_ABOVE_WHITE("Put blue above white"),
  REMOVE_CORRECT_PLACE("Remove it, or correct its place"),
  ADD_REPEATER("Add a repeater"),
  MOVE_THEM_M_APART_5("Move them 50 m apart"),
  PUT_PLATFORM_SIDE_ARROW("Put it on the platform's side, with an arrow if that is the left"),
  MOVE_ADD_ANOTHER("Move it, or add another"),
  MOVE_WHERE_SEEN_M_2("Move it to where it is seen from 50 m"),
  MAKE_BLACK("Make it black"),
  PUT_ONE_OPEN_LINE("Put one on the open line, at the braking distance"),
  MOVE_BOARD("Move the board"),
  USE_COMBINED_BOARD_UP("Use a combined board up to 450 m, and a warning board beyond"),
  MOVE_BACK("Move it back"),
  MOVE_BORDER_STATION_HEAD("Move the border to the station's head or to the line"),
  REMOVE_LET_NO_AUTHORITY("Remove it, or let no authority end there"),
  PUT_MAIN_EXIT_SIGNAL("Put a main exit signal beyond the last point"),
  PUT_EXIT_STOP_MARKER("Put an exit stop marker beyond the last point"),
  ADAPT_LAST_BLOCK_SIGNAL("Adapt the last block signal"),
  PUT_WARNING_BOARD_BEYOND("Put it at the warning board, or beyond a station's last point"),
  SHOW_KM_H_MOST("Show 100 km/h at most"),
  ADD_BOARD_N("Add a board N 100"),
  USE_TYPE_N_R("Use type N or R"),
  SIGN_ONLY_SPEED_UNDER("Sign only a speed under 100 km/h there"),
  ADD_SPEED_BOARD_LEVEL("Add a speed board level with it"),
  SHOW_KM_H_MOST_STATION("Show 40 km/h at most in a station, and 60 km/h on the line"),
  USE_TYPE_N("Use type N"),
  ADD_BOARD_CORRECT_PLACE("Add the board, or correct its place"),
  LIMIT_ROUTE_KM_H("Limit the route to 60 km/h by the outer point, or protect the flanks"),
  PUT_BOARD_N_LEVEL(
      "Put a board N 40 level with the entry marker, and its advance board beyond the level"
          + " change"),
  WORK_OUT_MP1_CITE("Work it out by MP1 5.3, and cite that as 'releaseBasis'"),
  ALLOW_KM_H_MOST("Allow 10 km/h at most, or cite a calculation by MP1 5.3 as 'releaseBasis'"),
  MAKE_CITE_CALCULATION_MP1("Make it 0, or cite a calculation by MP1 5.3.2.6 as 'releaseBasis'"),
  MAKE_S("Make it 40 s"),
  APPLY_SERVICE_BRAKE_AFTER("Apply the service brake after 40 s"),
  MAKE_IT_S("Make it 202 s"),
  GIVE_TWO_INDEPENDENT_SUPPLIES("Give it two independent supplies"),
  CONNECT_MASTS_GIVE_TWO("Connect the masts to it, and give it two independent supplies"),
  PROVIDE_THAT("Provide that"),
  SUPPLY_MAST_WITHIN_AREA("Supply it as a mast within the area"),
  TSI_CCS_MP1_UPDATE("TSI CCS/MP1 update");

  private final String english;

  ReviewText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
