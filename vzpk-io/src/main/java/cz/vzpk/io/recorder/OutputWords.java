package cz.vzpk.io.recorder;

import cz.vzpk.core.output.Answer;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Outputs as names and words. */
public final class OutputWords {
  private static final String WITHHELD = "withheld ";
  private static final Map<String, Function<Outputs, List<Reason>>> LISTS = new LinkedHashMap<>();

  static {
    LISTS.put("causes", Outputs::causes);
    LISTS.put("interrupted", Outputs::interrupted);
    LISTS.put("volno-withheld", Outputs::volnoWithheld);
    LISTS.put("faults", Outputs::faults);
    LISTS.put("modes", Outputs::modes);
  }

  private OutputWords() {}

  /** The value of every output. */
  public static Map<String, String> values(Outputs outputs) {
    Map<String, String> words = new LinkedHashMap<>();
    words.put("aspect", Words.of(outputs.aspect()));
    words.put("health", Words.of(outputs.health()));
    words.put("barrier-order", Words.of(outputs.barriers()));
    words.put("long-warning", outputs.longWarning() ? "on" : "off");
    words.put("info-failed", outputs.infoFailed() ? "on" : "off");
    for (Permit permit : outputs.permits()) {
      Movement movement = permit.movement();
      words.put("permit " + movement.name(), permit.isOn() ? "on" : "off");
      if (outputs.announced().contains(movement)) {
        words.put("announce " + movement.name(), "on");
      }
    }
    outputs.waitingRepeaters().forEach(signal -> words.put(waiting(signal), "on"));
    return words;
  }

  /** D2: with the permits, these outputs give what each přejezdník is told to show. */
  static String waiting(Signal repeater) {
    return "repeater-waits " + repeater.name();
  }

  /** Every list of reasons that is not empty, in English. */
  public static Map<String, String> reasons(Outputs outputs) {
    return reasons(outputs, Reason::join);
  }

  /** The same in any language. */
  public static Map<String, Text> reasonsText(Outputs outputs) {
    return reasons(outputs, Reason::joinText);
  }

  private static <T> Map<String, T> reasons(Outputs outputs, Function<List<Reason>, T> spelling) {
    Map<String, T> words = new LinkedHashMap<>();
    BiConsumer<String, List<Reason>> put =
        (name, reasons) -> {
          if (!reasons.isEmpty()) {
            words.put(name, spelling.apply(reasons));
          }
        };
    LISTS.forEach((name, list) -> put.accept(name, list.apply(outputs)));
    for (Permit permit : outputs.permits()) {
      Why why = permit.withheld();
      // These two hold for nearly every permit at once, and the routes and the health say so
      // already.
      if (why != null && why != Why.DISARMED && why != Why.FAILURE) {
        put.accept(WITHHELD + permit.movement().name(), List.of(why.reason()));
      }
    }
    return words;
  }

  /** What a replay compares: the values, and the reasons by names that outlast a rewording. */
  public static Map<String, String> decided(Outputs outputs) {
    Map<String, String> words = values(outputs);
    words.putAll(
        reasons(
            outputs, list -> list.stream().map(Reason::code).collect(Collectors.joining("; "))));
    return words;
  }

  /** An answer as a replay compares it; empty for none. */
  public static String answer(@Nullable Answer answer) {
    if (answer == null) {
      return "";
    }
    Reason refusal = answer.refusal();
    return refusal == null ? "accepted" : "refused " + refusal.code();
  }

  /** Whether that name in {@link #decided} is a list of reasons, and not an output's value. */
  public static boolean isReasons(String name) {
    return LISTS.containsKey(name) || name.startsWith(WITHHELD);
  }

  /** A list of reasons from {@link #decided} in English. An unknown one stays as it is. */
  public static String english(String codes) {
    return Reason.ofCodes(codes).toString();
  }

  /** What differs, with its later word. What is gone has an empty one. */
  public static Map<String, String> changes(Map<String, String> before, Map<String, String> after) {
    Map<String, String> changes = new LinkedHashMap<>(after);
    changes.entrySet().removeIf(word -> word.getValue().equals(before.get(word.getKey())));
    before.keySet().stream()
        .filter(name -> !after.containsKey(name))
        .forEach(name -> changes.put(name, ""));
    return changes;
  }

  /** Applies one of {@link #changes}. */
  public static void apply(Map<String, String> words, String name, String word) {
    words.compute(name, (unused, old) -> word.isEmpty() ? null : word);
  }
}
