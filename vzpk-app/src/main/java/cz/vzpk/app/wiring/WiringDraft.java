package cz.vzpk.app.wiring;

import cz.vzpk.io.link.Served;
import cz.vzpk.io.wiring.Terminal;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A wiring file to start from: all that the tables ask for, on consecutive pins of modules on
 * loopback.
 */
public final class WiringDraft {
  private static final int FIRST_PORT = 5020;

  private final StringBuilder text = new StringBuilder();
  private String module = "";
  private int coils;
  private int inputs;
  private int registers;

  private WiringDraft() {}

  /**
   * Its text.
   *
   * @param tables the paths by which it is to name the tables
   */
  public static String of(List<Served> crossings, List<String> tables) {
    WiringDraft draft = new WiringDraft();
    StringBuilder modules = new StringBuilder();
    int count = 0;
    for (Map.Entry<String, Map<String, Terminal>> part : Terminals.of(crossings).entrySet()) {
      if (!part.getKey().equals(Wiring.RADIO)) {
        draft.begin(part.getKey().equals(Wiring.INTERLOCKING) ? "relays" : "posts" + (count + 1));
        modules.append(
            "  "
                + draft.module
                + ": {host: 127.0.0.1, port: "
                + (FIRST_PORT + count++)
                + ", unit: 1, watchdog: {"
                + draft.pin("coil")
                + ", "
                + draft.pin("readback")
                + "}}\n");
      }
      draft.text.append('\n').append(quoted(part.getKey())).append(":\n");
      part.getValue().values().forEach(draft::terminal);
    }
    return """
    # Every address and threshold here is a placeholder. 'vzpk bridge --check' prints the wiring list.
    format: 1
    name: bridge
    tables: [%s]
    keys: keys
    broker: {url: "ssl://127.0.0.1:8883", ca: tls/ca.crt, certificate: tls/bridge.crt, key: tls/bridge.key}
    timing: {cycle: 20, debounce: 20, discrepancy: 300, readback: 300} # milliseconds

    modules:
    """
            .formatted(tables.stream().map(WiringDraft::quoted).collect(Collectors.joining(", ")))
        + modules
        + draft.text;
  }

  private void begin(String name) {
    module = name;
    coils = 0;
    inputs = 0;
    registers = 0;
  }

  private void terminal(Terminal terminal) {
    text.append("  ")
        .append(quoted(terminal.name()))
        .append(": ")
        .append(
            terminal.roles().stream().map(this::pin).collect(Collectors.joining(", ", "{", "}\n")));
  }

  private String pin(String role) {
    return role
        + ": "
        + (Terminal.OVERRULING.contains(role) ? "not " : "")
        + module
        + switch (role) {
          case "coil" -> " coil " + coils++;
          case "current" -> " input-register " + registers++ + " from 100 to 900";
          default -> " input " + inputs++;
        };
  }

  private static String quoted(String name) {
    return name.matches("[\\p{L}./][\\p{L}\\d_./ -]*(?<! )")
        ? name
        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
