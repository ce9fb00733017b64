package cz.vzpk.tables.site.model;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A key of a site file, with the type of its value. Positions are held in whole metres. */
public record Key<T>(String name, Function<Value, T> reader) {
  private static final int LONGEST_LIST = 200;
  private static final int HIGHEST_KM = 2000;
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9][.,]\\d{3}");

  public static final Key<Integer> FORMAT = whole("format", 1, 999_999);
  public static final Key<String> SITE = text("site");
  public static final Key<String> LINE = text("line");
  public static final Key<String> NAME = new Key<>("name", Value::name);
  public static final Key<String> PLACE_NAME = text("name");
  public static final Key<String> NUMBER = new Key<>("number", Value::name);
  public static final Key<String> TRACK = new Key<>("track", Value::name);
  public static final Key<List<String>> TRACKS =
      new Key<>("tracks", value -> listOf(value.someItems(), Value::name));
  public static final Key<Integer> KM = position("km");
  public static final Key<Integer> FROM = position("from");
  static final Key<Integer> TO = position("to");
  public static final Key<Direction> DIRECTION = word("direction", Direction.class);
  public static final Key<Integer> SPEED = whole("speed", 1, 400);
  public static final Key<List<Terms.Consent>> CONSENT =
      list("consent", value -> value.word(Terms.Consent.class));
  public static final Key<String> JUSTIFICATION = text("justification");

  public static final Key<Terms.Operation> ETCS = word("etcs", Terms.Operation.class);
  public static final Key<Boolean> LS = flag("ls");
  public static final Key<Integer> BRAKING_DISTANCE =
      new Key<>("brakingDistance", value -> choice(value, 400, 700, 1000));
  public static final Key<Boolean> AUTOMATIC_BLOCK = flag("automaticBlock");
  public static final Key<Boolean> LONG_FREIGHT = flag("longFreight");

  public static final Key<Boolean> JUNCTION = flag("junction");
  public static final Key<Boolean> SHUNTING_ROUTES = flag("shuntingRoutes");
  public static final Key<Boolean> QUICK_START = flag("quickStart");
  public static final Key<Boolean> ROUTER = flag("router");
  public static final Key<Integer> ROUTER_FEEDS = whole("routerFeeds", 0, 9);
  public static final Key<Boolean> OLD_SINGLE_FEED = flag("oldSingleFeed");

  public static final Key<Track.Kind> TRACK_KIND = word("kind", Track.Kind.class);
  static final Key<String> BRANCH_TO = text("branchTo");
  public static final Key<String> BRANCH = new Key<>("branch", Value::name);
  public static final Key<Integer> CLEARANCE = position("clearance");
  public static final Key<Boolean> ONE_BRANCH = flag("oneBranch");
  public static final Key<Boolean> AT_PLATFORM = flag("platform");
  public static final Key<Terms.Protection> PROTECTION = word("kind", Terms.Protection.class);
  public static final Key<Integer> STRANDING = whole("stranding", 0, 5000);
  public static final Key<Boolean> LINKED = flag("linked");
  public static final Key<Boolean> STATION_FEED = flag("stationFeed");

  public static final Key<Sign.Kind> SIGNAL_KIND = kind(Sign.Kind.MAIN, Sign.Kind.SHUNT);
  public static final Key<Sign.Kind> BOARD_KIND = kind(Sign.Kind.WARNING, Sign.Kind.CODE_END);
  public static final Key<Sign.Role> ROLE = word("role", Sign.Role.class);
  public static final Key<Terms.Side> SIDE = word("side", Terms.Side.class);
  public static final Key<Terms.Mount> MOUNT = word("mount", Terms.Mount.class);
  public static final Key<Double> HEIGHT = decimal("height");
  public static final Key<Double> TOP = decimal("top");
  public static final Key<Double> SPACING = decimal("spacing");
  public static final Key<Integer> SIZE = whole("size", 1, 2000);
  public static final Key<Boolean> TUNNEL = flag("tunnel");
  public static final Key<Terms.Colour> PLATE = word("plate", Terms.Colour.class);
  public static final Key<Boolean> BACK_PLATE = flag("backPlate");
  public static final Key<List<Terms.Lamp>> LAMPS =
      list("lamps", value -> value.word(Terms.Lamp.class));
  public static final Key<Integer> SIGHTING = whole("sighting", 0, 10_000);
  public static final Key<Boolean> SEVEN_SECONDS = flag("sevenSeconds");
  public static final Key<Boolean> SEEN_FROM_START = flag("seenFromStart");
  public static final Key<Integer> RELEASE_SPEED = whole("releaseSpeed", 0, 100);
  public static final Key<String> RELEASE_BASIS = text("releaseBasis");
  static final Key<Boolean> END_OF_AUTHORITY = flag("endOfAuthority");
  public static final Key<Boolean> TRAINS_END = flag("trainsEnd");
  public static final Key<Boolean> BALISES = flag("balises");
  public static final Key<Boolean> ATAF = flag("ataf");
  public static final Key<Integer> BRAKING_CHANGE = position("brakingChange");
  public static final Key<Terms.PlatformSide> PLATFORM = word("platform", Terms.PlatformSide.class);
  public static final Key<Boolean> ARROW = flag("arrow");
  public static final Key<Integer> MARKS = whole("marks", 1, 4);
  public static final Key<Terms.SpeedType> TYPE = word("type", Terms.SpeedType.class);
  public static final Key<Boolean> ADVANCE = flag("advance");

  public static final Key<Boolean> CAUTION_ONLY = flag("cautionOnly");
  public static final Key<Integer> ROUTE_SPEED = whole("routeSpeed", 1, 400);
  public static final Key<Boolean> FLANK_PROTECTION = flag("flankProtection");
  public static final Key<Boolean> UNFITTED_END = flag("unfittedEnd");
  public static final Key<Boolean> SHORT_DISTANCE = flag("shortDistance");
  public static final Key<Boolean> NEAR_DISTANT = flag("nearDistant");
  public static final Key<Boolean> MIREL_GAP = flag("mirelGap");
  public static final Key<List<Integer>> SHOWN_SPEEDS = list("shownSpeeds", SPEED.reader());
  public static final Key<Integer> STANDING = position("standing");

  public static final Key<Boolean> GREEN = flag("green");
  public static final Key<Terms.Carrier> BY = word("by", Terms.Carrier.class);
  public static final Key<Boolean> TIMED = flag("timed");
  public static final Key<Boolean> RECORDED = flag("recorded");
  public static final Key<Double> SENSOR_GAP = decimal("sensorGap");
  public static final Key<Terms.Detector> DETECTOR = word("kind", Terms.Detector.class);
  public static final Key<Boolean> SAFE_RESET = flag("safeReset");

  public static final Key<Boolean> ALSO_CONVENTIONAL = flag("alsoConventional");
  public static final Key<Integer> CONTACT_TIME = whole("contactTime", 0, 3600);
  public static final Key<Terms.Reaction> REACTION = word("reaction", Terms.Reaction.class);
  public static final Key<Integer> RELEASE_DELAY = whole("releaseDelay", 0, 3600);
  public static final Key<Boolean> APPROACH = flag("approach");
  public static final Key<Integer> FEEDS = whole("feeds", 1, 9);
  public static final Key<Terms.Layer> LAYER = word("layer", Terms.Layer.class);
  public static final Key<Double> BATTERY_HOURS = decimal("batteryHours");
  public static final Key<Boolean> GENERATOR_INLET = flag("generatorInlet");
  public static final Key<Boolean> GENERATORS = flag("generators");
  public static final Key<Boolean> MONITORED = flag("monitored");

  public static final Key<List<Value>> ALSO = list("also", value -> value);
  public static final Key<Terms.Leg> PLUS = word("plus", Terms.Leg.class);
  public static final Key<Boolean> SPRUNG = flag("sprung");
  public static final Key<Boolean> DETECTED = flag("detected");
  public static final Key<Boolean> CALLING_ON = flag("callingOn");
  public static final Key<Sign.Kind> PREJEZDNIK_KIND = kind(Sign.Kind.KMENOVY, Sign.Kind.ATRAPA);
  public static final Key<String> REPEATS = new Key<>("repeats", Value::name);
  public static final Key<Route.Kind> ROUTE_KIND = word("kind", Route.Kind.class);
  public static final Key<String> SIGNAL = new Key<>("signal", Value::name);
  public static final Key<String> END = new Key<>("end", Value::name);
  public static final Key<String> STATION = text("station");
  public static final Key<List<String>> POINTS = list("points", Value::name);
  public static final Key<Integer> SPEED_FROM = position("speedFrom");
  public static final Key<List<String>> APPROACHES_FROM = list("approachesFrom", Value::name);
  public static final Key<Value> TABLE = new Key<>("table", value -> value);

  /** The keys that hold a km, whose meaning depends on the line of their entry. */
  public static final List<Key<Integer>> POSITIONS =
      List.of(KM, FROM, TO, CLEARANCE, BRAKING_CHANGE, STANDING, SPEED_FROM);

  private static Key<String> text(String name) {
    return new Key<>(name, Value::text);
  }

  private static Key<Boolean> flag(String name) {
    return new Key<>(name, Value::flag);
  }

  private static <E extends Enum<E>> Key<E> word(String name, Class<E> type) {
    return new Key<>(name, value -> value.word(type));
  }

  private static Key<Sign.Kind> kind(Sign.Kind first, Sign.Kind last) {
    List<String> words = EnumSet.range(first, last).stream().map(Words::of).toList();
    return new Key<>(
        "kind", value -> Words.parse(Sign.Kind.class, value.oneOf(words)).orElseThrow());
  }

  private static Key<Double> decimal(String name) {
    return new Key<>(name, value -> value.amount().doubleValue());
  }

  private static Key<Integer> whole(String name, int least, int most) {
    return new Key<>(
        name,
        value -> {
          if (MAYBE_THOUSANDS.matcher(value.text()).matches()) {
            throw value.error(
                "ambiguous",
                SiteModelText.MAY_UNITS_THOUSANDS_THEM.of(name, Spelling.quote(value.text())),
                SiteModelText.WRITE_WHOLE_NUMBER_WITHOUT.of());
          }
          return value.count(least, most);
        });
  }

  private static int choice(Value value, Integer... choices) {
    int number = whole(value.key(), 0, 999_999).reader().apply(value);
    if (!List.of(choices).contains(number)) {
      throw value.error(
          "number",
          SiteModelText.IS.of(value.key(), number),
          SiteModelText.GIVE_ONE.of(List.of(choices)));
    }
    return number;
  }

  private static Key<Integer> position(String name) {
    return new Key<>(name, value -> metres(value, Chainage.PLAIN));
  }

  /** The position of a km on a line. */
  public static int metres(Value value, Chainage line) {
    BigDecimal position = value.position(line);
    BigDecimal km = line.km(position);
    if (position.stripTrailingZeros().scale() > 3 || km.abs().intValue() >= HIGHEST_KM) {
      throw value.error(
          "number",
          SiteModelText.IS_KM.of(value.key(), Text.decimal(km.toPlainString())),
          SiteModelText.GIVE_KM_UNDER_WHOLE.of(HIGHEST_KM));
    }
    return position.movePointRight(3).intValueExact();
  }

  private static <E> Key<List<E>> list(String name, Function<Value, E> item) {
    return new Key<>(name, value -> listOf(value.items(), item));
  }

  private static <E> List<E> listOf(List<Value> items, Function<Value, E> item) {
    if (items.size() > LONGEST_LIST) {
      throw items
          .get(0)
          .error(
              "limit",
              SiteModelText.OVER_ITEMS.of(items.get(0).key(), LONGEST_LIST),
              SiteModelText.SHORTEN_IT.of());
    }
    return items.stream().map(item).toList();
  }
}
