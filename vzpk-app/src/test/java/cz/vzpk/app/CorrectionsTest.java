package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Takes out, one at a time, each rule that real moves have shown to be needed. With its usual
 * settings a tool must then find the fault, and give a scenario that the faulty logic fails.
 */
@Tag("integration")
@Tag("thorough")
class CorrectionsTest {
  private static final String TEST_TABLES = Call.SCENARIOS + "tables/";
  private static final String BOTH = "soak prove";

  @TempDir Path folder;

  static final List<Fault> FAULTS =
      List.of(
          fault(
              "S2: a point behind a vehicle excuses it",
              BOTH,
              Call.TABLES + "olsany-vzpk.yaml",
              "ApproachRule",
              "if (excusable && (beforeVia || isAhead(point, place, topology, approach)))",
              "if (!last)"),
          fault(
              "S2: a near signal excuses the section before it",
              BOTH,
              TEST_TABLES + "vresna-near-entry.yaml",
              "ApproachRule",
              "excusable && beforeVia ? via : null",
              "!last && beforeVia ? via : null"),
          fault(
              "S3: a vehicle from the crossing's side gets the delay",
              BOTH,
              TEST_TABLES + "rovna-long-track.yaml",
              "Delay",
              "|| !isFromFarEnd(approach, scene)",
              "|| !scene.entered(first)"),
          fault(
              "D2: a repeater does not wait",
              BOTH,
              Call.TABLES + "dubina-vzpk.yaml",
              "Grant",
              "granted && inside ? run.repeaters",
              "false ? run.repeaters"),
          fault(
              "D3: a train that enters gets no times of its own",
              BOTH,
              Call.TABLES + "dubina-vzpk.yaml",
              "LoopMovement",
              "boolean entered = delaysNow.haveRunOut() || view.hasEntered(run);",
              "boolean entered = false;"
                  + " if (phase == Phase.SECOND_PART) { return from.secondPart(run, scene); }"
                  + " if (phase == Phase.TIMED_OUT) { return from.timedOut(run, view); }"),
          fault(
              "K2: an earlier train ends DEPART, in a loop",
              "soak",
              Call.TABLES + "dubina-vzpk.yaml",
              "Departure",
              "total != null && (timed || !isOn()), Passage.NONE",
              "total != null && (timed || !isOn()), passage"),
          fault(
              "K2: an earlier train ends DEPART, in a station",
              "prove",
              TEST_TABLES + "rovna-kind-r.yaml",
              "Departure",
              "total != null && (timed || !isOn()), Passage.NONE",
              "total != null && (timed || !isOn()), passage"),
          fault(
              "K3: NOT works behind a signal that was put back",
              BOTH,
              Call.TABLES + "vresna-vzpk.yaml",
              "RouteMovement",
              "authority.cleared() && !isSpent()",
              "false"),
          fault(
              "C4: Volno sounds on an emergency route",
              "soak",
              Call.TABLES + "vresna-vzpk.yaml",
              "Traffic",
              "return run.route().kind() == Route.Kind.TRAIN;",
              "return false;"),
          fault(
              "E5: calling-on is held back after t_ks",
              BOTH,
              Call.TABLES + "vresna-vzpk.yaml",
              "Causes",
              "callingOn(scene.plan, traffic, own);",
              "callingOn(scene.plan, traffic, fromStation);"),
          fault(
              "S5: no train passes into an occupied section",
              "soak",
              Call.TABLES + "vresna-vzpk.yaml",
              "Passage",
              "? Phase.JOINING : entered(beyond)",
              "? Phase.BLOCKED : entered(beyond)"),
          fault(
              "S5: a standing route serves one train",
              "soak",
              Call.TABLES + "vresna-vzpk.yaml",
              "Succession",
              "if (!station.isUnstaffed() ||",
              "if (true ||"),
          fault(
              "K2: NUP leaves the driver's Stůj on a locked route",
              "prove",
              TEST_TABLES + "rovna-kind-r.yaml",
              "RouteMovement",
              "return run.movement.driverStarts() && permission.withdrawn()",
              "return false && permission.withdrawn()"),
          fault(
              "D1: a thrown point leaves a demand standing",
              "soak",
              Call.TABLES + "dubina-vzpk.yaml",
              "LoopMovement",
              "case SIBLING -> !due && !whereabouts.hasLostTrain();",
              "case SIBLING -> false;",
              "Whereabouts",
              "if (turnedOff && !runsOn && scene.now.isFree(approach.after(place)))",
              "if (false)"),
          fault(
              "D4: only the last leaving train is annulled",
              "soak",
              Call.TABLES + "dubina-vzpk.yaml",
              "Annulment",
              "MOST_TRAINS = 8",
              "MOST_TRAINS = 1"),
          fault(
              "D1: a passage ends the demand of a train that a point excuses",
              "soak",
              TEST_TABLES + "dubina-one-track.yaml",
              "LoopMovement",
              "&& (due || !excused)",
              ""),
          fault(
              "D1: a vehicle that backs out leaves its Stůj",
              "soak",
              Call.TABLES + "dubina-vzpk.yaml",
              "Whereabouts",
              "if (movesOutwards(approach, scene))",
              "if (false)"),
          fault(
              "D2: a přejezdník stays closed while DEPART ends",
              "prove",
              Call.TABLES + "dubina-vzpk.yaml",
              "Departure",
              "return passage.isSettling();",
              "return false;"),
          fault(
              "C3: the passage of the train ahead counts",
              "prove",
              Call.TABLES + "rovna-vzpk.yaml",
              "CallingOn",
              "if (passageNow.isPassed() && (passed || isShown())",
              "if (false"),
          fault(
              "E5: t_ks runs out before a train whose calling-on went out",
              "prove",
              Call.TABLES + "hlubocany-vzpk.yaml",
              "CallingOn",
              "(unwatched && !station.isTrusted())",
              "false"),
          fault(
              "S5: a passage settles behind a signal that cannot be read",
              "prove",
              Call.TABLES + "vresna-vzpk.yaml",
              "RouteMovement",
              "doubtful ? Passage.NONE",
              "false ? Passage.NONE"));

  /** A fault, the tools that must find it, and on which table. */
  record Fault(String name, String tools, String table, List<Mutant.Edit> edits) {
    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * Each edit is a file, its right code and the wrong code. Two rules that serve one end take two.
   */
  private static Fault fault(String name, String tools, String table, String... edits) {
    return new Fault(
        name,
        tools,
        table,
        IntStream.range(0, edits.length / 3)
            .mapToObj(i -> new Mutant.Edit(edits[3 * i], edits[3 * i + 1], edits[3 * i + 2]))
            .toList());
  }

  @ParameterizedTest(name = "{0}")
  @FieldSource("FAULTS")
  void aRuleThatIsTakenOutIsMissed(Fault fault) throws IOException {
    String table = fault.table();
    try (Mutant mutant = Mutant.of(fault.edits(), folder)) {
      for (String tool : fault.tools().split(" ")) {
        Path saved = folder.resolve(tool + ".scn");
        Call call =
            tool.equals("soak")
                ? mutant.call(
                    tool, table, "--trains", Integer.getInteger("trains", 1_000_000), "-o", saved)
                : mutant.call(tool, table, "-o", saved);
        assertThat(call.out()).as(tool + " on: " + fault + call.err()).contains("FAILED: ");
        assertThat(mutant.call("test", saved).out())
            .as(tool + ": " + call.out())
            .endsWith("0 passed, 1 failed\n");
      }
    }
  }
}
