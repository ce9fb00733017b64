package cz.vzpk.io.wiring;

import cz.vzpk.core.table.Words;
import cz.vzpk.io.modbus.Space;

/** One coil, input or register of a module. Addresses count from 0, as they do on the wire. */
public record Pin(String module, Space space, int address) {
  @Override
  public String toString() {
    return module + " " + Words.of(space) + " " + address;
  }
}
