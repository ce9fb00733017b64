package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.io.link.Served;
import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What programs and scripts that were written for release 0.1.0 call. More may be offered. */
class ReleasedInterfacesTest {
  private static final Path RELEASE = ReleasedFilesTest.RELEASE;

  @TempDir Path data;

  private static List<String> released(String file) throws IOException {
    List<String> lines = Files.readAllLines(RELEASE.resolve(file));
    assertThat(lines).as(file).isNotEmpty();
    return lines;
  }

  private static void keeps(String file, Set<String> offered) throws IOException {
    assertThat(released(file).stream().filter(line -> !offered.contains(line)))
        .as("gone or changed, of " + file)
        .isEmpty();
  }

  private static List<Served> withBarriers() {
    return Scenario.served(List.of(Tables.load(RELEASE.resolve("tables/lhota-vzpk2.yaml"))));
  }

  private static Set<String> offeredBy(String type) {
    try {
      return Offers.ofType(Class.forName(type, false, Main.class.getClassLoader()));
    } catch (ClassNotFoundException e) {
      return Set.of();
    }
  }

  @Test
  void everyPublicTypeAndMemberIsStillThere() throws IOException {
    List<String> lost = new ArrayList<>();
    String type = "";
    Set<String> offered = Set.of();
    for (String line : released("api.txt")) {
      if (!line.startsWith(" ")) {
        type = line;
        offered = offeredBy(type);
      } else if (!offered.contains(line.strip())) {
        lost.add(type + ": " + line.strip());
      }
    }
    assertThat(lost).as("gone or changed").isEmpty();
  }

  @Test
  void everyCommandTakesItsFlags() throws IOException {
    keeps("commands.txt", Offers.ofCommands());
  }

  @Test
  void everyMetricHasItsTypeAndLabels() throws IOException {
    keeps("metrics.txt", Offers.ofMetrics(Offers.scrape(withBarriers(), data)));
  }

  @Test
  void everyRouteIsServed() throws IOException {
    try (PanelStand panel = new PanelStand(withBarriers(), data)) {
      assertThat(Http.get(panel.url() + "/no-such-route").status()).isEqualTo(404);
      for (String route : released("routes.txt")) {
        String url = panel.url() + route.split(" ")[1];
        Http answer = route.startsWith("GET ") ? Http.get(url) : Http.post(url, "");
        assertThat(answer.status()).as(route).isNotIn(404, 405, 500);
      }
    }
  }
}
