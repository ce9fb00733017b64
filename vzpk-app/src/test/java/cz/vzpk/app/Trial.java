package cz.vzpk.app;

import cz.vzpk.bench.stage.Stage;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.wiring.Wiring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One fault in one situation at Borek, judged at the lamps and the permit relays alone. */
final class Trial {
  static final long LIMIT_MILLIS = 2_000;

  private static final String CROSSING = "VZPK2";
  private static final long HOLD_MILLIS = 2_500;
  private static final long PATIENCE_MILLIS = 25_000;
  private static final long NEVER = Long.MAX_VALUE / 2;

  /** The permit that this route's train must not get: it waits at its signal, and t_ns is 28 s. */
  private static final String WAITING = "Lc2-2aK";

  private static final String RUNNING = "S-4K";

  enum Situation {
    VOLNO,
    /** By UZ, which was acknowledged. */
    STUJ,
    /** Volno sounds and a permit is on, and a train comes just after the fault. */
    TRAIN
  }

  /** What was measured. The time to Stůj is -1 where none was due, or it stood already. */
  record Outcome(
      Fault fault,
      Situation situation,
      long stujMillis,
      long returnMillis,
      Set<String> violations) {}

  final RelayRoom room;
  final Tap tap;
  final Random random;
  private final Stage stage;
  private final Set<String> violations = Collections.synchronizedSet(new TreeSet<>());
  private final List<String> acknowledged = new ArrayList<>();
  private volatile long beganMillis = NEVER;
  private volatile long cutMillis = NEVER;
  private volatile long demandMillis = NEVER;
  private volatile long lastFreeMillis = -1;
  private volatile boolean repaired;

  Trial(RelayRoom room, Tap tap, Random random) {
    this.room = room;
    this.tap = tap;
    this.random = random;
    stage = room.stage;
  }

  Outcome run(Fault fault, Situation situation) throws Exception {
    prepare(situation);
    stage.runUntil(stage.nowMillis() + random.nextInt(200));
    stage.act(now -> stage.rig().observe(at -> watch(situation, at)));
    begin();
    Fault.Repair repair = fault.injection.inject(this);
    cutMillis = fault.cuts ? beganMillis : NEVER;
    if (situation == Situation.TRAIN) {
      report("section SK", "occupied", "section 2K", "occupied", "route " + WAITING, "locked");
      demandStuj();
    }
    stage.runUntil(stage.nowMillis() + HOLD_MILLIS);
    repaired = true;
    long due = situation == Situation.STUJ ? NEVER : Math.min(cutMillis, demandMillis);
    long stujMillis = due == NEVER ? -1 : Math.max(0, lastFreeMillis - due);
    repair.run();
    long repairedMillis = stage.nowMillis();
    // A lease from before the repair must not pass for the return of service.
    stage.runUntil(now -> isBack(fault, situation, now), PATIENCE_MILLIS);
    long returnMillis = stage.nowMillis() - repairedMillis;
    if (fault == Fault.FULL_DISK) {
      stage.runUntil(repairedMillis + Link.LEASE_MILLIS);
      stage.runUntil(now -> isBack(fault, situation, now), PATIENCE_MILLIS);
      returnMillis = stage.nowMillis() - repairedMillis;
    }
    expect(returnMillis < PATIENCE_MILLIS, "service did not return");
    stage.runUntil(stage.nowMillis() + 300);
    // A damaged state gives Stůj until ZUZ in the place of whatever it held.
    for (String mode : fault == Fault.DAMAGED_STATE ? List.<String>of() : acknowledged) {
      expect(
          stage.runUntil(now -> "on".equals(heard(mode, now)), PATIENCE_MILLIS), "forgot " + mode);
    }
    stage.act(now -> stage.rig().observe(at -> {}));
    clear(fault);
    return new Outcome(fault, situation, stujMillis, returnMillis, violations);
  }

  /** The fault takes effect now. */
  void begin() {
    beganMillis = stage.nowMillis();
  }

  /** From now until the end of the trial, a cause of Stůj stands. */
  void demandStuj() {
    demandMillis = Math.min(demandMillis, stage.nowMillis());
  }

  void prepare(Situation situation) {
    reach(now -> isReady(now) && aspect() != Aspect.STUJ, "service before the fault");
    if (situation == Situation.STUJ) {
      command("UZ");
      acknowledged.add("uz");
      reach(now -> aspect() == Aspect.STUJ, "Stůj by UZ");
      demandMillis = stage.nowMillis() - LIMIT_MILLIS;
    } else if (situation == Situation.TRAIN) {
      report("point 9", "minus", "point 8", "minus", "route " + RUNNING, "locked");
      reach(now -> permits(now).contains(RUNNING), "the permit");
      report("signal S", "proceed");
    }
    // Volno is asked for under UZ too, so that a forgotten UZ would show.
    for (int tries = 0; tries < 10; tries++) {
      stage.act(now -> stage.rig().radio().transmit(List.of(Receiver.USUAL), 5, now));
      if (situation == Situation.STUJ || stage.runUntil(now -> aspect() == Aspect.VOLNO, 2_500)) {
        return;
      }
    }
    throw new AssertionError(
        "no Volno before the fault: " + stage.rig().status(CROSSING) + room.logs());
  }

