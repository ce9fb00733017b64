package cz.vzpk.bench.scenario;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.core.input.WordException;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.FileSearch;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.source.TextFile;
import cz.vzpk.tables.source.Typing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads scenario files. Each method throws {@link BadInputException}, naming every faulty line. */
public final class ScenarioReader {
  private static final int FORMAT = 1;
  private static final int MOST_LINES = 100_000;
  private static final int LONGEST_LINE = 1_000;
  private static final long LONGEST_SECONDS = 86_400;
  private static final List<String> HEADINGS =
      List.of("scenario", "table", "covers", "format", GuardWords.GUARD);
  private static final String TIME = "(\\d{1,9}(?:[.,]\\d{1,9})?)";
  private static final Pattern TIMED =
      Pattern.compile(TIME + "(?: ?(?:\\.\\.|…) ?" + TIME + ")?(?: (.*))?");

  private final Map<List<Path>, List<LoadedTable>> stations = new HashMap<>();

  private record Line(int number, String text) {
    String keyword() {
      return text.split(" ", 2)[0];
    }

    String argument() {
      return text.substring(keyword().length()).strip();
    }
  }

  /** Reads the scenarios of files and folders. Tables that several of them use are loaded once. */
  public List<Scenario> readAll(List<Path> filesOrFolders) {
    List<Scenario> scenarios = new ArrayList<>();
    Set<Finding> findings = new LinkedHashSet<>();
    for (Path path : filesOrFolders) {
      for (Path file : FileSearch.find(path, 8, List.of(".scn"))) {
        try {
          scenarios.add(parse(TextFile.read(file), file));
        } catch (BadInputException e) {
          findings.addAll(e.findings());
        }
      }
    }
    if (!findings.isEmpty()) {
      throw new BadInputException(List.copyOf(findings));
    }
    return scenarios;
  }

  /** Reads a text as if it stood in that file. */
  public Scenario parse(String text, Path file) {
    String name = file.toString();
    List<Line> lines = lines(text, name);
    for (Line line : headed(lines, "format")) {
      if (!line.argument().equals(Integer.toString(FORMAT))) {
        throw error(
            name, line, ScenarioText.OTHER_FORMAT.of(FORMAT), ScenarioText.USE_NEWER_RELEASE.of());
      }
    }
    List<Line> titles = headed(lines, "scenario");
    if (titles.size() > 1) {
      throw error(
          name,
          titles.get(1),
          ScenarioText.SECOND_SCENARIO_BEGINS_HERE.of(),
          ScenarioText.GIVE_EACH_OWN_FILE.of());
    }
    if (titles.isEmpty() || titles.get(0).argument().isEmpty()) {
      throw new BadInputException(
          "scenario",
          Place.of(file),
          ScenarioText.SCENARIO_NO_TITLE.of(),
          ScenarioText.BEGIN_LINE_LIKE_SCENARIO.of());
    }
    List<LoadedTable> tables = tables(headed(lines, "table"), file);
    boolean guarded = isGuarded(lines, name);
    Deeds deeds = Deeds.of(tables, guarded);
    List<Statement> statements = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (Line line : lines) {
      try {
        if (!HEADINGS.contains(line.keyword())) {
          statements.add(statement(line, deeds, name));
        }
      } catch (BadInputException e) {
        findings.addAll(e.findings());
      }
    }
    if (findings.isEmpty()
        && statements.stream().noneMatch(statement -> statement.deed() instanceof Deed.Expect)) {
      findings.add(
          Finding.error(
              "scenario",
              Place.of(file),
              ScenarioText.SCENARIO_EXPECTS_NOTHING_SO.of(),
              ScenarioText.ADD_EXPECTATION.of()));
    }
    if (!findings.isEmpty()) {
      throw new BadInputException(findings);
    }
    List<String> covers =
        headed(lines, "covers").stream()
            .flatMap(line -> Stream.of(line.argument().split("[ ,;]+", -1)))
            .filter(word -> !word.isEmpty())
            .toList();
    return new Scenario(
        name, Log.harmless(titles.get(0).argument()), tables, covers, statements, guarded);
  }

  private static boolean isGuarded(List<Line> lines, String file) {
    List<Line> found = headed(lines, GuardWords.GUARD);
    for (Line line : found) {
      if (!line.argument().isEmpty()) {
        throw explain(new WordException("", line.argument(), List.of()), file, line);
      }
    }
    return !found.isEmpty();
  }

