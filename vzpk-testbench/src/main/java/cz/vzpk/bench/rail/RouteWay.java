package cz.vzpk.bench.rail;

import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.tables.layout.Railway;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A route of the layout.
 *
 * @param reported the same route in the table, if it is there
 * @param movement the table's row whose permit its signal needs, if any
 * @param calledOn the same for calling-on
 * @param crosses whether it runs over the crossing
 */
public record RouteWay(
    Railway.Route source,
    List<Span> spans,
    List<Span.Setting> points,
    @Nullable Route reported,
    @Nullable Movement movement,
    @Nullable Movement calledOn,
    boolean crosses) {

  public String name() {
    return source.name();
  }

  public boolean isShunting() {
    return source.shunting();
  }

  /** Over the crossing, calling-on is given only where the table has a permit for it. */
  public boolean takesCallingOn() {
    return crosses ? calledOn != null : source.signal().callingOn() && !isShunting();
  }

  Span last() {
    return spans.get(spans.size() - 1);
  }

  boolean runsThrough(int section) {
    for (Span span : spans) {
      if (span.section == section) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RouteWay way && source.equals(way.source);
  }
}
