package cz.vzpk.bench.speed;

import cz.vzpk.bench.demo.Demo;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import java.util.ArrayList;
import java.util.List;

/** The steps that the demo's trains make the logic take, for the benchmarks to repeat. */
record Timetable(List<Call> start, List<Call> round, int trains) {
  record Call(State state, Inputs inputs, Event event, long atMillis) {}

  /** One round has a train for each movement, and ends as it began. */
  static Timetable of(Served served) {
    List<Call> calls = new ArrayList<>();
    VirtualStage stage =
        new VirtualStage(
            List.of(served),
            crossing ->
                (state, inputs, event, now) -> {
                  calls.add(new Call(state, inputs, event, now));
                  return crossing.step(state, inputs, event, now);
                },
            crossing -> Journal.NONE);
    stage.runUntil(1_000);
    int started = calls.size();
    int trains = served.table().movements().size();
    new Demo(served, Log.NONE).play(stage, trains);
    return new Timetable(
        List.copyOf(calls.subList(0, started)),
        List.copyOf(calls.subList(started, calls.size())),
        trains);
  }
}
