package cz.vzpk.tables.neighbours;

import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Signal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The track before one main signal that carries LS code (TS 1/2012-Z).
 *
 * @param parts in running order, up to the signal
 * @param startAfter 5.6 c: the seconds from a train's announcement to code before the distant
 *     signal; null where occupation starts it
 * @param restrictedRoutes the routes, of any signal, that are signalled with a speed restriction
 * @param codes the code for each aspect
 */
public record CodedStretch(
    Signal signal,
    List<Part> parts,
    Distant distant,
    @Nullable BigDecimal startAfter,
    List<Route> restrictedRoutes,
    Map<MainAspect, CabCode> codes) {
  /** Copies the collections. */
  public CodedStretch {
    parts = List.copyOf(parts);
    restrictedRoutes = List.copyOf(restrictedRoutes);
    codes = Map.copyOf(codes);
  }

  /** One section, which need not be among the crossing's own. */
  public record Part(String section, Role role) {}

  /** What decides the code of a section. */
  public enum Role {
    /** 3.4: it only ever carries green. */
    GREEN,
    /** 3.2, 3.3: the distant signal or the board. */
    DISTANT,
    /** 3.1: the main signal. */
    MAIN
  }

  /** What gives warning of the main signal. */
  public enum Distant {
    /** The main signal before it. */
    NONE,
    SIGNAL,
    /** A tabulka s křížem. */
    BOARD
  }
}
