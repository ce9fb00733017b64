package cz.vzpk.bench.soak;

import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.traffic.Upset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A few vehicles and upsets, played from a fresh start.
 *
 * @param tosses the points that are thrown for no reason, if they are free
 * @param asking whether a blind passenger keeps asking for Volno
 * @param standing in an unstaffed station, the way that is left locked for every train; or null
 * @param linked whether it is played over the real links, which is slow
 */
record Episode(
    List<Roamer.Outing> outings,
    List<Upset> upsets,
    List<Toss> tosses,
    boolean asking,
    boolean unstaffed,
    @Nullable Itinerary standing,
    boolean linked) {

  record Toss(long atMillis, int point) {}

  /** The same episode with one thing less, in each way that is possible. */
  List<Episode> simpler() {
    List<Episode> simpler = new ArrayList<>();
    for (int i = 0; i < outings.size(); i++) {
      simpler.add(with(without(outings, i), upsets, tosses));
    }
    for (int i = 0; i < upsets.size(); i++) {
      simpler.add(with(outings, without(upsets, i), tosses));
    }
    for (int i = 0; i < tosses.size(); i++) {
      simpler.add(with(outings, upsets, without(tosses, i)));
    }
    for (int i = 0; i < outings.size(); i++) {
      for (Roamer.Outing outing : outings.get(i).simpler()) {
        List<Roamer.Outing> changed = new ArrayList<>(outings);
        changed.set(i, outing);
        simpler.add(with(changed, upsets, tosses));
      }
    }
    if (asking) {
      simpler.add(new Episode(outings, upsets, tosses, false, unstaffed, standing, linked));
    }
    return simpler;
  }

  private Episode with(List<Roamer.Outing> vehicles, List<Upset> troubles, List<Toss> points) {
    return new Episode(vehicles, troubles, points, asking, unstaffed, standing, linked);
  }

  private static <T> List<T> without(List<T> list, int place) {
    List<T> rest = new ArrayList<>(list);
    rest.remove(place);
    return rest;
  }
}
