package cz.vzpk.tables.design;

import static cz.vzpk.tables.figures.Formulas.plain;
import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.check.MovementRules;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.figures.SpeedProfile;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.Way;
import cz.vzpk.tables.source.Finding;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of the Stůj table, worked out from the plan. */
final class MovementDesign {
  /** A driver must see a přejezdník closed for so many seconds. An assumption. */
  private static final BigDecimal SIGHTING_SECONDS = BigDecimal.valueOf(7);

  /** A section of the same name that lies further out is another station's. */
  private static final int FARTHEST_METRES = 5000;

  final Side side;
  final Railway.Route route;
  final List<ApproachDesign> approaches = new ArrayList<>();
  final boolean driverStarts;

  /** One for each arrival, also those that another approach serves. */
  private final List<ApproachDesign> all = new ArrayList<>();

  final boolean callingOn;
  final boolean slow;
  final Decisions decisions;
  private final BigDecimal warning;
  final List<Arrival> arrivals;
  final int leastLength;

  /** An approach that stands for several ways names only the points that all of them need. */
  private final IdentityHashMap<ApproachDesign, List<Railway.Setting>> deciding =
      new IdentityHashMap<>();

  MovementDesign(
      Side side,
      Railway.Route route,
      boolean callingOn,
      Decisions decisions,
      Set<Finding> lacking) {
    this.side = side;
    this.route = route;
    this.callingOn = callingOn;
    this.decisions = decisions;
    slow = callingOn || route.shunting();
    driverStarts = !callingOn && decisions.isStartedByDriver(side, route);
    warning = decisions.basic.warningTime();
    // The logic lets nothing excuse a vehicle within the movement's one L_p, so each approach
    // reaches that far.
    int longest =
        Arrival.all(side, route, slow, warning, 0).stream()
            .flatMap(arrival -> ApproachDesign.of(arrival, false, warning, 0, List.of()).stream())
            .mapToInt(approach -> approach.leastLength(warning))
            .max()
            .orElse(0);
    // Only a train that is seen before its signal can light a přejezdník, get the permit of a route
    // that is
    // left locked (S5), or keep its Stůj when calling-on goes out before it has passed (C1).
    int reach =
        route.shunting() || driverStarts
            ? longest
            : Math.max(slow ? longest : counted(longest), side.metres(route.signal().at()) + 1);
    List<String> wanted = slow ? List.of() : side.crossing().approachesFrom();
    int traced =
        wanted.isEmpty()
            ? reach
            : side.railway().sections().stream()
                .filter(section -> wanted.contains(section.name()))
                .mapToInt(section -> side.metres(section.entry(side.direction())))
                .filter(metres -> metres < FARTHEST_METRES)
                .reduce(reach, Math::max);
    arrivals = Arrival.all(side, route, slow, warning, traced);

    for (Arrival arrival : arrivals) {
      Optional<ApproachDesign> approach =
          ApproachDesign.of(
              arrival, !slow && !driverStarts && !arrival.shunts(), warning, reach, wanted);
      int seen = approach.map(ApproachDesign::metres).orElse(arrival.metres(arrival.lastStep()));
      int needed =
          Math.max(
              arrival.profile().approachLength(warning).intValue(),
              decisions.interlocked || driverStarts ? 0 : side.metres(route.signal().at()) + 1);
      if (approach.isEmpty() || (seen < needed && !approach.get().isDeadEnd())) {
        lacking.add(tooShort(arrival, seen, needed));
      } else {
        all.add(approach.get());
      }
    }
    keepDistinct(longest);
    leastLength =
        approaches.stream()
            .mapToInt(approach -> approach.leastLength(warning))
            .max()
            .orElse(longest);
    approaches.forEach(approach -> tooFast(approach).ifPresent(lacking::add));
  }

