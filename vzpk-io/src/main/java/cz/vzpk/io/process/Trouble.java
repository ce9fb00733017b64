package cz.vzpk.io.process;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What is wrong with a module or a file, as it goes into an alarm. */
public class Trouble extends IOException implements Spoken {
  private final transient Text text;

  /** Its message is the English of the text. */
  public Trouble(Text text) {
    this(text, null);
  }

  /** The same, with its cause. */
  public Trouble(Text text, @Nullable Throwable cause) {
    super(text.toString(), cause);
    this.text = text;
  }

  @Override
  public Text spoken() {
    return text;
  }

  /** In English it reads as the plain exception that it stands for. */
  @Override
  @SuppressWarnings("OverrideThrowableToString")
  public String toString() {
    return IOException.class.getName() + ": " + text;
  }
}
