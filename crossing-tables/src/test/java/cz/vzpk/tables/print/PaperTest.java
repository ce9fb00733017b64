package cz.vzpk.tables.print;

import static cz.vzpk.tables.Samples.BOREK;
import static cz.vzpk.tables.Samples.edited;
import static cz.vzpk.tables.Samples.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Section;
import cz.vzpk.tables.CheckBenchmark;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Samples;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("integration")
class PaperTest {
  @TempDir Path folder;

  private static String html(Path table, Language language) {
    return new String(Printout.of(Tables.review(table), language, Path.of("t.html")), UTF_8);
  }

  private static List<String> pdfPages(Path table) throws IOException {
    List<String> pages = new ArrayList<>();
    try (PDDocument pdf =
        Loader.loadPDF(Printout.of(Tables.review(table), Language.CS, Path.of("t.PDF")))) {
      for (PDPage page : pdf.getPages()) {
        assertThat(
                List.of((int) page.getMediaBox().getWidth(), (int) page.getMediaBox().getHeight()))
            .containsExactlyInAnyOrder(595, 841);
        PDFTextStripper text = new PDFTextStripper();
        text.setStartPage(pages.size() + 1);
        text.setEndPage(pages.size() + 1);
        pages.add(text.getText(pdf));
      }
    }
    return pages;
  }

  @Test
  @Tag("clause-3.9")
  void putsTheFormAndItsSignaturesOnOneCzechPage() throws IOException {
    List<String> pages = pdfPages(BOREK);
    assertThat(pages.get(0))
        .contains(
            "TABULKA PŘECHODU KOLEJÍ",
            "SIGNÁL STŮJ",
            "Adamov – Citice",
            "A3 Sc2a-2K (+S-2aK) --- 60 481 703 13,048 13 13",
            "Přezkoušel",
            "Schválil");
    assertThat(String.join("", pages))
        .contains("3,6 × (701 − 481) / 60 → 13", "Sc2a 12,362")
        .doesNotContain("NESCHVALOVAT", "[U+");
  }

  @ParameterizedTest
  @MethodSource("cz.vzpk.tables.Samples#tables")
  void putsTheFingerprintOnEveryPageAndDrawsEverySignal(Path file) throws IOException {
    LoadedTable loaded = Tables.load(file);
    assertThat(pdfPages(file))
        .hasSizeGreaterThan(3)
        .allSatisfy(page -> assertThat(page).contains("otisk " + loaded.fingerprint()));
    String page = html(file, Language.EN);
    assertThat(page)
        .contains(
            "lang=\"en\"",
            "FOOT CROSSING TABLE",
            "Approved by",
            "fingerprint " + loaded.fingerprint());
    assertThat(page.substring(page.indexOf("<svg"), page.lastIndexOf("</svg>")))
        .contains(
            loaded.table().movements().stream()
                .map(movement -> ">" + movement.signal().name() + " ")
                .toList());
  }

  @Test
  void drawsToScaleAndKeepsSectionsApart() {
    CrossingTable table = Tables.load(BOREK).table();
    List<Float> bars =
        Diagram.of(table, null, new Wording(Language.EN)).get(0).shapes.stream()
            .flatMap(
                shape ->
                    shape instanceof Drawing.Area area && area.colour().equals("B3261E")
                        ? Stream.of(area.corners().get(1).x() - area.corners().get(0).x())
                        : Stream.empty())
            .toList();
    assertThat(bars).hasSize(13);
    assertThat(bars.get(0) / bars.get(4)).isCloseTo(-481f / 401, Offset.offset(0.001f));
    Lanes lanes = new Lanes(List.of(table));
    assertThat(
            table.layout().sections().stream()
                .collect(
                    Collectors.groupingBy(
                        lanes::of, Collectors.mapping(Section::name, Collectors.joining(" ")))))
        .isEqualTo(Map.of(0, "1LK V1 V2 2K B2I 2aK V9 SK 1TK", 1, "V4 4K B4I V8", 2, "6K"));
  }

  @Test
  void namesTheCoversThatItCannotPlace() {
    assertThat(html(Samples.SIDING, Language.EN)).contains(">covered by Vk1, 6/7+</text>");
  }

  @Test
  void keepsTextAsText() throws IOException {
    Path table =
        write(
            folder,
            "t.yaml",
            edited(
                    BOREK,
                    "station: borek",
                    "station: \"</title><script>x</script> t_L 中 %s\"",
                    "name: A1",
                    "name: \"<img src=x>\"")
                .replace("V9", "<i>"));
    assertThat(html(table, Language.CS))
        .doesNotContain("<script", "<img", "<i>")
        .contains("&lt;script&gt;x&lt;/script&gt; t_L 中 %s", "&lt;i&gt;");
    assertThat(pdfPages(table).get(1)).contains("</title><script>x</script> t_L [U+4E2D] %s");
  }

  @Test
  void marksATableWithADesignError() {
    assertThat(
            html(
                write(folder, "t.yaml", edited(BOREK, "lampParts: 2", "lampParts: 1")),
                Language.EN))
        .contains("DO NOT APPROVE");
  }

  @Test
  void losesNothingOfATableThatOutgrowsItsPages() throws IOException {
    Path table = write(folder, "t.yaml", CheckBenchmark.table(60));
    String text = String.join("", pdfPages(table));
    assertThat(text).contains("S60-K60:", "X60");
    assertThat(text.split("SIGNÁL STŮJ\\s+označení", -1)).hasSizeGreaterThan(3);
  }
}
