package cz.vzpk.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.bench.stage.Scratch;
import cz.vzpk.core.input.Source;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.Connection;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("integration")
class OverloadTest {
  @Test
  void aLoopThatHasFallenBehindSkipsToTheNewestTelegrams() {
    List<Served> crossings = List.of(Examples.served("borek-vzpk2"));
    Address inlet = Address.to(Source.SZZ, crossings.get(0).table());
    Semaphore stall = new Semaphore(0);
    List<String> logged = new CopyOnWriteArrayList<>();
    try (Scratch scratch = new Scratch(crossings);
        EmbeddedBroker broker = new EmbeddedBroker(0);
        MqttLoop loop =
            new MqttLoop(broker.address(), KeyRing.load(scratch.keys(), crossings), logged::add);
        Connection sender =
            new Connection(
                broker.address(), List.of(), (topic, payload, retained) -> {}, Log.NONE)) {
      Supplier<Map<Rejection, Long>> counts = () -> loop.network().rejections().counts(inlet);
      loop.submit(now -> stall.acquireUninterruptibly());
      loop.start(List.of(new Stand(crossings.get(0), loop.network())));
      await().atMost(Duration.ofSeconds(30)).until(() -> sender.isConnected() && !logged.isEmpty());
      for (int i = 0; i < 301; i++) {
        sender.publish(inlet.topic(), new byte[1]);
      }
      // This one is refused on arrival, which shows that all before it are waiting.
      sender.publish(inlet.topic(), new byte[70_000]);
      await()
          .during(Duration.ofMillis(150))
          .until(() -> counts.get().containsKey(Rejection.OVERSIZED));
      stall.release();
      await()
          .untilAsserted(
              () ->
                  assertThat(counts.get())
                      .containsEntry(Rejection.OVERFLOW, 200L)
                      .containsEntry(Rejection.MALFORMED, 101L));
    }
  }
}
