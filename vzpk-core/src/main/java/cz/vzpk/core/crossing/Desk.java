package cz.vzpk.core.crossing;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.table.Track;
import java.util.List;

/**
 * K1, K3, K4: what the operator has set.
 *
 * @param closed UZ
 * @param opened NOT
 * @param excluded VOP, for each track
 * @param damaged E6: the stored state was lost, and no ZUZ has been given since
 */
record Desk(boolean closed, boolean opened, List<Boolean> excluded, boolean damaged) {
  Desk next(Scene scene, Traffic traffic) {
    boolean reopened = scene.commanded(Verb.ZUZ);
    boolean asked = scene.commanded(Verb.NOT) || (opened && !scene.commanded(Verb.ZNOT));
    return new Desk(
        scene.commanded(Verb.UZ) || (closed && !reopened),
        asked && Refusals.permittedMovement(scene.plan, traffic, scene.now) == null,
        Machines.step(
            excluded,
            (was, i) -> names(scene, Verb.EXCLUDE, i) || (was && !names(scene, Verb.INCLUDE, i))),
        damaged && !reopened);
  }

  private static boolean names(Scene scene, Verb verb, int track) {
    Command command = scene.command(verb);
    return command != null && requireNonNull(command.track()).index() == track;
  }

  boolean excludes(Track track) {
    return excluded.get(track.index());
  }

  /** NOT is left out: a restart ends it. */
  void store(Plan plan, Facts facts) {
    facts.of("operator").flag("uz", closed).flag("damaged", damaged);
    facts.each(
        "track",
        plan.table.layout().tracks(),
        Track::name,
        excluded,
        (set, fact) -> fact.flag("excluded", set));
  }

  static Desk restore(Plan plan, Facts facts) {
    Fact fact = facts.of("operator");
    return new Desk(
        fact.has("uz"),
        false,
        facts.all(
            "track",
            plan.table.layout().tracks(),
            Track::name,
            (track, stored) -> stored.has("excluded")),
        fact.has("damaged"));
  }

  Desk doubted() {
    return new Desk(closed, opened, excluded, true);
  }
}
