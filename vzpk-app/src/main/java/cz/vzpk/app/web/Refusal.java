package cz.vzpk.app.web;

/**
 * A request is not served. The message gives the cause and the remedy in English, and the code lets
 * the page say it in Czech.
 */
public final class Refusal extends RuntimeException {
  private final int status;
  private final String code;

  /** With that HTTP status. */
  public Refusal(int status, String code, String message) {
    super(message, null, false, false);
    this.status = status;
    this.code = code;
  }

  /** For a parameter that is missing or unusable. */
  public static Refusal badParameter(String name, String wanted) {
    return new Refusal(
        400, "bad-request", "'" + name + "' is missing or unusable. Give " + wanted + ".");
  }

  /** For more requests than are allowed. */
  public static Refusal busy() {
    return new Refusal(429, "busy", "The panel is busy. Try again in a moment.");
  }

  /** Its HTTP status. */
  public int status() {
    return status;
  }

  /** Its kind, as one word. */
  public String code() {
    return code;
  }
}
