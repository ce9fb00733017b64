package cz.vzpk.io.history;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import cz.vzpk.core.text.Catalogue;
import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Kind;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes entries and moments for people, for programs and for spreadsheets. */
public final class Listing {
  private static final int FORMAT = 1;
  private static final int LONGEST_TEXT = 20_000;
  private static final JsonFactory JSON = new JsonFactory();
  private static final DateTimeFormatter CZECH =
      DateTimeFormatter.ofPattern("dd.MM.uuuu';'HH:mm:ss';'SSS", Locale.ROOT);

  /**
   * What Excel would take for a formula, a number or a date: track 4/5 would become the 4th of May.
   */
  private static final Pattern NOT_TEXT = Pattern.compile("\\s*[-=+@\\d].*", Pattern.DOTALL);

  private final Format format;
  private final Times times;
  private final PrintWriter out;
  private final Catalogue language;

  /** The forms of a listing. */
  public enum Format {
    TEXT,
    /** One object a line. */
    JSON,
    /** As Czech Excel opens it: UTF-8 with a mark, semicolons, and the day first. */
    CSV
  }

  /** Writes to {@code out}, which must encode UTF-8. */
  public Listing(Format format, Times times, PrintWriter out) {
    this(format, times, out, Catalogue.ENGLISH);
  }

  /** The same in a language. JSON stays English, and so do the codes and the headings of CSV. */
  public Listing(Format format, Times times, PrintWriter out, Catalogue language) {
    this.language = language;
    this.format = format;
    this.times = times;
    this.out = out;
  }

  /** Comes before the first entry. */
  public void beginEntries() {
    if (format == Format.CSV) {
      out.print("\uFEFFentry;date;time;ms;utc;mono;crossing;kind;name;value;operator;reason\r\n");
    }
  }

  /** Writes one entry. */
  public void entry(Entry entry) {
    switch (format) {
      case TEXT -> out.print(line(entry) + "\n");
      case JSON -> json(json -> members(entry, json));
      case CSV ->
          out.print(
              entry.number()
                  + ";"
                  + czech(entry.utcMillis())
                  + ";"
                  + Instant.ofEpochMilli(entry.utcMillis())
                  + ";"
                  + entry.monoMillis()
                  + ";"
                  + cells(
                      entry.crossing(),
                      entry.kind().word(),
                      entry.name(),
                      entry.value(),
                      operator(entry),
                      reason(entry)));
    }
  }

  private String line(Entry entry) {
    String reason = reason(entry);
    String operator = operator(entry);
    String what =
        (name(entry)
                + (operator.isEmpty() ? "" : ListingText.BY.of(operator).in(language))
                + (entry.kind() == Kind.COMMAND ? ": " : " ")
                + Terms.value(entry.name(), entry.value()).in(language))
            .strip();
    return plain(
            String.format(
                Locale.ROOT,
                "%7d  %s  %-7s %-12s %s",
                entry.number(),
                times.text(entry.utcMillis()),
                entry.crossing(),
                Text.term(entry.kind().word(), "kind").in(language),
                what + (what.isEmpty() || reason.isEmpty() ? "" : ": ") + reason))
        .stripTrailing();
  }

  private String name(Entry entry) {
    return (entry.kind() == Kind.PRUNED ? ListingText.UP_TO_ENTRY.of() : Terms.name(entry.name()))
        .in(language);
  }

  private String reason(Entry entry) {
    return switch (entry.kind()) {
      case GAP ->
          ListingText.GAP_SINCE.of(said(entry), times.text(History.from(entry))).in(language);
      case STEP ->
          entry.details().entrySet().stream()
              .map(word -> word.getKey() + "=" + word.getValue())
              .collect(Collectors.joining(", "));
      default -> said(entry);
    };
  }

  private String said(Entry entry) {
    return language.equals(Catalogue.ENGLISH) ? entry.reason() : entry.reasonText().in(language);
  }

  private static String operator(Entry entry) {
    return entry.kind() == Kind.COMMAND ? entry.details().getOrDefault("operator", "") : "";
  }

