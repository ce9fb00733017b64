package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.Section;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What the machines see during one step, and what they tell one another. */
final class Scene {
  final Plan plan;
  final Inputs inputs;
  final Station now;
  final Station before;
  final Lapse time;

  /** The sections that a train has just been proven to have run through (S6). */
  final BitSet ranThrough = new BitSet();

  /** The sections in which a train that has passed is expected (S6, D4). */
  final BitSet inWake = new BitSet();

  private final @Nullable Command command;

  /** The command, if there is one, has been accepted. */
  Scene(Plan plan, Inputs before, Inputs now, long elapsedMillis, @Nullable Command command) {
    this.plan = plan;
    this.inputs = now;
    this.now = new Station(plan, now);
    this.before = new Station(plan, before);
    this.time = new Lapse(elapsedMillis);
    this.command = command;
  }

  /** Whether the section was seen free, and is now seen occupied. */
  boolean entered(Section section) {
    return before.isFree(section) && now.section(section) == Occupancy.OCCUPIED;
  }

  /** Whether a section is not free now, and was free, or could not be seen, a step ago. */
  boolean mayBeNew(Section section) {
    return now.isTrusted()
        && !now.isFree(section)
        && (!before.isTrusted() || before.isFree(section));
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
