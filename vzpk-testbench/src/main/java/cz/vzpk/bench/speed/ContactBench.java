package cz.vzpk.bench.speed;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.room.Room;
import cz.vzpk.bench.stage.Program;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Input;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Times a vehicle entering an approach of the Annex B crossing: from its contact changing at one
 * module to the coil {@code stuj-off} being written off at another.
 */
public final class ContactBench {
  private static final String ROUTE = "route Lc2-2a";
  private static final String PERMIT = "Lc2-2a";
  private static final String APPROACH = "section 2K";
  private static final long START_MILLIS = 60_000;
  private static final long STEP_MILLIS = 5_000;

  private final Room room;
  private final Stage stage;
  private final String crossing;
  private final Pin contact;
  private final Pin coil;
  private final SplittableRandom random = new SplittableRandom(1);
  private long enteredNanos;
  private long droppedNanos;

  /**
   * What was measured.
   *
   * @param disturbed the vehicles before or during which the crossing was out of service
   */
  public record Figures(Latencies times, double firstMillis, int disturbed) {}

  private ContactBench(Room room) {
    this.room = room;
    stage = room.stage();
    Map<String, Circuits> parts = room.wiring().parts();
    crossing = room.wiring().crossings().get(0).name();
    Input section =
        requireNonNull(requireNonNull(parts.get(Wiring.INTERLOCKING)).inputs().get(APPROACH));
    contact = requireNonNull(section.contacts().get("free")).pin();
    coil =
        requireNonNull(
                requireNonNull(parts.get(Wiring.field(crossing))).outputs().get(Terminals.STUJ_OFF))
            .coil();
    room.watch(this::changed);
  }

  /** Sends vehicles one after another, each at a random moment of the scan. */
  public static Figures run(Room room, int warmUpSeconds, int seconds) {
    return new ContactBench(room).measure(warmUpSeconds * 1_000L, seconds * 1_000L);
  }

  /** The most memory that a program has had resident; NaN where that cannot be read. */
  public static double peakMegabytes(Program program) {
    return Footprint.megabytes(program.pid(), "VmHWM");
  }

  private synchronized void changed(Map<Pin, Integer> pins) {
    if (pins.getOrDefault(contact, 1) == 0) {
      enteredNanos = System.nanoTime();
    }
    if (pins.getOrDefault(coil, 1) == 0 && droppedNanos == 0) {
      droppedNanos = System.nanoTime();
      notifyAll();
    }
  }

  private Figures measure(long warmUpMillis, long millis) {
    if (!stage.runUntil(stage.rig()::isSettled, START_MILLIS)) {
      throw new SetupException(
          "bench", SpeedText.NOT_IN_SERVICE.of(room.logs()), SpeedText.CHECK_BROKER.of());
    }
    long from = stage.nowMillis() + warmUpMillis;
    double first = vehicle() / 1e6;
    List<Long> times = new ArrayList<>();
    int disturbed = 0;
    while (stage.nowMillis() < from + millis) {
      boolean counts = stage.nowMillis() >= from;
      long nanos = vehicle();
      if (counts && nanos < 0) {
        disturbed++;
      } else if (counts) {
        times.add(nanos);
      }
    }
    return new Figures(new Latencies(times), first, disturbed);
  }

  /** Gives its time in nanoseconds, or -1 if the coil dropped for another reason, or not at all. */
  private long vehicle() {
    Rig rig = stage.rig();
    stage.act(now -> rig.szz().set(ROUTE, "locked", now));
    boolean armed =
        stage.runUntil(
            now -> rig.isSettled(now) && rig.szz().permits(crossing, PERMIT, now), STEP_MILLIS);
    synchronized (this) {
      enteredNanos = 0;
      droppedNanos = 0;
    }
    LockSupport.parkNanos(
        random.nextLong(TimeUnit.MILLISECONDS.toNanos(2 * room.wiring().cycleMillis())));
    stage.act(now -> rig.szz().set(APPROACH, "occupied", now));
    long nanos = awaitDrop();
    stage.act(
        now -> {
          rig.szz().set(ROUTE, "free", now);
          rig.szz().set(APPROACH, "free", now);
        });
    boolean cleared =
        stage.runUntil(
            now -> rig.isSettled(now) && !rig.szz().permits(crossing, PERMIT, now), STEP_MILLIS);
    return armed && cleared ? nanos : -1;
  }

  private synchronized long awaitDrop() {
    long end = stage.nowMillis() + STEP_MILLIS;
    try {
      while (droppedNanos == 0 && stage.nowMillis() < end) {
        wait(STEP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("stopped");
    }
    return enteredNanos != 0 && droppedNanos != 0 && droppedNanos - enteredNanos > 0
        ? droppedNanos - enteredNanos
        : -1;
  }
}
