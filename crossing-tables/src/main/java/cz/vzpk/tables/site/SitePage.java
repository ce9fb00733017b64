package cz.vzpk.tables.site;

import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Catalogue;
import cz.vzpk.tables.site.ls.Stretch;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.review.Remark;
import cz.vzpk.tables.source.Markup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The HTML page of a site: its findings, its drawing with a legend, and its coded stretches. */
final class SitePage {
  private static final String STYLE =
      """
      body{font:15px/1.4 system-ui,sans-serif;color:#111;background:#fff;max-width:1400px;margin:1em auto;padding:0 1em}
      h1{margin-bottom:0}table{border-collapse:collapse}td,th{border:1px solid #999;padding:2px 8px;text-align:left;vertical-align:top;overflow-wrap:anywhere}
      td:first-child,th{white-space:nowrap}.strips{overflow-x:auto}
      .sheet{display:block;min-width:1100px;border-top:1px solid #999;padding:8px 0;break-inside:avoid}
      .legend{columns:15em;list-style:none;padding:0}.legend svg{margin-right:6px;overflow:visible}
      text{font:11px monospace;paint-order:stroke;stroke:#fff;stroke-width:3px;stroke-linejoin:round}
      .inside{stroke-width:2px}.name,.marked{font-weight:bold}.marked{fill:#a00}
      .stem{stroke:#666}.main{stroke:#000;stroke-width:3}.track{stroke:#000;stroke-width:1.4}
      .station{fill:#eee;stroke:#666}.crossing{fill:#fff;stroke:#000;stroke-width:1.5}
      .declared{stroke:#04a;stroke-width:4}.green{stroke:#070;stroke-dasharray:3 3}
      .section{stroke:#555;fill:#f2f2f2}.axle-counter{fill:#fdf0d5;rx:6px}.gap{fill:#fcc;stroke:#a00;stroke-width:1.5}
      .bar{stroke:#04a;fill:#d6e4fa}.recommended{fill:#fff;stroke-dasharray:6 3}.optional{fill:#fff;stroke:#555;stroke-dasharray:1 3}
      @media print{@page{size:landscape}.sheet{min-width:0}}
      """;
  private static final String FRAME = "<path d='M.5 .5h11v11H.5z' fill='#fff' stroke='#000'/>";

  private final Catalogue language;

  SitePage(Catalogue language) {
    this.language = language;
  }

  String of(SiteReport report) {
    Site site = report.site();
    String title = Markup.escape(site.get(Key.SITE));
    StringBuilder page =
        new StringBuilder(
            "<!DOCTYPE html>\n<html lang=\""
                + language.term("en", "only")
                + "\"><head><meta charset=\"utf-8\">");
    page.append("<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\"><title>")
        .append(title)
        .append("</title><style>\n")
        .append(STYLE)
        .append("</style></head><body>\n<h1>")
        .append(title)
        .append("</h1>\n<p>")
        .append(
            Markup.escape(
                site.find(Key.LINE).map(line -> line + ": ").orElse("")
                    + report.summary().in(language)))
        .append(SitePageText.DESIGN_CHECK_NO_APPROVAL.of().in(language))
        .append("</p>\n");
    Map<Entry, String> marks = new HashMap<>();
    report.remarks().stream()
        .filter(remark -> remark.level() != Remark.Level.NOTE && !remark.ofGap())
        .forEach(remark -> marks.putIfAbsent(remark.subject(), mark(remark.level())));
    table(
        page,
        SitePageText.FINDINGS.of().in(language),
        List.of(
            SitePageText.SEVERITY.of().in(language),
            SitePageText.LINE.of().in(language),
            SitePageText.FINDING.of().in(language),
            SitePageText.RULE.of().in(language)),
        report.remarks().stream()
            .map(
                remark ->
                    List.of(
                        language.term(Words.of(remark.level()), ""),
                        Integer.toString(remark.line()),
                        remark.cause().in(language)
                            + (remark.remedy().in(language).isEmpty()
                                ? "."
                                : ". " + remark.remedy().in(language) + "."),
                        remark.rule().citation().in(language)))
            .toList());
    page.append("<h2>")
        .append(SitePageText.DRAWING.of().in(language))
        .append("</h2>\n<p>")
        .append(SitePageText.LENGTHS_SCALE_SIGNS_CODE.of().in(language))
        .append(SitePageText.AFTER_LABEL_ERROR_WARNING.of().in(language))
        .append("</p>\n");
    legend(page, site, !report.stretches().isEmpty() || !site.entries(Shape.CODING).isEmpty());
    page.append("<div class=\"strips\">\n");
    int low = Math.floorDiv(site.plan().low(), 500) * 500;
    while (low < site.plan().high()) {
      Strip strip = new Strip(report, low, marks, language);
      page.append(strip.draw());
      low = strip.high();
    }
    page.append("</div>\n");
    table(
        page,
        SitePageText.COMPUTED_LS_CODE.of().in(language),
        List.of(
            SitePageText.TRACK.of().in(language),
            SitePageText.DIRECTION.of().in(language),
            SitePageText.STRETCH.of().in(language),
            SitePageText.METRES.of().in(language),
            SitePageText.CODE.of().in(language),
            SitePageText.NEED.of().in(language),
            SitePageText.RULE.of().in(language)),
        report.stretches().stream()
            .map(
                stretch ->
                    List.of(
                        stretch.span().track().name(),
                        language.term(Words.of(stretch.direction()), ""),
                        stretch.span().text(stretch.direction()).in(language),
                        Integer.toString(stretch.span().length()),
                        stretch.source().in(language),
                        language.term(Words.of(stretch.need()), ""),
                        stretch.rule().citation().in(language)))
            .toList());
    sections(page, site);
    return page.append("</body></html>\n").toString();
  }

