package cz.vzpk.bench.generated;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the entries of a site file. Places are metres from the station's middle. */
final class PlanText {
  /** The track of the branch line, which counts its own km from its point. */
  static final String BRANCH = "B";

  private final Survey survey;
  private final int jumpAt;
  private final Map<String, List<String>> lists = new LinkedHashMap<>();
  private int branchOrigin;

  /** A jump of the survey lies so far from the middle. */
  PlanText(Survey survey, int jumpAt) {
    this.survey = survey;
    this.jumpAt = jumpAt;
    if (survey.jump() > 0) {
      add(
          "kmJumps",
          "from: %s, to: %s, twice: false",
          km(survey.centre() + jumpAt),
          km(survey.centre() + jumpAt + survey.jump()));
    }
  }

  private static String km(int metres) {
    return BigDecimal.valueOf(metres, 3).toPlainString();
  }

  String km(String track, int at) {
    if (track.equals(BRANCH)) {
      return km(Math.abs(at - branchOrigin));
    }
    int run = survey.mirrored() == survey.falling() ? at : -at;
    return km(survey.centre() + run + (run > jumpAt ? survey.jump() : 0));
  }

  /** The direction of trains that run towards that side. */
  String direction(int side) {
    return (side > 0) != survey.mirrored() ? "odd" : "even";
  }

  String span(String track, int from, int to) {
    return "from: " + km(track, from) + ", to: " + km(track, to);
  }

  /** The track, km and direction of a sign for trains that run towards a side. */
  String spot(String track, int at, int side) {
    return "track: " + track + ", km: " + km(track, at) + ", direction: " + direction(side);
  }

  void branchLine(int origin) {
    branchOrigin = origin;
    add(
        "branchLines",
        "name: Branch, from: %s, to: 0.000, oddRuns: %s, tracks: [%s]",
        km("", origin),
        direction(origin).equals("odd") ? "rising" : "falling",
        BRANCH);
  }

  /** Adds an entry to a list; each {@code %s} in it stands for the next value. */
  void add(String list, String entry, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    lists
        .computeIfAbsent(list, key -> new ArrayList<>())
        .add(
            Pattern.compile("%s")
                .matcher(entry)
                .replaceAll(place -> Matcher.quoteReplacement(next.next().toString())));
  }

  void section(String name, String track, int from, int to) {
    add(
        "detection",
        "name: %s, kind: axle-counter, track: %s, %s",
        name,
        track,
        span(track, from, to));
  }

  void route(String signal, String end, boolean shunting) {
    add(
        "routes",
        "name: %s, kind: %s, signal: %s, end: %s",
        (shunting ? "p" : "") + signal + "-" + end,
        shunting ? "shunt" : "train",
        signal,
        end);
  }

  String yaml(String head) {
    StringBuilder text =
        new StringBuilder(head).append(survey.falling() ? "oddRuns: falling\n" : "");
    lists.forEach(
        (list, entries) -> {
          text.append('\n').append(list).append(":\n");
          entries.forEach(entry -> text.append("  - {").append(entry).append("}\n"));
        });
    return text.toString();
  }
}
