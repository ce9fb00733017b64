package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.soak.FaultyTraffic;
import java.io.IOException;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;
import org.pitest.reloc.asm.ClassReader;
import org.pitest.reloc.asm.ClassWriter;

/**
 * Puts PIT's mutants into the running core one at a time, and plays traffic against each. It runs
 * in a JVM of its own, which is ended and started again if a mutant loops for ever.
 */
public final class CoreMutants {
  private static final String PACKAGE = "cz.vzpk.core.crossing.";
  private static final Path SOURCES = Path.of("../vzpk-core/src/main/java/cz/vzpk/core/crossing");

  /** They serve the recorder and the prover, and no step of a controller runs them. */
  private static final String NOT_IN_A_STEP = "Image.*|StateCodec|Waits|package-info";

  private static final List<String> LEFT_ALONE =
      List.of("<clinit>", "toString", "hashCode", "equals");
  private static final String NOT_TRIED = "NOT_TRIED";
  private static final int AGAIN = 3;
  private static final long MOST_SECONDS = 40;

  private static @Nullable Instrumentation instrumentation;

  private CoreMutants() {}

  /** Takes the right to change loaded classes. */
  public static void premain(String options, Instrumentation given) {
    instrumentation = given;
  }

  /**
   * Tries the first mutants of a seed's order, and gives a line for each: its fate and name. The
   * property {@code only} is a pattern for the numbers of those to try.
   */
  static List<String> run(Path folder, long seed, int most, int episodes)
      throws IOException, InterruptedException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", CoreMutants.class.getName());
    manifest.getMainAttributes().putValue("Can-Redefine-Classes", "true");
    Path agent = folder.resolve("agent.jar");
    new JarOutputStream(Files.newOutputStream(agent), manifest).close();
    Path results = Files.writeString(folder.resolve("mutants.txt"), "");
    int status = AGAIN;
    while (status == AGAIN) {
      status =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:+UseSerialGC",
                  "-XX:TieredStopAtLevel=1",
                  "-Xmx512m",
                  "-javaagent:" + agent,
                  "-cp",
                  System.getProperty("java.class.path"),
                  CoreMutants.class.getName(),
                  results.toString(),
                  Long.toString(seed),
                  Integer.toString(most),
                  Integer.toString(episodes),
                  System.getProperty("only", ".*"))
              .redirectErrorStream(true)
              .redirectOutput(
                  ProcessBuilder.Redirect.appendTo(folder.resolve("mutants.log").toFile()))
              .start()
              .waitFor();
    }
    if (status != 0) {
      throw new IllegalStateException("see " + folder.resolve("mutants.log"));
    }
    return Files.readAllLines(results).stream()
        .filter(line -> !line.startsWith(NOT_TRIED))
        .toList();
  }

  /** Goes on after the last mutant that the results name. */
  public static void main(String[] words) throws Exception {
    Path results = Path.of(words[0]);
    long seed = Long.parseLong(words[1]);
    int episodes = Integer.parseInt(words[3]);
    ClassloaderByteArraySource code = ClassloaderByteArraySource.fromContext();
    GregorMutater engine =
        new GregorMutater(
            code, method -> !LEFT_ALONE.contains(method.getName()), Mutator.newDefaults());
    List<MutationDetails> mutants = new ArrayList<>();
    for (Class<?> type : classes()) {
      mutants.addAll(engine.findMutations(ClassName.fromClass(type)));
    }
    Collections.shuffle(mutants, new Random(seed));
    System.out.println(mutants.size() + " mutants");
    List<FaultyTraffic> tables = FaultyTraffic.of(GuardBenchmark.tables(), seed);
    tables.forEach(table -> table.note(episodes));
    int end = Math.min(mutants.size(), Integer.parseInt(words[2]));
    for (int i = Files.readAllLines(results).size(); i < end; i++) {
      MutationDetails mutant = mutants.get(i);
      String name = mutant.getClassName().asJavaName();
      byte[] sound = code.getBytes(name).orElseThrow();
      boolean wanted = Integer.toString(i).matches(words[4]);
      String outcome =
          wanted && redefine(name, withPoolOf(sound, engine.getMutation(mutant.getId()).getBytes()))
              ? judge(tables, episodes)
              : NOT_TRIED;
      String fate = outcome == null ? "HUNG" : outcome.split("\n", 2)[0];
      String line =
          String.join(
              "\t",
              fate,
              Integer.toString(i),
              name.substring(PACKAGE.length())
                  + "."
                  + mutant.getMethod()
                  + ":"
                  + mutant.getLineNumber(),
              mutant.getDescription());
      Files.writeString(results, line + "\n", UTF_8, StandardOpenOption.APPEND);
      if (outcome == null) {
        Runtime.getRuntime().halt(AGAIN);
      } else if (outcome.contains("\n")) {
        Files.writeString(
            results.resolveSibling("mutant-" + i + ".scn"), outcome.split("\n", 2)[1]);
      }
      if (!outcome.equals(NOT_TRIED) && !redefine(name, sound)) {
        System.out.println(name + " cannot be put back");
        Runtime.getRuntime().halt(AGAIN);
      }
    }
  }

  private static List<Class<?>> classes() throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.list(SOURCES)) {
      for (Path file : files.sorted().toList()) {
        String name = String.valueOf(file.getFileName()).replace(".java", "");
        if (!name.matches(NOT_IN_A_STEP)) {
          classes.add(Class.forName(PACKAGE + name));
        }
      }
    }
    for (int i = 0; i < classes.size(); i++) {
      Stream.of(classes.get(i).getDeclaredClasses())
          .sorted(Comparator.comparing(Class::getName))
          .forEach(classes::add);
    }
    return classes;
  }

  /** The JVM can damage a record that is redefined with its constants in another order. */
  private static byte[] withPoolOf(byte[] sound, byte[] mutant) {
    ClassWriter writer = new ClassWriter(new ClassReader(sound), 0);
    new ClassReader(mutant).accept(writer, 0);
    return writer.toByteArray();
  }

  /** False where the JVM refuses it, as it does for a record with no components. */
  private static boolean redefine(String name, byte[] code)
      throws ClassNotFoundException, UnmodifiableClassException {
    try {
      requireNonNull(instrumentation)
          .redefineClasses(new ClassDefinition(Class.forName(name), code));
      return true;
    } catch (UnsupportedOperationException e) {
      return false;
    }
  }

  /** Null if it hangs. One that hangs, or throws outside a step, renews no lease. */
  private static @Nullable String judge(List<FaultyTraffic> tables, int episodes)
      throws InterruptedException {
    FutureTask<String> task =
        new FutureTask<>(
            () -> {
              tables.forEach(FaultyTraffic::rebuild);
              return FaultyTraffic.judge(tables, episodes);
            });
    new Thread(task).start();
    try {
      return task.get(MOST_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      System.out.println(e.getCause());
      return "THROWS";
    } catch (TimeoutException e) {
      return null;
    }
  }
}
