package cz.vzpk.io.link;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.CrossingTable;
import java.util.List;

/** The links of a crossing's guard. Each is named in the direction from the guard. */
public final class GuardAddresses {
  /** The peers that have a link to it, the field first. */
  public static final List<Source> PEERS =
      List.of(Source.FIELD, Source.SZZ, Source.RADIO, Source.PANEL);

  private GuardAddresses() {}

  /** The guard's name on the wire. */
  public static String name(CrossingTable table) {
    return "guard-" + table.crossing();
  }

  /** To one of the {@link #PEERS}. */
  public static Address to(Source peer, CrossingTable table) {
    return to(Address.to(peer, table).receiver(), table);
  }

  private static Address to(String receiver, CrossingTable table) {
    return new Address(table.station(), name(table), receiver);
  }

  /** To the controller, which says what it wants and is told of a veto. */
  public static Address toController(CrossingTable table) {
    return to(table.crossing(), table);
  }

  /** To the web panel, which passes on its operators' commands. */
  public static Address toWeb(CrossingTable table) {
    return to("web", table);
  }

  /** Where its plain status is published. */
  public static Address status(CrossingTable table) {
    return to("status", table);
  }
}
