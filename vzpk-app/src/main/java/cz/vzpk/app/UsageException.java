package cz.vzpk.app;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import picocli.CommandLine;

/** Options that do not go together, or a value out of its range. The help follows the message. */
final class UsageException extends CommandLine.ParameterException implements Spoken {
  private final transient Text text;

  UsageException(CommandLine command, Text text) {
    super(command, text.toString());
    this.text = text;
  }

  @Override
  public Text spoken() {
    return text;
  }
}
