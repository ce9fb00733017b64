package cz.vzpk.core.logic;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.Waits;
import cz.vzpk.core.output.Why;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WaitsTest {
  /**
   * Each wait that is under way, as its kind, its place and its time. It also insists that a change
   * of none changes nothing.
   */
  private static List<String> waits(Stepper logic) {
    List<String> found = new ArrayList<>();
    State same =
        Waits.change(
            logic.state(),
            (kind, place, millis) -> {
              found.add(kind + " " + place + " " + millis);
              return millis;
            });
    assertThat(same).isEqualTo(logic.state());
    assertThat(same.atMillis()).isEqualTo(logic.state().atMillis());
    return found;
  }

  @Test
  void aCrossingAtRestWaitsForNothing() {
    assertThat(waits(new Stepper("borek-vzpk2"))).isEmpty();
  }

  @Test
  void eachDelayHasThePlaceOfItsApproach() {
    Stepper logic = new Stepper("borek-vzpk2").run("+1LK").after(1_000).run("-1LK").after(2_000);

    assertThat(waits(logic))
        .containsExactly("DELAY 0 10000", "RECENT 0 58000", "DELAY 1 18000", "RECENT 1 58000");
  }

  @Test
  void theTimesOfAStationAreNamed() {
    Stepper logic =
        new Stepper("borek-vzpk2")
            .then("signal Lc2 calling-on", "signal Lc2 stop", "route Lc2-2aK locked")
            .run("+2K +B2I +2aK")
            .then("light-proven yes")
            .after(2_000)
            .run("-B2I")
            .after(1_000);

    assertThat(waits(logic))
        .contains(
            "PROVEN 0 3000",
            "COOLING_OFF 0 597000",
            "HOLD 0 4000",
            "SETTLING 4 14000",
            "LONG_WARNING 0 297001");
    assertThat(waits(logic.then("szz failed"))).contains("OPENING 0 520000");
  }

  @Test
  void bothPartsOfALimitTimeKeepTheirPlace() {
    Stepper logic = new Stepper("dubina-vzpk").then("remote 1").after(170_000).then("remote 3");

    assertThat(waits(logic)).contains("FIRST_PART 0 10000", "FIRST_PART 2 180000");
    assertThat(waits(logic.after(10_000))).contains("SECOND_PART 0 120000", "FIRST_PART 2 170000");
    assertThat(waits(logic.after(170_000))).contains("SECOND_PART 2 120000");
  }

  @Test
  void theTimesOfALoopAreNamed() {
    Stepper logic = new Stepper("dubina-vzpk").run("+1ST");

    assertThat(waits(logic))
        .contains("FIRST_PART 6 180000")
        .anyMatch(wait -> wait.startsWith("CRITICAL 2 "));
    assertThat(waits(logic.after(180_000))).contains("SECOND_PART 6 150000");
    assertThat(waits(logic.run("+V2 -1ST +1aK -V2 +B1 +1K"))).contains("ANNULMENT 0 200000");
  }

  @Test
  void aWaitThatIsSetRunsOutThen() {
    Stepper logic =
        new Stepper("borek-vzpk2").then("route L-2K locked", "route Lc2-2aK locked").run("+1LK");

    State soon =
        Waits.change(logic.state(), (kind, place, millis) -> kind == Waits.Kind.DELAY ? 5 : millis);

    assertThat(logic.crossing.step(soon, logic.inputs(), null, 4).outputs().causes()).isEmpty();
    assertThat(logic.crossing.step(soon, logic.inputs(), null, 5).outputs().causes())
        .containsExactly(Why.APPROACH.about("Lc2-2aK"));
  }

  @Test
  void theMemoryOfAFirstSectionIsWoundUpAndNotLost() {
    Stepper logic = new Stepper("borek-vzpk2").run("+1LK").after(30_000).run("-1LK").after(20_000);

    State unbegun = logic.state().withLongWaitsUnbegun();

    assertThat(logic.crossing.step(unbegun, logic.inputs(), null, 50_000).deadlineMillis())
        .isEqualTo(110_000);
  }
}
