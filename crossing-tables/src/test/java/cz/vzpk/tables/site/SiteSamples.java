package cz.vzpk.tables.site;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.tables.source.FileSearch;
import cz.vzpk.tables.source.TextFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The example sites, and ways to vary them. */
final class SiteSamples {
  static final Path SITES = Path.of("sites");
  static final Path CASES = Path.of("src/test/resources");

  /** The rules by which a mirrored site would need other names. */
  static final Set<String> NAMING =
      Set.of("stop-name", "line-location-name", "station-location-order");

  private static final Pattern KM = Pattern.compile("\\b\\d+\\.\\d{3}\\b");
  private static final Pattern DIRECTION = Pattern.compile("\\b(odd|even)\\b");
  private static final Pattern TRACKS = Pattern.compile("(?m)(?<=^tracks:\n)(?:[# ].*\n)++");

  private SiteSamples() {}

  static List<Path> in(Path folder) {
    return FileSearch.find(folder, 1, List.of(".yaml"));
  }

  static String text(String name) {
    Path example = SITES.resolve(name + ".yaml");
    return TextFile.read(Files.exists(example) ? example : CASES.resolve(name + ".yaml"));
  }

  static SiteReport check(String yaml) {
    return SiteReport.of(yaml, "site.yaml");
  }

  /** Applies edits as {@code site-cases.txt} describes them. */
  static String edited(String site, String edits) {
    String yaml = site;
    for (String edit : edits.replace("\\n", "\n").split(" ; ", -1)) {
      if (edit.contains("=>")) {
        String[] sides = edit.split(" ?=> ?", -1);
        assertThat(yaml).containsOnlyOnce(sides[0]);
        yaml = yaml.replace(sides[0], sides[1]);
      } else if (edit.startsWith("-")) {
        assertThat(yaml).contains(edit.substring(1));
        yaml =
            yaml.lines()
                .filter(line -> !line.contains(edit.substring(1)))
                .collect(Collectors.joining("\n", "", "\n"));
      } else if (edit.startsWith("+")) {
        String[] parts = edit.substring(1).split(" ", 2);
        String head = "\n" + parts[0] + ":\n";
        yaml =
            (yaml.contains(head) ? yaml : yaml + head)
                .replace(head, head + "  - " + parts[1] + "\n");
      } else {
        yaml += edit.substring(1) + "\n";
      }
    }
    return yaml;
  }

  /** The same site with its km running the other way. Only the names are then wrong. */
  static String mirrored(String yaml) {
    String turned =
        KM.matcher(yaml)
            .replaceAll(
                km -> new BigDecimal("100").subtract(new BigDecimal(km.group())).toPlainString());
    turned =
        DIRECTION.matcher(turned).replaceAll(word -> word.group().equals("odd") ? "even" : "odd");
    return TRACKS
        .matcher(turned)
        .replaceAll(
            block -> {
              List<String> tracks = new ArrayList<>(block.group().lines().toList());
              Collections.reverse(tracks);
              return String.join("\n", tracks) + "\n";
            });
  }
}
