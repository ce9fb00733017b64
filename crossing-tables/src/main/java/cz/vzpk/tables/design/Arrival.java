package cz.vzpk.tables.design;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.figures.SpeedProfile;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way by which a vehicle comes to the crossing, at the highest speeds that its routes allow.
 *
 * @param speeds for each step of the way, in km/h
 * @param via the route by which it reaches the signal that covers the crossing
 */
record Arrival(Side side, Way way, List<Integer> speeds, Railway.@Nullable Route via) {
  /**
   * All of them for a route over the crossing.
   *
   * @param slow whether the vehicle shunts, or runs on a calling-on signal
   * @param reach how far out to trace them at least, in metres
   */
  static List<Arrival> all(
      Side side, Railway.Route route, boolean slow, BigDecimal warning, int reach) {
    int cap = slow ? Railway.SHUNTING_SPEED : Integer.MAX_VALUE;
    List<Way> ways =
        Way.into(
                side.piece(),
                side.direction(),
                steps ->
                    isFarEnough(side, steps, cap, warning, reach)
                        && (slow
                            || isFarEnd(steps.get(steps.size() - 1).piece(), side.direction())))
            .stream()
            .filter(way -> follows(way, 0, route))
            .toList();
    List<Way> open = ways.stream().filter(way -> !isFenced(side, way)).toList();
    List<Arrival> found = new ArrayList<>();
    for (Way way : open.isEmpty() ? ways : open) {
      List<Integer> speeds =
          way.steps().stream()
              .map(step -> Math.min(cap, step.piece().speed(side.direction())))
              .toList();
      Arrival own = new Arrival(side, way, speeds, null).under(route);
      if (slow) {
        found.add(own);
      } else {
        own.behind(route.signal(), found);
      }
    }
    return found;
  }

  private static boolean isFarEnough(
      Side side, List<Way.Step> steps, int cap, BigDecimal warning, int reach) {
    Piece last = steps.get(steps.size() - 1).piece();
    int top =
        Math.min(
            cap,
            steps.stream()
                .mapToInt(step -> step.piece().speed(side.direction()))
                .max()
                .orElseThrow());
    return !last.sharesSection(side.piece())
        && side.metres(last.entry(side.direction()))
            >= Math.max(
                reach, Formulas.approachLength(BigDecimal.valueOf(top), warning).intValue());
  }

  /**
   * S3 delays Stůj only for a train that comes in at the far end of an approach. A table has one
   * pair of km for all the legs of a section, so it shows that only where two sections do not
   * overlap.
   */
  static boolean isFarEnd(Piece piece, Direction direction) {
    int entry = requireNonNull(piece.section()).entry(direction);
    return piece.links(direction.opposite()).stream()
        .flatMap(link -> Stream.ofNullable(link.to().section()))
        .allMatch(before -> Railway.run(direction, before.entry(direction.opposite()), entry) >= 0);
  }

  /** Whether the way is that of a route, from a step on back to the route's signal. */
  private static boolean follows(Way way, int from, Railway.Route route) {
    return way.withUndetected().stream()
        .skip(from)
        .map(Way.Step::piece)
        .takeWhile(piece -> !piece.equals(route.signal().piece()))
        .allMatch(route.speeds()::containsKey);
  }

