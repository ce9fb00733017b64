package cz.vzpk.tables.print;

import cz.vzpk.core.table.Words;
import cz.vzpk.tables.form.Language;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** Writes a printout on A4 pages, each with the fingerprint and its number. */
public final class PdfPages {
  private static final PDRectangle LANDSCAPE =
      new PDRectangle(PDRectangle.A4.getHeight(), PDRectangle.A4.getWidth());
  private static final float MARGIN = 30;
  private static final float SIZE = 7;
  private static final float SMALLEST_SIZE = 6;
  private static final float LEADING = 1.2f;
  private static final float PADDING = 1.8f;
  private static final float GAP = 6;

  /** A drawing shrinks this far before it takes a page of its own. */
  private static final float SMALLEST_SCALE = 0.85f;

  /** A row with more lines than this is cut into several, so that each fits on a page. */
  private static final int MOST_LINES = 40;

  private final PDDocument document;
  private final PdfPen pen;
  private final List<Page> pages = new ArrayList<>();
  private float y;
  private float size = SIZE;

  /**
   * Blocks that begin on a new page, in a type of that many points.
   *
   * @param onePage whether the type is to shrink until they fit on that page
   */
  public record Part(float points, boolean onePage, List<Block> blocks) {}

  private record Page(PDPageContentStream content, PDRectangle size) {
    float width() {
      return size.getWidth() - 2 * MARGIN;
    }

    float bottom() {
      return size.getHeight() - MARGIN - 6;
    }
  }

  private record Box(
      Cell.Style style,
      float left,
      float right,
      float top,
      float height,
      List<List<Cell.Run>> lines) {}

  /** Rows that stay together, since a cell spans them. */
  private record Band(List<Box> boxes, float height) {}

  private PdfPages(PDDocument document) throws IOException {
    this.document = document;
    pen = new PdfPen(document);
  }

  static byte[] of(Paper paper) throws IOException {
    try (PDDocument document = new PDDocument()) {

      PdfPages pdf = new PdfPages(document);
      pdf.blocks(paper.form());
      pdf.open(LANDSCAPE);
      for (Drawing drawing : paper.drawings()) {
        pdf.drawing(drawing);
      }
      pdf.blocks(paper.calculation());
      pdf.blocks(paper.data());
      return pdf.finish(paper.language(), paper.foot());
    }
  }

  /** A document of blocks alone, with a line that identifies it at the foot of each page. */
  public static byte[] of(Language language, String foot, List<Part> parts) {
    try (PDDocument document = new PDDocument()) {
      PdfPages pdf = new PdfPages(document);
      for (Part part : parts) {
        pdf.size = part.points();
        pdf.open(PDRectangle.A4);
        while (part.onePage() && pdf.size > SMALLEST_SIZE && !pdf.fits(part.blocks())) {
          pdf.size -= 0.5f;
        }
        pdf.flow(part.blocks());
      }
      return pdf.finish(language, foot);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] finish(Language language, String foot) throws IOException {
    document.getDocumentInformation().setTitle(foot);
    document.getDocumentCatalog().setLanguage(Words.of(language));
    feet(foot);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    document.save(bytes);
    return bytes.toByteArray();
  }

  private float leading() {
    return LEADING * size;
  }

  private void open(PDRectangle size) throws IOException {
    PDPage page = new PDPage(size);
    document.addPage(page);
    PDPageContentStream content = new PDPageContentStream(document, page);
    content.transform(new Matrix(1, 0, 0, -1, MARGIN, size.getHeight()));
    pages.add(new Page(content, size));
    y = MARGIN;
  }

  private Page page() {
    return pages.get(pages.size() - 1);
  }

  private void feet(String foot) throws IOException {
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      List<Cell.Run> runs = Cell.runs(foot, false);
      float size = Math.min(SIZE, SIZE * (page.width() - 40) / pen.width(runs, SIZE));
      try (PDPageContentStream content = page.content()) {
        pen.write(
            content,
            new Drawing.Text(new Drawing.Point(0, page.bottom() + 13), runs, size, 0, "333333"),
            false);
        pen.write(
            content,
            new Drawing.Text(
                new Drawing.Point(page.width(), page.bottom() + 13),
                Cell.runs((i + 1) + " / " + pages.size(), false),
                SIZE,
                1,
                "333333"),
            false);
      }
    }
  }

  private boolean fits(List<Block> blocks) throws IOException {
    double end = y;
    for (Block block : blocks) {
      end += GAP + bands(block, 0, block.rows.size()).stream().mapToDouble(Band::height).sum();
    }
    return end <= page().bottom();
  }

  private void blocks(List<Block> blocks) throws IOException {
    open(PDRectangle.A4);
    flow(blocks);
  }

  private void flow(List<Block> blocks) throws IOException {
    for (Block block : blocks) {
      List<Band> head = bands(block, 0, block.headRows());
      List<Band> body = bands(block, block.headRows(), block.rows.size());
      // A short block is kept whole, and a long one starts with at least a few rows.
      if (y + Stream.concat(head.stream(), body.stream().limit(4)).mapToDouble(Band::height).sum()
              > page().bottom()
          && y > MARGIN) {
        open(PDRectangle.A4);
      }
      draw(head);
      for (Band band : body) {
        if (y + band.height() > page().bottom()) {
          open(PDRectangle.A4);
          draw(head);
        }
        draw(List.of(band));
      }
      y += GAP;
    }
  }

