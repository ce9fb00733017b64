package cz.vzpk.tables.print;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.DataBlock;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.layout.Railway;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A printout for reading and signing.
 *
 * @param foot what identifies each page: the crossing and the fingerprint
 */
record Paper(
    Language language,
    String title,
    String foot,
    List<Block> form,
    List<Drawing> drawings,
    List<Block> calculation,
    List<Block> data) {
  static Paper of(Tables.Reviewed reviewed, @Nullable Railway plan, Wording words) {
    CrossingTable table = reviewed.loaded().table();
    String title = table.station() + " " + table.crossing();
    return new Paper(
        words.language(),
        title,
        title + words.say(", otisk ", ", fingerprint ") + reviewed.loaded().fingerprint(),
        new FormLayout(reviewed, words, false).blocks(),
        Diagram.of(table, plan, words),
        new Calculation(table, words, false).blocks(),
        new DataLayout(table, words, false).blocks(List.of(DataBlock.values())));
  }
}
