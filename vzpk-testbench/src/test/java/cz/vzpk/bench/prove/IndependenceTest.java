package cz.vzpk.bench.prove;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.core.table.CrossingTable;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("integration")
class IndependenceTest {
  @ParameterizedTest
  @ValueSource(strings = {"vresna-vzpk", "dubina-vzpk"})
  void aMovementReadsNothingButItsOwnInputs(String name) {
    CrossingTable table = Examples.load(name).table();

    assertThat(table.movements())
        .map(row -> new Part(table, row, true))
        .allSatisfy(
            part -> assertThat(Independence.difference(table, part, part.reads())).isNull());
  }

  @ParameterizedTest
  @ValueSource(strings = {"section 1LK", "section 1aK", "route L-1K", "signal Lc1"})
  void anInputThatItReadsIsMissed(String input) {
    CrossingTable table = Examples.load("vresna-vzpk").table();
    Part part = new Part(table, table.movements().get(0), true);
    Set<String> fewer = new HashSet<>(part.reads());

    assertThat(fewer.remove(input)).isTrue();
    assertThat(Independence.difference(table, part, fewer))
        .asString()
        .contains("Lc1-1aK behaves otherwise");
  }
}
