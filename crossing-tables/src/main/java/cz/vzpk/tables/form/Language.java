package cz.vzpk.tables.form;

import cz.vzpk.core.text.Catalogue;
import cz.vzpk.core.text.Spoken;
import cz.vzpk.tables.source.CzechCatalogue;
import java.util.Map;

/** The languages in which the program speaks, and in which a form is printed and read. */
public enum Language {
  CS,
  EN;

  /** The Czech for the words that a table's keys take. */
  private static final Map<String, String> CZECH =
      Map.ofEntries(
          Map.entry("true", "ano"),
          Map.entry("false", "ne"),
          Map.entry("odd", "lichý"),
          Map.entry("even", "sudý"),
          Map.entry("rising", "rostou"),
          Map.entry("falling", "klesají"),
          Map.entry("train", "vlaková"),
          Map.entry("shunt", "posunová"),
          Map.entry("electronic", "elektronické"),
          Map.entry("hybrid", "hybridní"),
          Map.entry("relay", "reléové"),
          Map.entry("none", "žádné"),
          Map.entry("interlocking", "návěstidlo SZZ"),
          Map.entry("kmenovy", "kmenový"),
          Map.entry("opakovaci", "opakovací"),
          Map.entry("stop-marker", "stop značka s DNS"),
          Map.entry("stop-marker-no-lamps", "stop značka bez DNS"),
          Map.entry("mute", "přerušení"),
          Map.entry("speech", "hlášení"));

  /** This language's words and grammar. */
  public Catalogue catalogue() {
    return this == CS ? CzechCatalogue.INSTANCE : Catalogue.ENGLISH;
  }

  /** A text, a finding or a reason in this language. */
  public String say(Spoken value) {
    return value.spoken().in(catalogue());
  }

  /** The one of the two texts that is in this language. */
  public String of(String czech, String english) {
    return this == CS ? czech : english;
  }

  /** A table's word, such as {@code odd}, in this language. */
  public String word(String word) {
    return of(CZECH.getOrDefault(word, word), word);
  }

  /** A plain number, with this language's decimal mark. */
  public String decimal(String number) {
    return of(number.replace('.', ','), number);
  }

  /** The table's word for a word of either language; any other text is left as it is. */
  static String tableWord(String text) {
    String letters = Label.letters(text);
    return CZECH.entrySet().stream()
        .filter(
            word -> word.getKey().equals(letters) || Label.letters(word.getValue()).equals(letters))
        .map(Map.Entry::getKey)
        .findAny()
        .orElse(text);
  }
}
