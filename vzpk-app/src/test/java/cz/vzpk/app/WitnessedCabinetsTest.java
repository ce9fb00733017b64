package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.cabinet.CabinetRun;
import cz.vzpk.bench.fat.Witnessed;
import cz.vzpk.bench.report.Outcome;
import cz.vzpk.tables.form.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole witnessed set through a rig and a sound cabinet of each kind, in virtual time. */
@Tag("thorough")
class WitnessedCabinetsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hlubocany-vzpk",
        "lhota-vzpk2",
        "dubina-vzpk",
        "rovna-vzpk",
        "vresna-vzpk",
        "olsany-vzpk",
        "lipnice-vzpk1 lipnice-vzpk2 lipnice-vzpk3"
      })
  void passesWithinAnHour(String names) throws IOException {
    List<String> tables =
        Stream.of(names.split(" ")).map(name -> Call.TABLES + name + ".yaml").toList();
    VirtualCabinet room =
        new VirtualCabinet(VirtualCabinet.draft(folder, tables, wiring -> wiring, rig -> rig));
    Witnessed set = Witnessed.choose(room.table.table(), room.cases(Language.EN), room.venue());
    CabinetRun.Ending ending = room.run(set.cases(), false, Language.EN);

    assertThat(ending.outcomes()).as(String.join("\n", room.log)).allMatch(Outcome::passed);
    for (Outcome outcome : ending.outcomes()) {
      assertThat(outcome.measures()).allMatch(each -> each.isMet(outcome.result().trace()));
    }
    assertThat(room.stage.nowMillis()).isLessThan(3_600_000);
  }
}
