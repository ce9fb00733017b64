package cz.vzpk.core.output;

/** The state of the device. */
public enum Health {
  READY,
  /** Nouzový stav: there is a fault, and Stůj is still assured. */
  EMERGENCY,
  /** Poruchový stav: no Volno and no permit. */
  FAILURE
}
