package cz.vzpk.core.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.examples.AtRest;
import cz.vzpk.core.examples.ExampleTables;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Change;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the step promises to those who call it, beyond what a scenario can see. */
class StepTest {
  private final Crossing crossing = new Crossing(ExampleTables.table("borek-vzpk2"));
  private final CrossingTable table = crossing.table();
  private final Vocabulary names = crossing.vocabulary();
  private final Inputs rest = AtRest.inputs(table, names);

  private Inputs with(String... settings) {
    Inputs inputs = rest;
    for (String setting : settings) {
      int cut = setting.lastIndexOf(' ');
      inputs =
          inputs.withWord(
              names.named(setting.substring(0, cut)).orElseThrow(), setting.substring(cut + 1));
    }
    return inputs;
  }

  private Step idle(long now) {
    return crossing.step(crossing.start(Map.of(), true, now), rest, null, now);
  }

  private Step then(Step step, Inputs inputs, String event, long later) {
    return crossing.step(
        step.state(),
        inputs,
        event.isEmpty() ? null : EventParser.parse(table, event),
        step.state().atMillis() + later);
  }

  @Test
  void theSameSituationIsTheSameStateAtAnyTime() {
    Step early = then(idle(0), with("section 1LK occupied"), "radio 5", 10);
    Step late = then(idle(7_000_000), with("section 1LK occupied"), "radio 5", 500);
    assertThat(early.state())
        .isEqualTo(late.state())
        .hasSameHashCodeAs(late.state())
        .hasToString(late.state().toString())
        .isNotEqualTo(idle(0).state());
    assertThat(early.state().hashCode()).isNotEqualTo(idle(0).state().hashCode());
    assertThat(early.state().toString()).contains("section 1LK=occupied");
    assertThat(early.deadlineMillis()).isEqualTo(13_010);
    assertThat(idle(0).deadlineMillis()).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void timeMayNotRunBackwards() {
    assertThatThrownBy(() -> then(idle(10), rest, "", -1))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void onlyAcceptedDocumentedCommandsAreCountedAndTheCountIsStored() {
    Step step = idle(0);
    assertThat(crossing.facts(step.state())).isEmpty();
    for (String command : List.of("UZ", "NOT", "UZ", "NUP 2", "NOP", "ZNOT", "VOP> 4")) {
      step = then(step, rest, "command " + command, 1);
    }
    assertThat(crossing.facts(step.state()))
        .isEqualTo(Map.of("documented", "count=3", "operator", "uz", "track 4", "excluded"));
    assertThat(crossing.start(crossing.facts(step.state()), true, 0).documentedCommands())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          borek-vzpk2 | movement S-4K        | armed locked clear cleared routed withdrawn admitted doubted vacant
          borek-vzpk2 | movement Lc2-2aK     | demand passage=settling recent wake=1 reached=1
          borek-vzpk2 | calling-on PN-L4-1TK | phase=shown-with-route demand withdrawn passage=passed wake=14 reached=2
          borek-vzpk2 | departure 4 even     | phase=second-part first=300000 timed passage=entered
          borek-vzpk2 | shunt Se5-6K         | phase=released
          borek-vzpk2 | section V9           | occupied
          borek-vzpk2 | post P2              | lamp2 sound1
          borek-vzpk2 | post P1              | lamp1 sound2
          borek-vzpk2 | operator             | uz damaged
          lhota-vzpk2 | barrier Z2           | fast slow stuck-up stuck-down
          dubina-vzpk | prejezdnik OX1       | dark stuck
          dubina-vzpk | loop X79-2K          | phase=timed-out recent
          dubina-vzpk | passage X79-1K       | passage=straddling
          """)
  void factsOfFormatOneAreRestoredWhole(String table, String name, String words) {
    Crossing other = new Crossing(ExampleTables.table(table));
    assertThat(other.facts(other.start(Map.of(name, words), true, 0)))
        .isEqualTo(Map.of(name, words));
  }

  @Test
  void aNumberThatIsNoneIsDamage() {
    assertThat(crossing.facts(crossing.start(Map.of("documented", "count=x"), true, 0)))
        .containsEntry("operator", "damaged");
  }

  @Test
  void statesThatDifferOnlyInALongWaitAreFiledAsOne() {
    Step step =
        then(
            idle(0),
            with("signal Lc2 calling-on", "section 1TK occupied", "station unstaffed"),
            "command DEPART 4 odd",
            1);
    for (Inputs inputs : List.of(with("station unstaffed"), with("szz failed"))) {
      Step begun = then(then(step, inputs, "", 30_000), inputs, "", 0);
      State later = then(begun, inputs, "", 1_000).state();
      assertThat(later).isNotEqualTo(begun.state());
      assertThat(later.withLongWaitsUnbegun()).isEqualTo(begun.state().withLongWaitsUnbegun());
      assertThat(crossing.facts(later.withLongWaitsUnbegun())).isEqualTo(crossing.facts(later));
    }
  }

  @Test
  void everyReasonIsListed() {
    Step step =
        then(
            idle(0),
            with("route Lc2-2aK locked", "section 2K occupied", "section V9 occupied"),
            "command VOP> 4",
            1);
    Outputs outputs =
        then(
                step,
                with(
                    "route Lc2-2aK locked",
                    "section 2K occupied",
                    "section V9 occupied",
                    "lamp P1 2 broken"),
                "command NOT",
                1)
            .outputs();
    assertThat(outputs.causes()).isEmpty();
    assertThat(outputs.interrupted()).containsExactly(Why.APPROACH.about("Lc2-2aK"));
    assertThat(outputs.volnoWithheld())
        .containsExactly(
            Why.OPENED.reason(),
            Why.EXCLUDED.about("4"),
            Why.SECTION_OCCUPIED.about("V9"),
            Why.NOT_REQUESTED.reason());
    assertThat(outputs.modes()).containsExactly(Why.OPENED.reason(), Why.EXCLUDED.about("4"));
    assertThat(Reason.join(outputs.faults())).isEqualTo("lamp P1 2 is broken (E1)");
    assertThat(outputs.permits()).extracting(Permit::withheld).startsWith(Why.OPENED, Why.DISARMED);
  }

  @Test
  void aChangeSaysWhatBeganAndWhatEnded() {
    Step volno = then(idle(0), rest, "radio 5", 1);
    Step closed = then(volno, rest, "command UZ", 1);
    assertThat(Change.between(volno.outputs(), closed.outputs()))
        .extracting(Change::text)
        .containsExactly("aspect stuj: the operator gave UZ (K1)");
    assertThat(Change.between(closed.outputs(), then(closed, rest, "command NOT", 1).outputs()))
        .extracting(Change::text)
        .containsExactly(
            "aspect idle: the crossing is opened by NOT (K3); no longer: the operator gave UZ"
                + " (K1)");
    assertThat(
            Change.between(
                volno.outputs(), then(volno, with("route Lc2-2a locked"), "", 120_000).outputs()))
        .extracting(Change::text)
        .containsExactly(
            "aspect idle: nobody has asked for Volno in the last 120 s (V1)",
            "permit Lc2-2a on: the movement is set, and Stůj is assured in time (P1)");
  }

  @Test
  void outputsThatAwaitTheDiskAreNoFreerThanTheLast() {
    Outputs idle = idle(0).outputs();
    Outputs free = then(idle(0), with("route Lc2-2a locked"), "radio 5", 1).outputs();
    Outputs closed = then(idle(0), rest, "command UZ", 1).outputs();
    assertThat(free.noFreerThan(free)).isEqualTo(free);
    assertThat(closed.noFreerThan(free)).isEqualTo(closed);
    assertThat(free.noFreerThan(idle).aspect()).isEqualTo(Aspect.IDLE);
    assertThat(free.noFreerThan(idle).volnoWithheld()).containsExactly(Why.NOT_STORED.reason());
    assertThat(free.noFreerThan(closed).causes())
        .containsExactly(Why.UZ.reason(), Why.NOT_STORED.reason());
    assertThat(free.noFreerThan(closed).permits()).noneMatch(Permit::isOn);
    Outputs lowered = Outputs.restrictive(ExampleTables.table("lhota-vzpk2"), Why.UZ.reason());
    assertThat(lowered.barriers()).isEqualTo(BarrierOrder.CLOSE);
    assertThat(free.noFreerThan(lowered).barriers()).isEqualTo(BarrierOrder.HOLD);
    assertThat(Change.between(free, lowered))
        .extracting(Change::text)
        .contains("barrier-order close: light and sound have been proven for t_zz (E3)");
  }
}
