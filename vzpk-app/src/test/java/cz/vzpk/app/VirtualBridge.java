package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.app.bridge.PlainTopics;
import cz.vzpk.app.bridge.WiredRadio;
import cz.vzpk.app.wiring.WiringFile;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.core.input.Source;
import cz.vzpk.io.bridge.Bridge;
import cz.vzpk.io.bridge.ModuleScanner;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.modbus.Registers;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The real bridge between real controllers and a rig, in virtual time. Only Modbus itself is left
 * out.
 */
final class VirtualBridge {
  final List<String> log = new ArrayList<>();

  /** Modules that do not answer. */
  final Set<String> silent = new HashSet<>();

  final Wiring wiring;
  final PlainTopics plain;
  final VirtualStage stage;
  Plant plant;

  /** Whether the bridge's loop hangs, while its scanners go on. */
  boolean hung;

  VirtualBridge(Wiring wiring) {
    this.wiring = wiring;
    plain = new PlainTopics(wiring.topics());
    Set<Source> peers =
        wiring.parts().containsKey(Wiring.RADIO)
            ? Set.of(Source.FIELD, Source.SZZ, Source.RADIO)
            : Set.of(Source.FIELD, Source.SZZ);
    stage = new VirtualStage(wiring.crossings(), new Hardware(peers, this::build));
  }

  /** The draft for some tables, without its radio part. */
  static String draft(List<String> tables) {
    Call call =
        Call.of(
            Stream.concat(
                    Stream.of("wiring"),
                    tables.stream().map(table -> Path.of(table).toAbsolutePath()))
                .toArray());
    assertThat(call.status()).as(call.err()).isZero();
    return call.out().substring(0, call.out().indexOf("\nradio:"));
  }

  static Wiring read(Path folder, String text) throws IOException {
    return WiringFile.read(Files.writeString(folder.resolve("wiring.yaml"), text)).wiring();
  }

  private List<Participant> build(Rig rig, Network network) {
    plant = new Plant(wiring, rig, (pin, value) -> {});
    List<ModuleScanner> scanners = new ArrayList<>();
    Bridge bridge =
        new Bridge(
            wiring,
            module -> {
              scanners.add(new ModuleScanner(wiring, module, new Memory(module.name())));
              return scanners.get(scanners.size() - 1);
            },
            WiredRadio.of(wiring, plain, network),
            network,
            log::add);
    return List.of(
        plant,
        new Participant() {
          private long nextScanMillis;

          @Override
          public List<Address> addresses() {
            return bridge.addresses();
          }

          @Override
          public void receive(Telegram telegram, long nowMillis) {
            if (!hung) {
              bridge.receive(telegram, nowMillis);
            }
          }

          @Override
          public long advance(long nowMillis) {
            if (nowMillis >= nextScanMillis) {
              nextScanMillis = nowMillis + wiring.cycleMillis();
              scanners.forEach(scanner -> scanner.scan(nowMillis));
            }
            return hung ? nextScanMillis : Math.min(nextScanMillis, bridge.advance(nowMillis));
          }
        });
  }

  private final class Memory implements Registers {
    private final String module;

    Memory(String module) {
      this.module = module;
    }

    @Override
    public int[] read(Space space, int first, int count) throws IOException {
      answer();
      return IntStream.range(first, first + count)
          .map(address -> plant.pins.getOrDefault(new Pin(module, space, address), 0))
          .toArray();
    }

    @Override
    public void write(int first, boolean[] coils) throws IOException {
      answer();
      for (int i = 0; i < coils.length; i++) {
        plant.pins.put(new Pin(module, Space.COIL, first + i), coils[i] ? 1 : 0);
      }
    }

    private void answer() throws IOException {
      if (silent.contains(module)) {
        throw new IOException("no reply");
      }
    }
  }
}
