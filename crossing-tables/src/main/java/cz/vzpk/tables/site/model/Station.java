package cz.vzpk.tables.site.model;

import cz.vzpk.core.table.Direction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A station or a junction.
 *
 * @param extents its part of each track: between the entry signals, or its whole length where a
 *     track has none
 */
public record Station(Entry entry, Map<Track, Span> extents) implements Part {
  public static Station of(Entry entry, Plan plan) {
    Map<Track, Span> extents = new LinkedHashMap<>();
    for (Track track : plan.tracks()) {
      if (entry.concerns(track) && track.low() <= entry.high() && entry.low() <= track.high()) {
        Span whole = new Span(track, entry.low(), entry.high());
        List<Sign> entries =
            plan.signs(track).stream()
                .filter(sign -> sign.is(Sign.Role.ENTRY) && whole.holds(sign.at()))
                .toList();
        extents.put(
            track,
            Span.between(
                track,
                positions(entries, Direction.ODD).min().orElse(entry.low()),
                positions(entries, Direction.EVEN).max().orElse(entry.high())));
      }
    }
    return new Station(entry, extents);
  }

  private static IntStream positions(List<Sign> signs, Direction direction) {
    return signs.stream().filter(sign -> sign.direction() == direction).mapToInt(Sign::at);
  }

  /** The borders are part of it. */
  public boolean holds(Track track, int at) {
    Span extent = extents.get(track);
    return extent != null && extent.holds(at);
  }

  public boolean holds(Sign sign) {
    return holds(sign.track(), sign.at());
  }

  /** Its borders, as a departing train passes them. */
  public List<Spot> exits() {
    List<Spot> exits = new ArrayList<>();
    for (Span extent : extents.values()) {
      for (Direction going : Direction.values()) {
        Spot border = new Spot(extent.track(), extent.end(going), going);
        if (extent.track().kind() != Track.Kind.SIDING
            && extent.track().holds(border.at())
            && border.to(extent.track().end(going)) > 0) {
          exits.add(border);
        }
      }
    }
    return exits;
  }

  @Override
  public String toString() {
    return entry.toString();
  }

  @Override
  public int hashCode() {
    return entry.hashCode();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Station station && entry.equals(station.entry);
  }
}
