package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.io.mqtt.Connection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the campaign does to a relay room. Each gives back its own repair. */
enum Fault {
  KILL_BRIDGE(true, trial -> kill(trial.room.bridge)),
  KILL_CONTROLLER(true, trial -> kill(trial.room.controller)),
  FREEZE_BROKER(true, trial -> freeze(trial.room.broker.process)),
  KILL_BROKER(true, trial -> kill(trial.room.broker.process)),
  FREEZE_CONTROLLER(true, trial -> freeze(trial.room.controller)),
  FREEZE_BRIDGE(true, trial -> freeze(trial.room.bridge)),
  FREEZE_MODULES(
      true,
      trial ->
          trial.room.modules == null
              ? delay(trial.room.moduleCable, Cable.CUT, Cable.CUT)
              : freeze(trial.room.modules)),
  CUT_CONTROLLER(true, trial -> delay(trial.room.controllerCable, Cable.CUT, Cable.CUT)),
  CUT_BRIDGE(true, trial -> delay(trial.room.bridgeCable, Cable.CUT, Cable.CUT)),
  ONE_WAY_TO_BRIDGE(true, trial -> delay(trial.room.bridgeCable, Cable.CUT, 0)),
  ONE_WAY_FROM_BRIDGE(true, trial -> delay(trial.room.bridgeCable, 0, Cable.CUT)),
  LONG_DELAY(true, trial -> delay(trial.room.bridgeCable, 750, 750)),
  SHORT_DELAY(false, trial -> delay(trial.room.bridgeCable, 100, 100)),
  REPLAY(false, Fault::replay),
  REPLAY_INTO_SILENCE(true, trial -> freeze(trial.room.controller).and(replay(trial))),
  RETAINED(true, Fault::retained),
  FLOOD(false, Fault::flood),
  CLOCK_FORWARD(false, trial -> stepClock(trial, 400)),
  CLOCK_BACK(false, trial -> stepClock(trial, -400)),
  FULL_DISK(false, Fault::fullDisk),
  DAMAGED_STATE(true, Fault::damageState),
  SECOND_CONTROLLER(true, Fault::secondController),
  OLD_READINGS(true, Fault::oldReadings),
  KILL_GUARD(true, trial -> kill(trial.room.guard)),
  FREEZE_GUARD(true, trial -> freeze(trial.room.guard)),
  CUT_GUARD(true, trial -> delay(trial.room.guardCable, Cable.CUT, Cable.CUT)),
  ONE_WAY_TO_GUARD(true, trial -> delay(trial.room.guardCable, Cable.CUT, 0)),
  ONE_WAY_FROM_GUARD(true, trial -> delay(trial.room.guardCable, 0, Cable.CUT)),
  REPLAY_INTO_GUARDS_SILENCE(true, trial -> freeze(trial.room.guard).and(replayLeases(trial))),
  SECOND_GUARD(true, Fault::secondGuard);

  private static final int FLOOD_MESSAGES = 10_000;

  /** Whether a vital link is certain to be lost. */
  final boolean cuts;

  final Injection injection;

  interface Injection {
    Repair inject(Trial trial) throws Exception;
  }

  /** It also insists on evidence that the fault took effect, where Stůj is none. */
  interface Repair {
    void run() throws Exception;

    default Repair and(Repair other) {
      return () -> {
        other.run();
        run();
      };
    }
  }

  Fault(boolean cuts, Injection injection) {
    this.cuts = cuts;
    this.injection = injection;
  }

  /** Those of a room with the second channel come first. A room without it has none of them. */
  static List<Fault> of(boolean guarded) {
    List<Fault> all = List.of(values());
    int first = all.indexOf(KILL_GUARD);
    List<Fault> common = all.subList(0, first);
    return guarded ? Stream.concat(all.stream().skip(first), common.stream()).toList() : common;
  }

  private static Repair replayLeases(Trial trial) {
    return replay(trial.tap.asGuard(), trial.tap.leases());
  }

  private static Repair secondGuard(Trial trial) {
    RelayRoom room = trial.room;
    Child rival =
        room.closer.add(room.channel("guard", "guard", "rival-guard", room.broker.port)).start();
    rival.awaitLog(0, "connected to");
    trial.begin();
    return () -> {
      rival.awaitLog(0, "a rival in our name");
      rival.kill();
    };
  }

  private static Repair kill(Child child) {
    child.kill();
    return child::start;
  }

  private static Repair freeze(Child child) {
    child.signal("STOP");
    return () -> child.signal("CONT");
  }

  /** The modules answer and obey, with the inputs of a moment ago. */
  private static Repair oldReadings(Trial trial) {
    trial.room.plant.freezeInputs(true);
    return () -> trial.room.plant.freezeInputs(false);
  }

  private static Repair delay(Cable cable, long up, long down) {
    cable.delay(up, down);
    return () -> cable.delay(0, 0);
  }

