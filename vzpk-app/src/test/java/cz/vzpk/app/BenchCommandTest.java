package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("integration")
class BenchCommandTest {
  @Test
  @Tag("thorough")
  void everyVehicleAndEveryEchoIsMeasured() {
    Call call = Call.of("bench", "--pages", 3, "--crossings", 2, "--seconds", 1, "--warm-up", 1);
    assertThat(call.out())
        .as(call.err())
        .containsPattern("(?m)^reaction +20 ")
        .containsPattern("(?m)^echo +20 ")
        .containsPattern("pages 3: [1-9]\\d* states and [1-9]\\d* diagrams received, 0 lost")
        .containsPattern("recording: \\d{4,} entries, 0 gaps, intact")
        .containsPattern("\\Rreaction/echo p50 \\d+\\.\\d\\d p99 \\d+\\.\\d\\d\\R$");
  }
}
