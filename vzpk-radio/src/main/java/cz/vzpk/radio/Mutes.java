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
   * After a pause the post is heard for at least this long, so that no tapping can keep its Stůj
   * silent.
   */
  private static final long REST_MILLIS = 1_000;

  private final List<Spot> spots;
  private final long[] endsMillis;

  Mutes(List<CrossingTable> tables) {
    spots = Spot.all(tables, Post.Method.MUTE);
    endsMillis = new long[spots.size()];
    Arrays.fill(endsMillis, Long.MIN_VALUE);
  }

  void pressed(String crossing, String post, long nowMillis) {
    for (int i = 0; i < spots.size(); i++) {
      if (spots.get(i).standsBeside(crossing, post) && nowMillis >= endsMillis[i] + REST_MILLIS) {
        endsMillis[i] = nowMillis + MUTE_MILLIS;
      }
    }
  }

  void report(String crossing, Map<String, String> state, long nowMillis) {
    for (int i = 0; i < spots.size(); i++) {
      if (nowMillis < endsMillis[i] && spots.get(i).table().crossing().equals(crossing)) {
        state.put("mute " + spots.get(i).post().name(), "yes");
      }
    }
  }

  long nextMillis(long nowMillis) {
    long next = Long.MAX_VALUE;
    for (long end : endsMillis) {
      next = end > nowMillis ? Math.min(next, end) : next;
    }
    return next;
  }
}
