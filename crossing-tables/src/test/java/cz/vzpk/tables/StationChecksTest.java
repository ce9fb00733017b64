package cz.vzpk.tables;

import static cz.vzpk.tables.Samples.BOREK;
import static cz.vzpk.tables.Samples.SIDING;
import static cz.vzpk.tables.Samples.codes;
import static cz.vzpk.tables.Samples.edited;
import static cz.vzpk.tables.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StationChecksTest {
  @TempDir Path folder;

  private void neighbours(String answer) {
    write(folder, "a.yaml", TextFile.read(SIDING));
    write(
        folder,
        "b.yaml",
        edited(
            SIDING,
            "crossing: VZPK1",
            "crossing: VZPK2",
            "neighbour: {crossing: VZPK2, post: P1, distance: 3, method: mute}",
            "",
            "stujSound: until-down",
            answer));
  }

  @Test
  @Tag("clause-3.2")
  void acceptsPostsThatNameEachOther() {
    neighbours("neighbour: {crossing: VZPK1, post: P2, distance: 3, method: mute}");
    assertThat(Tables.loadStation(List.of(folder)))
        .extracting(loaded -> loaded.table().crossing())
        .containsExactly("VZPK1", "VZPK2");
  }

  @ParameterizedTest
  @Tag("clause-3.2")
  @ValueSource(
      strings = {
        "",
        "neighbour: {crossing: VZPK1, post: P1, distance: 3, method: mute}",
        "neighbour: {crossing: VZPK3, post: P2, distance: 3, method: mute}",
        "neighbour: {crossing: VZPK1, post: P2, distance: 3, method: speech, message: x}"
      })
  void refusesANeighbourThatDoesNotSayTheSame(String answer) {
    neighbours(answer);
    assertThatThrownBy(() -> Tables.loadStation(List.of(folder)))
        .hasMessageContaining("a.yaml: error: post P2 names VZPK2 P1 as its neighbour");
    assertThat(codes(Tables.check(List.of(folder)).get(0))).containsExactly("error neighbour");
  }

  @Test
  void runsOneOfTwoNeighboursAlone() {
    assertThat(Tables.loadStation(List.of(SIDING))).hasSize(1);
  }

  @Test
  void refusesOver200Crossings() {

    String yaml = TextFile.read(BOREK);
    List<LoadedTable> many =
        IntStream.range(0, 201)
            .mapToObj(
                i -> Tables.parse(yaml.replace("crossing: VZPK2", "crossing: X" + i), "t.yaml"))
            .toList();
    StationChecks.run(many.subList(0, 200));
    assertThatThrownBy(() -> StationChecks.run(many)).hasMessageContaining("over 200 crossings");
  }
}
