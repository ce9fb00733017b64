package cz.vzpk.bench.prove;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ZonesTest {
  private static final int WARNING = 1 << Zones.WARNING;
  private static final int RUN = 1 << Zones.RUN;
  private static final int DELAY = 1 << Zones.FIRST_DELAY;

  private final Zones zones = new Zones(1, 60_000);

  private int after(int zone, int guarded, int leastMillis, int reset, int running) {
    return zones.after(
        zone,
        zones.number(new Zones.Change(guarded, leastMillis, reset, running, List.of(13_000))));
  }

  @Test
  void theWarningIsAtLeastTheRunLessTheDelay() {
    int entered = after(zones.any(), 0, 0, RUN | DELAY, RUN | DELAY);
    int warning = after(entered, 0, 0, WARNING, RUN | WARNING);

    assertThat(zones.least(after(warning, Zones.RUN, 42_001, RUN, RUN | WARNING), Zones.WARNING))
        .isEqualTo(29_001);
  }

  @Test
  void noRunOutlastsADelayThatIsStillRunning() {
    int entered = after(zones.any(), 0, 0, RUN | DELAY, RUN | DELAY);

    assertThat(after(entered, Zones.RUN, 13_000, RUN, RUN | DELAY)).isNotEqualTo(Zones.EMPTY);
    assertThat(after(entered, Zones.RUN, 13_001, RUN, RUN | DELAY)).isEqualTo(Zones.EMPTY);
  }

  @Test
  void aShorterWarningIncludesALongerOne() {
    int fresh = after(zones.any(), 0, 0, WARNING, WARNING);
    int waited = after(fresh, Zones.WARNING, 28_000, 0, WARNING);

    assertThat(zones.includes(fresh, waited)).isTrue();
    assertThat(zones.includes(waited, fresh)).isFalse();
  }
}
