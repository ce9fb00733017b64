package cz.vzpk.bench.prove;
import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.core.table.CrossingTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches every way to the crossing, on all cores. What it finds does not depend on their number. */
public final class Search {
  /** What the search leaves out beside the railway's {@link Limits}, in a few words. */
  public static final List<String> LEFT_OUT = List.of("x");

  /** What the search takes for granted, in full. */
  public static final List<String> MODEL = List.of("x");

  public record Outcome(Bounds bounds, boolean finished, long states, long transitions, long steps, @Nullable Counterexample counterexample) {}
  public Search(CrossingTable table, Bounds bounds, long mostStates) {}
  public long states() { return 0; }
  public Outcome run() { throw new IllegalStateException(); }
}
