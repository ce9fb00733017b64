package cz.vzpk.bench.rail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Trains at Dubina, whose first section 2ST is 400 m long, with every přejezdník closed. */
class LapsesTest extends PermittingBench {
  private final Itinerary arrival =
      Itineraries.over(station, false).stream()
          .filter(way -> way.movement() != null && way.movement().name().equals("X79-1K"))
          .findFirst()
          .orElseThrow();
  private final double farEnd = arrival.entry(arrival.approach().sections().get(0));

  LapsesTest() {
    super("dubina-vzpk");
  }

  /** A train of 100 m runs so far into the approach, and back out. */
  private void turnBackAfter(double metres) {
    Itineraries.Chooser first =
        new Itineraries.Chooser() {
          @Override
          public int track(int count) {
            return 0;
          }

          @Override
          public Itinerary.Leg leg(List<Itinerary.Leg> offered) {
            return offered.get(0);
          }
        };
    simulator.add(
        new Order(arrival).stopAt(farEnd + metres),
        100,
        (body, held) -> new Order(Itineraries.from(station, body.reversed(), first)));
    assertThat(simulator.play(1_000_000)).isTrue();
  }

  @Test
  void aTrainThatRunsThroughLeavesNothingToACommand() {
    run(new Order(arrival));

    assertThat(cues).containsKey("section B1 free");
    assertThat(happenings).isEmpty();
  }

  @Test
  void norDoesOneThatIsSeenToBackOut() {
    turnBackAfter(150);

    assertThat(happenings).containsExactly(Happening.REVERSAL);
  }

  @Test
  void oneThatBacksOutWithItsTailStillOutsideLooksLikeALostShunt() {
    turnBackAfter(50);

    assertThat(happenings).containsExactly(Happening.REVERSAL, Happening.COMMAND_DUE);
  }
}
