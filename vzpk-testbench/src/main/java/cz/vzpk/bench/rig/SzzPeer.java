package cz.vzpk.bench.rig;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Source;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Peer;
import cz.vzpk.io.link.Served;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The interlocking's end of its links. It reports what it is told to, and holds the permits that it
 * is given.
 */
public final class SzzPeer implements Peer.Behaviour {
  private final Map<String, Map<String, String>> reports = new HashMap<>();
  private final Peer peer;

  SzzPeer(List<Served> crossings, Network network) {
    crossings.forEach(crossing -> reports.put(crossing.name(), Rest.report(crossing.table())));
    peer = new Peer(Source.SZZ, crossings, network, this);
  }

  Peer peer() {
    return peer;
  }

  /** Changes an input for each crossing that has it. */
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

  /** What a crossing's controller indicates; nothing once its lease has run out. */
  public Map<String, String> heard(String crossing, long nowMillis) {
    return peer.link(crossing).heard(nowMillis);
  }

  /** Whether it holds the permit of that name. */
  public boolean permits(String crossing, String movement, long nowMillis) {
    return "on".equals(heard(crossing, nowMillis).get("permit " + movement));
  }

  @Override
  public long advance(Map<String, Link> links, long nowMillis) {
    links.forEach((crossing, link) -> link.say(requireNonNull(reports.get(crossing))));
    return Long.MAX_VALUE;
  }
}
