package cz.vzpk.app.panel;

import static java.util.Objects.requireNonNull;

import cz.vzpk.app.access.Access;
import cz.vzpk.app.web.Refusal;
import cz.vzpk.app.web.Routes;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.controller.StationService;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.monitor.WebServer;
import cz.vzpk.io.process.Uptime;
import cz.vzpk.tables.layout.Railway;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A station's panel. The controllers leave it a value in each cycle, and wait for nothing that it
 * does.
 */
public final class Panel implements WebServer.Pages {
  private final Map<String, Watch> watches = new LinkedHashMap<>();
  private final Uptime uptime = new Uptime();
  private final Path data;
  private final LongSupplier utc;
  private final Access access;
  private final Addition addition;
  private final @Nullable Railway plan;
  private final CompletableFuture<StationService> controllers = new CompletableFuture<>();

  /** More routes, and more members of each state that is sent. */
  public interface Addition {
    /** Nothing more. */
    Addition NONE = new Addition() {};

    /** Adds its routes. */
    default void addTo(Routes routes) {}

    /** The names of further states that it gives, for the station's drawing to make room for. */
    default List<String> marks() {
      return List.of();
    }

    /** Its members, now. It must not block. */
    default Map<String, Object> state() {
      return Map.of();
    }
  }

  /**
   * Prepares it, and loads nothing of the web server yet.
   *
   * @param data the folder of the recording
   * @param utc the recorder's wall clock
   */
  public Panel(
      List<Served> crossings, Path data, LongSupplier utc, Access access, Addition addition) {
    this(crossings, data, utc, access, addition, null);
  }

  /** The same, with its relief drawn from the station's plan, where one is given. */
  public Panel(
      List<Served> crossings,
      Path data,
      LongSupplier utc,
      Access access,
      Addition addition,
      @Nullable Railway plan) {
    this.plan = plan;
    this.data = data;
    this.utc = utc;
    this.access = access;
    this.addition = addition;
    crossings.forEach(crossing -> watches.put(crossing.name(), new Watch(crossing, uptime)));
  }

  /** The journal through which a crossing's controller feeds it. */
  public Journal journal(Served crossing) {
    return requireNonNull(watches.get(crossing.name()));
  }

  /** From now on commands go to these controllers. */
  public void attach(StationService service) {
    controllers.complete(service);
  }

  @Override
  public void addTo(JavalinConfig config) {
    Routes routes = new Routes(config);
    States states = new States(List.copyOf(watches.values()), uptime, utc, addition);
    Past past = new Past(data, utc);
    Commands commands = new Commands(access, controllers, states);
    routes.resource("/", "/panel/index.html");
    routes.resources("/panel/files", "/panel");
    routes.get("/panel/station", http -> station(watch(http), states));
    routes.get("/panel/state", http -> states.of(watch(http)));
    routes.get("/panel/moment", http -> past.moment(watch(http).served, http));
    routes.get("/panel/trace", http -> past.trace(watch(http).served, http));
    routes.post(
        "/panel/command",
        http -> commands.give(named(Routes.field(http, "crossing", 200)).served, http));
    routes.post("/panel/sign-in", commands::signIn);
    routes.post("/panel/sign-out", commands::signOut);
    new LiveStream(this::named, states, uptime).addTo(config, routes);
    addition.addTo(routes);
  }

  private Map<String, Object> station(Watch chosen, States states) {
    List<CrossingTable> drawn =
        states.drawnWith(chosen).stream().map(watch -> watch.served.table()).toList();
    return Map.of(
        "v", 1,
        "run", states.run,
        "access", access.mode(),
        "names", List.copyOf(watches.keySet()),
        "crossing", CrossingPlan.of(chosen.served),
        "plan", new StationPlan(drawn, plan).describe(addition.marks()));
  }

  private Watch watch(Context http) {
    return named(http.queryParam("crossing"));
  }

  /** The crossing of that name, or with none the first. */
  private Watch named(@Nullable String name) {
    Watch watch = name == null ? watches.values().iterator().next() : watches.get(name);
    if (watch == null) {
      throw new Refusal(
          404,
          "no-crossing",
          "This controller has no such crossing. Open the panel's address without '?crossing='.");
    }
    return watch;
  }
}
