package cz.vzpk.io.bridge;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.modbus.ModbusRegisters;
import cz.vzpk.io.plain.TopicRegisters;
import cz.vzpk.io.wiring.Coupler;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Scans one module for ever, on a thread of its own. A changed output is written at once, and the
 * message of a plain MQTT module is read at once, without waiting for the next cycle.
 */
public final class ScanThread implements AutoCloseable {
  private static final long RETRY_MILLIS = 200;

  /** The time that a last message is given to leave. */
  private static final long PARTING_MILLIS = 100;

  private final RemoteUnit module;
  private final @Nullable ModbusRegisters modbus;
  private final ModuleScanner scanner;
  private final long cycleMillis;
  private final LongSupplier clock;
  private final Thread thread;
  private final Semaphore work = new Semaphore(0);
  private final BooleanSupplier unread;
  private volatile boolean closed;

  /** Starts it for a module on Modbus, on the clock of the bridge's loop. */
  public ScanThread(Wiring wiring, RemoteUnit module, LongSupplier clock) {
    this(wiring, module, null, clock, () -> {});
  }

  /**
   * Starts it for either kind of module.
   *
   * @param plain the module's topics; null for a module on Modbus
   * @param onNews wakes the bridge's loop
   */
  public ScanThread(
      Wiring wiring,
      RemoteUnit module,
      @Nullable TopicRegisters plain,
      LongSupplier clock,
      Runnable onNews) {
    this.clock = clock;
    this.module = module;
    if (plain == null) {
      modbus = new ModbusRegisters(module.host(), module.port(), module.unit());
      scanner = new ModuleScanner(wiring, module, modbus);
      unread = () -> false;
    } else {
      modbus = null;
      scanner = new ModuleScanner(wiring, module, plain);
      unread = plain::hasNews;
      plain.onNews(work::release);
    }
    scanner.wake(work::release, onNews);
    cycleMillis = wiring.cycleMillis();
    thread = new Thread(this::run, "vzpk-scan-" + module.name());
    thread.setDaemon(true);
    thread.start();
  }

  /** What it runs. */
  public ModuleScanner scanner() {
    return scanner;
  }

  private void run() {
    try {
      while (!closed) {
        long began = clock.getAsLong();
        long next = began + (round() || modbus == null ? cycleMillis : RETRY_MILLIS);
        if (!unread.getAsBoolean()
            && work.tryAcquire(next - clock.getAsLong(), TimeUnit.MILLISECONDS)) {
          work.drainPermits();
        }
      }
      // An orderly stop gives Stůj at once, without waiting for the watchdog.
      scanner.demand(Set.of(), false, clock.getAsLong());
      scanner.scan(clock.getAsLong());
      if (modbus == null) {
        TimeUnit.MILLISECONDS.sleep(PARTING_MILLIS);
      } else {
        modbus.close();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean round() {
    try {
      if (modbus != null && !modbus.isOpen()) {
        modbus.connect();
        for (Coupler.Preset preset : module.coupler().onConnect()) {
          modbus.writeRegister(preset.register(), preset.value());
        }
      }
      long began = clock.getAsLong();
      boolean well = scanner.scan(began);
      if (modbus != null && modbus.isOpen()) {
        scanner.took(clock.getAsLong() - began);
      }
      return well;
    } catch (IOException | RuntimeException e) {
      if (modbus != null) {
        modbus.close();
      }
      scanner.fail(Text.of(e), clock.getAsLong());
      return false;
    }
  }

  /** Writes every coil off, if that takes under a second. */
  @Override
  public void close() {
    closed = true;
    work.release();
    try {
      thread.join(1_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
