package cz.vzpk.bench.rig;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.link.Address;
import java.util.LinkedHashMap;
import java.util.Map;

/** The station at rest, as every scenario begins. */
public final class Rest {
  private static final Map<String, String> BY_KIND =
      Map.of(
          "section",
          "free",
          "signal",
          "stop",
          "point",
          "plus",
          "derailer",
          "on",
          "route",
          "free",
          "szz",
          "ok",
          "station",
          "staffed");

  private Rest() {}

  /**
   * Inputs with every link up and everything sound, but with nothing from the interlocking or the
   * field.
   */
  public static Inputs sound(CrossingTable table, Vocabulary names) {
    Inputs inputs = names.unknown().with(names.storage(), Status.OK).with(names.info(), Status.OK);
    for (Source peer : Address.peers(table)) {
      inputs = inputs.with(names.link(peer), Contact.UP);
    }
    for (Receiver receiver : table.equipment().receivers()) {
      inputs = inputs.with(names.of(receiver), Status.OK);
    }
    return inputs;
  }

  /**
   * The interlocking's report. A trap point lies in its protecting position, and any other point
   * plus.
   */
  public static Map<String, String> report(CrossingTable table) {
    Map<String, String> report = new LinkedHashMap<>();
    for (Slot<?> slot : new Vocabulary(table).slots(Source.SZZ)) {
      report.put(slot.name(), requireNonNull(BY_KIND.get(slot.name().split(" ", 2)[0])));
    }
    for (Cover cover : table.covers()) {
      if (cover.protection() instanceof Condition.PointSet trap && !trap.plus()) {
        report.put("point " + trap.point().name(), "minus");
      }
    }
    return report;
  }
}