  /**
   * Telegrams with Volno and a permit, rightly signed, as a broker that had kept them would send
   * them again.
   */
  private static Repair replay(Trial trial) {
    return replay(trial.tap.asController(), trial.tap.tape());
  }

  private static Repair replay(Connection sender, List<Map.Entry<String, byte[]>> tape) {
    return repeat(
        100,
        20,
        i ->
            sender.publish(
                tape.get(i % tape.size()).getKey(), tape.get(i % tape.size()).getValue()));
  }

  private static Repair repeat(int times, long pauseMillis, IntPredicate send) {
    CompletableFuture<Long> sent =
        CompletableFuture.supplyAsync(
            () ->
                IntStream.range(0, times)
                    .filter(
                        i -> {
                          LockSupport.parkNanos(pauseMillis * 1_000_000);
                          return send.test(i);
                        })
                    .count(),
            task -> new Thread(task).start());
    return () -> assertThat(sent.join()).as("rounds of messages sent").isGreaterThan(times / 2);
  }

  /** The bridge comes back to a dead controller and a retained Volno. */
  private static Repair retained(Trial trial) throws IOException {
    RelayRoom room = trial.room;
    Repair thaw = freeze(room.controller);
    Map.Entry<String, byte[]> volno = trial.tap.tape().get(0);
    room.broker.retain("controller", volno.getKey(), volno.getValue());
    int from = room.bridge.log().length();
    room.bridge.start();
    return thaw.and(
        () -> {
          room.bridge.awaitLog(from, "the broker had retained it");
          room.stage.runUntil(room.stage.nowMillis() + 1_000);
          room.broker.retain("controller", volno.getKey(), new byte[0]);
        });
  }

  private static Repair flood(Trial trial) {
    Connection down = trial.tap.asController();
    Connection up = trial.tap.asBridge();
    byte[] forged =
        ("{\"mac\":\"" + "0".repeat(64) + "\",\"telegram\":{\"x\":\"" + "x".repeat(1_000) + "\"}}")
            .getBytes(UTF_8);
    int from = trial.room.controller.log().length();
    return repeat(
            100,
            15,
            round ->
                IntStream.range(0, FLOOD_MESSAGES / 200)
                    .allMatch(
                        i ->
                            down.publish("vzpk/v1/borek/VZPK2/field-VZPK2", forged)
                                && up.publish("vzpk/v1/borek/szz/VZPK2", forged)))
        .and(() -> trial.room.controller.awaitLog(from, "its signature is wrong"));
  }

  /**
   * An edit of a key file makes both processes log a line, whose date shows that their clocks were
   * stepped.
   */
  private static Repair stepClock(Trial trial, int days) throws IOException {
    RelayRoom room = trial.room;
    room.setClock("%+dd".formatted(days));
    return () -> {
      Map<Child, Integer> marks =
          Map.of(
              room.controller,
              room.controller.log().length(),
              room.bridge,
              room.bridge.log().length());
      Path key = room.keys().resolve("VZPK2.szz.key");
      String text = Files.readString(key);
      Files.writeString(
          key,
          text.contains("next")
              ? text.lines().findFirst().orElseThrow()
              : text.strip() + "\nnext " + "0".repeat(64));
      marks.forEach(
          (child, from) ->
              child.awaitLog(from, LocalDate.now().plusDays(days).toString().substring(0, 5)));
      room.setClock("+0");
    };
  }

  /**
   * A file-size limit of nothing refuses every write, even the one in place that a full disk would
   * take.
   */
  private static Repair fullDisk(Trial trial) {
    Child controller = trial.room.controller;
    int from = controller.log().length();
    Tool.run("prlimit", "--pid", controller.process().pid(), "--fsize=0:");
    trial.send("DEPART 2 odd");
    trial.demandStuj();
    return () -> {
      controller.awaitLog(from, "cannot write");
      assertThat(trial.isAnswered()).as("a command is acknowledged that is not on disk").isFalse();
      Tool.run("prlimit", "--pid", controller.process().pid(), "--fsize=unlimited:");
      trial.awaitAcceptance("depart 2 odd");
      controller.start();
    };
  }

  private static Repair damageState(Trial trial) throws IOException {
    Child controller = trial.room.controller;
    controller.kill();
    Path state = trial.room.folder.resolve("data/VZPK2/state");
    byte[] bytes = Files.readAllBytes(state);
    bytes[trial.random.nextInt(14)] ^= 1;
    Files.write(state, bytes);
    return () -> {
      int from = controller.log().length();
      controller.start().awaitLog(from, "state.damaged");
    };
  }

  /** It has a data folder of its own, as on another machine, and so knows of no UZ. */
  private static Repair secondController(Trial trial) {
    int from = trial.room.controller.log().length();
    Child rival =
        trial.room.closer.add(trial.room.controller("rival", trial.room.broker.port)).start();
    rival.awaitLog(0, "connected to");
    trial.begin();
    return () -> {
      rival.awaitLog(0, "a rival in our name");
      trial.room.controller.awaitLog(from, "a rival in our name");
      rival.kill();
    };
  }
}
