package cz.vzpk.tables.site.model;

import cz.vzpk.core.text.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * One kind of mapping in a site file: the key that holds it, its own keys, and how many may stand
 * in one site.
 */
public record Shape(String key, Text noun, int most, List<Key<?>> required, List<Key<?>> optional) {
  private static final List<Key<?>> SPOT = List.of(Key.TRACK, Key.KM, Key.DIRECTION);
  private static final List<Key<?>> REGIME =
      List.of(Key.ETCS, Key.LS, Key.BRAKING_DISTANCE, Key.AUTOMATIC_BLOCK, Key.LONG_FREIGHT);
  private static final List<Key<?>> MARKER =
      List.of(
          Key.NUMBER,
          Key.SIDE,
          Key.SPACING,
          Key.MOUNT,
          Key.HEIGHT,
          Key.TOP,
          Key.SIZE,
          Key.PLATE,
          Key.SIGHTING,
          Key.LONG_FREIGHT,
          Key.RELEASE_SPEED,
          Key.RELEASE_BASIS,
          Key.CONSENT,
          Key.JUSTIFICATION);

  public static final Shape SITE =
      new Shape(
          "site",
          SiteModelText.THE_SITE.of(),
          1,
          List.of(Key.FORMAT, Key.SITE, Key.SPEED, Key.ETCS, Key.LS),
          List.of(
              Key.LINE, Key.BRAKING_DISTANCE, Key.AUTOMATIC_BLOCK, Key.LONG_FREIGHT, Key.CONSENT));
  public static final Shape RBC =
      new Shape(
          "rbc",
          SiteModelText.THE_RBC.of(),
          1,
          List.of(),
          List.of(Key.ALSO_CONVENTIONAL, Key.CONTACT_TIME, Key.REACTION, Key.RELEASE_DELAY));
  static final Shape SPEEDS =
      new Shape(
          "speeds",
          SiteModelText.SPEED.of(),
          100,
          List.of(Key.FROM, Key.TO, Key.SPEED),
          List.of(Key.TRACKS, Key.DIRECTION));
  public static final Shape AREAS =
      new Shape(
          "areas",
          SiteModelText.AREA.of(),
          100,
          List.of(Key.FROM, Key.TO),
          with(REGIME, Key.TRACKS));
  public static final Shape STATIONS =
      new Shape(
          "stations",
          SiteModelText.STATION.of(),
          50,
          List.of(Key.PLACE_NAME, Key.FROM, Key.TO),
          List.of(
              Key.TRACKS,
              Key.JUNCTION,
              Key.SHUNTING_ROUTES,
              Key.QUICK_START,
              Key.ROUTER,
              Key.ROUTER_FEEDS,
              Key.OLD_SINGLE_FEED));
  public static final Shape TRACKS =
      new Shape(
          "tracks",
          SiteModelText.TRACK.of(),
          200,
          List.of(Key.NAME, Key.FROM, Key.TO),
          List.of(Key.TRACK_KIND, Key.NUMBER, Key.SPEED, Key.BRANCH_TO, Key.CONSENT));
  public static final Shape POINTS =
      new Shape(
          "points",
          SiteModelText.POINT.of(),
          400,
          List.of(Key.NAME, Key.TRACK, Key.KM, Key.BRANCH),
          List.of(Key.CLEARANCE, Key.ONE_BRANCH, Key.PLUS, Key.SPRUNG, Key.DETECTED));
  public static final Shape BUFFER_STOPS =
      new Shape(
          "bufferStops",
          SiteModelText.BUFFER_STOP.of(),
          400,
          List.of(Key.TRACK, Key.KM),
          List.of(Key.AT_PLATFORM, Key.SPEED));
  public static final Shape CROSSINGS =
      new Shape(
          "crossings",
          SiteModelText.CROSSING.of(),
          200,
          List.of(Key.NAME, Key.PROTECTION, Key.KM),
          List.of(Key.TRACKS, Key.APPROACHES_FROM, Key.TABLE));
  public static final Shape BREAKS =
      new Shape(
          "electricalBreaks",
          SiteModelText.ELECTRICAL_BREAK.of(),
          200,
          List.of(Key.KM),
          List.of(Key.TRACKS, Key.STRANDING, Key.LINKED, Key.STATION_FEED));
  static final Shape SIGNALS =
      new Shape(
          "signals",
          SiteModelText.SIGNAL.of(),
          500,
          with(SPOT, Key.NAME, Key.SIGNAL_KIND),
          List.of(
              Key.ROLE,
              Key.CALLING_ON,
              Key.SHORT_DISTANCE,
              Key.NEAR_DISTANT,
              Key.MIREL_GAP,
              Key.SHOWN_SPEEDS,
              Key.SEEN_FROM_START,
              Key.STANDING,
              Key.CAUTION_ONLY,
              Key.ROUTE_SPEED,
              Key.FLANK_PROTECTION,
              Key.UNFITTED_END,
              Key.RELEASE_SPEED,
              Key.RELEASE_BASIS,
              Key.BRAKING_CHANGE,
              Key.CONSENT,
              Key.JUSTIFICATION));
  public static final Shape STOP_MARKERS =
      new Shape(
          "stopMarkers",
          SiteModelText.STOP_MARKER.of(),
          500,
          with(SPOT, Key.NAME, Key.ROLE),
          with(
              MARKER,
              Key.LAMPS,
              Key.CALLING_ON,
              Key.BACK_PLATE,
              Key.TUNNEL,
              Key.SEVEN_SECONDS,
              Key.SEEN_FROM_START,
              Key.BRAKING_CHANGE));
  static final Shape LOCATION_MARKERS =
      new Shape(
          "locationMarkers",
          SiteModelText.LOCATION_MARKER.of(),
          500,
          with(SPOT, Key.NAME),
          with(MARKER, Key.END_OF_AUTHORITY, Key.TRAINS_END, Key.BALISES, Key.ATAF));
  public static final Shape REPEATERS =
      new Shape(
          "repeaters",
          SiteModelText.REPEATER.of(),
          200,
          with(SPOT, Key.NAME),
          List.of(Key.SIDE, Key.PLATFORM, Key.ARROW, Key.PLATE, Key.SIGHTING, Key.SEEN_FROM_START));
  static final Shape BOARDS =
      new Shape(
          "boards",
          SiteModelText.BOARD.of(),
          1000,
          with(SPOT, Key.BOARD_KIND),
          List.of(Key.MARKS, Key.JUSTIFICATION));
  public static final Shape SPEED_BOARDS =
      new Shape(
          "speedBoards",
          SiteModelText.SPEED_BOARD.of(),
          500,
          with(SPOT, Key.SPEED, Key.TYPE),
          List.of(Key.ADVANCE));
  public static final Shape CODING =
      new Shape(
          "coding",
          SiteModelText.CODED_STRETCH.of(),
          1000,
          List.of(Key.TRACK, Key.DIRECTION, Key.FROM, Key.TO),
          List.of(Key.GREEN, Key.BY, Key.TIMED, Key.RECORDED, Key.SENSOR_GAP, Key.JUSTIFICATION));
  public static final Shape DETECTION =
      new Shape(
          "detection",
          SiteModelText.SECTION.of(),
          1000,
          List.of(Key.NAME, Key.TRACK, Key.FROM, Key.TO, Key.DETECTOR),
          List.of(Key.SAFE_RESET, Key.ALSO));

