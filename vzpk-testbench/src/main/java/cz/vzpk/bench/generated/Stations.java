package cz.vzpk.bench.generated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Invents the plan of a station: signals, ETCS markers or a D3 loop; one to four tracks; crossings
 * at its ends or in its middle; perhaps a branch line, a siding or buffer stops. Each plan can be
 * read, but some lack what a safe table needs.
 */
public final class Stations {
  private final Style style;
  private final SplittableRandom random;
  private final int speed;
  private final List<Integer> lanes;
  private final StationEnd.Fittings[] fittings;
  private final StationEnd left;
  private final StationEnd right;

  private Stations(
      Style style,
      int speed,
      StationEnd.Fittings near,
      StationEnd.Fittings far,
      SplittableRandom random) {
    this.style = style;
    this.random = random;
    this.speed = speed;
    lanes = lanes(style.tracks());
    fittings = new StationEnd.Fittings[] {near, far};
    left = new StationEnd(style, -1, near, random);
    right = new StationEnd(style, 1, far, random);
  }

  /** The text of a site file. The same seed gives the same text. */
  public static String plan(long seed) {
    return plan(seed, Survey.of(seed));
  }

  /** The station of that seed, laid on its line in a given way. */
  public static String plan(long seed, Survey survey) {
    SplittableRandom random = new SplittableRandom(seed);
    Style.Signalling signalling =
        pick(
            random,
            Style.Signalling.SIGNALS,
            Style.Signalling.SIGNALS,
            Style.Signalling.MARKERS,
            Style.Signalling.LOOP);
    boolean loop = signalling == Style.Signalling.LOOP;
    int tracks = random.nextInt(1, loop ? 3 : 5);
    int first = random.nextInt(tracks);
    List<Integer> crossed = lanes(tracks).subList(first, random.nextInt(first, tracks) + 1);
    boolean parted = !loop && random.nextInt(3) == 0;
    Style style =
        new Style(
            signalling,
            tracks,
            random.nextInt(130, 400),
            crossed,
            loop ? pick(random, 'R', 'R', 'A') : pick(random, 'A', 'K', 'R'),
            parted);
    boolean terminus = !loop && !parted && random.nextInt(8) == 0;
    boolean second = !loop && !parted && !terminus && random.nextInt(5) == 0;
    StationEnd.Fittings near = fittings(random, loop, terminus, second, false);
    StationEnd.Fittings far =
        fittings(random, loop, false, !parted, !loop && random.nextInt(4) == 0);
    int speed = loop ? pick(random, 40, 50, 60) : pick(random, 50, 60, 60, 70, 70, 80, 80, 80, 100);
    return new Stations(style, speed, near, far, random).yaml("Station " + seed, survey);
  }

  /** A junction with ten routes for each track, whose crossing passes over all of them. */
  public static String junction(int tracks) {
    Style style = new Style(Style.Signalling.SIGNALS, tracks, 300, lanes(tracks), 'A', false);
    int line = 1200 + 100 * tracks;
    return new Stations(
            style,
            80,
            new StationEnd.Fittings(false, false, true, false, StationEnd.Siding.NONE, line),
            new StationEnd.Fittings(false, true, true, true, StationEnd.Siding.NONE, line),
            new SplittableRandom(1))
        .yaml("Junction", Survey.PLAIN);
  }

  private static StationEnd.Fittings fittings(
      SplittableRandom random, boolean loop, boolean terminus, boolean crossing, boolean branch) {
    StationEnd.Siding siding =
        random.nextInt(3) > 0
            ? StationEnd.Siding.NONE
            : random.nextInt(10) == 0
                ? StationEnd.Siding.NOTHING
                : loop || random.nextBoolean()
                    ? StationEnd.Siding.DERAILER
                    : StationEnd.Siding.SIGNAL;
    return new StationEnd.Fittings(
        terminus,
        crossing,
        !loop && random.nextInt(4) > 0,
        branch,
        siding,
        random.nextInt(12) == 0 ? random.nextInt(60, 300) : random.nextInt(700, 1500));
  }

