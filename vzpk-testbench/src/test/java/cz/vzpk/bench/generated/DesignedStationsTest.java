package cz.vzpk.bench.generated;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.prove.Bounds;
import cz.vzpk.bench.prove.Search;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.bench.soak.Soak;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.SiteFile;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.source.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the design to invented stations: a few in each build, and hundreds with -Dthorough. */
@Tag("clause-3.9")
class DesignedStationsTest {
  private static final boolean THOROUGH = Boolean.getBoolean("thorough");
  private static final Set<String> LACKS = Set.of("approach-short", "speed", "t_k", "cover");

  @TempDir Path folder;

  private static List<SiteFile.Design> design(long seed, Survey survey) {
    return SiteFile.parse(Stations.plan(seed, survey), "seed-" + seed + ".yaml").design();
  }

  private Path write(SiteFile.Design design) throws IOException {
    return Files.writeString(folder.resolve("table.yaml"), design.yaml());
  }

  private void runThrough(
      SiteFile site,
      Railway.Crossing crossing,
      SiteFile.Design design,
      ToDoubleFunction<Movement> needless)
      throws IOException {
    CrossingTable table = Tables.load(write(design)).table();
    for (ThroughTrain train :
        table.hasInterlocking()
            ? ThroughTrain.all(site.railway(), crossing)
            : List.<ThroughTrain>of()) {
      Movement movement = train.movement(table);
      if (!movement.driverStarts()) {
        String text =
            "scenario Through\ntable table.yaml\n"
                + train.statements(table, needless.applyAsDouble(movement));
        assertThat(
                Player.play(new ScenarioReader().parse(text, folder.resolve("through.scn")))
                    .failures())
            .extracting(failure -> failure.text(design.station() + " " + movement.name()))
            .as(text)
            .isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"brezi", "hlubocany", "zdarec"})
  void aThroughTrainGetsAtMostTwoSecondsMoreThanItNeeds(String name) throws IOException {
    SiteFile site = SiteFile.read(Examples.TABLES.resolveSibling("plans").resolve(name + ".yaml"));
    Railway.Crossing crossing = site.railway().crossings().get(0);
    assertThat(ThroughTrain.all(site.railway(), crossing)).hasSizeGreaterThan(1);
    runThrough(site, crossing, site.design().get(0), movement -> 2);
  }

  @Test
  @Tag("integration")
  void eachPlanGivesASafeTableOrIsToldWhatItLacks() throws IOException {
    int plans = THOROUGH ? 1000 : 15;
    int tables = 0;
    for (long seed = 0; seed < plans; seed++) {
      SiteFile site = SiteFile.parse(Stations.plan(seed), "seed-" + seed + ".yaml");
      List<SiteFile.Design> designs = site.design();
      for (int i = 0; i < designs.size(); i++) {
        SiteFile.Design design = designs.get(i);
        if (design.yaml().isEmpty()) {
          assertThat(design.findings())
              .filteredOn(Finding::isError)
              .isNotEmpty()
              .allMatch(
                  finding ->
                      LACKS.contains(finding.code()) && !finding.place().position().isEmpty());
          continue;
        }
        tables++;
        assertThat(Tables.check(List.of(write(design)), site).get(0).findings())
            .as("seed %d", seed)
            .noneMatch(finding -> finding.isError() || finding.code().equals("plan"));
        // The logic gives no more needless warning than the design reports.
        runThrough(
            site,
            site.railway().crossings().get(i),
            design,
            movement ->
                0.1
                    + design.warnings().stream()
                        .filter(warning -> warning.movement().equals(movement.name()))
                        .mapToDouble(warning -> warning.needless().doubleValue())
                        .max()
                        .orElseThrow());
      }
    }
    assertThat(tables).isGreaterThan(plans * 4 / 5);
  }

  @Test
  @Tag("integration")
  void eachTablePassesItsAcceptanceTest() throws IOException {
    for (long seed = 0; seed < (THOROUGH ? 230 : 1); seed++) {
      SiteFile site = SiteFile.parse(Stations.plan(seed), "seed-" + seed + ".yaml");
      for (SiteFile.Design design : site.design()) {
        if (!design.yaml().isEmpty()) {
          assertThat(
                  Suite.write(Tables.load(write(design)), site.railway(), folder.resolve("fat"))
                      .parallelStream()
                      .flatMap(
                          entry ->
                              Player.play(entry.scenario()).failures().stream()
                                  .map(failure -> failure.text(entry.scenario().title()))))
              .as("seed %d", seed)
              .isEmpty();
        }
      }
    }
  }

  @Test
  @Tag("integration")
  void mirroringAPlanOrMovingItsKmChangesNoTime() {
    for (long seed = 0; seed < (THOROUGH ? 1000 : 10); seed++) {
      List<String> plain = times(design(seed, Survey.PLAIN));
      for (Survey survey : List.of(new Survey(40_000, true, false, 0), Survey.of(seed))) {
        assertThat(times(design(seed, survey)))
            .as("seed %d, %s", seed, survey)
            .containsExactlyInAnyOrderElementsOf(plain);
      }
    }
  }

  @Test
  @Tag("integration")
  @Tag("thorough")
  void aHundredStationsPassASoakAndTheProof() throws IOException {
    int stations = 0;
    for (long seed = Long.getLong("seed", 0);
        stations < Integer.getInteger("stations", 100);
        seed++) {
      SiteFile site = SiteFile.parse(Stations.plan(seed), "seed-" + seed + ".yaml");
      List<SiteFile.Design> designs =
          site.design().stream().filter(design -> !design.yaml().isEmpty()).toList();
      stations += designs.isEmpty() ? 0 : 1;
      for (SiteFile.Design design : designs) {
        LoadedTable table = Tables.load(write(design));
        assertThat(new Soak(table, site.railway(), 2_000, seed).run().counterexample())
            .as("soak of seed %d", seed)
            .isNull();
        Search.Outcome proof =
            new Search(
                    new StationModel(table.table(), site.railway()),
                    new Bounds(1, 0, 0),
                    Long.MAX_VALUE)
                .run();
        assertThat(proof.counterexample()).as("proof of seed %d", seed).isNull();
        assertThat(proof.finished()).as("proof of seed %d", seed).isTrue();
      }
    }
  }

  /** Each time of each table, and the cause of each refusal. */
  private static List<String> times(List<SiteFile.Design> designs) {
    List<String> times = new ArrayList<>();
    for (SiteFile.Design design : designs) {
      design.findings().forEach(finding -> times.add(finding.code()));
      design.warnings().forEach(warning -> times.add(warning.toString()));
      for (Movement movement :
          design.yaml().isEmpty()
              ? List.<Movement>of()
              : Tables.parse(design.yaml(), "t.yaml").table().movements()) {
        Track.Side side = movement.track().side(movement.direction());
        Movement.WhenFree free = movement.whenFree();
        times.add(
            movement.name()
                + Arrays.asList(
                    movement.signalDelay(),
                    free == null ? null : free.signalDelay(),
                    side.criticalTime(),
                    side.limitFirst(),
                    side.limitSecond(),
                    side.annulmentLimit()));
        movement
            .approaches()
            .forEach(
                approach ->
                    times.add(
                        movement.name()
                            + approach.sections().stream().map(Section::name).toList()
                            + approach.delay()));
      }
    }
    return times;
  }
}
