package cz.vzpk.core.guard;

import cz.vzpk.core.guard.Objection.Code;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Track;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** G5 and G8: the rules on what stands on the crossing and beside it, with or without a route. */
final class Sections {
  private final CrossingTable table;
  private final List<Section> crossing;
  private final List<Section> beside;

  Sections(CrossingTable table) {
    this.table = table;
    crossing = table.layout().tracks().stream().map(Track::section).toList();
    beside =
        table.occupiedUnless().stream()
            .map(SectionRule::section)
            .filter(section -> !crossing.contains(section))
            .toList();
  }

  /**
   * 3.11: the sections whose vehicle may have come over the crossing, and so be leaving. After a
   * blind spell, any may have.
   */
  List<Section> leaving(List<Section> before, Sight sight) {
    if (!sight.trusted) {
      return before;
    }
    List<Section> leaving = new ArrayList<>();
    for (Section section : beside) {
      if (!sight.isFree(section)
          && (sight.afterGap
              || before.contains(section)
              || (sight.wasFree(section) && !before.isEmpty())
              || sight.areInUse(crossing))) {
        leaving.add(section);
      }
    }
    return leaving;
  }

  /** G5, with 3.16. */
  @Nullable Objection againstDark(List<Section> leaving, Orders orders, Sight sight) {
    for (Track track : table.layout().tracks()) {
      if (!sight.isFree(track.section())
          && orders.excluded().stream().noneMatch(out -> out.section().equals(track.section()))) {
        return Code.SECTION_OCCUPIED.about(track.section());
      }
    }
    for (Cover cover : table.covers()) {
      if (!sight.holds(cover.protection()) && !orders.excludes(cover.track())) {
        return Code.COVER_LOST.about(cover.track());
      }
    }
    for (SectionRule rule : table.occupiedUnless()) {
      Section section = rule.section();
      if (isBroken(rule, sight)
          && orders.excluded().isEmpty()
          && !leaving.contains(section)
          && !isWayOut(section, sight)) {
        return Code.SECTION_OCCUPIED.about(section);
      }
    }
    return null;
  }

  /** Whether a train may be leaving through the section by a route that is not yet released. */
  private boolean isWayOut(Section section, Sight sight) {
    return table.movements().stream()
        .filter(movement -> movement.beyond().contains(section))
        .anyMatch(row -> !table.hasInterlocking() || sight.locking(row.route()) != Locking.FREE);
  }

  /** G8, from 3.8. */
  @Nullable Objection againstVolno(Sight sight) {
    for (SectionRule rule : table.volno()) {
      if (isBroken(rule, sight)) {
        return Code.VEHICLE_NEAR.about(rule.section());
      }
    }
    return null;
  }

  private static boolean isBroken(SectionRule rule, Sight sight) {
    return !sight.isFree(rule.section()) && !sight.holdsAny(rule.unless());
  }
}
