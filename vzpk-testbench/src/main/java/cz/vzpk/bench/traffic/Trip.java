package cz.vzpk.bench.traffic;

import cz.vzpk.bench.station.Course;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The plan for one train. Its other times count from the moment that it is accepted.
 *
 * @param startMillis when it is first offered to the station
 * @param setMillis when each leg is asked for; the first entry is when the train appears
 * @param pace its speed, as a share of the highest allowed
 * @param acceleration in m/s²
 * @param stopMark where it stands for {@code stopMillis}, or -1
 * @param cancelMillis when its route over the crossing is taken back and asked for again, or -1
 * @param reverseMark where it turns back, or -1
 * @param emergency for calling-on, whether an emergency route is locked
 * @param radioMillis how long its radio is lost from {@code cancelMillis} on, or 0. It matters only
 *     at a stop marker.
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
public record Trip(
    Course course,
    long startMillis,
    List<Long> setMillis,
    double pace,
    double acceleration,
    int stopMark,
    long stopMillis,
    long cancelMillis,
    int reverseMark,
    boolean emergency,
    long radioMillis) {
  /** One that never loses its radio. */
  public Trip(
      Course course,
      long startMillis,
      List<Long> setMillis,
      double pace,
      double acceleration,
      int stopMark,
      long stopMillis,
      long cancelMillis,
      int reverseMark,
      boolean emergency) {
    this(
        course,
        startMillis,
        setMillis,
        pace,
        acceleration,
        stopMark,
        stopMillis,
        cancelMillis,
        reverseMark,
        emergency,
        0);
  }

  /** A train at full speed, with every route set before it appears. */
  public static Trip through(Course course, long startMillis) {
    List<Long> times =
        IntStream.range(0, course.journey().legs().size())
            .mapToObj(leg -> leg == 0 ? 2_000L : 0L)
            .toList();
    return new Trip(course, startMillis, times, 1, Double.POSITIVE_INFINITY, -1, 0, -1, -1, false);
  }

  /** The same trip with one complication less, in each way that is possible. */
  public List<Trip> simpler() {
    Trip plain = through(course, startMillis);
    return Stream.of(
            hindered(stopMark, cancelMillis, -1, radioMillis),
            hindered(stopMark, cancelMillis, reverseMark, 0),
            hindered(stopMark, -1, reverseMark, 0),
            hindered(-1, cancelMillis, reverseMark, radioMillis),
            timed(startMillis, setMillis, plain.pace, plain.acceleration),
            timed(startMillis, plain.setMillis, pace, acceleration),
            timed(0, setMillis, pace, acceleration))
        .filter(trip -> !trip.equals(this))
        .toList();
  }

  private Trip hindered(int stop, long cancel, int reverse, long radio) {
    return new Trip(
        course,
        startMillis,
        setMillis,
        pace,
        acceleration,
        stop,
        stopMillis,
        cancel,
        reverse,
        emergency,
        radio);
  }

  private Trip timed(long start, List<Long> set, double share, double gathering) {
    return new Trip(
        course,
        start,
        set,
        share,
        gathering,
        stopMark,
        stopMillis,
        cancelMillis,
        reverseMark,
        emergency,
        radioMillis);
  }
}
