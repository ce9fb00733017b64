package cz.vzpk.tables.check;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum CheckText implements Message {
  ROUTE_RUNS_OVER_CROSSING("route {0} runs over the crossing and would give no Stůj"),
  ADD_STUJ_MOVEMENTS("Add it to stuj.movements"),
  EDGES_TRACK_KM_DO("the edges of track {0}, km {1} and {2}, do not lie in that order within {3}"),
  ODD_EDGE_ONE_KM("The odd edge is the one at the {0} km"),
  HIGHER("higher"),
  LOWER("lower"),
  KM_OUTSIDE_CROSSING_SECTION("km {0} is outside the crossing section {1}"),
  CORRECT_ONE_THEM("Correct one of them"),
  VOLNO_COULD_SOUND_VEHICLE("Volno could sound with a vehicle on {0}"),
  ADD_VOLNO_ALWAYSFREE("Add it to volno.alwaysFree"),
  VEHICLE_WOULD_NOT_ALWAYS("a vehicle on {0} would not always give Stůj"),
  ADD_STUJ_OCCUPIEDUNLESS("Add '{0}: []' to stuj.occupiedUnless"),
  SIGNAL_STANDS_BEYOND_CROSSING("signal {0} stands beyond the crossing for {1}"),
  CORRECT_KM_DIRECTION("Correct its km or its direction"),
  ROUTE("route {0}"),
  APPROACH_TWICE("{0} has this approach twice"),
  KEEP_ONE("Keep one"),
  AN_APPROACH_OF("an approach of {0}"),
  ROUTE_RUNS_OTHER_WAY("route {0} runs the other way than {1}"),
  NAME_ROUTE_TRAIN_REACHES("Name the route by which a train reaches {0}"),
  TRAIN_COULD_WAIT_WHILE("a train could wait at {0} while {1} is free"),
  REMOVE_WHENFREE_SIGNAL_STANDS(
      "Remove whenFree: the signal stands {0} m beyond the end of that section (3.12)"),
  NAME_SECTION_FRONT_SIGNAL("Name the section in front of the signal, which every approach lists"),
  DOES_NOT_COME_AFTER("in {0}, {1} does not come after {2}"),
  LIST_SECTIONS_RUNNING_ORDER(
      "List the sections in running order; an approach ends before the crossing section"),
  M_WITHOUT_DETECTION_BETWEEN("{0} has {1} m without detection between {2} and {3}"),
  ADD_MISSING_SECTION_CORRECT("Add the missing section, or correct the km"),
  T_KS_CANNOT_CHECKED("t_ks cannot be checked"),
  GIVE_L_Z_D_V_TRACKS("Give L_z and d_v for the tracks"),
  OF_TRACK(" of track {0} {1}"),
  SLOWEST_TRAIN_MUST_CLEAR("{0} (the slowest train must clear the crossing in it)"),
  WHILE_FREE(" while {0} is free"),
  APPROACH_SAID_START_M("the approach of {0} is said to start {1} m out, but {2} begins {3} m out"),
  CORRECT_START_ADD_SECTIONS("Correct start, or add the sections before {0}"),
  APPROACH_STARTS_WHERE_FIRST("An approach starts where its first section does"),
  ROUTE_RUNS_AGAINST_SIGNAL("route {0} runs against its signal {1}"),
  LIST_SECTIONS_RUNNING_ORDER_CORRECT(
      "List the sections in running order, or correct the signal's direction"),
  LIES_BEHIND_SIGNAL_SO("{0} lies behind signal {1}, so no train waits at the signal in it"),
  NAME_SECTION_FRONT_SIGNAL_CORRECT(
      "Name the section in front of the signal, or correct its km or direction"),
  ROUTES_GO_DIFFERENT_WAYS(
      "routes {0} and {1} go different ways from {2}, but need the same points"),
  CORRECT_POINTS_ONE_ADD("Correct the points of one, or add the point at which they part"),
  ROUTES_RUN_THROUGH_SAME(
      "routes {0} and {1} run through the same sections, but need point {2} in opposite positions"),
  CORRECT_POINTS_ONE("Correct the points of one"),
  ROUTE_ENDS_BESIDE_APPROACH("route {0} ends in {1}, beside this approach of {2}"),
  APPROACH_RUNS_THROUGH_BUT(
      "an approach of {0} runs through {1}, but a train for {2} comes through {3}"),
  CORRECT_APPROACH_ROUTE_BEFORE("Correct the approach, the route, or 'before' of signal {0}"),
  APPROACH_NEEDS_BUT_ROUTE(
      "an approach of {0} needs {1}, but route {2} runs along it with that point the other way"),
  KM_SIDE_TRACK("the {0}-km side of track {1}"),
  T_KS_CANNOT_CHECKED_TRACK("t_ks cannot be checked for track {0}"),
  GIVE_L_Z_D_V("Give its L_z and d_v"),
  LINE_SPEED_V_T_KM("the line speed V_t is {0} km/h, and a VZPK suffices only up to 80 km/h"),
  CONFIRM_EVERY_APPROACH_SIGNALLED("Confirm that every approach is signalled down to its V"),
  EDGES_TRACK_M_APART("the edges of track {0} are {1} m apart, and s_p is {2} m"),
  CORRECT_EDGES_S_P("Correct the edges, or s_p"),
  NEEDS_WHITE_LAMP_NONE("{0} needs a white lamp, and {1} has none"),
  WRITE_KIND_STOP_MARKER("Write 'kind: stop-marker', or remove the movement"),
  ONE_FAULT_WOULD_PUT("one fault would put out the lamp of post {0}"),
  GIVE_TWO_FILAMENTS_LED("Give it two filaments or LED sections"),
  ONE_FAULT_WOULD_SILENCE("one fault would silence post {0}"),
  GIVE_TWO_SOUND_SOURCES("Give it two sound sources"),
  CROSSING_ONLY_ONE_POST("the crossing has only one post"),
  PUT_ONE_BEFORE_CROSSING("Put one before the crossing and one behind it"),
  ALL_POSTS_SAME_SIDE("all posts have the same side"),
  T_R_T_ZZ_T_U_MUST(" (t_r + t_zz + t_u must fit into t_L)"),
  T_K_CANNOT_CHECKED("t_k{0} cannot be checked"),
  GIVE_L_D_T_E_T_F("Give L_D, t_e, t_f and d_v"),
  AT_LEAST("at least "),
  AT_MOST("at most "),
  FORMULA_GIVES("{0}{1} is {2}, and its formula gives {3}"),
  SAFE_SIDE_CONFIRM_MEANT("That is the safe side; confirm that it is meant"),
  IS_WHICH_IS_UNSAFE("{0}{1} is {2}, which is unsafe"),
  IT_MUST_BE("It must be {0}{1}"),
  RUNS_KM_H("{0} runs at {1} km/h"),
  VZPK_SUFFICES_ONLY_UP("{0}, and a VZPK suffices only up to 80 km/h"),
  LOWER_SPEED_OVER_CROSSING("Lower the speed over the crossing"),
  ABOVE_LINE_SPEED_V_T("{0}, above the line speed V_t {1}"),
  OF(" of {0}"),
  OF_2(" of {0}{1}"),
  T_NS_CANNOT_CHECKED("t_ns of {0}{1} cannot be checked"),
  GIVE_BOTH_T_N_T_NS("Give both t_n and t_ns"),
  KM("km {0}"),
  M_LONG_SHORTER_L_P("{0} m long, shorter than L_p {1} m"),
  APPROACH_STARTS_M_OUT(
      "the approach{0} starts at {1}, which is {2} m out and not the {3} m of L_ps{4}"),
  UP_EDGE("; up to the edge it is {0}"),
  CORRECT_L_PS_DELAYS_START("Correct L_ps and the delays, or start at km {0}"),
  NO_TRAIN_RUNS_INTO("{0} (no train runs into a dead end)"),
  THE_APPROACH_FROM_IS("the approach{0} from {1} is {2}"),
  START_FURTHER_OUT_LOWER("Start it further out, or lower V"),
  L_PS_KM_GIVE_IF(
      "L_ps{0} is {1}, and the km give {2}; if L_ps is true, t_zvs is unsafe and leaves {3} s of"
          + " warning"),
  STATE_KM_JUMP_KMJUMPS("State the km jump in 'kmJumps' and shorten t_zvs, or correct L_ps"),
  APPROACH_M_LONG_SHORTER("the approach of {0} is {1} m long, shorter than L_p {2} m"),
  VOLNO_COULD_SOUND_WITH_A_VEHICLE("Volno could sound with a vehicle in {0}"),
  VEHICLE_WOULD_GIVE_NO("a vehicle in {0} would give no Stůj"),
  WHILE_HOLDS_RUNS_BETWEEN("{0} while {1} holds, with which {2} runs between it and the crossing"),
  NAME_POSITION_LEADS_AWAY(
      "Name the position that leads away from the crossing, or remove the condition"),
  WHILE_HOLDS_BUT_DOES("{0} while {1} holds, but {2} does not hold it from the crossing"),
  NAME_SIGNAL_FRONT_VEHICLE(
      "Name the signal in front of which that vehicle waits, or remove the condition"),
  NO_SIGNAL_DERAILER_TRAP("no signal, derailer or trap point covers the crossing from {0}"),
  ONE_SIDE_TRACK("one side of track {0}"),
  ADD_STUJ_COVERS_UNLESS("Add it to stuj.covers, unless the track ends there"),
  ADD_SIGNAL_MOVEMENTS_DERAILER(
      "Add the signal with its movements, or the derailer or point to stuj.covers"),
  DERAILER_ONLY_COVER_ONE(
      "a derailer is the only cover on one side of track {0}, which carries trains"),
  CONFIRM_SIDE_SIDING("Confirm that this side is a siding"),
  VEHICLE_PASSES_STOP_GIVES("a vehicle that passes {0} at stop gives no Stůj in {1}"),
  ADD_SECTION_STUJ_OCCUPIEDUNLESS("Add the section to stuj.occupiedUnless"),
  ONLY_COVERS_NO_SHUNTING("only {0} covers {1}, and it has no shunting route"),
  CONFIRM_ALSO_GOVERNS_SHUNTING(
      "Confirm that it also governs shunting; an entry signal needs a shunting signal as well"),
  CALLING_NO_MOVEMENT_OVER("calling-on at {0} has no movement over track {1}"),
  ADD_CALLINGON_MOVEMENT_UNLESS(
      "Add a callingOn movement, unless the signal has no calling-on aspect"),
  OPAKOVACI_PREJEZDNIK_NO_KMENOVY("opakovací přejezdník {0} has no kmenový before it"),
  ADD_KMENOVY_ATRAPA("Add the kmenovy, or its atrapa"),
  SIGNAL_STANDS_M_BEFORE("signal {0} stands {1} m before {2}, the first section behind it"),
  CONFIRM_KM_T_N_COMPUTED("Confirm its km, from which t_n is computed"),
  TABLE_SHOWS_TRAIN_DETECTION("the table shows train detection only {0} m out on {1}"),
  CONFIRM_VOLNO_NEEDS_EVERY(
      "Confirm that Volno needs every section up to 60 m out, or that no vehicle can stand there"),
  VOLNO_COULD_SOUND_VEHICLE_M("Volno could sound with a vehicle in {0}, {1} m from the crossing"),
  ADD_SECTION_VOLNO("Add the section to volno{0}"),
  SIGNAL_STOP_CONDITION(", with its signal at stop as the condition"),
  SINCE_DOES_NOT_STAND("{0}, since {1} does not stand between them"),
  NAME_SIGNAL_FRONT_VEHICLE_WAITS("Name the signal in front of which that vehicle waits"),
  WHILE_HOLDS("{0}, while {1} holds"),
  NO_VEHICLE_MAY_STAND(
      "No vehicle may stand within 12 m: move the section's end, or put it in volno.alwaysFree"),
  CONFIRM_ONLY_RUNNING_TRACK(
      "Confirm it: only a running track with a platform has 12 m in place of 60 m"),
  SIGNAL_LEADS_INTO_APPROACH(
      "signal {0} leads into the approach of {1} {2} m from the crossing, within L_p {3} m, and "),
  VEHICLE_WAITS_NOT_SEEN("{0}a vehicle that waits at it is not seen"),
  GIVE_SIGNAL_BEFORE_SECTION("Give the signal 'before', the section in front of it"),
  VEHICLE_FIRST_SEEN_M("{0}a vehicle on {1} is first seen in {2}, {3} m too late"),
  ADD_WAY_MOVEMENT_APPROACHES("Add that way to the movement's approaches, from further out"),
  UNLESS_TRACK_ENDS_THERE("{0}, unless the track ends there"),
  LOWER_V("{0}, or lower V");

  private final String english;

  CheckText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
