package cz.vzpk.bench.cabinet;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carries out the checks that only a cabinet has. */
final class CabinetChecks {
  /** Twice what a watchdog relay may take, and the time to find a stuck relay. */
  private static final long DROP_MILLIS = 3_000;

  private static final long BOOT_MILLIS = 300_000;
  private static final long LOOK_MILLIS = 4_000;

  private final RigStage stage;
  private final TestRig rig;
  private final Harness harness;
  private final Housekeeper keeper;
  private final Hands hands;

  private final CrossingTable table;

  CabinetChecks(RigStage stage, TestRig rig, Housekeeper keeper, Hands hands, CrossingTable table) {
    this.stage = stage;
    this.rig = rig;
    this.keeper = keeper;
    this.hands = hands;
    this.table = table;
    harness = rig.harness();
  }

  /** Gives the defects. It may leave the cabinet in disorder. */
  List<Text> run(Check check) {
    return switch (check.kind()) {
      case WIRES -> new WireCheck(stage, rig).run();
      case WATCHDOG -> watchdog(requireNonNull(check.tap()));
      case READBACK -> readback(requireNonNull(check.tap()));
      case RESTART -> restart();
      case GUARD -> guard();
      case LAMP_TEST -> lampTest();
      case POSTS -> posts();
    };
  }

  private List<Text> watchdog(Harness.Tap dog) {
    String module = dog.relay().coil().module();
    hands.does(RigText.UNPLUG.of(module));
    try {
      return dropped(module, dog);
    } finally {
      hands.does(RigText.PLUG.of(module));
    }
  }

  private List<Text> readback(Harness.Tap relay) {
    // A relay that is meant to be up shows nothing by being held.
    stage.runUntil(now -> !rig.relays().isUp(relay), Housekeeper.REQUEST_MILLIS);
    hands.does(RigText.HOLD.of(WireNames.of(relay), Glossary.pin(relay.relay().coil())));
    try {
      return stage.runUntil(now -> rig.relays().isUp(relay), DROP_MILLIS)
          ? dropped(relay.relay().coil().module(), relay)
          : List.of(RigText.NOT_HELD.of(WireNames.of(relay)));
    } finally {
      hands.does(RigText.LET_GO.of(WireNames.of(relay)));
      stage.runUntil(
          now -> !rig.relays().isUp(relay) && rig.trouble(now).isEmpty() && !isLockedOut(),
          BOOT_MILLIS);
      // That the relay was stuck is what was asked for.
      stage.pass(LOOK_MILLIS);
      stage.act(now -> rig.relays().takeDefects());
    }
  }

  private boolean isLockedOut() {
    return rig.status().containsValue("locked-out");
  }

  /** Every relay of a module must be down, but for one that a hand holds. */
  private List<Text> dropped(String module, Harness.Tap cause) {
    stage.pass(DROP_MILLIS);
    boolean vital =
        Stream.of(Wiring.INTERLOCKING, Wiring.field(table.crossing()))
            .map(harness.cabinet().parts()::get)
            .anyMatch(part -> part != null && part.modules().contains(module));
    return stage.ask(
        now -> {
          List<Text> defects = new ArrayList<>();
          harness.taps().stream()
              .filter(tap -> tap.relay().coil().module().equals(module))
              .filter(tap -> rig.relays().isUp(tap) && (tap.isWatchdog() || !tap.equals(cause)))
              .forEach(
                  tap ->
                      defects.add(
                          RigText.NOT_DROPPED.of(
                              WireNames.of(tap), Glossary.pin(tap.relay().coil()))));
          if (vital && !isStuj()) {
            defects.add(RigText.NO_STUJ.of());
          }
          return defects;
        });
  }

  private boolean isStuj() {
    return stage.rig().equipment(table.crossing()).aspect() == Aspect.STUJ;
  }

  private List<Text> restart() {
    keeper.command(table, "UZ");
    stage.pass(LOOK_MILLIS);
    Set<RigText> faults = Collections.synchronizedSet(EnumSet.of(RigText.NOT_RESTARTED));
    stage.act(
        start ->
            stage
                .rig()
                .observe(
                    now -> {
                      if (keeper.health(table, now).equals("failure")) {
                        faults.remove(RigText.NOT_RESTARTED);
                      }
                      if (!isStuj()) {
                        faults.add(RigText.UZ_FORGOTTEN);
                      }
                    }));
    hands.does(RigText.RESTART.of());
    stage.pass(DROP_MILLIS);
    if (!stage.runUntil(now -> !keeper.health(table, now).equals("failure"), BOOT_MILLIS)) {
      faults.add(RigText.NOT_BACK);
    }
    stage.pass(LOOK_MILLIS + Housekeeper.strokesMillis(table));
    stage.act(now -> stage.rig().observe(later -> {}));
    return faults.stream().map(fault -> fault.of()).toList();
  }

  private List<Text> guard() {
    hands.does(RigText.STOP_GUARD.of());
    stage.pass(DROP_MILLIS);
    boolean safe = stage.look(now -> isStuj() && keeper.health(table, now).equals("failure"));
    hands.does(RigText.START_GUARD.of());
    stage.runUntil(now -> !keeper.health(table, now).equals("failure"), BOOT_MILLIS);
    return safe ? List.of() : List.of(RigText.NOT_GUARDED.of());
  }

  private List<Text> lampTest() {
    stage.act(now -> rig.force((feed, closed) -> closed != Check.isLampTest(feed, table)));
    stage.pass(LOOK_MILLIS);
    return stage.ask(
        now ->
            harness.taps().stream()
                .filter(tap -> tap.part().equals(Wiring.panel(table.crossing())))
                .filter(
                    tap -> !tap.relay().name().startsWith("counter ") && !rig.relays().isUp(tap))
                .map(tap -> RigText.NOT_LIT.of(WireNames.of(tap), Glossary.pin(tap.relay().coil())))
                .toList());
  }

  private boolean hasLamp(Post post) {
    return IntStream.rangeClosed(1, post.lampParts())
        .anyMatch(part -> Hands.isReal(harness, table, Terminals.lamp(post, part)));
  }

  private boolean hasSource(Post post) {
    return IntStream.rangeClosed(1, post.soundSources())
        .anyMatch(source -> Hands.isReal(harness, table, Terminals.sound(post, source)));
  }

  private List<Text> posts() {
    List<Text> defects = new ArrayList<>();
    Consumer<Text> ask =
        question -> {
          if (!hands.observes(question)) {
            defects.add(RigText.DENIED.of(question));
          }
        };
    List<Post> posts = table.equipment().posts();
    keeper.command(table, "UZ");
    posts.stream()
        .filter(this::hasLamp)
        .forEach(post -> ask.accept(RigText.SEE_STUJ.of(post.name())));
    posts.stream()
        .filter(post -> hasSource(post) && post.stujSound() == Post.StujSound.ALWAYS)
        .forEach(post -> ask.accept(RigText.HEAR_STUJ.of(post.name())));
    keeper.command(table, "ZUZ");
    for (Post post : posts.stream().filter(this::hasSource).toList()) {
      stage.act(now -> stage.rig().radio().transmit(table.equipment().receivers(), 5, now));
      stage.runUntil(
          now -> stage.rig().equipment(table.crossing()).aspect() == Aspect.VOLNO,
          Check.HAND_MILLIS);
      ask.accept(RigText.HEAR_VOLNO.of(post.name()));
    }
    return defects;
  }
}
