package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.LsRule;
import cz.vzpk.tables.site.review.Review;
import java.util.List;

/**
 * A station's coded stretches are laid out from its signals, so a missing one must not pass unseen.
 */
record MissingSignals(Site site, Review review, Station station) {
  void check(List<Reach> arrivals, List<StationTrack> ends) {
    for (Spot exit : station.exits()) {
      if (site.hasLs(exit.reversed())
          && site.plan().at(exit.reversed(), Sign.Kind.MAIN).isEmpty()
          && site.plan().at(exit.reversed(), Sign.Kind.STOP_MARKER).isEmpty()) {
        review.undecided(
            LsRule.CODED_TRACK,
            station,
            LsText.NO_ENTRY_SIGNAL_KM.of(station, exit.track(), exit.km()),
            LsText.ADD_IF_TRAINS_ENTER.of());
      }
    }
    for (Reach ways : arrivals) {
      Direction going = ways.origin().direction();
      List<Track> ended =
          ends.stream()
              .filter(end -> end.signal().direction() == going)
              .map(end -> end.span().track())
              .toList();
      ways.spans().stream()
          .map(Span::track)
          .filter(
              track ->
                  station.extents().containsKey(track)
                      && !ended.contains(track)
                      && (track.kind() == Track.Kind.PASSING || ended.isEmpty()))
          .forEach(
              track ->
                  review.undecided(
                      LsRule.CODED_TRACK,
                      track,
                      LsText.NO_EXIT_ROUTE_SIGNAL.of(track, going, station),
                      LsText.ADD_SIGNAL_END.of()));
    }
  }
}
