package cz.vzpk.core.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Steps a row of like machines. */
final class Machines {
  private Machines() {}

  /** The transition of the machine at one place of the row. */
  interface Transition<T> {
    T next(T machine, int place);
  }

  /**
   * The next row; the same list if no machine changed, which keeps the states of a search small.
   */
  static <T> List<T> step(List<T> machines, Transition<T> transition) {
    List<T> changed = null;
    for (int i = 0; i < machines.size(); i++) {
      T old = machines.get(i);
      T next = transition.next(old, i);
      if (!Objects.equals(next, old)) {
        changed = changed == null ? new ArrayList<>(machines) : changed;
        changed.set(i, next);
      }
    }
    return changed == null ? machines : List.copyOf(changed);
  }
}
