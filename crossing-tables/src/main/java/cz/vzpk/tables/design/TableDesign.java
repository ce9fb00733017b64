package cz.vzpk.tables.design;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.yaml.Fields;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table of one crossing, as its plan gives it. It has yet to be checked as any table is.
 *
 * @param document null if the plan lacks so much that no table can be put together
 * @param findings what the plan lacks, and what deserves a look
 * @param warnings how much warning each approach gives
 */
public record TableDesign(
    Node.@Nullable Mapping document, Text yaml, List<Finding> findings, List<Warning> warnings) {
  /**
   * The warning that a vehicle at its allowed speed gets.
   *
   * @param way the route by which it comes, or else its first section
   * @param needless by how much that is more than {@code t_L}
   */
  public record Warning(String movement, Text way, BigDecimal seconds, BigDecimal needless) {}

  /** Designs it. Throws {@link BadInputException} if the crossing's own keys cannot be read. */
  public static TableDesign of(Railway railway, Railway.Crossing crossing) {
    Decisions decisions = new Decisions(railway, crossing);
    List<Side> sides = Side.all(railway, crossing, decisions::edge);
    Set<Finding> findings = new LinkedHashSet<>(PlanFaults.ofDetection(sides));
    if (!findings.isEmpty()) {
      return new TableDesign(null, Text.NONE, List.copyOf(findings), List.of());
    }
    Surroundings around = new Surroundings(sides);
    findings.addAll(around.lacking);
    findings.addAll(PlanFaults.ofSignals(sides, around, decisions.interlocked));
    List<MovementDesign> movements = movements(sides, decisions, findings);
    if (!decisions.interlocked) {
      findings.addAll(PlanFaults.ofAnnulment(movements));
    }
    Document document = new Document(crossing.place());
    SectionRules rules = new SectionRules(sides, movements, around, decisions, document, findings);
    LayoutWriter layout = new LayoutWriter(sides, movements, around, rules, document);
    layout.addAnnounced(decisions.table.orBlank("announcements"), crossing.at());
    findings.addAll(layout.clashes());

    Document.Mapping table =
        document
            .mapping()
            .put("format", 1)
            .put("station", crossing.station())
            .putAny("line", crossing.line())
            .copy(decisions.table, List.of("line"))
            .put("crossing", crossing.name())
            .copy(decisions.table, List.of("kind"))
            .put("km", railway.kilometrage().main().text(Railway.km(crossing.at())));
    layout.writeKilometrage(table);
    table.copy(decisions.table, List.of("interlocking", "emergencyRoutes"));
    Document.Mapping basic =
        document
            .mapping()
            .put("V_t", "")
            .copy(decisions.table.get("basic"))
            .otherwise(
                "V_t",
                movements.stream()
                    .map(MovementDesign::topSpeed)
                    .reduce(BigDecimal.valueOf(decisions.lineSpeed), BigDecimal::max),
                DesignText.LINE_SPEED_CROSSING.of());
    table.put(
        "basic",
        basic,
        DesignText.T_L_T_R_T_V_T_B1.of(Text.decimal(plain(decisions.basic.warningTime()))));
    TrackDesign tracks = new TrackDesign(decisions, movements, document, findings);
    table.put(
        "tracks",
        IntStream.range(0, sides.size() / 2)
            .mapToObj(i -> tracks.write(sides.get(2 * i), sides.get(2 * i + 1)))
            .toList());
    table.copy(decisions.table, Decisions.EQUIPMENT);
    layout.write(table);
    Fields stuj = decisions.table.orBlank("stuj").fields(() -> List.of("unsecuredShunting"));
    table
        .put("volno", rules.volno)
        .put(
            "stuj",
            document
                .mapping()
                .putAny("movements", MovementRow.all(movements, document))
                .put("occupiedUnless", rules.occupied)
                .putAny("covers", rules.covers)
                .copy(stuj, List.of("unsecuredShunting")))
        .copy(decisions.table, Decisions.REST);
    Node.Mapping whole = table.node();
    return new TableDesign(
        whole,
        document.yaml(whole),
        List.copyOf(findings),
        movements.stream()
            .flatMap(
                movement ->
                    new GivenWarnings(movement, rules.unannounced, decisions.basic.warningTime())
                        .all())
            .toList());
  }

  /** Trains first, then shunting, then calling-on, as in Annex B. */
  private static List<MovementDesign> movements(
      List<Side> sides, Decisions decisions, Set<Finding> findings) {
    List<Side> ordered = sides.stream().sorted(Comparator.comparing(Side::direction)).toList();
    List<MovementDesign> movements = new ArrayList<>();
    for (boolean shunting : List.of(false, true)) {
      for (Side side : ordered) {
        side.routes().stream()
            .filter(route -> route.shunting() == shunting)
            .forEach(
                route ->
                    movements.add(new MovementDesign(side, route, false, decisions, findings)));
      }
    }
    for (Side side : ordered) {
      // Routes that part only beyond the crossing share one calling-on movement.
      Set<List<Piece>> ways = new HashSet<>();
      for (Railway.Route route : side.routes()) {
        List<Piece> leadIn =
            Stream.concat(
                    Stream.of(route.signal().piece()),
                    route.pieces().stream().takeWhile(piece -> !piece.equals(side.piece())))
                .toList();
        if (decisions.interlocked
            && !route.shunting()
            && route.signal().callingOn()
            && ways.add(leadIn)) {
          movements.add(new MovementDesign(side, route, true, decisions, findings));
        }
      }
    }
    return movements;
  }
}
