package cz.vzpk.bench.prove;

import cz.vzpk.bench.rig.Weather;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Journey;
import cz.vzpk.bench.station.Train;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.bench.traffic.Assumptions;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The faults that can begin or end in a world. */
final class Troubles {
  /** The same in words. */
  static final String TEXT =
      "A fault is: a silent interlocking or field; a failed interlocking; a restart; a post with no"
          + " lamps; the timed train turning back; on its way, a section that loses shunt, reads"
          + " occupied or is unknown; one of its points or signals unknown; a stop marker whose"
          + " lamp has failed, or that returns to stop unheard by its train.";

  private Troubles() {}

  interface Sink {
    void accept(World next, List<Cue> cues, Move.Cost cost);
  }

  static void of(CrossingTable table, Vocabulary names, World world, Sink sink) {
    Post post = table.equipment().posts().get(0);
    World.Trouble standing = world.fault();
    if (standing != null) {
      List<Cue> repair =
          standing.cue() instanceof Cue.Line line
              ? List.of(new Cue.Line(line.peer(), Weather.UP))
              : List.of();
      sink.accept(
          world.with((World.Trouble) null),
          standing.cue() == null ? lamps(post, false) : repair,
          Move.Cost.NOTHING);
      return;
    }
    sink.accept(world, List.of(new Cue.Restart()), Move.Cost.FAULT);
    sink.accept(world.with(new World.Trouble(null)), lamps(post, true), Move.Cost.FAULT);
    for (Source peer : List.of(Source.SZZ, Source.FIELD)) {
      Cue cut = new Cue.Line(peer, Weather.DOWN);
      sink.accept(world.with(new World.Trouble(cut)), List.of(cut), Move.Cost.FAULT);
    }
    List<Cue.Report> lies = new ArrayList<>(List.of(new Cue.Report(names.szz(), "failed")));
    Train timed = world.yard().train(World.TIMED);
    if (timed != null) {
      lies(table, names, timed, lies);
      Yard turned = timed.mark() == 0 ? null : world.yard().reverse(timed);
      Stream.of(turned, world.yard().withdraw(timed))
          .filter(Objects::nonNull)
          .forEach(yard -> sink.accept(world.with(yard), List.of(), Move.Cost.FAULT));
    }
    lies.stream()
        .distinct()
        .filter(lie -> Assumptions.allow(lie, world.yard(), names, false))
        .forEach(
            lie -> sink.accept(world.with(new World.Trouble(lie)), List.of(), Move.Cost.FAULT));
  }

  private static void lies(
      CrossingTable table, Vocabulary names, Train train, List<Cue.Report> lies) {
    Journey journey = train.course().journey();
    for (Section section : journey.sections()) {
      names.of(section).words().forEach(word -> lies.add(new Cue.Report(names.of(section), word)));
    }
    for (Journey.Leg leg : journey.legs()) {
      leg.points().forEach(point -> lies.add(new Cue.Report(names.of(point.point()), "unknown")));
      if (leg.route() != null && table.hasInterlocking()) {
        Slot<Showing> signal = names.of(leg.route().signal());
        Stream.of("unknown", "dark")
            .filter(signal.words()::contains)
            .forEach(word -> lies.add(new Cue.Report(signal, word)));
      }
    }
  }

  private static List<Cue> lamps(Post post, boolean broken) {
    return IntStream.rangeClosed(1, post.lampParts())
        .<Cue>mapToObj(part -> Cue.Fault.lamp(post, part, broken))
        .toList();
  }
}
