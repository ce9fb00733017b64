package cz.vzpk.tables.site.review;

import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import java.util.List;

/** The design rules of the update of SŽ TSI CCS/MP1 (7311/2025). */
@SuppressWarnings("ImmutableEnumChecker") // a Text is immutable
public enum EtcsRule implements Rule {
  SIGNAL_AMONG_MARKERS("2.1.3", ReviewText.REMOVE_MOVE_AREA_BORDER.of()),
  OPERATION("2.1.8 4.1", ReviewText.CORRECT_ETCS_REMOVE_MARKER.of()),
  BRAKING_CHANGE("3.3 3.5", ReviewText.LET_CHANGE_FIRST_SIGNAL.of()),
  BRAKING_CHANGES_MEET("3.4", ReviewText.MOVE_ONE_TWO.of()),
  LOCATION_SIDE("4.2.1 4.2.3", ReviewText.MOVE_OTHER_SIDE.of()),
  LOCATION_AT_STOP("4.2.4", ReviewText.REMOVE_LOCATION_MARKER.of()),
  LOCATION_BY_SHUNT_SIGNAL("4.2.6", ReviewText.USE_STOP_MARKER_LET.of()),
  LOCATION_BEFORE_POINT("4.2.6", ReviewText.USE_STOP_MARKER_MOVE.of()),
  LOCATION_BEFORE_CROSSING("4.2.6", ReviewText.USE_STOP_MARKER_MOVE_BEYOND.of()),
  LOCATION_NEAR_BREAK("4.2.6", ReviewText.MOVE_LINK_SUPPLY_AUTHORITY.of()),
  LOCATION_ENDS_TRAINS("4.2.6", ReviewText.USE_STOP_MARKER.of()),
  LOCATION_ABOVE("4.2.7", ReviewText.PUT_BESIDE_TRACK.of()),
  LOCATION_SIZE("4.2.8", ReviewText.MAKE_MM.of()),
  LOCATION_LOW("4.2.9 4.2.10", ReviewText.RAISE_LOWER_EDGE_M.of()),
  LOCATION_ON_STRUCTURE("4.2.11", ReviewText.LOWER_PUT_POST.of()),
  LOCATION_PLATE("4.3.1", ReviewText.MAKE_WHITE.of()),
  STATION_LOCATION_NAME("4.3.2", ReviewText.RENAME_IT.of()),
  STATION_LOCATION_ORDER("4.3.3", ReviewText.NUMBER_THEM_KM_ODD.of()),
  LINE_LOCATION_NAME("4.3.4", ReviewText.RENAME_IT.of()),
  LOCATION_SIGHTING("4.4.1 4.4.2 4.4.3", ReviewText.MOVE_WHERE_SEEN_M.of()),
  LOCATION_SHORT_SIGHTING("4.4.4", ReviewText.MOVE_IT_TO_WHERE_IT_IS.of()),
  LOCATION_FREIGHT_SIGHTING("4.4.5", ReviewText.MOVE_IT_TO_WHERE_IT_IS.of()),
  LOCATION_RELEASE("4.5", ReviewText.MAKE_RELEASE_SPEED.of()),
  STOP_SIDE("4.7.1 4.7.3", ReviewText.MOVE_OTHER_SIDE.of()),
  HEAD_MARKER("4.7.5", ReviewText.ADD_EXIT_STOP_MARKER.of()),
  STOP_BEYOND_POINT("4.7.6", ReviewText.MOVE_M_BEYOND_CLEARANCE.of()),
  STATION_BORDER("4.7.7", ReviewText.MOVE_MARKER.of()),
  STOP_NEAR_BREAK("4.7.8 4.7.9", ReviewText.MOVE_LINK_SUPPLY_AUTHORITY.of()),
  STOP_LOW("4.7.10 4.7.11", ReviewText.RAISE_LOWER_EDGE_M.of()),
  STOP_ON_STRUCTURE("4.7.12", ReviewText.LOWER_PUT_POST.of()),
  STOP_SIZE("4.7.13 4.7.14", ReviewText.MAKE_IT_MM.of()),
  STOP_SIGHTING("4.8.1", ReviewText.MOVE_WHERE_SEEN_M.of()),
  STOP_SHORT_SIGHTING("4.8.2 4.18.4", ReviewText.MOVE_WHERE_SEEN_FURTHER.of()),
  STOP_FREIGHT_SIGHTING("4.8.3 4.8.4 4.16.1", ReviewText.GIVE_RELEASE_SPEED_KM.of()),
  LAMP_SIGHTING("4.8.5", ReviewText.MOVE_WHERE_SEEN_FURTHER.of()),
  STOP_NAME("4.10.2", ReviewText.RENAME_IT.of()),
  STOP_PLATE("4.10.3", ReviewText.CHANGE_PLATE.of()),
  HEAD_PLATE("4.10.5", ReviewText.CHANGE_PLATE.of()),
  THROAT_PLATE("4.10.6", ReviewText.CHANGE_PLATES.of()),
  STATION_GAP("4.11.1", ReviewText.ADD_MARKER.of()),
  LINE_GAP("4.2.5 4.11.2", ReviewText.ADD_LOCATION_MARKER.of()),
  STOP_SPACING("4.11.3", ReviewText.MOVE_THEM_M_APART_3.of()),
  MARKER_SPACING("4.11.4", ReviewText.MOVE_THEM_M_APART_4.of()),
  LAMPS("4.9 4.13.2", ReviewText.CHANGE_LAMPS.of()),
  LAMP_ORDER("4.13.4", ReviewText.PUT_BLUE_ABOVE_WHITE.of()),
  REPEATER_WITHOUT_MARKER("4.14.1", ReviewText.REMOVE_CORRECT_PLACE.of()),
  REPEATER_NEEDED("4.16.1", ReviewText.ADD_REPEATER.of()),
  REPEATER_UNCALLED("4.17.1", ReviewText.REMOVE_IT.of()),
  REPEATER_SPACING("4.17.2", ReviewText.MOVE_THEM_M_APART_5.of()),
  REPEATER_SIDE("4.17.4", ReviewText.PUT_PLATFORM_SIDE_ARROW.of()),
  REPEATER_FROM_START("4.18.1 4.18.3", ReviewText.MOVE_ADD_ANOTHER.of()),
  REPEATER_SIGHTING("4.18.2", ReviewText.MOVE_WHERE_SEEN_M_2.of()),
  REPEATER_PLATE("4.19.1", ReviewText.MAKE_BLACK.of()),
  REPEATER_NAME("4.19.2 4.19.3", ReviewText.RENAME_IT.of()),
  WARNING_BOARD("3.2 4.21.1", ReviewText.PUT_ONE_OPEN_LINE.of()),
  WARNING_BOARD_PLACE("4.21.2", ReviewText.MOVE_BOARD.of()),
  COMBINED_BOARD("4.21.2 4.22.1", ReviewText.USE_COMBINED_BOARD_UP.of()),
  SIGNAL_COUNTDOWN("4.23", ReviewText.MOVE_BACK.of()),
  DISTANT_COUNTDOWN("4.24", ReviewText.MOVE_BACK.of()),
  COUNTDOWN_PLACE("4.25.1 4.25.2", ReviewText.REMOVE_IT.of()),
  COUNTDOWN_BEFORE_MARKER("4.25.3", ReviewText.REMOVE_IT.of()),
  BORDER_IN_STATION("5.1.1 5.1.2 5.1.3", ReviewText.MOVE_BORDER_STATION_HEAD.of()),
  LOCATION_AT_BORDER("5.1.4", ReviewText.REMOVE_LET_NO_AUTHORITY.of()),
  EXIT_TO_SIGNALS("5.1.5", ReviewText.PUT_MAIN_EXIT_SIGNAL.of()),
  EXIT_TO_MARKERS("5.1.6", ReviewText.PUT_EXIT_STOP_MARKER.of()),
  LAST_BLOCK_SIGNAL("5.1.7", ReviewText.ADAPT_LAST_BLOCK_SIGNAL.of()),
  END_BOARD("5.3.1", ReviewText.PUT_WARNING_BOARD_BEYOND.of()),
  END_BOARD_DISTANCE("5.3.2", ReviewText.MOVE_BACK.of()),
  START_BOARD("5.5.1", ReviewText.PUT_WARNING_BOARD_BEYOND.of()),
  START_BOARD_DISTANCE("5.5.2", ReviewText.MOVE_BACK.of()),
  SIGNALLED_SPEED("6.1.1", ReviewText.SHOW_KM_H_MOST.of()),
  SPEED_RISE("6.1.2", ReviewText.ADD_BOARD_N.of()),
  SIGNALLED_SPEED_TYPE("6.1.3", ReviewText.USE_TYPE_N_R.of()),
  JUNCTION_SPEED("6.1.4", ReviewText.SIGN_ONLY_SPEED_UNDER.of()),
  FIRST_SIGNAL_SPEED("6.1.5", ReviewText.ADD_SPEED_BOARD_LEVEL.of()),
  EMERGENCY_SPEED("6.2.1 6.2.3", ReviewText.SHOW_KM_H_MOST_STATION.of()),
  EMERGENCY_SPEED_TYPE("6.2.2", ReviewText.USE_TYPE_N.of()),
  BORDER_SPEED("6.2.4", ReviewText.REMOVE_IT.of()),
  FIRST_MARKER_SPEED("6.2.5", ReviewText.ADD_BOARD_CORRECT_PLACE.of()),
  UNFITTED_TRAINS("7.1 7.2", ReviewText.LIMIT_ROUTE_KM_H.of()),
  UNFITTED_UNDER_MARKERS("7.4", ReviewText.PUT_BOARD_N_LEVEL.of()),
  RELEASE_SPEED("8.1", ReviewText.WORK_OUT_MP1_CITE.of()),
  PLATFORM_BUFFER("8.2", ReviewText.ALLOW_KM_H_MOST.of()),
  PLAIN_BUFFER("8.3", ReviewText.MAKE_CITE_CALCULATION_MP1.of()),
  EARLY_REACTION("9.1", ReviewText.MAKE_S.of()),
  EXCLUSIVE_REACTION("9.2", ReviewText.APPLY_SERVICE_BRAKE_AFTER.of()),
  SHARED_REACTION("9.3", ReviewText.APPLY_SERVICE_BRAKE_AFTER.of()),
  RELEASE_DELAY("9.4", ReviewText.MAKE_IT_S.of()),
  STATION_MAST("10.2 10.3.1", ReviewText.GIVE_TWO_INDEPENDENT_SUPPLIES.of()),
  STATION_ROUTER("10.3.1", ReviewText.CONNECT_MASTS_GIVE_TWO.of()),
  LINE_MAST("10.2 10.3.2", ReviewText.PROVIDE_THAT.of()),
  APPROACH_MAST("10.3.3", ReviewText.SUPPLY_MAST_WITHIN_AREA.of());

  private final String clauses;
  private final Text remedy;

  EtcsRule(String clauses, Text remedy) {
    this.clauses = clauses;
    this.remedy = remedy;
  }

  @Override
  public String code() {
    return Words.of(this);
  }

  @Override
  public Text document() {
    return ReviewText.TSI_CCS_MP1_UPDATE.of();
  }

  @Override
  public List<String> clauses() {
    return List.of(clauses.split(" ", -1));
  }

  @Override
  public Text remedy() {
    return remedy;
  }
}
