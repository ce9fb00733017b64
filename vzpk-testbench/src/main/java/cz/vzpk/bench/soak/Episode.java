package cz.vzpk.bench.soak;

import cz.vzpk.bench.traffic.Trip;
import cz.vzpk.bench.traffic.Upset;
import java.util.ArrayList;
import java.util.List;

/**
 * A few trains and upsets, played from a fresh start.
 *
 * @param linked whether it is played over the real links, which is slow
 */
record Episode(List<Trip> trips, List<Upset> upsets, boolean linked) {
  /** The same episode with one thing less, in each way that is possible. */
  List<Episode> simpler() {
    List<Episode> simpler = new ArrayList<>();
    for (int i = 0; i < trips.size(); i++) {
      simpler.add(new Episode(without(trips, i), upsets, linked));
    }
    for (int i = 0; i < upsets.size(); i++) {
      simpler.add(new Episode(trips, without(upsets, i), linked));
    }
    for (int i = 0; i < trips.size(); i++) {
      for (Trip trip : trips.get(i).simpler()) {
        List<Trip> changed = new ArrayList<>(trips);
        changed.set(i, trip);
        simpler.add(new Episode(changed, upsets, linked));
      }
    }
    return simpler;
  }

  private static <T> List<T> without(List<T> list, int place) {
    List<T> rest = new ArrayList<>(list);
    rest.remove(place);
    return rest;
  }
}
