package cz.vzpk.io.bridge;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Sense;

/**
 * Compares what one output was told with its coil and its relay. All times are those of the scans.
 */
final class OutputWatch {
  /** One late reading must not condemn a relay. */
  private static final int LEAST_SCANS = 3;

  private final Output output;
  private final long readbackMillis;
  private boolean written;
  private long writtenAtMillis = Long.MAX_VALUE;
  private long heldMillis;
  private long wrongSinceMillis;
  private int wrongScans;

  OutputWatch(Output output, long readbackMillis) {
    this.output = output;
    this.readbackMillis = readbackMillis;
  }

  /** Whether the latest scan wrote it so, and those of that long before it did too. */
  boolean hasBeen(boolean energised, long millis) {
    return writtenAtMillis != Long.MAX_VALUE && written == energised && heldMillis >= millis;
  }

  /** Whether its relay was seen to have dropped at the latest scan. */
  boolean isAtRest() {
    return !written && wrongScans == 0;
  }

  void forget() {
    writtenAtMillis = Long.MAX_VALUE;
    wrongScans = 0;
  }

  /** Gives its fault, or nothing. */
  Text take(Scan scan) {
    boolean energised = scan.energised().contains(output.coil());
    if (energised != written || writtenAtMillis == Long.MAX_VALUE) {
      written = energised;
      writtenAtMillis = scan.atMillis();
      wrongScans = 0;
    }
    heldMillis = scan.obeyedMillis() - writtenAtMillis;
    Sense readback = output.readback();
    boolean coilFollows = scan.readsOn(output.coil()) == written;
    if (coilFollows && (readback == null || scan.isClosed(readback) == written)) {
      wrongScans = 0;
      return Text.NONE;
    }
    if (wrongScans++ == 0) {
      wrongSinceMillis = scan.atMillis();
    }
    // Readings that have frozen say nothing of a relay, so only those that are proven fresh count.
    if (wrongScans < LEAST_SCANS || scan.provenMillis() - wrongSinceMillis < readbackMillis) {
      return Text.NONE;
    }
    Text fault =
        written ? BridgeText.RELAY_DOES_NOT_PICK.of() : BridgeText.RELAY_DOES_NOT_DROP.of();
    return BridgeText.IS_STUCK.of(
        output.name(), output.coil(), coilFollows ? fault : BridgeText.COIL_DOES_NOT_KEEP.of());
  }
}
