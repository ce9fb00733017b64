package cz.vzpk.io.controller;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.store.GuardChoice;
import cz.vzpk.io.store.Orphans;
import cz.vzpk.io.store.StateFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

/** The controllers of a station's crossings, running in real time on a broker. */
public final class StationService implements AutoCloseable {
  private final MqttLoop loop;
  private final Map<String, Controller> controllers = new LinkedHashMap<>();
  private final Map<String, WebCommands> webs = new LinkedHashMap<>();
  private final List<StateFolder> folders = new ArrayList<>();

  /** Starts them, whether or not the broker is there. */
  public StationService(
      List<Served> crossings,
      BrokerAddress broker,
      Path data,
      Path keys,
      Function<Served, Journal> journals,
      Log log) {
    this(
        crossings,
        new MqttLoop(broker, KeyRing.ofControllers(keys, crossings), log),
        data,
        journals,
        log);
  }

  /** The same, on a loop that has not been started. */
  public StationService(
      List<Served> crossings,
      MqttLoop loop,
      Path data,
      Function<Served, Journal> journals,
      Log log) {
    this(crossings, crossing -> crossing, loop, data, journals, log);
  }

  /** The same, with something put between each controller and its logic. */
  public StationService(
      List<Served> crossings,
      Function<Crossing, Logic> logic,
      MqttLoop loop,
      Path data,
      Function<Served, Journal> journals,
      Log log) {
    this.loop = loop;
    GuardChoice choice = new GuardChoice(data);
    if (choice.isRecorded() && !crossings.stream().allMatch(Served::guarded)) {
      throw new SetupException(
          choice.file(), SecondChannelText.CHOSEN.of(), SecondChannelText.KEEP_OR_GIVE_UP.of());
    }
    List<String> orphans = Orphans.in(data, crossings.stream().map(Served::name).toList());
    orphans.forEach(
        name -> log.line(ControllerText.STORED_STATE_NO_TABLE.of(Log.harmless(name), data)));
    try {
      for (Served crossing : crossings) {
        StateFolder folder = new StateFolder(data, crossing.name(), orphans, log, loop::wake);
        folders.add(folder);
        log.line(ControllerText.STARTING_STUJ_TABLE.of(crossing.name(), crossing.fingerprint()));
        Journal journal = journals.apply(crossing);
        controllers.put(
            crossing.name(),
            new Controller(crossing, logic, folder, journal, loop.network(), loop.nowMillis()));
        noteChoice(crossing, choice, journal);
        if (loop.hasKey(GuardAddresses.toWeb(crossing.table()))) {
          webs.put(crossing.name(), new WebCommands(crossing, loop.network()));
        }
      }
    } catch (SetupException e) {
      folders.forEach(StateFolder::close);
      throw e;
    }
    loop.start(
        Stream.<Participant>concat(controllers.values().stream(), webs.values().stream()).toList());
  }

  private void noteChoice(Served crossing, GuardChoice choice, Journal journal) {
    if (crossing.guarded()) {
      journal.noted(ControllerText.RUNS_SECOND_CHANNEL.of(), loop.nowMillis());
      return;
    }
    choice
        .renunciation()
        .ifPresent(
            given ->
                journal.noted(
                    ControllerText.RUNS_WITHOUT_SECOND_CHANNEL.of(
                        given.operator(), given.time(), given.reason()),
                    loop.nowMillis()));
  }

  /**
   * Gives a crossing a command from within this process. Like one on a link, it expires if the
   * controller does not take it within a lease. An acceptance is answered once it is on disk, and
   * so perhaps never.
   */
  public CompletableFuture<Reply> command(String crossing, Request request) {
    Controller controller = requireNonNull(controllers.get(crossing));
    WebCommands web = webs.get(crossing);
    CompletableFuture<Reply> reply = new CompletableFuture<>();
    Reply busy = Reply.refused(ControllerText.CONTROLLER_DID_NOT_TAKE.of());
    long givenMillis = loop.nowMillis();
    boolean queued =
        loop.submit(
            now -> {
              if (now - givenMillis > Link.LEASE_MILLIS) {
                reply.complete(busy);
              } else {
                controller.command(request, reply::complete, now);
                if (web != null) {
                  web.pass(request, now);
                }
              }
            });
    return queued ? reply : CompletableFuture.completedFuture(busy);
  }

  /**
   * Has every controller do what is due, and then tells whether all their state is on disk. It is
   * for a clock that moves in steps.
   */
  public CompletableFuture<Boolean> pass() {
    CompletableFuture<Boolean> stored = new CompletableFuture<>();
    // The controllers run between any two tasks.
    boolean queued =
        loop.submit(now -> {})
            && loop.submit(
                now ->
                    stored.complete(controllers.values().stream().allMatch(Controller::isStored)));
    return queued ? stored : CompletableFuture.completedFuture(false);
  }

  /** Completes when the controllers have stopped; exceptionally if their loop broke. */
  public CompletableFuture<Void> ended() {
    return loop.ended();
  }

  /** Stops renewing leases, so every field gives Stůj. */
  @Override
  public void close() {
    loop.close();
    folders.forEach(StateFolder::close);
  }
}
