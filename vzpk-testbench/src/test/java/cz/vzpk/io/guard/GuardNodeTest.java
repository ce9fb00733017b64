package cz.vzpk.io.guard;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.rig.KeptState;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.guard.Objection;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.link.Wire;
import cz.vzpk.io.log.Log;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One guard, with the far end of each of its links worked by the test. */
class GuardNodeTest {
  private static final Served CROSSING = Examples.served("borek-vzpk2").withGuard();
  private static final Map<String, String> ZUZ = Map.of("event", "command ZUZ");
  private static final Map<String, String> UZ = Map.of("event", "command UZ");

  private final Queue<Telegram> flying = new ArrayDeque<>();
  private final List<Telegram> tape = new ArrayList<>();
  private final Network network =
      new Network(new Air(), new Rejections(Log.NONE), new SplittableRandom(1));
  private final Map<Address, Link> ends = new HashMap<>();
  private final Disk disk = new Disk();
  private final Link szz = end(GuardAddresses.to(Source.SZZ, CROSSING.table()));
  private final Link field = end(GuardAddresses.to(Source.FIELD, CROSSING.table()));
  private final Link panel = end(GuardAddresses.to(Source.PANEL, CROSSING.table()));
  private final Link radio = end(GuardAddresses.to(Source.RADIO, CROSSING.table()));
  private final Link controller = end(GuardAddresses.toController(CROSSING.table()));
  private GuardNode guard;
  private long now;

  private Link end(Address fromGuard) {
    Link link = new Link(fromGuard.reversed(), CROSSING.fingerprint(), network);
    ends.put(fromGuard, link);
    return link;
  }

  @BeforeEach
  void start() {
    szz.say(Rest.report(CROSSING.table()));
    field.say(Map.of("aspect", "idle", "light-proven", "no"));
    guard = new GuardNode(CROSSING, false, disk, network, Log.NONE, now);
    run(2_000);
  }

  private void run(long millis) {
    for (long end = now + millis; now < end; now += 50) {
      do {
        for (Telegram each = flying.poll(); each != null; each = flying.poll()) {
          if (ends.containsKey(each.address())) {
            ends.get(each.address()).receive(each, now);
          } else {
            tape.add(each);
            guard.receive(each, now);
          }
        }
        guard.advance(now);
        ends.values().forEach(link -> link.flush(now));
      } while (!flying.isEmpty());
    }
  }

  private String leased() {
    return field.heard(now).get("aspect");
  }

  private void give(Link link, Map<String, String> event) {
    link.post(event, false, now);
    run(200);
  }

  private void occupyTheCrossing() {
    Map<String, String> report = new HashMap<>(Rest.report(CROSSING.table()));
    report.put("section B2I", "occupied");
    szz.say(report);
    run(200);
    assertThat(leased()).isEqualTo("stuj");
  }

  @Test
  void aDocumentedCommandCountsOnlyWhenItsOperatorConfirmsIt() {
    occupyTheCrossing();
    give(panel, Map.of("event", "command NOT", "operator", "A"));
    give(panel, Map.of("event", "command NOT", "token", "t"));
    assertThat(leased()).isEqualTo("stuj");
    give(panel, Map.of("event", "command NOT", "operator", "A", "token", "t"));
    assertThat(leased()).isEqualTo("idle");
  }

  @Test
  void onlyTheInterlockingAndThePanelCanGiveCommands() {
    give(szz, UZ);
    for (Link other : List.of(radio, field, controller)) {
      give(other, ZUZ);
    }
    give(panel, Map.of("event", "command ZUZ \0 nonsense"));
    assertThat(leased()).isEqualTo("stuj");
    give(panel, ZUZ);
    assertThat(leased()).isEqualTo("volno");
  }

  @Test
  void theControllersWordChangesNoInput() {
    occupyTheCrossing();
    controller.say(Map.of("section B2I", "free", "not", "on", "vop 2", "on"));
    give(controller, Map.of("input", "section B2I", "value", "free"));
    assertThat(leased()).isEqualTo("stuj");
  }

