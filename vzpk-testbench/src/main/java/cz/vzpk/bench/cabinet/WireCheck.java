package cz.vzpk.bench.cabinet;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Circuits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Closes each contact by itself, and looks where the bridge sees it arrive. */
final class WireCheck {
  /** One status of the bridge for each wire. */
  static final long WIRE_MILLIS = 1_000;

  private static final long TRAVEL_MILLIS = 400;
  private static final long STATUS_MILLIS = 4_000;
  private static final int MOST_READINGS = 8;

  private final RigStage stage;
  private final TestRig rig;
  private final List<Harness.Feed> feeds;
  private final Set<Harness.Feed> unread = new LinkedHashSet<>();

  WireCheck(RigStage stage, TestRig rig) {
    this.stage = stage;
    this.rig = rig;
    feeds = rig.harness().feeds().stream().filter(feed -> feed.coil() != null).toList();
  }

  /** Gives the defects. It leaves the cabinet in disorder. */
  List<Text> run() {
    for (Map.Entry<String, Circuits> part : rig.harness().cabinet().parts().entrySet()) {
      String letters = stage.ask(now -> rig.status()).get("contacts " + part.getKey());
      if (letters == null || letters.length() != part.getValue().contacts().size()) {
        return List.of(RigText.OTHER_WIRING.of(Glossary.of(part.getKey())));
      }
    }
    try {
      Set<Harness.Feed> stuck = closedWith(Set.of(), Set.of());
      Map<Harness.Feed, Set<Harness.Feed>> arrivals = new LinkedHashMap<>();
      for (int i = 0; i < feeds.size() && unread.isEmpty(); i++) {
        arrivals.put(feeds.get(i), closedWith(Set.of(feeds.get(i)), stuck));
      }
      return unread.isEmpty()
          ? defects(stuck, arrivals)
          : unread.stream()
              .map(feed -> feed.contact().sense().pin().module())
              .distinct()
              .map(RigText.MODULE_UNREAD::of)
              .toList();
    } finally {
      stage.act(now -> rig.release());
    }
  }

  /** A reading that surprises counts only when the next one repeats it. */
  private Set<Harness.Feed> closedWith(Set<Harness.Feed> closed, Set<Harness.Feed> stuck) {
    stage.act(now -> rig.force((feed, usual) -> closed.contains(feed)));
    Set<Harness.Feed> last = closed;
    for (int i = 0; i < MOST_READINGS; i++) {
      Set<Harness.Feed> seen = read();
      seen.removeAll(stuck);
      if (unread.isEmpty() && (seen.equals(last) || seen.equals(closed))) {
        return seen;
      }
      last = unread.isEmpty() ? seen : last;
    }
    return last;
  }

  private Set<Harness.Feed> read() {
    long from = stage.nowMillis() + TRAVEL_MILLIS;
    stage.runUntil(from);
    if (!stage.runUntil(now -> rig.statusMillis() >= from, STATUS_MILLIS)) {
      throw new RigStage.Lost(RigText.NO_STATUS.of(rig.harness().cabinet().status().topic()));
    }
    Map<String, String> status = stage.ask(now -> rig.status());
    Map<Circuits.Contact, Character> letters = new HashMap<>();
    rig.harness()
        .cabinet()
        .parts()
        .forEach(
            (part, circuits) -> {
              String told = status.getOrDefault("contacts " + part, "");
              List<Circuits.Contact> contacts = circuits.contacts();
              for (int i = 0; i < contacts.size(); i++) {
                letters.put(contacts.get(i), i < told.length() ? told.charAt(i) : '?');
              }
            });
    Set<Harness.Feed> closed = new LinkedHashSet<>();
    unread.clear();
    for (Harness.Feed feed : feeds) {
      char letter = requireNonNull(letters.get(feed.contact()));
      if (letter != '0') {
        (letter == '1' ? closed : unread).add(feed);
      }
    }
    return closed;
  }

  private static List<Text> defects(
      Set<Harness.Feed> stuck, Map<Harness.Feed, Set<Harness.Feed>> arrivals) {
    List<Text> defects = new ArrayList<>();
    Set<Harness.Feed> told = new HashSet<>(stuck);
    stuck.forEach(feed -> defects.add(RigText.WIRE_CLOSED.of(WireNames.of(feed))));
    arrivals.forEach(
        (feed, ends) -> {
          if (ends.equals(Set.of(feed)) || !told.add(feed)) {
            return;
          }
          Text wire = WireNames.of(feed);
          List<Harness.Feed> others = ends.stream().filter(end -> !end.equals(feed)).toList();
          Text where = others.stream().map(WireNames::of).collect(Text.joining(", "));
          if (ends.isEmpty()) {
            defects.add(RigText.WIRE_OPEN.of(wire, Glossary.pin(requireNonNull(feed.coil()))));
          } else if (ends.contains(feed)) {
            others.stream().filter(other -> ends.equals(arrivals.get(other))).forEach(told::add);
            defects.add(RigText.WIRES_JOINED.of(wire, where));
          } else if (ends.size() == 1 && Set.of(feed).equals(arrivals.get(others.get(0)))) {
            told.addAll(others);
            defects.add(RigText.WIRES_SWAPPED.of(wire, where));
          } else {
            defects.add(RigText.WIRE_ASTRAY.of(wire, where));
          }
        });
    return defects;
  }
}
