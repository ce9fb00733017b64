package cz.vzpk.bench.room;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.Program;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.plain.PlainConnection;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A whole installation on loopback. The controller and the bridge are the shipped programs, as
 * processes; the modules, and all that is wired to them, are simulated in this one.
 */
public final class Room {
  private static final long REPEAT_MILLIS = 100;

  private final Wiring wiring;
  private final MqttLoop loop;
  private final List<SimulatedModule> modules = new ArrayList<>();
  private final Program controller;
  private final Program bridge;
  private final @Nullable Program guard;
  private final Stage stage;
  private volatile @Nullable Plant plant;
  private volatile Consumer<Map<Pin, Integer>> watcher = pins -> {};

  /**
   * What is started.
   *
   * @param folder holds the keys, and takes the logs
   * @param guard the words that run it; none if the wiring has no second channel
   */
  public record Setup(
      Wiring wiring,
      BrokerAddress broker,
      Path folder,
      List<String> controller,
      List<String> bridge,
      List<String> guard) {
    /** With no second channel. */
    public Setup(
        Wiring wiring,
        BrokerAddress broker,
        Path folder,
        List<String> controller,
        List<String> bridge) {
      this(wiring, broker, folder, controller, bridge, List.of());
    }
  }

  /** Starts it all, and returns before the crossings are in service. */
  public Room(Setup setup, Closer closer) {
    wiring = setup.wiring();
    Set<Source> peers = Plant.peers(wiring);
    loop =
        new MqttLoop(
            setup.broker(),
            KeyRing.load(setup.folder().resolve("keys"), wiring.crossings()),
            Log.NONE);
    PlainConnection plain = closer.add(new PlainConnection());
    ScheduledExecutorService repeats = Executors.newSingleThreadScheduledExecutor();
    closer.add((AutoCloseable) repeats::shutdownNow);
    for (RemoteUnit module : wiring.modules()) {
      modules.add(
          module.topics() == null
              ? closer.add(new ModbusModule(module, this::written))
              : topicModule(module, plain, repeats));
    }
    Hardware hardware =
        new Hardware(
            peers,
            (rig, network) -> {
              Plant made = new Plant(wiring, rig, this::sensed, plain::publish);
              Collection<String> boards = wiring.outputTopics().values();
              plain.listen(
                  boards,
                  (topic, payload, retained) -> {
                    if (boards.contains(topic)) {
                      made.board(topic, new String(payload, UTF_8));
                    }
                  });
              plant = made;
              return List.of(made);
            });
    controller = closer.add(new Program(setup.controller(), setup.folder().resolve("run.log")));
    guard =
        setup.guard().isEmpty()
            ? null
            : closer.add(new Program(setup.guard(), setup.folder().resolve("run-guard.log")));
    stage =
        closer.add(
            new LiveStage(
                wiring.crossings(),
                guard == null ? hardware : hardware.withGuardElsewhere(guard::setRunning),
                loop,
                controller::start));
    plain.open(setup.broker(), Log.NONE);
    bridge = closer.add(new Program(setup.bridge(), setup.folder().resolve("bridge.log")));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It ends with its executor.
  private TopicModule topicModule(
      RemoteUnit module, PlainConnection plain, ScheduledExecutorService repeats) {
    TopicModule made = new TopicModule(module, plain::publish, this::written);
    plain.listen(
        requireNonNull(module.topics()).subscribed(),
        (topic, payload, retained) -> made.message(topic, new String(payload, UTF_8)));
    if (made.repeatsUnasked()) {
      repeats.scheduleWithFixedDelay(
          made::repeat, REPEAT_MILLIS, REPEAT_MILLIS, TimeUnit.MILLISECONDS);
    }
    return made;
  }

  private void sensed(Map<Pin, Integer> inputs) {
    watcher.accept(inputs);
    modules.forEach(module -> module.sense(inputs));
  }

  private void written(Map<Pin, Integer> coils) {
    watcher.accept(coils);
    plant().write(coils);
    loop.wake();
  }

  /** Sets who is shown each input and coil as it changes at a module, on whichever thread. */
  public void watch(Consumer<Map<Pin, Integer>> changes) {
    watcher = changes;
  }

  /** Its bridge's wiring. */
  public Wiring wiring() {
    return wiring;
  }

  /** The station around it. */
  public Stage stage() {
    return stage;
  }

  /** Its relays and wires. */
  public Plant plant() {
    return requireNonNull(plant);
  }

  /** The process {@code vzpk run}. */
  public Program controller() {
    return controller;
  }

  /** The process {@code vzpk bridge}. */
  public Program bridge() {
    return bridge;
  }

  /** The process {@code vzpk guard}, if the room has one. */
  public Optional<Program> guard() {
    return Optional.ofNullable(guard);
  }

  /** What they have logged. */
  public Text logs() {
    return RoomText.LOGS.of(
        controller.log(),
        guard == null ? "" : RoomText.GUARD_LOG.of(guard.log()),
        bridge.log().stripTrailing());
  }
}
