package cz.vzpk.tables.site.review;

import cz.vzpk.core.table.Words;
import java.util.List;

/** The design rules of the update of SŽ TSI CCS/MP1 (7311/2025). */
public enum EtcsRule implements Rule {
  SIGNAL_AMONG_MARKERS("2.1.3", "Remove it, or move the area's border"),
  OPERATION("2.1.8 4.1", "Correct 'etcs', or remove the marker"),
  BRAKING_CHANGE("3.3 3.5", "Let it change at the first signal or marker"),
  BRAKING_CHANGES_MEET("3.4", "Move one of the two"),
  LOCATION_SIDE("4.2.1 4.2.3", "Move it to the other side"),
  LOCATION_AT_STOP("4.2.4", "Remove the location marker"),
  LOCATION_BY_SHUNT_SIGNAL("4.2.6", "Use a stop marker, or let no authority end there"),
  LOCATION_BEFORE_POINT("4.2.6", "Use a stop marker, or move it beyond the point"),
  LOCATION_BEFORE_CROSSING("4.2.6", "Use a stop marker, or move it beyond the crossing"),
  LOCATION_NEAR_BREAK("4.2.6", "Move it, or link the supply to the authority"),
  LOCATION_ENDS_TRAINS("4.2.6", "Use a stop marker"),
  LOCATION_ABOVE("4.2.7", "Put it beside the track"),
  LOCATION_SIZE("4.2.8", "Make it 400 mm"),
  LOCATION_LOW("4.2.9 4.2.10", "Raise its lower edge to 2.3 m"),
  LOCATION_ON_STRUCTURE("4.2.11", "Lower it, or put it on a post"),
  LOCATION_PLATE("4.3.1", "Make it white"),
  STATION_LOCATION_NAME("4.3.2", "Rename it"),
  STATION_LOCATION_ORDER(
      "4.3.3", "Number them by km, odd before even, then from the driver's left"),
  LINE_LOCATION_NAME("4.3.4", "Rename it"),
  LOCATION_SIGHTING("4.4.1 4.4.2 4.4.3", "Move it to where it is seen from 200 m"),
  LOCATION_SHORT_SIGHTING("4.4.4", "Move it to where it is seen from 100 m"),
  LOCATION_FREIGHT_SIGHTING("4.4.5", "Move it to where it is seen from 100 m"),
  LOCATION_RELEASE("4.5", "Make its release speed 0"),
  STOP_SIDE("4.7.1 4.7.3", "Move it to the other side"),
  HEAD_MARKER("4.7.5", "Add an exit stop marker beyond the last point"),
  STOP_BEYOND_POINT("4.7.6", "Move it to 100 m beyond the clearance mark"),
  STATION_BORDER("4.7.7", "Move the marker"),
  STOP_NEAR_BREAK("4.7.8 4.7.9", "Move it, or link the supply to the authority"),
  STOP_LOW("4.7.10 4.7.11", "Raise its lower edge to 2.3 m"),
  STOP_ON_STRUCTURE("4.7.12", "Lower it, or put it on a post"),
  STOP_SIZE("4.7.13 4.7.14", "Make it 500 mm"),
  STOP_SIGHTING("4.8.1", "Move it to where it is seen from 200 m"),
  STOP_SHORT_SIGHTING("4.8.2 4.18.4", "Move it to where it is seen from further"),
  STOP_FREIGHT_SIGHTING("4.8.3 4.8.4 4.16.1", "Give it a release speed of 15 km/h, or a repeater"),
  LAMP_SIGHTING("4.8.5", "Move it to where it is seen from further"),
  STOP_NAME("4.10.2", "Rename it"),
  STOP_PLATE("4.10.3", "Change the plate"),
  HEAD_PLATE("4.10.5", "Change the plate"),
  THROAT_PLATE("4.10.6", "Change the plates"),
  STATION_GAP("4.11.1", "Add a marker"),
  LINE_GAP("4.2.5 4.11.2", "Add a location marker"),
  STOP_SPACING("4.11.3", "Move them 400 m apart"),
  MARKER_SPACING("4.11.4", "Move them 200 m apart"),
  LAMPS("4.9 4.13.2", "Change its lamps"),
  LAMP_ORDER("4.13.4", "Put blue above white"),
  REPEATER_WITHOUT_MARKER("4.14.1", "Remove it, or correct its place"),
  REPEATER_NEEDED("4.16.1", "Add a repeater"),
  REPEATER_UNCALLED("4.17.1", "Remove it"),
  REPEATER_SPACING("4.17.2", "Move them 50 m apart"),
  REPEATER_SIDE("4.17.4", "Put it on the platform's side, with an arrow if that is the left"),
  REPEATER_FROM_START("4.18.1 4.18.3", "Move it, or add another"),
  REPEATER_SIGHTING("4.18.2", "Move it to where it is seen from 50 m"),
  REPEATER_PLATE("4.19.1", "Make it black"),
  REPEATER_NAME("4.19.2 4.19.3", "Rename it"),
  WARNING_BOARD("3.2 4.21.1", "Put one on the open line, at the braking distance"),
  WARNING_BOARD_PLACE("4.21.2", "Move the board"),
  COMBINED_BOARD("4.21.2 4.22.1", "Use a combined board up to 450 m, and a warning board beyond"),
  SIGNAL_COUNTDOWN("4.23", "Move it back"),
  DISTANT_COUNTDOWN("4.24", "Move it back"),
  COUNTDOWN_PLACE("4.25.1 4.25.2", "Remove it"),
  COUNTDOWN_BEFORE_MARKER("4.25.3", "Remove it"),
  BORDER_IN_STATION("5.1.1 5.1.2 5.1.3", "Move the border to the station's head or to the line"),
  LOCATION_AT_BORDER("5.1.4", "Remove it, or let no authority end there"),
  EXIT_TO_SIGNALS("5.1.5", "Put a main exit signal beyond the last point"),
  EXIT_TO_MARKERS("5.1.6", "Put an exit stop marker beyond the last point"),
  LAST_BLOCK_SIGNAL("5.1.7", "Adapt the last block signal"),
  END_BOARD("5.3.1", "Put it at the warning board, or beyond a station's last point"),
  END_BOARD_DISTANCE("5.3.2", "Move it back"),
  START_BOARD("5.5.1", "Put it at the warning board, or beyond a station's last point"),
  START_BOARD_DISTANCE("5.5.2", "Move it back"),
  SIGNALLED_SPEED("6.1.1", "Show 100 km/h at most"),
  SPEED_RISE("6.1.2", "Add a board N 100"),
  SIGNALLED_SPEED_TYPE("6.1.3", "Use type N or R"),
  JUNCTION_SPEED("6.1.4", "Sign only a speed under 100 km/h there"),
  FIRST_SIGNAL_SPEED("6.1.5", "Add a speed board level with it"),
  EMERGENCY_SPEED("6.2.1 6.2.3", "Show 40 km/h at most in a station, and 60 km/h on the line"),
  EMERGENCY_SPEED_TYPE("6.2.2", "Use type N"),
  BORDER_SPEED("6.2.4", "Remove it"),
  FIRST_MARKER_SPEED("6.2.5", "Add the board, or correct its place"),
  UNFITTED_TRAINS(
      "7.1 7.2", "Limit the route to 60 km/h by the outer point, or protect the flanks"),
  UNFITTED_UNDER_MARKERS(
      "7.4",
      "Put a board N 40 level with the entry marker, and its advance board beyond the level"
          + " change"),
  RELEASE_SPEED("8.1", "Work it out by MP1 5.3, and cite that as 'releaseBasis'"),
  PLATFORM_BUFFER(
      "8.2", "Allow 10 km/h at most, or cite a calculation by MP1 5.3 as 'releaseBasis'"),
  PLAIN_BUFFER("8.3", "Make it 0, or cite a calculation by MP1 5.3.2.6 as 'releaseBasis'"),
  EARLY_REACTION("9.1", "Make it 40 s"),
  EXCLUSIVE_REACTION("9.2", "Apply the service brake after 40 s"),
  SHARED_REACTION("9.3", "Apply the service brake after 40 s"),
  RELEASE_DELAY("9.4", "Make it 202 s"),
  STATION_MAST("10.2 10.3.1", "Give it two independent supplies"),
  STATION_ROUTER("10.3.1", "Connect the masts to it, and give it two independent supplies"),
  LINE_MAST("10.2 10.3.2", "Provide that"),
  APPROACH_MAST("10.3.3", "Supply it as a mast within the area");

  private final String clauses;
  private final String remedy;

  EtcsRule(String clauses, String remedy) {
    this.clauses = clauses;
    this.remedy = remedy;
  }

  @Override
  public String code() {
    return Words.of(this);
  }

  @Override
  public String document() {
    return "TSI CCS/MP1 update";
  }

  @Override
  public List<String> clauses() {
    return List.of(clauses.split(" ", -1));
  }

  @Override
  public String remedy() {
    return remedy;
  }
}
