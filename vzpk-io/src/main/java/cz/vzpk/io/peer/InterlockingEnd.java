package cz.vzpk.io.peer;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Peer;
import cz.vzpk.io.link.Served;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The interlocking's end of its links: it reports inputs, and holds what it is permitted. */
public final class InterlockingEnd implements Peer.Behaviour {
  private final Map<String, Map<String, String>> reports = new HashMap<>();
  private final Map<String, Map<String, String>> answered = new HashMap<>();
  private final Peer peer;

  /** Opens a link to each crossing, with its first report. */
  public InterlockingEnd(
      List<Served> crossings, Network network, Function<CrossingTable, Map<String, String>> first) {
    crossings.forEach(crossing -> reports.put(crossing.name(), first.apply(crossing.table())));
    peer = new Peer(Source.SZZ, crossings, network, this);
  }

  /** What must be run. */
  public Peer peer() {
    return peer;
  }

  /**
   * Changes an input for each crossing that has it. The change is an event too, so it is never
   * merged away.
   */
  public void set(String input, String value, long nowMillis) {
    reports.replaceAll(
        (crossing, report) -> {
          if (report.getOrDefault(input, value).equals(value)) {
            return report;
          }
          Map<String, String> changed = new LinkedHashMap<>(report);
          changed.put(input, value);
          peer.link(crossing).post(Map.of("input", input, "value", value), true, nowMillis);
          return changed;
        });
  }

  /**
   * Changes all inputs in one step, with no events: for when the order of the changes is not known.
   */
  public void setAll(UnaryOperator<String> valueOf) {
    reports.replaceAll(
        (crossing, report) -> {
          Map<String, String> changed = new LinkedHashMap<>(report);
          changed.replaceAll((input, old) -> valueOf.apply(input));
          return changed;
        });
  }

  /** What it reports to one crossing. */
  public Map<String, String> report(String crossing) {
    return requireNonNull(reports.get(crossing));
  }

  /**
   * What a crossing's controller indicates and its guard leases; nothing once the controller's
   * lease has run out.
   */
  public Map<String, String> heard(String crossing, long nowMillis) {
    return peer.agreed(crossing, nowMillis);
  }

  @Override
  public long advance(Map<String, Link> links, long nowMillis) {
    links.forEach(
        (crossing, link) -> {
          link.say(report(crossing));
          // A Stůj lasts until the controller knows that its permit is no longer held.
          Map<String, String> indicated = link.heard(nowMillis);
          Map<String, String> before = answered.put(crossing, indicated);
          if (before != null && withdraws(before, indicated)) {
            link.answer();
          }
        });
    return Long.MAX_VALUE;
  }

  private static boolean withdraws(Map<String, String> before, Map<String, String> now) {
    return !now.equals(before)
        && before.entrySet().stream()
            .anyMatch(
                entry ->
                    entry.getKey().startsWith("permit ")
                        && entry.getValue().equals("on")
                        && "off".equals(now.get(entry.getKey())));
  }
}
