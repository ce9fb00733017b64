package cz.vzpk.io.wiring;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Something that a table asks to be wired.
 *
 * @param needed whether a wiring without it is refused
 * @param required the contacts that it must have: an input's values, or {@code coil} and {@code
 *     readback}
 * @param optional those that it may have
 */
public record Terminal(
    String name, Kind kind, boolean needed, List<String> required, List<String> optional) {
  /** The value of an input of which nothing is known. */
  public static final String UNKNOWN = "unknown";

  /** The values whose contact overrules the others, and so must be open to give them. */
  public static final Set<String> OVERRULING = Set.of("calling-on", "emergency");

  /** What a terminal is, and so how its contacts are read. */
  public enum Kind {
    /** Occupied without debounce. */
    SECTION("occupied"),
    /** One of its contacts is always closed. */
    STATE(UNKNOWN),
    /** A point or derailer: none of its contacts is closed while it moves. */
    POSITION(UNKNOWN),
    BARRIER("between"),
    /** Off unless a contact is closed. */
    SWITCH("off"),
    STAFFING("staffed"),
    CURRENT("off"),
    /** Each of its contacts stands for itself. A topic may take their place. */
    KEYS("off"),
    OUTPUT(""),
    /** A button of the emergency panel. With two contacts, one of them is always closed. */
    BUTTON("released"),
    /** An output to the information system. A topic may take its place. */
    BOARD("");

    private final String open;

    Kind(String open) {
      this.open = open;
    }

    /** Its value while no contact is closed, and while a new value is not yet believed. */
    public String unproven() {
      return open;
    }
  }

  /** All the contacts that it may have. */
  public List<String> roles() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }
}
