package cz.vzpk.io.recorder;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import java.sql.SQLException;

/** SQLite can read the file, and it is not a recording that this release can use. */
final class UnfitFile extends SQLException implements Spoken {
  private final transient Text text;

  UnfitFile(Text text) {
    super(text.toString());
    this.text = text;
  }

  @Override
  public Text spoken() {
    return text;
  }
}
