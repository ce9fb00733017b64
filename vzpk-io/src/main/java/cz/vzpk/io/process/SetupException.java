package cz.vzpk.io.process;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;

/**
 * A key, a folder or an address cannot be used. The message gives the place, the cause and the
 * remedy.
 */
public final class SetupException extends RuntimeException implements Spoken {
  private final transient Text text;

  /** For one error. */
  public SetupException(Object place, String cause, String remedy) {
    this(place, Text.plain(cause), Text.plain(remedy));
  }

  /** For one error that can be given in any language. */
  public SetupException(Object place, Text cause, Text remedy) {
    this(ProcessText.SETUP_ERROR.of(place, cause, remedy));
  }

  private SetupException(Text text) {
    super(text.toString());
    this.text = text;
  }

  @Override
  public Text spoken() {
    return text;
  }
}