  private void members(Entry entry, JsonGenerator json) throws IOException {
    json.writeNumberField("entry", entry.number());
    time(entry.utcMillis(), json);
    json.writeNumberField("mono", entry.monoMillis());
    json.writeStringField("crossing", entry.crossing());
    json.writeStringField("kind", entry.kind().word());
    json.writeStringField("name", entry.name());
    json.writeStringField("value", entry.value());
    json.writeStringField("reason", entry.reason());
    object("data", entry.details(), json);
  }

  /** Writes the crossings at one moment. */
  public void moments(List<Moment> moments) {
    if (format == Format.CSV) {
      out.print("\uFEFFcrossing;part;name;value\r\n");
    }
    for (Moment moment : moments) {
      switch (format) {
        case TEXT -> text(moment);
        case JSON -> json(json -> members(moment, json));
        case CSV -> {
          if (!moment.doubt().isEmpty()) {
            out.print(cells(moment.crossing(), "doubt", "", moment.doubtText().in(language)));
          }
          parts(moment, language)
              .forEach(
                  (part, words) ->
                      words.forEach(
                          (name, word) -> out.print(cells(moment.crossing(), part, name, word))));
        }
      }
    }
  }

  private static Map<String, Map<String, String>> parts(Moment moment, Catalogue language) {
    Map<String, String> reasons = new LinkedHashMap<>();
    moment.reasonsText().forEach((name, text) -> reasons.put(name, text.in(language)));
    Map<String, Map<String, String>> parts = new LinkedHashMap<>();
    parts.put("outputs", moment.outputs());
    parts.put("reasons", reasons);
    parts.put("inputs", moment.inputs());
    return parts;
  }

  private void text(Moment moment) {
    out.println(
        plain(
            ListingText.MOMENT
                .of(
                    moment.crossing(),
                    times.text(moment.utcMillis()),
                    moment.entry(),
                    moment.fingerprint(),
                    moment.version())
                .in(language)));
    if (!moment.doubt().isEmpty()) {
      out.println(plain(ListingText.NOT_CERTAIN.of(moment.doubtText()).in(language)));
    }
    parts(moment, language)
        .forEach(
            (part, words) -> {
              out.println(language.term(part, ""));
              words.forEach(
                  (name, word) -> {
                    Long since = moment.sinceUtcMillis().get(name);
                    out.println(
                        plain(
                                String.format(
                                    Locale.ROOT,
                                    "  %-22s %-11s%s",
                                    Terms.name(name).in(language),
                                    Terms.value(name, word).in(language),
                                    since == null
                                        ? ""
                                        : ListingText.SINCE.of(times.text(since)).in(language)))
                            .stripTrailing());
                  });
            });
  }

  private void members(Moment moment, JsonGenerator json) throws IOException {
    json.writeStringField("crossing", moment.crossing());
    time(moment.utcMillis(), json);
    json.writeNumberField("entry", moment.entry());
    json.writeStringField("doubt", moment.doubt());
    json.writeStringField("table", moment.fingerprint());
    json.writeStringField("version", moment.version());
    for (Map.Entry<String, Map<String, String>> part :
        parts(moment, Catalogue.ENGLISH).entrySet()) {
      object(part.getKey(), part.getValue(), json);
    }
  }

  private interface Members {
    void write(JsonGenerator json) throws IOException;
  }

  private void json(Members members) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("v", FORMAT);
      members.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.print(text + "\n");
  }

  private void time(long utcMillis, JsonGenerator json) throws IOException {
    json.writeStringField("time", times.text(utcMillis).replace(' ', 'T'));
    json.writeNumberField("utc", utcMillis);
  }

  private static void object(String name, Map<String, String> words, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> word : words.entrySet()) {
      json.writeStringField(word.getKey(), word.getValue());
    }
    json.writeEndObject();
  }

  private String czech(long utcMillis) {
    return CZECH.format(Instant.ofEpochMilli(utcMillis).atZone(times.zone()));
  }

  private static String cells(String... texts) {
    return Arrays.stream(texts).map(Listing::cell).collect(Collectors.joining(";", "", "\r\n"));
  }

  private static String cell(String raw) {
    String text = plain(raw);
    boolean risky = NOT_TEXT.matcher(text).matches() && !text.matches("[1-9]\\d{0,8}");
    return text.isEmpty() ? "" : "\"" + (risky ? "'" : "") + text.replace("\"", "\"\"") + "\"";
  }

  private static String plain(String text) {
    return Log.harmless(text, LONGEST_TEXT);
  }
}
