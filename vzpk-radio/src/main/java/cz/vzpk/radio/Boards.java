package cz.vzpk.radio;

import java.util.Set;

/**
 * The display and the loudspeaker by which one crossing's passengers are told of trains (chapter
 * 4).
 */
public interface Boards {
  /** Shows that trains are coming on these entry routes; none clears the display. */
  void show(Set<String> routes);

  /** Says so, again and again; none ends it. */
  void speak(Set<String> routes);

  /** Says the words for a siding once (4.6). */
  void sayOnce(String words, long nowMillis);

  /** 4.3: whether both the display and the loudspeaker are proven to work. */
  boolean areWorking();
}
