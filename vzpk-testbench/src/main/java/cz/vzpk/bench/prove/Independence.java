package cz.vzpk.bench.prove;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tests what the search rests on: that a movement demands Stůj, and is refused its permit, in the
 * whole logic just as in a {@link Part} that is told only the inputs which it reads.
 */
final class Independence {
  private static final int STEPS = 6_000;

  private static final int PHASE_STEPS = 100;

  private Independence() {}

  /** The first difference in a random walk over all inputs, or null. */
  static @Nullable Text difference(CrossingTable whole, Part part, Set<String> read) {
    Crossing full = new Crossing(whole);
    Vocabulary names = full.vocabulary();
    List<Slot<?>> slots = names.slots(Source.SZZ);
    List<Slot<?>> own = slots.stream().filter(slot -> part.reads().contains(slot.name())).toList();
    Map<String, String> rest = Rest.report(whole);
    Inputs all = Rest.sound(whole, names).withReport(Source.SZZ, rest);
    Inputs few = Rest.sound(part.table, part.names).withReport(Source.SZZ, rest);
    State ofAll = full.start(Map.of(), true, 0);
    State ofFew = part.crossing.start(Map.of(), true, 0);
    SplittableRandom random = new SplittableRandom(part.row.index());
    List<Section> way =
        Stream.concat(
                part.row.approaches().get(0).sections().stream(),
                part.row.route().sections().stream())
            .distinct()
            .toList();
    int run = 0;
    long now = 0;
    for (int i = 0; i < STEPS; i++) {
      List<Slot<?>> pool = random.nextBoolean() ? own : slots;
      Slot<?> slot = pool.get(random.nextInt(pool.size()));
      // The first word is the unknown one. Inputs that mostly rest let trains pass, and timers run
      // out.
      boolean rests = slot.equals(names.szz()) ? random.nextInt(20) > 0 : random.nextInt(5) < 2;
      String word =
          rests
              ? requireNonNull(rest.get(slot.name()))
              : slot.words()
                  .get(random.nextInt(random.nextInt(8) == 0 ? 0 : 1, slot.words().size()));
      if (i / PHASE_STEPS % 2 == 1 && random.nextInt(8) > 0) {
        // In every second phase short trains run through, so that passages are proved too.
        int turn = run++ % (2 * way.size());
        slot =
            names.of(way.get(turn % 2 == 0 ? turn / 2 : (turn / 2 + way.size() - 1) % way.size()));
        word = turn % 2 == 0 ? "occupied" : "free";
      }
      all = all.withWord(slot, word);
      few =
          read.contains(slot.name())
              ? few.withWord(part.names.named(slot.name()).orElseThrow(), word)
              : few;
      now += random.nextInt(4) == 0 ? random.nextInt(20_000) : 0;
      Event event =
          random.nextInt(40) > 0
              ? null
              : Command.of(
                  random.nextBoolean() ? Verb.NUP : Verb.DEPART,
                  part.row.track(),
                  part.row.direction());
      Step inWhole = full.step(ofAll, all, event, now);
      Step inPart = part.crossing.step(ofFew, few, event, now);
      ofAll = inWhole.state();
      ofFew = inPart.state();
      if (demands(inPart, part.row) != demands(inWhole, part.row)
          || (isBarred(inPart, part.index) && inWhole.outputs().permits(part.row))) {
        return ProofText.DEPENDENT.of(part.row.name(), slot.name(), word, i);
      }
    }
    return null;
  }

  private static boolean demands(Step step, Movement row) {
    Reason cause = (row.callingOn() ? Why.CALLING_ON_TRAIN : Why.APPROACH).about(row.name());
    return step.outputs().causes().contains(cause) || step.outputs().interrupted().contains(cause);
  }

  /** Another cause may have given the warning that a permit waits for. */
  private static boolean isBarred(Step step, int index) {
    Why why = step.outputs().permits().get(index).withheld();
    return why != null && why != Why.SIGNAL_DELAY;
  }
}
