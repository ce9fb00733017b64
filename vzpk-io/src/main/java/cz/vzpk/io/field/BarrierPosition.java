package cz.vzpk.io.field;

import cz.vzpk.core.input.Readings.Boom;
import java.util.Collections;
import java.util.List;

/** The barriers of a crossing taken as one, as an operator is shown them. */
public enum BarrierPosition {
  UP,
  LOWERING,
  DOWN,
  RAISING;

  /**
   * Barriers that are all at one end are there, however they are driven. Others are on their way.
   */
  public static BarrierPosition of(boolean drivenDown, List<Boom> booms) {
    if (Collections.frequency(booms, Boom.UP) == booms.size()) {
      return UP;
    }
    if (Collections.frequency(booms, Boom.DOWN) == booms.size()) {
      return DOWN;
    }
    return drivenDown ? LOWERING : RAISING;
  }
}