  @SafeVarargs
  private static <T> T pick(SplittableRandom random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Odd tracks lie on one side of the main track, and even ones on the other. */
  private static List<Integer> lanes(int tracks) {
    return IntStream.rangeClosed(1, tracks)
        .boxed()
        .sorted(Comparator.comparingInt(track -> track % 2 == 0 ? track : -track))
        .toList();
  }

  private String yaml(String name, Survey survey) {
    PlanText plan = new PlanText(survey, Math.max(right.border(), -left.border()) + 37);
    plan.add("stations", "name: %s, %s", name, plan.span("", left.border(), right.border()));
    for (int track : lanes) {
      plan.add(
          "tracks",
          "name: %s, %s%s",
          track,
          plan.span("", left.end(track), right.end(track)),
          track == 1 ? "" : ", kind: passing, speed: " + pick(random, 40, 50, 60));
      berths(plan, track);
    }
    left.write(plan);
    right.write(plan);
    if (random.nextInt(8) > 0) {
      plan.add(
          "platforms",
          "name: 1, tracks: %s, %s",
          lanes,
          plan.span("", 55 - style.half(), style.half() - 55));
    }
    if (speed > 80 ? random.nextInt(4) > 0 : random.nextInt(5) == 0) {
      int reach = style.half() + random.nextInt(speed > 80 ? 700 : 0, 1100);
      plan.add(
          "speeds", "%s, speed: %s", plan.span("", -reach, reach), speed - pick(random, 20, 30));
    }
    if (style.isLoop()) {
      loopRoutes(plan);
    }
    crossings(plan, survey);
    return plan.yaml(
        "format: 1\nsite: "
            + name
            + "\nspeed: "
            + speed
            + "\nbrakingDistance: 700\netcs: "
            + (style.signalling() == Style.Signalling.MARKERS ? "exclusive" : "none")
            + "\nls: false\n");
  }

  private void berths(PlanText plan, int track) {
    String name = String.valueOf(track);
    if (!style.parted() || !style.crossed().contains(track)) {
      plan.section(track + "K", name, left.exit(track), right.exit(track));
      return;
    }
    int joint = random.nextInt(14, 25);
    // 3.12: the signals may stand at the crossing, within its section.
    int signal = random.nextInt(4) == 0 ? 3 : joint;
    plan.section(track + "K", name, left.exit(track), -joint);
    plan.section(track + "P", name, -joint, joint);
    plan.section(track + "aK", name, joint, right.exit(track));
    for (int side : List.of(1, -1)) {
      String own = (side > 0 ? "Lc" : "Sc") + track;
      style.mainSignal(plan, own, "route", plan.spot(name, -side * signal, side));
      plan.route(own, style.berth(track, side), false);
      if (fittings[0].shunting()) {
        plan.route(own, style.berth(track, side), true);
      }
    }
  }

  private void loopRoutes(PlanText plan) {
    for (int track = 1; track <= style.tracks(); track++) {
      boolean through = !style.waitsForDriver() && style.crossed().contains(track);
      String choice = style.tracks() == 1 ? "" : ", points: [Lv2" + (track == 1 ? "+]" : "-]");
      if (through) {
        plan.add(
            "routes",
            "name: L-%s, kind: train, signal: L, end: %s%s",
            track,
            right.lastSection(),
            choice);
        plan.add(
            "routes",
            "name: S-%s, kind: train, signal: S, end: %s%s",
            track,
            left.lastSection(),
            choice);
      } else {
        plan.route(right.entrySignal(), track + "K", false);
      }
    }
  }

  private void crossings(PlanText plan, Survey survey) {
    int lowest = Collections.min(style.crossed());
    if (style.parted()) {
      crossing(plan, "VZPK", 0, List.of(-1, 1));
    } else if (fittings[0].crossing()) {
      boolean leftFirst = survey.mirrored() == survey.falling();
      crossing(plan, "VZPK" + lowest + (leftFirst ? "A" : "B"), left.crossing(), List.of(-1));
      crossing(plan, "VZPK" + lowest + (leftFirst ? "B" : "A"), right.crossing(), List.of(1));
    } else {
      crossing(plan, "VZPK", right.crossing(), List.of(1));
    }
  }

  private void crossing(PlanText plan, String name, int at, List<Integer> departures) {
    int length = 1 + 5 * style.crossed().size();
    boolean barriers = random.nextInt(4) == 0;
    List<String> remote = new ArrayList<>();
    for (int track : style.control() == 'A' ? List.<Integer>of() : style.crossed()) {
      departures.forEach(
          side ->
              remote.add(
                  (remote.size() + 1)
                      + ": {track: "
                      + track
                      + ", direction: "
                      + plan.direction(side)
                      + "}"));
    }
    int trainLength = pick(random, 60, 120, 200);
    plan.add(
        "crossings",
        "name: %s, kind: vzpk, km: %s, tracks: %s, table: {\n"
            + "      kind: %s, interlocking: %s, emergencyRoutes: %s,\n"
            + "      basic: {V_s: 3, V_v: 20, d_p: %s, d_s: 3, s_p: %s, t_r: 3, t_b1: 6, t_b2:"
            + " 3},\n"
            + "      tracks: %s,\n"
            + "      posts: [{name: A, side: building, lampParts: 2, soundSources: 2}, {name: B,"
            + " side: platform, lampParts: 2, soundSources: 2}]%s%s}",
        name,
        plan.km("", at),
        style.crossed(),
        style.control() + (barriers ? "Z" : "") + (style.isLoop() ? "L" : "LI"),
        style.isLoop() ? "none" : pick(random, "electronic", "electronic", "relay"),
        !style.isLoop() && random.nextBoolean(),
        length,
        pick(random, 2, 3, 4),
        style.crossed().stream()
            .map(track -> "{name: " + track + ", d_v: " + trainLength + "}")
            .toList(),
        barriers
            ? ",\n      barriers: {names: [ZA, ZB], t_zz: "
                + ((length + 3) * 6 / 5 + 1)
                + ", t_u: 6, t_o: 6}"
            : "",
        remote.isEmpty() ? "" : ",\n      driver: {remote: {" + String.join(", ", remote) + "}}");
  }
}
