package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.room.Plant;
import cz.vzpk.bench.room.SimulatedModule;
import cz.vzpk.bench.room.TopicModule;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.core.input.Source;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Credentials;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.plain.PlainConnection;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One crossing as it is installed, on loopback: {@code vzpk run} and {@code vzpk bridge} as
 * processes, Mosquitto with TLS and the ACL, and pymodbus or simulated plain MQTT modules. Only the
 * trains, the lamps, the panel and the radio are pretended.
 */
final class RelayRoom implements AutoCloseable {

  final Path folder;
  final String table;
  final Closer closer = new Closer();
  SecureBroker broker;
  Cable controllerCable;
  Cable bridgeCable;
  Cable moduleCable;
  Cable guardCable;
  Child guard;
  Child modules;
  Child controller;
  Child bridge;
  Wiring wiring;
  volatile Plant plant;
  Stage stage;

  private final WiringDraft.Modules kind;
  private final boolean guarded;

  RelayRoom(Path folder, String table, WiringDraft.Modules kind) {
    this(folder, table, kind, false);
  }

  RelayRoom(Path folder, String table, WiringDraft.Modules kind, boolean guarded) {
    this.guarded = guarded;
    this.kind = kind;
    this.folder = folder;
    this.table = table;
  }

  RelayRoom open() throws IOException {
    Path faketime = needTools();
    Files.createDirectories(folder);
    // Slower than the usual timing, since several such rooms may share two busy cores.
    String text =
        VirtualBridge.draft(List.of(table), kind, VirtualBridge::isVital)
            .replace("cycle: 20", "cycle: 40")
            .replace("readback: 300", "readback: 800")
            .replace("port: 5020", "port: " + EmbeddedBroker.freePort())
            .replace("port: 5021", "port: " + EmbeddedBroker.freePort());
    wiring = VirtualBridge.read(folder, text);
    wiring = guarded ? wiring.withGuard() : wiring;
    Path file = folder.resolve("wiring.yaml");
    broker =
        closer.add(
            new SecureBroker(
                folder.resolve("tls"),
                "--wiring",
                file,
                guarded ? "--guard" : "--no-guard",
                table));
    admitRig();
    broker.as("bridge");
    broker.start();
    controllerCable = closer.add(new Cable(broker.port));
    bridgeCable = closer.add(new Cable(broker.port));
    Files.writeString(file, text.replace(":8883", ":" + bridgeCable.port()));
    KeyRing.generate(keys(), wiring.crossings());
    MqttLoop loop =
        new MqttLoop(broker.as("rig"), KeyRing.load(keys(), wiring.crossings()), Log.NONE);
    Consumer<Map<Pin, Integer>> coils =
        written -> {
          plant.write(written);
          loop.wake();
        };
    SimulatedModule inputs =
        kind == WiringDraft.Modules.MQTT ? startTopicModules(coils) : startPymodbus(coils);
    Hardware hardware =
        new Hardware(
            Set.of(Source.FIELD, Source.SZZ),
            (rig, network) -> {
              plant = new Plant(wiring, rig, inputs::sense, (topic, payload) -> {});
              return List.of(plant);
            });
    controller = closer.add(controller("data", controllerCable.port()));
    bridge = closer.add(Child.launched("bridge", file));
    if (guarded) {
      guardCable = closer.add(new Cable(broker.port));
      guard = closer.add(channel("guard", "guard", "guard-data", guardCable.port()));
      hardware = hardware.withGuardElsewhere(run -> {});
    }
    stage = closer.add(new LiveStage(wiring.crossings(), hardware, loop, controller::start));
    setClock("+0");
    for (Child child : programs()) {
      child
          .builder
          .environment()
          .putAll(
              Map.of(
                  "LD_PRELOAD",
                  faketime.toString(),
                  "FAKETIME_TIMESTAMP_FILE",
                  folder.resolve("clock").toString(),
                  "FAKETIME_CACHE_DURATION",
                  "1",
                  "FAKETIME_DONT_FAKE_MONOTONIC",
                  "1",
                  "FAKETIME_FORCE_MONOTONIC_FIX",
                  "0"));
      child.start();
    }
    // On a busy machine the start takes longer than any later wait allows.
    assertThat(
            stage.runUntil(
                now ->
                    stage
                        .rig()
                        .szz()
                        .heard(wiring.crossings().get(0).name(), now)
                        .containsKey("health"),
                120_000))
        .as("%s", logs())
        .isTrue();
    return this;
  }

