package cz.vzpk.io.guard;

import cz.vzpk.core.guard.Guard;
import cz.vzpk.core.guard.GuardState;
import cz.vzpk.core.guard.GuardStep;
import cz.vzpk.core.guard.Leases;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.peer.ReasonEntries;
import cz.vzpk.io.store.StateStore;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs the guard's rules, and lets out only what a restart could stand behind: while a new fact is
 * on its way to the disk, the lease may become stricter and no freer.
 */
final class LeaseGate {
  /** A disk that takes longer than this has failed. */
  private static final long DISK_MILLIS = 2_000;

  private static final long RETRY_MILLIS = 1_000;

  /** How the names of the facts begin that hold a standing veto's reasons. */
  private static final String VETO = "standing veto ";

  private final CrossingTable table;
  private final Guard rules;
  private final Vocabulary names;
  private final Inputs unknown;
  private final StateStore store;
  private final List<Reason> inherited;
  private final Deque<Saved> unsaved = new ArrayDeque<>();

  private GuardState state;
  private Inputs inputs;
  private @Nullable Leases leases;
  private Lease decided = Lease.NONE;
  private Lease released = Lease.NONE;
  private @Nullable Reason broken;
  private long deadlineMillis = Long.MIN_VALUE;
  private boolean unexamined;

  /** Whether it has seen the station at rest since it was last blind, and so has missed nothing. */
  private boolean caughtUp;

  private List<Reason> storedVeto = List.of();
  private Map<String, String> facts = Map.of();
  private long version;

  private record Saved(long version, long atMillis) {}

  LeaseGate(CrossingTable table, Vocabulary names, StateStore store, Log log, long nowMillis) {
    this.table = table;
    this.store = store;
    rules = new Guard(table, names);
    this.names = names;
    unknown = names.unknown();
    inputs = unknown;
    version = store.durableVersion();
    StateStore.Stored stored = store.load();
    Map<String, String> own = new TreeMap<>();
    Map<String, String> veto = new TreeMap<>();
    stored
        .facts()
        .forEach(
            (name, words) -> {
              if (name.startsWith(VETO)) {
                veto.put(name.substring(VETO.length()), words);
              } else {
                own.put(name, words);
              }
            });
    inherited = ReasonEntries.read(veto);
    state = restore(own, stored.damageText(), log, nowMillis);
  }

  private GuardState restore(Map<String, String> own, Text damage, Log log, long nowMillis) {
    Text trouble = damage;
    if (trouble.isEmpty()) {
      try {
        return own.isEmpty() ? rules.atRest(nowMillis) : rules.decode(own, nowMillis);
      } catch (IllegalArgumentException e) {
        trouble = Text.all(Log.harmless(Text.of(e)), ". ", store.keepCopy());
      }
    }
    log.line(GuardText.STATE_LOST.of(table.crossing(), trouble));
    return rules.withoutMemory(nowMillis);
  }

  /** The reasons of a veto that stood when the guard last ran; empty if none did. */
  List<Reason> inheritedVeto() {
    return inherited;
  }

  Inputs inputs() {
    return inputs;
  }

  void read(Inputs next, long nowMillis) {
    if (!next.equals(inputs)) {
      inputs = next;
      step(null, nowMillis);
    }
  }

  /**
   * Rules that have thrown lease nothing. They have missed a step, so they go on as after a
   * silence.
   */
  void step(@Nullable Command command, long nowMillis) {
    try {
      GuardState from =
          broken == null ? state : rules.step(state, unknown, null, nowMillis).state();
      GuardStep step = rules.step(from, inputs, command, nowMillis);
      decided = Lease.of(table, step.leases());
      state = step.state();
      leases = step.leases();
      deadlineMillis = step.deadlineMillis();
      caughtUp = broken == null && sees() && (caughtUp || isAtRest());
      unexamined = true;
      broken = null;
    } catch (RuntimeException e) {
      broken = Why.GUARD_BROKEN.about(Log.harmless(e.toString()));
      decided = Lease.NONE;
      leases = null;
      deadlineMillis = nowMillis + RETRY_MILLIS;
    }
  }

  private boolean sees() {
    return inputs.get(names.szz()) == Status.OK
        && inputs.get(names.link(Source.FIELD)) == Contact.UP;
  }

  private boolean isAtRest() {
    return decided.field().aspect() != Aspect.STUJ
        && inputs.get(names.lightProven()) == Flag.NO
        && table.layout().sections().stream()
            .allMatch(section -> inputs.get(names.of(section)) == Occupancy.FREE);
  }

  /** Whether a blind spell may have left it stricter than a sound controller. */
  boolean isRejoining() {
    return leases != null && leases.recovering() && !caughtUp;
  }

  /** Takes the step that time calls for. */
  void advance(long nowMillis) {
    if (nowMillis >= deadlineMillis) {
      step(null, nowMillis);
    }
    while (!unsaved.isEmpty() && store.durableVersion() >= unsaved.getFirst().version()) {
      unsaved.removeFirst();
    }
    if (unsaved.isEmpty() && store.durableVersion() < version) {
      unsaved.add(new Saved(version, nowMillis));
    }
  }

  long deadlineMillis() {
    return deadlineMillis;
  }

  /** What the rules last said; null while they are broken. */
  @Nullable Leases leases() {
    return leases;
  }

  /** Why the guard cannot be relied on at all, or null. */
  @Nullable Reason trouble(long nowMillis) {
    return broken == null && isLate(nowMillis) ? Why.GUARD_CANNOT_STORE.reason() : broken;
  }

  private boolean isLate(long nowMillis) {
    return !unsaved.isEmpty() && nowMillis - unsaved.getFirst().atMillis() >= DISK_MILLIS;
  }

  /** Starts storing what is new, and gives the lease that may go out now. */
  Lease release(Veto veto, long nowMillis) {
    List<Reason> standing = veto.stands() ? veto.reasons() : List.of();
    if (unexamined || !standing.equals(storedVeto)) {
      unexamined = false;
      storedVeto = standing;
      SortedMap<String, String> now = new TreeMap<>(rules.encode(state));
      ReasonEntries.write(standing).forEach((name, words) -> now.put(VETO + name, words));
      if (!now.equals(facts)) {
        facts = now;
        store.save(++version, now);
        if (!isLate(nowMillis)) {
          unsaved.add(new Saved(version, nowMillis));
        }
      }
    }
    Lease next = veto.stands() ? Lease.NONE : decided;
    released = store.durableVersion() >= version ? next : next.noFreerThan(released);
    return released;
  }
}
