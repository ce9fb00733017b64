package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.LsRule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The coded stretches that a site declares. One that ends at the joint of a main or distant signal
 * counts as ending at that signal, so no rule depends on where within its tolerance the joint lies.
 */
public final class Coding {
  private final Site site;
  private final Map<Lane, List<Declared>> lanes = new HashMap<>();

  private record Lane(Track track, Direction going) {}

  /** An entry of {@code coding}, with its ends moved to the signals that they are level with. */
  record Declared(Entry entry, Span span) {
    boolean isGreen() {
      return entry.is(Key.GREEN);
    }

    Span written() {
      return new Span(span.track(), entry.low(), entry.high());
    }
  }

  public Coding(Site site) {
    this.site = site;
  }

  boolean isDeclared() {
    return site.states(Shape.CODING);
  }

  public List<Entry> entries(Track track, Direction going) {
    return site.entries(Shape.CODING).stream()
        .filter(entry -> entry.concerns(track) && entry.get(Key.DIRECTION) == going)
        .toList();
  }

  List<Declared> on(Track track, Direction going) {
    return lanes.computeIfAbsent(
        new Lane(track, going),
        lane ->
            entries(track, going).stream()
                .map(
                    entry ->
                        new Declared(
                            entry,
                            Span.between(
                                track,
                                Joints.nominal(site, new Spot(track, entry.low(), going)),
                                Joints.nominal(site, new Spot(track, entry.high(), going)))))
                .toList());
  }

  /** Where any code is sent, or only where it follows a signal. */
  List<Span> spans(Track track, Direction going, boolean greenToo) {
    return on(track, going).stream()
        .filter(each -> greenToo || !each.isGreen())
        .map(Declared::span)
        .toList();
  }

  public boolean touches(Span span, Direction going) {
    return spans(span.track(), going, true).stream().anyMatch(span::overlaps);
  }

  /** The metres of unbroken code that end at a spot, counted up to a limit. */
  int run(Spot end, int limit, boolean greenToo) {
    Span reach = end.last(limit);
    return reach.without(spans(end.track(), end.direction(), greenToo)).stream()
        .mapToInt(gap -> -end.to(gap.end(end.direction())))
        .min()
        .orElse(reach.length());
  }

  /** Where the code that counts as beginning at a spot really begins. */
  int writtenStart(Spot start) {
    Direction going = start.direction();
    return on(start.track(), going).stream()
        .filter(each -> each.span().length() > 0 && each.span().start(going) == start.at())
        .mapToInt(each -> each.written().start(going))
        .findFirst()
        .orElse(start.at());
  }

  /** The pieces of a stretch that lack the code which it calls for. */
  List<Span> gaps(Stretch stretch) {
    Direction going = stretch.direction();
    Span due = stretch.span();
    boolean greenWillDo =
        stretch.code() == Stretch.Code.GREEN || stretch.code() == Stretch.Code.ANY;
    boolean stationTrack =
        stretch.rule() == LsRule.STATION_CODING || stretch.rule() == LsRule.CODED_TRACK;
    // A station track also begins at a signal for the other direction, and ends at shunting
    // signals.
    Predicate<Sign> bounds =
        sign ->
            sign.at() == due.start(going)
                || (sign.at() == due.end(going) && sign.direction() == going);
    return due.without(spans(due.track(), going, greenWillDo)).stream()
        .filter(gap -> !(stationTrack && Joints.isAtSignal(site, gap, bounds)))
        .toList();
  }
}
