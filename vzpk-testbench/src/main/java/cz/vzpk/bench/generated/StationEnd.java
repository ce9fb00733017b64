package cz.vzpk.bench.generated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One end of a generated station, from its exit signals out to the line. Its distances are metres
 * from the station's middle.
 */
final class StationEnd {
  private static final int POINT_SPACING = 30;

  private final Style style;
  private final int side;
  private final Fittings fittings;
  private final String letter;
  private final int[] exits;
  private final int[] crossingEnds;
  private final int[] throatStarts;
  private final int[] toes;
  private final int crossing;
  private final int throatEnd;
  private final int entry;
  private final List<Integer> joints = new ArrayList<>();

  /** What keeps the vehicles of a siding off the main track. */
  enum Siding {
    NONE,
    DERAILER,
    SIGNAL,
    NOTHING
  }

  /**
   * What an end has.
   *
   * @param terminus whether its tracks end at buffer stops, with none of the rest
   * @param line metres of detection before its entry signal
   */
  record Fittings(
      boolean terminus,
      boolean crossing,
      boolean shunting,
      boolean branch,
      Siding siding,
      int line) {}

  /** The side is -1 or 1. */
  StationEnd(Style style, int side, Fittings fittings, SplittableRandom random) {
    this.style = style;
    this.side = side;
    this.fittings = fittings;
    letter = side < 0 ? "L" : "S";
    int size = style.tracks() + 1;
    exits = new int[size];
    crossingEnds = new int[size];
    throatStarts = new int[size];
    toes = new int[size];
    crossing = style.half() + random.nextInt(15, 30);
    for (int track = 1; track < size; track++) {
      exits[track] = style.half() - (random.nextBoolean() ? 0 : random.nextInt(50));
      crossingEnds[track] = isCrossed(track) ? crossing + random.nextInt(14, 30) : exits[track];
      throatStarts[track] =
          crossingEnds[track]
              + (isCrossed(track) && random.nextInt(3) == 0 ? random.nextInt(25, 70) : 0);
    }
    int base = Arrays.stream(throatStarts).max().orElseThrow() + 40;
    Arrays.setAll(
        toes,
        track ->
            fittings.terminus()
                ? exits[track]
                : base + POINT_SPACING * (style.tracks() - Math.max(2, track)));
    throatEnd = toes[1] + 3 * POINT_SPACING;
    entry =
        fittings.terminus()
            ? style.half()
            : throatEnd + (fittings.shunting() || style.isLoop() ? random.nextInt(80, 300) : 0);
    int parts = random.nextInt(1, 4);
    IntStream.rangeClosed(0, parts)
        .forEach(part -> joints.add(entry + fittings.line() * part / parts));
  }

  private boolean isCrossed(int track) {
    return fittings.crossing() && style.crossed().contains(track);
  }

  /** Where the station ends. */
  int border() {
    return side * entry;
  }

  int crossing() {
    return side * crossing;
  }

  /** Where a track's berth ends. */
  int exit(int track) {
    return side * exits[track];
  }

  /** Where a track ends. */
  int end(int track) {
    return side * (track == 1 && !fittings.terminus() ? entry + fittings.line() : toes[track]);
  }

  /** The name of the signal at which trains come in. */
  String entrySignal() {
    return letter;
  }

  /** The farthest section of its main line. */
  String lastSection() {
    return (joints.size() - 1) + letter + "T";
  }

  void write(PlanText plan) {
    if (fittings.terminus()) {
      IntStream.rangeClosed(1, style.tracks())
          .forEach(
              track ->
                  plan.add("bufferStops", "track: %s, km: %s", track, plan.km("", end(track))));
      return;
    }
    List<String> legs = new ArrayList<>();
    for (int track = 1; track <= style.tracks(); track++) {
      track(plan, track, legs);
    }
    line(plan, "1", letter);
    if (fittings.branch()) {
      int toe = side * (throatEnd - POINT_SPACING);
      plan.branchLine(toe);
      plan.add(
          "tracks",
          "name: %s, %s, speed: 50",
          PlanText.BRANCH,
          plan.span(PlanText.BRANCH, toe, end(1)));
      plan.add(
          "points",
          "name: %sb, track: 1, km: %s, branch: %s",
          letter,
          plan.km("", toe),
          PlanText.BRANCH);
      legs.add(leg(plan, PlanText.BRANCH, toe, side * throatEnd));
      line(plan, PlanText.BRANCH, "B" + letter);
    }
    if (fittings.siding() != Siding.NONE) {
      siding(plan, legs);
    }
    plan.add(
        "detection",
        "name: V%s, kind: axle-counter, track: 1, %s, also: %s",
        letter,
        plan.span("", side * throatStarts[1], side * throatEnd),
        legs);
  }

