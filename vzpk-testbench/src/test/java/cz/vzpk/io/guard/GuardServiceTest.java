package cz.vzpk.io.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.Scratch;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.controller.Request;
import cz.vzpk.io.controller.StationService;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Both channels on a broker, with signed telegrams and a real disk. */
@Tag("integration")
class GuardServiceTest {
  private static final String CROSSING = "VZPK2";
  private static final long PATIENCE_MILLIS = 60_000;

  @Test
  void theWebPanelsConfirmedCommandReachesTheGuardAndItsDisk() {
    List<Served> crossings = List.of(Examples.served("borek-vzpk2").withGuard());
    List<String> log = new CopyOnWriteArrayList<>();
    try (Closer closer = new Closer()) {
      Scratch scratch = closer.add(new Scratch(crossings));
      BrokerAddress broker = closer.add(new EmbeddedBroker(0)).address();
      StationService station =
          closer.add(
              new StationService(
                  crossings,
                  broker,
                  scratch.data(),
                  scratch.keys(),
                  served -> Journal.NONE,
                  Log.NONE));
      assertThat(
              GuardService.start(
                  crossings, broker, scratch.data(), scratch.keys(), closer, log::add))
          .isNotDone();
      LiveStage stage =
          closer.add(
              new LiveStage(
                  crossings,
                  Hardware.NONE.withGuardElsewhere(run -> {}),
                  broker,
                  scratch.keys(),
                  () -> {},
                  Log.NONE));
      assertThat(stage.runUntil(stage.rig()::isSettled, PATIENCE_MILLIS)).as("%s", log).isTrue();
      stage.act(now -> stage.rig().szz().set("section B2I", "occupied", now));
      assertThat(
              stage.runUntil(
                  now -> stage.rig().equipment(CROSSING).aspect() == Aspect.STUJ, PATIENCE_MILLIS))
          .isTrue();

      // On a busy machine a command may expire on its way, and is then given again.
      await()
          .atMost(Duration.ofMillis(PATIENCE_MILLIS))
          .until(
              () -> {
                Reply asked = station.command(CROSSING, not("")).join();
                station.command(CROSSING, not(asked.token())).join();
                return stage.runUntil(
                    now -> stage.rig().equipment(CROSSING).aspect() == Aspect.IDLE, 3_000);
              });
      assertThat(log).contains("VZPK2: heard command NOT from web");
      assertThat(scratch.data().resolve("guard.state/VZPK2/state")).content().contains("not\tyes");
    }
  }

  private static Request not(String token) {
    return new Request(Source.PANEL, "command NOT", "shift 1", token);
  }
}
