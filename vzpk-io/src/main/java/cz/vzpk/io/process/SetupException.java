package cz.vzpk.io.process;

/**
 * A key, a folder or an address cannot be used. The message gives the place, the cause and the
 * remedy.
 */
public final class SetupException extends RuntimeException {
  /** For one error. */
  public SetupException(Object place, String cause, String remedy) {
    super(place + ": error: " + cause + ". " + remedy + ".");
  }
}
