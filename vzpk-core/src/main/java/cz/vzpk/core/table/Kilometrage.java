package cz.vzpk.core.table;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The km of a station: those of its own line, and of each branch line that has others. */
public record Kilometrage(Chainage main, List<BranchLine> branches) {
  /** One line, whose km rise in the odd direction with no jump. */
  public static final Kilometrage PLAIN = new Kilometrage(Chainage.PLAIN, List.of());

  /** Copies the list. */
  public Kilometrage {
    branches = List.copyOf(branches);
  }

  /**
   * A line with km of its own.
   *
   * @param origin a position that ties it to the main line
   * @param members the names of what is written in its km: sections in a table, tracks in a site
   * @param signals those of its signals that have none of its sections before them
   */
  public record BranchLine(
      String name,
      Chainage chainage,
      BigDecimal origin,
      List<String> members,
      List<String> signals) {
    /** Copies the lists. */
    public BranchLine {
      members = List.copyOf(members);
      signals = List.copyOf(signals);
    }
  }

  /** The km in which a section of a table, or a track of a site, is written. */
  public Chainage of(String member) {
    return branches.stream()
        .filter(line -> line.members().contains(member))
        .map(BranchLine::chainage)
        .findFirst()
        .orElse(main);
  }

  /** The km in which a signal is written. */
  public Chainage ofSignal(String name, @Nullable Section before) {
    return branches.stream()
        .filter(line -> line.signals().contains(name))
        .map(BranchLine::chainage)
        .findFirst()
        .orElseGet(() -> before == null ? main : of(before.name()));
  }

  /**
   * The km of the section in which a position on a way lies; past the way's end, the main line's.
   */
  public Chainage along(List<Section> way, Direction direction, BigDecimal position) {
    return way.stream()
        .filter(section -> direction.metres(position, section.exitKm(direction)).signum() > 0)
        .findFirst()
        .map(section -> of(section.name()))
        .orElse(main);
  }
}