  /** Gives the path of libfaketime. */
  private static Path needTools() throws IOException {
    Pymodbus.need();
    Optional<Path> faketime =
        Stream.of("x86_64", "aarch64")
            .map(cpu -> Path.of("/usr/lib", cpu + "-linux-gnu/faketime/libfaketimeMT.so.1"))
            .filter(Files::exists)
            .findFirst();
    Tool.need(faketime.isPresent(), "libfaketime");
    return faketime.orElseThrow();
  }

  private void admitRig() throws IOException {
    // The rig is the panel and the radio unit on one connection, and watches the status too.
    String acl = Files.readString(broker.file("acl"));
    String rights =
        Stream.of(acl.split("\n\n"))
            .filter(block -> block.matches("(?s)user (panel|radio|info|monitor)\n.*"))
            .flatMap(block -> block.lines().skip(1))
            .collect(Collectors.joining("\n"));
    Files.writeString(broker.file("acl"), acl + "\nuser rig\n" + rights + "\n");
  }

  /** Each has its own user, and so only the rights that the generated ACL gives it. */
  private SimulatedModule startTopicModules(Consumer<Map<Pin, Integer>> coils) throws IOException {
    moduleCable = closer.add(new Cable(broker.port));
    List<TopicModule> all = new ArrayList<>();
    for (RemoteUnit unit : wiring.modules()) {
      PlainConnection connection = closer.add(new PlainConnection());
      TopicModule module = new TopicModule(unit, connection::publish, coils);
      connection.listen(
          unit.topics().subscribed(),
          (topic, payload, retained) -> module.message(topic, new String(payload, UTF_8)));
      connection.open(
          new BrokerAddress(
              "127.0.0.1",
              moduleCable.port(),
              true,
              broker.as("module-" + unit.name()).credentials()),
          Log.NONE);
      all.add(module);
    }
    return inputs -> all.forEach(module -> module.sense(inputs));
  }

  private SimulatedModule startPymodbus(Consumer<Map<Pin, Integer>> written) {
    Pymodbus server = new Pymodbus(wiring.modules(), written);
    modules = closer.add(server.child);
    return server;
  }

  private List<Child> programs() {
    return guarded ? List.of(controller, bridge, guard) : List.of(controller, bridge);
  }

  Child controller(String data, int port) {
    return channel("run", "controller", data, port);
  }

  Child channel(String command, String user, String data, int port) {
    Credentials own = broker.as(user).credentials();
    return Child.launched(
        command,
        table,
        "--data",
        folder.resolve(data),
        "--keys",
        keys(),
        "--broker",
        "ssl://127.0.0.1:" + port,
        "--ca",
        own.authority(),
        "--certificate",
        own.certificate(),
        "--certificate-key",
        own.key());
  }

  Path keys() {
    return folder.resolve("keys");
  }

  /** Steps the wall clock that the controller and the bridge see, and no other. */
  void setClock(String offset) throws IOException {
    Files.move(
        Files.writeString(folder.resolve("clock.new"), offset + "\n"),
        folder.resolve("clock"),
        StandardCopyOption.ATOMIC_MOVE);
  }

  String logs() {
    return programs().stream()
        .map(Child::log)
        .map(log -> log.substring(Math.max(0, log.length() - 2_500)))
        .collect(Collectors.joining("\n---\n"));
  }

  @Override
  public void close() {
    closer.close();
  }
}
