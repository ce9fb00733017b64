package cz.vzpk.bench.generated;

import cz.vzpk.tables.SiteFile;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Times {@code vzpk design} on junctions of growing size. Run it from the root of the checkout,
 * with the jar on the class path.
 */
public final class DesignBenchmark {
  private static final int RUNS = 5;

  private DesignBenchmark() {}

  /** Prints the median times, as a command and in a warm JVM. */
  public static void main(String[] args) throws Exception {
    Path folder = Files.createTempDirectory("vzpk-benchmark");
    Path plan = folder.resolve("plan.yaml");
    try {
      System.out.println("routes  command s  warm CPU ms");
      for (String text :
          List.of(
              Files.readString(Path.of("crossing-tables/plans/zdarec.yaml")),
              Stations.junction(4),
              Stations.junction(40))) {
        Files.writeString(plan, text);
        double command = median(System::nanoTime, () -> command(plan, folder));
        for (long end = System.nanoTime() + 5_000_000_000L; System.nanoTime() < end; ) {
          SiteFile.read(plan).design();
        }
        double warm =
            median(
                ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime,
                () -> SiteFile.read(plan).design());
        System.out.printf(
            Locale.ROOT,
            "%6d  %9.2f  %7.0f%n",
            SiteFile.read(plan).railway().routes().size(),
            command,
            1000 * warm);
      }
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private static int command(Path plan, Path folder) throws IOException, InterruptedException {
    int status =
        new ProcessBuilder(
                System.getProperty("launcher", "./vzpk"),
                "design",
                plan.toString(),
                "-o",
                folder.toString(),
                "--force")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    if (status != 0) {
      throw new IllegalStateException("design ended with status " + status);
    }
    return status;
  }

  private static double median(LongSupplier clock, Callable<?> work) throws Exception {
    double[] times = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      long start = clock.getAsLong();
      work.call();
      times[i] = (clock.getAsLong() - start) / 1e9;
    }
    Arrays.sort(times);
    return times[RUNS / 2];
  }
}
