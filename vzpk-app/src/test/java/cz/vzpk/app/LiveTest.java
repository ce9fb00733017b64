package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.ControllerProcess;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.Scratch;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.Connection;
import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A separate controller process, over real brokers, in real time. */
@Tag("integration")
class LiveTest {
  private static final String BOREK = Call.TABLES + "borek-vzpk2.yaml";
  private static final long PATIENCE_MILLIS = 30_000;

  @TempDir Path folder;

  private static void passesLive(Object... options) {
    Call call =
        Call.of(
            Stream.concat(Stream.of("test", "--live", Call.SCENARIOS + "live"), Stream.of(options))
                .toArray());
    assertThat(call.out()).as(call.err()).endsWith("2 passed, 0 failed\n");
  }

  @Test
  @Tag("thorough")
  void shortScenariosPassOnTheEmbeddedBroker() {
    passesLive();
  }

  @Test
  void shortScenariosPassOnMosquitto() throws IOException {
    try (Mosquitto broker = new Mosquitto(folder)) {
      broker.start();
      passesLive("--broker", broker.address());
    }
  }

  private static void gives(Stage stage, Aspect aspect, long withinMillis) {
    assertThat(
            stage.runUntil(now -> stage.rig().equipment("VZPK2").aspect() == aspect, withinMillis))
        .as("the field gives " + aspect)
        .isTrue();
  }

  private static void askForVolno(Stage stage) {
    assertThat(
            stage.runUntil(
                now ->
                    stage.rig().equipment("VZPK2").aspect() != Aspect.STUJ
                        && "ready".equals(stage.rig().szz().heard("VZPK2", now).get("health")),
                PATIENCE_MILLIS))
        .isTrue();
    stage.act(now -> stage.rig().radio().transmit(List.of(Receiver.USUAL), 5, now));
    gives(stage, Aspect.VOLNO, PATIENCE_MILLIS);
  }

  @Test
  @Tag("clause-2.22")
  void killingTheControllerOrTheBrokerDuringVolnoGivesStujAndServiceReturns() throws IOException {
    List<Served> crossings = Scenario.served(List.of(Tables.load(Path.of(BOREK))));
    try (Mosquitto broker = new Mosquitto(folder);
        Scratch scratch = new Scratch(crossings);
        ControllerProcess controller =
            new ControllerProcess(Main.self(), List.of(BOREK), broker.address(), scratch.data());
        Stage stage =
            new LiveStage(
                crossings, broker.address(), scratch.keys(), controller::start, Log.NONE)) {
      await()
          .atMost(Duration.ofMillis(PATIENCE_MILLIS))
          .until(() -> controller.log().contains("no connection"));
      gives(stage, Aspect.STUJ, 0);
      broker.start();
      askForVolno(stage);

      controller.kill();
      gives(stage, Aspect.STUJ, 2_000);
      controller.start();
      askForVolno(stage);

      broker.kill();
      gives(stage, Aspect.STUJ, 2_000);
      broker.start();
      askForVolno(stage);
    }
  }

  @Test
  void rubbishOnALinkIsCountedAndChangesNothing() {
    List<Served> crossings = Scenario.served(List.of(Tables.load(Path.of(BOREK))));
    try (EmbeddedBroker broker = new EmbeddedBroker(0);
        Scratch scratch = new Scratch(crossings);
        ControllerProcess controller =
            new ControllerProcess(Main.self(), List.of(BOREK), broker.address(), scratch.data());
        Stage stage =
            new LiveStage(
                crossings, broker.address(), scratch.keys(), controller::start, Log.NONE);
        Connection stranger =
            new Connection(
                broker.address(), List.of(), (topic, payload, retained) -> {}, Log.NONE)) {
      askForVolno(stage);
      await().until(stranger::isConnected);
      String topic = "vzpk/v1/borek/szz/VZPK2";
      IntStream.range(0, 50)
          .forEach(i -> stranger.publish(topic, ("rubbish " + i).getBytes(UTF_8)));

      stranger.publish(
          topic, ("{\"mac\":\"" + "0".repeat(64) + "\",\"telegram\":{}}").getBytes(UTF_8));
      stranger.publish(topic, new byte[70_000]);
      Map<String, String> counted =
          Map.of(
              "dropped szz malformed",
              "50",
              "dropped szz oversized",
              "1",
              "dropped szz bad-signature",
              "1");
      assertThat(
              stage.runUntil(
                  now -> stage.rig().status("VZPK2").entrySet().containsAll(counted.entrySet()),
                  PATIENCE_MILLIS))
          .as(controller.log())
          .isTrue();
      gives(stage, Aspect.VOLNO, PATIENCE_MILLIS);
      assertThat(controller.log().lines().filter(line -> line.contains("not a telegram")))
          .hasSize(1);
    }
  }
}
