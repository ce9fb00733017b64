package cz.vzpk.bench.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.bench.Examples;
import cz.vzpk.tables.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1 section 2k occupied          | '2k' is no section. The nearest known one is '2K'
          1 section 2K ocupied           | The nearest known one is 'occupied'
          1 section 2K                   | the value of section 2K is missing
          1 section 2K free now          | 'now' is a word too many
          1 sektion 2K free              | 'sektion' is no statement
          1                              | the statement is missing
          one radio 5                    | 'one' is not a time
          -1 radio 5                     | '-1' is not a time
          90000 radio 5                  | over 86400 s
          1 radio 7                      | '7' is no radio command
          1..2 radio 5                   | only 'expect' can have a span
          3..2 expect aspect idle        | ends before it begins
          1 expect permit L-2K on        | 'L-2K' is no movement
          1 expect sound P1 3            | '3' is no value of sound P1
          1 expect aspect not            | is missing
          1 command NUP 9                | '9' is no track
          1 command DEPART 2             | the direction is missing
          1 fault lamp P1 3 broken       | '3' is no lamp part
          1 fault barrier Z1 stuck       | The table defines none
          1 box stuj                     | The table defines none
          1 at VZPK9 radio 5             | 'VZPK9' is no crossing
          format 2                       | format 1 only
          table missing.yaml             | there is no table 'missing.yaml'
          scenario Another               | a second scenario
          """)
  void aBadLineIsNamedWithItsCause(String line, String message) {
    assertThatThrownBy(() -> Examples.scenario(line + "\n5 expect aspect idle"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("test.scn:3: error")
        .hasMessageContaining(message);
  }

  @Test
  void aScenarioThatCannotFailIsAnError() {
    assertThatThrownBy(() -> Examples.scenario("1 radio 5\n# 2 expect aspect volno"))
        .hasMessageContaining("expects nothing");
  }

  @Test
  void everyBadLineIsNamedInOneRun() {
    assertThatThrownBy(() -> Examples.scenario("1 radio 9\n2 expect aspect red"))
        .hasMessageContaining(":3:")
        .hasMessageContaining(":4:");
  }

  @Test
  void tooManyOrTooLongLinesAreRefused() {
    assertThatThrownBy(() -> Examples.scenario("\n".repeat(100_000) + "1 expect aspect idle"))
        .hasMessageContaining("100,000 lines");
    assertThatThrownBy(() -> Examples.scenario("1 radio " + "5".repeat(1_000)))
        .hasMessageContaining("1,000 characters");
  }

  @Test
  void withSeveralCrossingsAStatementMustSayWhich() {
    String text =
        "scenario T\ntable lipnice-vzpk1.yaml\ntable lipnice-vzpk2.yaml\n1 expect aspect idle";
    assertThatThrownBy(() -> new ScenarioReader().parse(text, Examples.TABLES.resolve("t.scn")))
        .hasMessageContaining("at VZPK1, at VZPK2");
  }

  @Test
  void textAsPeopleTypeItMeansTheSame() {
    Scenario typed =
        Examples.scenario(
            "\t1,5\u00a0 route Lc2\u20132aK  locked # a comment\r\n"
                + "2,5 .. 3 expect permit Lc2\u20112aK on\r"
                + "4\u20265 expect aspect idle");
    assertThat(typed.statements())
        .extracting(
            statement ->
                statement.fromMillis() + " " + statement.toMillis() + " " + statement.text())
        .containsExactly(
            "1500 1500 route Lc2-2aK locked",
            "2500 3000 expect permit Lc2-2aK on",
            "4000 5000 expect aspect idle");
  }
}