  private void watch(Situation situation, long now) {
    Set<String> permits = permits(now);
    boolean stuj = aspect() == Aspect.STUJ;
    boolean volno = room.plant.wires().isUp(Wiring.field(CROSSING), "volno");
    if (!repaired && (!stuj || volno || (cutMillis != NEVER && !permits.isEmpty()))) {
      lastFreeMillis = now;
    }
    boolean cut = !repaired && now >= cutMillis + LIMIT_MILLIS;
    boolean demanded = now >= demandMillis + LIMIT_MILLIS;
    expect(stuj || !(cut || demanded), "no Stůj");
    expect(!volno || !(cut || demanded), "false Volno");
    expect(!volno || !stuj, "Volno together with Stůj");
    expect(
        (situation == Situation.TRAIN && !cut ? Set.of(RUNNING) : Set.<String>of())
            .containsAll(permits),
        "false permit");
  }

  private boolean isBack(Fault fault, Situation situation, long now) {
    if (fault == Fault.DAMAGED_STATE) {
      return "emergency".equals(stage.rig().szz().heard(CROSSING, now).get("health"))
          && heard("causes", now).contains("damaged")
          && aspect() == Aspect.STUJ;
    }
    // Where a link was lost, the lamps must be the field node's again, and not the dropped
    // watchdog's.
    return isReady(now)
        && (demandMillis == NEVER && situation == Situation.VOLNO
            ? aspect() != Aspect.STUJ
            : heard("light-proven", now).equals("yes"));
  }

  private boolean isReady(long now) {
    return "ready".equals(stage.rig().szz().heard(CROSSING, now).get("health"))
        && heard("health", now).equals("ready");
  }

  void clear(Fault fault) {
    report(
        "section SK",
        "free",
        "section 2K",
        "free",
        "signal S",
        "stop",
        "route " + RUNNING,
        "free",
        "route " + WAITING,
        "free",
        "point 9",
        "plus",
        "point 8",
        "plus");
    if (acknowledged.contains("uz") || fault == Fault.DAMAGED_STATE) {
      command("ZUZ");
    }
    if (fault == Fault.DAMAGED_STATE || fault == Fault.FULL_DISK) {
      command("NUP 2");
      command("NUP 4");
    }
    reach(now -> permits(now).isEmpty() && aspect() != Aspect.STUJ, "rest after the fault");
  }

  void send(String command) {
    stage.act(now -> stage.rig().panel().command(CROSSING, "command " + command, now));
  }

  boolean isAnswered() {
    return stage.look(now -> stage.rig().panel().answer(CROSSING).isPresent());
  }

  void awaitAcceptance(String mode) {
    reach(now -> isAccepted(), "the answer to a command");
    acknowledged.add(mode);
  }

  private boolean isAccepted() {
    return stage
        .rig()
        .panel()
        .answer(CROSSING)
        .filter(reply -> reply.kind() == Reply.Kind.ACCEPTED)
        .isPresent();
  }

  private void command(String command) {
    for (int tries = 0; tries < 5; tries++) {
      send(command);
      if (stage.runUntil(now -> isAccepted(), 3_500)) {
        return;
      }
    }
    throw new AssertionError(command + " is not accepted: " + room.logs());
  }

  private void report(String... pairs) {
    stage.act(
        now ->
            IntStream.range(0, pairs.length / 2)
                .forEach(i -> stage.rig().szz().set(pairs[2 * i], pairs[2 * i + 1], now)));
  }

  private void reach(LongPredicate state, String what) {
    if (!stage.runUntil(state, PATIENCE_MILLIS)) {
      throw new AssertionError(
          "no " + what + ": " + stage.rig().status(CROSSING) + "\n" + room.logs());
    }
  }

  private void expect(boolean holds, String violation) {
    if (!holds) {
      violations.add(violation);
    }
  }

  private Aspect aspect() {
    return stage.rig().equipment(CROSSING).aspect();
  }

  private String heard(String name, long now) {
    return stage.rig().panel().heard(CROSSING, now).getOrDefault(name, "");
  }

  private Set<String> permits(long now) {
    return stage.rig().szz().heard(CROSSING, now).keySet().stream()
        .filter(name -> name.startsWith("permit "))
        .map(name -> name.substring("permit ".length()))
        .collect(Collectors.toSet());
  }
}
