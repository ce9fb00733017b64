package cz.vzpk.app.panel;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.controller.Agreement;
import cz.vzpk.io.recorder.OutputWords;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/**
 * Makes what a page is sent: its crossing in full, and of the station's others what the drawing and
 * the alarm need.
 */
final class States {
  private static final int MOST_DRAWN = 8;

  /** Differs for each start, which may have brought other tables. */
  final String run = UUID.randomUUID().toString();

  private final List<Watch> watches;
  private final LongSupplier uptime;
  private final LongSupplier utc;
  private final Panel.Addition addition;
  private final Map<Watch, Forecast> forecasts = new ConcurrentHashMap<>();
  private final Map<Watch, List<Watch>> drawn = new ConcurrentHashMap<>();

  States(List<Watch> watches, LongSupplier uptime, LongSupplier utc, Panel.Addition addition) {
    this.watches = watches;
    this.uptime = uptime;
    this.utc = utc;
    this.addition = addition;
  }

  /**
   * The crossings that are drawn with one: itself and its nearest, in the order of their tables.
   */
  List<Watch> drawnWith(Watch chosen) {
    return drawn.computeIfAbsent(
        chosen,
        unused -> {
          BigDecimal km = chosen.served.table().km();
          Comparator<Watch> nearness =
              Comparator.<Watch, BigDecimal>comparing(
                      watch -> watch.served.table().km().subtract(km).abs())
                  .thenComparingInt(
                      watch -> Math.abs(watches.indexOf(watch) - watches.indexOf(chosen)));
          List<Watch> nearest = watches.stream().sorted(nearness).limit(MOST_DRAWN).toList();
          return watches.stream().filter(nearest::contains).toList();
        });
  }

  /** How long ago the state with that {@code stamp} was made; for ever if another run made it. */
  long ageMillis(String stamp) {
    String[] parts = stamp.split(":", -1);
    long age =
        parts.length == 2 && parts[0].equals(run) && parts[1].matches("\\d{1,15}")
            ? uptime.getAsLong() - Long.parseLong(parts[1])
            : -1;
    return age < 0 ? Long.MAX_VALUE : age;
  }

  Map<String, Object> of(Watch chosen) {
    Map<String, Object> state = new LinkedHashMap<>(addition.state());
    state.put("v", 1);
    state.put("run", run);
    state.put("stamp", run + ":" + uptime.getAsLong());
    state.put("utc", utc.getAsLong());
    Watch.Pass pass = chosen.current();
    state.put("running", pass != null);
    if (pass != null) {
      Map<String, String> outputs = OutputWords.values(pass.released());
      outputs.put("field-aspect", pass.shown());
      state.put("inputs", inputs(chosen, pass));
      state.put("outputs", outputs);
      state.put("reasons", Reasons.lists(OutputWords.reasonsText(pass.released())));
      state.put("timers", forecast(chosen).timers(pass));
      state.put("documented", pass.step().state().documentedCommands());
    }
    Map<String, Object> crossings = new LinkedHashMap<>();
    for (Watch watch : watches) {
      Watch.Pass other = watch.equals(chosen) ? pass : watch.current();
      if (other != null) {
        Outputs outputs = other.released();
        crossings.put(
            watch.served.name(),
            Map.of(
                "aspect",
                outputs.aspect(),
                "field-aspect",
                other.shown(),
                "health",
                outputs.health(),
                "long-warning",
                outputs.longWarning() ? "on" : "off",
                "guard",
                watch.served.guarded() ? Words.of(Agreement.of(outputs)) : "none"));
      }
    }
    state.put("crossings", crossings);
    return state;
  }

  /**
   * A crossing's own inputs, and from its neighbours those parts of the station that its table
   * lacks.
   */
  private Map<String, String> inputs(Watch chosen, Watch.Pass pass) {
    Map<String, String> inputs = new LinkedHashMap<>();
    for (Source source : Source.values()) {
      inputs.putAll(pass.inputs().report(source));
    }
    for (Watch neighbour : drawnWith(chosen)) {
      Watch.Pass theirs = neighbour.equals(chosen) ? null : neighbour.current();
      if (theirs != null) {
        theirs.inputs().report(Source.SZZ).forEach(inputs::putIfAbsent);
        theirs.inputs().report(Source.FIELD).entrySet().stream()
            .filter(input -> input.getKey().startsWith("prejezdnik "))
            .forEach(input -> inputs.putIfAbsent(input.getKey(), input.getValue()));
      }
    }
    return inputs;
  }

  private Forecast forecast(Watch watch) {
    return forecasts.computeIfAbsent(watch, unused -> new Forecast(watch.served.table()));
  }
}
