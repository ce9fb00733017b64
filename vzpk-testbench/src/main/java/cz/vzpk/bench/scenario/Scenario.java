package cz.vzpk.bench.scenario;

import cz.vzpk.io.link.Served;
import cz.vzpk.tables.LoadedTable;
import java.util.List;

/**
 * A scenario that has been read, with every name resolved.
 *
 * @param covers the clauses and rules that it says it tests
 * @param statements in file order
 * @param guarded whether its station has the second channel
 */
public record Scenario(
    String file,
    String title,
    List<LoadedTable> tables,
    List<String> covers,
    List<Statement> statements,
    boolean guarded) {
  /** Copies the lists. */
  public Scenario {
    tables = List.copyOf(tables);
    covers = List.copyOf(covers);
    statements = List.copyOf(statements);
  }

  /** With no second channel. */
  public Scenario(
      String file,
      String title,
      List<LoadedTable> tables,
      List<String> covers,
      List<Statement> statements) {
    this(file, title, tables, covers, statements, false);
  }

  /** The same scenario, in a station that has the second channel. */
  public Scenario withGuard() {
    return new Scenario(file, title, tables, covers, statements, true);
  }

  /** Whether it makes a controller compute wrongly, which no program in service can be made to. */
  public boolean plantsFault() {
    return statements.stream()
        .anyMatch(statement -> statement.deed() instanceof GuardWords.Planting);
  }

  /** Its crossings. */
  public List<Served> crossings() {
    return Served.withGuard(served(tables), guarded);
  }

  /** Tables, as links know them. */
  public static List<Served> served(List<LoadedTable> tables) {
    return tables.stream().map(loaded -> new Served(loaded.table(), loaded.fingerprint())).toList();
  }

  /** The time of its last statement. */
  public long lengthMillis() {
    return statements.stream().mapToLong(Statement::toMillis).max().orElse(0);
  }

  /** Whether it needs a controller or a guard that may be killed. */
  public boolean restarts() {
    return statements.stream()
        .anyMatch(
            statement ->
                statement.deed() instanceof Deed.Restart
                    || statement.deed() instanceof GuardWords.Killing);
  }
}
