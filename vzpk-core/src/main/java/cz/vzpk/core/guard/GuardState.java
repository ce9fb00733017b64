package cz.vzpk.core.guard;

import cz.vzpk.core.table.Section;
import java.util.List;

/** All that the guard remembers. It is immutable, and only {@link Guard} can read it. */
public final class GuardState {
  final long now;
  final Sight.Past past;
  final Orders orders;

  /** One for each lane. */
  final List<Lane.Clock> clocks;

  /** One of each for each way. */
  final List<Train> trains;

  final List<VolnoBlock> blocks;
  final List<Permission> permits;
  final Marks marks;

  /**
   * What belongs to the crossing as a whole.
   *
   * @param forgot whether the guard started with no memory, and no ZUZ has been given since
   * @param recoveredAt from when a blind spell can no longer have made it too strict
   * @param leaving the sections beside the crossing that hold a vehicle which came over it
   * @param waiting the repeating přejezdníky that wait for their light
   */
  record Marks(
      boolean forgot,
      long litSince,
      long recoveredAt,
      List<Section> leaving,
      List<Repeater> waiting,
      CalledOn calledOn) {}

  GuardState(
      long now,
      Sight.Past past,
      Orders orders,
      List<Lane.Clock> clocks,
      List<Train> trains,
      List<VolnoBlock> blocks,
      List<Permission> permits,
      Marks marks) {
    this.now = now;
    this.past = past;
    this.orders = orders;
    this.clocks = clocks;
    this.trains = trains;
    this.blocks = blocks;
    this.permits = permits;
    this.marks = marks;
  }
}
