package cz.vzpk.io.process;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import java.io.IOException;

/** What is wrong with a module or a file, as it goes into an alarm. */
public class Trouble extends IOException implements Spoken {
  private final transient Text text;

  /** Its message is the English of the text. */
  public Trouble(Text text) {
    super(text.toString());
    this.text = text;
  }

  @Override
  public Text spoken() {
    return text;
  }
}
