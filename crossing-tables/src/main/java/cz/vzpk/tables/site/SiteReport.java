package cz.vzpk.tables.site;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.etcs.EtcsRules;
import cz.vzpk.tables.site.ls.LsRules;
import cz.vzpk.tables.site.ls.Stretch;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.read.SiteReader;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.LsRule;
import cz.vzpk.tables.site.review.Remark;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import cz.vzpk.tables.site.review.TrainRoutes;
import cz.vzpk.tables.source.TextFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A site with what the design rules say of it, for people and for scripts. */
public final class SiteReport {
  private static final int JSON_VERSION = 1;

  private final Site site;
  private final List<Remark> remarks;
  private final List<Stretch> stretches;
  private final List<Review.Gap> gaps;

  private SiteReport(Site site) {
    this.site = site;
    Review review = new Review();
    TrainRoutes routes = new TrainRoutes(site);
    EtcsRules.check(site, routes, review);
    stretches = LsRules.check(site, routes, review);
    unsignalled(review);
    remarks = review.remarks();
    gaps = review.gaps();
  }

  /** Checks a site file. It throws {@link BadInputException} for one that cannot be used. */
  public static SiteReport of(Path file) {
    return of(TextFile.read(file), file.toString());
  }

  static SiteReport of(String yaml, String file) {
    return new SiteReport(SiteReader.read(yaml, file));
  }

  /** Most rules start from a sign, so a track with none would pass them unseen. */
  private void unsignalled(Review review) {
    for (Track track : site.plan().tracks()) {
      if (track.kind() == Track.Kind.MAIN
          && site.plan().signs(track).stream().noneMatch(sign -> sign.stops() || sign.isMarker())) {
        Text cause = SiteText.MAIN_NO_MAIN_SIGNAL.of(track);
        if (Stream.of(Direction.values())
            .anyMatch(going -> site.hasLs(new Spot(track, track.end(going), going)))) {
          review.undecided(LsRule.SIGNAL_SPACING, track, cause, SiteText.ADD_THEM.of());
        }
        if (site.isExclusive(track, track.low()) || site.isExclusive(track, track.high())) {
          review.undecided(EtcsRule.LINE_GAP, track, cause, SiteText.ADD_THEM.of());
        }
      }
    }
  }

  /** Whether a mandatory rule is broken. */
  public boolean hasErrors() {
    return count(Remark.Level.ERROR) > 0;
  }

  /** Whether the file held all that the rules needed. */
  public boolean isDecided() {
    return count(Remark.Level.UNDECIDED) == 0;
  }

  /** The coded stretches, then each finding, and a last line with the counts. */
  public List<Text> linesText() {
    return Stream.of(
            stretches.stream().map(stretch -> SiteText.CODE.of(file(), stretch)),
            remarks.stream().map(Remark::spoken),
            Stream.of(Text.all(file(), ": ", summary())))
        .flatMap(lines -> lines)
        .map(line -> line.map(words -> words.replaceAll("\\p{Cc}", "?")))
        .toList();
  }

  /** The same in English. */
  public List<String> lines() {
    return Text.english(linesText());
  }

  /** A page that needs no other file, with the site drawn to scale. */
  public String html() {
    return htmlText().toString();
  }

  /** The same in any language. */
  public Text htmlText() {
    return Text.document(language -> new SitePage(language).of(this));
  }

  /** Several reports as one JSON document. */
  public static String json(List<SiteReport> reports) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("version", JSON_VERSION);
    ArrayNode files = root.putArray("files");
    reports.forEach(report -> report.write(files.addObject()));
    return root.toPrettyString();
  }

  private void write(ObjectNode json) {
    json.put("file", file())
        .put("site", site.get(Key.SITE))
        .put("errors", count(Remark.Level.ERROR))
        .put("warnings", count(Remark.Level.WARNING))
        .put("undecided", count(Remark.Level.UNDECIDED));
    ArrayNode findings = json.putArray("findings");
    for (Remark remark : remarks) {
      ObjectNode finding =
          findings
              .addObject()
              .put("severity", Words.of(remark.level()))
              .put("code", remark.rule().code())
              .put("line", remark.line())
              .put("cause", remark.cause().toString())
              .put("remedy", remark.remedy().toString());
      cite(remark.rule(), finding);
    }
    ArrayNode coding = json.putArray("coding");
    for (Stretch stretch : stretches) {
      Span span = stretch.span();
      cite(
          stretch.rule(),
          coding
              .addObject()
              .put("track", span.track().name())
              .put("direction", Words.of(stretch.direction()))
              .put("from", km(span.track(), span.start(stretch.direction())))
              .put("to", km(span.track(), span.end(stretch.direction())))
              .put("code", Words.of(stretch.code()))
              .put("need", Words.of(stretch.need())));
    }
  }

  private static double km(Track track, int at) {
    return track.entry().line().km(BigDecimal.valueOf(at, 3)).doubleValue();
  }

  private static void cite(Rule rule, ObjectNode json) {
    rule.clauses()
        .forEach(json.put("document", rule.document().toString()).putArray("clauses")::add);
  }

  private String file() {
    return site.entry().place().file();
  }

  private long count(Remark.Level level) {
    return remarks.stream().filter(remark -> remark.level() == level).count();
  }

  Text summary() {
    long errors = count(Remark.Level.ERROR);
    long warnings = count(Remark.Level.WARNING);
    return SiteText.SUMMARY.of(
        site.get(Key.SITE),
        site.entry().km(site.plan().low()),
        site.entry().km(site.plan().high()),
        errors,
        warnings,
        count(Remark.Level.UNDECIDED));
  }

  Site site() {
    return site;
  }

  List<Remark> remarks() {
    return remarks;
  }

  List<Stretch> stretches() {
    return stretches;
  }

  List<Review.Gap> gaps() {
    return gaps;
  }
}
