package cz.vzpk.bench.demo;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.io.link.Served;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DemoTest {
  @ParameterizedTest
  @MethodSource("cz.vzpk.bench.Examples#names")
  void eachTrainOfEachExampleIsWarnedOfAndVolnoIsGivenBetween(String name) {
    List<String> lines = new ArrayList<>();
    Served served = Examples.served(name);
    Demo demo = new Demo(served, lines::add);
    int trains = served.table().movements().size();
    demo.play(new VirtualStage(List.of(served), crossing -> crossing, demo::journal), trains);
    assertThat(lines)
        .filteredOn(line -> line.contains("reaches the crossing after"))
        .hasSize(trains);
    assertThat(lines)
        .anyMatch(line -> line.contains("VOLNO: "))
        .anyMatch(line -> line.contains("STŮJ: a train approaches"));
  }
}
