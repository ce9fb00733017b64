package cz.vzpk.io.recorder;

/**
 * The names of inputs in a recording. They are those of the protocol, but for the field's {@code
 * aspect}: listings and diagrams put inputs beside outputs, and one of those has that name.
 */
public final class InputNames {
  /** The aspect that the field reports. */
  public static final String REPORTED_ASPECT = "reported-aspect";

  private static final String ASPECT = "aspect";

  private InputNames() {}

  /** An input's name in a recording. */
  public static String recorded(String input) {
    return input.equals(ASPECT) ? REPORTED_ASPECT : input;
  }

  /** The input that a recording names so. */
  public static String input(String recorded) {
    return recorded.equals(REPORTED_ASPECT) ? ASPECT : recorded;
  }
}
