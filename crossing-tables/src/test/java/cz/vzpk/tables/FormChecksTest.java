package cz.vzpk.tables;

import static cz.vzpk.tables.Samples.FORM;
import static cz.vzpk.tables.Samples.check;
import static cz.vzpk.tables.Samples.codes;
import static cz.vzpk.tables.Samples.edited;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.tables.source.TextFile;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormChecksTest {
  /** In these tests, → stands for a tab. */
  private static CheckResult form(String... fromAndTo) {
    return text(
        edited(
            FORM,
            Stream.of(fromAndTo).map(part -> part.replace('→', '\t')).toArray(String[]::new)));
  }

  private static CheckResult text(String text) {
    return check(text.getBytes(UTF_8), "t.csv");
  }

  @Test
  void findsNothingInASoundForm() {
    assertThat(form().findings()).isEmpty();
    assertThat(form().kind()).isEqualTo(CheckResult.Kind.FORM);
    assertThat(form("12→11", "12→10").fingerprint()).isNotEqualTo(form().fingerprint());
  }

  @Test
  @Tag("clause-3.9")
  void blamesAWrongStartOnceAndNamesIt() {
    assertThat(form("45,700", "45,522").findings())
        .singleElement()
        .satisfies(
            finding ->
                assertThat(CheckReport.line(finding))
                    .startsWith("t.csv:26: error:")
                    .contains(
                        "km 45,522, which is 312 m out and not the 490 m",
                        "start at km 45,700",
                        "only 11.3 s",
                        "[L_ps; Annex B; stated 490, computed 312]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          →9,5→          | →9,4→           | error d_T
          →11,4→         | →11,3→          | error t_v
          →22,4→         | →22,3→          | error t_L
          →123→          | →122→           | error t_k
          125→440        | 125→438         | error t_ks
          →436→          | →435→           | error L_p
          →249→          | →248→           | error L_p
          →8→8→          | →9→8→           | error t_zv
          →12→11→        | →12→13→         | error t_zvs
          21→21          | 21→20           | error t_ns
          14→15          | 14→13           | error t_ns
          490→45,700→12→11 | 313→45,523→0→0 | error approach-short
          490→45,700→12→11 | 313→→0→0      | error approach-short
          249→→→→→       | 249→→→→5→       | error t_zvs
          VZPK ALI       | VZPK AZLI       | error kind
          bez závor      | celé            | error kind
          VZPK1          | VZPK2           | error naming
          VZPK1          | VZPK3           | warning naming
          →2/3-→         | →46146→         | error condition
          →L1=0          | →L3=0           | error volno-zone
          →X1, X3, V2    | →X1, V2         | error crossing-section
          21→21          | 15→21           | warning t_n
          B2→            | B1→             | warning start
          →→→sudý→45,212 | →→→sudý→45,209  | warning edge
          kromě→---      | kromě→1aK       | warning not-kept
          →70→436        | →70, 40 od km 45,1→436 | warning not-kept
          """)
  void findsAWrongEntry(String from, String to, String finding) {
    assertThat(codes(form(from, to)))
        .contains(finding)
        .filteredOn(code -> code.startsWith("error"))
        .isSubsetOf(finding, "error t_zz", "error t_u", "error t_o");
  }

  @Test
  @Tag("clause-2.11")
  void checksTheTimesOfBarriers() {
    BiFunction<String, String, List<String>> timed =
        (warning, lowering) ->
            codes(
                form(
                    "ALI",
                    "AZLI",
                    "bez závor",
                    "celé",
                    "t_zz (s)→---",
                    "t_zz (s)→" + warning,
                    "t_u (s)→---",
                    "t_u (s)→" + lowering,
                    "t_o (s)→---",
                    "t_o (s)→7"));
    assertThat(timed.apply("12", "6")).isEmpty();
    assertThat(timed.apply("11", "6")).containsExactly("error t_zz");
    assertThat(timed.apply("15", "6")).containsExactly("error t_zz");
    assertThat(timed.apply("12", "8")).containsExactly("error t_u");
    assertThat(timed.apply("12", "---")).containsExactly("error t_u");
  }

  private static String cells(String text, String separator, UnaryOperator<List<String>> row) {
    return text.lines()
        .map(line -> String.join(separator, row.apply(List.of(line.split("\t", -1)))))
        .collect(Collectors.joining("\n"));
  }

  static Stream<Named<UnaryOperator<String>>> savings() {
    Map<String, UnaryOperator<String>> ways = new LinkedHashMap<>();
    ways.put("semicolons", text -> "sep=;\r\n" + text.replace('\t', ';').replace("\n", "\r\n"));
    ways.put(
        "commas and quotes",
        text -> cells(text, ",", row -> row.stream().map(cell -> '"' + cell + '"').toList()));
    ways.put("decimal points", text -> text.replaceAll("(\\d),(\\d)", "$1.$2"));
    ways.put(
        "titles and empty rows",
        text -> "Stavba 12\nA note\t2026\n\n" + text.replace("\n", "\n\t\t\n"));
    ways.put("moved right", text -> text.replaceAll("(?m)^", "\t\t"));
    ways.put("stray spaces", text -> text.replace("\t", " \t\u00A0 "));
    ways.put(
        "other dashes",
        text ->
            text.replace("–", "-").replace("---", "—").replace("L1-T", "L1–T").replace("3-", "3−"));
    ways.put("symbols as pasted", text -> text.replaceAll("\\b([tdLsV])_(\\w+)", "$1 _{$2}"));
    ways.put("symbols as typed", text -> text.replace("_", "").replaceAll(" \\((m|s)\\)", " [$1]"));
    ways.put(
        "values beside their labels",
        text ->
            text.replace("km: ", "km:\t")
                .replace("OZNAČENÍ ", "OZNAČENÍ:\t")
                .replace("TRAŤ: ", "TRAŤ:\t"));
    ways.put(
        "merged cells written out",
        text -> text.replace("\t\t\tsudý", "3\t400\t200\tsudý").replaceFirst("3\t400", "1\t400"));
    ways.put(
        "blocks in another order",
        text ->
            text.substring(text.indexOf("SIGNÁL STŮJ"))
                + text.substring(0, text.indexOf("SIGNÁL STŮJ")));
    ways.put(
        "columns in another order",
        text ->
            cells(
                text,
                "\t",
                row -> {
                  List<String> swapped = new ArrayList<>(row);
                  if (row.size() > 10) {
                    Collections.swap(swapped, 1, 10);
                    Collections.swap(swapped, 7, 8);
                  }
                  return swapped;
                }));
    return ways.entrySet().stream().map(way -> Named.of(way.getKey(), way.getValue()));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void readsAFormAsPeopleSaveIt(UnaryOperator<String> saving) {
    CheckResult result = text(saving.apply(TextFile.read(FORM)));
    assertThat(result.findings()).isEmpty();
    assertThat(result.fingerprint()).isEqualTo(form().fingerprint());
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1250", "UTF-16", "x-UTF-16LE-BOM"})
  void readsAnyEncoding(String charset) {
    CheckResult result = check(TextFile.read(FORM).getBytes(Charset.forName(charset)), "t.txt");
    assertThat(result.findings()).isEmpty();
    assertThat(result.fingerprint()).isEqualTo(form().fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          →2/3-→        | →02.III→        | 26: error: the cell holds the date '02.III'
          →6,50→        | →11.05.2026→    | 5: error: the cell holds the date
          →6,50→        | →6→50→          | 5: error: '50' belongs to no known label
          45,700        | 45700           | 26: error: start is km 45700
          V_s (km/h)    | V_s (m/s)       | 4: error: '3' belongs to no known label
          s_p (m)→4     | d_s (m)→4       | d_s stands twice with different values
          →50→312       | →→312           | 26: error: this row of the Stůj table lacks its speed
          14→15→1K      | 14→15           | 25: error: this row of the Stůj table lacks its movement
          →sudý→        | →tam→           | 12: error: this row of the tracks lacks its track or its direction
          B2→S-3K       | B2→"S-3K        | 26: error: a quoted cell does not end properly
          """)
  void namesWhatItCannotRead(String from, String to, String message) {
    CheckResult result = form(from, to);
    assertThat(result.kind()).isEqualTo(CheckResult.Kind.UNUSABLE);
    assertThat(result.findings())
        .anySatisfy(finding -> assertThat(finding.toString()).contains(message));
  }

  @Test
  void losesNoRowToANoteOrAStrayTitle() {
    assertThat(codes(form("22→22", "22→22→→poznámky", "21→21", "21→20"))).contains("error t_ns");
    assertThat(codes(form("B2→", "POZNÁMKY\nB2→"))).contains("error unread");
  }

  @Test
  void refusesOver5000Rows() {
    assertThat(codes(form("B2→", "-→S-1K→→40 (PN)\n".repeat(5000) + "B2→")))
        .containsExactly("error limit");
  }

  @Test
  void isNeverRunAsATable() {
    assertThatThrownBy(() -> Tables.load(FORM))
        .hasMessageContaining("bare form")
        .hasMessageContaining("vzpk import");
    assertThat(text("name,age\nx,3\n").findings())
        .singleElement()
        .asString()
        .contains("no Annex B form");
  }
}
