package cz.vzpk.bench.station;

/**
 * How fast a train runs: it gathers speed evenly up to its limit, and stops at once, which is the
 * worst case for a warning.
 *
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
public final class Motion {
  private final double acceleration;
  private double topSpeed;
  private double speed;

  /**
   * A train at full speed.
   *
   * @param acceleration in m/s²; infinite is what Annex B assumes
   */
  public Motion(double topSpeed, double acceleration) {
    this.topSpeed = topSpeed;
    this.acceleration = acceleration;
    this.speed = topSpeed;
  }

  /** Brings it to a stand. */
  public void stop() {
    speed = 0;
  }

  /** Sets the highest speed from here on. A faster train slows to it at once. */
  public void limit(double highest) {
    topSpeed = highest;
    speed = Math.min(speed, highest);
  }

  /** Runs a distance, and gives the time that it takes. */
  public long run(double metres) {
    double gathering =
        Double.isInfinite(acceleration)
            ? 0
            : Math.min(metres, (topSpeed * topSpeed - speed * speed) / (2 * acceleration));
    double reached =
        Double.isInfinite(acceleration)
            ? topSpeed
            : Math.min(topSpeed, Math.sqrt(speed * speed + 2 * acceleration * gathering));
    double seconds =
        (gathering > 0 ? (reached - speed) / acceleration : 0) + (metres - gathering) / topSpeed;
    speed = reached;
    return (long) Math.ceil(1_000 * seconds);
  }
}
