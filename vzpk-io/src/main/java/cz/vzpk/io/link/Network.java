package cz.vzpk.io.link;

import java.util.HexFormat;
import java.util.random.RandomGenerator;

/**
 * What a participant needs to open its links.
 *
 * @param random gives session ids and confirmation tokens; it must be unpredictable in service
 */
public record Network(Wire wire, Rejections rejections, RandomGenerator random) {
  /** Sixteen random hex digits. */
  public String token() {
    return HexFormat.of().toHexDigits(random.nextLong());
  }

  /** This network with another wire. */
  public Network over(Wire other) {
    return new Network(other, rejections, random);
  }
}
