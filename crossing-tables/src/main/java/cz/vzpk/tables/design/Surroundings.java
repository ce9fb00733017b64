package cz.vzpk.tables.design;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.Way;
import cz.vzpk.tables.source.Finding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The sections around a crossing in which a vehicle matters though no route is set (3.8), what can
 * excuse each of them, and what covers each side (3.10).
 */
final class Surroundings {
  /** 3.8: no vehicle may be this near while Volno sounds. */
  static final int ZONE = 60;

  static final int PLATFORM_ZONE = 12;

  final Map<Railway.Section, Exposure> exposures = new LinkedHashMap<>();

  /** For each track, the derailers and the positions of trap points that alone cover it (3.16). */
  final Map<String, Set<Railway.Derailer>> derailers = new LinkedHashMap<>();

  final Map<String, Set<Railway.Setting>> trapPoints = new LinkedHashMap<>();

  /** What the plan lacks for a safe table. */
  final Set<Finding> lacking = new LinkedHashSet<>();

  /** The signals that face the crossing with no other between. */
  final Set<Railway.Signal> covering = new LinkedHashSet<>();

  private final Set<Railway.Setting> neededOverCrossing = new HashSet<>();

  /**
   * A section near the crossing.
   *
   * @param metres from its near end to the edge
   * @param zone within which no vehicle may stand there
   * @param unguarded whether a vehicle in it can reach the crossing past no signal or cover
   * @param holds the signals, and derailers, that every way from it passes, as a table writes them
   * @param away the positions of facing points that lead every way from it elsewhere
   */
  record Exposure(
      Side side,
      int metres,
      int zone,
      boolean unguarded,
      List<String> holds,
      List<Railway.Setting> away) {
    Exposure and(Exposure other) {
      return new Exposure(
          metres <= other.metres ? side : other.side,
          Math.min(metres, other.metres),
          Math.max(zone, other.zone),
          unguarded || other.unguarded,
          holds.stream().filter(other.holds::contains).toList(),
          away.stream().filter(other.away::contains).toList());
    }

    boolean isInZone() {
      return metres < zone;
    }
  }

  Surroundings(List<Side> sides) {
    sides.forEach(
        side -> side.routes().forEach(route -> neededOverCrossing.addAll(route.points())));
    for (Side side : sides) {
      Way.into(side.piece(), side.direction(), steps -> isFarEnough(side, steps))
          .forEach(way -> follow(side, way));
    }
  }

  private static boolean isFarEnough(Side side, List<Way.Step> steps) {
    Piece last = steps.get(steps.size() - 1).piece();
    return side.metres(last.entry(side.direction())) >= ZONE
        && steps.stream()
            .map(step -> step.piece().signal(side.direction()))
            .anyMatch(
                signal ->
                    signal != null
                        && signal.holdsTrains()
                        && (!last.sharesSection(side.piece()) || signal.before() == null));
  }

