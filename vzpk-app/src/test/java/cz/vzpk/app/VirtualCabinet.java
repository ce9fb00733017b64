package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.app.bridge.BridgeService;
import cz.vzpk.app.bridge.PlainTopics;
import cz.vzpk.app.wiring.RigDraft;
import cz.vzpk.app.wiring.RigFile;
import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.app.wiring.WiringFile;
import cz.vzpk.bench.cabinet.CabinetRun;
import cz.vzpk.bench.cabinet.Progress;
import cz.vzpk.bench.cabinet.TestRig;
import cz.vzpk.bench.cabinet.Tester;
import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.fat.Venue;
import cz.vzpk.bench.report.Outcome;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.bench.room.SimulatedCabinet;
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
import cz.vzpk.io.plain.PlainConnection;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.form.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;

/**
 * A cabinet with its real controller and bridge, a test rig and an obliging tester, in virtual
 * time.
 */
final class VirtualCabinet implements Tester {
  final List<String> log = new ArrayList<>();

  /** Modules of either side that do not answer. */
  final Set<String> silent = new HashSet<>();

  final Path folder;
  final RigFile file;
  final LoadedTable table;
  final SimulatedCabinet cabinet;
  final VirtualStage stage;

  /** Whether the tester answers at all, and whether he does what he confirms. */
  boolean present = true;

  boolean honest = true;

  /** Is given the title of each step as it begins. */
  Consumer<String> onStep = title -> {};

  Consumer<String> onPrompt = prompt -> {};

  /** Is run at each scan. */
  LongConsumer onScan = now -> {};

  private final Map<Pin, Integer> pins = new HashMap<>();
  private final Map<String, ModuleScanner> scanners = new LinkedHashMap<>();
  private final Wiring wiring;
  private final TestRig rig;
  private Network network;
  private Bridge bridge;
  private long nowMillis;

  VirtualCabinet(Path folder) {
    this(folder, false, folder);
  }

  /** The cabinet runs the wiring of the second folder, whatever the rig believes. */
  VirtualCabinet(Path folder, boolean guarded, Path installed) {
    this.folder = folder;
    file = RigFile.read(folder.resolve("rig.yaml"), guarded);
    table = WiringFile.tables(file.cabinet()).get(0);
    Harness harness = file.harness();
    wiring = RigFile.read(installed.resolve("rig.yaml"), guarded).harness().cabinet();
    cabinet = new SimulatedCabinet(harness, pins::putAll);
    Wiring own = harness.own();
    rig = new TestRig(harness, module -> scanner(own, module), (topic, payload) -> {});
    Hardware hardware = rig.hardware();
    stage =
        new VirtualStage(
            wiring.crossings(),
            new Hardware(
                hardware.peers(),
                (station, links) -> {
                  network = links;
                  startBridge();
                  return List.of(new Loop(), hardware.builder().apply(station, links).get(0));
                }));
  }

  /** Writes the drafts of a wiring and of its rig, each with an edit. */
  static Path draft(
      Path folder, List<String> tables, UnaryOperator<String> wiring, UnaryOperator<String> rig)
      throws IOException {
    String text = VirtualBridge.draft(tables, WiringDraft.Modules.MODBUS, part -> true);
    Wiring cabinet =
        VirtualBridge.read(folder, wiring.apply(text.replace("cycle: 20", "cycle: 40")));
    Files.writeString(
        folder.resolve("rig.yaml"),
        rig.apply(RigDraft.of(cabinet, "wiring.yaml", Language.EN) + "cycle: 40\n"),
        UTF_8);
    return folder;
  }

  private ModuleScanner scanner(Wiring owner, RemoteUnit module) {
    ModuleScanner scanner = new ModuleScanner(owner, module, new Memory(module.name()));
    scanners.put(module.name(), scanner);
    return scanner;
  }

  private void startBridge() {

    bridge =
        BridgeService.assemble(
            wiring,
            module -> scanner(wiring, module),
            new PlainTopics(Map.of()),
            new PlainConnection(),
            network,
            log::add);
  }

  List<Suite.Entry> cases(Language language) {
    return Suite.write(
        table, null, file.harness().isGuarded(), folder.resolve("scenarios"), language);
  }

  Venue venue() {
    return CabinetRun.venue(file.harness(), table);
  }

  CabinetRun.Ending run(List<Suite.Entry> cases, boolean resume, Language language) {
    Progress progress = Progress.open(folder, RigSession.subject(table, file), resume, language);
    return new CabinetRun(rig, stage, table, this, progress, language).run(cases);
  }

  @Override
  public Optional<Boolean> ask(Text prompt) {
    onPrompt.accept(prompt.toString());
    if (present && honest) {
      new Errand(prompt.toString())
          .run(
              cabinet,
              (module, out) -> {
                silent.remove(module);
                silent.addAll(out ? Set.of(module) : Set.of());
              },
              this::startBridge,
              stage::restart);
    }
    if (present && honest && prompt.toString().contains("the guard")) {
      stage.act(
          now -> stage.rig().secondChannel().setDead(prompt.toString().startsWith("Stop"), now));
    }
    stage.runUntil(stage.nowMillis() + 2_000);
    return present ? Optional.of(true) : Optional.empty();
  }

  @Override
  public void tell(Text news) {
    log.add(news.toString());
    onStep.accept(news.toString());
  }

  @Override
  public void tell(Outcome outcome) {
    log.add(outcome.failures());
  }

  private final class Loop implements Participant {
    private long nextScanMillis;

    @Override
    public List<Address> addresses() {
      return bridge.addresses();
    }

    @Override
    public void receive(Telegram telegram, long now) {
      bridge.receive(telegram, now);
    }

    @Override
    public long advance(long now) {
      nowMillis = now;
      if (now >= nextScanMillis) {
        nextScanMillis = now + 40;
        onScan.accept(now);
        cabinet.write(Map.of(), now);
        scanners.values().forEach(scanner -> scanner.scan(now));
      }
      return Math.min(nextScanMillis, bridge.advance(now));
    }
  }

  private final class Memory implements Registers {
    private final String module;

    Memory(String module) {
      this.module = module;
    }

    @Override
    public int[] read(Space space, int first, int count) throws IOException {
      answer();
      int[] values = new int[count];
      Arrays.setAll(values, i -> pins.getOrDefault(new Pin(module, space, first + i), 0));
      return values;
    }

    @Override
    public void write(int first, boolean[] coils) throws IOException {
      answer();
      Map<Pin, Integer> changed = new HashMap<>();
      for (int i = 0; i < coils.length; i++) {
        Pin coil = new Pin(module, Space.COIL, first + i);
        Integer level = coils[i] ? 1 : 0;
        if (!level.equals(pins.put(coil, level))) {
          changed.put(coil, level);
        }
      }
      if (!changed.isEmpty()) {
        cabinet.write(changed, nowMillis);
      }
    }

    private void answer() throws IOException {
      if (silent.contains(module)) {
        throw new IOException("no reply");
      }
    }
  }
}
