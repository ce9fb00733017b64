package cz.vzpk.tables.site;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.read.SiteReader;
import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How a site is written, and where within its tolerance a joint lies, changes no verdict. */
class SiteInvarianceTest {
  private static final boolean LONG = Boolean.getBoolean("vzpk.long");
  private static final int SEEDS = LONG ? 50 : 2;
  private static final Pattern LIST = Pattern.compile("(?m)^(\\w+):\n((?:  - .*\n)++)(?! )");
  private static final Pattern END = Pattern.compile("\\b(from|to): (\\d+)\\.(\\d{3})");

  static Stream<Path> sites() {
    return Stream.of(
            SiteSamples.SITES,
            SiteSamples.SITES.resolve("faulty"),
            SiteSamples.CASES.resolve("good"),
            SiteSamples.CASES.resolve("faulty"))
        .flatMap(folder -> SiteSamples.in(folder).stream());
  }

  /**
   * Each finding's level and rule, and how much code each rule computes. Names go by km, so a
   * mirror changes those.
   */
  private static List<String> verdict(String yaml) {
    SiteReport report = SiteSamples.check(yaml);
    return Stream.concat(
            report.remarks().stream()
                .filter(remark -> !SiteSamples.NAMING.contains(remark.rule().code()))
                .map(remark -> remark.level() + " " + remark.rule().code()),
            report.stretches().stream()
                .map(
                    stretch ->
                        stretch.need()
                            + " "
                            + stretch.rule().code()
                            + " "
                            + stretch.span().length()))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("sites")
  void noVerdictChanges(Path file) {
    String site = TextFile.read(file).replaceAll("(?m)^#.*\n", "");
    List<String> verdict = verdict(site);
    assertThat(verdict(SiteSamples.mirrored(site))).as("mirrored").isEqualTo(verdict);
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(31L * seed + file.getFileName().toString().hashCode());
      String varied = reordered(withJointsMoved(site, random), random);
      varied = seed % 2 == 0 ? varied : SiteSamples.mirrored(varied);
      assertThat(verdict(varied)).as("seed %d:%n%s", seed, varied).isEqualTo(verdict);
    }
  }

  /** These lie on the limits, where a joint cannot move freely. */
  @Test
  void noVerdictAtALimitChanges() {
    Random random = new Random(1);
    for (SiteRulesTest.Case each : SiteRulesTest.cases()) {
      if (LONG || random.nextInt(25) == 0) {
        for (String site : List.of(each.within(), each.beyond())) {
          assertThat(verdict(reordered(SiteSamples.mirrored(site), random)))
              .as("%s", each)
              .isEqualTo(verdict(site));
        }
      }
    }
  }

  @Test
  void theVariationsDoVary() {
    String site = SiteSamples.text("rudna-ls-160");
    assertThat(withJointsMoved(site, new Random(1))).doesNotContain("from: 41.400, to: 42.500");
    assertThat(reordered(site, new Random(1)).lines().toList())
        .containsExactlyInAnyOrderElementsOf(site.lines().toList())
        .isNotEqualTo(site.lines().toList());
  }

  /**
   * The order of areas and speeds has a meaning, and so has that of tracks for the markers beside
   * them.
   */
  private static String reordered(String yaml, Random random) {
    Set<String> fixed =
        yaml.matches("(?s).*\n(stop|location)Markers:\n.*")
            ? Set.of("areas", "speeds", "tracks")
            : Set.of("areas", "speeds");
    return LIST.matcher(yaml)
        .replaceAll(
            list -> {
              List<String> entries = new ArrayList<>(list.group(2).lines().toList());
              if (!fixed.contains(list.group(1))) {
                Collections.shuffle(entries, random);
              }
              return Matcher.quoteReplacement(
                  list.group(1) + ":\n" + String.join("\n", entries) + "\n");
            });
  }

  /**
   * Moves each joint at a signal, with the code that ends there, to between 2 m before the signal
   * and 6 m beyond.
   */
  private static String withJointsMoved(String yaml, Random random) {
    Site site = SiteReader.read(yaml, "site.yaml");
    Map<String, Integer> moved = new HashMap<>();
    for (Sign signal : site.plan().signs()) {
      if (signal.stops() || signal.announces()) {
        boolean paired =
            site.plan().signs(signal.track()).stream()
                .anyMatch(
                    other ->
                        other.spot().equals(signal.spot().reversed())
                            && (other.stops() || other.announces()));
        int most = paired ? 2 : 6;
        int at =
            signal
                .spot()
                .plus(new int[] {-2, most, random.nextInt(most + 3) - 2}[random.nextInt(3)])
                .at();
        moved.put(
            signal.track().name() + " " + signal.at(), signal.track().holds(at) ? at : signal.at());
      }
    }
    List<String> lines = new ArrayList<>(yaml.lines().toList());
    for (Shape shape : List.of(Shape.CODING, Shape.DETECTION)) {
      for (Entry entry : site.entries(shape)) {
        int line = Integer.parseInt(entry.place().position()) - 1;
        lines.set(
            line,
            END.matcher(lines.get(line))
                .replaceAll(
                    end -> {
                      int at = Integer.parseInt(end.group(2) + end.group(3));
                      return end.group(1)
                          + ": "
                          + entry
                              .km(moved.getOrDefault(entry.get(Key.TRACK) + " " + at, at))
                              .toString();
                    }));
      }
    }
    return String.join("\n", lines) + "\n";
  }
}
