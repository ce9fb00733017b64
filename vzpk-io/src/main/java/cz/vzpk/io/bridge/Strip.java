package cz.vzpk.io.bridge;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Input;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Terminal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The terminal strip of one part of the wiring: its inputs and outputs by name, whichever modules
 * they are on.
 */
public final class Strip {
  private final String part;
  private final Circuits circuits;
  private final List<Circuits.Contact> contacts;
  private final List<Output> coils;
  private final Map<String, ModuleWatch> modules = new HashMap<>();

  Strip(String part, Circuits circuits, Map<String, ModuleWatch> all) {
    this.part = part;
    this.circuits = circuits;
    contacts = circuits.contacts();
    coils = circuits.coils();
    circuits.modules().forEach(name -> modules.put(name, requireNonNull(all.get(name))));
  }

  /** An input's value. It is unknown if it is not wired, or its module is out of service. */
  public String read(String name) {
    Input input = circuits.inputs().get(name);
    if (input == null) {
      return Terminal.UNKNOWN;
    }
    ModuleWatch module = module(input.module());
    return module.isServing() ? module.filter(input).value() : Terminal.UNKNOWN;
  }

  /** Drives an output, if it is wired. */
  public void drive(String name, boolean energised) {
    Output output = circuits.outputs().get(name);
    if (output != null) {
      module(output.coil().module()).drive(output, energised);
    }
  }

  String part() {
    return part;
  }

  Set<String> inputs() {
    return circuits.inputs().keySet();
  }

  /** Whether all its modules are in service. */
  public boolean isServing() {
    return modules.values().stream().allMatch(ModuleWatch::isServing);
  }

  void release() {
    circuits.outputs().keySet().forEach(name -> drive(name, false));
  }

  /** Whether the module has had an output so for that long, up to its latest readings. */
  boolean hasBeen(String name, boolean energised, long millis) {
    Output output = requireNonNull(circuits.outputs().get(name));
    return module(output.coil().module()).watch(output).hasBeen(energised, millis);
  }

  void reportDiscrepancies(Alarms alarms, long nowMillis) {
    circuits
        .inputs()
        .forEach(
            (name, input) ->
                alarms.set(
                    Text.all(part, ": ", Terms.name(name)),
                    module(input.module()).filter(input).isDiscrepant()
                        ? BridgeText.CONTACTS_DISAGREE_SO_UNKNOWN.of()
                        : Text.NONE,
                    nowMillis));
  }

  /** Adds one letter for each contact and coil, by which a test rig traces their wires. */
  void report(Map<String, String> status) {
    StringBuilder read = new StringBuilder();
    contacts.forEach(each -> read.append(module(each.sense().pin().module()).level(each.sense())));
    status.put("contacts " + part, read.toString());
    StringBuilder written = new StringBuilder();
    coils.forEach(each -> written.append(module(each.coil().module()).takeLevel(each.coil())));
    status.put("coils " + part, written.toString());
  }

  private ModuleWatch module(String name) {
    return requireNonNull(modules.get(name));
  }
}
