package cz.vzpk.tables.site.ls;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.LsRule;
import cz.vzpk.tables.site.review.Remark;
import cz.vzpk.tables.site.review.Review;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** LS 4.1, 4.2.1 and 4.2.2: which tracks of a station are coded, and over what length. */
final class StationCoding {
  private static final int FAST_PASSING = 60;
  private static final int PASSING_TRACKS = 2;

  private final Site site;
  private final Review review;
  private final Station station;
  private final Coding coding;
  private final List<StationTrack> ends;
  private final List<Reach> arrivals;

  /** The signals that a train from a coded line can come to. */
  private final Set<Sign> entered = new HashSet<>();

  private final List<Stretch> stretches = new ArrayList<>();

  StationCoding(Site site, Review review, Coding coding, Station station) {
    this.site = site;
    this.review = review;
    this.station = station;
    this.coding = coding;
    List<Sign> signals =
        site.plan().signs(Sign.Kind.MAIN).stream()
            .filter(signal -> site.station(signal).equals(Optional.of(station)))
            .toList();
    ends =
        signals.stream()
            .filter(signal -> StationTrack.endsTrack(site, signal))
            .map(signal -> StationTrack.of(site, station, signal))
            .toList();
    arrivals =
        signals.stream()
            .filter(signal -> signal.is(Sign.Role.ENTRY) && site.hasLs(signal.spot()))
            .map(entry -> site.plan().ahead(entry.spot(), Sign::facesLine))
            .toList();
    arrivals.forEach(ways -> entered.addAll(site.plan().signs(ways, Sign.Kind.MAIN)));
  }

  /** Works out the stretches, and reports code on tracks that may have none. */
  List<Stretch> compute() {
    List<Track> reached =
        ends.stream()
            .filter(end -> entered.contains(end.signal()))
            .map(end -> end.span().track())
            .distinct()
            .toList();
    List<Track> passing =
        reached.stream()
            .filter(
                track ->
                    track.kind() == Track.Kind.PASSING
                        || (track.kind() == Track.Kind.MAIN && !takesLineSpeed(track)))
            .sorted(
                Comparator.comparing((Track track) -> track.get(Key.SPEED) <= FAST_PASSING)
                    .thenComparing(track -> !isCoded(track))
                    .thenComparing(StationCoding::isAgreed)
                    .thenComparingInt(track -> -track.get(Key.SPEED))
                    .thenComparing(Track::name))
            .toList();
    for (Track track : station.extents().keySet()) {
      int rank = passing.indexOf(track);
      if (reached.contains(track)
          && (rank < 0 ? track.kind() == Track.Kind.MAIN : track.get(Key.SPEED) > FAST_PASSING)) {
        code(track, Stretch.Need.MANDATORY);
      } else if (rank >= 0 && rank < PASSING_TRACKS) {
        code(track, Stretch.Need.RECOMMENDED);
      } else if (isCoded(track) && reached.contains(track)) {
        review.unlessAgreed(
            LsRule.FURTHER_TRACK,
            track,
            LsText.CODED_ALTHOUGH_NEITHER_MAIN.of(track, station),
            Terms.Consent.OAE);
        code(track, Stretch.Need.OPTIONAL);
      } else if (isCoded(track)) {
        unreached(track);
      }
    }

    new MissingSignals(site, review, station).check(arrivals, ends);
    return stretches;
  }

  /**
   * Such a track can do without one of the two places for passing tracks, so it yields them to
   * others.
   */
  private static boolean isAgreed(Track track) {
    return track.find(Key.CONSENT).orElse(List.of()).contains(Terms.Consent.OAE);
  }

  private Span extent(Track track) {
    Span extent = requireNonNull(station.extents().get(track));
    return new Span(
        track, Math.max(extent.low(), track.low()), Math.min(extent.high(), track.high()));
  }

  private boolean takesLineSpeed(Track track) {
    return Stream.of(Direction.values())
        .anyMatch(
            going -> site.speed(extent(track), going) == site.lineSpeed(extent(track), going));
  }

  private List<StationTrack> endsOf(Track track) {
    return ends.stream().filter(end -> end.span().track().equals(track)).toList();
  }

  /**
   * Code in a main track's throat or head belongs to the line, and a crossover is no station track.
   */
  private boolean isCoded(Track track) {
    if (track.kind() == Track.Kind.MAIN || track.kind() == Track.Kind.CROSSOVER) {
      return endsOf(track).stream()
          .anyMatch(end -> coding.touches(end.span(), end.signal().direction()));
    }
    return Stream.of(Direction.values()).anyMatch(going -> coding.touches(extent(track), going));
  }

