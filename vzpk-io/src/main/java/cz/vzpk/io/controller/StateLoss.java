package cz.vzpk.io.controller;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.store.StateStore;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * E6: says truly what became of a stored state. The logic knows only that it cannot be trusted, and
 * then assumes that calling-on has just gone out. This changes those reasons, and never an output.
 * What it knows is stored beside the logic's facts, so that it outlives a restart.
 */
final class StateLoss {
  private static final String CAUSE = "lost state";
  private static final String ASSUMED = "assumed calling-on ";
  private static final int MOST_NAMED = 5;

  private final StateStore.Stored stored;
  private final Set<String> assumed = new HashSet<>();
  private Reason cause = Why.STATE_DAMAGED.reason();
  private boolean doubted;
  private boolean fresh;

  StateLoss(Crossing crossing, StateStore store) {
    StateStore.Stored found = store.load();
    Map<String, String> facts = new TreeMap<>(found.facts());
    for (Map.Entry<String, String> fact : found.facts().entrySet()) {
      String name = fact.getKey();
      if (name.equals(CAUSE)) {
        facts.remove(name);
        String[] words = fact.getValue().split(" ", 2);
        cause =
            Words.parse(Why.class, words[0])
                .orElse(Why.STATE_DAMAGED)
                .about(words.length > 1 ? words[1] : "");
      } else if (name.startsWith(ASSUMED)) {
        facts.remove(name);
        assumed.add(name.substring(ASSUMED.length()));
      }
    }
    List<String> misfits = misfits(crossing, facts);
    if (!found.damageText().isEmpty()) {
      stored = new StateStore.Stored(facts, found.damageText(), found.reason());
    } else if (!misfits.isEmpty()) {
      String named =
          Log.harmless(String.join(", ", misfits.subList(0, Math.min(MOST_NAMED, misfits.size()))));
      stored =
          new StateStore.Stored(
              facts,
              ControllerText.TABLE_NO_PLACE_STORED.of(named, store.keepCopy()),
              Why.STATE_MISFIT.about(named));
    } else {
      stored = new StateStore.Stored(facts, Text.NONE);
    }
    if (!stored.damageText().isEmpty()) {
      cause = stored.reason();
      fresh = true;
    }
  }

  /** Each fact that makes the logic doubt its state, and that it cannot store again. */
  private static List<String> misfits(Crossing crossing, Map<String, String> facts) {
    if (facts.isEmpty() || !isDoubted(crossing, facts)) {
      return List.of();
    }
    return facts.entrySet().stream()
        .filter(
            fact -> {
              Map<String, String> alone = Map.of(fact.getKey(), fact.getValue());
              return isDoubted(crossing, alone)
                  && !crossing.facts(crossing.start(alone, true, 0)).equals(alone);
            })
        .map(fact -> "'" + fact.getKey() + " " + fact.getValue() + "'")
        .toList();
  }

  private static boolean isDoubted(Crossing crossing, Map<String, String> facts) {
    try {
      return crossing
          .step(crossing.start(facts, true, 0), crossing.vocabulary().unknown(), null, 0)
          .outputs()
          .faults()
          .contains(Why.STATE_DAMAGED.reason());
    } catch (RuntimeException e) {
      // E7: the gate meets the same fault in its first step, and stops this crossing alone.
      return false;
    }
  }

  /** What the logic is to start from. */
  StateStore.Stored stored() {
    return stored;
  }

  /** Takes each step's outputs. An assumption ends with the block that it gave. */
  void follow(Outputs outputs) {
    doubted = outputs.faults().contains(Why.STATE_DAMAGED.reason());
    if (fresh) {
      fresh = false;
      outputs.volnoWithheld().forEach(reason -> assumed.add(reason.subject()));
    }
    assumed.removeIf(
        movement -> !outputs.volnoWithheld().contains(Why.CALLING_ON_RECENT.about(movement)));
  }

  boolean stands() {
    return doubted || !assumed.isEmpty();
  }

  /** The logic's facts, with its own. */
  SortedMap<String, String> beside(SortedMap<String, String> facts) {
    if (!stands()) {
      return facts;
    }
    SortedMap<String, String> all = new TreeMap<>(facts);
    if (doubted) {
      all.put(CAUSE, (Words.of(cause.why()) + " " + cause.subject()).strip());
    }
    assumed.forEach(movement -> all.put(ASSUMED + movement, "yes"));
    return all;
  }

  List<Reason> reword(List<Reason> reasons) {
    return reasons.stream().map(this::reword).toList();
  }

  private Reason reword(Reason reason) {
    if (reason.why() == Why.CALLING_ON_RECENT && assumed.contains(reason.subject())) {
      return Why.CALLING_ON_ASSUMED.about(reason.subject());
    }
    return reason.why() == Why.STATE_DAMAGED ? cause : reason;
  }
}
