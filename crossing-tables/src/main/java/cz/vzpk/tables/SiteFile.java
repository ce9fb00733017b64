package cz.vzpk.tables;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.design.PlanChecks;
import cz.vzpk.tables.design.TableDesign;
import cz.vzpk.tables.facts.FactWords;
import cz.vzpk.tables.facts.TableFacts;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.SiteLayout;
import cz.vzpk.tables.site.read.SiteReader;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.TextFile;
import cz.vzpk.tables.yaml.Findings;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A station's plan, from which tables are designed and to which they are held. */
public final class SiteFile {
  /** The parts of a table that a plan states rather than gives. */
  private static final Pattern DECIDED =
      Pattern.compile(
          "(basic|post|barriers|receiver|remote|button|announcements|arrival) .*|table"
              + " (kind|interlocking|emergencyRoutes|flashesPerMinute|testBox|unsecuredShunting)|track"
              + " \\S+ (L_z|d_v)");

  private final String file;
  private final Railway railway;

  /**
   * What came of one crossing.
   *
   * @param yamlText its table; empty if the plan cannot give a safe one
   * @param findings what the plan lacks, and what deserves a look, each at its line of the plan
   */
  public record Design(
      String station,
      String crossing,
      Text yamlText,
      String fingerprint,
      List<Finding> findings,
      List<TableDesign.Warning> warnings) {
    /** Its table, with the reasons in English. */
    public String yaml() {
      return yamlText.toString();
    }

    /** A name for its file, such as {@code brezi-vzpk.yaml}. */
    public String fileName() {
      return Normalizer.normalize(station + " " + crossing, Normalizer.Form.NFD)
              .replaceAll("\\p{M}", "")
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^a-z0-9]+", "-")
              .replaceAll("^-|-$", "")
              .replaceFirst("^.*(.{100})$", "$1")
          + ".yaml";
    }
  }

  private SiteFile(String yaml, String file) {
    this.file = file;
    railway = SiteLayout.of(SiteReader.read(yaml, file));
  }

  /** Reads a site file. Throws {@link BadInputException} for one that cannot be used. */
  public static SiteFile read(Path file) {
    return parse(TextFile.read(file), file.toString());
  }

  /** Reads a site from YAML text, naming it as {@code file} in messages. */
  public static SiteFile parse(String yaml, String file) {
    return new SiteFile(yaml, file);
  }

  /** Its layout. */
  public Railway railway() {
    return railway;
  }

  /**
   * Designs the table of each VZPK. Throws {@link BadInputException} if their keys cannot be read.
   */
  public List<Design> design() {
    if (railway.crossings().isEmpty()) {
      throw new BadInputException(
          "missing",
          new Place(file, ""),
          TablesText.PLAN_NO_VZPK.of(),
          TablesText.ADD_ONE_CROSSINGS_KIND.of());
    }
    List<TableDesign> designs =
        railway.crossings().stream().map(crossing -> TableDesign.of(railway, crossing)).toList();
    Map<Integer, TableFile> checked = new HashMap<>();
    for (int i = 0; i < designs.size(); i++) {
      Node document = designs.get(i).document();
      if (document != null && designs.get(i).findings().stream().noneMatch(Finding::isError)) {
        TableFile read = TableFile.ofDocument(document, file);
        read.whole();
        checked.put(i, read.withDesign());
      }
    }
    Tables.checkTogether(checked.values());
    return IntStream.range(0, designs.size())
        .mapToObj(i -> result(railway.crossings().get(i), designs.get(i), checked.get(i)))
        .toList();
  }

  private Design result(
      Railway.Crossing crossing, TableDesign design, @Nullable TableFile checked) {
    List<Finding> findings = new ArrayList<>(design.findings());
    String fingerprint = "";
    if (checked != null) {
      findings.addAll(checked.result().findings());
      // The check against the plan reckons on its own, so it also guards the design.
      Findings own = checked.findings;
      PlanChecks.run(checked.whole().table(), railway, own);
      own.errors().stream().filter(finding -> !findings.contains(finding)).forEach(findings::add);
      fingerprint = checked.whole().fingerprint();
    }
    if (findings.stream().anyMatch(Finding::isError)) {
      return new Design(crossing.station(), crossing.name(), Text.NONE, "", findings, List.of());
    }
    Text head =
        TablesText.DESIGNED_VZPK_DESIGN_EACH.of(
            Path.of(file).getFileName().toString().replaceAll("\\p{C}", "?"));
    return new Design(
        crossing.station(),
        crossing.name(),
        Text.all(head, design.yaml()),
        fingerprint,
        findings,
        design.warnings());
  }

  /** Adds each difference between a table and this plan to the table's findings. */
  void hold(CrossingTable table, Findings findings) {
    PlanChecks.run(table, railway, findings);
    railway
        .crossing(table)
        .filter(crossing -> crossing.decisions() != null)
        .map(crossing -> TableDesign.of(railway, crossing).document())
        .flatMap(document -> TableFile.ofDocument(document, file).understood())
        .ifPresent(designed -> decisions(table, designed.table(), findings));
  }

  private static void decisions(CrossingTable table, CrossingTable designed, Findings findings) {
    Map<String, TableFacts.Fact> stated = TableFacts.of(table);
    Map<String, TableFacts.Fact> planned = TableFacts.of(designed);
    Set<String> keys = new TreeSet<>(stated.keySet());
    keys.addAll(planned.keySet());
    for (String key : keys) {
      TableFacts.Fact fact = requireNonNull(stated.getOrDefault(key, planned.get(key)));
      String own = stated.containsKey(key) ? fact.value() : "";
      String other = Optional.ofNullable(planned.get(key)).map(TableFacts.Fact::value).orElse("");
      boolean open = other.isEmpty() && fact.part().startsWith("track ");
      if (DECIDED.matcher(key).matches() && !own.equals(other) && !open) {
        boolean unsafe =
            !fact.key().equals("V_t")
                && (fact.key().equals("interlocking")
                    || (!other.isEmpty()
                        && Trends.ofKey(fact.part(), fact.key(), other, own)
                            == TableDiff.Trend.LESS_SAFE));
        findings.add(
            new Finding(
                unsafe ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                "plan",
                fact.part().equals("basic")
                    ? findings.place(table.basic(), fact.key())
                    : findings.place(table, fact.part().equals("table") ? fact.key() : ""),
                TablesText.IS_AND_THE_PLAN.of(
                    Text.all(
                        fact.part().matches("table|basic")
                            ? ""
                            : Text.all(FactWords.part(fact.part()), " "),
                        FactWords.key(fact.key())),
                    own.isEmpty() ? TablesText.NOT_GIVEN.of() : FactWords.value(fact.key(), own),
                    other.isEmpty() ? TablesText.NONE.of() : FactWords.value(fact.key(), other)),
                TablesText.CORRECT_TABLE_PLAN.of()));
      }
    }
  }
}
