package cz.vzpk.tables.neighbours;

/** What a main signal shows, as far as the cab code tells aspects apart. */
public enum MainAspect {
  STOP(CabCode.RED),
  /** Out, or not known. */
  DARK(CabCode.RED),
  CALLING_ON(CabCode.RED),
  SHUNT(CabCode.RED),
  /** Proceed with a speed restriction, whatever follows. */
  RESTRICTED(CabCode.ANNULUS),
  /** "Výstraha". */
  CAUTION(CabCode.YELLOW),
  /** The next signal restricts the speed. */
  EXPECT_RESTRICTED(CabCode.YELLOW),
  /** "Volno". */
  CLEAR(CabCode.GREEN);

  private final CabCode assumed;

  MainAspect(CabCode assumed) {
    this.assumed = assumed;
  }

  /**
   * Its code where a table gives none. An assumption, which stands in for table B6 of TNŽ 34 2620.
   */
  public CabCode assumedCode() {
    return assumed;
  }

  /** Whether a train may pass at line speed, so that a distant signal shows "Volno". */
  public boolean allowsLineSpeed() {
    return this == CAUTION || this == EXPECT_RESTRICTED || this == CLEAR;
  }
}
