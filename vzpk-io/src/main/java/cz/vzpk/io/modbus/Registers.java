package cz.vzpk.io.modbus;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.Trouble;
import java.io.IOException;

/** One module. A call may block, and either does all that it is asked or throws. */
public interface Registers {
  /** Reads neighbouring entries: 0 or 1 for bits, 0 to 65535 for registers. */
  int[] read(Space space, int first, int count) throws IOException;

  /** Sets neighbouring coils. */
  void write(int first, boolean[] coils) throws IOException;

  /** The coils of a scan have all been given, and its reads come next. */
  default void written(long nowMillis) {}

  /**
   * For a module that is sent only changes: it may have missed some, so the next scan sends all.
   */
  default void repeatWrites() {}

  /**
   * For a module whose readings are kept between scans: none of them is to be believed any more.
   */
  default void forget() {}

  /** The module has refused a read for its addresses or their number. */
  final class NoSuchAddress extends Trouble {
    private static final long serialVersionUID = 1;

    /** With what the module answered. */
    public NoSuchAddress(Text answer) {
      super(answer);
    }
  }
}
