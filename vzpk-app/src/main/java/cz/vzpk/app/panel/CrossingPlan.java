package cz.vzpk.app.panel;

import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Post;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Served;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a page must know of its own crossing's table: the equipment, and what commands can name. */
final class CrossingPlan {
  private CrossingPlan() {}

  static Map<String, Object> of(Served crossing) {
    CrossingTable table = crossing.table();
    Equipment equipment = table.equipment();
    Barriers barriers = equipment.barriers();
    Map<String, Object> plan = new LinkedHashMap<>();
    plan.put("name", table.crossing());
    plan.put("station", table.station());
    plan.put("line", table.line());
    plan.put("km", table.kilometrage().main().km(table.km()));
    plan.put("kind", table.kind().letters());
    plan.put("fingerprint", crossing.fingerprint());
    plan.put("interlocked", table.hasInterlocking());
    plan.put("flashesPerMinute", equipment.flashesPerMinute());
    plan.put("posts", equipment.posts().stream().map(CrossingPlan::post).toList());
    plan.put("barriers", equipment.barrierNames());
    plan.put("loweringSeconds", barriers == null ? BigDecimal.ZERO : barriers.loweringTime());
    plan.put("raisingSeconds", barriers == null ? BigDecimal.ZERO : barriers.raisingTime());
    plan.put("prejezdniky", StationPlan.names(table.layout().prejezdniky()));
    plan.put("receivers", StationPlan.names(equipment.receivers()));
    plan.put("commands", commands(table));
    plan.put("testBox", equipment.testBox());
    plan.put("links", Address.peers(table));
    plan.put("guarded", crossing.guarded());
    plan.put("tracks", StationPlan.tracks(table));
    plan.put("movements", StationPlan.names(table.movements()));
    plan.put(
        "arrivals", table.arrivals().stream().map(arrival -> arrival.movement().name()).toList());
    return plan;
  }

  private static Map<String, Object> post(Post post) {
    return Map.of(
        "name",
        post.name(),
        "side",
        post.side(),
        "lamps",
        post.lampParts(),
        "sounds",
        post.soundSources(),
        "stujSound",
        post.stujSound());
  }

  /** The commands that this table can ever accept (K2, 3.22). */
  private static List<String> commands(CrossingTable table) {
    List<String> verbs =
        new ArrayList<>(List.of("UZ", "ZUZ", "NOT", "ZNOT", "NUP", "VOP>", "VOP<"));
    if (table.kind().control() != CrossingKind.Control.A) {
      verbs.add("DEPART");
    }
    if (table.hasInterlocking() && !table.arrivals().isEmpty()) {
      verbs.add("ENTRY");
    }
    return verbs;
  }
}
