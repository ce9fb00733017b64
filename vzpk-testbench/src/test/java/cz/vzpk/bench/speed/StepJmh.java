package cz.vzpk.bench.speed;

import cz.vzpk.bench.Examples;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.io.link.Served;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One step of the core, over all the steps of a round of trains. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class StepJmh {
  @Param({"borek-vzpk2", "lhota-vzpk2", "dubina-vzpk"})
  public String table;

  private Crossing logic;
  private List<Timetable.Call> calls;
  private int next;

  public static void main(String[] args) throws IOException {
    org.openjdk.jmh.Main.main(new String[] {"StepJmh", "-prof", "gc"});
  }

  @Setup
  public void prepare() {
    Served served = Examples.served(table);
    logic = new Crossing(served.table());
    calls = Timetable.of(served).round();
  }

  @Benchmark
  public Step step() {
    Timetable.Call call = calls.get(next);
    next = (next + 1) % calls.size();
    return logic.step(call.state(), call.inputs(), call.event(), call.atMillis());
  }
}
