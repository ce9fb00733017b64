package cz.vzpk.bench.logic;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kind R beside an interlocking, which no example table has. */
class DriverStartsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @Tag("clause-B.2")
  @ValueSource(
      strings = {
        "2..9.9 expect aspect idle;10 remote 1;11..49.9 expect aspect stuj;51..60 expect aspect"
            + " idle;0..42 expect permit L1-1TK off;44..49 expect permit L1-1TK on;50 command NUP"
            + " 1",
        "2..9.9 expect aspect idle;10 signal L1 proceed;12 signal L1 stop;11..60 expect aspect"
            + " stuj;0..60 expect permit L1-1TK off",
        "2..9.9 expect aspect idle;10 section B1 occupied;12 section B1 free;11..60 expect aspect"
            + " stuj"
      })
  void aSetRouteWaitsForTheDriverUnlessItsTrainMayMove(String statements) throws IOException {
    String table =
        Files.readString(Examples.TABLES.resolve("rovna-vzpk.yaml"))
            .replace("kind: KLI", "kind: RLI")
            .replace("- route: L1-1TK", "- route: L1-1TK\n      startedBy: driver");
    Files.writeString(folder.resolve("r.yaml"), table);
    String text =
        "scenario R;table r.yaml;1 section 1K occupied;1 route L1-1TK locked;" + statements;
    assertThat(
            Player.play(
                    new ScenarioReader().parse(text.replace(';', '\n'), folder.resolve("r.scn")))
                .failures())
        .isEmpty();
  }
}
