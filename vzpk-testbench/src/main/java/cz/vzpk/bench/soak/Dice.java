package cz.vzpk.bench.soak;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.rail.Itineraries;
import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.bench.rig.SimulatedBarrier;
import cz.vzpk.bench.rig.Weather;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Upset;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Point;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Throws episodes. The same random source gives the same episode. */
final class Dice {
  private static final int ONE_LINKED_IN = 500;
  private static final long LATEST_MILLIS = 600_000;

  private final StationModel station;
  private final CrossingTable table;
  private final Vocabulary names;
  private final List<Signal> markers;

  /** The ways that an unstaffed station may leave locked. */
  private final List<Itinerary> throughWays;

  private final boolean hasTrains;
  private final boolean guarded;

  Dice(StationModel station, boolean guarded) {
    this.guarded = guarded;
    this.station = station;
    table = station.table();
    names = station.names();
    markers =
        table.layout().signals().stream()
            .filter(signal -> signal.kind() == Signal.Kind.STOP_MARKER)
            .toList();
    List<Itinerary> ways = Itineraries.over(station, true);
    hasTrains = !ways.isEmpty() && !Itineraries.arrivals(station, 0).isEmpty();
    throughWays =
        ways.stream()
            .filter(
                way ->
                    table.hasInterlocking()
                        && !way.beginsInside()
                        && way.legs().stream().noneMatch(Itinerary.Leg::isSlow))
            .toList();
  }

  boolean hasTrains() {
    return hasTrains;
  }

  Episode episode(long number, int trains, RandomGenerator random) {
    boolean linked = number % ONE_LINKED_IN == 7;
    boolean unstaffed = table.hasInterlocking() && random.nextInt(8) == 0;
    Itinerary standing =
        unstaffed && !throughWays.isEmpty() && random.nextBoolean()
            ? pick(throughWays, random)
            : null;
    BigDecimal opening = table.basic().openingTime();
    boolean outage =
        !linked
            && standing == null
            && opening != null
            && table.hasInterlocking()
            && random.nextInt(100) == 0;
    long begin = outage && opening != null ? Judge.millis(opening) - 60_000 : 0;
    long span = 60_000 + 60_000L * trains;
    List<Roamer.Outing> outings = new ArrayList<>();
    for (int i = 0; i < trains; i++) {
      // Now and then one comes so late that the limit times of the others are running out.
      long latest = !linked && !outage && random.nextInt(8) == 0 ? LATEST_MILLIS : 45_000L * trains;
      outings.add(outing(begin + (i == 0 ? 0 : random.nextLong(latest)), standing != null, random));
    }
    List<Upset> upsets = new ArrayList<>();
    if (outage) {
      upsets.add(lie(0, begin + span + 60_000, names.szz(), "failed"));
    }
    // Faults come one at a time, since that is what the standard asks a crossing to bear.
    for (long at = random.nextLong(span);
        !outage && at < span && (linked || random.nextInt(3) == 0); ) {
      Upset fault = linked ? linkFault(at, random) : fault(at, random);
      upsets.add(fault);
      at += fault.lastsMillis() + 3_000 + random.nextLong(span / 2);
    }
    if (!linked && random.nextInt(4) == 0) {
      upsets.add(command(begin + random.nextLong(span), random));
    }
    List<Episode.Toss> tosses = new ArrayList<>();
    for (int i = station.pointCount() > 0 && random.nextBoolean() ? 3 * trains + 3 : 0;
        i > 0;
        i--) {
      tosses.add(
          new Episode.Toss(begin + random.nextLong(span), random.nextInt(station.pointCount())));
    }
    return new Episode(outings, upsets, tosses, random.nextBoolean(), unstaffed, standing, linked);
  }

  /** Half the vehicles run through, and the others stop in the station up to three times. */
  private static Roamer.Outing outing(long startMillis, boolean through, RandomGenerator random) {
    Set<Roamer.Quirk> quirks = EnumSet.noneOf(Roamer.Quirk.class);
    for (Roamer.Quirk quirk : Roamer.Quirk.values()) {
      if (random.nextInt(quirk == Roamer.Quirk.DRIVING || quirk == Roamer.Quirk.LATE_ROUTES ? 3 : 6)
          < 2) {
        quirks.add(quirk);
      }
    }
    return new Roamer.Outing(
        startMillis,
        random.nextLong(),
        through || random.nextBoolean() ? 0 : random.nextInt(1, 4),
        quirks);
  }

  private Upset fault(long at, RandomGenerator random) {
    long lasts =
        random.nextBoolean() ? random.nextLong(100, 3_000) : random.nextLong(3_000, 40_000);
    if (guarded && random.nextInt(12) == 0) {
      return deadGuard(at, lasts);
    }
    Slot<?> section = names.of(pick(table.layout().sections(), random));
    List<Point> points = table.layout().points();
    return switch (random.nextInt(markers.isEmpty() ? 14 : 16)) {
      case 14, 15 -> lie(at, lasts, names.of(pick(markers, random)), "dark");
      case 13 ->
          table.covers().isEmpty()
              ? lie(at, lasts, section, "unknown")
              : siding(at, lasts, pick(table.covers(), random));
      case 12 ->
          lie(at, lasts, points.isEmpty() ? section : names.of(pick(points, random)), "unknown");
      case 0, 1, 2 -> lie(at, lasts, section, "free");
      case 3 -> lie(at, lasts, section, "occupied");
      case 4 -> lie(at, lasts, pick(names.slots(Source.SZZ), random), "unknown");
      case 5 -> lie(at, lasts, names.szz(), "failed");
      case 6 -> line(at, lasts, random.nextBoolean() ? Source.SZZ : Source.FIELD, Weather.DOWN);
      case 7, 8 -> new Upset(at, 1_500, List.of(new Cue.Restart()), List.of());
      default -> equipment(at, lasts, random);
    };
  }