  @Test
  void aReplayedCommandDoesNothingBeforeOrAfterARestart() {
    give(panel, ZUZ);
    List<Telegram> recorded = List.copyOf(tape);
    give(panel, UZ);
    flying.addAll(recorded);
    run(200);
    assertThat(leased()).isEqualTo("stuj");
    guard = new GuardNode(CROSSING, false, disk, network, Log.NONE, now);
    flying.addAll(recorded);
    run(3_000);
    assertThat(leased()).isEqualTo("stuj");
  }

  @Test
  void nothingBecomesFreerBeforeItIsStoredAndASlowDiskIsAVeto() {
    disk.stalled = true;
    give(panel, UZ);
    assertThat(leased()).isEqualTo("stuj");
    give(panel, ZUZ);
    assertThat(leased()).isEqualTo("stuj");
    run(2_000);
    assertThat(controller.heard(now))
        .containsEntry("veto", "yes")
        .containsEntry("reason 1", "guard-cannot-store");
    disk.stalled = false;
    run(6_000);
    assertThat(leased()).isEqualTo("volno");
  }

  @Test
  void aStateThatDoesNotFitGivesStujUntilZuz() {
    disk.save(disk.durableVersion(), new TreeMap<>(Map.of("format", "1", "vop 99", "yes")));
    start();
    run(60_000);
    assertThat(leased()).isEqualTo("stuj");
    give(panel, ZUZ);
    assertThat(leased()).isNotEqualTo("stuj");
  }

  @Test
  void briefRefusalsDoNotAddUpToAVeto() {
    occupyTheCrossing();
    for (int i = 0; i < 5; i++) {
      controller.say(Map.of("aspect", "idle"));
      run(2_900);
      assertThat(controller.heard(now)).containsEntry("veto", "no");
      controller.say(Map.of("aspect", "stuj"));
      run(50);
    }
    controller.say(Map.of("aspect", "idle"));
    run(3_100);
    assertThat(szz.heard(now)).isEqualTo(Map.of("aspect", "stuj", "veto", "yes"));
  }

  @Test
  void whatARestartedControllerHasMissedIsWithheldAndIsNoVeto() {
    Map<String, String> called = new HashMap<>(Rest.report(CROSSING.table()));
    called.put("signal Lc2", "calling-on");
    ends.values().remove(controller);
    run(1_500);
    szz.say(called);
    run(200);
    szz.say(Rest.report(CROSSING.table()));
    Link restarted = end(GuardAddresses.toController(CROSSING.table()));
    restarted.say(Map.of("aspect", "volno"));
    run(10_000);
    assertThat(leased()).isEqualTo("idle");
    assertThat(restarted.heard(now)).containsEntry("veto", "no").containsEntry("refuses", "yes");
    give(panel, Map.of("event", "command NUP 2", "operator", "A", "token", "t"));
    assertThat(leased()).isEqualTo("volno");
    szz.say(called);
    run(3_500);
    assertThat(restarted.heard(now)).containsEntry("veto", "yes");
  }

  @ParameterizedTest
  @EnumSource(Objection.Code.class)
  void eachObjectionReachesPeopleWithItsRule(Objection.Code code) {
    Reason reason = Objections.reason(new Objection(code, null));
    assertThat(reason.text()).contains("(" + code.clause() + ")");
    assertThat(reason.why().name()).startsWith(Why.GUARD_SAYS.name());
  }

  private static final class Disk extends KeptState {
    boolean stalled;
    private long durable;

    @Override
    public long durableVersion() {
      durable = stalled ? durable : super.durableVersion();
      return durable;
    }
  }

  private final class Air implements Wire {
    @Override
    public void send(Telegram telegram) {
      flying.add(telegram);
    }

    @Override
    public void status(Address address, Map<String, String> status) {}
  }
}
