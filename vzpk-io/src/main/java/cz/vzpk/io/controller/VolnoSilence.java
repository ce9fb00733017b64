package cz.vzpk.io.controller;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.field.FieldOrder.Hush;
import cz.vzpk.io.link.Link;
import java.util.Map;

/** 3.2 b: when the sound of Volno must stop for a spoken message, and whether it has. */
final class VolnoSilence {
  private final CrossingTable table;
  private final boolean speaks;

  /** Until then the field may hold a lease, also one from before this controller's start. */
  private long leaseEndsMillis;

  VolnoSilence(CrossingTable table, long nowMillis) {
    this.table = table;
    speaks =
        table.equipment().posts().stream()
            .map(Post::neighbour)
            .anyMatch(neighbour -> neighbour != null && neighbour.method() == Post.Method.SPEECH);
    leaseEndsMillis = nowMillis + Link.LEASE_MILLIS;
  }

  /**
   * What the field is told. A radio unit that is not heard may be speaking all the same, so a
   * crossing with a speaking post keeps Volno silent until it is heard again.
   */
  Hush wanted(Link radio, long nowMillis) {
    return radio.isAlive(nowMillis)
        ? Hush.read(table, radio.heard(nowMillis))
        : new Hush(Hush.NONE.muted(), speaks);
  }

  /**
   * Whether no Volno sounds, and none will while the radio unit goes on asking. It must be called
   * in every link cycle.
   */
  boolean isAssured(Hush hush, Aspect order, Link field, long nowMillis) {
    if (!field.isAlive(nowMillis)) {
      // E4: a field that is not heard is told Stůj, and gives it by itself if it does not hear.
      return hush.speech() && nowMillis >= leaseEndsMillis;
    }
    leaseEndsMillis = nowMillis + Link.CYCLE_MILLIS + Link.LEASE_MILLIS;
    Map<String, String> report = field.heard(nowMillis);
    Aspect given =
        Words.parse(Aspect.class, report.getOrDefault("aspect", "")).orElse(Aspect.VOLNO);
    boolean nothingToSilence = order != Aspect.VOLNO && given != Aspect.VOLNO;
    return hush.speech() && (nothingToSilence || "yes".equals(report.get("speech")));
  }
}
