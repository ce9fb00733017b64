package cz.vzpk.io.wiring;

/**
 * One contact, or a current that counts as one.
 *
 * @param bit for a bit of a register, its number; otherwise -1
 * @param least the lowest value at which it is closed
 * @param most the highest; a current above it is a short circuit
 */
public record Sense(Pin pin, int bit, int least, int most, boolean inverted) {
  /** Whether it counts as closed when its pin has that value. */
  public boolean isClosed(int value) {
    int seen = bit < 0 ? value : (value >> bit) & 1;
    return (seen >= least && seen <= most) != inverted;
  }

  @Override
  public String toString() {
    String range = pin.space().isRegister() ? " from " + least + " to " + most : "";
    return (inverted ? "not " : "") + pin + (bit < 0 ? range : " bit " + bit);
  }
}
