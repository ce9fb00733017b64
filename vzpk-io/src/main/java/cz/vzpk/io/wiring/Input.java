package cz.vzpk.io.wiring;

import java.util.Map;

/**
 * One input, with all its contacts on one module.
 *
 * @param contacts by the value that each stands for
 * @param debounceMillis how long a new value must stand before it is believed
 * @param discrepancyMillis how long its contacts may disagree
 */
public record Input(
    Terminal terminal, Map<String, Sense> contacts, long debounceMillis, long discrepancyMillis) {
  /** The module that it is on. */
  public String module() {
    return contacts.values().iterator().next().pin().module();
  }
}
