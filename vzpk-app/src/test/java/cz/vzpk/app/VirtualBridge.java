package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.app.bridge.BridgeService;
import cz.vzpk.app.bridge.PlainTopics;
import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.app.wiring.WiringFile;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.room.Plant;
import cz.vzpk.bench.room.TopicModule;
import cz.vzpk.bench.room.Wires;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.bridge.Bridge;
import cz.vzpk.io.bridge.ModuleScanner;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.modbus.Registers;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.plain.Outlet;
import cz.vzpk.io.plain.TopicRegisters;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The real bridge between real controllers and a rig, in virtual time. Only Modbus and the broker
 * themselves are left out.
 */
final class VirtualBridge {
  final List<String> log = new ArrayList<>();

  /** Modbus modules that do not answer. */
  final Set<String> silent = new HashSet<>();

  /** Addresses that a Modbus module refuses to read. */
  final Set<Pin> absent = new HashSet<>();

  final Map<String, TopicRegisters> registers = new HashMap<>();
  final Wiring wiring;
  final PlainTopics plain;
  final VirtualStage stage;
  Plant plant;
  Wires wires;

  /** Whether the bridge's loop hangs, while its scanners go on. */
  boolean hung;

  /** What the broker makes of each plain message; null loses it. */
  UnaryOperator<Message> broker = message -> message;

  private final Map<Pin, Integer> pins = new HashMap<>();
  private final List<TopicModule> modules = new ArrayList<>();
  private final List<Message> flying = new ArrayList<>();
  private long nowMillis;

  record Message(String topic, String payload, boolean retained, long dueMillis) {
    Message with(String other) {
      return new Message(topic, other, retained, dueMillis);
    }

    Message after(long millis) {
      return new Message(topic, payload, retained, dueMillis + millis);
    }
  }

  VirtualBridge(Wiring wiring) {
    this.wiring = wiring;
    plain = new PlainTopics(wiring.topics());
    stage = new VirtualStage(wiring.crossings(), new Hardware(Plant.peers(wiring), this::build));
  }

  /** The draft for some tables on Modbus, with their fields and interlocking only. */
  static String draft(List<String> tables) {
    return draft(tables, WiringDraft.Modules.MODBUS, VirtualBridge::isVital);
  }

  static boolean isVital(String part) {
    return part.startsWith("field") || part.equals(Wiring.INTERLOCKING);
  }

  static String draft(List<String> tables, WiringDraft.Modules kind, Predicate<String> parts) {
    List<Path> paths = tables.stream().map(table -> Path.of(table).toAbsolutePath()).toList();
    return WiringDraft.of(
        Scenario.served(Tables.loadStation(paths)),
        paths.stream().map(Path::toString).toList(),
        kind,
        parts);
  }

  static Wiring read(Path folder, String text) throws IOException {
    return WiringFile.read(Files.writeString(folder.resolve("wiring.yaml"), text)).wiring();
  }

  void pass(long millis) {
    stage.runUntil(stage.nowMillis() + millis);
  }

  Pin pin(String part, String input, String role) {
    return wiring.parts().get(part).inputs().get(input).contacts().get(role).pin();
  }

  void publish(String topic, String payload) {
    Stream.ofNullable(broker.apply(new Message(topic, payload, false, nowMillis)))
        .forEach(flying::add);
  }

  void send(Message message) {
    flying.add(message);
  }

  private void deliver() {
    List<Message> due =
        flying.stream().filter(message -> message.dueMillis() <= nowMillis).toList();
    flying.removeIf(message -> message.dueMillis() <= nowMillis);
    for (Message message : due) {
      byte[] bytes = message.payload().getBytes(UTF_8);
      modules.forEach(module -> module.message(message.topic(), message.payload()));
      registers
          .values()
          .forEach(each -> each.message(message.topic(), bytes, message.retained(), nowMillis));
      plain.message(message.topic(), bytes, message.retained());
      plant.board(message.topic(), message.payload());
    }
  }

  private List<Participant> build(Rig rig, Network network) {
    plant =
        new Plant(
            wiring,
            rig,
            inputs -> {
              pins.putAll(inputs);
              modules.forEach(module -> module.sense(inputs));
            },
            this::publish);
    wires = plant.wires();
    Outlet outlet =
        new Outlet() {
          @Override
          public boolean isConnected() {
            return true;
          }

          @Override
          public void publish(String topic, String payload) {
            VirtualBridge.this.publish(topic, payload);
          }
        };
    Map<String, ModuleScanner> scanners = new LinkedHashMap<>();
    for (RemoteUnit module : wiring.modules()) {
      if (module.topics() != null) {
        modules.add(new TopicModule(module, this::publish, plant::write));
        registers.put(module.name(), new TopicRegisters(wiring, module, outlet));
      }
      scanners.put(
          module.name(),
          new ModuleScanner(
              wiring,
              module,
              module.topics() == null ? new Memory(module) : registers.get(module.name())));
    }
    Bridge bridge =
        BridgeService.assemble(
            wiring, module -> scanners.get(module.name()), plain, outlet, network, log::add);
    return List.of(
        plant,
        new Participant() {
          private long nextScanMillis;

          @Override
          public List<Address> addresses() {
            return bridge.addresses();
          }

          @Override
          public void receive(Telegram telegram, long now) {
            if (!hung) {
              bridge.receive(telegram, now);
            }
          }

          @Override
          public long advance(long now) {
            nowMillis = now;
            deliver();
            boolean due = now >= nextScanMillis;
            if (due) {
              nextScanMillis = now + wiring.cycleMillis();
              modules.stream()
                  .filter(module -> module.repeatsUnasked() && now % 100 == 0)
                  .forEach(TopicModule::repeat);
            }
            scanners.forEach(
                (name, scanner) -> {
                  for (boolean first = due;
                      first || (registers.containsKey(name) && registers.get(name).hasNews());
                      first = false) {
                    scanner.scan(now);
                  }
                });
            deliver();
            return hung ? nextScanMillis : Math.min(nextScanMillis, bridge.advance(now));
          }
        });
  }

  private final class Memory implements Registers {
    private final RemoteUnit module;

    Memory(RemoteUnit module) {
      this.module = module;
    }

    @Override
    public int[] read(Space space, int first, int count) throws IOException {
      answer();
      int from = first - (space == Space.COIL ? module.coupler().coilOffset() : 0);
      List<Pin> asked =
          IntStream.range(from, from + count)
              .mapToObj(address -> new Pin(module.name(), space, address))
              .toList();
      if (!absent.isEmpty() && asked.stream().anyMatch(absent::contains)) {
        throw new NoSuchAddress(Text.plain("it answers with exception 2"));
      }
      return asked.stream().mapToInt(pin -> pins.getOrDefault(pin, 0)).toArray();
    }

    @Override
    public void write(int first, boolean[] coils) throws IOException {
      answer();
      Map<Pin, Integer> written = new HashMap<>();
      for (int i = 0; i < coils.length; i++) {
        written.put(new Pin(module.name(), Space.COIL, first + i), coils[i] ? 1 : 0);
      }
      pins.putAll(written);
      plant.write(written);
    }

    private void answer() throws IOException {
      if (silent.contains(module.name())) {
        throw new IOException("no reply");
      }
    }
  }
}
