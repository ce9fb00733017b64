package cz.vzpk.core.examples;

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The station at rest. {@code CoreFixturesTest} holds it equal to the start of a scenario. */
public final class AtRest {
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("section", "free"),
          Map.entry("signal", "stop"),
          Map.entry("point", "plus"),
          Map.entry("derailer", "on"),
          Map.entry("route", "free"),
          Map.entry("szz", "ok"),
          Map.entry("station", "staffed"));

  private AtRest() {}

  /** Every link is up and the interlocking has reported, but the field has said nothing. */
  public static Inputs inputs(CrossingTable table, Vocabulary names) {
    Inputs inputs = names.unknown().with(names.storage(), Status.OK).with(names.info(), Status.OK);
    for (Source peer : List.of(Source.FIELD, Source.SZZ, Source.RADIO, Source.PANEL)) {
      inputs = inputs.with(names.link(peer), Contact.UP);
    }
    if (table.announcements() != null) {
      inputs = inputs.with(names.link(Source.INFO), Contact.UP);
    }
    for (Receiver receiver : table.equipment().receivers()) {
      inputs = inputs.with(names.of(receiver), Status.OK);
    }
    return inputs.withReport(Source.SZZ, report(table));
  }

  /** The interlocking's report. A trap point protects, and any other point lies plus. */
  public static Map<String, String> report(CrossingTable table) {
    Map<String, String> report = new HashMap<>();
    for (Slot<?> slot : new Vocabulary(table).slots(Source.SZZ)) {
      report.put(slot.name(), WORDS.get(slot.name().split(" ", 2)[0]));
    }
    for (Cover cover : table.covers()) {
      if (cover.protection() instanceof Condition.PointSet trap && !trap.plus()) {
        report.put("point " + trap.point().name(), "minus");
      }
    }
    return report;
  }
}