  /**
   * How far out the logic counts a train's way in. A section's km are those of its longest leg, so
   * it may seem to reach within {@code L_p} from beyond. Outside an approach it would give Stůj
   * with no delay (S2).
   */
  private int counted(int least) {
    Direction direction = side.direction();
    return side.railway().routesInto(route.signal()).stream()
        .filter(entry -> !entry.shunting())
        .flatMap(entry -> entry.pieces().stream())
        .filter(
            piece ->
                side.metres(requireNonNull(piece.section()).entry(direction.opposite())) < least)
        .mapToInt(piece -> side.metres(piece.exit(direction)) + 1)
        .reduce(least, Math::max);
  }

  String name() {
    return callingOn ? "PN-" + route.name() : route.name();
  }

  private Finding tooShort(Arrival arrival, int seen, int needed) {
    Way way = arrival.way();
    Piece end = way.withUndetected().get(way.withUndetected().size() - 1).piece();
    if (seen >= needed || way.ending() == Way.Ending.BUFFER_STOP) {
      return Finding.error(
          "approach-short",
          side.section().place(),
          DesignText.SECTION_HOLDS_BOTH_CROSSING.of(side.section().name(), name()),
          DesignText.GIVE_CROSSING_SECTION_OWN.of());
    }
    BigDecimal fitting = BigDecimal.valueOf(seen * 36L, 1).divide(warning, 0, RoundingMode.FLOOR);
    return Finding.error(
        "approach-short",
        route.place(),
        DesignText.VEHICLE_FIRST_SEEN_M.of(name(), arrival.name(), seen, needed),
        DesignText.BY_M.of(
            way.ending() == Way.Ending.UNDETECTED
                ? DesignText.EXTEND_DETECTION_TRACK.of()
                : DesignText.EXTEND_PLAN_DETECTION_TRACK.of(),
            end.track().name(),
            needed - seen,
            arrival.seconds(seen).compareTo(warning) < 0 && fitting.signum() > 0
                ? DesignText.LOWER_SPEED_KM_H.of(fitting)
                : ""));
  }

  private Optional<Finding> tooFast(ApproachDesign approach) {
    BigDecimal limit = MovementRules.TOP_SPEED;
    BigDecimal top = approach.profile().topSpeed(BigDecimal.valueOf(approach.leastLength(warning)));
    return top.compareTo(limit) <= 0
        ? Optional.empty()
        : Optional.of(
            Finding.error(
                "speed",
                route.place(),
                DesignText.RUNS_KM_H_VZPK.of(name(), top, limit),
                DesignText.LOWER_SPEED_KM_H_OVER.of(
                    limit, Formulas.approachLength(limit, warning))));
  }

  /**
   * Each entry route keeps its row, as on the form. Any other way is left to an approach that
   * serves it.
   */
  private void keepDistinct(int reach) {
    all.sort(
        Comparator.comparing((ApproachDesign approach) -> !isEntry(approach))
            .thenComparing(approach -> approach.arrival().shunts())
            .thenComparing(approach -> -approach.sections().size())
            .thenComparing(approach -> approach.arrival().seconds(approach.metres())));
    for (ApproachDesign approach : all) {
      // Beyond L_p a section counts only for its own points and route.
      boolean countsAlways =
          side.metres(approach.sections().get(0).entry(side.direction().opposite())) < reach;
      Optional<ApproachDesign> serving =
          approaches.stream()
              .filter(
                  kept ->
                      (Objects.equals(kept.via(), approach.via())
                              && kept.sections().equals(approach.sections())
                              && points(kept).equals(points(approach)))
                          || (!isEntry(approach) && countsAlways && kept.serves(approach, warning)))
              .findFirst();
      if (serving.isEmpty()) {
        approaches.add(approach);
      } else if (!isEntry(serving.get()) && serving.get().sections().equals(approach.sections())) {
        deciding.put(
            serving.get(),
            points(serving.get()).stream().filter(points(approach)::contains).toList());
      }
    }
  }

