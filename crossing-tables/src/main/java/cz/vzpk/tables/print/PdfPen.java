package cz.vzpk.tables.print;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * Measures and writes text in Liberation Sans, which PDFBox ships. It is embedded, so that Czech
 * looks the same everywhere.
 */
final class PdfPen {
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final float SUBSCRIPT = 0.78f;

  private final PDType0Font font;
  private final CmapLookup glyphs;

  PdfPen(PDDocument document) throws IOException {
    try (InputStream in = requireNonNull(PDDocument.class.getResourceAsStream(FONT))) {
      TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // Ligatures would spoil searching and copying.
      face.setEnableGsub(false);
      glyphs = face.getUnicodeCmapLookup();
      font = PDType0Font.load(document, face, true);
    }
  }

  /** The text, with any character that the font lacks spelt as its code. */
  String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                shown.append(
                    glyphs.getGlyphId(c) > 0 ? Character.toString(c) : "[U+%04X]".formatted(c)));
    return shown.toString();
  }

  float width(List<Cell.Run> runs, float size) throws IOException {
    float width = 0;
    for (Cell.Run run : runs) {
      width +=
          font.getStringWidth(printable(run.text()))
              / 1000
              * size
              * (run.subscript() ? SUBSCRIPT : 1);
    }
    return width;
  }

  /** Breaks a cell's text at spaces, and within a word that is too wide by itself. */
  List<List<Cell.Run>> lines(Cell cell, float size, float room) throws IOException {
    boolean ours = cell.style().isOurs();
    List<List<Cell.Run>> lines = new ArrayList<>();
    String line = "";
    for (String word : printable(cell.text()).split(" ", -1)) {
      if (!line.isEmpty() && width(Cell.runs(line + " " + word, ours), size) > room) {
        lines.add(Cell.runs(line, ours));
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
      while (line.length() > 1 && width(Cell.runs(line, ours), size) > room) {
        int fits = 1;
        while (width(Cell.runs(line.substring(0, fits + 1), ours), size) <= room) {
          fits++;
        }
        lines.add(Cell.runs(line.substring(0, fits), ours));
        line = line.substring(fits);
      }
    }
    lines.add(Cell.runs(line, ours));
    return lines;
  }

  /** Writes on a page whose y runs down. Bold is the regular face with its outline drawn too. */
  void write(PDPageContentStream page, Drawing.Text text, boolean bold) throws IOException {
    page.setNonStrokingColor(colour(text.colour()));
    page.setStrokingColor(colour(text.colour()));
    page.setLineWidth(text.size() / 28);
    page.beginText();
    page.setRenderingMode(bold ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    page.setTextMatrix(
        new Matrix(
            1,
            0,
            0,
            -1,
            text.at().x() - text.anchor() * width(text.runs(), text.size()),
            text.at().y()));
    for (Cell.Run run : text.runs()) {
      page.setFont(font, text.size() * (run.subscript() ? SUBSCRIPT : 1));
      page.setTextRise(run.subscript() ? -text.size() / 6 : 0);
      page.showText(printable(run.text()));
    }
    page.endText();
  }

  static PDColor colour(String rgb) {
    int value = Integer.parseInt(rgb, 16);
    return new PDColor(
        new float[] {(value >> 16) / 255f, ((value >> 8) & 255) / 255f, (value & 255) / 255f},
        PDDeviceRGB.INSTANCE);
  }
}
