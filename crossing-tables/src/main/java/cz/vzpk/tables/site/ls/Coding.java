package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Track;
import java.util.List;

/** The coded stretches that a site declares. */
public record Coding(Site site) {
  boolean isDeclared() {
    return site.states(Shape.CODING);
  }

  public List<Entry> entries(Track track, Direction going) {
    return site.entries(Shape.CODING).stream()
        .filter(entry -> entry.concerns(track) && entry.get(Key.DIRECTION) == going)
        .toList();
  }

  /** Where any code is sent, or only where it follows a signal. */
  List<Span> spans(Track track, Direction going, boolean greenToo) {
    return entries(track, going).stream()
        .filter(entry -> greenToo || !entry.is(Key.GREEN))
        .map(entry -> new Span(track, entry.low(), entry.high()))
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
}
