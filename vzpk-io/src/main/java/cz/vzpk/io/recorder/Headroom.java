package cz.vzpk.io.recorder;

/** How large the recording may grow on its disk. */
final class Headroom {
  /** What is left for the write-ahead log, the stored states and everybody else. */
  private static final long SPARE_BYTES = 64_000_000;

  /**
   * So much is kept however full the disk is, so that another program cannot wipe the recording.
   */
  private static final long LEAST_BYTES = 20_000_000;

  private Headroom() {}

  /**
   * The bytes of entries beyond which the oldest must go. Their pages are used again, so on a disk
   * that is nearly full the file stops growing, and does not shrink.
   */
  static long limit(long fileBytes, long freeBytes, long diskBytes) {
    if (diskBytes == 0) {
      return Long.MAX_VALUE; // The file system does not say.
    }
    long spare = Math.min(SPARE_BYTES, diskBytes / 3);
    return Math.max(
        Math.min(LEAST_BYTES, diskBytes / 3),
        fileBytes + Math.max(0, freeBytes - spare) - spare / 8);
  }
}
