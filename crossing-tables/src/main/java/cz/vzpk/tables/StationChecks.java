package cz.vzpk.tables;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Finds tables that cannot serve one station together. */
final class StationChecks {
  private static final int MOST_CROSSINGS = 200;

  private StationChecks() {}

  static void run(List<LoadedTable> tables) {
    Map<String, LoadedTable> byName = new HashMap<>();
    for (LoadedTable loaded : tables) {
      CrossingTable table = loaded.table();
      LoadedTable first = tables.get(0);
      if (!table.station().equals(first.table().station())) {
        throw error(
            loaded,
            TablesText.STATION_BUT.of(table.station(), first.file(), first.table().station()),
            TablesText.GIVE_TABLES_ONE_STATION.of());
      }
      LoadedTable twin = byName.put(table.crossing(), loaded);
      if (twin != null) {
        throw error(
            loaded,
            TablesText.CROSSING_ALSO_DEFINED.of(table.crossing(), twin.file()),
            TablesText.GIVE_EACH_CROSSING_ONCE.of());
      }
      if (byName.size() > MOST_CROSSINGS) {
        throw error(
            loaded,
            TablesText.THERE_OVER_CROSSINGS.of(MOST_CROSSINGS),
            TablesText.RUN_THEM_SEVERAL_PROCESSES.of());
      }
    }
    List<Finding> found = new ArrayList<>();
    neighbours(tables, (loaded, finding) -> found.add(finding));
    if (!found.isEmpty()) {
      throw new BadInputException(found);
    }
  }

  /**
   * The posts whose neighbour is among these crossings of one station, and does not name them back.
   */
  static void neighbours(List<LoadedTable> tables, BiConsumer<LoadedTable, Finding> found) {
    Map<String, LoadedTable> byName =
        tables.stream()
            .collect(Collectors.toMap(loaded -> loaded.table().crossing(), loaded -> loaded));
    for (LoadedTable loaded : tables) {
      for (Post post : loaded.table().equipment().posts()) {
        Post.Neighbour neighbour = post.neighbour();
        LoadedTable other = neighbour == null ? null : byName.get(neighbour.crossing());
        if (neighbour != null
            && other != null
            && !answers(other.table(), neighbour, loaded.table(), post)) {
          found.accept(
              loaded,
              Finding.error(
                  "neighbour",
                  new Place(loaded.file(), ""),
                  TablesText.POST_NAMES_NEIGHBOUR_BUT.of(
                      post.name(), neighbour.crossing(), neighbour.post(), other.file()),
                  TablesText.GIVE_BOTH_POSTS_EACH.of()));
        }
      }
    }
  }

  private static boolean answers(
      CrossingTable other, Post.Neighbour neighbour, CrossingTable table, Post post) {
    return Element.named(other.equipment().posts(), neighbour.post())
        .map(Post::neighbour)
        .filter(
            back ->
                back.crossing().equals(table.crossing())
                    && back.post().equals(post.name())
                    && back.method() == neighbour.method())
        .isPresent();
  }

  private static BadInputException error(LoadedTable loaded, Text cause, Text remedy) {
    return new BadInputException("station", new Place(loaded.file(), ""), cause, remedy);
  }
}
