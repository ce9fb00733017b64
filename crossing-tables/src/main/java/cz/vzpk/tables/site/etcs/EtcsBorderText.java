package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum EtcsBorderText implements Message {
  STANDS_LINE_AUTOMATIC_BLOCK("{0} stands on a line with automatic block"),
  REMOVE_IT("Remove it"),
  M_BEFORE_SO_TAKES(
      "{0} is {1} m before {2}, so it takes a combined board in place of a warning board"),
  NO_WARNING_BOARD("{0} has no warning board"),
  WARNING_BOARD("the warning board of {0}"),
  M_BEFORE("{0} is {1} m before {2}"),
  UNDER_BRAKING_DISTANCE_M("{0}, under the braking distance of {1} m"),
  DOES_NOT_SHARE_POST("{0} does not share the post of {1}"),
  OVER_M("{0}, over 800 m"),
  RATHER_M_WITHOUT_JUSTIFICATION("{0} rather than 400 m, without a 'justification'"),
  STANDS_STATION("{0} stands in a station"),
  STANDS_NO_STOP_MARKER("{0} stands at no stop marker"),
  NO_ENTRY_BLOCK_MARKER("no entry or block marker follows within 450 m of the {0}"),
  NOT_OPEN_LINE_BEFORE("{0} is not on the open line before an entry or block marker"),
  STRIPES_STANDS_BEFORE("{0} with {1} stripes stands before {2}"),
  WHAT_COUNTS_DOWN("what the {0} counts down to"),
  MARKS_WHERE_ROW_ONLY("{0} has {1} marks, where the row has only {2}"),
  M_BEFORE_UNDER_M("{0} is {1} m before {2}, under {3} m"),
  ADMITS_TRAINS_WITHOUT_ETCS(
      "{0} admits trains without ETCS, and no speed board limits them to 40 km/h"),
  TRAINS_WITHOUT_ETCS_MAY(
      "trains without ETCS may pass {0} at over 60 km/h: it has no lower 'routeSpeed', no speed"
          + " board and no 'flankProtection'"),
  STANDS_BEFORE("{0} stands before the {1}"),
  MOVE_BEYOND_BOARD("Move it beyond that board"),
  STANDS_AREA_WITHOUT_CONVENTIONAL(
      "{0} stands in an area without conventional signals, or announces a stop marker"),
  FIRST_BEYOND("the first {0} beyond the {1}"),
  DOES_NOT_STAND_BEFORE("{0} does not stand before the first {1} of an area"),
  RUNNING_BRAKING_DISTANCE_BECOMES("running {0}, the braking distance becomes {1}"),
  THAT_OF_THE_LINE("that of the line"),
  AT("{0} at {1}"),
  KM_INSTEAD("{0} at km {1} instead of at {2}"),
  BRAKING_DISTANCE_CHANGES_KM(
      "the braking distance changes at km {0} in both directions, for {1} and {2}"),
  TRAIN_ROUTES_CROSS_AREA("train routes cross the area's border within a station, at {0}"),
  STANDS_BETWEEN_LAST_MAIN("{0} stands between the last main signal and {1}"),
  THE_BEFORE("the {0} before {1}"),
  THERE_NO_BEFORE("there is no {0} before {1}"),
  THERE_NO_BETWEEN("there is no {0} between {1} and {2}"),
  CAN_SHOW_MORE_STOP("{0} can show more than stop and caution before {1}"),
  LAST_BEFORE_NO_CONVENTIONAL("{0} is the last before {1}, and has no conventional-end board"),
  M_BEFORE_UNDER_BRAKING("{0} is {1} m before {2}, under the braking distance of {3} m"),
  STANDS_BEFORE_2("{0} stands before {1}"),
  NOT_WARNING_BOARD("{0} is not at the warning board of {1}"),
  LETS_TRAINS_ONTO_LINE("{0} lets trains onto a line {1} at km {2}, and its head has no {3}"),
  CONVENTIONAL_SIGNALS("with conventional signals"),
  UNDER_STOP_MARKERS("under stop markers"),
  MAIN_EXIT_SIGNAL("main exit signal"),
  EXIT_STOP_MARKER("exit stop marker"),
  TRAINS_REACT_LOSS_RADIO("trains react to a loss of radio after {0} s"),
  REACTION_LOSS_RADIO("the reaction to a loss of radio is {0}"),
  ROUTE_GIVEN_UP_S("a route is given up {0} s after its marker's permissive aspect goes out"),
  MAY_SUPPLIED_SIGNALLING("{0} may be supplied as the signalling of {1} is"),
  STANDS_ONE_SUPPLY("{0} stands in {1} and has one supply"),
  BYPASSES_AGGREGATION_ROUTER("{0} bypasses the aggregation router of {1}"),
  AGGREGATION_ROUTER_FEWER_TWO("the aggregation router of {0} has fewer than two supplies"),
  STANDS_OUTSIDE_STATION_SO(
      "{0} stands outside a station, so it needs a connection to the access layer alone"),
  ONE_SUPPLY_SO_NEEDS("{0} has one supply, so it needs "),
  BATTERY_H_NOT_H("{0}a battery for 6 h, not {1} h"),
  INLET_MOBILE_GENERATOR("{0}an inlet for a mobile generator"),
  SUPPLY_WATCHED_DAY_NIGHT("{0}its supply watched day and night"),
  ENOUGH_MOBILE_GENERATORS_HAND("{0}enough mobile generators at hand"),
  TYPE_AREA_WITHOUT_CONVENTIONAL("{0} is of type {1} in an area without conventional signals"),
  SHOWS_KM_H_UNDER("{0} shows {1} km/h under exclusive ETCS operation"),
  TYPE_UNDER_EXCLUSIVE_ETCS("{0} is of type {1} under exclusive ETCS operation"),
  SHOWS_KM_H_OVER("{0} shows {1} km/h, over the {2} km/h of emergency operation"),
  HOLD_UP_STATION_BORDER("{0} that hold up to the station's border"),
  SIGNS_CHANGE_BETWEEN_KM("{0} signs the change between 40 and 60 km/h at a station's border"),
  FIRST_AREA_NO_SPEED("{0} is the first of its area, and has no speed board"),
  FIRST_AREA_NO_SPEED_BOARD("{0} is the first of its area, and has no speed board N"),
  M_BEFORE_BOARD_UNDER("{0} is {1} m before its board, under the braking distance of {2} m"),
  CHECK_SHORTER_DISTANCE_AGAINST("Check the shorter distance against SŽ D1"),
  ADVANCE_BOARD("the advance board of the {0}"),
  NO_ADVANCE_BOARD_N("no advance board N announces the {0}"),
  RUNNING_SPEED_RISES_KM(
      "running {0} on {1}, the speed rises to 100 km/h or more at km {2} with no board N 100"),
  HEAD_KM_ALLOWS_KM("the head of {0} at km {1} allows {2} km/h, and has no speed board"),
  ONLY_REPEATS_KM_H("{0} only repeats 100 km/h in the head of {1}");

  private final String english;

  EtcsBorderText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
