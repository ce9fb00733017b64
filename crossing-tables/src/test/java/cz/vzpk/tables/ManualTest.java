package cz.vzpk.tables;

import static cz.vzpk.tables.Samples.BOREK;
import static cz.vzpk.tables.Samples.check;
import static cz.vzpk.tables.Samples.edited;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.read.Keys;
import cz.vzpk.tables.source.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the schema and the manual to what the loader does. */
class ManualTest {
  private static final String SCHEMA_TEXT = TextFile.read(Path.of("../docs/table.schema.json"));
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(SCHEMA_TEXT);

  @ParameterizedTest
  @EnumSource(Keys.class)
  void schemaAndReferenceKnowEveryKey(Keys keys) throws IOException {
    JsonNode root = new ObjectMapper().readTree(SCHEMA_TEXT);
    JsonNode part =
        keys == Keys.TABLE
            ? root
            : root.path("definitions").path(keys == Keys.WHEN_FREE ? "whenFree" : Words.of(keys));
    assertThat(part.path("properties").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(keys.names());
    assertThat(TextFile.read(Path.of("../docs/table.md")))
        .contains(keys.names().stream().map(key -> "`" + key + "`").toList());
  }

  @ParameterizedTest
  @MethodSource("cz.vzpk.tables.Samples#tables")
  void schemaAcceptsTheExamples(Path table) {
    assertThat(SCHEMA.validate(TextFile.read(table), InputFormat.YAML)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t_zvs: 13      | t_zws: 13
          V: 60          | V: fast
          t_r: 3         | t_r: -3
          kind: KLI      | kind: KIL
          direction: odd | direction: up
          d_p: 11.05     | ''
          """)
  void schemaRefusesWhatTheLoaderDoes(String from, String to) {
    String yaml = edited(BOREK, from, to);
    assertThat(SCHEMA.validate(yaml, InputFormat.YAML)).isNotEmpty();
    assertThat(check(yaml).kind()).isEqualTo(CheckResult.Kind.UNUSABLE);
  }

  @Test
  void guideShowsWhatCheckPrints() {
    String yaml =
        TextFile.read(Path.of("tables/hlubocany-vzpk.yaml")).replace("t_zvs: 34", "t_zvs: 35");
    CheckResult result = check(yaml.getBytes(UTF_8), "vzpk.yaml");
    assertThat(result.findings()).hasSize(1);
    assertThat(TextFile.read(Path.of("../docs/plan.md")))
        .contains(CheckReport.lines(result).get(0));
  }
}
