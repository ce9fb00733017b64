package cz.vzpk.bench.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.controller.Controller;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** E9: a field that is alive, and does not give what it is told to. */
class FaultyFieldTest {
  private static final String CROSSING = "VZPK2";
  private static final String ROUTE = "Lc2-2a";
  private static final String FREER = Why.FIELD_FREER.reason().text();
  private static final String STRICTER = Why.FIELD_STRICTER.reason().text();

  @TempDir Path folder;

  private final FaultyField field = new FaultyField(CROSSING);

  private static void askAndSetRoute(Rig rig, long now) {
    rig.radio().transmit(List.of(Receiver.USUAL), 5, now);
    rig.szz().set("route " + ROUTE, "locked", now);
  }

  private static boolean hasVolnoAndPermit(Rig rig, long now) {
    return rig.equipment(CROSSING).aspect() == Aspect.VOLNO
        && rig.szz().permits(CROSSING, ROUTE, now);
  }

  private void stickAtVolnoBeforeATrain(Rig rig, long now) {
    field.stick(Map.of("aspect", "volno"));
    rig.szz().set("section 2K", "occupied", now);
  }

  /** A link that is merely silent takes the permits too, so the failure must be heard. */
  private static boolean hasFailedWithNoPermit(Rig rig, long now) {
    Map<String, String> heard = rig.szz().heard(CROSSING, now);
    return "failure".equals(heard.get("health"))
        && FREER.equals(heard.get("faults"))
        && heard.entrySet().stream()
            .noneMatch(
                entry -> entry.getKey().startsWith("permit ") && entry.getValue().equals("on"));
  }

  @Test
  @Tag("clause-2.22")
  void volnoUnderAnOrderOfStujIsAFailureAndTakesThePermitsWithinThreeSeconds() {
    Observed crossing = new Observed(Examples.load("borek-vzpk2"), field.hardware(), folder);
    Stage stage = crossing.stage;
    Rig rig = stage.rig();
    crossing.run(1_000);
    stage.act(now -> askAndSetRoute(rig, now));
    assertThat(hasVolnoAndPermit(rig, stage.nowMillis())).isTrue();

    stage.act(now -> stickAtVolnoBeforeATrain(rig, now));
    crossing.run(1_900);
    assertThat(rig.szz().permits(CROSSING, ROUTE, stage.nowMillis())).isTrue();
    assertThat(stage.runUntil(now -> hasFailedWithNoPermit(rig, now), 1_100)).isTrue();
    assertThat(crossing.status("faults")).isEqualTo(FREER);
    assertThat(crossing.health()).contains("\"failure\"", FREER).doesNotContain(STRICTER);
    assertThat(crossing.gauges()).containsExactly("field-freer");

    field.stick(Map.of());
    crossing.run(500);
    assertThat(crossing.gauges()).isEmpty();
    assertThat(crossing.recordedFaults()).containsExactly("begins: " + FREER, "ends: " + FREER);
  }

  @Test
  void stujThatNobodyOrderedIsAnEmergencyAndLeavesThePermits() {
    Observed crossing = new Observed(Examples.load("borek-vzpk2"), field.hardware(), folder);
    Rig rig = crossing.stage.rig();
    crossing.run(1_000);
    crossing.stage.act(now -> askAndSetRoute(rig, now));
    field.stick(Map.of("aspect", "stuj"));
    crossing.run(3_300);
    assertThat(rig.szz().permits(CROSSING, ROUTE, crossing.stage.nowMillis())).isTrue();
    assertThat(crossing.status("faults")).isEqualTo(STRICTER);
    assertThat(crossing.health()).contains("\"emergency\"", STRICTER).doesNotContain(FREER);
    assertThat(crossing.gauges()).containsExactly("field-stricter");
    assertThat(crossing.recordedFaults()).containsExactly("begins: " + STRICTER);
  }

  @Test
  @Tag("clause-3.2")
  void noPostSpeaksBesideAFieldThatKeepsItsVolnoAndTheOtherVolnoReturns() {
    List<Served> crossings =
        Stream.of("lipnice-vzpk2", "lipnice-vzpk3").map(Examples::served).toList();
    Stage stage = new VirtualStage(crossings, field.hardware());
    Rig rig = stage.rig();
    CrossingTable own = crossings.get(0).table();
    CrossingTable other = crossings.get(1).table();
    stage.runUntil(1_000);
    field.stick(Map.of("aspect", "volno", "speech", "no"));
    stage.runUntil(1_500);
    stage.act(now -> rig.radio().transmit(other.equipment().receivers(), 5, now));
    stage.act(now -> rig.szz().set("section B2", "occupied", now));
    assertThat(rig.status(CROSSING)).containsEntry("aspect", "stuj");
    assertThat(rig.equipment(other.crossing()).aspect()).isEqualTo(Aspect.IDLE);

    LongPredicate speaks =
        now ->
            Stream.of(own, other)
                .anyMatch(
                    table ->
                        table.equipment().posts().stream()
                            .anyMatch(post -> rig.radio().saying(table, post).isPresent()));
    assertThat(stage.runUntil(speaks, 10_500)).isFalse();
    assertThat(rig.equipment(other.crossing()).aspect()).isEqualTo(Aspect.VOLNO);
  }

  @Test
  @Tag("clause-2.22")
  @Tag("integration")
  void overMqttTheInterlockingHearsTheFailureAndLosesItsPermit() {
    Served served = Examples.served("borek-vzpk2");
    List<Served> crossings = List.of(served);
    try (EmbeddedBroker broker = new EmbeddedBroker(0);
        Scratch scratch = new Scratch(crossings);
        MqttLoop loop =
            new MqttLoop(broker.address(), KeyRing.load(scratch.keys(), crossings), Log.NONE);
        Stage stage =
            new LiveStage(
                crossings,
                field.hardware(),
                broker.address(),
                scratch.keys(),
                () -> {},
                Log.NONE)) {
      loop.start(
          List.of(
              new Controller(
                  served, new MemoryStore(), Journal.NONE, loop.network(), loop.nowMillis())));
      Rig rig = stage.rig();
      until(stage, rig::isSettled);
      stage.act(now -> askAndSetRoute(rig, now));
      until(stage, now -> hasVolnoAndPermit(rig, now));
      stage.act(now -> stickAtVolnoBeforeATrain(rig, now));
      until(stage, now -> hasFailedWithNoPermit(rig, now));
    }
  }

  private static void until(Stage stage, LongPredicate holds) {
    await().atMost(Duration.ofSeconds(30)).until(() -> stage.look(holds));
  }
}
