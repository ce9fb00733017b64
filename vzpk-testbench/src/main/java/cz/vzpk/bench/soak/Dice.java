package cz.vzpk.bench.soak;

import cz.vzpk.bench.neighbours.Etcs;
import cz.vzpk.bench.rig.SimulatedBarrier;
import cz.vzpk.bench.rig.Weather;
import cz.vzpk.bench.station.Course;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Journey;
import cz.vzpk.bench.station.Journeys;
import cz.vzpk.bench.traffic.Trip;
import cz.vzpk.bench.traffic.Upset;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.LoadedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Throws episodes. The same random source gives the same episode. */
final class Dice {
  private static final List<Integer> LENGTHS_METRES = List.of(12, 45, 130, 320);
  private static final int ONE_LINKED_IN = 500;

  private final CrossingTable table;
  private final Vocabulary names;
  private final List<Signal> markers;
  private final int reversesOneIn;
  private final List<Course> courses = new ArrayList<>();

  Dice(LoadedTable loaded, Vocabulary names) {
    table = loaded.table();
    markers =
        table.layout().signals().stream()
            .filter(signal -> signal.kind() == Signal.Kind.STOP_MARKER)
            .toList();
    reversesOneIn = loaded.neighbours().reversal() == null ? 12 : 4;
    this.names = names;
    Journeys.of(table, true)
        .forEach(
            journey -> LENGTHS_METRES.forEach(length -> courses.add(new Course(journey, length))));
  }

  boolean hasTrains() {
    return !courses.isEmpty();
  }

  Episode episode(long number, int trains, RandomGenerator random) {
    List<Trip> trips = new ArrayList<>();
    for (int i = 0; i < trains; i++) {
      trips.add(trip(i == 0 ? 0 : random.nextLong(45_000L * trains), random));
    }
    boolean linked = number % ONE_LINKED_IN == 7;
    long span = 40_000 + 45_000L * trains;
    List<Upset> upsets = new ArrayList<>();
    if (random.nextBoolean()) {
      upsets.add(Upset.once(random.nextLong(span), new Cue.Happening(Event.Radio.VOLNO)));
    }
    // Faults come one at a time, since that is what the standard asks a crossing to bear.
    for (long at = random.nextLong(span); at < span && (linked || random.nextInt(5) < 2); ) {
      Upset fault = linked ? linkFault(at, random) : fault(at, trips, random);
      upsets.add(fault);
      at += fault.lastsMillis() + 3_000 + random.nextLong(span / 2);
    }
    if (!linked && random.nextInt(4) == 0) {
      upsets.add(command(random.nextLong(span), random));
    }
    return new Episode(trips, upsets, linked);
  }

  private Trip trip(long startMillis, RandomGenerator random) {
    Course course = pick(courses, random);
    List<Long> times = new ArrayList<>(List.of(random.nextLong(5_000)));
    for (int leg = 1; leg < course.journey().legs().size(); leg++) {
      times.add(random.nextBoolean() ? 0 : random.nextLong(70_000));
    }
    Movement movement = course.journey().movement();
    boolean etcs = movement != null && Etcs.governs(movement.route());
    return new Trip(
        course,
        startMillis,
        times,
        random.nextBoolean() ? 1 : random.nextDouble(0.5, 1),
        random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(0.4, 1.3),
        random.nextInt(5) == 0 ? random.nextInt(course.lastMark()) : -1,
        random.nextLong(30_000),
        random.nextInt(etcs ? 3 : 8) == 0 ? random.nextLong(70_000) : -1,
        random.nextInt(reversesOneIn) == 0 ? random.nextInt(1, course.lastMark()) : -1,
        table.emergencyRoutes() && random.nextBoolean(),
        etcs && random.nextBoolean() ? random.nextLong(Etcs.RELEASE_MILLIS + 20_000) : 0);
  }

  private Upset fault(long at, List<Trip> trips, RandomGenerator random) {
    long lasts =
        random.nextBoolean() ? random.nextLong(100, 3_000) : random.nextLong(3_000, 40_000);
    Journey journey = pick(trips, random).course().journey();
    Slot<?> section = names.of(pick(journey.sections(), random));
    List<Condition.PointSet> points = pick(journey.legs(), random).points();
    return switch (random.nextInt(markers.isEmpty() ? 13 : 15)) {
      case 13, 14 -> lie(at, lasts, names.of(pick(markers, random)), "dark");
      case 12 ->
          lie(
              at,
              lasts,
              points.isEmpty() ? section : names.of(pick(points, random).point()),
              "unknown");
      case 0, 1, 2 -> lie(at, lasts, section, "free");
      case 3 -> lie(at, lasts, section, "occupied");
      case 4 -> lie(at, lasts, pick(names.slots(Source.SZZ), random), "unknown");
      case 5 -> lie(at, random.nextInt(20) == 0 ? 700_000 : lasts, names.szz(), "failed");
      case 6 -> line(at, lasts, random.nextBoolean() ? Source.SZZ : Source.FIELD, Weather.DOWN);
      case 7, 8 -> new Upset(at, 1_500, List.of(new Cue.Restart()), List.of());
      default -> equipment(at, lasts, random);
    };
  }

  private Upset linkFault(long at, RandomGenerator random) {
    Weather weather = pick(List.of(Weather.values()), random);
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
      case 6 ->
          new Upset(
              at, lasts, List.of(new Cue.Report(names.station(), "unstaffed"), depart), List.of());
      default -> Upset.once(at, random.nextBoolean() ? release : reopen);
    };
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
