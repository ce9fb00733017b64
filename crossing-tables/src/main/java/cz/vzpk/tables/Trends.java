package cz.vzpk.tables;

import cz.vzpk.tables.TableDiff.Trend;
import java.math.BigDecimal;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which way each change of a {@link TableFacts fact} goes. Whatever is not listed here needs a
 * review.
 */
final class Trends {
  /**
   * More of these means a longer warning, a longer wait before the crossing opens, or more
   * redundancy.
   */
  private static final Set<String> MORE_IS_SAFER =
      Set.of(
          "d_p",
          "d_s",
          "d_T",
          "s_p",
          "turns",
          "t_r",
          "t_v",
          "t_b1",
          "t_b2",
          "t_L",
          "t_ks",
          "L_z",
          "d_v",
          "L_D",
          "t_e",
          "t_f",
          "t_k",
          "t_m2",
          "L_p",
          "L_ps",
          "t_n",
          "t_ns",
          "t_zz",
          "lampParts",
          "soundSources",
          "walkingTime",
          "time");

  private static final Set<String> LESS_IS_SAFER =
      Set.of("V", "V_t", "V_s", "V_v", "t_zv", "t_zvs");

  private Trends() {}

  /** For a whole part that was added or removed. */
  static Trend ofPart(String part, boolean added) {
    String[] words = part.split(" ", -1);
    if (words[0].equals("movement") && words.length == 3) {
      return better(!added); // whenFree, which shortens t_ns
    }
    return switch (words[0]) {
      case "movement",
          "volno",
          "occupied",
          "cover",
          "post",
          "receiver",
          "arrival",
          "announcements" ->
          better(added);
      default -> Trend.REVIEW;
    };
  }

  /** For one key of a part that both tables have. An absent value is empty. */
  static Trend ofKey(String part, String key, String from, String to) {
    if (part.startsWith("cover ")) {
      return better(from.isEmpty());
    }
    if (key.equals("t_ks") && (from.isEmpty() || to.isEmpty())) {
      return better(to.isEmpty());
    }
    if (MORE_IS_SAFER.contains(key) || LESS_IS_SAFER.contains(key)) {
      return from.isEmpty() || to.isEmpty()
          ? Trend.REVIEW
          : better(
              (new BigDecimal(to).compareTo(new BigDecimal(from)) > 0)
                  == MORE_IS_SAFER.contains(key));
    }
    return switch (key) {
      case "line", "name", "notes" -> Trend.NEUTRAL;
      case "unless" -> better(items(from).containsAll(items(to)));
      case "stujSound" -> better(to.equals("always") || from.equals("never"));
      case "startedBy" -> better(to.equals("approach"));
      default -> Trend.REVIEW;
    };
  }

  private static Trend better(boolean safer) {
    return safer ? Trend.SAFER : Trend.LESS_SAFE;
  }

  private static Set<String> items(String list) {
    return Stream.of(list.substring(1, list.length() - 1).split(", ", -1))
        .filter(item -> !item.isEmpty())
        .collect(Collectors.toSet());
  }
}
