package cz.vzpk.io.modbus;

/** The four tables of a Modbus server. */
public enum Space {
  COIL,
  INPUT,
  INPUT_REGISTER,
  HOLDING_REGISTER;

  /** Whether its entries have 16 bits rather than one. */
  public boolean isRegister() {
    return this == INPUT_REGISTER || this == HOLDING_REGISTER;
  }

  /** How many entries one request takes at most, whether it reads or writes. */
  public int mostAtOnce() {
    return isRegister() ? 125 : 1_968;
  }
}
