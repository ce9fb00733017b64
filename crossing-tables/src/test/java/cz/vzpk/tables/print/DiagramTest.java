package cz.vzpk.tables.print;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.tables.SiteFile;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.Language;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("clause-3.9")
class DiagramTest {
  private static final Wording WORDS = new Wording(Language.EN);

  private static List<Drawing> drawings(String name, boolean fromPlan) {
    SiteFile site = SiteFile.read(Path.of("plans", name + ".yaml"));
    return Diagram.of(
        Tables.parse(site.design().get(0).yaml(), name).table(),
        fromPlan ? site.railway() : null,
        WORDS);
  }

  private static String words(Drawing.Text text) {
    return text.runs().stream().map(Cell.Run::text).collect(Collectors.joining());
  }

  private static List<Drawing.Text> texts(Drawing drawing) {
    return drawing.shapes.stream()
        .filter(Drawing.Text.class::isInstance)
        .map(Drawing.Text.class::cast)
        .toList();
  }

  private static float y(Drawing drawing, String label) {
    return texts(drawing).stream()
        .filter(text -> words(text).equals(label))
        .findFirst()
        .orElseThrow()
        .at()
        .y();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theMainLineRunsThroughTrackOne(boolean fromPlan) {
    Drawing drawing = drawings("zdarec", fromPlan).get(0);
    assertThat(Stream.of("1LT", "LK", "1P", "SK").map(name -> y(drawing, name)))
        .containsOnly(y(drawing, "1K"));
    assertThat(Stream.of("3K", "1K", "2K", "4K").map(name -> y(drawing, name)).toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(y(drawing, "3P")).isEqualTo(y(drawing, "3K"));
  }

  @Test
  void thePlanAddsItsSchemeWithPointsAndPlatforms() {
    Drawing scheme =
        drawings("zdarec", true).stream()
            .filter(drawing -> drawing.title.startsWith("Situational"))
            .findFirst()
            .orElseThrow();
    assertThat(
            Stream.of("3K", "platform 1", "1K", "2K", "platform 2", "4K")
                .map(name -> y(scheme, name))
                .toList())
        .isSorted();
    assertThat(texts(scheme))
        .extracting(DiagramTest::words)
        .contains("1", "2", "3", "7", "8", "9", "10", "BS 0.220");
    assertThat(drawings("zdarec", false)).noneMatch(drawing -> drawing.title.equals(scheme.title));
  }

  @ParameterizedTest
  @ValueSource(strings = {"borek", "brezi", "jedlova", "zdarec"})
  void noLabelOverprintsAnother(String name) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PdfPen pen = new PdfPen(document);
      for (Drawing drawing :
          Stream.of(false, true).flatMap(fromPlan -> drawings(name, fromPlan).stream()).toList()) {
        Map<Rectangle2D, String> taken = new HashMap<>();
        for (Drawing.Text text : texts(drawing)) {
          float width = pen.width(text.runs(), text.size());
          Rectangle2D box =
              new Rectangle2D.Float(
                  text.at().x() - text.anchor() * width,
                  text.at().y() - text.size(),
                  width,
                  text.size());
          assertThat(taken.keySet().stream().filter(box::intersects).map(taken::get))
              .as("under %s in %s", words(text), drawing.title)
              .isEmpty();
          taken.put(box, words(text));
        }
      }
    }
  }
}
