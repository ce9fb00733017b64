package cz.vzpk.core.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.core.examples.AtRest;
import cz.vzpk.core.examples.ExampleTables;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.input.WordException;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  private final CrossingTable table = ExampleTables.table("dubina-vzpk");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "radio 1",
        "radio 6",
        "remote 3",
        "button T1",
        "command UZ",
        "command NUP 2",
        "command NUP 1 even",
        "command VOP> 1",
        "command DEPART 2 odd",
        "command ENTRY X79-1K"
      })
  void anEventIsWrittenAsItIsRead(String text) {
    assertThat(EventParser.parse(table, "  " + text.replace(" ", " \t")).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          command UZ now    | there is a word too many
          command DEPART 1  | the direction is missing; choose from odd, even
          command VOP> 7    | there is no such track; choose from 1, 2
          """)
  void aBadEventSaysWhatWouldDo(String text, String message) {
    assertThatThrownBy(() -> EventParser.parse(table, text))
        .isInstanceOf(WordException.class)
        .hasMessage(message);
  }

  @Test
  void aConditionIsWrittenAsInATable() {
    assertThat(
            ExampleTables.table("borek-vzpk2").volno().stream()
                .flatMap(rule -> rule.unless().stream())
                .map(Condition::text))
        .contains("Lc2=0", "L4-1TK", "8+");
    assertThat(ExampleTables.table("rovna-vzpk").covers())
        .extracting(cover -> cover.protection().text())
        .containsExactly("Vk1", "Vk2", "6-", "Vk3");
  }

  @Test
  void onlyAMarkerWithLampsCanBeDark() {
    Vocabulary names = new Vocabulary(ExampleTables.table("vresna-vzpk"));
    assertThat(names.named("signal Lc1").orElseThrow().words())
        .containsExactly("unknown", "stop", "proceed", "shunt", "calling-on", "dark");
    assertThat(names.named("signal Sc1a").orElseThrow().words())
        .containsExactly("unknown", "stop", "proceed", "shunt", "calling-on");
    assertThat(ExampleTables.table("vresna-vzpk").movements())
        .extracting(movement -> Showing.clearFor(movement.route()))
        .startsWith(Showing.DARK, Showing.PROCEED, Showing.SHUNT);
  }

  @Test
  void inputsAreValuesWithNames() {
    Vocabulary names = new Vocabulary(table);
    Inputs rest = names.unknown().withReport(Source.SZZ, AtRest.report(table));
    Slot<Occupancy> section = names.of(table.layout().tracks().get(0).section());
    Inputs busy = rest.with(section, Occupancy.OCCUPIED);
    assertThat(busy.changesSince(rest)).isEqualTo(Map.of("section B1", "occupied"));
    assertThat(busy.report(Source.SZZ))
        .containsEntry("section B1", "occupied")
        .containsEntry("point 2", "plus")
        .doesNotContainKey("signal X79");
    assertThat(names.unknown().withReport(Source.SZZ, busy))
        .isEqualTo(busy)
        .hasSameHashCodeAs(busy)
        .isNotEqualTo(rest);
    assertThat(busy.hashCode()).isNotEqualTo(rest.hashCode());
    assertThat(section).hasToString("section B1");
    assertThat(section.source()).isEqualTo(Source.SZZ);
    assertThat(table.kind().letters() + ExampleTables.table("lhota-vzpk2").kind().letters())
        .isEqualTo("RLKZLI");
  }
}
