package cz.vzpk.core.guard;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * Writes what a restart must not forget, and reads it back. A wait is written as the time that is
 * left, rounded up, so the time for which the guard was down never counts.
 */
final class GuardCodec {
  private static final String FORMAT = "1";
  private static final long GRAIN = 10_000;
  private static final String NEVER = "never";
  private static final String YES = "yes";

  private final CrossingTable table;
  private final Vocabulary names;
  private final List<Way> ways;
  private final int lanes;

  GuardCodec(CrossingTable table, Vocabulary names, List<Way> ways, int lanes) {
    this.table = table;
    this.names = names;
    this.ways = ways;
    this.lanes = lanes;
  }

  GuardState atRest(long now) {
    return decode(Map.of("format", FORMAT), now);
  }

  /** Anything may have been given a moment ago: UZ, calling-on, or an emergency shunting route. */
  GuardState withoutMemory(long now) {
    Map<String, String> facts = new HashMap<>(Map.of("format", FORMAT, "forgot", YES));
    for (Way way : ways) {
      if (way.movement.callingOn()) {
        facts.put("calling-on " + way.movement.name(), NEVER);
      }
    }
    return decode(facts, now);
  }

  SortedMap<String, String> encode(GuardState state) {
    SortedMap<String, String> facts = new TreeMap<>(Map.of("format", FORMAT));
    BiConsumer<String, Boolean> flag = (key, on) -> facts.putAll(on ? Map.of(key, YES) : Map.of());
    flag.accept("forgot", state.marks.forgot());
    flag.accept("uz", state.orders.closed());
    flag.accept("not", state.orders.opened());
    state.orders.excluded().forEach(track -> facts.put("vop " + track.name(), YES));
    if (state.orders.opensAt() != Time.NEVER) {
      facts.put("t_ks", left(state.orders.opensAt(), state.now));
    }
    for (int i = 0; i < ways.size(); i++) {
      String name = ways.get(i).movement.name();
      Train train = state.trains.get(i);
      VolnoBlock block = state.blocks.get(i);
      if (train.phase() != Train.Phase.NONE) {
        facts.put("train " + name, Words.of(train.phase()));
        flag.accept("due " + name, train.dueAt() != Time.NEVER);
        facts.put("ends " + name, left(train.endsAt(), state.now));
        train.inbound().forEach(section -> facts.put(inbound(name, section), YES));
      } else if (state.now >= state.marks.calledOn().from()) {
        // Due with no train: calling-on that has outlasted t_ks.
        flag.accept("due " + name, state.marks.calledOn().has(ways.get(i).movement));
      }
      if (block.until() > state.now) {
        facts.put("calling-on " + name, left(block.until(), state.now));
      }
      flag.accept("by-route " + name, block.byRoute());
      flag.accept("shunting " + name, block.shunting());
    }
    return facts;
  }

  private static String inbound(String movement, Section section) {
    return "inbound " + movement + " " + section.name();
  }

  private static String left(long moment, long now) {
    return moment == Time.NEVER
        ? NEVER
        : Long.toString((Math.max(0, moment - now) + GRAIN - 1) / GRAIN * GRAIN);
  }

  GuardState decode(Map<String, String> stored, long now) {
    Map<String, String> facts = new TreeMap<>(stored);
    if (!FORMAT.equals(facts.remove("format"))) {
      throw new IllegalArgumentException("the guard's state is not of format " + FORMAT);
    }
    List<Train> trains = new ArrayList<>();
    List<VolnoBlock> blocks = new ArrayList<>();
    List<Movement> called = new ArrayList<>();
    for (Way way : ways) {
      String name = way.movement.name();
      String phase = requireNonNullElse(facts.remove("train " + name), "none");
      boolean due = flag(facts, "due " + name);
      if (due && phase.equals("none") && way.movement.callingOn()) {
        called.add(way.movement);
        due = false;
      }
      trains.add(
          new Train(
                  Words.parse(Train.Phase.class, phase).orElseThrow(() -> damaged("train " + name)),
                  due ? Time.LONG_AGO : Time.NEVER,
                  Passage.NONE,
                  moment(facts, "ends " + name, now, Time.NEVER),
                  false,
                  table.layout().sections().stream()
                      .filter(s -> way.inLoop && flag(facts, inbound(name, s)))
                      .toList())
              .blind());
      blocks.add(
          new VolnoBlock(
              moment(facts, "calling-on " + name, now, Time.LONG_AGO),
              flag(facts, "by-route " + name),
              true,
              flag(facts, "shunting " + name)));
    }
    Orders orders =
        Orders.of(
            flag(facts, "uz"),
            flag(facts, "not"),
            table.layout().tracks().stream().filter(t -> flag(facts, "vop " + t.name())).toList(),
            moment(facts, "t_ks", now, Time.NEVER));
    CalledOn calledOn = called.isEmpty() ? CalledOn.NONE : new CalledOn(now, called, List.of());
    GuardState.Marks marks =
        new GuardState.Marks(
            flag(facts, "forgot"), Time.NEVER, now, List.of(), List.of(), calledOn);
    if (!facts.isEmpty()) {
      throw damaged(facts.keySet().iterator().next());
    }
    List<Long> changed = Collections.nCopies(table.layout().sections().size(), Time.LONG_AGO);
    return new GuardState(
        now,
        new Sight.Past(names.unknown(), changed, true),
        orders,
        Collections.nCopies(lanes, Lane.Clock.UNKNOWN),
        trains,
        blocks,
        Collections.nCopies(ways.size(), Permission.NOT_SET),
        marks);
  }

  private static boolean flag(Map<String, String> facts, String key) {
    String value = facts.remove(key);
    if (value != null && !value.equals(YES)) {
      throw damaged(key);
    }
    return value != null;
  }

  private static long moment(Map<String, String> facts, String key, long now, long absent) {
    String value = facts.remove(key);
    if (value == null || value.equals(NEVER)) {
      return value == null ? absent : Time.NEVER;
    }
    if (!value.matches("[0-9]{1,10}")) {
      throw damaged(key);
    }
    return now + Long.parseLong(value);
  }

  private static IllegalArgumentException damaged(String key) {
    return new IllegalArgumentException("the guard's state has a wrong entry '" + key + "'");
  }
}
