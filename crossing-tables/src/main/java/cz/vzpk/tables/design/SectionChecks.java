package cz.vzpk.tables.design;

import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.SectionRule;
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
                        "in the plan, " + finding.cause() + " (" + finding.place() + ")",
                        finding.remedy())));
    around.exposures.forEach(
        (section, exposure) -> {
          volno(section, exposure, routes);
          occupied(section, exposure, routes);
        });
    Set<String> covers =
        table.covers().stream()
            .map(cover -> cover.protection().text() + " for track " + cover.track().name())
            .collect(Collectors.toSet());
    Set<String> needed = new LinkedHashSet<>();
    around.derailers.forEach(
        (track, all) ->
            all.forEach(derailer -> needed.add(derailer.name() + " for track " + track)));
    around.trapPoints.forEach(
        (track, all) -> all.forEach(trap -> needed.add(trap.text() + " for track " + track)));
    needed.stream()
        .filter(cover -> !covers.contains(cover))
        .forEach(
            cover ->
                findings.error(
                    "plan",
                    Keys.STUJ,
                    "covers",
                    "by the plan, "
                        + cover
                        + " is the only cover of a way, and losing it would give no Stůj",
                    "Add it to stuj.covers"));
    for (Cover cover : table.covers()) {
      if (!needed.contains(cover.protection().text() + " for track " + cover.track().name())) {
        findings.warning(
            "plan",
            cover,
            "track",
            "the plan does not need "
                + cover.protection().text()
                + " as a cover of track "
                + cover.track().name(),
            "Confirm it: Stůj stands whenever it is lost");
      }
    }
  }

  private static Optional<SectionRule> rule(List<SectionRule> rules, Railway.Section section) {
    return rules.stream().filter(rule -> rule.section().name().equals(section.name())).findFirst();
  }

  private void volno(
      Railway.Section section, Surroundings.Exposure exposure, Map<String, Railway.Route> routes) {
    String cause =
        "by the plan, Volno could sound with a vehicle in "
            + section.name()
            + ", "
            + exposure.metres()
            + " m from the crossing";
    Optional<SectionRule> rule = rule(table.volno(), section);
    if (rule.isEmpty() && exposure.isInZone()) {
      findings.error("plan", Keys.VOLNO, "alwaysFree", cause, "Add the section to volno");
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
                cause
                    + (exposure.zone() == Surroundings.ZONE
                        ? ", where no platform allows less than 60 m"
                        : ""),
                platform
                    ? "Confirm it against 3.8, or put the section in volno.alwaysFree"
                    : "Put the section in volno.alwaysFree, or add the platform to the plan"));
      } else if (!holds && !leadsAway(condition, section, exposure, routes)) {
        findings.error(
            "plan",
            rule.get(),
            "",
            cause + ", which " + condition.text() + " does not keep from it",
            "Remove that condition");
      }
    }
  }

  private void occupied(
      Railway.Section section, Surroundings.Exposure exposure, Map<String, Railway.Route> routes) {
    if (!exposure.unguarded() || !table.hasInterlocking()) {
      return;
    }
    String cause =
        "by the plan, a vehicle in "
            + section.name()
            + " has no signal between it and the crossing, and would give no Stůj";
    Optional<SectionRule> rule = rule(table.occupiedUnless(), section);
    if (rule.isEmpty()) {
      findings.warning(
          "plan", Keys.STUJ, "occupiedUnless", cause, "Add the section to stuj.occupiedUnless");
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
            cause + " while " + condition.text() + " holds",
            "Remove that condition");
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