  private static String leg(PlanText plan, String track, int from, int to) {
    return "{track: " + track + ", " + plan.span(track, from, to) + "}";
  }

  private String exitSignal(int track) {
    return (style.isLoop() ? "OX" : side > 0 ? "L" : "S") + track;
  }

  private void track(PlanText plan, int track, List<String> legs) {
    String name = String.valueOf(track);
    String spot = plan.spot(name, exit(track), side);
    if (!style.isLoop()) {
      style.mainSignal(plan, exitSignal(track), "exit", spot);
    } else if (isCrossed(track)) {
      plan.add(
          "prejezdniky",
          "name: %s, kind: opakovaci, %s%s",
          exitSignal(track),
          spot,
          style.waitsForDriver() ? "" : ", repeats: L");
      if (style.waitsForDriver()) {
        plan.route(exitSignal(track), lastSection(), false);
      }
    }
    if (isCrossed(track)) {
      plan.section(track + "P" + letter, name, exit(track), side * crossingEnds[track]);
    }
    if (throatStarts[track] > crossingEnds[track]) {
      plan.section(
          track + "z" + letter, name, side * crossingEnds[track], side * throatStarts[track]);
    }
    if (track > 1) {
      plan.add(
          "points",
          "name: %s, track: %s, km: %s, branch: %s, sprung: %s",
          letter + "v" + track,
          Math.max(1, track - 2),
          plan.km("", end(track)),
          track,
          style.isLoop());
      legs.add(leg(plan, name, side * throatStarts[track], end(track)));
    }
  }

  /** A line's sections and signals, and the routes between it and each track. */
  private void line(PlanText plan, String track, String name) {
    String head = entry > throatEnd ? name + "K" : "1" + name + "T";
    if (entry > throatEnd) {
      plan.section(head, track, side * throatEnd, border());
    }
    for (int i = 1; i < joints.size(); i++) {
      plan.section(i + name + "T", track, side * joints.get(i - 1), side * joints.get(i));
    }
    String spot = plan.spot(track, border(), -side);
    if (style.isLoop()) {
      boolean dummy = !fittings.crossing() && style.waitsForDriver();
      plan.add("prejezdniky", "name: %s, kind: %s, %s", name, dummy ? "atrapa" : "kmenovy", spot);
      return;
    }
    style.mainSignal(plan, name, "entry", spot);
    if (fittings.shunting()) {
      plan.add(
          "signals",
          "name: Se%s, kind: shunt, %s",
          name,
          plan.spot(track, side * throatEnd, -side));
    }
    for (int each = 1; each <= style.tracks(); each++) {
      plan.route(name, style.berth(each, side), false);
      plan.route(exitSignal(each), head, false);
      if (fittings.shunting()) {
        plan.route("Se" + name, style.berth(each, side), true);
        if (fittings.crossing() && track.equals("1")) {
          plan.route(exitSignal(each), head, true);
        }
      }
    }
  }

  private void siding(PlanText plan, List<String> legs) {
    String track = "M" + letter;
    int toe = side * (throatEnd - 2 * POINT_SPACING);
    int joint = toe + side * 45;
    int end = joint + side * 120;
    plan.add("tracks", "name: %s, kind: siding, %s", track, plan.span("", toe, end));
    plan.add("points", "name: %sm, track: 1, km: %s, branch: %s", letter, plan.km("", toe), track);
    legs.add(leg(plan, track, toe, joint));
    if (fittings.siding() == Siding.SIGNAL) {
      plan.add("bufferStops", "track: %s, km: %s", track, plan.km("", end));
      plan.section(track + "K", track, joint, end);
      plan.add("signals", "name: Se%s, kind: shunt, %s", track, plan.spot(track, joint, -side));
      IntStream.rangeClosed(1, style.tracks())
          .forEach(each -> plan.route("Se" + track, style.berth(each, side), true));
      plan.route(exitSignal(1), track + "K", true);
    } else if (fittings.siding() == Siding.DERAILER) {
      plan.add("derailers", "name: Vk%s, track: %s, km: %s", letter, track, plan.km("", joint));
    }
  }
}
