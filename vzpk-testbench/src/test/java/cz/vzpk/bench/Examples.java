package cz.vzpk.bench;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.io.link.Served;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.FileSearch;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The project's own tables and scenarios. */
public final class Examples {
  public static final Path TABLES = Path.of("../crossing-tables/tables");
  public static final Path SCENARIOS = Path.of("../crossing-tables/scenarios");

  private Examples() {}

  /** The names of all example tables. */
  public static List<String> names() {
    return FileSearch.find(TABLES, 1, List.of(".yaml")).stream()
        .map(file -> file.getFileName().toString().replace(".yaml", ""))
        .toList();
  }

  /** One table of each kind, or with -Dthorough all. */
  public static List<String> someNames() {
    return Boolean.getBoolean("thorough")
        ? names()
        : List.of("dubina-vzpk", "rovna-vzpk", "vresna-vzpk");
  }

  public static LoadedTable load(String name) {
    return Tables.load(TABLES.resolve(name + ".yaml"));
  }

  public static Served served(String name) {
    return Scenario.served(List.of(load(name))).get(0);
  }

  /** A scenario on the Annex B crossing. Its statements begin at line 3. */
  public static Scenario scenario(String statements) {
    return new ScenarioReader()
        .parse("scenario Test\ntable borek-vzpk2.yaml\n" + statements, TABLES.resolve("test.scn"));
  }

  /** Every seventh example scenario, or with -Dthorough all. */
  public static List<Scenario> someScenarios() {
    List<Scenario> all = new ScenarioReader().readAll(List.of(SCENARIOS));
    return IntStream.range(0, all.size())
        .filter(i -> Boolean.getBoolean("thorough") || i % 7 == 0)
        .mapToObj(all::get)
        .filter(scenario -> !scenario.plantsFault())
        .toList();
  }
}
