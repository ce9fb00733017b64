package cz.vzpk.bench.speed;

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
    return new Timetable(List.copyOf(calls.subList(0, started)), List.copyOf(calls.subList(started, calls.size())), trains);
  }
}
