package cz.vzpk.bench.fat;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.form.Language;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A table as a tester reads it, and the cases written from it so far. */
final class Sheet {
  /** Cases begin to act after this, so that Volno can have been asked for and heard first. */
  final long start;

  final CrossingTable table;
  final Judge judge;
  final Language language;
  final List<Case> cases = new ArrayList<>();

  Sheet(CrossingTable table, Language language) {
    this.language = language;
    this.table = table;
    this.judge = new Judge(table);
    start = 4_000 + speechMillis();
  }

  Script script(Text title, String covers) {
    return new Script(this, language.say(title), covers);
  }

  long riseMillis() {
    Barriers barriers = table.equipment().barriers();
    return barriers == null ? 0 : Judge.millis(barriers.raisingTime());
  }

  /** From the start of Stůj until any barriers are down. */
  long closeMillis() {
    Barriers barriers = table.equipment().barriers();
    return barriers == null ? 0 : Judge.millis(barriers.preWarning().add(barriers.loweringTime()));
  }

  /** P1: from the start of Stůj to a permit. */
  long permitMillis(BigDecimal signalDelay) {
    return Math.max(Judge.millis(signalDelay), closeMillis());
  }

  /** 3.2 b: how long spoken messages keep Volno silent after a radio command. */
  long speechMillis() {
    return table.equipment().posts().stream()
        .map(Post::neighbour)
        .filter(Objects::nonNull)
        .filter(neighbour -> neighbour.method() == Post.Method.SPEECH)
        .mapToLong(neighbour -> Judge.millis(neighbour.messageTime()) + 500)
        .sum();
  }

  /** Whether the section can give Stůj by itself. */
  boolean warns(Section section) {
    return table.occupiedUnless().stream().anyMatch(rule -> rule.section().equals(section));
  }

  static String set(Section section, String value) {
    return "section " + section.name() + " " + value;
  }

  static String set(Route route, String value) {
    return "route " + route.name() + " " + value;
  }

  static String set(Signal signal, String value) {
    return "signal " + signal.name() + " " + value;
  }

  /** A route's signal lets its movement go. */
  static String clear(Route route) {
    return set(route.signal(), Words.of(Showing.clearFor(route)));
  }

  static List<String> set(List<Condition.PointSet> points) {
    return points.stream()
        .map(point -> "point " + point.point().name() + (point.plus() ? " plus" : " minus"))
        .toList();
  }

  /** The points that send a train along an approach and over the crossing. */
  static List<Condition.PointSet> points(Movement movement, Approach approach) {
    Route via = approach.via();
    return Stream.of(
            approach.points(),
            via == null ? List.<Condition.PointSet>of() : via.points(),
            movement.route().points())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /**
   * What ends a demand that no train has passed: the release of its route, or in a loop NUP, twice.
   */
  void release(Script script, long atMillis, Movement movement) {
    if (table.hasInterlocking()) {
      script.at(atMillis, set(movement.route(), "free"));
    } else {
      for (Track track : table.layout().tracks()) {
        script
            .at(atMillis - Script.REACT, "command NUP " + track.name())
            .at(atMillis, "command NUP " + track.name());
      }
    }
  }

  /** The name of a time that ends only when any barriers are up. */
  Text withBarriers(Text time) {
    return riseMillis() > 0 ? CaseText.TIME_BARRIERS.of(time) : time;
  }
}
