package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Message;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.source.CzechCatalogue;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The English and the Czech catalogue hold the same messages, with the same arguments. */
class CataloguesTest {
  private static final Pattern SLOT = Pattern.compile("\\{(\\d+)(:\\.\\d)?(:[a-z]+|\\|[^{}]*)?}");
  private static final List<Path> FILES = new ArrayList<>();
  private static final List<Class<?>> ENUMS = new ArrayList<>();

  private record Sample(String name, String english) implements Message {}

  @BeforeAll
  static void findCatalogues() throws IOException, ClassNotFoundException {
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      for (Path main :
          modules.map(each -> each.resolve("src/main")).filter(Files::exists).toList()) {
        try (Stream<Path> files = Files.walk(main)) {
          files.filter(Files::isRegularFile).forEach(FILES::add);
        }
      }
    }
    for (Path file : FILES) {
      String name = file.toString().replace('\\', '/');
      if (name.endsWith(".java") && Files.readString(file).contains("cz.vzpk.core.text.Message;")) {
        Class<?> type = Class.forName(name.replaceAll(".*/java/|\\.java$", "").replace('/', '.'));
        Stream.concat(Stream.of(type), Stream.of(type.getDeclaredClasses()))
            .filter(each -> each.isEnum() && Message.class.isAssignableFrom(each))
            .forEach(ENUMS::add);
      }
    }
    assertThat(ENUMS).contains(MainText.class);
  }

  private static List<Message> messages(Class<?> type) {
    return Stream.of(type.getEnumConstants()).map(Message.class::cast).toList();
  }

  /** The arguments that a pattern shows, each with its number of decimals. */
  private static Set<String> shown(String pattern) {
    return SLOT.matcher(pattern)
        .results()
        .filter(slot -> slot.group(3) == null || slot.group(3).startsWith(":"))
        .map(slot -> slot.group(1) + (slot.group(2) == null ? "" : slot.group(2)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void neitherLanguageLacksAnEntry() {
    assertThat(ENUMS.stream().map(Class::getSimpleName)).doesNotHaveDuplicates();
    for (Class<?> type : ENUMS) {
      assertThat(
              CzechCatalogue.INSTANCE.entries(type.getSimpleName()).keySet().stream()
                  .map(key -> key.replaceAll("\\.[a-z]+$", ""))
                  .distinct())
          .as(type.getName())
          .containsExactlyInAnyOrderElementsOf(messages(type).stream().map(Message::name).toList());
    }
  }

  @Test
  void bothShowTheSameArgumentsAndCzechHasThreePlurals() {
    List<String> wrong = new ArrayList<>();
    for (Class<?> type : ENUMS) {
      Map<String, String> english =
          messages(type).stream().collect(Collectors.toMap(Message::name, Message::english));
      CzechCatalogue.INSTANCE
          .entries(type.getSimpleName())
          .forEach(
              (key, czech) -> {
                if (!shown(czech)
                        .equals(shown(english.getOrDefault(key.replaceAll("\\.[a-z]+$", ""), "")))
                    || SLOT.matcher(czech).replaceAll("").matches("(?s).*\\{\\d.*")
                    || czech.matches("(?s).*\\{\\d+\\|[^|}]*(\\|[^|}]*)?}.*")) {
                  wrong.add(type.getSimpleName() + "." + key);
                }
              });
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void everyCzechFileSaysWhoWroteItAndRepeatsNoKey() throws IOException {
    for (Path file :
        FILES.stream().filter(each -> each.getParent().endsWith("texts/cs")).toList()) {
      List<String> lines = Files.readAllLines(file);
      assertThat(lines.get(0)).as("%s", file).startsWith("# Model-written");
      assertThat(
              lines.stream()
                  .filter(line -> line.matches("[^# ]+ =.*"))
                  .map(line -> line.split(" =", 2)[0]))
          .as("%s", file)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void numbersTakeTheReadersMarkAndPlural() {
    Message metres = new Sample("X", "{0} {0|metr|metry|metrů|metru}");
    assertThat(
            Stream.of(0, 1, 2, 4, 5, 22, new BigDecimal("1.5"))
                .map(metres::of)
                .map(Language.CS::say))
        .containsExactly(
            "0 metrů", "1 metr", "2 metry", "4 metry", "5 metrů", "22 metrů", "1,5 metru");
    Message errors = new Sample("X", "{0} {0|error|errors} in {1:.2} s");
    assertThat(errors.of(1, 2.5)).hasToString("1 error in 2.50 s");
    assertThat(errors.of(0, 3)).hasToString("0 errors in 3.00 s");
  }

  @Test
  void anArgumentIsNeverReadAsAPatternOrANumber() {
    Text text = new Sample("X", "'{0}' {1} {1:loc}").of("{1} $1 1.5", Direction.ODD);
    assertThat(text).hasToString("'{1} $1 1.5' odd odd");
    assertThat(Language.CS.say(text)).isEqualTo("'{1} $1 1.5' odd lichém");
  }

  @Test
  void theOptionOutranksTheVariable() {
    assertThat(LanguageOption.chosen(null, "check", "x")).isNull();
    assertThat(LanguageOption.chosen("", "check", "--", "--lang=cs")).isNull();
    assertThat(LanguageOption.chosen("CS", "check")).isEqualTo(Language.CS);
    assertThat(LanguageOption.chosen("cs", "check", "--lang", "en")).isEqualTo(Language.EN);
    assertThat(LanguageOption.chosen("de", "--lang=cs", "check")).isEqualTo(Language.CS);
  }

  @Test
  void anUnknownLanguageNamesThoseThatExist() {
    Call call = Call.of("check", "--lang", "de", "table.yaml");
    assertThat(call.status()).isEqualTo(Main.UNUSABLE);
    assertThat(call.err()).contains("--lang", "'de'", "cs or en", "cs nebo en");
  }
}
