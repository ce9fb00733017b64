package cz.vzpk.radio;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import java.util.ArrayList;
import java.util.List;

/** A post that has a neighbour, with its crossing. */
record Spot(CrossingTable table, Post post, Post.Neighbour neighbour) {
  static List<Spot> all(List<CrossingTable> tables, Post.Method method) {
    List<Spot> spots = new ArrayList<>();
    for (CrossingTable table : tables) {
      for (Post post : table.equipment().posts()) {
        Post.Neighbour neighbour = post.neighbour();
        if (neighbour != null && neighbour.method() == method) {
          spots.add(new Spot(table, post, neighbour));
        }
      }
    }
    return spots;
  }

  boolean is(String crossing, String postName) {
    return table.crossing().equals(crossing) && post.name().equals(postName);
  }

  boolean standsBeside(String crossing, String postName) {
    return neighbour.crossing().equals(crossing) && neighbour.post().equals(postName);
  }
}
