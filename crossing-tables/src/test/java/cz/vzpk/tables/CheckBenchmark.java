package cz.vzpk.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times {@code vzpk check} on tables of growing size, start-up included. It needs only the JDK: run
 * this file with {@code java} from the root of the checkout.
 */
public final class CheckBenchmark {
  private static final int RUNS = 5;

  private CheckBenchmark() {}

  /** Prints the median time for each size and format. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("vzpk-benchmark");
    Path yaml = folder.resolve("t.yaml");
    Path workbook = folder.resolve("t.xlsx");
    try {
      System.out.println("movements  YAML s  XLSX s");
      for (int tracks : List.of(3, 30, 300)) {
        Files.writeString(yaml, table(tracks));
        seconds("print", yaml.toString(), "-o", workbook.toString());
        System.out.printf(
            Locale.ROOT, "%9d  %6.2f  %6.2f%n", 4 * tracks, median(yaml), median(workbook));
      }
    } finally {
      for (Path path : List.of(yaml, workbook, folder)) {
        Files.deleteIfExists(path);
      }
    }
  }

  private static double median(Path table) throws IOException, InterruptedException {
    double[] times = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      times[i] = seconds("check", table.toString());
    }
    Arrays.sort(times);
    return times[RUNS / 2];
  }

  private static double seconds(String... args) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(Stream.concat(Stream.of("./vzpk"), Stream.of(args)).toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IllegalStateException(command.command() + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** A sound table over so many tracks, with four movements on each. */
  public static String table(int tracks) {
    String text =
        """
        format: 1
        station: benchmark
        crossing: VZPK
        kind: ALI
        km: 10.000
        interlocking: electronic
        basic: {V_t: 60, V_s: 3, V_v: 20, d_p: 11, d_s: 3, s_p: 4, t_r: 3, t_b1: 6, t_b2: 3}
        posts:
          - {name: P1, side: building, lampParts: 2, soundSources: 2}
          - {name: P2, side: platform, lampParts: 2, soundSources: 2}
        tracks:
          - {name: @, section: X@, L_z: 700, d_v: 300, odd: {edge: 9.998}, even: {edge: 10.002}}
        sections:
          K@: [9.300, 9.980]
          X@: [9.980, 10.020]
          A@: [10.020, 10.700]
        signals:
          L@: {km: 9.980, direction: odd, before: K@}
          S@: {km: 10.020, direction: even, before: A@}
        routes:
          L@-A@: {kind: train, signal: L@, sections: [X@, A@]}
          S@-K@: {kind: train, signal: S@, sections: [X@, K@]}
        volno:
          alwaysFree:
            - X@
          freeUnless:
            K@: [L@=0]
            A@: [S@=0]
        stuj:
          movements:
            - {route: L@-A@, track: @, V: 60, approaches: [{sections: [K@], t_zvs: 10}]}
            - {route: S@-K@, track: @, V: 60, approaches: [{sections: [A@], t_zvs: 10}]}
            - {callingOn: L@-A@, track: @, V: 40, approaches: [{sections: [K@]}]}
            - {callingOn: S@-K@, track: @, V: 40, approaches: [{sections: [A@]}]}
          occupiedUnless:
            X@: []
        """;
    return text.lines()
        .flatMap(
            line ->
                IntStream.rangeClosed(1, line.contains("@") ? tracks : 1)
                    .mapToObj(track -> line.replace("@", Integer.toString(track))))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
