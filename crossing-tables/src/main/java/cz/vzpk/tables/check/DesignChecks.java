package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Holds a table against the standard's rules for the design of a crossing. The logic works without
 * them, so only {@code check} runs these.
 */
public final class DesignChecks {
  private final CrossingTable table;
  private final Findings findings;

  public DesignChecks(CrossingTable table, Findings findings) {
    this.table = table;
    this.findings = findings;
  }

  public void run() {
    List<Flank> flanks = Flank.all(table);
    NameRule.check(
        findings.origin(table).get("crossing"),
        table.layout().tracks().stream().map(Track::name).toList(),
        flanks.stream().filter(Flank::carriesTrains).map(flank -> flank.track().name()).toList(),
        findings);
    lineSpeed(findings.origin(table.basic()), findings);
    posts();
    table.movements().forEach(this::lamps);
    for (Track track : table.layout().tracks()) {
      width(
          track.name(),
          findings.place(track.odd(), "edge"),
          Direction.ODD.metres(track.odd().edgeKm(), track.even().edgeKm()),
          table.basic().crossingWidth(),
          findings);
      if (table.basic().openingTime() != null
          && (track.brakingDistance() == null || track.trainLength() == null)) {
        findings.warning(
            "unchecked",
            track,
            "name",
            CheckText.T_KS_CANNOT_CHECKED_TRACK.of(track.name()),
            CheckText.GIVE_L_Z_D_V.of());
      }
    }
    // These reason from what is absent, so an entry that could not be read would mislead them.
    if (findings.readWhole()) {
      new CoverChecks(table, findings).run(flanks);
      new ZoneChecks(table, findings).run(flanks);
      new WayChecks(table, findings).run();
      new ExcuseChecks(table, flanks, findings).run();
      LimitChecks.run(table, flanks, findings);
    }
    RangeChecks.run(table, findings);
  }

  static void lineSpeed(Fields basic, Findings findings) {
    BigDecimal speed = basic.get("V_t").positive();
    if (speed.compareTo(MovementRules.TOP_SPEED) > 0) {
      findings.add(
          Finding.warning(
                  "speed",
                  basic.place("V_t"),
                  CheckText.LINE_SPEED_V_T_KM.of(Text.decimal(plain(speed))),
                  CheckText.CONFIRM_EVERY_APPROACH_SIGNALLED.of())
              .with(new Finding.Figures(speed, MovementRules.TOP_SPEED, null)));
    }
  }

  /** Edges that are written too close together make every approach seem longer than it is. */
  static void width(
      String track, Place place, BigDecimal apart, BigDecimal width, Findings findings) {

    if (apart.signum() >= 0 && apart.compareTo(width.setScale(0, RoundingMode.FLOOR)) < 0) {
      findings.add(
          Finding.warning(
                  "edge",
                  place,
                  CheckText.EDGES_TRACK_M_APART.of(
                      track, Text.decimal(plain(apart)), Text.decimal(plain(width))),
                  CheckText.CORRECT_EDGES_S_P.of())
              .with(new Finding.Figures(apart, width, null)));
    }
  }

  private void lamps(Movement movement) {
    if (movement.signal().kind() == Signal.Kind.STOP_MARKER_NO_LAMPS
        && (movement.callingOn() || movement.route().kind() == Route.Kind.SHUNT)) {
      findings.warning(
          "marker-lamps",
          movement.signal(),
          "kind",
          CheckText.NEEDS_WHITE_LAMP_NONE.of(movement.name(), movement.signal().name()),
          CheckText.WRITE_KIND_STOP_MARKER.of());
    }
  }

  private void posts() {
    List<Post> posts = table.equipment().posts();
    for (Post post : posts) {
      if (post.lampParts() < 2) {
        single(
            "lamp-redundancy",
            post,
            "lampParts",
            CheckText.ONE_FAULT_WOULD_PUT.of(post.name()),
            CheckText.GIVE_TWO_FILAMENTS_LED.of());
      }
      if (post.soundSources() == 1) {
        single(
            "sound-redundancy",
            post,
            "soundSources",
            CheckText.ONE_FAULT_WOULD_SILENCE.of(post.name()),
            CheckText.GIVE_TWO_SOUND_SOURCES.of());
      }
    }
    if (!findings.readWhole()) {
      return;
    }
    if (posts.size() < 2) {
      findings.error(
          "posts",
          table,
          "posts",
          CheckText.CROSSING_ONLY_ONE_POST.of(),
          CheckText.PUT_ONE_BEFORE_CROSSING.of());
    } else if (posts.stream().map(Post::side).distinct().count() < 2) {
      findings.warning(
          "posts",
          table,
          "posts",
          CheckText.ALL_POSTS_SAME_SIDE.of(),
          CheckText.PUT_ONE_BEFORE_CROSSING.of());
    }
  }

  private void single(String code, Post post, String key, Text cause, Text remedy) {
    findings.add(
        Finding.error(code, findings.place(post, key), cause, remedy)
            .with(new Finding.Figures(BigDecimal.ONE, BigDecimal.valueOf(2), null)));
  }
}
