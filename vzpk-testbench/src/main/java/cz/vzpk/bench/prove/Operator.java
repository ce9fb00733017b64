package cz.vzpk.bench.prove;

import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Assumptions;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The commands that an operator can give in a world, seeing what is set. */
final class Operator {
  private final CrossingTable table;
  private final Vocabulary names;
  private final Worlds worlds;
  private final Map<Sight, List<Move>> known = new HashMap<>();

  private record Sight(int world, List<Reason> modes) {}

  Operator(Crossing crossing, Worlds worlds) {
    this.table = crossing.table();
    this.names = crossing.vocabulary();
    this.worlds = worlds;
  }

  List<Move> moves(int world, List<Reason> modes) {
    return known.computeIfAbsent(new Sight(world, modes), this::list);
  }

  /** Taking a command back costs nothing, and nor does the UZ that an excluded track needs. */
  private List<Move> list(Sight sight) {
    List<Reason> modes = sight.modes();
    boolean closed = modes.contains(Why.UZ.reason());
    boolean excluded = modes.stream().anyMatch(mode -> mode.why() == Why.EXCLUDED);
    Map<Command, Boolean> free = new LinkedHashMap<>();
    free.put(Command.of(Verb.ZUZ), closed);
    if (!closed) {
      free.put(Command.of(Verb.UZ), excluded);
    }
    boolean opened = modes.contains(Why.OPENED.reason());
    free.put(Command.of(opened ? Verb.ZNOT : Verb.NOT), opened);
    for (Track track : table.layout().tracks()) {
      boolean out = modes.contains(Why.EXCLUDED.about(track.name()));
      free.put(Command.of(out ? Verb.INCLUDE : Verb.EXCLUDE, track, null), out);
      for (Direction direction : Direction.values()) {
        boolean departing =
            modes.contains(Why.DEPARTURE.about(track.name() + " " + Words.of(direction)));
        free.put(
            Command.of(Verb.NUP, track, direction),
            departing && table.kind().control() != CrossingKind.Control.R);
        free.put(Command.of(Verb.DEPART, track, direction), false);
      }
    }
    World world = worlds.get(sight.world());
    boolean seen =
        table.hasInterlocking() && (world.fault() == null || world.fault().cue() == null);
    List<Move> moves = new ArrayList<>();
    free.forEach(
        (command, costsNothing) -> {
          Cue cue = new Cue.Happening(command);
          if (Assumptions.allow(cue, world.yard(), names, seen)) {
            moves.add(
                worlds.command(
                    sight.world(), cue, costsNothing ? Move.Cost.NOTHING : Move.Cost.COMMAND));
          }
        });
    return moves;
  }
}
