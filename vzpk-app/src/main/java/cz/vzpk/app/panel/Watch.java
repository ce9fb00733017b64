package cz.vzpk.app.panel;

import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Served;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What the controller's thread leaves of one crossing for the panel. It only stores references, and
 * never waits.
 */
final class Watch implements Journal {
  final Served served;
  private final LongSupplier uptime;
  private @Nullable Step step;
  private @Nullable Outputs released;
  private String shown = "unknown";
  private volatile @Nullable Pass latest;

  /**
   * A crossing at the end of one pass of its controller.
   *
   * @param released the outputs that went out
   * @param shown the aspect that the field reports
   * @param logicMillis its time on the logic's clock
   * @param uptimeMillis its time on the panel's, which is always real
   */
  record Pass(
      Inputs inputs,
      Step step,
      Outputs released,
      String shown,
      long logicMillis,
      long uptimeMillis) {}

  Watch(Served served, LongSupplier uptime) {
    this.served = served;
    this.uptime = uptime;
  }

  @Override
  public void stepped(Inputs before, Inputs inputs, @Nullable Event event, Step next) {
    step = next;
  }

  @Override
  public void released(Outputs outputs, long nowMillis) {
    released = outputs;
  }

  @Override
  public void shown(String aspect, long nowMillis) {
    shown = aspect;
  }

  @Override
  public void passed(Inputs inputs, long nowMillis) {
    if (step != null && released != null) {
      latest = new Pass(inputs, step, released, shown, nowMillis, uptime.getAsLong());
    }
  }

  /**
   * The latest pass, unless it is older than a lease: the field then gives Stůj, whatever the
   * controller last decided.
   */
  @Nullable Pass current() {
    Pass pass = latest;
    return pass != null && uptime.getAsLong() - pass.uptimeMillis() < Link.LEASE_MILLIS
        ? pass
        : null;
  }
}
