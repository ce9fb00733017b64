package cz.vzpk.app;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.tables.form.Language;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** A command's output, which prints whatever is {@link Spoken} in the reader's language. */
final class Voice extends PrintWriter {
  private final @Nullable Language chosen;

  /** The language is null if the user chose none. */
  Voice(PrintWriter out, @Nullable Language chosen) {
    super(out, true);
    this.chosen = chosen;
  }

  /** The language in which a command's output speaks. */
  static Language of(PrintWriter out) {
    return of(out, Language.EN);
  }

  /** The language that the user chose, for a document that has a default of its own. */
  static Language of(PrintWriter out, Language otherwise) {
    return out instanceof Voice voice && voice.chosen != null ? voice.chosen : otherwise;
  }

  @Override
  public void print(Object value) {
    print(words(value));
  }

  @Override
  public void println(Object value) {
    println(words(value));
  }

  private String words(Object value) {
    return value instanceof Spoken spoken ? of(this).say(spoken) : String.valueOf(value);
  }
}
