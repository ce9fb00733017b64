package cz.vzpk.io.bridge;

import cz.vzpk.io.modbus.ModbusRegisters;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/** Scans one module over Modbus TCP, for ever, on a thread of its own. */
public final class ScanThread implements AutoCloseable {
  private static final long RETRY_MILLIS = 200;

  private final ModbusRegisters registers;
  private final ModuleScanner scanner;
  private final long cycleMillis;
  private final LongSupplier clock;
  private final Thread thread;
  private volatile boolean closed;

  /** Starts it, on the clock of the bridge's loop. */
  public ScanThread(Wiring wiring, RemoteUnit module, LongSupplier clock) {
    this.clock = clock;
    registers = new ModbusRegisters(module.host(), module.port(), module.unit());
    scanner = new ModuleScanner(wiring, module, registers);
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
    while (!closed) {
      long next = clock.getAsLong() + (round() ? cycleMillis : RETRY_MILLIS);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(next - clock.getAsLong()));
    }
    // An orderly stop gives Stůj at once, without waiting for the watchdog.
    scanner.demand(Set.of(), false, clock.getAsLong());
    scanner.scan(clock.getAsLong());
    registers.close();
  }

  private boolean round() {
    try {
      registers.connect();
      return scanner.scan(clock.getAsLong());
    } catch (IOException | RuntimeException e) {
      registers.close();
      scanner.fail(String.valueOf(e.getMessage()), clock.getAsLong());
      return false;
    }
  }

  /** Writes every coil off, if that takes under a second. */
  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
    try {
      thread.join(1_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
