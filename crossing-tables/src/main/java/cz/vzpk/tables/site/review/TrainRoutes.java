package cz.vzpk.tables.site.review;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.SiteLayout;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Station;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The train routes that a site lists, by the signal at which they start. A site need list none. */
public final class TrainRoutes {
  private final Map<Start, List<Railway.Route>> from;
  private final List<Railway.Route> shunting;

  private record Start(String track, int at, Direction direction) {}

  /** It throws {@link BadInputException} for a route that leads nowhere. */
  public TrainRoutes(Site site) {
    List<Railway.Route> all =
        site.entries(Shape.ROUTES).isEmpty() ? List.of() : SiteLayout.of(site).routes();
    shunting = all.stream().filter(Railway.Route::shunting).toList();
    from =
        all.stream()
            .filter(route -> !route.shunting())
            .collect(
                Collectors.groupingBy(
                    route ->
                        new Start(
                            route.signal().piece().track().name(),
                            route.signal().at(),
                            route.direction())));
  }

  public List<Railway.Route> from(Sign signal) {
    return from.getOrDefault(
        new Start(signal.track().name(), signal.at(), signal.direction()), List.of());
  }

  /** Whether the site lists routes from a signal, and none of them is faster than this. */
  public boolean areLimitedTo(int speed, Sign signal) {
    return !from(signal).isEmpty()
        && from(signal).stream()
            .flatMap(route -> route.speeds().values().stream())
            .allMatch(each -> each <= speed);
  }

  /** Whether the site lists a shunting route in a station as well. */
  public boolean hasShuntingIn(Station station) {
    return shunting.stream()
        .map(Railway.Route::signal)
        .anyMatch(
            signal ->
                station.extents().values().stream()
                    .anyMatch(
                        extent ->
                            extent.track().name().equals(signal.piece().track().name())
                                && extent.holds(signal.at())));
  }
}
