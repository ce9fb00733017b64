package cz.vzpk.io.monitor;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Why;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.controller.Request;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Served;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the controller's thread leaves of one crossing for others to read. It never waits. */
final class Pulse implements Journal {
  final Served served;
  private final Map<Source, AtomicLong> heardMillis = new EnumMap<>(Source.class);
  private final Consumer<Consumer<CrossingMeters>> later;
  private volatile Outputs outputs;
  private volatile long sentMillis = Long.MIN_VALUE;
  private boolean stujSent = true;

  /** {@code later} runs a task on the monitor's thread. */
  Pulse(Served served, Consumer<Consumer<CrossingMeters>> later) {
    this.served = served;
    this.later = later;
    outputs = Outputs.restrictive(served.table(), Why.VITAL_LINK_SILENT.about("szz"));
    Address.peers(served.table()).forEach(peer -> heardMillis.put(peer, new AtomicLong()));
  }

  @Override
  public void stepped(Inputs before, Inputs inputs, @Nullable Event event, Step step) {
    later.accept(meters -> meters.stepped(before, inputs, event, step.state().atMillis()));
  }

  @Override
  public void released(Outputs next, long nowMillis) {
    outputs = next;
    later.accept(meters -> meters.released(next, nowMillis));
  }

  @Override
  public void heard(Source peer, long nowMillis) {
    requireNonNull(heardMillis.get(peer)).set(nowMillis);
  }

  @Override
  public void answered(Request request, Reply reply, long nowMillis) {
    Reply.Kind kind = reply.kind();
    later.accept(meters -> meters.answered(kind));
  }

  /** A telegram has gone to the field. */
  void ordered(boolean stuj, long sinceCauseNanos, long nowMillis) {
    sentMillis = nowMillis;
    if (stuj && !stujSent) {
      later.accept(meters -> meters.reacted(sinceCauseNanos));
    }
    stujSent = stuj;
  }

  Outputs outputs() {
    return outputs;
  }

  long heardMillis(Source peer) {
    return requireNonNull(heardMillis.get(peer)).get();
  }

  /**
   * Whether the field's lease is being renewed. If not, the outputs are stale, and the field gives
   * Stůj.
   */
  boolean isRunning(long nowMillis) {
    return sentMillis > nowMillis - Link.LEASE_MILLIS;
  }

  Health health(long nowMillis) {
    return isRunning(nowMillis) ? outputs.health() : Health.FAILURE;
  }

  Aspect aspect(long nowMillis) {
    return isRunning(nowMillis) ? outputs.aspect() : Aspect.STUJ;
  }
}
