package cz.vzpk.tables;

import static cz.vzpk.tables.figures.Formulas.plain;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.Finding;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the results of a check, for people and for scripts. */
public final class CheckReport {
  private static final int JSON_VERSION = 1;

  /**
   * The clause of TS 1/2018-Z behind each code. A code that is only about reading a file has none.
   */
  private static final Map<String, String> CLAUSES =
      clauses(
          "1.4", "naming",
          "2.7", "sound",
          "2.11", "t_u t_u1 t_u2 t_o t_zz",
          "2.14", "posts",
          "2.23", "lamp-redundancy",
          "2.25", "sound-redundancy",
          "2.29", "speed",
          "2.3", "interlocking",
          "3.2", "neighbour",
          "3.3",
              "route-without-movement gap order approach-short via when-free crossing-section"
                  + " overrun route-points approach-way approach-points excuse",
          "3.5", "button-time",
          "3.6", "t_m1 t_m2 L_D opening-time",
          "3.7", "t_ks",
          "3.8", "volno-zone",
          "3.9", "fingerprint plan",
          "3.10", "cover prejezdnik signal",
          "3.12", "signal-place",
          "3.13", "calling-on",
          "4.1", "announcement",
          "B", "d_T t_L L_p L_ps start t_zv t_zvs t_n t_ns t_k edge km line-speed",
          "B.2", "kind",
          "B.3", "t_v");

  private CheckReport() {}

  private static Map<String, String> clauses(String... clausesAndCodes) {
    Map<String, String> clauses = new HashMap<>();
    for (int i = 0; i < clausesAndCodes.length; i += 2) {
      for (String code : clausesAndCodes[i + 1].split(" ", -1)) {
        clauses.put(code, clausesAndCodes[i]);
      }
    }
    return Map.copyOf(clauses);
  }

  /** One finding on one line. */
  public static Text lineText(Finding finding) {
    List<Text> facts = new ArrayList<>(List.of(Text.plain(finding.code())));
    Optional.ofNullable(CLAUSES.get(finding.code()))
        .ifPresent(
            clause ->
                facts.add(
                    clause.equals("B") ? TablesText.ANNEX_B.of() : TablesText.CLAUSE.of(clause)));
    Finding.Figures figures = finding.figures();
    if (figures.stated() != null && figures.computed() != null) {
      facts.add(
          TablesText.STATED_COMPUTED.of(
              Text.decimal(plain(figures.stated())), Text.decimal(plain(figures.computed()))));
    }
    BigDecimal warning = finding.isError() ? figures.warningSeconds() : null;
    return Text.all(
        finding,
        warning == null ? "" : TablesText.PEDESTRIAN_MAY_GET_ONLY.of(Text.decimal(plain(warning))),
        " [",
        Text.join("; ", facts),
        "]");
  }

  /** The same in English. */
  public static String line(Finding finding) {
    return lineText(finding).toString();
  }

  /** The findings of one file, and a last line with its fingerprint. */
  public static List<Text> linesText(CheckResult result) {
    long warnings = result.findings().size() - result.errors();
    Text counts = TablesText.COUNTS.of(result.errors(), warnings);
    Text summary =
        switch (result.kind()) {
          case TABLE -> TablesText.FINGERPRINT.of(result.subject(), counts, result.fingerprint());
          case FORM ->
              TablesText.BARE_FORM_NO_TRACK.of(result.subject(), counts, result.fingerprint());
          case UNUSABLE -> TablesText.CANNOT_USED.of(counts);
        };
    return Stream.concat(
            result.findings().stream().map(CheckReport::lineText),
            Stream.of(Text.all(result.file(), ": ", summary)))
        .map(line -> line.map(words -> words.replaceAll("\\p{Cc}", "?")))
        .toList();
  }

  /** The same in English. */
  public static List<String> lines(CheckResult result) {
    return Text.english(linesText(result));
  }

  /** All results as one JSON document. */
  public static String json(List<CheckResult> results) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("version", JSON_VERSION);
      json.writeArrayFieldStart("files");
      for (CheckResult result : results) {
        json.writeStartObject();
        json.writeStringField("file", result.file());
        json.writeStringField("kind", Words.of(result.kind()));
        json.writeStringField(
            "fingerprint", result.fingerprint().isEmpty() ? null : result.fingerprint());
        json.writeNumberField("errors", result.errors());
        json.writeNumberField("warnings", result.findings().size() - result.errors());
        json.writeArrayFieldStart("findings");
        for (Finding finding : result.findings()) {
          write(finding, json);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Finding finding, JsonGenerator json) throws IOException {
    String position = finding.place().position();
    json.writeStartObject();
    json.writeStringField("severity", Words.of(finding.severity()));
    json.writeStringField("code", finding.code());
    number(json, "line", position.matches("\\d+") ? new BigDecimal(position) : null);
    json.writeStringField("cell", position.contains("!") ? position : null);
    json.writeStringField("clause", CLAUSES.get(finding.code()));
    number(json, "stated", finding.figures().stated());
    number(json, "computed", finding.figures().computed());
    number(json, "warningSeconds", finding.figures().warningSeconds());
    json.writeStringField("cause", finding.cause());
    json.writeStringField("remedy", finding.remedy());
    json.writeEndObject();
  }

  private static void number(JsonGenerator json, String name, @Nullable BigDecimal number)
      throws IOException {
    json.writeFieldName(name);
    if (number == null) {
      json.writeNull();
    } else {
      json.writeNumber(plain(number));
    }
  }
}
