package cz.vzpk.tables;

import static cz.vzpk.tables.Samples.FORM;
import static cz.vzpk.tables.Samples.codes;
import static cz.vzpk.tables.Samples.edited;
import static cz.vzpk.tables.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

class FormImportTest {
  @TempDir Path folder;

  private static Object at(Object node, Object... path) {
    for (Object step : path) {
      node =
          step instanceof Integer index
              ? ((List<?>) node).get(index)
              : ((Map<?, ?>) node).get(step);
    }
    return node;
  }

  private FormImport imported(String... fromAndTo) {
    return FormImport.of(write(folder, "form.tsv", edited(FORM, fromAndTo)));
  }

  @Test
  void copiesWhatTheFormSaysErrorsIncluded() {
    FormImport result = imported("45,700", "45,522");
    Object table = new Yaml().load(result.yaml());
    assertThat(at(table, "km")).isEqualTo(45.21);
    assertThat(at(table, "basic", "t_ks")).isEqualTo(440);
    assertThat(at(table, "tracks", 1, "name")).isEqualTo("3");
    assertThat(at(table, "tracks", 1, "d_v")).isEqualTo(200);
    assertThat(at(table, "stuj", "movements", 0, "approaches", 0, "via")).isEqualTo("L-1K");
    assertThat(at(table, "stuj", "movements", 0, "whenFree"))
        .isEqualTo(Map.of("section", "1K", "t_n", 14, "t_ns", 15));
    assertThat(at(table, "stuj", "movements", 1, "approaches", 0, "start")).isEqualTo(45.522);
    assertThat(at(table, "stuj", "movements", 2, "route")).isEqualTo("L1-V2");
    assertThat(at(table, "stuj", "movements", 3, "callingOn")).isEqualTo("L1-V2");
    assertThat(at(table, "volno", "freeUnless", "V2")).isEqualTo(List.of("L1-T", "2/3+"));
    assertThat(at(table, "stuj", "occupiedUnless"))
        .isEqualTo(Map.of("X1", List.of(), "X3", List.of(), "V2", List.of("2/3+")));
    assertThat(codes(result.check())).containsExactly("error L_ps");
  }

  @Test
  void inventsNothingAndCannotRunUntilItIsFilledIn() {
    FormImport result = imported();
    Object table = new Yaml().load(result.yaml());
    assertThat(
            Stream.of(
                at(table, "station"),
                at(table, "posts"),
                at(table, "interlocking"),
                at(table, "sections", "X1"),
                at(table, "signals", "L1", "km"),
                at(table, "routes", "L1-T", "signal"),
                at(table, "stuj", "movements", 0, "track")))
        .containsOnlyNulls();
    assertThat(result.lacking()).contains("the station's name", "a movement's track (4 times)");
    assertThat(result.open())
        .singleElement()
        .asString()
        .contains("'před L1' describes a section without naming it");
    assertThatThrownBy(() -> Tables.parse(result.yaml(), "t.yaml")).hasMessageContaining("lacks");
  }

  @Test
  void takesTheSafeSideWhereRowsDifferAndSaysSo() {
    FormImport result = imported("B2\tS-3K", "B2\tL1-T", "125\t440*)", "125\t450");
    Object table = new Yaml().load(result.yaml());
    assertThat(at(table, "basic", "t_ks")).isEqualTo(450);
    assertThat(at(table, "stuj", "movements", 0, "t_ns")).isEqualTo(22);
    assertThat(at(table, "stuj", "movements", 0, "whenFree")).isNull();
    assertThat(result.yaml())
        .contains(
            "# TO SETTLE: the rows of L1-T differ in V", "differ in whenFree", "differ in t_ks");
  }

  @Test
  void givesNoAutomaticOpeningToAFormWithoutOne() {
    Path form = write(folder, "form.tsv", TextFile.read(FORM).replace("440*)", ""));
    assertThat(at(new Yaml().load(FormImport.of(form).yaml()), "basic", "t_ks")).isEqualTo("none");
  }

  @Test
  void keepsTextAsText() {
    String line = "a: [b], \"c\" # \\ &d *e";
    assertThat(at(new Yaml().load(imported("Horní – Dolní", line).yaml()), "line")).isEqualTo(line);
  }
}