  /** A further piece of a section. */
  public static final Shape PIECE =
      new Shape(
          "also", SiteModelText.PIECE.of(), 3000, List.of(Key.TRACK, Key.FROM, Key.TO), List.of());

  public static final Shape PLATFORMS =
      new Shape(
          "platforms",
          SiteModelText.PLATFORM.of(),
          200,
          List.of(Key.PLACE_NAME, Key.TRACKS, Key.FROM, Key.TO),
          List.of());
  public static final Shape DERAILERS =
      new Shape(
          "derailers",
          SiteModelText.DERAILER.of(),
          200,
          List.of(Key.NAME, Key.TRACK, Key.KM),
          List.of());
  public static final Shape PREJEZDNIKY =
      new Shape(
          "prejezdniky",
          SiteModelText.PREJEZDNIK.of(),
          200,
          with(SPOT, Key.NAME, Key.PREJEZDNIK_KIND),
          List.of(Key.REPEATS));
  public static final Shape ROUTES =
      new Shape(
          "routes",
          SiteModelText.ROUTE.of(),
          2000,
          List.of(Key.NAME, Key.ROUTE_KIND, Key.SIGNAL, Key.END),
          List.of(Key.SPEED, Key.SPEED_FROM, Key.POINTS, Key.STATION));
  public static final Shape MASTS =
      new Shape(
          "radioMasts",
          SiteModelText.RADIO_MAST.of(),
          200,
          List.of(Key.PLACE_NAME, Key.KM),
          List.of(
              Key.TRACK,
              Key.APPROACH,
              Key.FEEDS,
              Key.LAYER,
              Key.BATTERY_HOURS,
              Key.GENERATOR_INLET,
              Key.GENERATORS,
              Key.MONITORED));

  public static final List<Shape> SIGNS =
      List.of(
          SIGNALS, STOP_MARKERS, LOCATION_MARKERS, REPEATERS, BOARDS, SPEED_BOARDS, PREJEZDNIKY);
  public static final List<Shape> LISTS =
      Stream.of(
              List.of(SPEEDS, AREAS, STATIONS, TRACKS, POINTS, BUFFER_STOPS, CROSSINGS, BREAKS),
              SIGNS,
              List.of(CODING, DETECTION, MASTS, PLATFORMS, DERAILERS, ROUTES))
          .flatMap(List::stream)
          .toList();

  public List<Key<?>> keys() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }

  private static List<Key<?>> with(List<Key<?>> shared, Key<?>... more) {
    return Stream.concat(shared.stream(), Stream.of(more)).toList();
  }
}
