package cz.vzpk.tables.site.ls;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum LsText implements Message {
  STANDS_BETWEEN_STATIONS("{0} stands between stations"),
  LINE_LS_CODE_KM("the line{0} has LS code at {1} km/h"),
  TO(" to {0}"),
  SIGNAL_ANNOUNCES("the signal that announces {0}"),
  ANNOUNCES_ONLY_M("{0} announces {1} from only {2} m"),
  SIGNALS_ANNOUNCE_EACH_OTHER("signals announce each other from under 1000 m"),
  CLAIMS_MIRELGAP_BUT_TRACK("{0} claims a 'mirelGap', but the track just beyond it is coded"),
  SHOWS_KM_H("{0} shows {1} km/h"),
  CANNOT_SHOW_KM_H("{0} cannot show 120 km/h for {1}, which allows {2} km/h"),
  CODED_ALTHOUGH_NEITHER_MAIN(
      "{0} of {1} is coded, although it is neither a main track nor one of the passing tracks due"),
  ONLY_M_BEFORE_CAN("only {0} m before {1} can be coded, and 12 s at {2} km/h take {3} m"),
  LENGTHEN_TRACK_LOWER_SPEED("Lengthen the track, or lower the speed"),
  CODED_ALTHOUGH_NO_CODED(
      "{0} of {1} is coded, although no coded line leads to a signal on it, and none is hidden from"
          + " a standing train"),
  CODED_DEPARTING_TRAINS_ALONE("{0} of {1} is coded for departing trains alone"),
  NO_ENTRY_SIGNAL_KM(
      "{0} has no entry signal on {1} at km {2}, so no code is computed for trains from there"),
  ADD_IF_TRAINS_ENTER("Add it, if trains enter there"),
  NO_EXIT_ROUTE_SIGNAL(
      "{0} has no exit or route signal for {1} trains in {2}, so its code is not computed"),
  ADD_SIGNAL_END("Add the signal at its end"),
  BY("by {0}"),
  GREEN_ONLY("green only"),
  WHAT_FOLLOWS("by what follows"),
  STRETCH("{0} {1}, {2}, {3} m, {4}, {5} [{6}]"),
  NO_CODE_BEGINS("no code begins at the {0}"),
  CODING_NOT_GIVEN_SO(
      "'coding' is not given, so the stretches are computed, but neither they, their boards nor"
          + " their equipment are checked"),
  ADD_IT("Add it"),
  NOTHING_ANNOUNCES_WITHIN_M("nothing announces {0} within 2000 m"),
  GIVE_DISTANT_SIGNAL("Give it a distant signal"),
  M_BEFORE("the 1000 m before {0}"),
  ONLY_M_BEFORE_CODE("{0} is only {1} m before {2}, and its code takes no account of that"),
  MOVE_SIGNALS_APART("Move the signals apart"),
  LACKS_CODE("{0} lacks code ({1}) from {2}"),
  CODE_FOLLOWS_M_OVER("the code follows {0} for {1} m, over {2} m"),
  BEGIN_LATER_GREEN_CODE("Begin it later, with green code before it if need be"),
  CODE_FOLLOWS_ONLY_M("the code follows {0} for only {1} m, and 12 s take {2} m"),
  CUT_OFF_CODE_SO(" is cut off from the code of {0}, so it can only be green"),
  GREEN_ALTHOUGH_NO_DISTANT(" is green, although no distant signal follows"),
  CODE_BEFORE_BEGINS_KM("the code before {0} begins at km {1} with no board"),
  LIES_LINE_DOCUMENT_DOES(
      "{0} lies on a line that the document does not govern, and is not checked"),
  NO_MAIN_SIGNAL("{0} is on no main signal"),
  TRACK_BEYOND_WHERE_CODE("the track beyond {0}, where the code may break off"),
  STANDS_WHERE_ONLY_UNCODED("{0} stands where only uncoded lines follow"),
  CODE_BREAKS_OFF_NO("the code breaks off {0}{1} with no board"),
  AT("at "),
  KM_BEYOND("at km {0} beyond "),
  NO_CODE_BREAKS_OFF("no code breaks off at line speed at the {0}"),
  MAIN_SIGNAL("the main signal of {0}"),
  TRACK_BETWEEN_NOT_DETECTED("the track between {0} and {1} is not detected by itself"),
  GREEN_CODE_PRECEDES_M(
      "green code precedes the {0} m before {1}, which are not detected by themselves"),
  NO_SECTION_ENDS_CAN(
      "no section that ends by {0} can start the code for all of the {1} m before {2}"),
  NO_TRACK_CIRCUIT("{0} has no track circuit from {1}"),
  JOINS_RAIL_M_AXLE("{0} joins the rail {1} m from the axle counter's sensor"),
  USES_LOOP("{0} uses a loop"),
  CURRENT_NOT_RECORDED("the current of {0} is not recorded"),
  RESET_ALONE_FREES("a reset alone frees {0}"),
  USES_AXLE_COUNTERS_LINE("{0} uses axle counters on a line over 120 km/h");

  private final String english;

  LsText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
