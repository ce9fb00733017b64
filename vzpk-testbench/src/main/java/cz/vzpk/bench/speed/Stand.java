package cz.vzpk.bench.speed;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;

/**
 * The four peers of one Annex B crossing, pared down so that a hundred of them leave the processor
 * to the controller. A shunting route is set, a vehicle enters its approach, and both are taken
 * back.
 */
final class Stand implements Participant {
  private static final String ROUTE = "route Lc2-2a";
  private static final String APPROACH = "section 2K";
  private static final String PERMIT = "permit Lc2-2a";

  /** Lets the controller finish with one stimulus before it gets the next. */
  private static final long PAUSE_MILLIS = 3;

  private enum Phase {
    CLEARING,
    ARMING,
    READY,
    ENTERED,
    WARNED,
    RELEASED
  }

  private final Map<Address, Link> links = new LinkedHashMap<>();
  private final Set<Link> alive = new HashSet<>();
  private final Link szz;
  private final Link field;
  private final Map<String, String> dark;
  private final Map<String, String> lit;
  private final Deque<Entry> due = new ArrayDeque<>();
  private Map<String, String> report;
  private Phase phase = Phase.CLEARING;
  private long warnedMillis;
  private long arrivedNanos;
  private long publishedNanos;

  /**
   * What the pretended interlocking took to make its telegram, which is no part of the reaction.
   */
  private long signingNanos;

  private long leasesLost;

  /** A vehicle that is due to enter, and who is told its reaction time. */
  private record Entry(long dueNanos, LongConsumer measured) {}

  Stand(Served crossing, Network network) {
    CrossingTable table = crossing.table();
    for (Source peer : Address.peers(table)) {
      Address incoming = Address.to(peer, table);
      links.put(incoming, new Link(incoming.reversed(), crossing.fingerprint(), network));
    }
    szz = link(Source.SZZ, table);
    field = link(Source.FIELD, table);
    Vocabulary names = new Vocabulary(table);
    Inputs off = names.unknown().with(names.drive(), Drive.UP);
    dark = off.report(Source.FIELD);
    lit =
        off.with(names.lightProven(), Flag.YES)
            .with(names.soundProven(), Flag.YES)
            .report(Source.FIELD);
    report = Rest.report(table);
    szz.say(report);
    link(Source.RADIO, table)
        .say(
            names.slots(Source.RADIO).stream().collect(Collectors.toMap(Slot::name, slot -> "ok")));
  }

  private Link link(Source peer, CrossingTable table) {
    return requireNonNull(links.get(Address.to(peer, table)));
  }

  @Override
  public List<Address> addresses() {
    return List.copyOf(links.keySet());
  }

  /** When its latest change was handed to the MQTT client. */
  void published(long nanos) {
    publishedNanos = nanos;
  }

  /** When the telegram that is received next came from the broker. */
  void arrived(long nanos) {
    arrivedNanos = nanos;
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    countLosses(nowMillis);
    Link link = requireNonNull(links.get(telegram.address()));
    if (link.receive(telegram, nowMillis) == null) {
      return;
    }
    alive.add(link);
    if (phase == Phase.ENTERED
        && link.equals(field)
        && "stuj".equals(telegram.state().get("aspect"))) {
      Entry entry = due.remove();
      entry.measured().accept(arrivedNanos - entry.dueNanos() - signingNanos);
      phase = Phase.WARNED;
      warnedMillis = nowMillis;
    }
  }

  /**
   * A vehicle enters now or, if the crossing is still busy with the last, as soon as it can, with
   * the wait counted.
   */
  void enter(long dueNanos, LongConsumer measured, long nowMillis) {
    due.add(new Entry(dueNanos, measured));
    enterIfReady(nowMillis);
  }

  private void enterIfReady(long nowMillis) {
    if (phase == Phase.READY && !due.isEmpty()) {
      long begunNanos = System.nanoTime();
      phase = Phase.ENTERED;
      set(APPROACH, "occupied", nowMillis);
      szz.flush(nowMillis);
      signingNanos = publishedNanos - begunNanos;
    }
  }

  @Override
  public long advance(long nowMillis) {
    countLosses(nowMillis);
    boolean idle = "idle".equals(field.heard(nowMillis).get("aspect"));
    boolean permitted = "on".equals(szz.heard(nowMillis).get(PERMIT));
    long next = Long.MAX_VALUE;
    if (phase == Phase.WARNED && nowMillis < warnedMillis + PAUSE_MILLIS) {
      next = warnedMillis + PAUSE_MILLIS;
    } else if (phase == Phase.WARNED) {
      field.say(lit);
      set(ROUTE, "free", nowMillis);
      set(APPROACH, "free", nowMillis);
      phase = Phase.RELEASED;
    } else if (phase == Phase.RELEASED && !permitted) {
      szz.answer();
      phase = Phase.CLEARING;
    } else if (phase == Phase.CLEARING && idle) {
      field.say(dark);
      set(ROUTE, "locked", nowMillis);
      phase = Phase.ARMING;
    } else if (phase == Phase.ARMING && idle && permitted) {
      phase = Phase.READY;
    }
    enterIfReady(nowMillis);
    for (Link link : links.values()) {
      next = Math.min(next, link.flush(nowMillis));
    }
    return next;
  }

  private void set(String input, String value, long nowMillis) {
    report = new LinkedHashMap<>(report);
    report.put(input, value);
    szz.say(report);
    szz.post(Map.of("input", input, "value", value), true, nowMillis);
  }

  private void countLosses(long nowMillis) {
    int before = alive.size();
    alive.removeIf(link -> !link.isAlive(nowMillis));
    leasesLost += before - alive.size();
  }

  long leasesLost() {
    return leasesLost;
  }

  /** Whether the controller has all its links, and lets the crossing be idle. */
  boolean isInService(long nowMillis) {
    return "ready".equals(szz.heard(nowMillis).get("health"))
        && "idle".equals(field.heard(nowMillis).get("aspect"));
  }

  boolean isReady() {
    return phase == Phase.READY;
  }

  boolean isSilent() {
    return alive.isEmpty();
  }

  boolean hasAnsweredAll() {
    return due.isEmpty();
  }
}
