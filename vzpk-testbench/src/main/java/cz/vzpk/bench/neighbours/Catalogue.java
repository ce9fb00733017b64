package cz.vzpk.bench.neighbours;

import cz.vzpk.core.table.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;

/** All that can be done to the neighbours, and all that can be read from them. */
final class Catalogue {
  /** By the whole statement. Each is given the time. */
  final Map<String, LongConsumer> controls = new LinkedHashMap<>();

  final Map<String, Gauge> gauges = new LinkedHashMap<>();

  /** One state, with the values that it can have. */
  record Gauge(List<String> values, LongFunction<String> reader) {}

  /** A fault and its repair. */
  void fault(String what, String broken, Consumer<Boolean> effect) {
    controls.put("fault " + what + " " + broken, now -> effect.accept(true));
    controls.put("fault " + what + " ok", now -> effect.accept(false));
  }

  <T extends Enum<T>> void gauge(String name, Class<T> type, LongFunction<T> reader) {
    gauges.put(name, new Gauge(Words.all(type), now -> Words.of(reader.apply(now))));
  }
}
