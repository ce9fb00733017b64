package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** ETCS 4.2, 4.7 and 4.13: on which side, how high and how large a marker is, and its lamps. */
record MountingRules(Site site, Review review) {
  private static final double LOWEST_EDGE = 2.3;
  private static final double HIGHEST_EDGE = 6.3;
  private static final double CLOSE_PARALLEL = 10;
  private static final int SMALL = 400;
  private static final int LARGE = 500;

  void check() {
    for (Sign marker : site.plan().signs(Sign.Kind.LOCATION_MARKER)) {
      side(marker, EtcsRule.LOCATION_SIDE);
      structure(marker, EtcsRule.LOCATION_ON_STRUCTURE);
      review
          .need(EtcsRule.LOCATION_SIZE, marker, Key.SIZE)
          .filter(size -> size != SMALL)
          .ifPresent(
              size ->
                  review.error(
                      EtcsRule.LOCATION_SIZE, marker, EtcsText.MEASURES_MM.of(marker, size)));
      review
          .need(EtcsRule.LOCATION_LOW, marker, Key.HEIGHT)
          .filter(height -> height < LOWEST_EDGE && !isFlanked(marker, MountingRules::isHigh))
          .ifPresent(height -> review.error(EtcsRule.LOCATION_LOW, marker, low(marker, height)));
    }
    for (Sign marker : site.plan().signs(Sign.Kind.STOP_MARKER)) {
      side(marker, EtcsRule.STOP_SIDE);
      structure(marker, EtcsRule.STOP_ON_STRUCTURE);
      review.need(EtcsRule.STOP_SIZE, marker, Key.SIZE).ifPresent(size -> stopSize(marker, size));
      review
          .need(EtcsRule.STOP_LOW, marker, Key.HEIGHT)
          .filter(height -> height < LOWEST_EDGE && !isSmallDwarf(marker))
          .ifPresent(height -> lowStop(marker, height));
      review.need(EtcsRule.LAMPS, marker, Key.LAMPS).ifPresent(lamps -> lamps(marker, lamps));
    }
  }

  private void side(Sign marker, EtcsRule rule) {
    Terms.Side side = review.need(rule, marker, Key.SIDE).orElse(null);
    boolean isStop = marker.is(Sign.Kind.STOP_MARKER);
    if (side == null) {
      return;
    }
    if (side == Terms.Side.ABOVE) {
      if (!isStop) {
        review.unlessAgreed(
            EtcsRule.LOCATION_ABOVE,
            marker,
            EtcsText.HANGS_ABOVE_TRACK.of(marker),
            Terms.Consent.O11);
      }
      return;
    }
    boolean outside = site.isOutside(marker);
    boolean preferred = !outside && !isStop && isBeforeThroat(marker);
    Optional<Boolean> left =
        outside || preferred ? isLeftOuter(marker, rule, preferred) : Optional.of(false);
    if (left.isEmpty() || left.get() == (side == Terms.Side.LEFT)) {
      return;
    }
    Text cause =
        EtcsText.STANDS_ON_THE.of(marker, side, left.get() ? EtcsText.LEFT_OUTER_TRACK.of() : "");
    if (isStop) {
      review.unlessJustified(rule, marker, cause, Terms.Consent.OPERATOR);
    } else if (preferred && left.get() && marker.find(Key.JUSTIFICATION).isEmpty()) {
      review.warning(rule, marker, cause);
    } else {
      review.unlessJustified(rule, marker, cause);
    }
  }

  /** Between an entry signal and the station's outer point, in either direction (4.2.1 c). */
  private boolean isBeforeThroat(Sign marker) {
    return site.station(marker).stream()
        .flatMap(station -> station.exits().stream())
        .filter(exit -> exit.track().equals(marker.track()))
        .anyMatch(
            exit ->
                site.plan().points().stream()
                    .noneMatch(
                        point ->
                            (point.track().equals(exit.track())
                                    || point.branch().equals(exit.track()))
                                && Span.between(exit.track(), exit.at(), marker.at())
                                    .holds(point.at())));
  }

  private Optional<Boolean> isLeftOuter(Sign marker, Rule rule, boolean atAnySpacing) {
    List<Track> all = site.abreast(marker.spot());
    List<Track> own =
        all.stream().filter(track -> track.line().equals(marker.track().line())).toList();
    if (own.size() > 1) {
      return Optional.of(own.get(0).equals(marker.track()));
    }
    if (all.size() == 1 || !all.get(0).equals(marker.track())) {
      return Optional.of(false);
    }
    return atAnySpacing
        ? Optional.of(true)
        : review.need(rule, marker, Key.SPACING).map(spacing -> spacing <= CLOSE_PARALLEL);
  }

  /** On an inner one of three or more tracks, level with markers of its kind on both outer ones. */
  private boolean isFlanked(Sign marker, Predicate<Sign> standard) {
    List<Track> tracks = site.abreast(marker.spot());
    int place = tracks.indexOf(marker.track());
    return place > 0
        && place < tracks.size() - 1
        && Stream.of(tracks.get(0), tracks.get(tracks.size() - 1))
            .allMatch(
                outer ->
                    site.plan()
                        .at(new Spot(outer, marker.at(), marker.direction()), marker.kind())
                        .filter(standard)
                        .isPresent());
  }

