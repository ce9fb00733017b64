package cz.vzpk.io.wiring;

import java.util.List;

/**
 * What a Modbus module needs beyond the usual.
 *
 * @param coilOffset what is added to a coil's address to read it back
 * @param gap how many unwired addresses in a row a request may read across
 * @param onConnect the holding registers that are written, in this order, on each new connection
 */
public record Coupler(int coilOffset, int gap, List<Preset> onConnect) {
  /** A module that reads its coils where they are written, and needs no preparation. */
  public static final Coupler USUAL = new Coupler(0, 64, List.of());

  /** One write to a holding register. */
  public record Preset(int register, int value) {}
}
