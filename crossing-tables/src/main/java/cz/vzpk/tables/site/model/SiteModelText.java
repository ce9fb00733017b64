package cz.vzpk.tables.site.model;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SiteModelText implements Message {
  THE_SITE("the site"),
  THE_RBC("the RBC"),
  SPEED("speed"),
  AREA("area"),
  STATION("station"),
  TRACK("track"),
  POINT("point"),
  BUFFER_STOP("buffer stop"),
  CROSSING("crossing"),
  ELECTRICAL_BREAK("electrical break"),
  SIGNAL("signal"),
  STOP_MARKER("stop marker"),
  LOCATION_MARKER("location marker"),
  REPEATER("repeater"),
  BOARD("board"),
  SPEED_BOARD("speed board"),
  CODED_STRETCH("coded stretch"),
  SECTION("section"),
  PIECE("piece"),
  PLATFORM("platform"),
  DERAILER("derailer"),
  PREJEZDNIK("přejezdník"),
  ROUTE("route"),
  RADIO_MAST("radio mast"),
  KM_TO("km {0} to {1}"),
  AT_KM("at km {0}"),
  FROM_KM("from km {0}"),
  MAY_UNITS_THOUSANDS_THEM("{0} is {1}, which may be units or thousands of them"),
  WRITE_WHOLE_NUMBER_WITHOUT("Write a whole number, without a separator"),
  IS("{0} is {1}"),
  GIVE_ONE("Give one of {0}"),
  IS_KM("{0} is km {1}"),
  GIVE_KM_UNDER_WHOLE("Give a km under {0}, to the whole metre"),
  OVER_ITEMS("{0} has over {1} items"),
  SHORTEN_IT("Shorten it"),
  MAIN_SIGNAL("main signal"),
  DISTANT_SIGNAL("distant signal"),
  REPEATING_DISTANT_SIGNAL("repeating distant signal"),
  SHUNTING_SIGNAL("shunting signal"),
  WARNING_BOARD("warning board"),
  COMBINED_BOARD("combined board"),
  SIGNAL_COUNTDOWN_BOARD("signal countdown board"),
  DISTANT_COUNTDOWN_BOARD("distant countdown board"),
  CONVENTIONAL_START_BOARD("conventional-start board"),
  CONVENTIONAL_END_BOARD("conventional-end board"),
  LEVEL_CHANGE_BOARD("level-change board"),
  CODE_START_BOARD("code-start board"),
  CODE_END_BOARD("code-end board"),
  ADVANCE_SPEED_BOARD("advance speed board"),
  KMENOVY_PREJEZDNIK("kmenový přejezdník"),
  OPAKOVACI_PREJEZDNIK("opakovací přejezdník"),
  ATRAPA("atrapa"),
  KM(" {0} (km {1})"),
  AT_KM_2(" at km {0}");

  private final String english;

  SiteModelText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
