package cz.vzpk.tables.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.core.table.Words;
import cz.vzpk.tables.source.Markup;
import cz.vzpk.tables.source.SvgWriter;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a printout as one page that needs no other file and runs no script. */
final class HtmlPage {
  private static final String STYLE =
      """
      @page { size: A4; margin: 10mm }
      @page wide { size: A4 landscape }
      body { margin: 0; background: #e8e8e8; color: #111; font: 10pt/1.25 "Liberation Sans", Arial, sans-serif }
      section { box-sizing: border-box; max-width: 1100px; min-width: 860px; margin: 16px auto; padding: 24px; background: #fff }
      table { width: 100%; margin-bottom: .7em; border-collapse: collapse; table-layout: fixed; print-color-adjust: exact }
      td, th { padding: .15em .25em; border: .5pt solid #333; font-weight: normal; overflow-wrap: anywhere }
      tr, svg { break-inside: avoid }
      sub { font-size: 75%; line-height: 0 }
      svg { display: block; width: 100%; margin-bottom: 1em }
      svg text { white-space: pre }
      footer { color: #555 }
      .signature { height: 2.6em }
      @media print {
        body { background: none; font-size: 6.8pt }
        section { max-width: none; min-width: 0; margin: 0; padding: 0 1px }
        section + section { break-before: page }
        .wide { page: wide }
      }
      """;

  private final StringBuilder html = new StringBuilder();

  private HtmlPage() {}

  static byte[] of(Paper paper) {
    HtmlPage page = new HtmlPage();
    page.add(
        "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n",
        Words.of(paper.language()));
    page.add(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
            + " 'unsafe-inline'\">\n");
    page.add("<title>%s</title>\n<style>\n%s", Markup.escape(paper.title()), STYLE);
    for (Cell.Style style : Cell.Style.values()) {
      page.add(
          ".%s { background: #%s; text-align: %s; font-weight: %s }\n",
          Words.of(style),
          style.fill(),
          style.isCentred() ? "center" : "left",
          style.isBold() ? "bold" : "normal");
    }
    page.add("</style>\n</head>\n<body>\n");
    page.section(paper, "", () -> paper.form().forEach(page::block));
    page.section(paper, " class=\"wide\"", () -> paper.drawings().forEach(page::drawing));
    page.section(paper, "", () -> paper.calculation().forEach(page::block));
    page.section(paper, "", () -> paper.data().forEach(page::block));
    page.add("</body>\n</html>\n");
    return page.html.toString().getBytes(UTF_8);
  }

  private void section(Paper paper, String attributes, Runnable content) {
    add("<section%s>\n", attributes);
    content.run();
    add("<footer>%s</footer>\n</section>\n", Markup.escape(paper.foot()));
  }

  private void block(Block block) {
    add("<table>\n<colgroup>");
    for (int column = 0; column < block.widths.size(); column++) {
      add("<col style=\"width:%.2f%%\">", 100 * (block.edge(column + 1) - block.edge(column)));
    }
    int head = block.headRows();
    add("</colgroup>\n<thead>\n");
    for (int row = 0; row < block.rows.size(); row++) {
      add(row == head ? "</thead>\n<tbody>\n<tr>" : "<tr>");
      for (Block.Placed placed : block.placed(row)) {
        Cell cell = placed.cell();
        String tag = row < head ? "th" : "td";
        add(
            "<%s class=\"%s\"%s%s>",
            tag,
            Words.of(cell.style()),
            cell.span() > 1 ? " colspan=\"" + cell.span() + "\"" : "",
            placed.height() > 1 ? " rowspan=\"" + placed.height() + "\"" : "");
        Cell.runs(cell.text(), cell.style().isOurs())
            .forEach(
                run -> add(run.subscript() ? "<sub>%s</sub>" : "%s", Markup.escape(run.text())));
        add("</%s>", tag);
      }
      add("</tr>\n");
    }
    add(head < block.rows.size() ? "</tbody>\n</table>\n" : "</thead>\n</table>\n");
  }

  private void drawing(Drawing drawing) {
    SvgWriter svg = new SvgWriter();
    for (Drawing.Shape shape : drawing.shapes) {
      if (shape instanceof Drawing.Line line) {
        svg.line(
            line.from().x(),
            line.from().y(),
            line.to().x(),
            line.to().y(),
            "stroke",
            "#" + line.colour(),
            "stroke-width",
            line.width());
      } else if (shape instanceof Drawing.Area area) {
        svg.shape(
            "polygon",
            "points",
            area.corners().stream()
                .map(corner -> SvgWriter.number(corner.x()) + "," + SvgWriter.number(corner.y()))
                .collect(Collectors.joining(" ")),
            "fill",
            "#" + area.colour());
      } else if (shape instanceof Drawing.Text text) {
        svg.open(
            "text",
            "x",
            text.at().x(),
            "y",
            text.at().y(),
            "font-size",
            text.size(),
            "fill",
            "#" + text.colour(),
            "text-anchor",
            text.anchor() == 0 ? "start" : text.anchor() == 1 ? "end" : "middle");
        for (Cell.Run run : text.runs()) {
          if (run.subscript()) {
            svg.text("tspan", run.text(), "baseline-shift", "-20%", "font-size", "75%");
          } else {
            svg.words(run.text());
          }
        }
        svg.close("text").words("\n");
      }
    }
    html.append(svg.picture(Drawing.WIDTH, drawing.height, drawing.title));
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  private void add(String markup, Object... parts) {
    html.append(String.format(Locale.ROOT, markup, parts));
  }
}
