package cz.vzpk.tables.design;

import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.read.Keys;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.yaml.Findings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds a table's Volno conditions, its rules for unannounced vehicles and its covers to the plan.
 */
record SectionChecks(CrossingTable table, Findings findings) {
  void run(List<Side> sides, Map<String, Railway.Route> routes) {
    Surroundings around = new Surroundings(sides);
    Stream.concat(
            around.lacking.stream(),
            PlanFaults.ofSignals(sides, around, table.hasInterlocking()).stream())
        .forEach(
            finding ->
                findings.add(
                    new Finding(
                        finding.severity(),
                        "plan",
                        findings.place(table, "crossing"),
                        DesignText.IN_THE_PLAN.of(finding.causeText(), finding.place()),
                        finding.remedyText())));
    around.exposures.forEach(
        (section, exposure) -> {
          volno(section, exposure, routes);
          occupied(section, exposure, routes);
        });
    Set<Text> covers =
        table.covers().stream()
            .map(cover -> DesignText.FOR_TRACK.of(cover.protection().text(), cover.track().name()))
            .collect(Collectors.toSet());
    Set<Text> needed = new LinkedHashSet<>();
    around.derailers.forEach(
        (track, all) ->
            all.forEach(derailer -> needed.add(DesignText.FOR_TRACK.of(derailer.name(), track))));
    around.trapPoints.forEach(
        (track, all) ->
            all.forEach(trap -> needed.add(DesignText.FOR_TRACK.of(trap.text(), track))));
    needed.stream()
        .filter(cover -> !covers.contains(cover))
        .forEach(
            cover ->
                findings.error(
                    "plan",
                    Keys.STUJ,
                    "covers",
                    DesignText.PLAN_ONLY_COVER_WAY.of(cover),
                    DesignText.ADD_STUJ_COVERS.of()));
    for (Cover cover : table.covers()) {
      if (!needed.contains(
          DesignText.FOR_TRACK.of(cover.protection().text(), cover.track().name()))) {
        findings.warning(
            "plan",
            cover,
            "track",
            DesignText.PLAN_DOES_NOT_NEED.of(cover.protection().text(), cover.track().name()),
            DesignText.CONFIRM_STUJ_STANDS_WHENEVER.of());
      }
    }
  }

  private static Optional<SectionRule> rule(List<SectionRule> rules, Railway.Section section) {
    return rules.stream().filter(rule -> rule.section().name().equals(section.name())).findFirst();
  }

  private void volno(
      Railway.Section section, Surroundings.Exposure exposure, Map<String, Railway.Route> routes) {
    Text cause = DesignText.PLAN_VOLNO_COULD_SOUND.of(section.name(), exposure.metres());
    Optional<SectionRule> rule = rule(table.volno(), section);
    if (rule.isEmpty() && exposure.isInZone()) {
      findings.error("plan", Keys.VOLNO, "alwaysFree", cause, DesignText.ADD_SECTION_VOLNO.of());
    }
    for (Condition condition : rule.map(SectionRule::unless).orElse(List.of())) {
      boolean holds = exposure.holds().contains(condition.text());
      if (holds && exposure.isInZone()) {
        // 3.8 speaks of a track with a platform, and of the direction from it. Only the first is
        // beyond doubt.
        boolean platform =
            exposure.side().railway().platforms().stream()
                .anyMatch(each -> each.tracks().contains(exposure.side().piece().track()));
        findings.add(
            new Finding(
                platform && exposure.metres() >= Surroundings.PLATFORM_ZONE
                    ? Finding.Severity.WARNING
                    : Finding.Severity.ERROR,
                "plan",
                findings.place(rule.get(), ""),
                Text.all(
                    cause,
                    exposure.zone() == Surroundings.ZONE
                        ? DesignText.WHERE_NO_PLATFORM_ALLOWS.of()
                        : ""),
                platform
                    ? DesignText.CONFIRM_AGAINST_PUT_SECTION.of()
                    : DesignText.PUT_SECTION_VOLNO_ALWAYSFREE.of()));
      } else if (!holds && !leadsAway(condition, section, exposure, routes)) {
        findings.error(
            "plan",
            rule.get(),
            "",
            DesignText.DOES_NOT_KEEP.of(cause, condition.text()),
            DesignText.REMOVE_CONDITION.of());
      }
    }
  }

  private void occupied(
      Railway.Section section, Surroundings.Exposure exposure, Map<String, Railway.Route> routes) {
    if (!exposure.unguarded() || !table.hasInterlocking()) {
      return;
    }
    Text cause = DesignText.PLAN_VEHICLE_NO_SIGNAL.of(section.name());
    Optional<SectionRule> rule = rule(table.occupiedUnless(), section);
    if (rule.isEmpty()) {
      findings.warning(
          "plan",
          Keys.STUJ,
          "occupiedUnless",
          cause,
          DesignText.ADD_SECTION_STUJ_OCCUPIEDUNLESS.of());
    }
    for (Condition condition : rule.map(SectionRule::unless).orElse(List.of())) {
      boolean announced =
          condition instanceof Condition.RouteLocked
              && Element.named(table.movements(), condition.text()).isPresent()
              && routes.containsKey(condition.text())
              && routes.get(condition.text()).sections().contains(section);
      if (!announced
          && !exposure.holds().contains(condition.text())
          && !leadsAway(condition, section, exposure, routes)) {
        findings.error(
            "plan",
            rule.get(),
            "",
            DesignText.WHILE_HOLDS.of(cause, condition.text()),
            DesignText.REMOVE_CONDITION.of());
      }
    }
  }

  /** A point that turns the section's vehicle off, or a route that takes it elsewhere. */
  private static boolean leadsAway(
      Condition condition,
      Railway.Section section,
      Surroundings.Exposure exposure,
      Map<String, Railway.Route> routes) {
    Railway.Route route =
        condition instanceof Condition.RouteLocked ? routes.get(condition.text()) : null;
    if (route == null) {
      return condition instanceof Condition.PointSet
          && exposure.away().stream().anyMatch(setting -> setting.text().equals(condition.text()));
    }
    Side side = exposure.side();
    return route.sections().contains(section)
        && (route.direction() != side.direction()
            || side.crossing().before(side.direction()).stream()
                .noneMatch(route.speeds()::containsKey));
  }
}
