package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Remark;
import cz.vzpk.tables.site.review.Review;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** ETCS 2.1.8 and 4.1: only exclusive operation can do without conventional signals. */
record OperationRules(Site site, Review review) {
  private static final EtcsRule RULE = EtcsRule.OPERATION;

  void check() {
    Operations operations = new Operations(site);
    for (Sign marker : site.plan().signs(Sign.Kind.LOCATION_MARKER)) {
      if (operations.around(marker.spot()).equals(Set.of(Terms.Operation.NONE))) {
        review.error(RULE, marker, EtcsText.STANDS_WHERE_THERE_NO.of(marker));
      }
    }
    for (Sign marker : site.plan().signs(Sign.Kind.STOP_MARKER)) {
      if (operations.around(marker.spot()).contains(Terms.Operation.EXCLUSIVE)) {
        area(marker, operations);
      } else {
        review.error(RULE, marker, EtcsText.STANDS_OUTSIDE_EXCLUSIVE_ETCS.of(marker));
      }
    }
  }

  /**
   * The area reaches from its first stop marker to the board where conventional signals begin
   * again.
   */
  private void area(Sign marker, Operations operations) {
    Predicate<Sign> bounds =
        sign -> sign.is(Sign.Kind.CONVENTIONAL_START) || (sign.stops() && !sign.equals(marker));
    ways(marker, site.plan().onFrom(marker.spot(), bounds), EtcsText.BEYOND.of(), operations);
    Reach before = site.plan().behind(marker.spot(), Sign::stops);
    if (before.signs().isEmpty() && !site.opensArea(marker)) {
      ways(marker, before, EtcsText.BEFORE.of(), operations);
    }
  }

  private void ways(Sign marker, Reach ways, Text side, Operations operations) {
    for (Span span : ways.spans()) {
      boolean leavesSite =
          ways.edges().stream()
              .anyMatch(edge -> edge.track().equals(span.track()) && span.holds(edge.at()));
      for (Terms.Operation operation : List.of(Terms.Operation.MIXED, Terms.Operation.NONE)) {
        for (Span piece : operations.within(span, operation)) {
          Text cause =
              EtcsText.NO_CONVENTIONAL_SIGNALS.of(
                  piece.track(),
                  operation == Terms.Operation.MIXED
                      ? EtcsText.MIXED_OPERATION.of()
                      : EtcsText.NO_ETCS.of(),
                  piece.text(marker.direction()),
                  side,
                  marker);
          if (operation == Terms.Operation.NONE && leavesSite) {
            review.undecided(
                RULE, marker, EtcsText.WITHIN_SITE.of(cause), EtcsText.ADD_SIGNAL_BOARD_AREA.of());
          } else {
            review.add(
                Remark.Level.ERROR, RULE, marker, cause, EtcsText.CORRECT_ETCS_END_AREA.of());
          }
        }
      }
    }
  }
}
