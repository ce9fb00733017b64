package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum EtcsText implements Message {
  STOP_MARKER("the stop marker of {0}"),
  DOES_NOT_LEAD_EXACTLY(
      "{0} does not lead to exactly one stop marker, exit signal or route signal"),
  SEEN_ONLY_M("{0} is seen from only {1} m"),
  HAS_A_PLATE("{0} has a {1} plate"),
  NOT_SEEN_WHERE_TRAINS("{0} is not seen from where trains start"),
  NOT_WHERE_PLATFORM("{0} is not on the {1}, where the platform is"),
  STANDS_LEFT_NO_ARROW("{0} stands on the left with no arrow"),
  SHOULD_CALLED("{0} should be called {1}"),
  ONLY_M("{0} is only {1} m from {2}"),
  REPEATS_SEEN_WELL("{0} repeats {1}, which is seen well"),
  UNDER_M("{0}, under 50 m"),
  LONG_FREIGHT_TRAINS_NEEDS(
      "{0} by long freight trains, which needs a 'releaseSpeed' of 15 km/h, 'balises' and 'ataf'"),
  UNDER_M_2("{0}, under 100 m"),
  LONG_FREIGHT_TRAINS("{0} by long freight trains"),
  LAMPS_NEED_M_M("{0}, and its lamps need {1} m (100 m, and {2} s at {3} km/h)"),
  RELEASE_SPEED_KM_H("{0} has a release speed of {1} km/h"),
  BEFORE_PLATFORM_BUFFER_STOP("{0} before a platform's buffer stop"),
  BEFORE_BUFFER_STOP_NO("{0} before a buffer stop with no platform"),
  WHICH_RESTS_ON("{0}, which rests on {1}"),
  STANDS_WHERE_THERE_NO("{0} stands where there is no ETCS"),
  STANDS_OUTSIDE_EXCLUSIVE_ETCS("{0} stands outside exclusive ETCS operation"),
  BEYOND("beyond"),
  BEFORE("before"),
  NO_CONVENTIONAL_SIGNALS("{0} has {1} from {2}, {3} {4}, and no conventional signals"),
  MIXED_OPERATION("mixed operation"),
  NO_ETCS("no ETCS"),
  WITHIN_SITE("{0} within the site"),
  ADD_SIGNAL_BOARD_AREA("Add the signal and the board at the area's border"),
  CORRECT_ETCS_END_AREA("Correct 'etcs', or end the area without conventional signals before it"),
  STANDS_AT("{0} stands at {1}"),
  BARRED_ONLY_STATION("{0}, which is barred only in a station"),
  KM_LIES_BETWEEN_NEXT("{0} (km {1}) lies between {2} and the next stop marker"),
  LIES_BETWEEN_NEXT_STOP("{0} lies between {1} and the next stop marker"),
  STOP_MARKER_FOLLOWS("the stop marker that follows {0}"),
  SHARES_TRACK_DIRECTION("{0} shares its track and direction with {1}"),
  TRAINS_END_REVERSE("trains end or reverse at {0}"),
  TRAIN_STARTING_COULD_STRANDED("a train starting from {0} could be stranded in the {1}"),
  OUTER_POINT_BEYOND("the outer point beyond {0}"),
  LEVEL_STATION_SHUNTING_ROUTES("{0} is level with {1} in a station with shunting routes"),
  M_BEFORE("{0} is {1} m before {2}"),
  UNDER_M_3("{0}, under 20 m"),
  ONLY_STATION_WITHOUT_SHUNTING("{0}, which only a station without shunting routes may do"),
  STATION_SHUNTING_ROUTES("{0} in a station with shunting routes"),
  CHECK_DISTANCE_AGAINST_TNZ("Check the distance against TNŽ 34 2620"),
  ONLY_M_BEYOND_FACING("{0} is only {1} m beyond facing {2}"),
  NO_EXIT_STOP_MARKER("{0} has no exit stop marker in its head on {1} at km {2}"),
  ALTHOUGH("{0}, although {1}"),
  ONE_COULD_STAND_OVER("{0}, and one could stand over 400 m before the next"),
  ADD_ONE_CONFIRM_WOULD("Add one, or confirm that it would stand within 400 m"),
  NO_BLANK_YELLOW_PLATE("{0} has no blank yellow plate on its back"),
  LINE_DIVIDED_INTO_ETCS("the line is divided into ETCS sections"),
  CONVENTIONAL_SIGNALS_BEGIN_LINE("conventional signals begin on the line"),
  NEXT_STOP_MARKER_OVER("the next stop marker is over 400 m away"),
  TRAINS_START_THEIR_MISSION("trains are to start their mission early at {0}"),
  SITE_EDGE_KM("the site's edge at km {0}"),
  NO_MARKER_TRAINS_DIVIDES(
      "no marker for {0} trains divides the {1} m from {2} at km {3} to the site's edge at km {4}"),
  LINE_RUN_KM_H("{0}; a line run at {1} km/h allows 3000 m"),
  LENGTHEN_SITE("Lengthen the site"),
  M_BEYOND_UNDER("{0} is {1} m beyond {2}, under "),
  M("{0}{1} m"),
  RECOMMENDED_M("{0}the recommended {1} m"),
  NO_MARKER_DIVIDES_M("no marker divides the {0} m between {1} and {2}"),
  ALLOWS_M("{0}; {1} allows 2000 m"),
  PLATE_INSTEAD_ONE("{0} has a {1} plate instead of a {2} one"),
  STANDS_BRANCH_LINE_WHOSE("{0} stands on a branch line, whose own km the site does not have"),
  CHECK_SITE_LINE("Check it in a site of that line"),
  OR(" or "),
  STANDS_SO_NAME_E("{0} stands in {1}, so its name is E, a hyphen and a number"),
  HUNDRED_SERIES_NO_POINT("{0} is in a hundred series that no point of {1} has"),
  SHOULD_E("{0} should be E-{1}{2}"),
  OR_HIGHER(" or higher"),
  MEASURES_MM("{0} measures {1} mm"),
  HANGS_ABOVE_TRACK("{0} hangs above the track"),
  STANDS_ON_THE("{0} stands on the {1}{2}"),
  LEFT_OUTER_TRACK(" of a left outer track"),
  LOWER_EDGE_ONLY_M("the lower edge of {0} is only {1} m above the rail"),
  NO_DWARF(", and is no dwarf"),
  STANDS_NEITHER_CRAMPED_TUNNEL(
      ", and stands neither in a cramped tunnel nor between outer markers on standard posts"),
  TOP_M_ABOVE_RAIL("the top of {0} is {1} m above the rail, over 6.3 m"),
  HANGS_CATENARY_GANTRY("{0} hangs from a catenary gantry"),
  HANGS_CATENARY_GANTRY_LAMPS("{0} hangs from a catenary gantry and has lamps"),
  HAS_INSTEAD_OF("{0} has {1} instead of {2}"),
  WHITE_LAMP_TOP("{0} has its white lamp on top"),
  NO_LAMPS("no lamps"),
  LAMP("{0} lamp"),
  A_LAMP("a {0}"),
  AND(" and ");

  private final String english;

  EtcsText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
