package cz.vzpk.tables.site;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.Value;
import cz.vzpk.tables.source.Spelling;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A key of a site file, with the type of its value. Positions are held in whole metres. */
record Key<T>(String name, Function<Value, T> reader) {
  private static final int LONGEST_LIST = 200;
  private static final int HIGHEST_KM = 2000;
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9][.,]\\d{3}");

  static final Key<Integer> FORMAT = whole("format", 1, 999_999);
  static final Key<String> SITE = text("site");
  static final Key<String> LINE = text("line");
  static final Key<String> NAME = new Key<>("name", Value::name);
  static final Key<String> PLACE_NAME = text("name");
  static final Key<String> NUMBER = new Key<>("number", Value::name);
  static final Key<String> TRACK = new Key<>("track", Value::name);
  static final Key<List<String>> TRACKS =
      new Key<>("tracks", value -> listOf(value.someItems(), Value::name));
  static final Key<Integer> KM = position("km");
  static final Key<Integer> FROM = position("from");
  static final Key<Integer> TO = position("to");
  static final Key<Direction> DIRECTION = word("direction", Direction.class);
  static final Key<Integer> SPEED = whole("speed", 1, 400);
  static final Key<List<Terms.Consent>> CONSENT =
      list("consent", value -> value.word(Terms.Consent.class));
  static final Key<String> JUSTIFICATION = text("justification");

  static final Key<Terms.Operation> ETCS = word("etcs", Terms.Operation.class);
  static final Key<Boolean> LS = flag("ls");
  static final Key<Integer> BRAKING_DISTANCE =
      new Key<>("brakingDistance", value -> choice(value, 400, 700, 1000));
  static final Key<Boolean> AUTOMATIC_BLOCK = flag("automaticBlock");
  static final Key<Boolean> LONG_FREIGHT = flag("longFreight");

  static final Key<Boolean> JUNCTION = flag("junction");
  static final Key<Boolean> SHUNTING_ROUTES = flag("shuntingRoutes");
  static final Key<Boolean> QUICK_START = flag("quickStart");
  static final Key<Boolean> ROUTER = flag("router");
  static final Key<Integer> ROUTER_FEEDS = whole("routerFeeds", 0, 9);
  static final Key<Boolean> OLD_SINGLE_FEED = flag("oldSingleFeed");

  static final Key<Track.Kind> TRACK_KIND = word("kind", Track.Kind.class);
  static final Key<String> BRANCH_TO = text("branchTo");
  static final Key<String> BRANCH = new Key<>("branch", Value::name);
  static final Key<Integer> CLEARANCE = position("clearance");
  static final Key<Boolean> ONE_BRANCH = flag("oneBranch");
  static final Key<Boolean> AT_PLATFORM = flag("platform");
  static final Key<Terms.Protection> PROTECTION = word("kind", Terms.Protection.class);
  static final Key<Integer> STRANDING = whole("stranding", 0, 5000);
  static final Key<Boolean> LINKED = flag("linked");
  static final Key<Boolean> STATION_FEED = flag("stationFeed");

  static final Key<Sign.Kind> SIGNAL_KIND = kind(Sign.Kind.MAIN, Sign.Kind.SHUNT);
  static final Key<Sign.Kind> BOARD_KIND = kind(Sign.Kind.WARNING, Sign.Kind.CODE_END);
  static final Key<Sign.Role> ROLE = word("role", Sign.Role.class);
  static final Key<Terms.Side> SIDE = word("side", Terms.Side.class);
  static final Key<Terms.Mount> MOUNT = word("mount", Terms.Mount.class);
  static final Key<Double> HEIGHT = decimal("height");
  static final Key<Double> TOP = decimal("top");
  static final Key<Double> SPACING = decimal("spacing");
  static final Key<Integer> SIZE = whole("size", 1, 2000);
  static final Key<Boolean> TUNNEL = flag("tunnel");
  static final Key<Terms.Colour> PLATE = word("plate", Terms.Colour.class);
  static final Key<Boolean> BACK_PLATE = flag("backPlate");
  static final Key<List<Terms.Lamp>> LAMPS = list("lamps", value -> value.word(Terms.Lamp.class));
  static final Key<Integer> SIGHTING = whole("sighting", 0, 10_000);
  static final Key<Boolean> SEVEN_SECONDS = flag("sevenSeconds");
  static final Key<Boolean> SEEN_FROM_START = flag("seenFromStart");
  static final Key<Integer> RELEASE_SPEED = whole("releaseSpeed", 0, 100);
  static final Key<String> RELEASE_BASIS = text("releaseBasis");
  static final Key<Boolean> END_OF_AUTHORITY = flag("endOfAuthority");
  static final Key<Boolean> TRAINS_END = flag("trainsEnd");
  static final Key<Boolean> BALISES = flag("balises");
  static final Key<Boolean> ATAF = flag("ataf");
  static final Key<Integer> BRAKING_CHANGE = position("brakingChange");
  static final Key<Terms.PlatformSide> PLATFORM = word("platform", Terms.PlatformSide.class);
  static final Key<Boolean> ARROW = flag("arrow");
  static final Key<Integer> MARKS = whole("marks", 1, 4);
  static final Key<Terms.SpeedType> TYPE = word("type", Terms.SpeedType.class);
  static final Key<Boolean> ADVANCE = flag("advance");

  static final Key<Boolean> CAUTION_ONLY = flag("cautionOnly");
  static final Key<Integer> ROUTE_SPEED = whole("routeSpeed", 1, 400);
  static final Key<Boolean> FLANK_PROTECTION = flag("flankProtection");
  static final Key<Boolean> UNFITTED_END = flag("unfittedEnd");
  static final Key<Boolean> SHORT_DISTANCE = flag("shortDistance");
  static final Key<Boolean> NEAR_DISTANT = flag("nearDistant");
  static final Key<Boolean> MIREL_GAP = flag("mirelGap");
  static final Key<List<Integer>> SHOWN_SPEEDS = list("shownSpeeds", SPEED.reader());
  static final Key<Integer> STANDING = position("standing");

  static final Key<Boolean> GREEN = flag("green");
  static final Key<Terms.Carrier> BY = word("by", Terms.Carrier.class);
  static final Key<Boolean> RECORDED = flag("recorded");
  static final Key<Double> SENSOR_GAP = decimal("sensorGap");
  static final Key<Terms.Detector> DETECTOR = word("kind", Terms.Detector.class);
  static final Key<Boolean> SAFE_RESET = flag("safeReset");

  static final Key<Boolean> ALSO_CONVENTIONAL = flag("alsoConventional");
  static final Key<Integer> CONTACT_TIME = whole("contactTime", 0, 3600);
  static final Key<Terms.Reaction> REACTION = word("reaction", Terms.Reaction.class);
  static final Key<Integer> RELEASE_DELAY = whole("releaseDelay", 0, 3600);
  static final Key<Boolean> APPROACH = flag("approach");
  static final Key<Integer> FEEDS = whole("feeds", 1, 9);
  static final Key<Terms.Layer> LAYER = word("layer", Terms.Layer.class);
  static final Key<Double> BATTERY_HOURS = decimal("batteryHours");
  static final Key<Boolean> GENERATOR_INLET = flag("generatorInlet");
  static final Key<Boolean> GENERATORS = flag("generators");
  static final Key<Boolean> MONITORED = flag("monitored");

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
                name
                    + " is "
                    + Spelling.quote(value.text())
                    + ", which may be units or thousands of them",
                "Write a whole number, without a separator");
          }
          return value.count(least, most);
        });
  }

  private static int choice(Value value, Integer... choices) {
    int number = whole(value.key(), 0, 999_999).reader().apply(value);
    if (!List.of(choices).contains(number)) {
      throw value.error("number", value.key() + " is " + number, "Give one of " + List.of(choices));
    }
    return number;
  }

  private static Key<Integer> position(String name) {
    return new Key<>(
        name,
        value -> {
          BigDecimal km = value.km();
          if (km.stripTrailingZeros().scale() > 3 || km.abs().intValue() >= HIGHEST_KM) {
            throw value.error(
                "number",
                name + " is km " + km.toPlainString(),
                "Give a km under " + HIGHEST_KM + ", to the whole metre");
          }
          return km.movePointRight(3).intValueExact();
        });
  }

  private static <E> Key<List<E>> list(String name, Function<Value, E> item) {
    return new Key<>(name, value -> listOf(value.items(), item));
  }

  private static <E> List<E> listOf(List<Value> items, Function<Value, E> item) {
    if (items.size() > LONGEST_LIST) {
      throw items
          .get(0)
          .error(
              "limit", items.get(0).key() + " has over " + LONGEST_LIST + " items", "Shorten it");
    }
    return items.stream().map(item).toList();
  }
}
