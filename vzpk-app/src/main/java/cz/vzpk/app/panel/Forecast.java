package cz.vzpk.app.panel;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The running timers of one crossing. The logic is a pure function, so a copy of it is let run on
 * with unchanged inputs, and whatever then ends or begins by itself is a timer. The panel thus
 * repeats no rule, and cannot disagree with one.
 */
final class Forecast {
  private static final int MOST_STEPS = 64;

  /** The reasons that a timer ends, each with the timer's name. */
  private static final Map<Why, String> ENDING =
      Map.of(
          Why.DELAY_RUNNING, "delay",
          Why.CALLING_ON_RECENT, "calling-on",
          Why.ANNULLED, "annulment",
          Why.UNANNOUNCED, "hold",
          Why.DEPARTURE, "departure",
          Why.APPROACH, "warning",
          Why.CALLING_ON_TRAIN, "warning");

  private final Crossing logic;
  private @Nullable Step from;
  private List<Due> due = List.of();

  private record Wait(String kind, String subject, Predicate<Outputs> isOver) {}

  private record Due(Wait timer, long atMillis) {}

  Forecast(CrossingTable table) {
    logic = new Crossing(table);
  }

  /** Each timer's {@code kind}, {@code subject} and {@code leftMillis}, the soonest first. */
  synchronized List<Map<String, Object>> timers(Watch.Pass pass) {
    if (pass.released().faults().stream().anyMatch(fault -> fault.why() == Why.LOGIC_FAILED)) {
      return List.of();
    }
    if (from == null
        || !pass.step().equals(from)
        || pass.step().state().atMillis() != from.state().atMillis()) {
      from = pass.step();
      due = runOn(from, withBarriersArrived(pass.inputs()));
    }
    return due.stream()
        .map(
            each ->
                Map.<String, Object>of(
                    "kind",
                    each.timer().kind(),
                    "subject",
                    each.timer().subject(),
                    "leftMillis",
                    Math.max(0, each.atMillis() - pass.logicMillis())))
        .toList();
  }

  /** A barrier that stayed in mid-air would be a failure, which hides the timers behind it. */
  private Inputs withBarriersArrived(Inputs inputs) {
    Vocabulary names = logic.vocabulary();
    Inputs arrived = inputs;
    for (int i = 0; i < logic.table().equipment().barrierNames().size(); i++) {
      if (inputs.get(names.drive()) != Drive.UNKNOWN) {
        arrived =
            arrived.with(
                names.boom(i), inputs.get(names.drive()) == Drive.DOWN ? Boom.DOWN : Boom.UP);
      }
    }
    return arrived;
  }

  private List<Due> runOn(Step start, Inputs inputs) {
    List<Wait> open = waits(start.outputs());
    List<Due> found = new ArrayList<>();
    Step step = start;
    for (int i = 0; i < MOST_STEPS && step.deadlineMillis() != Long.MAX_VALUE; i++) {
      step = logic.step(step.state(), inputs, null, step.deadlineMillis());
      for (Iterator<Wait> each = open.iterator(); each.hasNext(); ) {
        Wait wait = each.next();
        if (wait.isOver().test(step.outputs())) {
          found.add(new Due(wait, step.state().atMillis()));
          each.remove();
        }
      }
    }
    return found;
  }

  private static List<Wait> waits(Outputs now) {
    List<Wait> waits = new ArrayList<>();
    for (Reason reason : standing(now)) {
      String kind = ENDING.get(reason.why());
      if (kind != null) {
        waits.add(new Wait(kind, reason.subject(), then -> !standing(then).contains(reason)));
      }
    }
    for (Permit permit : now.permits()) {
      String name = permit.movement().name();
      Function<Outputs, Permit> later = then -> then.permits().get(permit.movement().index());
      if (permit.withheld() == Why.SIGNAL_DELAY) {
        waits.add(
            new Wait(
                "signal-delay",
                name,
                then ->
                    later.apply(then).isOn()
                        || later.apply(then).withheld() == Why.BARRIERS_NOT_DOWN));
      } else if (permit.isOn()) {
        waits.add(new Wait("permit", name, then -> later.apply(then).withheld() == Why.WITHDRAWN));
      }
      waits.add(
          new Wait(
              "critical", name, then -> then.faults().contains(Why.CRITICAL_TIME.about(name))));
    }
    waits.add(
        new Wait("volno", "", then -> then.volnoWithheld().contains(Why.NOT_REQUESTED.reason())));
    waits.add(new Wait("opening", "", then -> then.modes().contains(Why.SUSPENDED.reason())));
    if (now.aspect() == Aspect.STUJ) {
      waits.add(new Wait("pre-warning", "", then -> then.barriers() == BarrierOrder.CLOSE));
      waits.add(new Wait("long-warning", "", Outputs::longWarning));
    }
    waits.removeIf(wait -> wait.isOver().test(now));
    return waits;
  }

  private static List<Reason> standing(Outputs outputs) {
    return Stream.of(outputs.causes(), outputs.interrupted(), outputs.volnoWithheld())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
