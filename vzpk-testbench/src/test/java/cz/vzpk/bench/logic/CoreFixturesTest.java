package cz.vzpk.bench.logic;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.examples.AtRest;
import cz.vzpk.core.examples.ExampleTables;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Kilometrage;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The core's tests build their own tables and inputs. These must be the real ones. */
class CoreFixturesTest {
  /** The core knows only positions, so its tests have no use for a table with other km. */
  static Stream<String> withPlainKm() {
    return Examples.names().stream()
        .filter(name -> Examples.load(name).table().kilometrage().equals(Kilometrage.PLAIN));
  }

  @ParameterizedTest
  @MethodSource("withPlainKm")
  void aTableIsWhatTheReaderGives(String name) {
    assertThat(ExampleTables.table(name))
        .usingRecursiveComparison()
        .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
        .isEqualTo(Examples.load(name).table());
  }

  @ParameterizedTest
  @MethodSource("cz.vzpk.bench.Examples#names")
  void restIsHowAScenarioBegins(String name) {
    CrossingTable table = Examples.load(name).table();
    Vocabulary names = new Vocabulary(table);
    assertThat(AtRest.inputs(table, names))
        .isEqualTo(Rest.sound(table, names).withReport(Source.SZZ, Rest.report(table)));
  }
}