  private boolean isEntry(ApproachDesign approach) {
    return decisions.interlocked && approach.via() != null && !approach.via().shunting();
  }

  List<Railway.Setting> points(ApproachDesign approach) {
    return deciding.computeIfAbsent(approach, own -> own.points(route, decisions.interlocked));
  }

  Railway.@Nullable Route via(ApproachDesign approach) {
    return decisions.interlocked ? approach.via() : null;
  }

  /** The highest speed of a vehicle for which Stůj is due. */
  BigDecimal topSpeed() {
    return approaches.stream()
        .map(
            approach ->
                approach.profile().topSpeed(BigDecimal.valueOf(approach.leastLength(warning))))
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  BigDecimal speed() {
    return approaches.stream()
        .map(approach -> approach.profile().topSpeed(BigDecimal.valueOf(approach.metres())))
        .reduce(BigDecimal.ONE, BigDecimal::max);
  }

  /** The least time in which any vehicle runs from so far out to the edge. */
  BigDecimal seconds(int metres) {
    return Stream.concat(
            arrivals.stream().map(arrival -> arrival.seconds(metres)),
            approaches.stream()
                .map(approach -> written(approach).seconds(BigDecimal.valueOf(metres))))
        .min(Comparator.naturalOrder())
        .orElse(BigDecimal.ZERO);
  }

  /** The speeds as the table states them: from the movement's V. */
  SpeedProfile written(ApproachDesign approach) {
    SpeedProfile own = approach.profile();
    List<SpeedProfile.Change> changes = new ArrayList<>(own.changes());
    if (own.initial().compareTo(speed()) < 0) {
      changes.add(0, new SpeedProfile.Change(BigDecimal.valueOf(approach.metres()), own.initial()));
    }
    return new SpeedProfile(speed(), changes);
  }

  BigDecimal signalDelay(int metres) {
    return warning.subtract(seconds(metres)).setScale(0, RoundingMode.CEILING).max(BigDecimal.ZERO);
  }

  /** {@code t_zvs}, and why. */
  record Delay(BigDecimal seconds, Text reason) {}

  Delay delay(ApproachDesign approach) {
    if (slow || driverStarts || approach.isDeadEnd()) {
      return new Delay(BigDecimal.ZERO, Text.NONE);
    }
    int needed =
        written(approach).changes().isEmpty() ? leastLength : approach.leastLength(warning);
    BigDecimal longest = approach.longestDelay(needed);
    BigDecimal whole = approach.arrival().seconds(approach.metres());
    if (!decisions.interlocked) {
      int signal = side.metres(route.signal().at());
      BigDecimal seen =
          whole
              .subtract(approach.arrival().seconds(signal))
              .subtract(signalDelay(signal))
              .subtract(SIGHTING_SECONDS)
              .setScale(0, RoundingMode.FLOOR)
              .max(BigDecimal.ZERO);
      if (seen.compareTo(longest) < 0) {
        return new Delay(
            seen,
            DesignText.S_WOULD_SAFE_BUT.of(
                Text.decimal(plain(longest)), route.signal().name(), SIGHTING_SECONDS));
      }
    }
    return new Delay(
        longest,
        DesignText.S_M_EDGE_LESS.of(
            tenths(whole), approach.metres(), tenths(approach.arrival().seconds(needed)), needed));
  }

  /** The ways whose warning is reported: each approach, and each other way of a train. */
  List<ApproachDesign> ways() {
    return all.stream()
        .filter(way -> approaches.contains(way) || !(slow || way.arrival().shunts()))
        .toList();
  }

  /** The warning that a vehicle gets which starts from the signal as soon as it may. */
  BigDecimal warningFromSignal() {
    int metres = side.metres(route.signal().at());
    return signalDelay(metres).add(seconds(metres));
  }

  static BigDecimal tenths(BigDecimal seconds) {
    return seconds.setScale(1, RoundingMode.HALF_UP);
  }
}
