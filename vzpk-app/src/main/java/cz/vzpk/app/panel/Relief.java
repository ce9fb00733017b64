package cz.vzpk.app.panel;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Signal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Where a page draws the sections, signals and points of a station's tables. */
interface Relief {
  /** The members of the page's plan that hold the track: sections and joints, and perhaps more. */
  Map<String, Object> track();

  /** The position of a crossing. */
  BigDecimal km(CrossingTable table);

  /** The position and the lane of a signal. */
  Map<String, Object> place(Signal signal);

  /** The places of a point; none if they are not known. */
  List<Map<String, Object>> point(String name);

  /** The same for a derailer. */
  List<Map<String, Object>> derailer(String name);
}
