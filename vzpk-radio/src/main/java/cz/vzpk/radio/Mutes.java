package cz.vzpk.radio;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** 3.2 a: the button on a post makes the neighbouring post of the other crossing pause. */
final class Mutes {
  private static final long MUTE_MILLIS = 2_500;

  /**
   * Between two pauses the post sounds for one tick of Stůj, so that a chattering button cannot
   * keep it silent.
   */
  private static final long REST_MILLIS = 700;

  /**
   * A pause that had to wait for that still lasts this long, and so ends within 3 s of its press.
   */
  private static final long SHORTEST_MILLIS = 2_100;

  private final List<Spot> spots;
  private final long[] beginsMillis;
  private final long[] endsMillis;

  Mutes(List<CrossingTable> tables) {
    spots = Spot.all(tables, Post.Method.MUTE);
    beginsMillis = new long[spots.size()];
    endsMillis = new long[spots.size()];
    Arrays.fill(endsMillis, Long.MIN_VALUE);
  }

  void pressed(String crossing, String post, long nowMillis) {
    for (int i = 0; i < spots.size(); i++) {
      if (spots.get(i).standsBeside(crossing, post) && nowMillis >= endsMillis[i]) {
        beginsMillis[i] = Math.max(nowMillis, endsMillis[i] + REST_MILLIS);
        endsMillis[i] = Math.max(nowMillis + MUTE_MILLIS, beginsMillis[i] + SHORTEST_MILLIS);
      }
    }
  }

  void report(String crossing, Map<String, String> state, long nowMillis) {
    for (int i = 0; i < spots.size(); i++) {
      if (nowMillis >= beginsMillis[i]
          && nowMillis < endsMillis[i]
          && spots.get(i).table().crossing().equals(crossing)) {
        state.put("mute " + spots.get(i).post().name(), "yes");
      }
    }
  }

  long nextMillis(long nowMillis) {
    long next = Long.MAX_VALUE;
    for (int i = 0; i < endsMillis.length; i++) {
      long change = beginsMillis[i] > nowMillis ? beginsMillis[i] : endsMillis[i];
      next = change > nowMillis ? Math.min(next, change) : next;
    }
    return next;
  }
}
