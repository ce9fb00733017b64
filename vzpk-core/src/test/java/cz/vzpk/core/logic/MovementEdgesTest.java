package cz.vzpk.core.logic;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.crossing.State;
import cz.vzpk.core.examples.ExampleTables;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules S1 to S6 at their edges. */
class MovementEdgesTest {
  private static final String BOREK = "borek-vzpk2";
  private static final String LIPNICE = "lipnice-vzpk3";
  private static final String TRACK_4 = "point 8 minus and point 9 minus";

  private static Reason approach(String movement) {
    return Why.APPROACH.about(movement);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
[9+, 8+] | signal: L, sections: [V1]                            | false
[9+]     | signal: L, sections: [V1]                            | true
[9+]     | signal: S, points: [9-, 8+], sections: [SK, V9]      | false
[9+]     | signal: S, points: [9+, 8+], sections: [SK, V9]      | true
[9+]     | signal: L3, points: [8+], sections: [V9, SK]         | true
""")
  void aPointLeadsAwayOnlyWhereTheTableShowsIt(String excuses, String otherRoute, boolean warns) {
    Stepper logic =
        new Stepper(
            LIPNICE,
            "V9: [9+, 8+]",
            "V9: " + excuses,
            "routes:\n",
            "routes:\n  X: {kind: shunt, " + otherRoute + "}\n");
    assertThat(
            logic
                .then("point 9 minus", "signal S proceed")
                .run("+SK")
                .causes()
                .contains(approach("S-3K")))
        .isEqualTo(warns);
  }

  @Test
  void aRouteOverTheCrossingShowsNoPointToLeadAway() {
    Stepper logic =
        new Stepper(
            LIPNICE, "V9: [9+, 8+]", "V9: [9+]", "Se1, points: [9-, 8-]", "Se1, points: [9-, 8+]");
    assertThat(logic.then("point 9 minus", "signal S proceed").run("+SK").causes())
        .containsExactly(approach("S-3K"));
  }

  @Test
  void aSectionThatMayHoldThePointCountsWhateverThePointsSay() {
    assertThat(new Stepper(LIPNICE).then("route L3-1TK locked").run("+V1").causes())
        .containsExactly(approach("L3-1TK"));
  }

  @ParameterizedTest
  @CsvSource({"11.942, false", "11.943, true"})
  void aPointAheadExcusesOnlyASectionThatStaysOutsideTheApproachLength(String km, boolean counts) {
    Stepper logic = new Stepper(BOREK, "V1: [11.860, 11.942]", "V1: [11.860, " + km + "]");
    assertThat(logic.then("route L4-1TK locked").run("+V1").causes().contains(approach("L4-1TK")))
        .isEqualTo(counts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"points: [4/5+], sections: [V4, 4K]} | false", "sections: [V4, 4K]} | true"})
  void aPointIsAheadOnlyWhereTheRoutesShowIt(String otherRoute, boolean counts) {
    Stepper logic = new Stepper(BOREK, "points: [4/5+], sections: [V4, 4K]}", otherRoute);
    assertThat(logic.then("route L4-1TK locked").run("+V1").causes().contains(approach("L4-1TK")))
        .isEqualTo(counts);
  }

  @Test
  void aSectionThatBeginsAtTheEntrySignalIsNotBeforeIt() {
    Stepper logic =
        new Stepper(
            BOREK, "points: [4/5+], sections: [V4, 4K]}", "points: [4/5+], sections: [4K]}");
    assertThat(logic.then("route L4-1TK locked").run("+V4").causes())
        .containsExactly(approach("L4-1TK"));
  }

  @ParameterizedTest
  @CsvSource({"11.862, false", "11.863, true"})
  void onlyASectionWithinTheApproachLengthCutsTheDelay(String km, boolean cut) {
    Stepper logic =
        new Stepper(
            BOREK,
            "[11.642, 11.860]",
            "[11.642, " + km + "]",
            "[11.860, 11.942]",
            "[" + km + ", 11.942]");
    assertThat(
            logic
                .then("route L-2K locked", "route Lc2-2aK locked")
                .run("+1LK +V1")
                .causes()
                .isEmpty())
        .isEqualTo(!cut);
  }

  @Test
  void aDelayThatBeganInACrowdStillCoversTheFirstSection() {
    Stepper logic =
        new Stepper(BOREK).run("+2K +1LK -2K").then("route L-2K locked", "route Lc2-2aK locked");
    assertThat(logic.after(12_999).causes()).isEmpty();
    assertThat(logic.after(1).causes()).containsExactly(approach("Lc2-2aK"));
  }

  @Test
  void aDelayOfOverAMinuteRunsOnForATrainThatHasVanished() {
    Stepper logic =
        new Stepper("olsany-vzpk", "[61.850,", "[60.850,", "t_zvs: 47", "t_zvs: 90")
            .then("route L-1K locked", "route L1-1TK locked")
            .run("+1LK -1LK");
    assertThat(logic.after(89_999).causes()).isEmpty();
    assertThat(logic.after(1).causes()).containsExactly(approach("L1-1TK"));
  }

  @Test
  void aVehicleThatHasLeftOutwardsLeavesNoDelayRunning() {
    Stepper logic =
        new Stepper(BOREK)
            .then("route S-4K locked")
            .run("+SK +1TK -SK -1TK")
            .then("route S-4K free", "route S-4K locked");
    assertThat(logic.after(21_000).causes()).isEmpty();
  }

  @Test
  void aStoredOccupationIsForgottenAfterAMinute() {
    assertThat(
            new Stepper(ExampleTables.table(BOREK), Map.of("movement L4-1TK", "recent"))
                .after(60_000)
                .facts())
        .isEmpty();
  }

  @Test
  void aSectionBeyondThatClearsInTimeStillProvesAPassage() {
    assertThat(
            new Stepper(BOREK)
                .then("route Lc2-2aK locked")
                .run("+2aK +2K +B2I -2aK +2aK -2K -B2I")
                .causes())
        .isEmpty();
  }

  @Test
  void aPassageCancelsTheFiveSecondsOfAnApproachSection() {
    assertThat(
            new Stepper(LIPNICE, "    B3: []", "    B3: []\n    3K: []")
                .then("route L3-1TK locked")
                .run("+3K +B3 +3aK -3K -B3")
                .causes())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"+V9 -V8, wake=14 reached=2", "+V9 +SK -V8 -V9, wake=12 reached=4", "-V8, ''"})
  void aTrainThatLeftWagonsIsFollowedFromWhereItIsThen(String moves, String wake) {
    Stepper logic =
        new Stepper(BOREK)
            .then(TRACK_4, "route L4-1TK locked")
            .run("+4K +B4I +V8 -B4I " + moves)
            .after(15_000);
    assertThat(logic.facts().get("movement L4-1TK")).endsWith(("passage=passed " + wake).strip());
    assertThat(logic.then("link szz down", "link szz up").facts().get("movement L4-1TK"))
        .endsWith(("passage=passed " + wake).strip());
  }

  @Test
  void aTrainWithNoRouteIsFollowedOnlyUntilItsSectionClears() {
    Stepper logic =
        new Stepper(BOREK)
            .then(TRACK_4, "signal L4 proceed")
            .run("+4K +B4I +V8")
            .then("signal L4 stop")
            .run("-4K -B4I")
            .after(1_000);
    assertThat(logic.causes()).isEmpty();
    assertThat(logic.run("-V8 +V8").causes()).containsExactly(Why.UNANNOUNCED.about("V8"));
  }

  @Test
  void aTrainWithNoRouteIsFollowedAfterItsWagonsHaveSettled() {
    Stepper logic =
        new Stepper(BOREK)
            .then(TRACK_4, "signal L4 proceed")
            .run("+4K +B4I +V8 -B4I +V9 -V8")
            .after(15_000)
            .then("signal L4 stop")
            .after(6_000);
    assertThat(logic.causes()).isEmpty();
    assertThat(logic.then("link szz down", "link szz up").causes())
        .containsExactly(Why.UNANNOUNCED.about("V9"));
  }

  @Test
  void aRouteThatComesBackFromUnknownIsNotSetAnew() {
    Stepper logic = new Stepper(BOREK).then("route Lc2-2aK locked");
    assertThat(logic.facts()).isEqualTo(Map.of("movement Lc2-2aK", "armed locked routed"));
    assertThat(
            logic
                .run("+2K +B2I +2aK -2K -B2I")
                .then("route Lc2-2aK unknown", "route Lc2-2aK locked")
                .withheld("Lc2-2aK"))
        .isEqualTo(Why.SPENT);
  }

  @Test
  void aSignalThatClearsDoesNotUndoNup() {
    assertThat(
            new Stepper(BOREK)
                .then("route Lc2-2aK locked", "command NUP 2", "signal Lc2 proceed")
                .withheld("Lc2-2aK"))
        .isEqualTo(Why.WITHDRAWN);
  }

  @Test
  void anAdmittedEntryStaysSoUntilItsTrainHasPassed() {
    Stepper logic =
        new Stepper("rovna-vzpk")
            .then("info failed", "route S-1K locked", "command ENTRY S-1K")
            .run("+SK +V4 +B1 +1K -SK -V4");
    assertThat(logic.facts().get("movement S-1K")).contains("admitted");
    assertThat(logic.run("-B1").facts().get("movement S-1K")).doesNotContain("admitted");
  }

  @Test
  void anExcuseLeavesNothingBehind() {
    Stepper logic = new Stepper(BOREK).then("route Se5-6K locked", "point 9 minus");
    State before = logic.state();
    assertThat(logic.run("+V8 -V8").after(5_000).state()).isEqualTo(before);
  }
}