  private List<Band> bands(Block block, int from, int to) throws IOException {
    List<Band> bands = new ArrayList<>();
    int row = from;
    while (row < to) {
      int rows = block.placed(row).stream().mapToInt(Block.Placed::height).max().orElse(1);
      Band band = band(block, row, rows);
      int lines = band.boxes().stream().mapToInt(box -> box.lines().size()).max().orElse(0);
      for (int first = 0; first < lines; first += MOST_LINES) {
        bands.add(
            lines <= MOST_LINES
                ? band
                : slice(band, first, Math.min(lines, first + MOST_LINES), rows));
      }
      row += rows;
    }
    return bands;
  }

  private Band band(Block block, int first, int rows) throws IOException {
    List<Box> loose = new ArrayList<>();
    List<Integer> spans = new ArrayList<>();
    float rowHeight = 0;
    for (int row = 0; row < rows; row++) {
      for (Block.Placed placed : block.placed(first + row)) {
        Cell cell = placed.cell();
        float left = page().width() * block.edge(placed.column());
        float right = page().width() * block.edge(placed.column() + cell.span());
        List<List<Cell.Run>> lines = pen.lines(cell, size, right - left - 2 * PADDING);
        rowHeight =
            Math.max(
                rowHeight,
                ((cell.style() == Cell.Style.SIGNATURE ? 2.4f : lines.size()) * leading()
                        + 2 * PADDING)
                    / placed.height());
        loose.add(new Box(cell.style(), left, right, row, 0, lines));
        spans.add(placed.height());
      }
    }
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < loose.size(); i++) {
      Box box = loose.get(i);
      boxes.add(
          new Box(
              box.style(),
              box.left(),
              box.right(),
              box.top() * rowHeight,
              spans.get(i) * rowHeight,
              box.lines()));
    }
    return new Band(boxes, rows * rowHeight);
  }

  private Band slice(Band band, int from, int to, int rows) {
    float height = (to - from + rows) * leading();
    float scale = height / band.height();
    return new Band(
        band.boxes().stream()
            .map(
                box ->
                    new Box(
                        box.style(),
                        box.left(),
                        box.right(),
                        box.top() * scale,
                        box.height() * scale,
                        box.lines()
                            .subList(
                                Math.min(from, box.lines().size()),
                                Math.min(to, box.lines().size()))))
            .toList(),
        height);
  }

  private void draw(List<Band> bands) throws IOException {
    PDPageContentStream content = page().content();
    for (Band band : bands) {
      for (Box box : band.boxes()) {
        content.setLineWidth(0.4f);
        content.setStrokingColor(PdfPen.colour("333333"));
        content.setNonStrokingColor(PdfPen.colour(box.style().fill()));
        content.addRect(box.left(), y + box.top(), box.right() - box.left(), box.height());
        content.fillAndStroke();
        if (box.style() == Cell.Style.TICK) {
          content.addRect(
              (box.left() + box.right() - size) / 2,
              y + box.top() + (box.height() - size) / 2,
              size,
              size);
          content.stroke();
        }
        boolean centred = box.style().isCentred();
        float baseline =
            y + box.top() + (box.height() - box.lines().size() * leading()) / 2 + size * 0.95f;
        for (List<Cell.Run> line : box.lines()) {
          Drawing.Point at =
              new Drawing.Point(
                  centred ? (box.left() + box.right()) / 2 : box.left() + PADDING, baseline);
          pen.write(
              content,
              new Drawing.Text(at, line, size, centred ? 0.5f : 0, "000000"),
              box.style().isBold());
          baseline += leading();
        }
      }
      y += band.height();
    }
  }

  private void drawing(Drawing drawing) throws IOException {
    if (y + SMALLEST_SCALE * drawing.height > page().bottom() && y > MARGIN) {
      open(LANDSCAPE);
    }
    float scale = Math.min(1, (page().bottom() - y) / drawing.height);
    PDPageContentStream content = page().content();
    content.saveGraphicsState();
    content.transform(new Matrix(scale, 0, 0, scale, 0, y));
    for (Drawing.Shape shape : drawing.shapes) {
      if (shape instanceof Drawing.Line line) {
        content.setLineWidth(line.width());
        content.setStrokingColor(PdfPen.colour(line.colour()));
        path(List.of(line.from(), line.to()));
        content.stroke();
      } else if (shape instanceof Drawing.Area area) {
        content.setNonStrokingColor(PdfPen.colour(area.colour()));
        path(area.corners());
        content.fill();
      } else if (shape instanceof Drawing.Text text) {
        pen.write(content, text, false);
      }
    }
    content.restoreGraphicsState();
    y += scale * drawing.height + GAP;
  }

  private void path(List<Drawing.Point> points) throws IOException {
    page().content().moveTo(points.get(0).x(), points.get(0).y());
    for (Drawing.Point point : points.subList(1, points.size())) {
      page().content().lineTo(point.x(), point.y());
    }
  }
}
