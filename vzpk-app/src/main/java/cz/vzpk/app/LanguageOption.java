package cz.vzpk.app;

import cz.vzpk.core.table.Words;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.source.Spelling;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code --lang}, which every command takes. */
final class LanguageOption {
  static final String VARIABLE = "VZPK_LANG";
  private static final String FLAG = "--lang";

  /** Only declares the option: help and errors need the language before the parser has run. */
  @CommandLine.Option(
      names = FLAG,
      paramLabel = "cs|en",
      scope = CommandLine.ScopeType.INHERIT,
      description =
          "The language. Default: VZPK_LANG, or else English, and Czech for the printed form.")
  String code = "";

  /**
   * The language that the arguments name, or else the variable, or null.
   *
   * @throws IllegalArgumentException for a language that does not exist
   */
  static @Nullable Language chosen(@Nullable String variable, String... args) {
    String code = null;
    for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
      if (args[i].equals(FLAG) && i + 1 < args.length) {
        code = args[i + 1];
      } else if (args[i].startsWith(FLAG + "=")) {
        code = args[i].substring(FLAG.length() + 1);
      }
    }
    if (code != null) {
      return named(FLAG, code);
    }
    return variable == null || variable.isBlank() ? null : named(VARIABLE, variable);
  }

  /** The argument that makes another vzpk process speak a language. */
  static String passing(Language language) {
    return FLAG + "=" + Words.of(language);
  }

  /** The error is in both languages, since it is not known which the user reads. */
  private static Language named(String place, String code) {
    return Words.parse(Language.class, code.strip().toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    String.join(
                        System.lineSeparator(),
                        Language.EN.say(MainText.NO_LANGUAGE.of(place, Spelling.quote(code))),
                        Language.CS.say(MainText.NO_LANGUAGE.of(place, Spelling.quote(code))))));
  }
}
