package cz.vzpk.core.table;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way of running over the crossing: one row of the Stůj table.
 *
 * @param callingOn whether it runs on a calling-on signal, borrowing the route's signal, points and
 *     way
 * @param driverStarts whether the driver, and not the approach, starts Stůj (kind R)
 * @param speed {@code V}, in km/h
 * @param approachLength {@code L_p}
 * @param leastSignalDelay {@code t_n}
 * @param signalDelay {@code t_ns}
 */
public record Movement(
    int index,
    Route route,
    boolean callingOn,
    Track track,
    boolean driverStarts,
    BigDecimal speed,
    BigDecimal approachLength,
    List<Approach> approaches,
    BigDecimal leastSignalDelay,
    BigDecimal signalDelay,
    @Nullable WhenFree whenFree)
    implements Element {
  /** Copies the list. */
  public Movement {
    approaches = List.copyOf(approaches);
  }

  /** The name of its permit: the route's, with {@code PN-} in front for calling-on. */
  @Override
  public String name() {
    return callingOn ? "PN-" + route.name() : route.name();
  }

  /** The signal that covers the crossing for it. */
  public Signal signal() {
    return route.signal();
  }

  /** Its running direction. */
  public Direction direction() {
    return route.signal().direction();
  }

  /** The sections between its signal and the crossing section. */
  public List<Section> leadIn() {
    return List.copyOf(route.sections().subList(0, route.sections().indexOf(track.section())));
  }

  /** The sections of its way after the crossing section. */
  public List<Section> beyond() {
    List<Section> way = route.sections();
    return List.copyOf(way.subList(way.indexOf(track.section()) + 1, way.size()));
  }

  /** Metres from a km position to the near edge of the crossing. */
  public BigDecimal metresToEdge(BigDecimal km) {
    return direction().metres(km, track.side(direction()).edgeKm());
  }

  /** The shorter {@code t_n} and {@code t_ns} that hold while a section is free. */
  public record WhenFree(Section section, BigDecimal leastSignalDelay, BigDecimal signalDelay) {}
}
