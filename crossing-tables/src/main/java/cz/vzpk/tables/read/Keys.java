package cz.vzpk.tables.read;

import cz.vzpk.tables.yaml.Known;
import java.util.List;
import java.util.regex.Pattern;

/** The keys that each mapping of a table may hold. Tests hold the schema and the manual to them. */
public enum Keys implements Known {
  TABLE(
      "format",
      "station",
      "line",
      "crossing",
      "kind",
      "km",
      "oddRuns",
      "kmJumps",
      "branchLines",
      "interlocking",
      "emergencyRoutes",
      "basic",
      "tracks",
      "posts",
      "barriers",
      "flashesPerMinute",
      "receivers",
      "driver",
      "testBox",
      "sections",
      "points",
      "derailers",
      "signals",
      "routes",
      "volno",
      "stuj",
      "announcements",
      "neighbours",
      "notes"),
  KM_JUMP("from", "to", "twice", "line"),
  BRANCH_LINE("name", "from", "to", "oddRuns", "sections", "signals"),
  SPEED_CHANGE("from", "V"),
  BASIC(
      "V_t", "V_s", "V_v", "d_p", "d_s", "d_T", "s_p", "turns", "t_r", "t_v", "t_b1", "t_b2", "t_L",
      "t_ks"),
  STUJ("movements", "occupiedUnless", "covers", "unsecuredShunting"),
  VOLNO("alwaysFree", "freeUnless"),
  COVER("track", "derailer", "point"),
  ANNOUNCEMENTS("walkingTime", "arrivals", "siding"),
  SIGNAL("km", "direction", "before", "kind", "repeats"),
  ROUTE("kind", "signal", "points", "sections"),
  TRACK("name", "section", "L_z", "d_v", "odd", "even"),
  SIDE("edge", "L_D", "t_e", "t_f", "t_k", "t_m1", "t_m2", "t_As"),
  MOVEMENT(
      "route",
      "callingOn",
      "track",
      "startedBy",
      "V",
      "L_p",
      "approaches",
      "t_n",
      "t_ns",
      "whenFree"),
  APPROACH(
      "name", "via", "points", "sections", "deadEnd", "speeds", "start", "L_ps", "t_zv", "t_zvs"),
  WHEN_FREE("section", "t_n", "t_ns"),
  DRIVER("remote", "buttons"),
  POST("name", "side", "lampParts", "soundSources", "stujSound", "neighbour"),
  NEIGHBOUR("crossing", "post", "distance", "method", "message", "messageTime"),
  BARRIERS("names", "t_zz", "t_u", "t_o"),
  RECEIVER("name", "MHz"),
  REMOTE("track", "direction"),
  BUTTON("track", "direction", "time"),
  NEIGHBOURS("repeaters", "cabCode", "reversal"),
  CODE("stretches", "lineSections", "restrictedRoutes", "map"),
  STRETCH("sections", "distant", "beforeDistant", "green", "startAfter"),
  REVERSAL("withoutPoints", "axleCounters", "levelCrossings");

  private static final Pattern FIGURE =
      Pattern.compile(
          "format|flashesPerMinute|sections\\..*|(?:.*\\.)?(?:km|edge|start|from|to|V|[tdsLV]_\\w{1,3}"
              + "|turns|lampParts|soundSources|distance|MHz|time|\\w+Time)");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> names;

  Keys(String... names) {
    this.names = List.of(names);
  }

  @Override
  public List<String> names() {
    return names;
  }

  /** Whether the value at a path such as {@code tracks.odd.edge} is a number. */
  public static boolean isFigure(String path) {
    return FIGURE.matcher(path).matches();
  }
}