  private static List<Line> lines(String text, String file) {
    List<Line> lines = new ArrayList<>();
    int number = 0;
    for (Iterator<String> raw = text.lines().iterator(); raw.hasNext(); ) {
      String whole = raw.next();
      number++;
      int comment = whole.indexOf('#');
      Line line =
          new Line(number, Typing.spaces(comment < 0 ? whole : whole.substring(0, comment)));
      if (number > MOST_LINES || line.text().length() > LONGEST_LINE) {
        throw error(file, line, ScenarioText.TOO_LARGE.of(), ScenarioText.SPLIT_IT.of());
      }
      if (!line.text().isEmpty()) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static List<Line> headed(List<Line> lines, String keyword) {
    return lines.stream().filter(line -> line.keyword().equals(keyword)).toList();
  }

  private List<LoadedTable> tables(List<Line> lines, Path file) {
    if (lines.isEmpty()) {
      throw new BadInputException(
          "scenario",
          Place.of(file),
          ScenarioText.SCENARIO_NAMES_NO_TABLE.of(),
          ScenarioText.ADD_TABLE.of());
    }
    List<Path> paths = new ArrayList<>();
    for (Line line : lines) {
      String written = line.argument().replaceAll("^\"(.*)\"$", "$1").replace('\\', '/');
      if (written.isEmpty()
          || written.contains("\0")
          || !Files.exists(file.resolveSibling(written))) {
        throw error(
            file.toString(),
            line,
            ScenarioText.NO_SUCH_TABLE.of(Spelling.quote(written)),
            ScenarioText.GIVE_PATH_SCENARIO_OWN.of());
      }
      paths.add(file.resolveSibling(written));
    }
    return stations.computeIfAbsent(paths, Tables::loadStation);
  }

  private static Statement statement(Line line, Deeds deeds, String file) {
    Matcher timed = TIMED.matcher(line.text());
    if (!timed.matches()) {
      throw error(
          file,
          line,
          ScenarioText.NOT_TIME.of(Spelling.quote(line.keyword())),
          ScenarioText.BEGIN_SECONDS_LIKE_SPAN.of(String.join(", ", HEADINGS)));
    }
    long from = millis(timed.group(1), line, file);
    long to = timed.group(2) == null ? from : millis(timed.group(2), line, file);
    String text =
        Typing.hyphens(
            Normalizer.normalize(requireNonNullElse(timed.group(3), ""), Normalizer.Form.NFC));
    Deed deed;
    try {
      deed = deeds.read(text);
    } catch (WordException e) {
      throw explain(e, file, line);
    }
    if (to < from || (timed.group(2) != null && !(deed instanceof Deed.Expect))) {
      throw error(
          file,
          line,
          to < from
              ? ScenarioText.SPAN_ENDS_BEFORE_BEGINS.of()
              : ScenarioText.ONLY_EXPECT_CAN_SPAN.of(),
          ScenarioText.CORRECT_TIME.of());
    }
    return new Statement(line.number(), text, from, to, deed);
  }

  private static long millis(String seconds, Line line, String file) {
    BigDecimal value = new BigDecimal(seconds.replace(',', '.'));
    if (value.compareTo(BigDecimal.valueOf(LONGEST_SECONDS)) > 0) {
      throw error(
          file,
          line,
          ScenarioText.TIME_OVER_S.of(seconds, LONGEST_SECONDS),
          ScenarioText.SPLIT_SCENARIO.of());
    }
    return value.movePointRight(3).setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  private static BadInputException explain(WordException e, String file, Line line) {
    if (e.whatText().isEmpty()) {
      return error(
          file,
          line,
          ScenarioText.WORD_TOO_MANY.of(Spelling.quote(e.word())),
          ScenarioText.REMOVE_PUT_BEFORE_COMMENT.of());
    }
    if (e.word().isEmpty() && !e.known().isEmpty()) {
      return error(
          file,
          line,
          ScenarioText.WORD_MISSING.of(e.whatText()),
          ScenarioText.WRITE_ONE.of(String.join(", ", e.known().stream().limit(20).toList())));
    }
    return error(
        file,
        line,
        ScenarioText.WORD_WRONG.of(Spelling.quote(e.word()), e.whatText()),
        Spelling.suggestText(e.word(), e.known()));
  }

  private static BadInputException error(String file, Line line, Text cause, Text remedy) {
    return new BadInputException("scenario", Place.line(file, line.number()), cause, remedy);
  }
}
