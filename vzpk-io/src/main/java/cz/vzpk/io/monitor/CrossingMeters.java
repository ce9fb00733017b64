package cz.vzpk.io.monitor;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.controller.Agreement;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Rejections;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The meters of one crossing. Each exists from the start, so that its first count shows as a rise.
 */
final class CrossingMeters {
  private static final long NEVER = -1;
  private static final List<Why> DISAGREEMENTS =
      List.of(Why.FIELD_FREER, Why.FIELD_STRICTER, Why.ENTRY_MISSING, Why.ENTRY_GARBLED);
  private static final List<Double> REACTION_SECONDS =
      List.of(0.0005, 0.001, 0.002, 0.005, 0.01, 0.05, 0.2, 1.0);
  private static final List<Double> WARNING_SECONDS =
      List.of(15.0, 30.0, 45.0, 60.0, 90.0, 120.0, 180.0, 300.0, 600.0);
  private static final List<Double> TRAIN_SECONDS =
      List.of(10.0, 20.0, 25.0, 30.0, 35.0, 45.0, 60.0, 120.0, 300.0);
  private static final List<Double> TRAVEL_SECONDS = List.of(5.0, 5.5, 6.0, 6.5, 7.0, 10.0);

  private final MeterRegistry registry;
  private final CrossingTable table;
  private final Vocabulary names;
  private final Tags tags;
  private final long requiredMillis;
  private final Timer reaction;
  private final Timer warning;
  private final GuardMeters guard;
  private final Map<Drive, List<Timer>> travel = new EnumMap<>(Drive.class);
  private final Set<Integer> travelling = new HashSet<>();
  private List<Reason> faults = List.of();
  private boolean inService;
  private long stujSinceMillis = NEVER;
  private long litSinceMillis = NEVER;
  private long drivenSinceMillis;

  CrossingMeters(MeterRegistry registry, Pulse pulse, Rejections rejections, LongSupplier clock) {
    this.registry = registry;
    table = pulse.served.table();
    names = new Vocabulary(table);
    tags = Tags.of("station", table.station(), "crossing", table.crossing());
    // t_L begins with the device's reaction time, in which the lamps need not be lit yet.
    requiredMillis =
        table
            .basic()
            .warningTime()
            .subtract(table.basic().reactionTime())
            .movePointRight(3)
            .longValue();
    reaction =
        timer(
            "vzpk.reaction",
            "From a telegram's arrival, or a timer's step, to the Stůj telegram",
            tags,
            REACTION_SECONDS);
    warning = timer("vzpk.warning", "How long each Stůj lasted", tags, WARNING_SECONDS);
    standing(pulse, clock);
    guard = new GuardMeters(registry, tags, pulse, rejections, clock);
    Address.peers(table).forEach(peer -> link(peer, pulse, rejections, clock));
    for (Drive drive : List.of(Drive.DOWN, Drive.UP)) {
      travel.put(
          drive,
          table.equipment().barrierNames().stream()
              .map(
                  name ->
                      timer(
                          "vzpk.barrier.travel",
                          "From end to end",
                          tags.and("barrier", name, "direction", Words.of(drive)),
                          TRAVEL_SECONDS))
              .toList());
    }
    for (Track track : table.layout().tracks()) {
      trainWarning(track);
      shortWarnings(track);
    }
    Arrays.stream(Reply.Kind.values()).forEach(this::commands);
    volnoRequests();
  }

  private void standing(Pulse pulse, LongSupplier clock) {
    gauge(
        "vzpk.required.warning.seconds",
        "The least warning that a train must get",
        tags,
        () -> requiredMillis / 1_000.0);
    gauge(
        "vzpk.table.info",
        "The table in use",
        tags.and("fingerprint", pulse.served.fingerprint()),
        () -> 1);
    gauge(
        "vzpk.long.warning",
        "Stůj has lasted over 300 s",
        tags,
        () -> pulse.outputs().longWarning() ? 1 : 0);
    gauge(
        "vzpk.announcements.failed",
        "Trains are not known to be announced",
        tags,
        () -> pulse.outputs().infoFailed() ? 1 : 0);
    for (Aspect aspect : Aspect.values()) {
      gauge(
          "vzpk.aspect",
          "1 for the aspect that is ordered",
          tags.and("aspect", Words.of(aspect)),
          () -> pulse.aspect(clock.getAsLong()) == aspect ? 1 : 0);
    }
    for (Health health : Health.values()) {
      gauge(
          "vzpk.health",
          "1 for the present health",
          tags.and("health", Words.of(health)),
          () -> pulse.health(clock.getAsLong()) == health ? 1 : 0);
    }
    gauge(
        "vzpk.standing.faults",
        "How many faults stand",
        tags,
        () -> pulse.outputs().faults().size());
    for (Why fault : DISAGREEMENTS) {
      gauge(
          "vzpk.peer.fault",
          "1 while the field or the interlocking reports what it should not",
          tags.and("fault", Words.of(fault)),
          () -> pulse.outputs().faults().stream().anyMatch(each -> each.why() == fault) ? 1 : 0);
    }
  }

