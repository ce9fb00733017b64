package cz.vzpk.tables.check;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum FormCheckText implements Message {
  FORM_LACKS_ROW_VOLNE(
      "the form lacks the row 'Volné úseky vždy' or 'Při obsazení kolejových úseků'"),
  ADD_IT("Add it"),
  FORM_TRACKS_BUT_SECTIONS(
      "the form has {0} tracks, but {1} sections that Volno always needs free and that always give"
          + " Stůj"),
  LIST_SECTION_CROSSING_EACH("List the section on the crossing of each track in both rows"),
  MUST_ALWAYS_FREE_ALSO("{0} must always be free, and is also excused"),
  KEEP_ONE("Keep one"),
  SECTION_EXCUSED_ANOTHER_SIGNAL("the section '{0}' is excused by another signal, {1}"),
  NAME_SIGNAL_FRONT_VEHICLE("Name the signal in front of which the vehicle waits"),
  FORM_NO("the form has no {0}"),
  TRACKS("tracks"),
  MOVEMENTS("movements"),
  CHECK_HEADER_PART("Check the header of that part: {0}"),
  KIND("kind {0}{1}"),
  Z_BUT_FORM_NO(" has Z, but the form has no barriers"),
  NO_Z_BUT_FORM(" has no Z, but the form has barriers"),
  CORRECT_ONE_THEM("Correct one of them"),
  FORM_BARRIERS_BUT_NO("the form has barriers, but no {0}"),
  FILL_IT_IN("Fill it in"),
  TRACK_ONLY_ONE_DIRECTION("track {0} has only one direction"),
  ADD_ROW_OTHER("Add the row of the other"),
  KM_LIES_M_OUTSIDE("km {0} lies {1} m outside the edges of track {2}"),
  EVEN_EDGE_TRACK_LOWER("the even edge of track {0} is at the lower km"),
  IF_KM_FALL_ODD("If km fall in the odd direction, add 'oddRuns: falling' to the imported table"),
  OF_TRACK(" of track {0}"),
  T_KS_CANNOT_CHECKED("t_ks{0} cannot be checked"),
  GIVE_L_Z_D_V("Give its L_z and d_v"),
  WHILE_FREE(" while {0} is free"),
  NOT_POINT_POSITION("{0} is not a point position"),
  WRITE_POINT_NAME_THEN("Write the point's name, then + or -"),
  DELAY_BUT_NO_LENGTH("{0} has a delay, but no length that would allow one"),
  GIVE_L_PS_START("Give L_ps and its start"),
  APPROACH_CANNOT_CHECKED("the approach of {0} cannot be checked"),
  APPROACH_STARTS_KM_HERE("approach {0} starts at km {1} here, and at km {2} at {3}"),
  CORRECT_ONE_GIVE_THEM("Correct one, or give them different names"),
  T_N_T_N_CANNOT_BOTH("t_n of {0} and t_n of {1} cannot both follow from the place of signal {2}"),
  COMPUTE_BOTH_AGAIN_LOWER("Compute both again; the lower one may be unsafe"),
  OF_TRACK_2(" of track {0} {1}"),
  OF(" of {0}"),
  OF_BUTTON(" of button {0}"),
  OVER_TRACK(" over {0} {0|track|tracks}"),
  WHERE_USUAL("{0}{1} is {2} {3}, where {4}{5} {6} is usual"),
  TO("{0} to "),
  UP_TO("up to "),
  LOOK_SLIP_OTHER_FIGURES("Look for a slip; other figures are computed from it"),
  DRIVER_CAN_START_STUJ(
      "the driver can start Stůj, and with no t_ks a failed electronic interlocking never opens the"
          + " crossing, as 3.6 c requires"),
  GIVE_T_KS_LEAVE_OUT("Give t_ks, or leave it out and give each track its L_z and d_v"),
  THE_M_FROM(" the {0} m from {1}"),
  T_M2_ENDS_STUJ_BEFORE(
      "t_m2{0} ends Stůj before the slowest train has run{1} and cleared the crossing"),
  GIVE_L_D_LEAST_M("Give L_D at least {0} m, and t_m2 at least the t_k that follows"),
  L_D_DOES_NOT_COVER("L_D{0} does not cover{1}"),
  LENGTHEN_SLOW_TRAIN_WILL("Lengthen it, or a slow train will be taken for an emergency"),
  FOLLOW_EACH_OTHER_BUT("{0} and {1} follow each other in {2}, but lie {3} m apart by their km"),
  IF_ONE_LINE_KM(
      "If one is on a line with km of its own, describe that line in 'branchLines'; if the km jump,"
          + " use 'kmJumps'"),
  EVERY_ROUTE_OVER_CROSSING("every route over the crossing runs as if km {0} in the odd direction"),
  ROSE("rose"),
  FELL("fell"),
  WRITE_ODDRUNS_CORRECT_DIRECTIONS(
      "Write 'oddRuns: {0}', or correct the directions of the signals"),
  CALL_ONLY_CROSSING_STATION(
      "Call the only crossing of a station VZPK, and one of several VZPK{0}"),
  LOWEST_RUNNING_TRACK(" with its lowest running track"),
  NOT_DESIGNATION_CROSSING("{0} is not the designation of a crossing"),
  NOT_NAMED_AFTER_TRACK("{0} is not named after track {1}, the lowest {2}track that it crosses"),
  RUNNING("running "),
  STATION_SEVERAL_CROSSINGS_SO(
      "the station has several crossings, so each needs the number of its lowest running track"),
  CROSSINGS_NUMBER_NEED_LETTERS(
      "crossings with the number {0} need the letters A, B and so on in the order of their km"),
  NO_POST_SOUNDS_STUJ("no post sounds Stůj (2.7)"),
  LET_LEAST_ONE_POST("Let at least one post sound it"),
  EMERGENCY_ROUTES_NEED_INTERLOCKING("emergency routes need an interlocking"),
  REMOVE_KEY("Remove the key"),
  Z_BUT_TABLE_NO("has Z, but the table has no barriers"),
  ADD_BARRIERS_REMOVE_Z("Add 'barriers', or remove the Z"),
  NO_Z_BUT_TABLE("has no Z, but the table has barriers"),
  ADD_Z_REMOVE_BARRIERS("Add the Z, or remove 'barriers'"),
  GIVES_DRIVER_NO_CONTROL("gives the driver no control, but the table has one"),
  REMOVE_DRIVER_CHOOSE_K("Remove 'driver', or choose K"),
  NEEDS_DRIVER_START_STUJ("needs the driver to start Stůj, but the table has no driver's control"),
  ADD_DRIVER_REMOTE_DRIVER("Add driver.remote or driver.buttons"),
  NEEDS_DRIVER_START_STUJ_BUT("needs the driver to start Stůj, but no movement waits for it"),
  MARK_DEPARTURES_STARTEDBY_DRIVER("Mark the departures with 'startedBy: driver'"),
  KIND_2("kind {0} {1}"),
  SIGNAL_DOES_NOT_FIT("signal {0} does not fit interlocking {1}"),
  INTERLOCKING_NONE_EACH_SIGNAL(
      "With 'interlocking: none' each signal is a kmenovy, opakovaci or atrapa; otherwise none is"),
  CANNOT_REPEAT("{0} cannot repeat {1}"),
  ONLY_OPAKOVACI_REPEATS_ONLY("Only an opakovaci repeats, and only a kmenovy of its own direction"),
  CANNOT_WAIT_DRIVER("{0} cannot wait for the driver"),
  ONLY_KIND_R_SUCH("Only kind R has such movements, and calling-on never waits (3.13)"),
  NO_DRIVER_CONTROL_STARTS("no driver's control starts Stůj for {0}"),
  ADD_ONE_TRACK("Add one for track {0} {1}"),
  CALLING_VIA_NEED_INTERLOCKING("calling-on and 'via' need an interlocking"),
  REMOVE_THEM("Remove them from {0}"),
  CAN_NEVER_TELL_DRIVER("{0} can never tell the driver of {1} that the crossing is closed"),
  START_ROUTE_KMENOVY_OPAKOVACI("Start the route at a kmenovy or opakovaci (3.10 c)"),
  WITHOUT_INTERLOCKING_NEEDS_LIMIT(
      "without an interlocking, {0} needs its limit warning time and its annulment limit"),
  GIVE_T_M1_T_M2_T_AS("Give t_m1, t_m2 and t_As"),
  LIMIT_WARNING_TIME_TRACK("the limit warning time of track {0} is incomplete"),
  GIVE_T_M1_T_M2_CRITICAL("Give t_m1, t_m2 and the critical time t_k together"),
  T_M1_TRACK_RUNS_OUT("t_m1 of track {0} runs out before a train can arrive"),
  MAKE_LONGER_T_L("Make it longer than t_L"),
  BUTTON_NEEDS_LIMIT_WARNING("button {0} needs the limit warning time of its track"),
  GIVE_T_M1_T_M2("Give t_m1 and t_m2"),
  TIME_BUTTON_LEAVES_TRAIN("the time of button {0} leaves a train no time to start"),
  MUST_OVER_T_L_T_M2("It must be over t_L + t_m2 = {0}"),
  POST_WAITS_BARRIERS_THERE("post {0} waits for barriers, and there are none"),
  REMOVE_STUJSOUND("Remove stujSound"),
  NEIGHBOUR_SAME_CROSSING("the neighbour of {0} is in the same crossing"),
  NAME_OTHER_CROSSING("Name the other crossing"),
  MESSAGE_LASTS_OVER_S("the message of {0} lasts over 15 s"),
  SHORTEN_IT("Shorten it"),
  NOT_ARRIVAL("{0} is not an arrival"),
  NAME_ENTRY_ROUTE("Name an entry route"),
  ANNOUNCED_S_BEFORE_STUJ("{0} is announced {1} s before Stůj, and the walk takes {2} s (4.1)"),
  START_SECTION_FURTHER_OUT("Start from a section further out");

  private final String english;

  FormCheckText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
