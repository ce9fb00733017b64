package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;

/**
 * What commands have done to the permit of one setting of a route.
 *
 * @param withdrawn P3: NUP or the limit warning time has taken it away
 * @param admitted 3.22: an operator has admitted its train unannounced
 */
record Permission(boolean withdrawn, boolean admitted) {
  static final Permission NONE = new Permission(false, false);

  Permission next(Run run, Scene scene, Departure departure) {
    Command entry = scene.command(Verb.ENTRY);
    return new Permission(
        departure.withdraws(withdrawn, run.way, scene),
        admitted || (entry != null && run.movement.equals(entry.movement())));
  }

  /** ENTRY holds for one train. */
  Permission afterPassage() {
    return new Permission(withdrawn, false);
  }

  void store(Fact fact) {
    fact.flag("withdrawn", withdrawn).flag("admitted", admitted);
  }

  static Permission restore(Fact fact) {
    return new Permission(fact.has("withdrawn"), fact.has("admitted"));
  }
}
