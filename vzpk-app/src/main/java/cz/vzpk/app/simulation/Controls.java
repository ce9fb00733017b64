package cz.vzpk.app.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.app.panel.Panel;
import cz.vzpk.app.web.Refusal;
import cz.vzpk.app.web.Routes;
import cz.vzpk.bench.demo.Simulation;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.recorder.TableCopy;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The routes by which a page steers the demo's simulation, and saves it as a scenario. */
public final class Controls implements Panel.Addition {
  private static final long ANSWER_MILLIS = 5_000;

  private final Simulation simulation;
  private final TableCopy table;
  private final @Nullable Path tableFile;

  /**
   * For one demo.
   *
   * @param tableFile where its table lies; null for the one that is built in, which must then be
   *     saved beside the scenario
   */
  public Controls(Simulation simulation, TableCopy table, @Nullable Path tableFile) {
    this.simulation = simulation;
    this.table = table;
    // A scenario's line ends at a comment.
    this.tableFile =
        tableFile == null || tableFile.toAbsolutePath().toString().matches("(?s).*[#\\p{C}].*")
            ? null
            : tableFile.toAbsolutePath().normalize();
  }

  @Override
  public void addTo(Routes routes) {
    routes.resources("/panel/simulation/files", "/simulation");
    routes.get("/panel/simulation", http -> offer());
    routes.post("/panel/simulation", this::act);
    routes.download("/panel/simulation/scenario", "demo.scn", () -> scenario().getBytes(UTF_8));
    routes.download("/panel/simulation/table", tableName(), table::content);
  }

  @Override
  public Map<String, Object> state() {
    Simulation.View view = simulation.view();
    return Map.of(
        "simulation",
        Map.of(
            "speed",
            view.speed(),
            "automatic",
            view.automatic(),
            "broken",
            view.broken(),
            "field",
            view.field(),
            "neighbours",
            view.neighbours()));
  }

  @Override
  public List<String> marks() {
    return simulation.neighbours();
  }

  private Map<String, Object> offer() {
    return Map.of(
        "ways",
        simulation.ways().stream().map(Controls::way).toList(),
        "faults",
        simulation.faults(),
        "speeds",
        Simulation.SPEEDS,
        "tableToSave",
        tableFile == null ? tableName() : "");
  }

  private static Map<String, Object> way(Simulation.Way way) {
    Movement movement = way.movement();
    return Map.of(
        "name",
        movement.name(),
        "from",
        way.from(),
        "kind",
        movement.route().kind(),
        "track",
        movement.track().name(),
        "callingOn",
        way.callingOn());
  }

  private Map<String, Object> act(Context http) {
    Simulation.Action action =
        Words.parse(Simulation.Action.class, Routes.field(http, "action", 20))
            .orElseThrow(
                () ->
                    Refusal.badParameter(
                        "action",
                        "one of " + String.join(", ", Words.all(Simulation.Action.class))));
    String subject = http.formParam("subject") == null ? "" : Routes.field(http, "subject", 200);
    Simulation.Outcome outcome =
        simulation
            .ask(action, subject)
            .completeOnTimeout(Simulation.Outcome.BUSY, ANSWER_MILLIS, TimeUnit.MILLISECONDS)
            .join();
    return switch (outcome) {
      case DONE -> Map.of();
      case WAY_TAKEN ->
          throw new Refusal(
              409,
              "way-taken",
              "Another train or route holds a part of this way. Wait for it, or cancel it.");
      case NOTHING_TO_CANCEL ->
          throw new Refusal(
              409,
              "nothing-to-cancel",
              "No route waits for a train, and no train is held at a signal.");
      case NOTHING_TO_REVERSE ->
          throw new Refusal(
              409,
              "nothing-to-reverse",
              "No train is running that has the crossing still to clear. Send one first.");
      case UNKNOWN -> throw Refusal.badParameter("subject", "one that /panel/simulation lists");
      case BUSY -> throw Refusal.busy();
    };
  }

  private String tableName() {
    return table.name().replaceAll("[#\\p{C}]", "_");
  }

  private String scenario() {
    String statements =
        simulation
            .statements()
            .orElseThrow(
                () ->
                    new Refusal(
                        409,
                        "too-long",
                        "The demo has outgrown a scenario. Start it again, or export a span with"
                            + " 'vzpk replay'."));
    return "# The expectations are what the crossing gave. Check that they are what it should"
        + " give.\n"
        + "scenario Saved from the panel\n"
        + "table "
        + (tableFile == null ? tableName() : tableFile.toString())
        + (simulation.isGuarded() ? "\nguard" : "")
        + "\n\n"
        + statements;
  }
}
