package cz.vzpk.io.modbus;

import java.io.IOException;

/** One module. A call may block, and either does all that it is asked or throws. */
public interface Registers {
  /** Reads neighbouring entries: 0 or 1 for bits, 0 to 65535 for registers. */
  int[] read(Space space, int first, int count) throws IOException;

  /** Sets neighbouring coils. */
  void write(int first, boolean[] coils) throws IOException;
}
