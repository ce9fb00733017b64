package cz.vzpk.core.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stands at the crossing.
 *
 * @param flashesPerMinute the rate of the red lamps
 * @param remote the buttons of the driver's remote that concern this crossing
 * @param buttons the platform buttons
 * @param testBox whether there is a local test box (3.23)
 */
public record Equipment(
    List<Post> posts,
    @Nullable Barriers barriers,
    int flashesPerMinute,
    List<Receiver> receivers,
    List<DriverControl> remote,
    List<DriverControl> buttons,
    boolean testBox) {
  /** The flashing rate of a table that states none. An assumption. */
  public static final int USUAL_FLASHES_PER_MINUTE = 60;

  /** Copies the lists. */
  public Equipment {
    posts = List.copyOf(posts);
    receivers = List.copyOf(receivers);
    remote = List.copyOf(remote);
    buttons = List.copyOf(buttons);
  }

  /** The names of the barriers; empty if there are none. */
  public List<String> barrierNames() {
    return barriers == null ? List.of() : barriers.names();
  }
}
