package cz.vzpk.tables.sheet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads CSV and tab-separated text. */
public final class DelimitedText {
  private static final String SEPARATORS = "\t;,|";

  private DelimitedText() {}

  /** Splits the text at whichever separator sets the most of the expected labels apart. */
  public static Sheet read(String text, String file, Predicate<String> isLabel) {
    Sheet best = new Sheet("", List.of());
    long bestScore = 0;
    BadInputException trouble = null;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      if (text.indexOf(separator) < 0) {
        continue;
      }
      List<Sheet.Row> rows = new ArrayList<>();
      BadInputException stop = null;
      try {
        split(text, file, separator, rows);
      } catch (BadInputException e) {
        stop = e;
      }
      long score =
          rows.stream()
              .flatMap(row -> row.cells().stream())
              .filter(cell -> isLabel.test(cell.text()))
              .count();
      if (score > bestScore || (bestScore == 0 && trouble == null)) {
        best = new Sheet("", rows);
        bestScore = score;
        trouble = stop;
      }
    }
    if (trouble != null) {
      throw trouble;
    }
    return best;
  }

  private static void split(String text, String file, char separator, List<Sheet.Row> rows) {
    int line = 1;
    try (CsvParser parser =
        new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      List<Sheet.Cell> cells = new ArrayList<>();
      int column = 0;
      int count = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (++count > Sheet.MOST_CELLS) {
          throw Sheet.tooManyCells(file);
        } else if (token == JsonToken.START_ARRAY) {
          line = parser.currentLocation().getLineNr();
          cells = new ArrayList<>();
          column = 0;
        } else if (token != JsonToken.END_ARRAY) {
          Sheet.cell(column++, Place.line(file, line), parser.getText()).ifPresent(cells::add);
        } else if (!cells.isEmpty()) {
          rows.add(new Sheet.Row(cells));
        }
      }
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          "syntax",
          Place.line(file, line),
          SheetText.QUOTED_CELL_DOES_NOT.of(),
          SheetText.CLOSE_QUOTES_SAVE_FORM.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
