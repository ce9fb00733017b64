package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import org.jspecify.annotations.Nullable;

/** What the machines see during one step. They tell one another nothing through it. */
final class Scene {
  final Plan plan;
  final Inputs inputs;
  final Station now;
  final Station before;
  final StepClock time;

  private final @Nullable Command command;

  /** The command, if there is one, has been accepted. */
  Scene(Plan plan, Inputs before, Inputs now, long elapsedMillis, @Nullable Command command) {
    this.plan = plan;
    this.inputs = now;
    this.now = new Station(plan, now);
    this.before = new Station(plan, before);
    this.time = new StepClock(elapsedMillis);
    this.command = command;
  }

  /** Whether the section was seen free, and is now seen occupied. */
  boolean entered(Section section) {
    return before.isFree(section) && now.section(section) == Occupancy.OCCUPIED;
  }

  /** Whether the section was seen not to be free, and is free now. */
  boolean cleared(Section section) {
    return before.isTrusted() && !before.isFree(section) && now.isFree(section);
  }

  /** Whether a section is not free now, and was free, or could not be seen, a step ago. */
  boolean mayBeNew(Section section) {
    return now.isTrusted()
        && !now.isFree(section)
        && (!before.isTrusted() || before.isFree(section));
  }

  /** Whether no přejezdník for that track and direction can be showing "Uzavřený přejezd". */
  boolean arePrejezdnikyOpen(Way way) {
    for (Run run : plan.looped) {
      if (Plan.departureOf(run.way) == Plan.departureOf(way)) {
        for (Signal signal : plan.prejezdniky) {
          if ((signal.equals(run.signal()) || run.signal().equals(signal.repeats()))
              && now.signal(signal) != Showing.STOP) {
            return false;
          }
        }
      }
    }
    return true;
  }

  boolean isUp(Source peer) {
    return inputs.get(plan.names.link(peer)) == Contact.UP;
  }

  /** The command of this step, if it has that verb. */
  @Nullable Command command(Verb verb) {
    return command != null && command.verb() == verb ? command : null;
  }

  boolean commanded(Verb verb) {
    return command(verb) != null;
  }

  boolean commanded(Verb verb, Way way) {
    return command != null
        && command.verb() == verb
        && command.concerns(way.track(), way.direction());
  }
}
