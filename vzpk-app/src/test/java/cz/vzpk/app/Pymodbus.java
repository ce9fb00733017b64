package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import cz.vzpk.bench.room.SimulatedModule;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Modules on loopback that are served by a Modbus server that is not ours, in one process. */
final class Pymodbus implements SimulatedModule {
  private static final String PYTHON = "/usr/bin/python3";

  final Child child;

  private final List<String> names;
  private final PrintWriter wires;
  private volatile boolean ready;

  /** Starts it. The consumer is given the coils that each write changes. */
  Pymodbus(List<RemoteUnit> modules, Consumer<Map<Pin, Integer>> written) {
    names = modules.stream().map(RemoteUnit::name).toList();
    List<String> command = new ArrayList<>(List.of(PYTHON, "-u", "src/test/resources/modules.py"));
    modules.forEach(module -> command.add(module.name() + ":" + module.port()));
    child = new Child(command, line -> take(line, written)).start();
    await().atMost(Duration.ofSeconds(30)).until(() -> ready);
    wires = new PrintWriter(child.process().getOutputStream(), true, UTF_8);
  }

  static void need() throws IOException {
    Tool.need(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import pymodbus.server")
                    .start()
                    .onExit()
                    .join()
                    .exitValue()
                == 0,
        "python3-pymodbus");
  }

  private void take(String line, Consumer<Map<Pin, Integer>> written) {
    String[] words = line.split(" ");
    if (line.equals("ready")) {
      ready = true;
    } else if (words[0].equals("coils")) {
      Map<Pin, Integer> coils = new HashMap<>();
      for (int i = 2; i < words.length; i += 2) {
        coils.put(
            new Pin(words[1], Space.COIL, Integer.parseInt(words[i])),
            Integer.parseInt(words[i + 1]));
      }
      written.accept(coils);
    } else {
      System.err.println("pymodbus: " + line);
    }
  }

  @Override
  public void sense(Map<Pin, Integer> inputs) {
    String changes =
        inputs.entrySet().stream()
            .filter(pin -> names.contains(pin.getKey().module()))
            .map(pin -> pin.getKey() + " " + pin.getValue())
            .collect(Collectors.joining(";"));
    if (!changes.isEmpty()) {
      wires.println(changes);
    }
  }
}
