package cz.vzpk.core.guard;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.guard.Objection.Code;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The second channel of one crossing, as a pure function. It may allow what the controller refuses,
 * but allows nothing that leaves a person less than the warning time {@code t_L}.
 */
public final class Guard {
  /** A disagreement that lasts this long cannot come from the links. */
  public static final long LASTING_MILLIS = 3_000;

  /** Beside the longest running time, what it takes to get over a blind spell. */
  private static final long RECOVERY = 60_000;

  private final CrossingTable table;
  private final Vocabulary names;
  private final List<Way> ways;
  private final List<Lane> lanes;
  private final List<Repeater> repeaters = new ArrayList<>();
  private final Sections sections;
  private final GuardCodec codec;
  private final long recovery;

  /** Works out what the table's distances and speeds imply. */
  public Guard(CrossingTable table, Vocabulary names) {
    this.table = table;
    this.names = names;
    Survey survey = new Survey(table);
    ways = survey.movements().stream().map(movement -> new Way(survey, movement)).toList();
    lanes = List.copyOf(survey.lanes);
    for (Way way : ways) {
      way.repeaters.forEach(signal -> repeaters.add(Repeater.of(survey, way.movement, signal)));
    }
    sections = new Sections(table);
    codec = new GuardCodec(table, names, ways, lanes.size());
    recovery =
        RECOVERY
            + lanes.stream()
                .mapToLong(lane -> lane.first() == null ? 0 : lane.first().spare())
                .reduce(survey.warning, Math::max);
  }

  /** The state of a crossing that is known to have no train, command or block outstanding. */
  public GuardState atRest(long nowMillis) {
    return codec.atRest(nowMillis);
  }

  /** G1: the state of a guard that may have forgotten anything. */
  public GuardState withoutMemory(long nowMillis) {
    return codec.withoutMemory(nowMillis);
  }

  /** What a restart must not forget, under the table's names. It is to be stored as it changes. */
  public SortedMap<String, String> encode(GuardState state) {
    return codec.encode(state);
  }

  /**
   * The state after a restart.
   *
   * @throws IllegalArgumentException if the facts are damaged, of another format or of another
   *     table; start {@link #withoutMemory} then
   */
  public GuardState decode(Map<String, String> facts, long nowMillis) {
    return codec.decode(facts, nowMillis);
  }

  /** Takes the inputs, and perhaps a command, at a time that never runs backwards. */
  public GuardStep step(GuardState state, Inputs inputs, @Nullable Event event, long nowMillis) {
    Sight sight = new Sight(names, table, state.past, inputs, nowMillis);
    Orders orders = state.orders.next(table, event, sight);
    List<Lane.Clock> clocks = new ArrayList<>(state.clocks);
    for (int i = 0; sight.trusted && i < lanes.size(); i++) {
      clocks.set(i, lanes.get(i).next(clocks.get(i), sight));
    }
    long litSince = sight.isLit() ? Math.min(state.marks.litSince(), nowMillis) : Time.NEVER;
    Permission.Warning warning =
        new Permission.Warning(litSince, sight.areDown(table.equipment().barrierNames().size()));
    Code blindness = blindness(sight);
    List<Train> trains = new ArrayList<>(ways.size());
    List<VolnoBlock> blocks = new ArrayList<>(ways.size());
    List<Permission> permits = new ArrayList<>(ways.size());
    for (int i = 0; i < ways.size(); i++) {
      Way way = ways.get(i);
      trains.add(state.trains.get(i).next(way, clocks, orders, sight));
      blocks.add(state.blocks.get(i).next(way, orders, sight));
      permits.add(
          blindness != null
              ? Permission.refused(blindness)
              : state.permits.get(i).next(way, trains.get(i), clocks, warning, sight));
    }
    if (orders.opened()) {
      orders = orders.withTrain(isTrainComing(trains, sight), sight);
    }
    GuardState.Marks marks =
        new GuardState.Marks(
            state.marks.forgot() && !orders.reopens(),
            litSince,
            recoveredAt(state.marks.recoveredAt(), sight),
            sections.leaving(state.marks.leaving(), sight),
            waitingRepeaters(state.marks.waiting(), permits, litSince, sight),
            state.marks.calledOn().next(table, ways, orders, sight));
    GuardState next =
        new GuardState(nowMillis, sight.past(), orders, clocks, trains, blocks, permits, marks);
    Leases leases = leases(next, sight);
    return new GuardStep(next, leases, sight.deadline());
  }