  /** A siding is served: its cover is taken away, and a vehicle stands on the crossing. */
  private Upset siding(long at, long lasts, Cover cover) {
    Cue lost =
        cover.protection() instanceof Condition.DerailerOn on
            ? new Cue.Report(names.of(on.derailer()), "off")
            : new Cue.Report(
                names.of(((Condition.PointSet) cover.protection()).point()), "unknown");
    return new Upset(
        at,
        lasts,
        List.of(lost, new Cue.Report(names.of(cover.track().section()), "occupied")),
        List.of());
  }

  private Upset linkFault(long at, RandomGenerator random) {
    Weather weather = pick(List.of(Weather.values()), random);
    if (guarded && random.nextBoolean()) {
      long lasts = random.nextLong(100, 40_000);
      return weather == Weather.UP
          ? deadGuard(at, lasts)
          : new Upset(
              at,
              lasts,
              List.of(new Cue.GuardLine(weather)),
              List.of(new Cue.GuardLine(Weather.UP)));
    }
    return weather == Weather.UP
        ? new Upset(at, 1_500, List.of(new Cue.Restart()), List.of())
        : line(
            at,
            random.nextLong(100, 40_000),
            random.nextBoolean() ? Source.SZZ : Source.FIELD,
            weather);
  }

  /** One element, or now and then two of a post. */
  private Upset equipment(long at, long lasts, RandomGenerator random) {
    Post post = pick(table.equipment().posts(), random);
    int barriers = table.equipment().barrierNames().size();
    if (barriers > 0 && random.nextInt(3) == 0) {
      int barrier = random.nextInt(barriers);
      SimulatedBarrier.Fault fault = pick(List.of(SimulatedBarrier.Fault.values()), random);
      return new Upset(
          at,
          lasts,
          List.of(Cue.Fault.barrier(table, barrier, fault)),
          List.of(Cue.Fault.barrier(table, barrier, SimulatedBarrier.Fault.OK)));
    }
    boolean lamp = post.soundSources() == 0 || random.nextBoolean();
    int count = lamp ? post.lampParts() : post.soundSources();
    int first = random.nextInt(count);
    List<Integer> numbers =
        IntStream.range(0, random.nextInt(4) == 0 ? 2 : 1)
            .mapToObj(i -> 1 + (first + i) % count)
            .distinct()
            .toList();
    Function<Boolean, List<Cue>> cues =
        broken ->
            numbers.stream()
                .<Cue>map(
                    n -> lamp ? Cue.Fault.lamp(post, n, broken) : Cue.Fault.sound(post, n, broken))
                .toList();
    return new Upset(at, lasts, cues.apply(true), cues.apply(false));
  }

  private Upset command(long at, RandomGenerator random) {
    long lasts = random.nextLong(500, 60_000);
    Track track = pick(table.layout().tracks(), random);
    Direction direction = pick(List.of(Direction.values()), random);
    Cue close = given(Command.of(Verb.UZ));
    Cue reopen = given(Command.of(Verb.ZUZ));
    Cue release = given(Command.of(Verb.NUP, track, null));
    Cue exclude = given(Command.of(Verb.EXCLUDE, track, null));
    Cue include = given(Command.of(Verb.INCLUDE, track, null));
    Cue depart = given(Command.of(Verb.DEPART, track, direction));
    return switch (random.nextInt(8)) {
      case 0 -> new Upset(at, lasts, List.of(close), List.of(reopen));
      case 1, 2 ->
          new Upset(
              at,
              lasts,
              List.of(given(Command.of(Verb.NOT))),
              List.of(given(Command.of(Verb.ZNOT))));
      case 3 -> new Upset(at, lasts, List.of(exclude), List.of(include));
      case 4 -> new Upset(at, lasts, List.of(exclude, close), List.of(reopen, include));
      case 5 -> new Upset(at, lasts, List.of(depart), List.of(release));
      case 6 -> Upset.once(at, depart);
      default -> Upset.once(at, random.nextBoolean() ? release : reopen);
    };
  }

  private static Upset deadGuard(long at, long lasts) {
    return new Upset(
        at, lasts, List.of(new Cue.GuardRuns(false)), List.of(new Cue.GuardRuns(true)));
  }

  private static Cue given(Command command) {
    return new Cue.Happening(command);
  }

  private static Upset lie(long at, long lasts, Slot<?> slot, String word) {
    return new Upset(at, lasts, List.of(new Cue.Report(slot, word)), List.of());
  }

  private static Upset line(long at, long lasts, Source peer, Weather weather) {
    return new Upset(
        at, lasts, List.of(new Cue.Line(peer, weather)), List.of(new Cue.Line(peer, Weather.UP)));
  }

  private static <T> T pick(List<T> list, RandomGenerator random) {
    return list.get(random.nextInt(list.size()));
  }
}
