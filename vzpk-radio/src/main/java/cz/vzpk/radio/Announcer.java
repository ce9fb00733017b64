package cz.vzpk.radio;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Event;
import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.CrossingTable;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** 4.1 to 4.3, 4.6: the peer {@code info} of one crossing. */
public final class Announcer {
  private static final long REGISTERED_MILLIS = 20 * 60_000;

  private final CrossingTable table;
  private final Boards boards;
  private final Consumer<String> record;

  private long registeredUntilMillis = Long.MIN_VALUE;
  private Set<String> shown = Set.of();
  private Set<String> spoken = Set.of();

  /**
   * For a table that has announcements.
   *
   * @param record takes each announcement that was really given, for the controller to record
   *     (3.20)
   */
  public Announcer(CrossingTable table, Boards boards, Consumer<String> record) {
    this.table = table;
    this.boards = boards;
    this.record = record;
  }

  /** Any command from a transmitter shows that a blind passenger is here. */
  public void heard(Event.Radio command, long nowMillis) {
    registeredUntilMillis = nowMillis + REGISTERED_MILLIS;
    String siding = requireNonNull(table.announcements()).siding();
    if (command.equals(Event.Radio.VOLNO) && !siding.isEmpty()) {
      boards.sayOnce(siding, nowMillis);
    }
  }

  /**
   * Does what is due, and gives the time at which it must next be called.
   *
   * @param heard the state that the controller sends; empty while it is silent
   */
  public long advance(Map<String, String> heard, long nowMillis) {
    Set<String> coming = new TreeSet<>();
    for (Announcements.Arrival arrival : table.arrivals()) {
      if (boards.areWorking() && "on".equals(heard.get("announce " + arrival.movement().name()))) {
        coming.add(arrival.movement().name());
      }
    }
    boolean registered = nowMillis < registeredUntilMillis;
    shown = give("visible", shown, coming, boards::show);
    spoken = give("audible", spoken, registered ? coming : Set.of(), boards::speak);
    return registered ? registeredUntilMillis : Long.MAX_VALUE;
  }

  private Set<String> give(
      String how, Set<String> before, Set<String> now, Consumer<Set<String>> board) {
    if (!now.equals(before)) {
      board.accept(now);
      now.stream()
          .filter(route -> !before.contains(route))
          .forEach(route -> record.accept(how + " " + route));
    }
    return now;
  }

  /** Its state for the controller. */
  public Map<String, String> report() {
    return Map.of("info", boards.areWorking() ? "ok" : "failed");
  }
}
