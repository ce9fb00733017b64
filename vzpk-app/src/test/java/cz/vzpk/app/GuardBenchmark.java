package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.soak.FaultyTraffic;
import cz.vzpk.bench.soak.FaultyTraffic.Fate;
import cz.vzpk.bench.soak.FaultyTraffic.Played;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.tables.LoadedTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Measures how many wrong controllers the guard stops; docs/guard.md has the method and the
 * figures. It runs only when it is named with -Dtest. Each fault's fate, and a scenario for each
 * that escapes, go to {@code target/guard-benchmark}.
 */
class GuardBenchmark {
  private static final Path OUT = Path.of(System.getProperty("out", "target/guard-benchmark"));
  private static final long SEED = Long.getLong("seed", 1);
  private static final double GOAL = 0.99;

  static List<Path> tables() throws IOException {
    List<Path> tables = new ArrayList<>();
    for (String folder : List.of(Call.TABLES, Call.SCENARIOS + "tables")) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        files.filter(file -> file.toString().endsWith(".yaml")).sorted().forEach(tables::add);
      }
    }
    return tables;
  }

  @Test
  void mutants() throws IOException, InterruptedException {
    int most = Integer.getInteger("mutants", Integer.MAX_VALUE);
    report(
        "mutants",
        CoreMutants.run(
            Files.createDirectories(OUT), SEED, most, Integer.getInteger("episodes", 6)));
  }

  /** The faults of the two tests that show that a soak can fail, each on its own table. */
  @Test
  void plantedFaults(@TempDir Path folder) throws IOException, ReflectiveOperationException {
    List<Planted> faults = new ArrayList<>();
    PlantedFaultsTest.FAULTS.forEach(
        fault -> faults.add(planted(Call.TABLES + "borek-vzpk2.yaml", fault.get())));
    for (String row : markerFaults()) {
      faults.add(
          planted(
              Call.TABLES + "vresna-vzpk.yaml",
              row.strip().split("\\s*\\|\\s*(?=(?:[^']*'[^']*')*[^']*$)")));
    }
    CorrectionsTest.FAULTS.forEach(
        fault -> faults.add(new Planted(fault.table(), fault.name(), fault.edits())));
    List<String> lines = new ArrayList<>();
    for (Planted fault : faults) {
      int number = lines.size();
      Path own = Files.createDirectory(folder.resolve("fault" + number));
      try (Mutant mutant = Mutant.of(fault.edits(), own)) {
        Object outcome =
            mutant
                .loadClass(FaultyTraffic.class.getName())
                .getMethod("judge", String.class, long.class, int.class)
                .invoke(null, fault.table(), SEED, Integer.getInteger("episodes", 1_200));
        lines.add(line("planted", number, (String) outcome, fault.name()));
      }
    }
    report("planted", lines);
  }

  private record Planted(String table, String name, List<Mutant.Edit> edits) {}

  /** A row begins with the fault's name, and ends with the file, the right code and the wrong. */
  private static Planted planted(String table, Object[] row) {
    List<String> edit =
        Arrays.stream(row, row.length - 3, row.length)
            .map(part -> part.toString().replaceAll("^'(.*)'$", "$1"))
            .toList();
    return new Planted(
        table, row[0].toString(), List.of(new Mutant.Edit(edit.get(0), edit.get(1), edit.get(2))));
  }

  private static List<String> markerFaults() {
    return Stream.of(PlantedFaultsTest.class.getDeclaredMethods())
        .flatMap(method -> Stream.of(method.getAnnotationsByType(CsvSource.class)))
        .flatMap(source -> source.textBlock().lines())
        .toList();
  }

  @Test
  void corruptedStates() throws IOException {
    List<FaultyTraffic> tables = FaultyTraffic.of(tables(), SEED);
    SplittableRandom random = new SplittableRandom(SEED);
    List<String> lines = new ArrayList<>();
    for (int number = 0; lines.size() < Integer.getInteger("corruptions", 10_000); number++) {
      FaultyTraffic traffic = tables.get(number % tables.size());
      long seed = random.nextLong();
      long at = random.nextLong(180_000);
      List<Corruption> runs = new ArrayList<>();
      String outcome = Fate.HARMLESS.name();
      for (boolean guarded : List.of(false, true)) {
        Played played =
            traffic.play(
                number / tables.size(),
                guarded,
                crossing -> {
                  runs.add(new Corruption(crossing, seed, at));
                  return runs.get(runs.size() - 1);
                });
        if (!played.isWrongSide()) {
          break;
        }
        outcome = guarded ? Fate.ESCAPED + "\n" + traffic.describe(played) : Fate.STOPPED.name();
      }
      if (!runs.get(0).done().isEmpty()) {
        lines.add(line("corruption", number, outcome, runs.get(0).done() + "from " + at + " ms"));
      }
    }
    report("corruptions", lines);
  }

  /** An error of 5 s is a little more than {@code t_r}, which the judge allows the equipment. */
  @Test
  void wrongDelays() throws IOException {
    List<String> lines = new ArrayList<>();
    int episodes = Integer.getInteger("episodes", 60);
    int vetoed = 0;
    for (FaultyTraffic sound : FaultyTraffic.of(tables(), SEED)) {
      for (int seconds : List.of(5, 20)) {
        LoadedTable own = sound.table();
        for (Map.Entry<String, CrossingTable> wrong :
            WrongDelays.of(own.table(), seconds).entrySet()) {
          FaultyTraffic traffic =
              new FaultyTraffic(
                  new LoadedTable(wrong.getValue(), own.fingerprint(), own.file()), SEED);
          String outcome = FaultyTraffic.judge(List.of(traffic), episodes);
          boolean veto =
              !outcome.equals(Fate.HARMLESS.name())
                  && IntStream.range(0, episodes).anyMatch(traffic::meetsVeto);
          vetoed += veto ? 1 : 0;
          lines.add(
              line(
                  "delay",
                  lines.size(),
                  outcome,
                  own.file()
                      + ": "
                      + wrong.getKey()
                      + " by "
                      + seconds
                      + " s"
                      + (veto ? ", vetoed" : "")));
        }
      }
    }
    System.out.println("delays: " + vetoed + " of the wrong-side tables meet an objection");
    report("delays", lines);
  }

  @Test
  void stujComesNoLater() throws IOException {
    int warnings = 0;
    for (FaultyTraffic traffic : FaultyTraffic.of(tables(), SEED)) {
      for (int number = 0; number < Integer.getInteger("episodes", 200); number++) {
        List<Long> alone = traffic.play(number, false).stujStarts();
        assertThat(traffic.play(number, true).stujStarts())
            .as("%s, episode %d", traffic.table().file(), number)
            .isEqualTo(alone);
        warnings += alone.size();
      }
    }
    System.out.println(
        warnings + " warnings began in the same millisecond with the guard as without");
    assertThat(warnings).isPositive();
  }

  private static String line(String kind, int number, String outcome, String name)
      throws IOException {
    String[] parts = outcome.split("\n", 2);
    if (parts.length > 1) {
      Files.writeString(
          Files.createDirectories(OUT).resolve(kind + "-" + number + ".scn"), parts[1]);
    }
    return parts[0] + "\t" + number + "\t" + name;
  }

  private static void report(String kind, List<String> lines) throws IOException {
    Files.write(Files.createDirectories(OUT).resolve(kind + ".txt"), lines);
    long stopped = lines.stream().filter(line -> line.startsWith(Fate.STOPPED.name())).count();
    List<String> escaped =
        lines.stream().filter(line -> line.startsWith(Fate.ESCAPED.name())).toList();
    long wrong = stopped + escaped.size();
    System.out.println(
        kind + ": " + lines.size() + " tried, " + wrong + " wrong-side, " + stopped + " stopped");
    escaped.forEach(System.out::println);
    assertThat((double) stopped / wrong)
        .as("the share of %s that is stopped", kind)
        .isGreaterThanOrEqualTo(GOAL);
  }
}