  private void link(Source peer, Pulse pulse, Rejections rejections, LongSupplier clock) {
    Tags link = tags.and("peer", Words.of(peer));
    Address incoming = Address.to(peer, table).reversed();
    gauge(
        "vzpk.link.age.seconds",
        "Since the peer's last valid telegram",
        link,
        () -> Math.max(0, clock.getAsLong() - pulse.heardMillis(peer)) / 1_000.0);
    linkLosses(peer);
    for (Rejection cause : Rejection.values()) {
      FunctionCounter.builder(
              "vzpk.rejected.telegrams",
              rejections,
              all -> all.counts(incoming).getOrDefault(cause, 0L))
          .description("Telegrams that were dropped")
          .tags(link.and("cause", Words.of(cause)))
          .register(registry);
    }
  }

  void stepped(Inputs before, Inputs inputs, @Nullable Event event, long nowMillis) {
    if (Event.Radio.VOLNO.equals(event)) {
      volnoRequests().increment();
    }
    if (inputs.get(names.lightProven()) != Flag.YES) {
      litSinceMillis = NEVER;
    } else if (litSinceMillis == NEVER) {
      litSinceMillis = nowMillis;
    }
    for (Track track : table.layout().tracks()) {
      Slot<Occupancy> section = names.of(track.section());
      if (before.get(section) == Occupancy.FREE && inputs.get(section) == Occupancy.OCCUPIED) {
        long litMillis = litSinceMillis == NEVER ? 0 : nowMillis - litSinceMillis;
        trainWarning(track).record(litMillis, TimeUnit.MILLISECONDS);
        shortWarnings(track).increment(litMillis < requiredMillis ? 1 : 0);
      }
    }
    for (Source peer : Address.peers(table)) {
      if (before.get(names.link(peer)) == Contact.UP
          && inputs.get(names.link(peer)) == Contact.DOWN) {
        linkLosses(peer).increment();
      }
    }
    barriers(before, inputs, nowMillis);
  }

  /** Only a travel from one end to the other is timed. */
  private void barriers(Inputs before, Inputs inputs, long nowMillis) {
    Drive drive = inputs.get(names.drive());
    Drive was = before.get(names.drive());
    if (drive != was) {
      travelling.clear();
      drivenSinceMillis = nowMillis;
    }
    if (drive == Drive.UNKNOWN) {
      return;
    }
    for (int i = 0; i < table.equipment().barrierNames().size(); i++) {
      if (drive != was && was != Drive.UNKNOWN && before.get(names.boom(i)) == end(was)) {
        travelling.add(i);
      }
      if (inputs.get(names.boom(i)) == end(drive) && travelling.remove(i)) {
        requireNonNull(travel.get(drive))
            .get(i)
            .record(nowMillis - drivenSinceMillis, TimeUnit.MILLISECONDS);
      }
    }
  }

  private static Boom end(Drive drive) {
    return drive == Drive.DOWN ? Boom.DOWN : Boom.UP;
  }

  /**
   * The Stůj and the silent links of a start are no warning and no fault, so counting begins after
   * them.
   */
  void released(Outputs outputs, long nowMillis) {
    boolean stuj = outputs.aspect() == Aspect.STUJ;
    for (Reason fault : outputs.faults()) {
      boolean silence =
          fault.why() == Why.VITAL_LINK_SILENT
              || fault.why() == Why.LINK_SILENT
              || Agreement.isSilence(fault.why());
      if (!faults.contains(fault) && (inService || !silence)) {
        counter("vzpk.faults", "Faults that have begun", tags.and("fault", Words.of(fault.why())))
            .increment();
      }
    }
    faults = outputs.faults();
    guard.released(outputs);
    if (stuj && inService && stujSinceMillis == NEVER) {
      stujSinceMillis = nowMillis;
    } else if (!stuj && stujSinceMillis != NEVER) {
      warning.record(nowMillis - stujSinceMillis, TimeUnit.MILLISECONDS);
      stujSinceMillis = NEVER;
    }
    inService |= !stuj;
  }

  void reacted(long nanos) {
    reaction.record(nanos, TimeUnit.NANOSECONDS);
  }

  void answered(Reply.Kind kind) {
    commands(kind).increment();
  }

  private Timer trainWarning(Track track) {
    return timer(
        "vzpk.train.warning",
        "For how long Stůj was proven lit when a crossing section became occupied",
        tags.and("track", track.name()),
        TRAIN_SECONDS);
  }

  private Counter shortWarnings(Track track) {
    return counter(
        "vzpk.short.warnings",
        "Occupations of a crossing section with less than the required warning",
        tags.and("track", track.name()));
  }

  private Counter linkLosses(Source peer) {
    return counter(
        "vzpk.link.losses", "Times that a link went down", tags.and("peer", Words.of(peer)));
  }

  private Counter commands(Reply.Kind kind) {
    return counter(
        "vzpk.commands", "Commands, by their answer", tags.and("answer", Words.of(kind)));
  }

  private Counter volnoRequests() {
    return counter("vzpk.volno.requests", "Radio commands 5", tags);
  }

  private Counter counter(String name, String help, Tags labels) {
    return Counter.builder(name).description(help).tags(labels).register(registry);
  }

  private void gauge(String name, String help, Tags labels, Supplier<Number> value) {
    Gauge.builder(name, value).description(help).tags(labels).register(registry);
  }

  private Timer timer(String name, String help, Tags labels, List<Double> bucketSeconds) {
    return Timer.builder(name)
        .description(help)
        .tags(labels)
        .serviceLevelObjectives(
            bucketSeconds.stream()
                .map(s -> Duration.ofNanos(Math.round(s * 1e9)))
                .toArray(Duration[]::new))
        .register(registry);
  }
}