  /** A key that is left out passes here, since the marker's own rule reports it as undecided. */
  private static boolean isHigh(Sign marker) {
    return marker.find(Key.HEIGHT).orElse(LOWEST_EDGE) >= LOWEST_EDGE;
  }

  private static boolean isStandardPost(Sign marker) {
    return isHigh(marker)
        && marker.find(Key.MOUNT).orElse(Terms.Mount.POST) == Terms.Mount.POST
        && marker.find(Key.SIZE).orElse(LARGE) == LARGE;
  }

  /** 4.7.14: in a cramped tunnel, or between tracks on the line or in a head. */
  private boolean isCramped(Sign marker) {
    return marker.is(Key.TUNNEL)
        || ((site.isOutside(marker) || site.isInHead(marker))
            && isFlanked(marker, MountingRules::isStandardPost));
  }

  /** The one form in which a stop marker may be smaller, and so lower too. */
  private boolean isSmallDwarf(Sign marker) {
    return marker.find(Key.SIZE).orElse(SMALL) == SMALL
        && marker.find(Key.MOUNT).orElse(Terms.Mount.DWARF) == Terms.Mount.DWARF
        && isCramped(marker);
  }

  private static Text low(Sign marker, double height) {
    return EtcsText.LOWER_EDGE_ONLY_M.of(marker, height);
  }

  private void lowStop(Sign marker, double height) {
    if (!site.isOutside(marker)) {
      review.warning(EtcsRule.STOP_LOW, marker, low(marker, height));
    } else if (!isFlanked(marker, MountingRules::isHigh)) {
      review.error(EtcsRule.STOP_LOW, marker, low(marker, height));
    }
  }

  private void stopSize(Sign marker, int size) {
    Text cause = EtcsText.MEASURES_MM.of(marker, size);
    if (size == SMALL && isSmallDwarf(marker)) {
      review.need(EtcsRule.STOP_SIZE, marker, Key.MOUNT);
      review.unlessJustified(EtcsRule.STOP_SIZE, marker, cause);
    } else if (size == SMALL) {
      review.error(
          EtcsRule.STOP_SIZE,
          marker,
          Text.all(
              cause,
              isCramped(marker)
                  ? EtcsText.NO_DWARF.of()
                  : EtcsText.STANDS_NEITHER_CRAMPED_TUNNEL.of()));
    } else if (size != LARGE) {
      review.error(EtcsRule.STOP_SIZE, marker, cause);
    }
  }

  private void structure(Sign marker, EtcsRule rule) {
    Terms.Mount mount = review.need(rule, marker, Key.MOUNT).orElse(Terms.Mount.POST);
    if (mount == Terms.Mount.STRUCTURE
        || mount == Terms.Mount.GANTRY_ARM
        || marker.find(Key.SIDE).orElse(null) == Terms.Side.ABOVE) {
      boolean limited = marker.is(Sign.Kind.LOCATION_MARKER) || mount != Terms.Mount.POST;
      if (limited) {
        review
            .need(rule, marker, Key.TOP)
            .filter(top -> top > HIGHEST_EDGE)
            .ifPresent(
                top -> review.error(rule, marker, EtcsText.TOP_M_ABOVE_RAIL.of(marker, top)));
      }
    }
    if (mount == Terms.Mount.GANTRY_ARM) {
      review.unlessAgreed(
          rule, marker, EtcsText.HANGS_CATENARY_GANTRY.of(marker), Terms.Consent.O24);
      if (!marker.find(Key.LAMPS).orElse(List.of()).isEmpty()) {
        review.error(rule, marker, EtcsText.HANGS_CATENARY_GANTRY_LAMPS.of(marker));
      }
    }
  }

  private void lamps(Sign marker, List<Terms.Lamp> lamps) {
    List<Terms.Lamp> due = List.of(Terms.Lamp.BLUE, Terms.Lamp.WHITE);
    if (marker.is(Sign.Role.BLOCK)) {
      due = List.of(Terms.Lamp.BLUE);
    } else if (marker.is(Sign.Role.ROUTE) && site.bufferBeyond(marker).isPresent()) {
      due = List.of();
    }
    Text cause = EtcsText.HAS_INSTEAD_OF.of(marker, text(lamps), text(due));
    if (lamps.isEmpty() && !due.isEmpty()) {
      review.unlessJustified(EtcsRule.LAMPS, marker, cause);
    } else if (!lamps.stream().sorted().toList().equals(due)) {
      review.error(EtcsRule.LAMPS, marker, cause);
    } else if (!lamps.equals(due)) {
      review.warning(EtcsRule.LAMP_ORDER, marker, EtcsText.WHITE_LAMP_TOP.of(marker));
    }
  }

  private static Text text(List<Terms.Lamp> lamps) {
    return lamps.isEmpty()
        ? EtcsText.NO_LAMPS.of()
        : EtcsText.LAMP.of(
            lamps.stream()
                .map(lamp -> EtcsText.A_LAMP.of(lamp))
                .collect(Text.joining(EtcsText.AND.of())));
  }
}
