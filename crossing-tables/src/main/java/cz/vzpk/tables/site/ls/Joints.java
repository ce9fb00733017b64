package cz.vzpk.tables.site.ls;

import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import java.util.Comparator;
import java.util.function.Predicate;

/**
 * Where the joint that belongs to a signal may lie. Clause 5.6 calls a place level with a signal
 * from 2 m before it to 6 m beyond it, and we assume the same for every signal.
 */
final class Joints {
  static final int BEFORE = 2;
  static final int BEYOND = 6;

  private Joints() {}

  static boolean isLevel(Spot signal, int at) {
    return -BEFORE <= signal.to(at) && signal.to(at) <= BEYOND;
  }

  /** Whether a piece of track is no more than the way from a signal to its joint. */
  static boolean isAtSignal(Site site, Span piece, Predicate<Sign> wanted) {
    return site.plan().signs(piece.track()).stream()
        .filter(sign -> sign.stops() || sign.announces() || sign.is(Sign.Kind.SHUNT))
        .anyMatch(
            sign ->
                wanted.test(sign)
                    && isLevel(sign.spot(), piece.low())
                    && isLevel(sign.spot(), piece.high()));
  }

  /** The km of the main or distant signal that a joint is level with, or else its own. */
  static int nominal(Site site, Spot joint) {
    return site.plan().signs(joint.track()).stream()
        .filter(
            sign ->
                sign.direction() == joint.direction()
                    && (sign.stops() || sign.announces())
                    && isLevel(sign.spot(), joint.at()))
        .map(Sign::at)
        .min(
            Comparator.comparingInt((Integer at) -> Math.abs(joint.to(at)))
                .thenComparingInt(joint::to))
        .orElse(joint.at());
  }

  /** A section without its ends, which may jut over a border that lies at a signal. */
  static Span core(Span section) {
    return section.length() > 2 * BEYOND
        ? new Span(section.track(), section.low() + BEYOND, section.high() - BEYOND)
        : section;
  }
}
