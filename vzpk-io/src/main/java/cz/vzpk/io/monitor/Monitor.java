package cz.vzpk.io.monitor;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.mqtt.Expiry;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.recorder.Recorder;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A station's metrics and health. The controller's thread only queues what happened; whoever calls
 * {@link #catchUp} does the counting, and also pays for loading Micrometer.
 */
public final class Monitor implements MqttLoop.Watcher {
  private static final int MOST_WAITING = 20_000;

  private final Map<String, Pulse> pulses = new LinkedHashMap<>();
  private final Map<Address, Pulse> byField = new HashMap<>();
  private final Map<String, CrossingMeters> meters = new HashMap<>();
  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicInteger waitingCount = new AtomicInteger();
  private final LongSupplier clock;
  private final Recorder recorder;
  private @Nullable PrometheusMeterRegistry registry;

  /**
   * The answer of {@code /health}.
   *
   * @param worst the health of the crossing that is worst off
   */
  public record Report(Health worst, String json) {}

  /** For crossings whose controllers run on that clock. */
  public Monitor(List<Served> crossings, Recorder recorder, LongSupplier clock) {
    this.clock = clock;
    this.recorder = recorder;
    for (Served crossing : crossings) {
      Pulse pulse = new Pulse(crossing, task -> later(crossing.name(), task));
      pulses.put(crossing.name(), pulse);
      byField.put(Address.to(Source.FIELD, crossing.table()), pulse);
    }
  }

  /** The journal through which a crossing's controller feeds it. */
  public Journal journal(Served crossing) {
    return requireNonNull(pulses.get(crossing.name()));
  }

  @Override
  public void sent(Telegram telegram, long sinceCauseNanos) {
    Pulse pulse = byField.get(telegram.address());
    if (pulse != null) {
      pulse.ordered(
          "stuj".equals(telegram.state().get("aspect")), sinceCauseNanos, clock.getAsLong());
    }
  }

  private void later(String crossing, Consumer<CrossingMeters> task) {
    if (waitingCount.get() < MOST_WAITING) {
      waitingCount.incrementAndGet();
      waiting.add(() -> task.accept(requireNonNull(meters.get(crossing))));
    }
  }

  /** Makes the meters. It takes a while, so it is not for the controller's thread. */
  public synchronized void open(Rejections rejections, String version) {
    PrometheusMeterRegistry made = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    pulses.forEach(
        (name, pulse) -> meters.put(name, new CrossingMeters(made, pulse, rejections, clock)));
    Tags tags = Tags.of("station", pulses.values().iterator().next().served.table().station());
    Runtime jvm = Runtime.getRuntime();
    Gauge.builder("vzpk.uptime.seconds", () -> clock.getAsLong() / 1_000.0)
        .description("Since the start")
        .tags(tags)
        .register(made);
    Gauge.builder("vzpk.release.info", () -> 1)
        .description("The release in use")
        .tags(tags.and("version", version))
        .register(made);
    Gauge.builder("vzpk.heap.bytes", () -> jvm.totalMemory() - jvm.freeMemory())
        .description("Java heap in use")
        .tags(tags)
        .register(made);
    Gauge.builder("vzpk.recorder.failing", () -> recorder.isFailing() ? 1 : 0)
        .description("The recorder cannot write")
        .tags(tags)
        .register(made);
    Gauge.builder("vzpk.recorder.backlog", recorder::waiting)
        .description("Records that wait for the disk")
        .tags(tags)
        .register(made);
    Gauge.builder("vzpk.recorder.bytes", recorder::bytes)
        .description("The size of the recording")
        .tags(tags)
        .register(made);
    Gauge.builder("vzpk.recorder.free.bytes", recorder::freeBytes)
        .description("Free space on the recording's disk")
        .tags(tags)
        .register(made);
    FunctionCounter.builder("vzpk.recorder.lost", recorder, Recorder::lost)
        .description("Records that found no room")
        .tags(tags)
        .register(made);
    registry = made;
  }

  /** After {@link #open}: adds the time that is left of each certificate of a TLS connection. */
  public synchronized void watch(Expiry expiry) {
    for (String certificate : Expiry.CERTIFICATES) {
      Gauge.builder(
              "vzpk.certificate.left.seconds",
              () ->
                  expiry
                      .end(certificate)
                      .map(end -> (end.toEpochMilli() - System.currentTimeMillis()) / 1_000.0)
                      .orElse(Double.NaN))
          .description("Until a certificate of the broker connection ends")
          .tags(
              "station",
              pulses.values().iterator().next().served.table().station(),
              "certificate",
              certificate)
          .register(requireNonNull(registry));
    }
  }

  /** Counts what has happened since the last call. */
  public synchronized void catchUp() {
    while (registry != null && !waiting.isEmpty()) {
      waitingCount.decrementAndGet();
      waiting.remove().run();
    }
  }

  /** All metrics, in Prometheus's text format; empty before {@link #open}. */
  public synchronized String metrics() {
    catchUp();
    return registry == null ? "" : registry.scrape();
  }

  private static Health worse(Health one, Health other) {
    return switch (one) {
      case READY -> other;
      case EMERGENCY -> other == Health.FAILURE ? other : one;
      case FAILURE -> one;
    };
  }

  /** The health of every crossing, now. */
  public Report health() {
    long now = clock.getAsLong();
    Health worst = Health.READY;
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("v", 1);
      json.writeObjectFieldStart("crossings");
      for (Pulse pulse : pulses.values()) {
        Health health = pulse.health(now);
        worst = worse(worst, health);
        json.writeObjectFieldStart(pulse.served.name());
        json.writeStringField("health", Words.of(health));
        json.writeStringField("aspect", Words.of(pulse.aspect(now)));
        json.writeArrayFieldStart("faults");
        for (String fault :
            pulse.isRunning(now)
                ? pulse.outputs().faults().stream().map(Reason::text).toList()
                : List.of("the controller is not renewing its leases")) {
          json.writeString(fault);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndObject();
      json.writeStringField("health", Words.of(worst));
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Report(worst, text + "\n");
  }
}
