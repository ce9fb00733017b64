package cz.vzpk.tables.read;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Kilometrage;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Known;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads {@code oddRuns}, {@code kmJumps} and {@code branchLines}, which tables and sites share. */
public final class KilometrageReader {
  /** The keys of the top level that it reads. */
  public static final List<String> KEYS = List.of("oddRuns", "kmJumps", "branchLines");

  private static final int MOST = 20;

  private KilometrageReader() {}

  /** A table's branch lines name their sections. */
  static Kilometrage ofTable(Fields top) {
    return read(top, Keys.BRANCH_LINE, "sections");
  }

  /** A site's branch lines name their tracks. */
  public static Kilometrage ofSite(Fields top) {
    return read(top, () -> List.of("name", "from", "to", "oddRuns", "tracks"), "tracks");
  }

  private static Kilometrage read(Fields top, Known branchKeys, String memberKey) {
    List<Fields> jumps = limited(top.orBlank("kmJumps"), Keys.KM_JUMP);
    boolean falling = falls(top, false);
    Chainage main = chainage(falling, jumps, "");
    List<Kilometrage.BranchLine> branches = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>();
    Set<String> taken = new HashSet<>();
    for (Fields line : limited(top.orBlank("branchLines"), branchKeys)) {
      String name = line.get("name").name();
      if (!names.add(name)) {
        throw line.get("name")
            .error(
                "duplicate",
                ReadText.BRANCH_LINE_STANDS_TWICE.of(name),
                ReadText.KEEP_ONE_RENAME.of());
      }
      Chainage own = chainage(falls(line, falling), jumps, name);
      BigDecimal origin = line.get("from").position(main);
      BigDecimal shift = origin.subtract(line.get("to").position(own));
      branches.add(
          new Kilometrage.BranchLine(
              name,
              new Chainage(own.falling(), own.jumps(), shift),
              origin,
              once(line.get(memberKey).someItems(), taken),
              once(line.orBlank("signals").items(), taken)));
    }
    for (Fields jump : jumps) {
      jump.find("line")
          .filter(line -> !names.contains(line.name()))
          .ifPresent(
              line -> {
                throw line.error(
                    "unknown-name",
                    ReadText.THERE_NO_BRANCH_LINE.of(Spelling.quote(line.text())),
                    ReadText.ADD_BRANCHLINES_LEAVE_LINE.of());
              });
    }
    return new Kilometrage(main, branches);
  }

  private static List<Fields> limited(Value list, Known keys) {
    if (list.items().size() > MOST) {
      throw list.error(
          "limit",
          ReadText.OVER_ENTRIES.of(list.key(), MOST),
          ReadText.LIST_ONLY_THOSE_NEAR_STATION.of());
    }
    return list.items().stream().map(item -> item.fields(keys)).toList();
  }

  private static List<String> once(List<Value> names, Set<String> taken) {
    for (Value name : names) {
      if (!taken.add(name.key() + " " + name.name())) {
        throw name.error(
            "duplicate", ReadText.STANDS_TWICE_BRANCHLINES.of(name.name()), ReadText.KEEP_ONE.of());
      }
    }
    return names.stream().map(Value::name).toList();
  }

  private static boolean falls(Fields fields, boolean usual) {
    return fields
        .find("oddRuns")
        .map(value -> value.oneOf(List.of("rising", "falling")).equals("falling"))
        .orElse(usual);
  }

  private static Chainage chainage(boolean falling, List<Fields> all, String line) {
    List<Fields> own =
        all.stream()
            .filter(jump -> jump.find("line").map(Value::name).orElse("").equals(line))
            .sorted(Comparator.comparing(jump -> jump(jump, falling).stop()))
            .toList();
    for (int i = 1; i < own.size(); i++) {
      Chainage.Jump last = jump(own.get(i - 1), falling);
      Chainage.Jump next = jump(own.get(i), falling);
      if (last.stop().max(last.restart()).compareTo(next.stop().min(next.restart())) >= 0) {
        throw own.get(i)
            .get("from")
            .error("km", ReadText.KM_JUMP_REACH_INTO.of(), ReadText.CORRECT_ONE_WRITE_TWO.of());
      }
    }
    return new Chainage(
        falling, own.stream().map(jump -> jump(jump, falling)).toList(), BigDecimal.ZERO);
  }

  /**
   * Km that are wrongly taken to occur twice make an approach seem longer than it is. So they are
   * taken so unasked only where reading in the odd direction and towards rising km agree.
   */
  private static Chainage.Jump jump(Fields fields, boolean falling) {
    BigDecimal from = fields.get("from").km();
    BigDecimal to = fields.get("to").km();
    if (from.compareTo(to) == 0
        || from.stripTrailingZeros().scale() > 3
        || to.stripTrailingZeros().scale() > 3) {
      throw fields
          .get("to")
          .error("km", ReadText.JUMP_KM_CANNOT.of(from, to), ReadText.GIVE_TWO_DIFFERENT_KM.of());
    }
    boolean steppedBack = from.compareTo(to) > 0;
    if (falling && !steppedBack && fields.find("twice").isEmpty()) {
      throw fields
          .get("from")
          .error(
              "ambiguous",
              ReadText.WHERE_KM_FALL_JUMP.of(from, to),
              ReadText.ADD_TWICE_FALSE_IF.of());
    }
    boolean twice = fields.find("twice").map(Value::flag).orElse(steppedBack && !falling);
    return twice
        ? new Chainage.Jump(from.max(to), from.min(to))
        : new Chainage.Jump(from.min(to), from.max(to));
  }
}
