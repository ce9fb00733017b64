package cz.vzpk.tables.layout;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.source.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way by which a vehicle can come to a place, traced back from there as far as trains are
 * detected.
 *
 * @param steps from that place outwards
 * @param undetected the step that follows the last, if that is why the way ends
 */
public record Way(Direction direction, List<Step> steps, Ending ending, @Nullable Step undetected) {
  private static final int MOST_WAYS = 2000;
  private static final int MOST_STEPS = 1000;

  /** A piece, with the points that a vehicle meets as it leaves it for the step before. */
  public record Step(Piece piece, List<Railway.Setting> facing, List<Railway.Setting> trailing) {}

  /** Why a way was traced no further. */
  public enum Ending {
    FAR_ENOUGH,
    UNDETECTED,
    BUFFER_STOP,
    EDGE_OF_PLAN
  }

  /**
   * All ways into a piece for vehicles running in a direction.
   *
   * @param farEnough asked at each joint, with the steps so far
   */
  public static List<Way> into(Piece piece, Direction direction, Predicate<List<Step>> farEnough) {
    List<Way> ways = new ArrayList<>();
    trace(
        new ArrayList<>(List.of(new Step(piece, List.of(), List.of()))),
        direction,
        farEnough,
        ways);
    return ways;
  }

  private static void trace(
      List<Step> steps, Direction direction, Predicate<List<Step>> farEnough, List<Way> ways) {
    Piece last = steps.get(steps.size() - 1).piece();
    if (ways.size() > MOST_WAYS || steps.size() > MOST_STEPS) {
      Piece first = steps.get(0).piece();
      throw new BadInputException(
          "limit",
          first.track().place(),
          LayoutText.OVER_WAYS_ONE_OVER.of(
              MOST_WAYS, MOST_STEPS, first.km(first.exit(direction)), first.track().name()),
          LayoutText.LEAVE_OUT_CROSSOVERS_NO.of());
    }
    List<Piece.Link> links = last.links(direction.opposite());
    if (links.isEmpty()) {
      ways.add(
          new Way(
              direction,
              List.copyOf(steps),
              last.endsAtBufferStop(direction.opposite())
                  ? Ending.BUFFER_STOP
                  : Ending.EDGE_OF_PLAN,
              null));
    }
    boolean ended = false;
    for (Piece.Link link : links) {
      // Seen from the vehicle, the points that we trail face it.
      Step next = new Step(link.to(), /* facing= */ link.trailing(), /* trailing= */ link.facing());
      if (!link.to().sharesSection(last) && farEnough.test(steps)) {
        if (!ended) {
          ways.add(new Way(direction, List.copyOf(steps), Ending.FAR_ENOUGH, null));
        }
        ended = true;
      } else if (link.to().section() == null) {
        ways.add(new Way(direction, List.copyOf(steps), Ending.UNDETECTED, next));
      } else {
        steps.add(next);
        trace(steps, direction, farEnough, ways);
        steps.remove(steps.size() - 1);
      }
    }
  }

  public Piece piece(int step) {
    return steps.get(step).piece();
  }

  /** The piece that lies farthest out. */
  public Piece last() {
    return piece(steps.size() - 1);
  }

  /** The section of a step. */
  public Railway.Section section(int step) {
    return requireNonNull(piece(step).section());
  }

  /** Whether a vehicle enters a section as it enters this step. */
  public boolean beginsSection(int step) {
    return step == steps.size() - 1 || !piece(step).sharesSection(piece(step + 1));
  }

  /** The steps, and the undetected one after them. */
  public List<Step> withUndetected() {
    return Stream.concat(steps.stream(), Stream.ofNullable(undetected)).toList();
  }
}
