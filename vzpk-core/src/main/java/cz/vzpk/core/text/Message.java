package cz.vzpk.core.text;

import org.jspecify.annotations.Nullable;

/**
 * The key of something to say. The enums that implement it are the English catalogue.
 *
 * <p>A pattern names its arguments by number, and no other character is special:
 *
 * <ul>
 *   <li><code>{0}</code>: a {@link Text} or a number in the reader's language, an enum constant as
 *       files spell it, and anything else as it is;
 *   <li><code>{0:.2}</code>: a number with so many decimals;
 *   <li><code>{0|error|errors}</code>: the plural form that goes with a number;
 *   <li><code>{0:term}</code>, <code>{0:gen}</code>: the catalogue's term for a file's word, or
 *       another grammatical form of a term or a message.
 * </ul>
 */
public interface Message {
  /** The key within its enum. */
  String name();

  /** The English pattern. */
  String english();

  /** This message about particular things. They must not change afterwards. */
  default Text of(@Nullable Object... arguments) {
    return Text.of(this, arguments);
  }
}
