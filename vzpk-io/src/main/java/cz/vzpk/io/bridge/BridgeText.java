package cz.vzpk.io.bridge;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum BridgeText implements Message {
  IN_ORDER("{0}: in order"),
  ALARM("alarm: {0}: {1}"),
  WHAT_OVERRIDES_CHANGED_MEANWHILE("what it overrides changed meanwhile"),
  REFUSED("refused: {0}"),
  NOT_ANSWERED_READ_LAMPS("was not answered. Read the lamps before you repeat it"),
  REST_OF("{0}: rest of {1}"),
  BEEN_PRESSED_S_CANNOT(
      "it has been pressed for 30 s, and cannot act again until it is released. Free it, or check"
          + " its wires"),
  TO(" to {0}"),
  SCAN_BUDGET(
      "a scan of {0} {0|request|requests} may take {1} ms, so each reply must come within {2} ms"),
  RELAY_DOES_NOT_PICK("its relay does not pick up"),
  RELAY_DOES_NOT_DROP("its relay does not drop"),
  IS_STUCK("{0} ({1}) is stuck: {2}"),
  COIL_DOES_NOT_KEEP(
      "its coil does not keep what is written, or is read back elsewhere and needs 'coilOffset'"),
  CURRENT_OF("{0}: current of {1}"),
  FLOWS_WHILE_SWITCHED_OFF(
      "it flows while switched off, so it counts as broken. Check the transducer and the"
          + " threshold"),
  READINGS_NOT_FRESH("its readings are not fresh: {0}"),
  LOOPBACK_WIRE_WHATEVER_MAY("the loopback's wire, and whatever may hold or repeat old values"),
  SO_NOW_ONLY_WIRED(", so from now on only its wired addresses are read"),
  MODULE_CABLE("the module and its cable"),
  MODULE_TOPICS_BROKER("the module, its topics and the broker"),
  INPUTS_UNKNOWN_CHECK(". Its inputs are unknown; check {0}"),
  TOO_SLOW_SCAN_TOOK(
      "it is too slow: a scan took {0} ms. Here {1}. Use a faster module, or wire it for fewer"
          + " requests"),
  BRIDGE_TOO_BUSY_TAKE("the bridge is too busy to take its readings{0}"),
  COMPUTER_LOAD("the computer's load"),
  MODULE("module {0}"),
  NO_READING_MS("no reading for {0} ms"),
  MODULE_CABLE_COMPUTER_LOAD("the module, its cable and the computer's load"),
  WATCHDOG_DROPPED_ALTHOUGH_FED("its watchdog dropped although it was fed"),
  BRIDGE_STALLED("the bridge stalled"),
  WATCHDOG_DOES_NOT_DROP("its watchdog does not drop"),
  WATCHDOG_DOES_NOT_PICK("its watchdog does not pick up. Check the relay and its supply"),
  OUTPUTS_OF("outputs of {0}"),
  MEND_RESTART_BRIDGE("{0}. Mend it, and restart the bridge"),
  SPEED_OF("speed of {0}"),
  CHANGED_ALTHOUGH_DID_NOT("{0} changed although {1} did not"),
  DID_NOT_FOLLOW_WITHIN("{0} did not follow {1} within {2} ms"),
  CONTACTS_DISAGREE_SO_UNKNOWN(
      "its contacts disagree, so it is unknown. Check them and their wires");

  private final String english;

  BridgeText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
