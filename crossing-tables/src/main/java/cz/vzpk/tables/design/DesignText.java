package cz.vzpk.tables.design;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum DesignText implements Message {
  CROSSING_NO_TABLE("crossing {0} has no 'table'"),
  ADD_KIND_INTERLOCKING_BASIC(
      "Add it, with kind, interlocking, basic and posts; docs/plan.md shows how"),
  TRACK_STANDS_TWICE_NOT("track {0} stands twice, or is not one that {1} crosses"),
  NAME_EACH_THESE_ONCE("Name each of these once: {0}"),
  PLAN_ROUTE_RUNS_OVER("the plan's route {0} ({1}) runs over the crossing, and would give no Stůj"),
  ADD_ROUTE_MOVEMENT_VZPK("Add the route and its movement; 'vzpk design' writes both"),
  PLAN_DOES_NOT_CROSS("in the plan, {0} does not cross on track {1}"),
  CORRECT_TABLE_PLAN("Correct the table, or the plan"),
  VEHICLE_PLAN_SPEEDS_NOT("a vehicle for {0} {1} at the plan's speeds is not warned of in time"),
  START_APPROACH_FURTHER_OUT("Start that approach further out, or shorten its t_zvs"),
  VEHICLE_STARTS_COMES_TOO("a vehicle that starts from {0} for {1} comes too soon by the plan"),
  LENGTHEN_T_NS("Lengthen t_ns"),
  VEHICLE_BEFORE_FREE_COMES("a vehicle before a free {0} comes too soon for {1} by the plan"),
  V_PLAN_ALLOWS_KM("{0} has V {1}, and the plan allows {2} km/h"),
  CORRECT_TABLE_GIVE_PLAN("Correct the table, or give the plan's route its 'speed'"),
  S_MISSING("{0}; {1} s are missing"),
  TABLE_WOULD_HOLD_TWO("the table would hold {0} of two stations"),
  RENAME_ONE("Rename one"),
  SECTION("section {0}"),
  SIGNAL("signal {0}"),
  ROUTE("route {0}"),
  POINT("point {0}"),
  SECTION_HOLDS_BOTH_CROSSING("section {0} holds both the crossing and the whole approach of {1}"),
  GIVE_CROSSING_SECTION_OWN("Give the crossing a section of its own"),
  VEHICLE_FIRST_SEEN_M(
      "a vehicle for {0} {1} is first seen {2} m from the crossing, and must be seen {3} m from"
          + " it"),
  BY_M("{0}{1} by {2} m{3}"),
  EXTEND_DETECTION_TRACK("Extend the detection of track "),
  EXTEND_PLAN_DETECTION_TRACK("Extend the plan and the detection of track "),
  LOWER_SPEED_KM_H(", or lower the speed to {0} km/h"),
  RUNS_KM_H_VZPK("{0} runs at {1} km/h, and a VZPK suffices only up to {2} km/h"),
  LOWER_SPEED_KM_H_OVER("Lower the speed to {0} km/h over the last {1} m before the crossing"),
  T_L_LESS_S_M("t_L less {0} s for the {1} m from {2}, rounded up"),
  S_WOULD_SAFE_BUT("{0} s would be safe, but the driver must see {1} closed for {2} s (assumed)"),
  S_M_EDGE_LESS("{0} s for the {1} m to the edge, less {2} s for the last {3} m, rounded down"),
  KIND_R_DEPARTURE_WAITS("kind R: a departure waits for its driver"),
  KM_H_MOST_NO("{0}: {1} km/h at most, and no delay of Stůj"),
  CALLING_ON("calling-on"),
  SHUNTING("shunting"),
  HIGHEST_APPROACHES_L_P_M("the highest on its approaches; L_p is {0} m"),
  STANDS_M_OUT_BEYOND("{0} stands {1} m out, beyond L_p"),
  FAR_END("the far end of {0}"),
  TRACK_ENDS_BUFFER_STOP("the track ends at a buffer stop"),
  LEG_SHORTER_SECTION("this leg of {0} is shorter than the section"),
  TRACK_NO_DETECTION("track {0} has no detection at {1}"),
  ADD_SECTION_OVER_CROSSING("Add a section over the crossing"),
  SECTION_DOES_NOT_HOLD("section {0} does not hold the whole width of {1}"),
  MOVE_END_LEAST_M("Move its end at least {0} m, so that no joint lies on the crossing"),
  SECTION_HOLDS_CROSSING_BOTH("section {0} holds the crossing on both track {1} and track {2}"),
  GIVE_EACH_SECTION_OWN("Give each a section of its own"),
  VEHICLE_CAN_RUN_OVER("a vehicle can run from {0} over {1}, but no route does"),
  ADD_ROUTES_SIGNAL("Add the routes of that signal"),
  CONFIRM_INTERLOCKING_NO_SUCH("Confirm that the interlocking has no such route, or add it"),
  NO_JOINT_STANDS_SO(
      "no joint stands at {0}, so a train that waits at it is taken to have passed it"),
  ADD_JOINT_THERE_MOVE("Add a joint there, or move the end of {0} by {1} m"),
  TRAIN_WOULD_START_STUJ("a train on {0} would start Stůj again as it leaves by {1}"),
  LET_ROUTE_END_M("Let the route end in {0}, {1} m further on"),
  FROM("from {0}"),
  BY("by {0}"),
  HALF_S_P_CROSSING_KM("half of s_p from the crossing's km, rounded outwards"),
  LIMIT_TIMES_TRACK_NEED("the limit times of track {0} need the length of its longest train"),
  ADD_NAME_D_V_METRES("Add {name: {0}, d_v: METRES} to the 'tracks' of the crossing's table"),
  ASSUMED_FARTHEST_SIGNAL_START(
      "assumed: from the farthest signal or start of an approach to the far edge"),
  ASSUMED_ANNEX_B("assumed, as in Annex B"),
  T_F_T_E_TIME_SLOWEST("t_f + 1.5 t_e + the time of the slowest train for L_D + d_v"),
  ASSUMED_T_K_T_L_SO("assumed: t_k + t_L, so that the slowest train still finds its signal clear"),
  T_K_TRAIN_PASSED_SIGNAL("t_k, in which a train that has passed its signal clears the crossing"),
  ASSUMED_T_F_TIME_SLOWEST(
      "assumed: t_f + the time in which the slowest train leaves the {0} m of its route beyond"),
  ON_THE_CROSSING("on the crossing"),
  M_EDGE("{0} m from the edge"),
  NO_SIGNAL_STANDS_BETWEEN("no signal stands between it and the crossing{0}"),
  BUT_POINT_CAN_LEAD(", but a point can lead away"),
  WITHIN_M(", within the {0} m of 3.8"),
  NOTHING_HOLDS_VEHICLE_THERE(", and nothing holds a vehicle there"),
  EXCUSED_VEHICLE_LEAVES_LED("; excused for a vehicle that leaves, or is led away"),
  EXCUSED_VEHICLE_LED_AWAY("; excused for a vehicle that is led away"),
  BEFORE_SIGNAL(", before a signal{0}"),
  AT_A_PLATFORM(", at a platform (3.8)"),
  VOLNO_CANNOT_SOUND_WHILE(
      "Volno cannot sound while a vehicle waits in {0}, which ends {1} m from the edge{2}"),
  LIES_NO_PLATFORM(" and lies at no platform"),
  ALLOW_MOVE_END_SIGNAL("To allow it (3.11), move that end and its signal {0} m further out"),
  NO_SIGNAL_COVERS_WAY("no signal covers this way (3.16)"),
  IN_THE_PLAN("in the plan, {0} ({1})"),
  FOR_TRACK("{0} for track {1}"),
  PLAN_ONLY_COVER_WAY(
      "by the plan, {0} is the only cover of a way, and losing it would give no Stůj"),
  ADD_STUJ_COVERS("Add it to stuj.covers"),
  PLAN_DOES_NOT_NEED("the plan does not need {0} as a cover of track {1}"),
  CONFIRM_STUJ_STANDS_WHENEVER("Confirm it: Stůj stands whenever it is lost"),
  PLAN_VOLNO_COULD_SOUND(
      "by the plan, Volno could sound with a vehicle in {0}, {1} m from the crossing"),
  ADD_SECTION_VOLNO("Add the section to volno"),
  WHERE_NO_PLATFORM_ALLOWS(", where no platform allows less than 60 m"),
  CONFIRM_AGAINST_PUT_SECTION("Confirm it against 3.8, or put the section in volno.alwaysFree"),
  PUT_SECTION_VOLNO_ALWAYSFREE(
      "Put the section in volno.alwaysFree, or add the platform to the plan"),
  DOES_NOT_KEEP("{0}, which {1} does not keep from it"),
  REMOVE_CONDITION("Remove that condition"),
  PLAN_VEHICLE_NO_SIGNAL(
      "by the plan, a vehicle in {0} has no signal between it and the crossing, and would give no"
          + " Stůj"),
  ADD_SECTION_STUJ_OCCUPIEDUNLESS("Add the section to stuj.occupiedUnless"),
  WHILE_HOLDS("{0} while {1} holds"),
  TRACK_DETECTED_ONLY_M("track {0} is detected only to {1} m from {2}, and Volno needs {3} m free"),
  EXTEND_DETECTION_M("Extend its detection by {0} m"),
  VEHICLE_TRACK_KM_CAN(
      "a vehicle from track {0} at km {1} can reach {2} on {3} past no signal, derailer or trap"
          + " point"),
  ADD_ONE_THERE_DETECT("Add one there, or detect trains up to the next"),
  ADD_ONE_LEAST_M("Add one, at least {0} m from the edge of the crossing"),
  FROM_A_STAND_AT("from a stand at {0}"),
  PLAN_NO_VZPK_CALLED("the plan has no VZPK called {0}"),
  NAME_PLAN_STATION_ADD(
      "Name the plan of this station, or add the crossing to it with 'kind: vzpk'"),
  ODD_TRAINS_RUN_TOWARDS("odd trains run towards {0} km"),
  OTHER_WAY("the other way"),
  IS_AT_KM("{0} is at km {1}"),
  KM("km {0}"),
  AND_THE_PLAN_HAS("{0}, and the plan has {1}"),
  TABLE_SECTION("the table has section {0}"),
  NONE_NAME("none of that name"),
  SECTION_REACHES("section {0} reaches {1}"),
  KM_TO("{0}, km {1} to {2}"),
  M_M_CROSSING("from {0} m to {1} m from the crossing"),
  THE_TABLE_HAS("the table has {0}"),
  IS_FOR_TRAINS("{0} is {1}, for {2} trains"),
  FOR_TRAINS("{0}, for {1} trains"),
  STANDS_M_CROSSING("{0} stands {1} m from the crossing"),
  M_KM("{0} m, at km {1}"),
  TRAIN_WAITS("a train waits at {0} in {1}"),
  NO_DETECTION_THERE("no detection there"),
  REPEATS("{0} repeats {1}"),
  NONE("none"),
  IS_A_ROUTE_FROM("{0} is a {1} route from {2}"),
  A_ROUTE_FROM("a {0} route from {1}"),
  RUNS_THROUGH("{0} runs through {1}"),
  NEEDS_POINTS("{0} needs the points {1}"),
  TABLE_POINT("the table has point {0}"),
  NO_DETECTED_ONE_NAME("no detected one of that name"),
  TABLE_DERAILER("the table has derailer {0}"),
  IN("{0} in {1}"),
  CROSSES_TRACKS("{0} crosses the tracks {1}"),
  LINE_SPEED_CROSSING("the line speed at the crossing"),
  T_L_T_R_T_V_T_B1("t_L = t_r + t_v + t_b1 + t_b2 = {0} s"),
  TRACK_TRAINS("track {0} for {1} trains"),
  SLOWER_THAN_SLOWEST(
      "a train of {0} may run only {1} km/h, which is less than V_v. It needs {2:.0} s to clear the"
          + " crossing, and t_k allows {3} s"),
  LOWER_SLOWEST("Lower V_v to {0} km/h");

  private final String english;

  DesignText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
