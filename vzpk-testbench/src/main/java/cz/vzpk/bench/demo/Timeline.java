package cz.vzpk.bench.demo;

import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.scenario.Probes;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Trace;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Change;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells in plain lines what the station does, what the crossing gives, and why. */
final class Timeline {
  private final CrossingTable table;
  private final Log out;

  /** The controller's reasons, which reach here just before the output that they explain. */
  private final Map<String, Change> reasons = new ConcurrentHashMap<>();

  private volatile long stujSinceMillis = -1;
  private volatile boolean guarded;

  Timeline(CrossingTable table, Log out) {
    this.table = table;
    this.out = out;
  }

  Journal journal(Served served) {
    guarded = served.guarded();
    return new Journal() {
      /**
       * A new Stůj is sent before it is told as a change, so its reasons are taken from its step.
       */
      @Override
      public void stepped(Inputs before, Inputs inputs, @Nullable Event event, Step step) {
        Change last = reasons.get("aspect");
        if (!step.outputs().causes().isEmpty() && (last == null || !last.value().equals("stuj"))) {
          reasons.put("aspect", new Change("aspect", "stuj", step.outputs().causes(), List.of()));
        }
      }

      @Override
      public void changed(Change change, long nowMillis) {
        reasons.put(change.output(), change);
      }
    };
  }

  /** Follows the outputs. {@code also} gets their first values too, on the rig's thread. */
  void follow(Bench bench, Rig rig, Consumer<Result.Sample> also) {
    Trace trace = new Trace(Probes.all(table));
    AtomicBoolean first = new AtomicBoolean(true);
    bench.observe(
        (equipment, now) -> {
          trace.sample(rig, rig.nowMillis(), now);
          List<Result.Sample> samples = trace.samples();
          samples.forEach(also);
          if (!first.getAndSet(false)) {
            samples.forEach(this::output);
          }
        });
  }

  private void output(Result.Sample sample) {
    Text text = Terms.reading(sample.output(), sample.value());
    if (sample.output().equals("aspect")) {
      stujSinceMillis = sample.value().equals("stuj") ? sample.atMillis() : -1;
      text =
          Map.of("stuj", DemoText.STUJ, "volno", DemoText.VOLNO)
              .getOrDefault(sample.value(), DemoText.IDLE)
              .of();
    }
    Change change = reasons.get(sample.output());
    if (guarded
        && sample.value().equals("stuj")
        && change != null
        && !change.value().equals("stuj")) {
      text = DemoText.UNORDERED.of(text);
    }
    line(
        sample.atMillis(),
        DemoText.CROSSING.of(),
        change != null && change.value().equals(sample.value())
            ? Text.all(text, ": ", change.becauseText())
            : text);
  }

  void heading(long number, Itinerary way, long nowMillis) {
    out.line("");
    line(
        nowMillis,
        Text.NONE,
        DemoText.HEADING.of(
            number,
            way.nameText(),
            Traffic.TRAIN_METRES,
            Math.round(3.6 * way.speed(way.nearEdge()))));
  }

  void cue(Cue cue, long nowMillis) {
    DemoText who = DemoText.STATION;
    if (cue instanceof Cue.Happening happening) {
      who = happening.event() instanceof Event.Radio ? DemoText.PASSENGER : DemoText.STAFF;
    }
    line(nowMillis, who.of(), Glossary.of(cue.text()));
  }

  void arrived(long nowMillis) {
    long since = stujSinceMillis;
    line(
        nowMillis,
        DemoText.TRAIN.of(),
        since < 0 ? DemoText.UNWARNED.of() : DemoText.WARNED.of((nowMillis - since) / 1_000.0));
  }

  void line(long nowMillis, Text who, Text text) {
    out.line(
        Text.all(
            Text.decimal(String.format(Locale.ROOT, "%7.1f", nowMillis / 1_000.0)),
            " s  ",
            who.map("%-9s  "::formatted),
            text));
  }
}
