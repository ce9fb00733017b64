package cz.vzpk.bench.replay;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.recorder.Baseline;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.OutputWords;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** What the recorded logic had decided, as a recording is read from one baseline on. */
final class RecordedDecision {
  private final Map<String, String> words;
  private boolean failed;

  RecordedDecision(Baseline baseline) {
    words = baseline.part(Baseline.Part.DECIDED);
    failed = "failure".equals(baseline.part(Baseline.Part.OUTPUT).get("health"));
  }

  void take(Entry step) {
    step.details().forEach((name, word) -> OutputWords.apply(words, name, word));
  }

  String word(String output) {
    return words.getOrDefault(output, "off");
  }

  /** A line for each output or list of reasons that is otherwise in these, by its name. */
  Map<String, Text> contrast(Outputs replayed, Function<String, Text> spellReasons) {
    Map<String, Text> lines = new LinkedHashMap<>();
    Map<String, String> decided = OutputWords.decided(replayed);
    OutputWords.changes(words, decided)
        .forEach(
            (name, word) -> {
              Function<String, Text> spell =
                  OutputWords.isReasons(name) ? spellReasons : value -> Terms.value(name, value);
              lines.put(
                  name,
                  line(
                      Terms.name(name),
                      spell.apply(words.getOrDefault(name, "")),
                      spell.apply(word)));
            });
    return lines;
  }

  static Text line(Text name, Text recorded, Text replayed) {
    Text none = Text.term("none");
    return ReplayText.RECORDED_REPLAYED.of(
        name, recorded.isEmpty() ? none : recorded, replayed.isEmpty() ? none : replayed);
  }

  /**
   * Takes an output that went out. It may have waited for the disk (E6) or an echo (P3), so it may
   * be stricter than the decision, but under no rules freer.
   */
  boolean admits(Entry output) {
    String name = output.name();
    String value = output.value();
    if (name.equals("health")) {
      failed = value.equals("failure");
    }
    if (value.equals(word(name))) {
      return true;
    } else if (name.equals("aspect")) {
      return isStricter(Aspect.class, Aspect::isFreerThan, output);
    } else if (name.equals("barrier-order")) {
      return isStricter(BarrierOrder.class, BarrierOrder::isFreerThan, output);
    } else if (name.startsWith("permit ")) {
      return value.equals("off");
    } else if (name.startsWith("repeater-waits ")) {
      // Logic that has stopped (E7) takes every permit, and leaves nothing to wait for.
      return value.equals("on") || failed;
    }
    return true;
  }

  private <T extends Enum<T>> boolean isStricter(
      Class<T> type, BiPredicate<T, T> isFreer, Entry output) {
    T decided = Words.parse(type, word(output.name())).orElse(null);
    T sent = Words.parse(type, output.value()).orElse(null);
    return decided != null && sent != null && isFreer.test(decided, sent);
  }
}
