package cz.vzpk.core.table;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The table of one crossing (3.9). Every km in it is a {@link Chainage position}, which {@code
 * kilometrage} turns back into the km that a person reads.
 *
 * @param volno the sections that Volno needs free; one that is always needed has no conditions
 * @param occupiedUnless the sections whose occupation starts Stůj
 */
public record CrossingTable(
    String station,
    String line,
    String crossing,
    CrossingKind kind,
    BigDecimal km,
    Interlocking interlocking,
    boolean emergencyRoutes,
    Basic basic,
    Layout layout,
    Equipment equipment,
    List<SectionRule> volno,
    List<Movement> movements,
    List<SectionRule> occupiedUnless,
    List<Cover> covers,
    @Nullable Announcements announcements,
    Kilometrage kilometrage,
    Remarks remarks) {
  /** For plain km, and with no remarks. */
  public CrossingTable(
      String station,
      String line,
      String crossing,
      CrossingKind kind,
      BigDecimal km,
      Interlocking interlocking,
      boolean emergencyRoutes,
      Basic basic,
      Layout layout,
      Equipment equipment,
      List<SectionRule> volno,
      List<Movement> movements,
      List<SectionRule> occupiedUnless,
      List<Cover> covers,
      @Nullable Announcements announcements) {
    this(
        station,
        line,
        crossing,
        kind,
        km,
        interlocking,
        emergencyRoutes,
        basic,
        layout,
        equipment,
        volno,
        movements,
        occupiedUnless,
        covers,
        announcements,
        Kilometrage.PLAIN,
        Remarks.NONE);
  }

  /** Copies the lists. */
  public CrossingTable {
    volno = List.copyOf(volno);
    movements = List.copyOf(movements);
    occupiedUnless = List.copyOf(occupiedUnless);
    covers = List.copyOf(covers);
  }

  /** What controls the trains around the crossing (2.3). */
  public enum Interlocking {
    ELECTRONIC,
    HYBRID,
    RELAY,
    /** A D3 or radioblock loop: train detection and přejezdníky only. */
    NONE
  }

  /** Whether routes and signals are reported to the crossing. */
  public boolean hasInterlocking() {
    return interlocking != Interlocking.NONE;
  }

  /** The entry routes whose trains are announced (4.1). */
  public List<Announcements.Arrival> arrivals() {
    return announcements == null ? List.of() : announcements.arrivals();
  }
}
