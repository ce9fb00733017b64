package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import java.util.List;
import java.util.Optional;

/** ETCS chapters 3 and 5: the border between areas with and without conventional signals. */
record BorderRules(Site site, Review review) {
  /**
   * Twice the longest braking distance: a board that is not within it is missing, not beyond the
   * site.
   */
  private static final int FURTHEST_BOARD = 2000;

  /** 5.1.7: a block signal that was kept before an entry stop marker, and now announces it. */
  static boolean isLastBlockSignal(Sign previous, Sign first) {
    return previous.is(Sign.Kind.MAIN)
        && previous.is(Sign.Role.BLOCK)
        && first.isMarker()
        && first.is(Sign.Role.ENTRY);
  }

  void check() {
    List<Sign> firsts = site.plan().signs().stream().filter(site::opensArea).toList();
    for (Sign first : firsts) {
      border(first);
      brakingChange(first, firsts);
    }
    for (Sign sign : site.plan().signs()) {
      switch (sign.kind()) {
        case CONVENTIONAL_END -> stray(EtcsRule.END_BOARD, sign, Sign.Kind.STOP_MARKER);
        case CONVENTIONAL_START -> stray(EtcsRule.START_BOARD, sign, Sign.Kind.MAIN);
        case DISTANT, REPEATING_DISTANT -> distant(sign);
        default -> {}
      }
    }
    site.stations().forEach(station -> station.exits().forEach(exit -> exit(station, exit)));
  }

  private void distant(Sign signal) {
    if (site.isUnderMarkers(signal)
        || site.plan().ahead(signal.spot(), Sign::stops).signs().stream()
            .anyMatch(Sign::isMarker)) {
      review.error(
          EtcsRule.SIGNAL_AMONG_MARKERS,
          signal,
          EtcsBorderText.STANDS_AREA_WITHOUT_CONVENTIONAL.of(signal));
    }
  }

  private void stray(Rule rule, Sign board, Sign.Kind opens) {
    Reach ahead =
        site.plan().at(board.spot(), opens).isPresent()
            ? site.plan().onFrom(board.spot(), Sign::stops)
            : site.plan().ahead(board.spot(), Sign::stops);
    if (ahead.signs().isEmpty()) {
      review.beyondEdge(rule, board, EtcsBorderText.FIRST_BEYOND.of(opens.noun(), board));
    } else if (ahead.signs().stream().anyMatch(next -> !next.is(opens) || !site.opensArea(next))) {
      review.error(rule, board, EtcsBorderText.DOES_NOT_STAND_BEFORE.of(board, opens.noun()));
    }
  }

  private void brakingChange(Sign first, List<Sign> firsts) {
    int at = changeAt(first);
    Text fact =
        EtcsBorderText.RUNNING_BRAKING_DISTANCE_BECOMES.of(
            first.direction(), first.isMarker() ? "400 m" : EtcsBorderText.THAT_OF_THE_LINE.of());
    if (at == first.at()) {
      review.note(EtcsRule.BRAKING_CHANGE, first, EtcsBorderText.AT.of(fact, first));
    } else {
      review.unlessAgreed(
          EtcsRule.BRAKING_CHANGE,
          first,
          EtcsBorderText.KM_INSTEAD.of(fact, first.track().km(at), first),
          Terms.Consent.O11,
          Terms.Consent.O14);
    }
    for (Sign other : firsts) {
      if (first.isMarker()
          && !other.isMarker()
          && other.track().equals(first.track())
          && other.direction() != first.direction()
          && changeAt(other) == at) {
        review.error(
            EtcsRule.BRAKING_CHANGES_MEET,
            first,
            EtcsBorderText.BRAKING_DISTANCE_CHANGES_KM.of(first.track().km(at), first, other));
      }
    }
  }

  private static int changeAt(Sign first) {
    return first.find(Key.BRAKING_CHANGE).orElse(first.at());
  }

  private void border(Sign first) {
    boolean toMarkers = first.isMarker();
    Sign.Kind kind = toMarkers ? Sign.Kind.CONVENTIONAL_END : Sign.Kind.CONVENTIONAL_START;
    Rule rule = toMarkers ? EtcsRule.END_BOARD : EtcsRule.START_BOARD;
    Reach approach = site.plan().behind(first.spot(), Sign::stops);
    if (!first.facesLine() && !site.isInHead(first)) {
      review.unlessAgreed(
          EtcsRule.BORDER_IN_STATION,
          first,
          EtcsBorderText.TRAIN_ROUTES_CROSS_AREA.of(first),
          Terms.Consent.O11);
    }
    if (toMarkers) {
      site.plan().signs(approach, Sign.Kind.LOCATION_MARKER).stream()
          .filter(Sign::mayEndAuthority)
          .forEach(
              marker ->
                  review.error(
                      EtcsRule.LOCATION_AT_BORDER,
                      marker,
                      EtcsBorderText.STANDS_BETWEEN_LAST_MAIN.of(marker, first)));
    }
    Optional<Sign> block =
        approach.signs().stream()
            .filter(previous -> isLastBlockSignal(previous, first))
            .findFirst();
    if (block.isPresent()) {
      lastBlockSignal(block.get(), first);
      return;
    }
    Reach back =
        site.plan()
            .backFrom(first.spot(), sign -> sign.is(kind) || (sign.stops() && !sign.equals(first)));
    for (Spot edge : back.edges()) {
      if (back.distance(edge.at()) < FURTHEST_BOARD) {
        review.beyondEdge(rule, first, EtcsBorderText.THE_BEFORE.of(kind.noun(), first));
      } else {
        review.error(rule, first, EtcsBorderText.THERE_NO_BEFORE.of(kind.noun(), first));
      }
    }
    for (Sign last : back.signs()) {
      if (last.is(kind)) {
        board(rule, last, first);
      } else if (last.kind() != first.kind() && site.plan().at(last.spot(), kind).isEmpty()) {
        review.error(rule, first, EtcsBorderText.THERE_NO_BETWEEN.of(kind.noun(), last, first));
      }
    }
  }

