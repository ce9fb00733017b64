package cz.vzpk.bench.rail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * One train on Vřesná's line at 60 km/h, with every permit given. Lc1 is 730 m from where it comes
 * in.
 */
class SimulatorTest extends PermittingBench {
  private static final double SPEED = 60 / 3.6;

  private final Itinerary way = Itineraries.over(station, false).get(0);

  SimulatorTest() {
    super("vresna-vzpk");
  }

  private double secondsBetween(String first, String second) {
    return (cues.get(second) - cues.get(first)) / 1_000.0;
  }

  @Test
  void aTrainTakesItsLengthAndItsDistanceAtItsSpeed() {
    run(new Order(way));

    assertThat(secondsBetween("section 1LK occupied", "section B1 occupied"))
        .isCloseTo(730 / SPEED, within(0.02));
    assertThat(secondsBetween("section B1 occupied", "section B1 free"))
        .isCloseTo(140 / SPEED, within(0.02));
    assertThat(cues.keySet())
        .containsSubsequence(
            "route Lc1-1aK locked",
            "signal Lc1 dark",
            "section B1 occupied",
            "signal Lc1 stop",
            "route Lc1-1aK free");
  }

  @Test
  void aTrainGathersSpeedEvenlyFromAStand() {
    run(new Order(way).driven(1, 0.5, 0.5).setAfter(1, 100_000));

    assertThat(cues.get("section B1 occupied")).isBetween(100_000L, 101_000L);
    assertThat(secondsBetween("route Lc1-1aK locked", "section 1aK occupied"))
        .isCloseTo(Math.sqrt(2 * 40 / 0.5), within(0.05));
  }

  @Test
  void aSignalThatIsPutBackInTimeHoldsTheTrainUntilItsRouteIsSetAgain() {
    run(new Order(way).driven(1, 0.5, 0.5).putBack(10_000, 0));

    assertThat(happenings).isEmpty();
    assertThat(cues.keySet())
        .containsSubsequence("signal Lc1 stop", "route Lc1-1aK free", "section B1 occupied");
  }

  @Test
  void oneThatIsPutBackTooLateIsOverrunWithItsRouteStillLocked() {
    run(new Order(way).driven(1, 0.5, 0.5).putBack(40_000, 0));

    assertThat(happenings).containsExactly(Happening.OVERRUN);
    assertThat(cues.keySet())
        .containsSubsequence("signal Lc1 stop", "section B1 occupied", "route Lc1-1aK free");
  }

  @Test
  void aPointIsFreeOnlyWhileNoRouteHoldsIt() {
    int point = way.legs().get(0).route().points().get(0).point();
    List<Boolean> thrown = new ArrayList<>();
    simulator.at(20_000, () -> thrown.add(simulator.toss(point)));
    simulator.at(40_000, () -> thrown.add(simulator.toss(point)));

    run(new Order(way));

    assertThat(thrown).containsExactly(false, true);
    assertThat(cues.get("point 1 minus")).isEqualTo(40_000);
  }
}
