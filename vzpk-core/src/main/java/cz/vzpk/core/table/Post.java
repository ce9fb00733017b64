package cz.vzpk.core.table;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A post with a red lamp and sound sources (2.20). Parts and sources are numbered from 1. */
public record Post(
    int index,
    String name,
    String side,
    int lampParts,
    int soundSources,
    StujSound stujSound,
    @Nullable Neighbour neighbour)
    implements Element {

  /** Annex B's choices for the sound of Stůj on a post. */
  public enum StujSound {
    ALWAYS,
    NEVER,
    /** Silent while all barriers are down. */
    UNTIL_DOWN
  }

  /**
   * A post of another crossing that stands close to this one (3.2).
   *
   * @param message for {@link Method#SPEECH}, the words that name this crossing
   * @param messageTime how long that message lasts
   */
  public record Neighbour(
      String crossing,
      String post,
      BigDecimal distance,
      Method method,
      String message,
      BigDecimal messageTime) {}

  /** How a blind person tells two close posts apart. */
  public enum Method {
    /** 3.2 a: the button on one post mutes the other. */
    MUTE,
    /** 3.2 b: each post says which crossing it belongs to. */
    SPEECH
  }
}
