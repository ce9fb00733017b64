package cz.vzpk.bench.cabinet;

import cz.vzpk.bench.room.Harness;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.PanelTerminals;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A check that no table implies, since only a cabinet has wires, relays and watchdogs.
 *
 * @param tap the relay that it is about, if any
 * @param millis about how long it takes
 */
record Check(Kind kind, Harness.@Nullable Tap tap, Text title, long millis) {
  /** For a person to walk, act and answer, and for the cabinet to come back. */
  static final long HAND_MILLIS = 45_000;

  /** For the logic to forget what the checks did to it. */
  private static final long FORGET_MILLIS = 60_000;

  enum Kind {
    WIRES,
    WATCHDOG,
    RESTART,
    GUARD,
    LAMP_TEST,
    READBACK,
    POSTS
  }

  /** In the order in which they are made. */
  static List<Check> all(Harness harness, CrossingTable table) {
    List<Check> checks = new ArrayList<>();
    long wires = harness.feeds().stream().filter(feed -> feed.coil() != null).count();
    checks.add(
        new Check(
            Kind.WIRES,
            null,
            RigText.CHECK_WIRES.of(wires),
            wires * WireCheck.WIRE_MILLIS + FORGET_MILLIS));
    String field = Wiring.field(table.crossing());
    for (Harness.Tap tap : harness.taps()) {
      if (tap.isWatchdog()) {
        checks.add(
            new Check(
                Kind.WATCHDOG,
                tap,
                RigText.CHECK_WATCHDOG.of(tap.relay().coil().module()),
                HAND_MILLIS));
      } else if (tap.part().equals(field) && tap.relay().name().equals(Terminals.VOLNO)) {
        checks.add(
            new Check(
                Kind.READBACK, tap, RigText.CHECK_READBACK.of(WireNames.of(tap)), HAND_MILLIS));
      }
    }
    checks.add(new Check(Kind.RESTART, null, RigText.CHECK_RESTART.of(), 2 * HAND_MILLIS));
    if (harness.feeds().stream().anyMatch(feed -> isLampTest(feed, table))) {
      checks.add(new Check(Kind.LAMP_TEST, null, RigText.CHECK_LAMPS.of(), HAND_MILLIS / 4));
    }
    if (harness.feeds().stream()
        .anyMatch(feed -> feed.coil() == null && feed.part().equals(field))) {
      checks.add(new Check(Kind.POSTS, null, RigText.CHECK_POSTS.of(), 4 * HAND_MILLIS));
    }
    if (harness.isGuarded()) {
      checks.add(new Check(Kind.GUARD, null, RigText.CHECK_GUARD.of(), HAND_MILLIS));
    }
    checks.sort(Comparator.comparing(Check::kind));
    return checks;
  }

  static boolean isLampTest(Harness.Feed feed, CrossingTable table) {
    return feed.part().equals(Wiring.panel(table.crossing()))
        && feed.contact().terminal().equals(PanelTerminals.LAMP_TEST);
  }

  List<String> covers() {
    return switch (kind) {
      case WATCHDOG, READBACK, RESTART -> List.of("2.22");
      case GUARD -> List.of("E10");
      case WIRES, LAMP_TEST, POSTS -> List.of();
    };
  }
}
