package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.review.LsRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The line before a signal whose aspect chooses the code: a distant signal, or a main signal that
 * has none.
 *
 * @param before the ways back to the previous main signals
 * @param distance to the previous main signal, or to the site's edge if it has none
 * @param room how far back code can be sent: points that are passed at a reduced speed carry none
 * @param straight whether the previous main signal leads here over no point at a reduced speed
 * @param fast whether the line speed is over 120 km/h
 */
record Approach(
    Sign target,
    Reach before,
    Optional<Sign> previous,
    int distance,
    int room,
    boolean straight,
    boolean fast) {
  static final int FAST = 120;
  static final int CODED = 1000;
  static final int LONGEST = 2000;

  static List<Approach> all(Site site, LineSpeedWays ways) {
    return site.plan().signs().stream()
        .filter(sign -> site.hasLs(sign.spot()) && sign.spot().room() > 0)
        .filter(
            sign ->
                sign.announces()
                    ? site.isOutside(sign)
                        || site.plan().ahead(sign.spot(), Sign::stops).signs().stream()
                            .anyMatch(Sign::facesLine)
                    : sign.is(Sign.Kind.MAIN)
                        && sign.facesLine()
                        && announcers(site, sign).signs().stream().noneMatch(Sign::announces))
        .map(sign -> of(site, ways, sign))
        .toList();
  }

  /**
   * The ways back to whatever announces a main signal. A repeating distant signal does not count
   * (3.5).
   */
  static Reach announcers(Site site, Sign main) {
    return site.plan().behind(main.spot(), sign -> sign.stops() || sign.announces());
  }

  private static Approach of(Site site, LineSpeedWays ways, Sign target) {
    Reach before = site.plan().behind(target.spot(), Sign::stops);
    Optional<Sign> previous = before.straight();
    int distance = previous.map(target::distance).orElse(target.spot().room());
    int room = Math.min(distance, target.spot().room());
    boolean straight =
        previous
            .filter(
                sign ->
                    sign.track().equals(target.track())
                        && (before.points().isEmpty() || !ways.isLimitedStraightOn(sign)))
            .isPresent();
    if (previous.isPresent() && !straight) {
      room = Math.min(room, LineSpeedWays.beyondPoints(before).orElse(room));
    }
    Span onward =
        target.announces()
            ? site.plan().ahead(target.spot(), Sign::stops).spans().get(0)
            : target.spot().last(1);
    int speed =
        Math.max(
            site.lineSpeed(target.spot().last(distance), target.direction()),
            site.lineSpeed(onward, target.direction()));
    return new Approach(target, before, previous, distance, room, straight, speed > FAST);
  }

  LsRule rule() {
    return fast ? LsRule.FAST_LINE_CODING : LsRule.LINE_CODING;
  }

  /** The metres before the target that must follow its aspect. */
  int least() {
    return Math.min(room, fast && !target.announces() ? LONGEST : CODED);
  }

  List<Stretch> stretches(Site site) {
    Spot end = target.spot();
    Direction going = target.direction();
    List<Stretch> stretches = new ArrayList<>();
    Stretch own =
        new Stretch(
            end.last(least()),
            going,
            target.announces() ? Stretch.Code.DISTANT : Stretch.Code.MAIN,
            Stretch.Need.MANDATORY,
            rule(),
            target);
    // 2.1.2 c: behind a two-light aspect the code may begin later in the head, at a board.
    List<Span> head =
        fast || straight || previous.isEmpty()
            ? List.of()
            : FastRouteCoding.inside(site, own.span());
    own.span().without(head).forEach(piece -> stretches.add(own.over(piece)));
    head.forEach(
        piece ->
            stretches.add(
                new Stretch(piece, going, own.code(), Stretch.Need.OPTIONAL, rule(), target)));
    stretches.add(
        new Stretch(
            end.plus(-least()).last(room - least()),
            going,
            target.announces() ? Stretch.Code.GREEN : Stretch.Code.MAIN,
            fast ? Stretch.Need.MANDATORY : Stretch.Need.OPTIONAL,
            rule(),
            target));
    if (target.announces()) {
      Reach onward = site.plan().ahead(end, Sign::stops);
      stretches.add(
          new Stretch(
              onward.spans().get(0),
              going,
              onward.signs().isEmpty() ? Stretch.Code.ANY : Stretch.Code.MAIN,
              Stretch.Need.MANDATORY,
              rule(),
              onward.straight().orElse(target)));
    }
    return stretches.stream().filter(stretch -> stretch.span().length() > 0).toList();
  }
}
