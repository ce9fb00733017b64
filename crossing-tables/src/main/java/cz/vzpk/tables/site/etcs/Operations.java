package cz.vzpk.tables.site.etcs;

import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Terms;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How ETCS is used along a track. It is asked of metres and not of places, so a border belongs to
 * neither side.
 */
record Operations(Site site) {
  /** On the first metre beyond a spot, or on the last one if its track ends there. */
  Terms.Operation beyond(Spot spot) {
    int next = spot.plus(spot.track().holds(spot.plus(1).at()) ? 1 : -1).at();
    return on(Span.between(spot.track(), spot.at(), next));
  }

  boolean isExclusiveBeyond(Spot spot) {
    return beyond(spot) == Terms.Operation.EXCLUSIVE;
  }

  /** On both sides of a spot. */
  Set<Terms.Operation> around(Spot spot) {
    return EnumSet.of(beyond(spot), beyond(spot.reversed()));
  }

  /** The pieces of a span that have this operation. */
  List<Span> within(Span span, Terms.Operation wanted) {
    int[] cuts =
        IntStream.concat(
                IntStream.of(span.low(), span.high()),
                site.entries(Shape.AREAS).stream()
                    .flatMapToInt(area -> IntStream.of(area.low(), area.high()))
                    .filter(span::holds))
            .distinct()
            .sorted()
            .toArray();
    return span.without(
        IntStream.range(1, cuts.length)
            .mapToObj(i -> new Span(span.track(), cuts[i - 1], cuts[i]))
            .filter(piece -> on(piece) != wanted)
            .toList());
  }

  boolean occurs(Terms.Operation wanted, Collection<Span> spans) {
    return spans.stream().anyMatch(span -> !within(span, wanted).isEmpty());
  }

  /** In the middle of a piece. */
  Terms.Operation on(Span piece) {
    return site.regime(Key.ETCS, piece.track(), (piece.low() + piece.high()) / 2.0).orElseThrow();
  }
}