  private void follow(Side side, Way way) {
    List<Way.Step> steps = way.withUndetected();
    int guard = signalStep(steps, side.direction());
    boolean signalled = guard < steps.size();
    if (signalled) {
      covering.add(requireNonNull(steps.get(guard).piece().signal(side.direction())));
    } else {
      guard = cover(side, way);
    }
    int zone = hasPlatform(side, way) ? PLATFORM_ZONE : ZONE;
    List<String> holds = new ArrayList<>();
    List<Railway.Setting> away = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < way.steps().size(); i++) {
      Piece piece = way.piece(i);
      Railway.Signal signal = piece.signal(side.direction());
      Railway.Derailer derailer = piece.derailer(side.direction());
      // A vehicle may be anywhere in its section, so only what stands at its near end holds it.
      if (signal != null
          && signal.holdsTrains()
          && (i == first || way.section(i).equals(signal.before()))) {
        holds.add(signal.name() + "=0");
      }
      if (derailer != null && i == first) {
        holds.add(derailer.name());
      }
      steps.get(i).facing().stream()
          .filter(setting -> setting.point().detected())
          .map(Railway.Setting::opposite)
          .forEach(away::add);
      if (way.beginsSection(i)) {
        int metres = side.metres(way.piece(first).exit(side.direction()));
        boolean waits =
            signalled
                && way.section(i)
                    .equals(
                        requireNonNull(steps.get(guard).piece().signal(side.direction())).before());
        boolean unguarded = first < guard && !waits;
        if (first > 0 && (unguarded || waits || metres < zone)) {
          exposures.merge(
              way.section(i),
              new Exposure(
                  side,
                  metres,
                  unguarded ? ZONE : zone,
                  unguarded,
                  List.copyOf(holds),
                  List.copyOf(away)),
              Exposure::and);
        }
        passed(way, first, i, holds);
        first = i + 1;
      }
    }
    int seen = side.metres(way.last().entry(side.direction()));
    if (seen < zone && way.ending() != Way.Ending.BUFFER_STOP) {
      Piece end = steps.get(steps.size() - 1).piece();
      lacking.add(
          Finding.error(
              "volno-zone",
              end.track().place(),
              DesignText.TRACK_DETECTED_ONLY_M.of(
                  end.track().name(), seen, side.crossing().name(), zone),
              DesignText.EXTEND_DETECTION_M.of(zone - seen)));
    }
  }

  /** What stands within a section holds the vehicles of those further out. */
  private static void passed(Way way, int first, int last, List<String> holds) {
    for (int i = first + 1; i <= last; i++) {
      Railway.Signal signal = way.piece(i).signal(way.direction());
      Railway.Derailer derailer = way.piece(i).derailer(way.direction());
      if (signal != null && signal.holdsTrains() && !holds.contains(signal.name() + "=0")) {
        holds.add(signal.name() + "=0");
      }
      if (derailer != null) {
        holds.add(derailer.name());
      }
    }
  }

  private static int signalStep(List<Way.Step> steps, Direction direction) {
    return (int)
        steps.stream()
            .map(step -> step.piece().signal(direction))
            .takeWhile(signal -> signal == null || !signal.holdsTrains())
            .count();
  }

  /**
   * Notes the derailer or trap point of a way that has no signal, and gives the first step behind
   * it.
   */
  private int cover(Side side, Way way) {
    List<Way.Step> steps = way.withUndetected();
    for (int i = 1; i < steps.size(); i++) {
      Railway.Derailer derailer = steps.get(i).piece().derailer(side.direction());
      if (derailer != null) {
        derailers.computeIfAbsent(side.track(), track -> new LinkedHashSet<>()).add(derailer);
        return i;
      }
      for (Railway.Setting setting : steps.get(i).facing()) {
        if (setting.point().detected()
            && !setting.point().sprung()
            && !neededOverCrossing.contains(setting)) {
          trapPoints
              .computeIfAbsent(side.track(), track -> new LinkedHashSet<>())
              .add(setting.opposite());
          return i;
        }
      }
    }
    Piece end = steps.get(steps.size() - 1).piece();
    // A stub beside a covered way holds only what was seen to run into it.
    if (way.ending() != Way.Ending.BUFFER_STOP) {
      lacking.add(
          Finding.error(
              "cover",
              end.track().place(),
              DesignText.VEHICLE_TRACK_KM_CAN.of(
                  end.track().name(),
                  end.km(end.exit(side.direction())),
                  side.crossing().name(),
                  side.name()),
              way.ending() == Way.Ending.UNDETECTED
                  ? DesignText.ADD_ONE_THERE_DETECT.of()
                  : DesignText.ADD_ONE_LEAST_M.of(hasPlatform(side, way) ? PLATFORM_ZONE : ZONE)));
    }
    return steps.size();
  }

  /** 3.8: whether the way is a running track that comes from a platform. */
  private static boolean hasPlatform(Side side, Way way) {
    return side.railway().platforms().stream()
        .anyMatch(
            platform ->
                way.steps().stream()
                    .map(Way.Step::piece)
                    .anyMatch(
                        piece ->
                            !piece.track().siding()
                                && platform.tracks().contains(piece.track())
                                && !piece.sharesSection(side.piece())
                                && platform.low() < piece.exit(Direction.ODD)
                                && piece.entry(Direction.ODD) < platform.high()));
  }
}
