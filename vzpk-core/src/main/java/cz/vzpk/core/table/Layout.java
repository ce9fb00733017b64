package cz.vzpk.core.table;

import java.util.List;

/** The parts of the station that a crossing depends on. */
public record Layout(
    List<Track> tracks,
    List<Section> sections,
    List<Point> points,
    List<Derailer> derailers,
    List<Signal> signals,
    List<Route> routes) {
  /** Copies the lists. */
  public Layout {
    tracks = List.copyOf(tracks);
    sections = List.copyOf(sections);
    points = List.copyOf(points);
    derailers = List.copyOf(derailers);
    signals = List.copyOf(signals);
    routes = List.copyOf(routes);
  }

  /** The přejezdníky that the field node drives. */
  public List<Signal> prejezdniky() {
    return signals.stream().filter(Signal::isDrivenPrejezdnik).toList();
  }
}
