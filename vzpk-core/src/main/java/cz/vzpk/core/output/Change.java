package cz.vzpk.core.output;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * An output that took a new value.
 *
 * @param output its name, such as {@code aspect} or {@code permit S-4K}
 * @param reasons what now stands and explains the value
 * @param ended what stood and no longer does
 */
public record Change(String output, String value, List<Reason> reasons, List<Reason> ended)
    implements Spoken {
  /** Copies the lists. */
  public Change {
    reasons = List.copyOf(reasons);
    ended = List.copyOf(ended);
  }

  /** Every output that differs between two moments. */
  public static List<Change> between(Outputs before, Outputs after) {
    List<Change> changes = new ArrayList<>();
    if (before.aspect() != after.aspect()) {
      changes.add(
          new Change(
              "aspect",
              Words.of(after.aspect()),
              aspectReasons(before, after),
              gone(before.causes(), after.causes())));
    }
    if (before.health() != after.health()) {
      changes.add(
          new Change(
              "health",
              Words.of(after.health()),
              after.faults(),
              gone(before.faults(), after.faults())));
    }
    if (before.barriers() != after.barriers()) {
      changes.add(barriers(before, after));
    }
    for (Permit permit : after.permits()) {
      if (permit.isOn() != before.permits(permit.movement())) {
        Why why = requireNonNullElse(permit.withheld(), Why.PERMITTED);
        changes.add(
            new Change(
                "permit " + permit.movement().name(),
                permit.isOn() ? "on" : "off",
                List.of(why.reason()),
                List.of()));
      }
    }
    if (before.longWarning() != after.longWarning()) {
      changes.add(flag("long-warning", after.longWarning(), Why.LONG_WARNING.reason()));
    }
    for (Permit permit : after.permits()) {
      Movement movement = permit.movement();
      boolean announced = after.announced().contains(movement);
      if (announced != before.announced().contains(movement)) {
        changes.add(
            flag("announce " + movement.name(), announced, Why.ARRIVAL.about(movement.name())));
      }
    }
    return changes;
  }

  private static List<Reason> aspectReasons(Outputs before, Outputs after) {
    return switch (after.aspect()) {
      case STUJ -> after.causes();
      case VOLNO -> List.of(Why.REQUESTED.reason());
      case IDLE ->
          before.aspect() == Aspect.VOLNO
              ? after.volnoWithheld()
              : gone(after.modes(), before.modes());
    };
  }

  private static Change barriers(Outputs before, Outputs after) {
    List<Reason> reasons =
        switch (after.barriers()) {
          case CLOSE -> List.of(Why.PRE_WARNING_OVER.reason());
          case HOLD -> after.causes();
          case OPEN -> List.of();
        };
    return new Change(
        "barrier-order",
        Words.of(after.barriers()),
        reasons,
        gone(before.causes(), after.causes()));
  }

  private static Change flag(String output, boolean on, Reason reason) {
    return on
        ? new Change(output, "on", List.of(reason), List.of())
        : new Change(output, "off", List.of(), List.of(reason));
  }

  private static List<Reason> gone(List<Reason> before, List<Reason> after) {
    return before.stream()
        .filter(reason -> reason.why() != Why.NOT_STORED && !after.contains(reason))
        .toList();
  }

  /** Its reasons in one line. */
  public String because() {
    return becauseText().toString();
  }

  /** The same in any language. */
  public Text becauseText() {
    if (ended.isEmpty()) {
      return Reason.joinText(reasons);
    }
    Text over = OutputText.NO_LONGER.of(Reason.joinText(ended));
    return reasons.isEmpty() ? over : Text.all(Reason.joinText(reasons), "; ", over);
  }

  /** The change in one line. */
  public String text() {
    return spoken().toString();
  }

  @Override
  public Text spoken() {
    return Text.all(Terms.reading(output, value), ": ", becauseText());
  }
}
