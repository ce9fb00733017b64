package cz.vzpk.tables.site.model;

import cz.vzpk.core.table.Direction;
import java.util.Optional;

/** A signal, a marker or a board: whatever speaks to the drivers of one track and direction. */
public record Sign(Entry entry, Kind kind, Spot spot) implements Part {
  /**
   * Signals come first and boards in one run, so that each list of the file takes a range of these.
   */
  public enum Kind {
    MAIN("main signal"),
    DISTANT("distant signal"),
    REPEATING_DISTANT("repeating distant signal"),
    SHUNT("shunting signal"),
    STOP_MARKER("stop marker"),
    LOCATION_MARKER("location marker"),
    REPEATER("repeater"),
    WARNING("warning board"),
    COMBINED("combined board"),
    SIGNAL_COUNTDOWN("signal countdown board"),
    DISTANT_COUNTDOWN("distant countdown board"),
    CONVENTIONAL_START("conventional-start board"),
    CONVENTIONAL_END("conventional-end board"),
    LEVEL_CHANGE("level-change board"),
    CODE_START("code-start board"),
    CODE_END("code-end board"),
    SPEED("speed board"),
    SPEED_ADVANCE("advance speed board"),
    KMENOVY("kmenový přejezdník"),
    OPAKOVACI("opakovací přejezdník"),
    ATRAPA("atrapa");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    public String noun() {
      return noun;
    }
  }

  /** What a main signal or a stop marker is for (2.1.4). */
  public enum Role {
    ENTRY,
    ROUTE,
    EXIT,
    BLOCK
  }

  public boolean is(Kind wanted) {
    return kind == wanted;
  }

  public boolean is(Role wanted) {
    return find(Key.ROLE).equals(Optional.of(wanted));
  }

  /** A main signal or a stop marker: where a train route ends. */
  public boolean stops() {
    return is(Kind.MAIN) || is(Kind.STOP_MARKER);
  }

  /** Whether trains come to it from the open line. */
  public boolean facesLine() {
    return is(Role.ENTRY) || is(Role.BLOCK);
  }

  public boolean isMarker() {
    return is(Kind.STOP_MARKER) || is(Kind.LOCATION_MARKER);
  }

  /** A distant signal, or the warning board that stands for one. */
  public boolean announces() {
    return is(Kind.DISTANT) || is(Kind.WARNING);
  }

  public boolean mayEndAuthority() {
    return is(Kind.LOCATION_MARKER) && find(Key.END_OF_AUTHORITY).orElse(true);
  }

  public int at() {
    return spot.at();
  }

  public Track track() {
    return spot.track();
  }

  public Direction direction() {
    return spot.direction();
  }

  public int distance(Sign other) {
    return Math.abs(at() - other.at());
  }

  @Override
  public String toString() {
    return kind.noun()
        + find(Key.NAME)
            .map(name -> " " + name + " (km " + spot.km() + ")")
            .orElse(" at km " + spot.km());
  }
}