  private Optional<Integer> braking(Rule rule, Sign sign) {
    return review.need(rule, site, Key.BRAKING_DISTANCE, site.regime(Key.BRAKING_DISTANCE, sign));
  }

  private void lastBlockSignal(Sign block, Sign first) {
    Rule rule = EtcsRule.LAST_BLOCK_SIGNAL;
    review.insist(
        rule, block, Key.CAUTION_ONLY, EtcsBorderText.CAN_SHOW_MORE_STOP.of(block, first));
    if (site.plan().at(block.spot(), Sign.Kind.CONVENTIONAL_END).isEmpty()) {
      review.error(rule, block, EtcsBorderText.LAST_BEFORE_NO_CONVENTIONAL.of(block, first));
    }
    braking(rule, block)
        .filter(braking -> block.distance(first) < braking)
        .ifPresent(
            braking ->
                review.error(
                    rule,
                    block,
                    EtcsBorderText.M_BEFORE_UNDER_BRAKING.of(
                        block, block.distance(first), first, braking)));
  }

  private void board(Rule rule, Sign board, Sign first) {
    Reach between = site.plan().onFrom(board.spot(), first::equals);
    if (!first.isMarker()) {
      site.plan().signs(between, Sign.Kind.LOCATION_MARKER).stream()
          .filter(
              marker ->
                  marker.at() != board.at()
                      && between.distance(marker.at()) < board.distance(first))
          .forEach(
              marker ->
                  review.error(rule, board, EtcsBorderText.STANDS_BEFORE_2.of(board, marker)));
    }
    if (site.isInHead(first)) {
      between
          .nearestPoint()
          .ifPresent(
              point -> review.error(rule, board, EtcsBorderText.STANDS_BEFORE_2.of(board, point)));
      return;
    }
    if (first.facesLine()
        && site.plan().at(board.spot(), Sign.Kind.WARNING).isEmpty()
        && site.plan().at(board.spot(), Sign.Kind.COMBINED).isEmpty()
        && (first.isMarker() || !site.regime(Key.AUTOMATIC_BLOCK, first).orElse(false))) {
      review.error(rule, board, EtcsBorderText.NOT_WARNING_BOARD.of(board, first));
    }
    Rule far = first.isMarker() ? EtcsRule.END_BOARD_DISTANCE : EtcsRule.START_BOARD_DISTANCE;
    (first.isMarker() ? braking(far, board) : Optional.of(WarningBoardRules.EMERGENCY_BRAKING))
        .filter(braking -> board.distance(first) < braking)
        .ifPresent(
            braking ->
                review.error(
                    far,
                    board,
                    EtcsBorderText.M_BEFORE_UNDER_BRAKING.of(
                        board, board.distance(first), first, braking)));
  }

  /**
   * 5.1.5 and 5.1.6: where the entry opens an area, the line belongs to the other, and so must the
   * exit onto it.
   */
  private void exit(Station station, Spot exit) {
    Sign entry =
        site.plan().signs(exit.track()).stream()
            .filter(sign -> sign.is(Sign.Role.ENTRY) && sign.spot().equals(exit.reversed()))
            .findFirst()
            .orElse(null);
    if (entry == null || !site.opensArea(entry)) {
      return;
    }
    List<Sign> onward = site.plan().ahead(exit, Sign::stops).signs();
    boolean borderAtBlockPost =
        !onward.isEmpty()
            && onward.stream()
                .allMatch(next -> next.is(Sign.Role.BLOCK) && next.kind() != entry.kind())
            && site.plan().behind(entry.spot(), Sign::stops).signs().stream()
                .allMatch(previous -> previous.is(Sign.Role.BLOCK))
            && !site.regime(Key.AUTOMATIC_BLOCK, exit.track(), exit.plus(1).at()).orElse(false);
    if (borderAtBlockPost) {
      return;
    }
    if (site.plan().backFrom(exit, Sign::stops).signs().stream()
        .anyMatch(last -> last.kind() == entry.kind() || !site.isInHead(last))) {
      review.error(
          entry.isMarker() ? EtcsRule.EXIT_TO_SIGNALS : EtcsRule.EXIT_TO_MARKERS,
          entry,
          EtcsBorderText.LETS_TRAINS_ONTO_LINE.of(
              station,
              entry.isMarker()
                  ? EtcsBorderText.CONVENTIONAL_SIGNALS.of()
                  : EtcsBorderText.UNDER_STOP_MARKERS.of(),
              exit.km(),
              entry.isMarker()
                  ? EtcsBorderText.MAIN_EXIT_SIGNAL.of()
                  : EtcsBorderText.EXIT_STOP_MARKER.of()));
    }
  }
}