  /** The drawing has no room for the name of a short section. */
  private void sections(StringBuilder page, Site site) {
    table(
        page,
        SitePageText.DETECTION_SECTIONS.of().in(language),
        List.of(
            SitePageText.SECTION.of().in(language),
            SitePageText.TRACK.of().in(language),
            SitePageText.FROM_KM.of().in(language),
            SitePageText.TO_KM.of().in(language),
            SitePageText.KIND.of().in(language)),
        site.entries(Shape.DETECTION).stream()
            .map(
                section ->
                    List.of(
                        section.get(Key.NAME),
                        section.get(Key.TRACK),
                        section.km(section.low()).in(language),
                        section.km(section.high()).in(language),
                        language.term(Words.of(section.get(Key.DETECTOR)), "")))
            .toList());
  }

  /** What follows the label of something that has a finding. */
  static String mark(Remark.Level level) {
    return switch (level) {
      case ERROR -> " !!";
      case WARNING -> " !";
      case UNDECIDED -> " ?";
      case NOTE -> "";
    };
  }

  private void table(
      StringBuilder page, String heading, List<String> columns, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      page.append("<h2>").append(heading).append("</h2>\n<table>\n<tr>");
      columns.forEach(column -> page.append("<th>").append(column).append("</th>"));
      for (List<String> row : rows) {
        page.append("</tr>\n<tr>");
        row.forEach(cell -> page.append("<td>").append(Markup.escape(cell)).append("</td>"));
      }
      page.append("</tr>\n</table>\n");
    }
  }

  /** The legend also defines the symbols that the strips use. */
  private void legend(StringBuilder page, Site site, boolean coded) {
    page.append("<ul class=\"legend\">\n");
    site.plan().signs().stream()
        .map(Sign::kind)
        .distinct()
        .sorted()
        .forEach(kind -> symbol(page, Words.of(kind), glyph(kind), kind.noun().in(language)));
    symbol(
        page,
        "point",
        "<path d='M0 10h12M2 10l9-8' stroke='#000' stroke-width='1.5'/>",
        SitePageText.POINT_TOE.of().in(language));
    symbol(
        page,
        "crossing",
        "<path d='M1 2l10 8M1 10l10-8' stroke='#000' stroke-width='2'/>",
        language.term("crossing", ""));
    if (!site.entries(Shape.BREAKS).isEmpty()) {
      symbol(
          page,
          "break",
          "<path d='M8 0L3 6h6l-5 6' fill='none' stroke='#000' stroke-width='1.5'/>",
          SitePageText.ELECTRICAL_BREAK.of().in(language));
    }
    site.entries(Shape.DETECTION).stream()
        .map(section -> Words.of(section.get(Key.DETECTOR)))
        .distinct()
        .sorted()
        .forEach(
            kind ->
                sample(
                    page,
                    "<rect class='section " + kind + "' width='36' height='12'/>",
                    SitePageText.SECTION_2
                        .of(language.term(kind, "").replace('-', ' '))
                        .in(language)));
    if (coded) {
      symbol(
          page,
          "gap",
          "<rect class='gap' y='3' width='12' height='6'/>",
          SitePageText.GAP_CODE.of().in(language));
      sample(
          page,
          "<path class='declared' d='M0 6h36'/>",
          SitePageText.DECLARED_CODE.of().in(language));
      sample(
          page,
          "<path class='declared green' d='M0 6h36'/>",
          SitePageText.DECLARED_GREEN_CODE.of().in(language));
      for (Stretch.Need need : Stretch.Need.values()) {
        sample(
            page,
            "<rect class='bar " + Words.of(need) + "' width='36' height='12'/>",
            SitePageText.COMPUTED.of(need).in(language));
      }
    }
    page.append("</ul>\n");
  }

  private void symbol(StringBuilder page, String name, String shape, String meaning) {
    page.append("<li><svg width='12' height='12'><g id='")
        .append(name)
        .append("'>")
        .append(shape)
        .append("</g></svg>")
        .append(meaning)
        .append("</li>\n");
  }

  private void sample(StringBuilder page, String shape, String meaning) {
    page.append("<li><svg width='36' height='12'>")
        .append(shape)
        .append("</svg>")
        .append(meaning)
        .append("</li>\n");
  }

  /** Each differs from the others in shape, not only in colour. */
  private static String glyph(Sign.Kind kind) {
    return switch (kind) {
      case MAIN -> "<circle cx='6' cy='6' r='5.5'/>";
      case DISTANT -> "<circle cx='6' cy='6' r='5' fill='#fd4' stroke='#000'/>";
      case REPEATING_DISTANT ->
          "<circle cx='6' cy='6' r='5' fill='#fd4' stroke='#000'/><circle cx='6' cy='6' r='2'/>";
      case KMENOVY -> "<path d='M1 0h10v12H1z'/><path d='M3 8h2v2H3zM7 8h2v2H7z' fill='#fd4'/>";
      case OPAKOVACI -> "<path d='M1 0h10v12H1z'/><path d='M3 5h6v2H3z' fill='#fff'/>";
      case ATRAPA -> "<path d='M1.5 .5h9v11h-9zM3 9h2M7 9h2' fill='#fff' stroke='#000'/>";
      case SHUNT -> "<path d='M1 10a5 7 0 0 1 10 0z'/>";
      case STOP_MARKER ->
          "<path d='M0 0h12v12H0z' fill='#039'/><path d='M6 10L2 3h8z' fill='#fd4'/>";
      case LOCATION_MARKER -> FRAME + "<path d='M6 2v7L3 6M6 9l3-3' fill='none' stroke='#000'/>";
      case REPEATER ->
          "<path d='M4 12V6l6-5' fill='none' stroke='#000' stroke-width='2.5' stroke-dasharray='2"
              + " 1'/>";
      case WARNING ->
          "<path d='M3 1h6l3 5-3 5H3L0 6z' fill='#fd4' stroke='#000'/><path d='M4 4l4 4M8 4L4 8'"
              + " stroke='#000'/>";
      case COMBINED ->
          "<path d='M0 0h12v12H0z'/><circle cx='6' cy='6' r='3' stroke='#fff' stroke-width='2'/>";
      case SIGNAL_COUNTDOWN -> "<path d='M2 0h8v12H2z'/><path d='M6 3l3 6H3z' fill='#fff'/>";
      case DISTANT_COUNTDOWN ->
          "<path d='M2.5 .5h7v11h-7zM2 4h8M2 8h8' fill='#fff' stroke='#000'/>";
      case CONVENTIONAL_START -> FRAME + "<circle cx='6' cy='6' r='3'/>";
      case CONVENTIONAL_END ->
          FRAME
              + "<circle cx='6' cy='6' r='3'/><path d='M0 12L12 0' stroke='#c00'"
              + " stroke-width='2'/>";
      case LEVEL_CHANGE ->
          FRAME + "<path d='M2 9h4V3h4' fill='none' stroke='#000' stroke-width='1.5'/>";
      case CODE_START -> "<path d='M6 0l6 6-6 6-6-6z' fill='#04a'/>";
      case CODE_END ->
          "<path d='M6 .5L11.5 6 6 11.5 .5 6zM3 6h6' fill='#fff' stroke='#04a'"
              + " stroke-width='1.5'/>";
      case SPEED -> "<path d='M.5 2.5h11v7H.5z' fill='#fff' stroke='#000'/>";
      case SPEED_ADVANCE -> "<path d='M.5 1h11L6 11.5z' fill='#fd4' stroke='#000'/>";
    };
  }
}
