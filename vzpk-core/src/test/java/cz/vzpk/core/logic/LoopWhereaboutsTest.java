package cz.vzpk.core.logic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** D1, S4: which orders of occupation show a train of a loop gone, and which only unseen. */
class LoopWhereaboutsTest {
  /** The train has had its Stůj, and is wholly in the first section. */
  private static Stepper arrived(String... edits) {
    return new Stepper("dubina-vzpk", edits)
        .then("point 2 plus")
        .run("+3ST +2ST -3ST")
        .after(16_000);
  }

  private static void assertStuj(Stepper crossing, boolean stays) {
    assertThat(crossing.after(40_000).causes().isEmpty()).isNotEqualTo(stays);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
it comes back from within, and leaves | +1ST -2ST +2ST -1ST -2ST | false
that may as well be a follower from outside | +1ST -2ST +3ST +2ST -3ST -1ST -2ST | true
a long train is drawn out | +1ST +3ST +V2 -V2 -1ST -2ST -3ST | false
a long train that has never left the outside is drawn out | +3ST +1ST -1ST -2ST -3ST | false
its front vanishes, and then its tail | +1ST -1ST -2ST | true
it comes back, runs in again, and vanishes | +1ST -2ST +2ST -1ST +1ST -1ST -2ST | true
it vanishes, shows further on, and passes | +1ST -2ST -1ST +V2 +1aK -V2 +B1 -1aK +1K -B1 | false
it vanishes, shows where it was, and passes | -2ST +2ST +1ST -2ST +V2 -1ST +1aK -V2 +B1 -1aK +1K -B1 | false
its follower vanishes, and it passes | +1ST -2ST +V2 -1ST +3ST +2ST -3ST -2ST +1aK -V2 +B1 -1aK +1K -B1 | true
one backs out while the other vanishes | +1ST +V2 -1ST +3ST -V2 -2ST -3ST | true
""")
  void stujStaysUnlessTheTrainWasSeenToGo(String what, String sections, boolean stays) {
    assertStuj(arrived().run(sections), stays);
  }

  /** No route needs point 3, so it may lie in any section of the approach but the last. */
  @ParameterizedTest
  @CsvSource({
    "minus, -2ST, false",
    "plus, -2ST, true",
    "minus, +1ST -2ST -1ST, false",
    "minus, +1ST -2ST +V2 -1ST +1aK -V2 -1aK, true"
  })
  void aTrainMayLeaveByAPointThatHasNoKnownPlace(String position, String sections, boolean stays) {
    Stepper crossing =
        arrived(
            "points: [\"2\"]",
            "points: [\"2\", \"3\"]",
            "points: [2+], sections: [2ST",
            "points: [2+, 3+], sections: [2ST");
    assertStuj(crossing.then("point 3 " + position).run(sections), stays);
  }

  @ParameterizedTest
  @CsvSource({"+3ST, -2ST -3ST, false", "+3ST -3ST, -2ST, true"})
  void aLeavingTrainThatLingersIsKnownToFaceOutwards(String before, String after, boolean stays) {
    Stepper crossing =
        new Stepper("dubina-vzpk")
            .then("point 2 plus")
            .run("+1K +B1 -1K +1aK -B1 +V2 -1aK +1ST -V2 +2ST -1ST")
            .run(before);
    assertThat(crossing.after(230_000).causes()).isNotEmpty();
    assertStuj(crossing.run(after), stays);
  }
}
