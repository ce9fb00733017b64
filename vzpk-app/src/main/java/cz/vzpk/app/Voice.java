package cz.vzpk.app;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.BackgroundLog;
import cz.vzpk.io.log.Log;
import cz.vzpk.tables.form.Language;
import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** A command's output, which prints whatever is {@link Spoken} in the reader's language. */
final class Voice extends PrintWriter {
  private final @Nullable Language chosen;

  /** The language is null if the user chose none. */
  Voice(PrintWriter out, @Nullable Language chosen) {
    this(out, true, chosen);
  }

  private Voice(Writer out, boolean flushing, @Nullable Language chosen) {
    super(out, flushing);
    this.chosen = chosen;
  }

  /** For a long listing, which is flushed at its end. */
  static Voice buffered(PrintWriter out) {
    return new Voice(new BufferedWriter(out), false, of(out));
  }

  /** A log in the language of a command's output. */
  static BackgroundLog log(PrintWriter out) {
    return new BackgroundLog(out, of(out).catalogue());
  }

  /** Lines that are printed at once, in the language of a command's output. */
  static Log lines(PrintWriter out) {
    return new Log() {
      @Override
      public void line(String line) {
        out.println(line);
      }

      @Override
      public void line(Text line) {
        out.println(line);
      }
    };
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
