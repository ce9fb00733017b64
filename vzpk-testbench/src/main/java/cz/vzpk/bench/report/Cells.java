package cz.vzpk.bench.report;

import cz.vzpk.core.text.Message;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.print.Block;
import cz.vzpk.tables.print.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes the cells and the common blocks of a PDF in one language. */
record Cells(Language language) {
  String say(Message message) {
    return language.say(message.of());
  }

  Cell of(Cell.Style style, Text text) {
    String words = language.say(text);
    return words.isEmpty() ? Cell.BLANK : Cell.of(style, words);
  }

  Cell label(Message message) {
    return of(Cell.Style.LABEL, message.of());
  }

  Cell prose(Text text) {
    return of(Cell.Style.PROSE, text);
  }

  Cell prose(String words) {
    return prose(Text.plain(words));
  }

  Cell value(Object value) {
    return of(Cell.Style.VALUE, Text.all(value));
  }

  List<Cell> headers(Message... messages) {
    return Stream.of(messages).map(each -> of(Cell.Style.HEADER, each.of())).toList();
  }

  Block block(Text title, Integer... widths) {
    return new Block(List.of(widths)).title(language.say(title));
  }

  /** A line to sign for each role. */
  Block signatures(Message... roles) {
    List<Cell> head = new ArrayList<>(List.of(of(Cell.Style.HEADER, ReportText.SIGNATURES.of())));
    head.addAll(headers(ReportText.NAME, ReportText.DATE, ReportText.SIGNATURE));
    Block block = new Block(List.of(22, 30, 18, 30)).row(head);
    for (Message role : roles) {
      block.row(label(role), Cell.SIGNATURE, Cell.SIGNATURE, Cell.SIGNATURE);
    }
    return block;
  }

  /** What identifies each page. */
  String foot(String title, LoadedTable table) {
    return language.say(ReportText.WITH_FINGERPRINT.of(title, table.fingerprint()));
  }
}