  /** Once a track is coded at all, its whole length is due. */
  private void code(Track track, Stretch.Need need) {
    for (StationTrack end : endsOf(track)) {
      boolean begun = coding.touches(end.span(), end.signal().direction());
      if (begun || (entered.contains(end.signal()) && need != Stretch.Need.OPTIONAL)) {
        List<Stretch> own =
            end.stretches(
                site,
                begun ? Stretch.Need.MANDATORY : need,
                begun ? LsRule.STATION_CODING : LsRule.CODED_TRACK);
        minimumTime(end, own, begun ? Stretch.Need.MANDATORY : need)
            .forEach(stretch -> stretches.add(stretch.atMost(need)));
      }
    }
  }

  /**
   * 4.2.1: a short track's code reaches back into the throat, unless points there are passed at a
   * reduced speed.
   */
  private List<Stretch> minimumTime(StationTrack end, List<Stretch> own, Stretch.Need need) {
    Sign signal = end.signal();
    Span way = site.plan().behind(signal.spot(), Sign::stops).spans().get(0);
    int speed = site.speed(way, signal.direction());
    int due = Stretch.metresRun(speed, Stretch.LEAST_SECONDS);
    int room =
        way.track().kind() == Track.Kind.MAIN && takesLineSpeed(way.track())
            ? way.length()
            : end.span().length();
    if (room < due) {
      review.add(
          Remark.Level.WARNING,
          LsRule.MINIMUM_TIME,
          signal,
          LsText.ONLY_M_BEFORE_CAN.of(room, signal, speed, due),
          LsText.LENGTHEN_TRACK_LOWER_SPEED.of());
    }
    Span least = signal.spot().last(Math.min(due, room));
    List<Span> firm =
        own.stream().filter(stretch -> stretch.need() == need).map(Stretch::span).toList();
    List<Stretch> all = new ArrayList<>(forMinimumTime(least.without(firm), signal, need));
    for (Stretch stretch : own) {
      (stretch.need() == need ? List.of(stretch.span()) : stretch.span().without(List.of(least)))
          .forEach(piece -> all.add(stretch.over(piece)));
    }
    return all;
  }

  private static List<Stretch> forMinimumTime(List<Span> pieces, Sign signal, Stretch.Need need) {
    return pieces.stream()
        .map(
            piece ->
                new Stretch(
                    piece,
                    signal.direction(),
                    Stretch.Code.MAIN,
                    need,
                    LsRule.MINIMUM_TIME,
                    signal))
        .toList();
  }

  /**
   * 4.1.1 e: a track that no coded line leads to is coded only for drivers who cannot see their
   * signal.
   */
  private void unreached(Track track) {
    List<StationTrack> coded =
        endsOf(track).stream()
            .filter(end -> coding.touches(end.span(), end.signal().direction()))
            .toList();
    if (coded.isEmpty()
        || coded.stream().anyMatch(end -> end.signal().find(Key.SEEN_FROM_START).orElse(true))) {
      review.error(LsRule.UNCODED_TRACK, track, LsText.CODED_ALTHOUGH_NO_CODED.of(track, station));
      return;
    }
    review.unlessAgreed(
        LsRule.FURTHER_TRACK,
        track,
        LsText.CODED_DEPARTING_TRAINS_ALONE.of(track, station),
        Terms.Consent.OAE);
    for (StationTrack end : coded) {
      Sign signal = end.signal();
      int speed = site.speed(end.span(), signal.direction());
      review
          .need(LsRule.STATION_CODING, signal, Key.STANDING)
          .ifPresent(
              at -> {
                Span stand = Span.between(track, at, signal.at());
                stretches.add(
                    new Stretch(
                            stand,
                            signal.direction(),
                            Stretch.Code.MAIN,
                            Stretch.Need.MANDATORY,
                            LsRule.STATION_CODING,
                            signal)
                        .atMost(Stretch.Need.OPTIONAL));
                int due = Stretch.metresRun(speed, Stretch.LEAST_SECONDS);
                Span least = signal.spot().last(Math.min(end.span().length(), due));
                forMinimumTime(least.without(List.of(stand)), signal, Stretch.Need.MANDATORY)
                    .forEach(stretch -> stretches.add(stretch.atMost(Stretch.Need.OPTIONAL)));
              });
    }
  }
}
