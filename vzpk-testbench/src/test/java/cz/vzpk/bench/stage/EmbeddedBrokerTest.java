package cz.vzpk.bench.stage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("integration")
class EmbeddedBrokerTest {
  @Test
  void itListensOnLoopbackAndReportsToNobody() {
    assertThat(EmbeddedBroker.configuration(1))
        .containsEntry("host", "127.0.0.1")
        .containsEntry("telemetry_enabled", "false")
        .containsEntry("websocket_port", "disabled");
  }
}
