package cz.vzpk.bench.demo;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.bench.traffic.StageBench;
import cz.vzpk.io.link.Served;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DemoTest {
  @Test
  void aTrainThatIsTurnedBackShortOfTheCrossingHasItsRouteReleased() {
    LoadedTable loaded = Tables.load(Path.of("../crossing-tables/tables/olsany-vzpk.yaml"));
    List<String> lines = new ArrayList<>();
    Timeline timeline = new Timeline(loaded.table(), lines::add);
    VirtualStage stage =
        new VirtualStage(Scenario.served(List.of(loaded)), crossing -> crossing, timeline::journal);
    StageBench bench = new StageBench(stage);
    timeline.follow(bench, stage.rig(), sample -> {});
    StationModel station = new StationModel(loaded.table(), null);
    Traffic traffic = new Traffic(station, loaded, bench, timeline, cue -> {});
    assertThat(traffic.reverse()).isFalse();

    traffic.send(Traffic.ways(station).get(0));
    boolean turned = false;
    while (!traffic.isEmpty() && bench.nowMillis() < 600_000) {
      bench.runUntil(traffic.advance());
      Map<String, String> report = stage.rig().szz().report("VZPK");
      if (!turned
          && report.get("section 1aK").equals("occupied")
          && report.get("section 1K").equals("free")) {
        turned = traffic.reverse();
      }
    }
    assertThat(String.join("\n", lines))
        .containsSubsequence(
            "STŮJ",
            "the rest of route L1-1TK is released after the reversal",
            "idle, dark and silent");
  }

  @ParameterizedTest
  @MethodSource("cz.vzpk.bench.Examples#someNames")
  @Tag("integration")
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
