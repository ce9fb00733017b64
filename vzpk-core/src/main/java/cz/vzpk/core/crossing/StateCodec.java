package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Inputs;
import java.util.Optional;

/**
 * The logic's whole state as one line of words, so that a replay can begin in the middle of a
 * recording. A controller never starts from such an image, but from {@link Crossing#facts}.
 *
 * <p>The first word is the format. Each machine follows as its name and then its fields, and each
 * list as its length and then its elements. The inputs of the last step are no part of it.
 */
public final class StateCodec {
  /** The format that is written. */
  static final String FORMAT = "2";

  /** Format 1 is marked by this digest. */
  static final String FORMAT_1 = "83b3098d01d7c8ca";

  private StateCodec() {}

  /** The image of a state. */
  public static String write(State state) {
    return new ImageWriter().state(state);
  }

  /**
   * The state, unless the image is damaged or of a later format.
   *
   * @param inputs those of the step that gave it
   */
  public static Optional<State> read(String image, Inputs inputs) {
    try {
      return Optional.of(new ImageReader(new ImageWords(image)).state(inputs));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
