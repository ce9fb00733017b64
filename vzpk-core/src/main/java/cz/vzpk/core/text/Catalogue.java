package cz.vzpk.core.text;

import java.math.BigDecimal;

/** The words and the grammar of one language. Its defaults are English. */
public interface Catalogue {
  /** The language in which the messages are declared. */
  Catalogue ENGLISH = new Catalogue() {};

  /** The pattern of a message, in a grammatical form such as {@code gen}, or plain for "". */
  default String pattern(Message message, String form) {
    return message.english();
  }

  /** The term for a word of the files, such as {@code odd}, in a grammatical form. */
  default String term(String word, String form) {
    return word;
  }

  /** Digits that have a decimal point, with this language's decimal mark. */
  default String decimal(String digits) {
    return digits;
  }

  /** Which of a pattern's plural forms goes with a number, counted from 0. */
  default int plural(BigDecimal number) {
    return number.compareTo(BigDecimal.ONE) == 0 ? 0 : 1;
  }
}
