package cz.vzpk.core.table;

/**
 * The letters of B.2.
 *
 * @param barriers Z
 * @param informsOperator LI rather than L
 */
public record CrossingKind(Control control, boolean barriers, boolean informsOperator) {
  /** The driver's part in a departure. */
  public enum Control {
    /** The driver must start Stůj. */
    R,
    /** The driver cannot. */
    A,
    /** The driver may. */
    K
  }

  /** The letters as a table writes them, such as KZLI. */
  public String letters() {
    return control.name() + (barriers ? "Z" : "") + (informsOperator ? "LI" : "L");
  }
}
