package cz.vzpk.app.wiring;

import cz.vzpk.bench.room.Harness;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.form.Language;
import java.util.List;
import java.util.stream.Collectors;

/** A test rig's file to start from: a pin of one module on loopback for each wire of a cabinet. */
public final class RigDraft {
  private final StringBuilder text = new StringBuilder();
  private final String module;
  private int coils;
  private int inputs;

  private RigDraft(String module) {
    this.module = module;
  }

  /**
   * Its text.
   *
   * @param path the one by which it is to name the wiring
   */
  public static String of(Wiring cabinet, String path, Language language) {
    RigDraft draft = new RigDraft(language.say(RigFileText.MODULE_TEST.of()));
    draft.text.append(
        """
        # %s
        format: 1
        wiring: %s
        broker: {url: "ssl://127.0.0.1:8883", ca: tls/ca.crt, certificate: tls/monitor.crt, key: tls/monitor.key}
        serials: {}
        instruments: {}
        modules:
          %s: {host: 127.0.0.1, port: 5120, unit: 1}
        """
            .formatted(
                language.say(RigFileText.PLACEHOLDERS.of()),
                WiringDraft.quoted(path),
                draft.module));
    List<RemoteUnit> watched =
        cabinet.modules().stream().filter(each -> each.watchdog() != null).toList();
    draft.text.append(watched.isEmpty() ? "" : "\n" + Harness.WATCHDOGS + ":\n");
    watched.forEach(each -> draft.tap(each.name()));
    cabinet.parts().forEach(draft::part);
    return draft.text.toString();
  }

  private void part(String part, Circuits circuits) {
    if (!circuits.inputs().isEmpty() || !circuits.outputs().isEmpty()) {
      text.append('\n').append(WiringDraft.quoted(part)).append(":\n");
    }
    circuits
        .inputs()
        .forEach(
            (name, input) ->
                line(
                    name,
                    input.contacts().keySet().stream()
                        .map(role -> role + ": " + module + " coil " + coils++)
                        .collect(Collectors.joining(", ", "{", "}"))));
    circuits.outputs().keySet().forEach(this::tap);
  }

  private void tap(String name) {
    line(name, module + " input " + inputs++);
  }

  private void line(String name, String value) {
    text.append("  ").append(WiringDraft.quoted(name)).append(": ").append(value).append('\n');
  }
}
