package cz.vzpk.app.wiring;

import cz.vzpk.io.link.Served;
import cz.vzpk.io.wiring.Terminal;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.form.Language;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A wiring file to start from: all that the tables ask for, on consecutive pins of modules on
 * loopback.
 */
public final class WiringDraft {
  private static final int FIRST_PORT = 5020;

  private final Map<String, Counts> modules = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();

  /** The kinds of module. */
  public enum Modules {
    MODBUS,
    MQTT
  }

  /** The next free pins of a module. Its watchdog has the first. */
  private static final class Counts {
    final String name;
    int coils = 1;
    int inputs = 1;
    int registers;

    Counts(String name) {
      this.name = name;
    }

    String pin(String role) {
      return role
          + ": "
          + (Terminal.OVERRULING.contains(role) ? "not " : "")
          + name
          + switch (role) {
            case "coil" -> " coil " + coils++;
            case "current" -> " input-register " + registers++ + " from 100 to 900";
            default -> " input " + inputs++;
          };
    }
  }

  private final Language language;

  private WiringDraft(Language language) {
    this.language = language;
  }

  /**
   * Its text, for modules on Modbus.
   *
   * @param tables the paths by which it is to name the tables
   */
  public static String of(List<Served> crossings, List<String> tables) {
    return of(crossings, tables, Modules.MODBUS, part -> true);
  }

  /** The same, for either kind of module, and with only some of the parts. */
  public static String of(
      List<Served> crossings, List<String> tables, Modules kind, Predicate<String> parts) {
    return of(crossings, tables, kind, parts, Language.EN);
  }

  /** The same, with modules named in a language, since papers and prompts show those names. */
  public static String of(
      List<Served> crossings,
      List<String> tables,
      Modules kind,
      Predicate<String> parts,
      Language language) {
    WiringDraft draft = new WiringDraft(language);
    Terminals.of(crossings)
        .forEach(
            (part, terminals) -> {
              if (parts.test(part)) {
                draft.part(part, terminals.values());
              }
            });
    StringBuilder modules = new StringBuilder();
    int port = FIRST_PORT;
    for (Counts module : draft.modules.values()) {
      modules.append(module(module, kind, port++));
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

  private static String module(Counts module, Modules kind, int port) {
    String topics =
        """
            mqtt:
              input: {topic: io/NAME/state, field: "di{n}"}
              input-register: {topic: io/NAME/state, field: "ai{n}"}
              coil: {topic: "io/NAME/do{n}/set", on: 1, off: 0}
              poll: {topic: io/NAME/get, payload: all, every: 200}
        """;
    String own =
        "    watchdog: {coil: NAME coil 0, readback: NAME input 0}\n    loopback: {"
            + module.pin("coil")
            + ", "
            + module.pin("readback")
            + "}\n";
    return ("  NAME:\n"
            + (kind == Modules.MQTT
                ? topics
                : "    host: 127.0.0.1\n    port: " + port + "\n    unit: 1\n")
            + own)
        .replace("NAME", module.name);
  }

  /**
   * The panel has a module of its own, so that it can open the crossing when the interlocking's has
   * failed.
   */
  private void part(String part, Collection<Terminal> terminals) {
    String desk = language.say(RigFileText.MODULE_DESK.of());
    String name = desk;
    if (part.startsWith(Wiring.field(""))) {
      name = language.say(RigFileText.MODULE_POSTS.of()) + (modules.size() + 1);
    } else if (part.equals(Wiring.INTERLOCKING) || part.equals(Wiring.RADIO)) {
      name = language.say(RigFileText.MODULE_RELAYS.of());
    }
    Counts module = modules.computeIfAbsent(name, Counts::new);
    text.append('\n').append(quoted(part)).append(":\n");
    for (Terminal terminal : terminals) {
      // A lamp that has burnt out is no reason to lock a module out, so it gets no readback.
      List<String> roles = name.equals(desk) ? terminal.required() : terminal.roles();
      text.append("  ")
          .append(quoted(terminal.name()))
          .append(": ")
          .append(roles.stream().map(module::pin).collect(Collectors.joining(", ", "{", "}\n")));
    }
  }

  static String quoted(String name) {
    return name.matches("[\\p{L}./][\\p{L}\\d_./<> -]*(?<! )")
        ? name
        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
