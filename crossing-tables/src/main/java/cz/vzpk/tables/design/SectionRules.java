package cz.vzpk.tables.design;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The Volno conditions, the sections that give Stůj by themselves, and the covers of a designed
 * table.
 */
final class SectionRules {
  /** The sections and points that the rules name. */
  final Set<Railway.Section> sections = new LinkedHashSet<>();

  final Set<Railway.Setting> points = new LinkedHashSet<>();

  /** Those beside the crossing that give Stůj by themselves (S6). */
  final Set<Railway.Section> unannounced = new HashSet<>();

  final Document.Mapping volno;
  final Document.Mapping occupied;
  final List<Node> covers = new ArrayList<>();
  private final List<Side> sides;
  private final Decisions decisions;

  SectionRules(
      List<Side> sides,
      List<MovementDesign> movements,
      Surroundings around,
      Decisions decisions,
      Document document,
      Set<Finding> findings) {
    this.sides = sides;
    this.decisions = decisions;
    List<String> crossed = sides.stream().map(side -> side.section().name()).distinct().toList();
    List<Node> always = new ArrayList<>();
    Document.Mapping unless = document.mapping();
    occupied = document.mapping();
    for (String name : crossed) {
      always.add(document.explained(name, DesignText.ON_THE_CROSSING.of()));
      occupied.put(name, List.of(), DesignText.ON_THE_CROSSING.of());
    }
    around.exposures.forEach(
        (section, exposure) -> {
          if (crossed.contains(section.name())) {
            return;
          }
          Text where = DesignText.M_EDGE.of(exposure.metres());
          List<String> away = exposure.away().stream().map(Railway.Setting::text).toList();
          boolean departs =
              movements.stream()
                  .anyMatch(
                      movement ->
                          movement.driverStarts
                              && movement.route.sections().contains(section)
                              && movement.side.direction() == exposure.side().direction());
          // In a loop an approach gives Stůj by itself, unless it waits for the driver.
          boolean lit =
              !decisions.interlocked
                  && movements.stream()
                      .anyMatch(
                          movement ->
                              !movement.driverStarts
                                  && movement.approaches.stream()
                                      .anyMatch(approach -> approach.sections().contains(section)));
          if (exposure.unguarded() && (!lit || departs)) {
            occupied.put(
                section.name(),
                away,
                DesignText.NO_SIGNAL_STANDS_BETWEEN.of(
                    away.isEmpty() ? "" : DesignText.BUT_POINT_CAN_LEAD.of()));
            points.addAll(exposure.away());
            sections.add(section);
            unannounced.add(section);
          }
          if (exposure.isInZone() || exposure.unguarded() || !exposure.holds().isEmpty()) {
            List<String> excuses = excuses(section, exposure);
            sections.add(section);
            if (excuses.isEmpty()) {
              always.add(
                  document.explained(
                      section.name(),
                      Text.all(
                          where,
                          exposure.isInZone()
                              ? DesignText.WITHIN_M.of(exposure.zone())
                              : DesignText.NOTHING_HOLDS_VEHICLE_THERE.of())));
            } else {
              unless.put(
                  section.name(),
                  excuses,
                  Text.all(
                      where,
                      exposure.unguarded()
                          ? DesignText.EXCUSED_VEHICLE_LEAVES_LED.of()
                          : exposure.isInZone()
                              ? DesignText.EXCUSED_VEHICLE_LED_AWAY.of()
                              : DesignText.BEFORE_SIGNAL.of(
                                  exposure.metres() < Surroundings.ZONE
                                      ? DesignText.AT_A_PLATFORM.of()
                                      : "")));
            }
            if (exposure.isInZone() && !exposure.holds().isEmpty()) {
              findings.add(tooNear(section, exposure));
            }
          }
        });
    volno = document.mapping().put("alwaysFree", always).putAny("freeUnless", unless);
    addCovers(around, document);
  }

  private static Finding tooNear(Railway.Section section, Surroundings.Exposure exposure) {
    return Finding.warning(
        "volno-zone",
        section.place(),
        DesignText.VOLNO_CANNOT_SOUND_WHILE.of(
            section.name(),
            exposure.metres(),
            exposure.zone() == Surroundings.ZONE ? DesignText.LIES_NO_PLATFORM.of() : ""),
        DesignText.ALLOW_MOVE_END_SIGNAL.of(exposure.zone() - exposure.metres()));
  }

  private void addCovers(Surroundings around, Document document) {
    around.derailers.forEach(
        (track, all) ->
            all.forEach(
                derailer ->
                    covers.add(
                        document
                            .at(derailer.place())
                            .explained(
                                document
                                    .at(derailer.place())
                                    .mapping()
                                    .put("track", track)
                                    .put("derailer", derailer.name()),
                                DesignText.NO_SIGNAL_COVERS_WAY.of()))));
    around.trapPoints.forEach(
        (track, all) ->
            all.forEach(
                trap -> {
                  covers.add(
                      document.explained(
                          document
                              .at(trap.point().place())
                              .mapping()
                              .put("track", track)
                              .put("point", trap.text()),
                          DesignText.NO_SIGNAL_COVERS_WAY.of()));
                  points.add(trap);
                }));
  }

  /**
   * As in Annex B: the signal that holds a vehicle; or else a route that takes it away, or a point.
   */
  private List<String> excuses(Railway.Section section, Surroundings.Exposure exposure) {
    List<String> signals =
        exposure.holds().stream().filter(hold -> hold.endsWith("=0")).limit(1).toList();
    if (!signals.isEmpty() && !exposure.isInZone()) {
      return signals;
    }
    if (!decisions.interlocked || exposure.metres() < Surroundings.PLATFORM_ZONE) {
      return List.of();
    }
    points.addAll(exposure.away());
    Stream<String> leaving =
        sides.stream()
            .filter(side -> exposure.unguarded() && side.direction() != exposure.side().direction())
            .flatMap(side -> side.routes().stream())
            .filter(route -> route.sections().contains(section) && !route.end().equals(section))
            .map(Railway.Route::name);
    return Stream.concat(leaving, exposure.away().stream().map(Railway.Setting::text)).toList();
  }
}
