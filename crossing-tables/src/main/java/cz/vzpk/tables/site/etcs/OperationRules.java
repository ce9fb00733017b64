package cz.vzpk.tables.site.etcs;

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
        review.error(RULE, marker, marker + " stands where there is no ETCS");
      }
    }
    for (Sign marker : site.plan().signs(Sign.Kind.STOP_MARKER)) {
      if (operations.around(marker.spot()).contains(Terms.Operation.EXCLUSIVE)) {
        area(marker, operations);
      } else {
        review.error(RULE, marker, marker + " stands outside exclusive ETCS operation");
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
    ways(marker, site.plan().onFrom(marker.spot(), bounds), "beyond", operations);
    Reach before = site.plan().behind(marker.spot(), Sign::stops);
    if (before.signs().isEmpty() && !site.opensArea(marker)) {
      ways(marker, before, "before", operations);
    }
  }

  private void ways(Sign marker, Reach ways, String side, Operations operations) {
    for (Span span : ways.spans()) {
      boolean leavesSite =
          ways.edges().stream()
              .anyMatch(edge -> edge.track().equals(span.track()) && span.holds(edge.at()));
      for (Terms.Operation operation : List.of(Terms.Operation.MIXED, Terms.Operation.NONE)) {
        for (Span piece : operations.within(span, operation)) {
          String cause =
              piece.track()
                  + " has "
                  + (operation == Terms.Operation.MIXED ? "mixed operation" : "no ETCS")
                  + " from "
                  + piece.text(marker.direction())
                  + ", "
                  + side
                  + " "
                  + marker
                  + ", and no conventional signals";
          if (operation == Terms.Operation.NONE && leavesSite) {
            review.undecided(
                RULE,
                marker,
                cause + " within the site",
                "Add the signal and the board at the area's border");
          } else {
            review.add(
                Remark.Level.ERROR,
                RULE,
                marker,
                cause,
                "Correct 'etcs', or end the area without conventional signals before it");
          }
        }
      }
    }
  }
}