  /** No signal lets a vehicle out of a siding, or over a derailer, that no route comes by. */
  private static boolean isFenced(Side side, Way way) {
    List<Way.Step> steps = way.withUndetected();
    for (int i = 1; i < steps.size(); i++) {
      Piece piece = steps.get(i).piece();
      Piece next = way.piece(i - 1);
      boolean guarded =
          piece.derailer(way.direction()) != null
              || (piece.track().siding() && !next.track().siding());
      if (guarded
          && side.railway().routesOver(way.section(i - 1)).stream()
              .noneMatch(
                  route ->
                      route.direction() == way.direction()
                          && route.speeds().containsKey(next)
                          && (route.speeds().containsKey(piece)
                              || route.signal().piece().equals(piece)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Adds one arrival for each chain of routes that can bring a vehicle along this way to a signal.
   */
  private void behind(Railway.Signal signal, List<Arrival> found) {
    int at = stepOf(signal);
    int waiting = at;
    while (waiting < speeds.size() && !way.section(waiting).equals(signal.before())) {
      waiting++;
    }
    int from = waiting;
    List<Railway.Route> into = side.railway().routesInto(signal);
    List<Railway.Route> along =
        from < speeds.size()
            ? into.stream().filter(route -> follows(way, from, route)).toList()
            : List.of();
    for (Railway.Route route : along) {
      Arrival led = new Arrival(side, way, speeds, via == null ? route : via).under(route);
      if (route.shunting()) {
        found.add(led);
      } else {
        led.behind(route.signal(), found);
      }
    }
    // The open line has no routes. Nor may a route that the plan forgot make a way safe.
    if (along.isEmpty()
        || (into.stream().allMatch(Railway.Route::shunting) && passesMainSignal(at + 1))) {
      found.add(this);
    }
  }

  private boolean passesMainSignal(int from) {
    return way.steps().stream()
        .skip(from)
        .map(step -> step.piece().signal(way.direction()))
        .anyMatch(signal -> signal != null && signal.main());
  }

  /** The step at whose end a signal stands, or one past the last. */
  int stepOf(Railway.Signal signal) {
    return (int)
        way.steps().stream().takeWhile(step -> !step.piece().equals(signal.piece())).count();
  }

  private Arrival under(Railway.Route route) {
    List<Integer> limited = new ArrayList<>(speeds);
    int signal = stepOf(route.signal());
    Railway.Advance advance = route.advance();
    for (int i = 0; i < limited.size(); i++) {
      int limit = route.speeds().getOrDefault(way.piece(i), Integer.MAX_VALUE);
      if (i >= signal && route.shunting()) {
        limit = Railway.SHUNTING_SPEED;
      }
      if (i >= signal && advance != null && metres(i) <= side.metres(advance.from())) {
        limit = Math.min(limit, advance.speed());
      }
      limited.set(i, Math.min(limited.get(i), limit));
    }
    return new Arrival(side, way, List.copyOf(limited), via);
  }

  /** Metres from where a vehicle enters a step to the edge. */
  int metres(int step) {
    return side.metres(way.piece(step).entry(way.direction()));
  }

  int lastStep() {
    return speeds.size() - 1;
  }

  /** The speeds from a step on; what lies within the crossing's own width is left out. */
  SpeedProfile profile(int from) {
    List<SpeedProfile.Change> changes = new ArrayList<>();
    for (int i = from - 1; i >= 0 && metres(i) > 0; i--) {
      if (!speeds.get(i).equals(speeds.get(i + 1))) {
        changes.add(
            new SpeedProfile.Change(
                BigDecimal.valueOf(metres(i)), BigDecimal.valueOf(speeds.get(i))));
      }
    }
    return new SpeedProfile(BigDecimal.valueOf(speeds.get(from)), changes);
  }

  SpeedProfile profile() {
    return profile(lastStep());
  }

  /** The least time from so far out to the edge. */
  BigDecimal seconds(int metres) {
    return profile().seconds(BigDecimal.valueOf(metres));
  }

  /** The step by which a vehicle enters each section before the crossing's, nearest first. */
  List<Integer> entries() {
    return IntStream.rangeClosed(0, lastStep())
        .filter(i -> way.beginsSection(i) && !way.piece(i).sharesSection(side.piece()))
        .boxed()
        .toList();
  }

  /** Whether the track ends where that step begins. */
  boolean isDeadEnd(int step) {
    return step == lastStep() && way.ending() == Way.Ending.BUFFER_STOP;
  }

  /** Whether it comes to the covering signal on a shunting route. */
  boolean shunts() {
    return via != null && via.shunting();
  }

  /** The way in a message. */
  Text name() {
    return via == null
        ? DesignText.FROM.of(way.section(lastStep()).name())
        : DesignText.BY.of(via.name());
  }
}