  /** An empty station with dark lamps has nothing left that a blind spell could have hidden. */
  private long recoveredAt(long before, Sight sight) {
    if (!sight.hearsField() || !sight.heard || (sight.afterGap && sight.trusted)) {
      return sight.now + recovery;
    }
    return !sight.isLit() && sight.areFree(table.layout().sections()) ? Time.LONG_AGO : before;
  }

  private static @Nullable Code blindness(Sight sight) {
    if (!sight.trusted) {
      return sight.heard ? Code.FAILED_INTERLOCKING : Code.SILENT_INTERLOCKING;
    }
    return sight.hearsField() ? null : Code.SILENT_FIELD;
  }

  private List<Repeater> waitingRepeaters(
      List<Repeater> before, List<Permission> permits, long litSince, Sight sight) {
    return repeaters.isEmpty()
        ? List.of()
        : repeaters.stream()
            .filter(repeater -> repeater.waits(before.contains(repeater), permits, litSince, sight))
            .toList();
  }

  /** G6: whether NOT would open the crossing before a train that the guard knows of. */
  private boolean isTrainComing(List<Train> trains, Sight sight) {
    return sight.trusted
        && IntStream.range(0, ways.size())
            .anyMatch(i -> trains.get(i).isComing(ways.get(i), sight));
  }

  private Leases leases(GuardState state, Sight sight) {
    Objection cause = cause(state, sight);
    Objection dark = state.orders.interrupts() ? null : cause;
    Objection volno = cause != null ? cause : againstVolno(state, sight);
    boolean recovering = !sight.reached(state.marks.recoveredAt());
    boolean remembers = false;
    for (int i = 0; i < ways.size(); i++) {
      Train train = state.trains.get(i);
      VolnoBlock block = state.blocks.get(i);
      recovering |= train.unseen() || block.unseen();
      remembers |= train.dueAt() != Time.NEVER || !block.equals(VolnoBlock.NONE);
      remembers |= state.marks.calledOn().holds(ways.get(i).movement, sight);
    }
    return new Leases(
        dark,
        volno,
        state.permits,
        state.marks.waiting(),
        ways,
        recovering && !state.marks.forgot(),
        remembers);
  }

  /** The first reason for Stůj, whether or not NOT holds it back. */
  private @Nullable Objection cause(GuardState state, Sight sight) {
    boolean opened = state.orders.hasOpened(sight);
    if (!sight.trusted && !opened) {
      return requireNonNull(blindness(sight)).about(null);
    }
    if (state.marks.forgot() || state.orders.closed()) {
      return (state.marks.forgot() ? Code.NO_MEMORY : Code.CLOSED_BY_COMMAND).about(null);
    }
    for (int i = 0; i < ways.size(); i++) {
      Way way = ways.get(i);
      boolean due =
          sight.reached(state.trains.get(i).dueAt()) || (way.inLoop && way.isSignalled(sight));
      due |= state.marks.calledOn().holds(way.movement, sight);
      // 3.7, 3.13: after t_ks only calling-on still gives Stůj.
      if (due && (!opened || way.movement.callingOn())) {
        return Code.TRAIN_DUE.about(way.movement);
      }
    }
    return opened ? null : sections.againstDark(state.marks.leaving(), state.orders, sight);
  }

  /** 3.8, 3.19: no command and no time gives Volno. */
  private @Nullable Objection againstVolno(GuardState state, Sight sight) {
    Objection objection =
        sight.trusted ? sections.againstVolno(sight) : Code.FAILED_INTERLOCKING.about(null);
    for (int i = 0; objection == null && i < ways.size(); i++) {
      objection = state.blocks.get(i).objection(ways.get(i), sight);
    }
    return objection;
  }
}
