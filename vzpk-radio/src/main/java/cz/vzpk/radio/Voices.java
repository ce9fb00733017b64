package cz.vzpk.radio;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;

/** The loudspeakers of posts that say which crossing they belong to (3.2 b). */
public interface Voices {
  /**
   * Starts a message: the post's own words, then "Stůj" or "Volno". For an idle crossing, its words
   * alone.
   */
  void say(CrossingTable table, Post post, Aspect aspect);

  /** Stops a post's message at once. */
  void stop(CrossingTable table, Post post);
}
