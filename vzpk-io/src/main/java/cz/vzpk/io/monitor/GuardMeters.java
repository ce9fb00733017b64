package cz.vzpk.io.monitor;

import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.controller.Agreement;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Rejections;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;

/** The meters of one crossing's second channel. */
final class GuardMeters {
  private static final String NONE = "none";

  private final MeterRegistry registry;
  private final Tags tags;
  private final Pulse pulse;
  private final Counter vetoes;

  /** The reasons that the standing veto has been counted with. */
  private final Set<Why> counted = new HashSet<>();

  private boolean vetoed;

  GuardMeters(
      MeterRegistry registry, Tags tags, Pulse pulse, Rejections rejections, LongSupplier clock) {
    this.registry = registry;
    this.tags = tags;
    this.pulse = pulse;
    List<String> states = new ArrayList<>(Words.all(Agreement.class));
    states.add(NONE);
    for (String state : states) {
      Gauge.builder("vzpk.guard", () -> state.equals(state(clock.getAsLong())) ? 1 : 0)
          .description("1 for how the crossing stands with its second channel")
          .tags(tags.and("state", state))
          .register(registry);
    }
    vetoes =
        Counter.builder("vzpk.guard.vetoes")
            .description("Times that the guard has vetoed the controller")
            .tags(tags)
            .register(registry);
    if (pulse.served.guarded()) {
      Address incoming = GuardAddresses.toController(pulse.served.table());
      for (Rejection cause : Rejection.values()) {
        FunctionCounter.builder(
                "vzpk.rejected.telegrams",
                rejections,
                all -> all.counts(incoming).getOrDefault(cause, 0L))
            .description("Telegrams that were dropped")
            .tags(tags.and("peer", "guard", "cause", Words.of(cause)))
            .register(registry);
      }
    }
  }

  private String state(long nowMillis) {
    if (!pulse.served.guarded()) {
      return NONE;
    }
    return Words.of(pulse.isRunning(nowMillis) ? Agreement.of(pulse.outputs()) : Agreement.SILENT);
  }

  void released(Outputs outputs) {
    boolean was = vetoed;
    vetoed = Agreement.of(outputs) == Agreement.VETO;
    if (!vetoed) {
      counted.clear();
      return;
    }
    if (!was) {
      vetoes.increment();
    }
    for (Reason fault : outputs.faults()) {
      String channel = Agreement.channelOf(fault.why());
      if (!channel.isEmpty() && counted.add(fault.why())) {
        Counter.builder("vzpk.guard.veto.reasons")
            .description("Vetoes in which a channel gave this reason")
            .tags(tags.and("channel", channel, "reason", Words.of(fault.why())))
            .register(registry)
            .increment();
      }
    }
  }
}
